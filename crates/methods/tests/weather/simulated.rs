//! Simulated archives, whose truth is known and which can be spoiled at will.

use chrono::Datelike;
use fire_outlook_methods::weather::archive::{Element, Hour, Place, Position};
use fire_outlook_methods::weather::simulate::Simulation;
use fire_outlook_methods::weather::verification::{BINS, Bootstrap, Histogram};
use fire_outlook_methods::weather::{
    Ensemble, Model, Outlook, Period, Recipe, Training, Variable, Withheld, hindcast, regional_mean,
};

use crate::{RECIPES, daily_skill, every_year, record, trial};

type Spoiler = fn(&mut Place);

/// A site with a run every few days.
fn simulation(years: u16, days_apart: usize, days_ahead: u16) -> Simulation {
    let mut simulation = Simulation::site(years);
    simulation.runs = simulation.runs.into_iter().step_by(days_apart).collect();
    Simulation { lead_hours: Simulation::daytime_leads(days_ahead), ..simulation }
}

fn site(years: u16, days_apart: usize, days_ahead: u16) -> Place {
    simulation(years, days_apart, days_ahead).archive().places.remove(0)
}

fn change_members(place: &mut Place, mut change: impl FnMut(usize, &mut [f32])) {
    let forecasts = &mut place.forecasts;
    for run in 0..forecasts.runs().len() {
        for lead in 0..forecasts.lead_hours().len() {
            Element::ALL
                .into_iter()
                .for_each(|element| change(run, forecasts.members_mut(element, run, lead)));
        }
    }
}

fn change_observed(place: &mut Place, change: impl Fn(Hour, f32) -> f32) {
    let times = place.observed.times().to_vec();
    for element in Element::ALL {
        let values = place.observed.values_mut(element).iter_mut();
        values.zip(&times).for_each(|(value, &time)| *value = change(time, *value));
    }
}

/// The forecast of the newest run.
fn outlook(place: &Place, recipe: Recipe) -> Outlook {
    let record = record(place);
    let run = record.runs().last().expect("a run");
    let withheld = Withheld::ahead_of(run.first_date);
    let calibrated = Model::fit(recipe, &record, &withheld, Some(&[run])).forecast(run, 1);
    Outlook {
        first_date: run.first_date,
        raw: run.daily(),
        calibrated,
        history: record.history(),
        withheld,
    }
}

/// The most by which a bin departs from its due, as a share of that due.
fn unevenness(histogram: &Histogram) -> f64 {
    let shares = histogram.shares().expect("some cases");
    shares.iter().map(|share| (share * BINS as f64 - 1.0).abs()).fold(0.0, f64::max)
}

#[test]
fn twenty_years_give_flat_pit_histograms() {
    let place = site(20, 4, 2);
    let published = every_year(&place, Recipe::Published(Training::Month)).verification;
    for variable in [Variable::Wind, Variable::Vpd] {
        let tally = published.over(variable, None);
        assert!(unevenness(&tally.pit) < 0.2, "{:?}", tally.pit);
        assert!(unevenness(&tally.ranks[1]) > 1.0, "the raw ensemble should be far from flat");
    }
    let recommended = every_year(&place, Recipe::Recommended).verification;
    for variable in Variable::ALL {
        let [ranks, _] = recommended.over(variable, None).ranks;
        assert!(unevenness(&ranks) < 0.2, "{ranks:?}");
    }
}

#[test]
fn on_a_short_archive_the_recommended_method_is_the_better_and_its_terciles_are_reliable() {
    let place = site(3, 1, 8);
    let [recommended, published] =
        [RECIPES[0], RECIPES[1]].map(|recipe| every_year(&place, recipe));
    for (ours, theirs) in daily_skill(&recommended).iter().zip(daily_skill(&published)) {
        assert!(
            ours.against_climatology.value > theirs.against_climatology.value,
            "{ours:?} {theirs:?}"
        );
    }
    let (_, tally) = recommended.verification.periods(Variable::Hdw).last().unwrap();
    assert!(tally.scores.skill(None, Bootstrap::NONE).unwrap().against_climatology.value > 0.1);
    for bin in tally.reliability.as_flattened().iter().filter(|bin| bin.cases >= 100) {
        assert!((bin.forecast() - bin.observed()).abs() < 0.12, "{bin:?}");
    }
}

#[test]
fn one_odd_season_is_not_taken_for_the_climate() {
    // The first year has a windy, dry autumn, which the forecasts saw. The second has not.
    let is_odd = |time: Hour| time.date().year() == 2000 && (9..=10).contains(&time.date().month());
    let mut place = site(2, 1, 3);
    let runs = place.forecasts.runs().to_vec();
    change_observed(&mut place, |time, value| if is_odd(time) { 1.6 * value } else { value });
    change_members(&mut place, |run, members| {
        if is_odd(runs[run]) {
            members.iter_mut().for_each(|member| *member *= 1.6);
        }
    });
    let cases = hindcast(&record(&place), 2001, &trial(Recipe::Recommended)).cases;
    let autumn = cases.iter().filter(|case| (9..=10).contains(&case.issued.date().month()));
    let (forecast, observed) = autumn.fold((0.0, 0.0), |sums, case| {
        let mean = case.members.iter().sum::<f32>() / case.members.len() as f32;
        (sums.0 + mean, sums.1 + case.observed)
    });
    assert!((0.8..1.2).contains(&(forecast / observed)), "{}", forecast / observed);
}

