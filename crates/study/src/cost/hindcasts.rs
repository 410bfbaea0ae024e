//! Which past years are forecast, and at which leads.

use std::sync::Arc;

use methods::cost::{Ensemble, Lead, Recipe, Record, Skill, Target};
use methods::verification::FEWEST_BLOCKS;

use super::{Forecast, LeadRecord, Settings};

/// A record that would leave fewer years to forecast starts its hindcast earlier. Ten are enough to
/// show a large gain, and each one more would rest on a year less.
const WANTED_HINDCASTS: usize = 10;

/// The hindcasts to make at one lead, and those that are done.
pub(super) struct Series {
    /// The costs, with the predictors that are known at that lead.
    pub record: Arc<Record>,
    pub years: Vec<i32>,
    pub found: LeadRecord,
}

impl Series {
    /// The target of one of its years.
    pub fn target(&self, year: i32) -> Target {
        Target { year, last_known_year: year - self.found.years_ahead }
    }

    /// What was found, with its verdicts.
    pub fn judged(self) -> LeadRecord {
        let skill = Skill::new(&self.record, &self.found.hindcasts, self.found.years_ahead);
        LeadRecord { skill, ..self.found }
    }
}

/// The forecast's own range comes first. Then comes its lead with costs that are up to date, and
/// then fall and spring, each only if it would give other forecasts than those before it.
pub(super) fn plan(
    forecast: &Forecast,
    other_leads: &[(Lead, Arc<Record>)],
    recipe: &Recipe,
    settings: &Settings,
) -> Vec<Series> {
    let own = [forecast.years_ahead(), forecast.lead.years()];
    let own = own.map(|years_ahead| (forecast.lead, years_ahead, &forecast.record));
    let others = other_leads.iter().map(|(lead, record)| (*lead, lead.years(), record));
    let mut all: Vec<Series> = Vec::new();
    for (lead, years_ahead, record) in own.into_iter().chain(others) {
        if all.iter().any(|seen| seen.found.years_ahead == years_ahead && seen.record == *record) {
            continue;
        }
        let training_years = training_years(record, years_ahead, recipe, settings);
        all.push(Series {
            record: Arc::clone(record),
            years: years_to_forecast(record, years_ahead, training_years),
            found: LeadRecord {
                lead,
                years_ahead,
                training_years,
                is_short: training_years < settings.training_years,
                hindcasts: Vec::new(),
                failed_years: Vec::new(),
                skill: Skill::new(record, &[], years_ahead),
            },
        });
    }
    all
}

/// How many known years a hindcast needs. The default gives way to a short record, and a number
/// that the user chose does not.
fn training_years(record: &Record, years_ahead: i32, recipe: &Recipe, settings: &Settings) -> u32 {
    let usual = Settings::default().training_years;
    let count = |training_years| years_to_forecast(record, years_ahead, training_years).len();
    // The published method spends its years on many terms, and keeps them if it can be judged so.
    let is_enough = *recipe != Recipe::Recommended && count(usual) >= FEWEST_BLOCKS;
    if settings.training_years != usual || is_enough {
        return settings.training_years;
    }
    let fewest = Ensemble::FEWEST_YEARS as u32;
    (fewest..=usual).rfind(|&years| count(years) >= WANTED_HINDCASTS).unwrap_or(fewest)
}

/// The years with a total, and with enough known years before them.
fn years_to_forecast(record: &Record, years_ahead: i32, training_years: u32) -> Vec<i32> {
    let years = record.years();
    let can_be_scored = |&year: &i32| {
        let known = years.partition_point(|&past| past <= year - years_ahead);
        known >= training_years as usize && record.total(year).is_some()
    };
    years.iter().copied().filter(can_be_scored).collect()
}
