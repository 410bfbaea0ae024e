//! What the reader should know before trusting a cost outlook.

use chrono::{Months, NaiveDate};
use methods::cost::Fit;
use study::cost::{Finding, MissingMonths, Report};
use words::{Words, say};

use crate::reading::first_few;

/// A smaller chance of a negative cost is not worth a warning.
const NOTABLE_CHANCE: f64 = 0.005;

pub(super) fn warnings(report: &Report, words: &Words) -> Vec<String> {
    let forecast = &*report.forecast;
    let year = forecast.target.year;
    let mut warnings: Vec<_> =
        forecast.findings.iter().map(|found| finding(found, year, words)).collect();

    let regions = forecast.record.regions.iter().zip(&forecast.regions);
    let negative: Vec<String> = regions
        .map(|(region, distribution)| (&region.name, distribution.probability_negative()))
        .filter(|&(_, chance)| chance >= NOTABLE_CHANCE)
        .map(|(name, chance)| format!("{name} ({})", words.chance(chance)))
        .collect();
    if !negative.is_empty() {
        warnings.push(say!(words, "cost-negative-draws", names = first_few(negative, words)));
    }
    if matches!(&forecast.model.fit, Fit::System(system) if !system.has_converged) {
        warnings.push(say!(words, "cost-not-converged"));
    }
    if let Some(record) = report.own_record().filter(|record| !record.failed_years.is_empty()) {
        warnings.push(say!(
            words,
            "cost-hindcast-failed",
            years = years(&record.failed_years, words)
        ));
    }
    warnings
}

fn finding(finding: &Finding, year: i32, words: &Words) -> String {
    let about = |key, names: &[String]| {
        say!(words, key, names = first_few(names, words), count = names.len(), year = year)
    };
    match finding {
        Finding::NoDeflator => say!(words, "cost-no-deflator"),
        Finding::PricesProjected { year } => say!(words, "cost-prices-projected", year = *year),
        Finding::NoPredictors => say!(words, "cost-no-predictors"),
        Finding::NextYearOutOfReach { next_year } => {
            say!(words, "cost-out-of-reach", next = *next_year, year = year)
        }
        Finding::StaleCosts { last_year } => {
            say!(words, "cost-stale", last = *last_year, year = year)
        }
        Finding::MissingMonths(missing) if missing.year == year => {
            format!("{} {}", missing_months(missing, words), say!(words, "cost-months-left-out"))
        }
        Finding::MissingMonths(missing) => missing_months(missing, words),
        Finding::MissingPredictors { names } => about("cost-missing-predictors", names),
        Finding::LatePredictors { names } => about("cost-late-predictors", names),
        Finding::ShortPredictors { names } => about("cost-short-predictors", names),
        Finding::OutcomesUsed { names } => about("cost-outcomes-used", names),
        Finding::RegionsSetAside { names } => about("cost-regions-set-aside", names),
        Finding::RegionsWithoutEquation { names } => about("cost-regions-without-equation", names),
        Finding::Gaps { region, years: gaps } => {
            say!(words, "cost-gaps", region = region, years = years(gaps, words))
        }
        Finding::NegativeCosts { region, years: negative } => {
            say!(words, "cost-negative-costs", region = region, years = years(negative, words))
        }
        Finding::EquationsImplyPublished => say!(words, "cost-equations-imply-published"),
    }
}

pub(super) fn missing_months(missing: &MissingMonths, words: &Words) -> String {
    let months = months(&missing.months, words);
    let MissingMonths { index, file, year, .. } = missing;
    say!(words, "cost-missing-months", index = index, file = file, year = *year, months = months)
}

/// "May 2020 to July 2020 and October 2025"
pub(super) fn months(months: &[NaiveDate], words: &Words) -> String {
    let follows = |a: &NaiveDate, b: &NaiveDate| a.checked_add_months(Months::new(1)) == Some(*b);
    runs(months, follows, |&month| words.month_and_year(month), words)
}

/// "1990, 1994 to 1997 and 2003"
pub(super) fn years(years: &[i32], words: &Words) -> String {
    runs(years, |a, b| a + 1 == *b, i32::to_string, words)
}

fn runs<T>(
    items: &[T],
    follows: impl Fn(&T, &T) -> bool,
    text: impl Fn(&T) -> String,
    words: &Words,
) -> String {
    let runs = items.chunk_by(follows).flat_map(|run| match run {
        [first, _, .., last] => {
            vec![say!(words, "cost-run", first = text(first), last = text(last))]
        }
        _ => run.iter().map(&text).collect(),
    });
    first_few(runs, words)
}