#[test]
fn forecasts_that_know_nothing_fade_to_climatology() {
    let mut place = site(3, 1, 3);
    place.observed =
        Simulation { seed: 2, ..simulation(3, 1, 3) }.archive().places.remove(0).observed;
    for day in daily_skill(&every_year(&place, Recipe::Recommended)) {
        assert!((-0.02..0.06).contains(&day.against_climatology.value), "{day:?}");
    }
}

#[test]
fn a_years_observations_do_not_reach_its_hindcasts() {
    let place = site(3, 2, 3);
    let last_forecast =
        place.forecasts.runs().iter().rfind(|run| run.date().year() == 2001).unwrap().after(72);
    let mut changed = place.clone();
    change_observed(&mut changed, |time, value| {
        if time.date().year() >= 2001 && time <= last_forecast { 3.0 * value + 1.0 } else { value }
    });
    for recipe in RECIPES {
        let forecasts = |place: &Place, year| {
            let cases = hindcast(&record(place), year, &trial(recipe)).cases.into_iter();
            cases.map(|case| (case.members, case.climatology)).collect::<Vec<_>>()
        };
        assert!(forecasts(&place, 2001).len() > 500);
        assert!(forecasts(&place, 2001) == forecasts(&changed, 2001), "{recipe:?}");
        assert!(forecasts(&place, 2000) != forecasts(&changed, 2000), "{recipe:?}");
    }
}

#[test]
fn zeros_gaps_no_spread_and_record_values_give_finite_results() {
    let spoilers: [(&str, Spoiler); 8] = [
        ("always calm", |place| change_observed(place, |_, _| 0.0)),
        ("mostly calm", |place| {
            change_observed(place, |time, value| if time.0 % 7 == 0 { value } else { 0.0 })
        }),
        ("calm forecasts", |place| change_members(place, |_, members| members.fill(0.0))),
        ("no spread", |place| change_members(place, |_, members| members.fill(members[0]))),
        ("unobserved hours", |place| {
            change_observed(place, |time, value| if time.0 % 11 == 0 { f32::NAN } else { value })
        }),
        ("lost members", |place| {
            change_members(place, |run, members| members[..run % 11].fill(f32::NAN))
        }),
        ("record weather", |place| {
            change_observed(place, |time, value| if time.0 % 97 == 0 { 500.0 } else { value })
        }),
        ("record forecasts", |place| {
            change_members(place, |run, members| {
                if run % 40 == 3 {
                    members[0] = 900.0
                }
            })
        }),
    ];
    let clean = site(2, 3, 2);
    for (name, spoil) in spoilers {
        let mut place = clean.clone();
        spoil(&mut place);
        for recipe in [RECIPES[0], RECIPES[1]] {
            let found = hindcast(&record(&place), 2001, &trial(recipe));
            assert!(found.cases.len() > 150, "{name}, {recipe:?}: {} cases", found.cases.len());
            let mut members = found.cases.iter().flat_map(|case| &case.members);
            assert!(members.all(|&value| value.is_finite() && value >= 0.0), "{name}, {recipe:?}");
            let skill = daily_skill(&found)[0];
            assert!(
                (skill.against_raw.value + skill.against_climatology.value).is_finite(),
                "{name}"
            );
        }
    }
}

#[test]
fn a_change_of_unit_changes_nothing_else() {
    let place = site(2, 2, 2);
    let mut scaled = place.clone();
    change_observed(&mut scaled, |_, value| 4.0 * value);
    for recipe in RECIPES {
        let [before, after] =
            [&place, &scaled].map(|place| outlook(place, recipe).days(Variable::Hdw));
        for (before, after) in before[1].members.iter().zip(&after[1].members) {
            approx::assert_relative_eq!(16.0 * before, after, max_relative = 1e-3);
        }
    }
}

#[test]
fn scenarios_hang_together_across_places_as_the_raw_members_do() {
    let positions = [(39.0, -105.0), (39.5, -105.0)]
        .map(|(latitude, longitude)| Position { latitude, longitude });
    let places = Simulation { positions: positions.into(), ..simulation(2, 2, 8) }.archive().places;
    let [first, second] = [0, 1].map(|index| outlook(&places[index], Recipe::Recommended));
    let (region, _) = regional_mean(&[&first, &second]).unwrap();
    let deviation = |ensemble: &Ensemble| {
        let means =
            ensemble.mean_over(Variable::Hdw, Period(6, 8)).unwrap().into_iter().map(f64::from);
        fire_outlook_methods::numerics::sample::variance(&means.collect::<Vec<_>>()).sqrt()
    };
    // Independent places would give 0.71.
    let kept = deviation(region.members())
        / deviation(first.members()).midpoint(deviation(second.members()));
    assert!((0.9..=1.0).contains(&kept), "{kept}");
}
