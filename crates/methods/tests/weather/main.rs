//! The weather methods, against reference results, real forecasts and simulated ones.

mod real;
mod simulated;

use fire_outlook_methods::weather::archive::Place;
use fire_outlook_methods::weather::verification::{Bootstrap, Skill};
use fire_outlook_methods::weather::{
    Daytime, Hindcast, Period, Recipe, Record, Run, Training, Trial, Variable, hindcast,
};

const RECIPES: [Recipe; 3] = [
    Recipe::Recommended,
    Recipe::Published(Training::Month),
    Recipe::Published(Training::Operational),
];

fn record(place: &Place) -> Record {
    Record::new(place, Daytime::of(place, None), 0)
}

fn trial(recipe: Recipe) -> Trial {
    Trial {
        recipe,
        periods: vec![Period(1, 2), Period(4, 8), Period(8, 14)],
        seed: 1,
        keeps_cases: true,
    }
}

/// Leaves out each year in turn.
fn every_year(place: &Place, recipe: Recipe) -> Hindcast {
    let record = record(place);
    let mut years: Vec<i32> = record.runs().iter().map(Run::year).collect();
    years.dedup();
    let mut all = Hindcast::default();
    years.into_iter().for_each(|year| all.append(hindcast(&record, year, &trial(recipe))));
    all
}

fn daily_skill(hindcast: &Hindcast) -> Vec<Skill> {
    let days = hindcast.verification.days(Variable::Hdw);
    days.filter_map(|day| day.scores.skill(None, Bootstrap::NONE)).collect()
}
