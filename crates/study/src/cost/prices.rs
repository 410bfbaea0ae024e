//! Tells a price index from other series, and a price level from its rate of change.

use chrono::Datelike;
use methods::numerics::sample::mean;
use tables::{Series, SeriesFile, Summary};

use super::index;
use super::intake::PriceBasis;
use crate::roles::vocabulary::{COST, INFLATION, Label, PREVIOUS_PERIOD, PRICES};

/// A price level seldom falls by this share in one step, and a rate of inflation often does.
const STEEP_FALL: f64 = 0.05;
const STEPS_PER_STEEP_FALL: usize = 10;
/// An index that ends below this, and lower than it began, is a factor to multiply costs by.
const LARGEST_FACTOR: f64 = 2.0;
/// The fewest years whose course says what a series is.
const FEWEST_YEARS: usize = 8;
/// An index's value in its base period, and how near to that its base year's mean comes.
const BASE: f64 = 100.0;
const BASE_TOLERANCE: f64 = 0.06;

/// Whether values in order of time can be a price level, and not its rate of change or its inverse.
/// `yearly` holds their mean in each year.
pub(super) fn is_level(description: &str, values: &[f64], yearly: &[f64]) -> bool {
    let seldom_falls = |values: &[f64]| {
        let falls = values.windows(2).filter(|pair| pair[1] < (1.0 - STEEP_FALL) * pair[0]);
        falls.count() * STEPS_PER_STEEP_FALL < values.len()
    };
    let is_factor = matches!(values, [first, .., last] if last < first && *last < LARGEST_FACTOR);
    let is_said_chained = description.contains("100") && PREVIOUS_PERIOD.occurs_in(description);
    values.iter().all(|&value| value > 0.0)
        && seldom_falls(values)
        && seldom_falls(yearly)
        && !(is_factor || is_said_chained || is_chained(yearly))
}

/// Whether each year seems to be given against the one before: the values stay above 100 and go up
/// and down. Prices that hardly move do so too, but they are exactly 100 in their base year.
fn is_chained(yearly: &[f64]) -> bool {
    let falls = yearly.windows(2).filter(|pair| pair[1] < pair[0]).count();
    let above = yearly.iter().filter(|&&value| value > BASE).count();
    let comes_back = yearly[yearly.len() / 2..].iter().any(|&value| value < 1.1 * BASE);
    yearly.len() >= FEWEST_YEARS
        && 4 * falls >= yearly.len()
        && 5 * above >= 4 * yearly.len()
        && comes_back
        && yearly.iter().all(|value| (value - BASE).abs() > BASE_TOLERANCE)
}

/// The same for a series of a file.
pub(super) fn is_level_series(series: &Series, summary: &Summary) -> bool {
    let values = Vec::from_iter(series.points.iter().map(|point| point.1));
    let title = summary.set_aside.first.first().map_or("", |row| &row.text);
    let description = format!("{} {title} {}", series.name, constants(summary).join(" "));
    is_level(&description, &values, &yearly_means(series))
}

fn yearly_means(series: &Series) -> Vec<f64> {
    let years = series.points.chunk_by(|first, second| first.0.year() == second.0.year());
    years.map(|year| mean(&Vec::from_iter(year.iter().map(|point| point.1)))).collect()
}

/// Whether a file holds prices, or their rate of change.
pub(super) fn are_held_by(file_name: &str, file: &SeriesFile) -> bool {
    let titles = Vec::from_iter(file.summary.set_aside.first.iter().map(|row| row.text.as_str()));
    let constants = constants(&file.summary);
    let is_of_costs = |texts: &[&str]| texts.iter().any(|text| COST.occurs_in(text));
    let are_named =
        file.series.iter().all(|series| names_prices(&series.name)) || names_prices(file_name);
    // "Current prices" in every row describes money.
    let is_constant = constants
        .iter()
        .any(|text| names_prices(text) && PriceBasis::of(text) == PriceBasis::Unstated)
        && !is_of_costs(&[&constants[..], &titles, &[file_name]].concat());
    let is_titled = titles.first().is_some_and(|title| names_prices(title));
    let is_noted = titles.iter().any(|title| names_prices(title)) && !is_of_costs(&titles);

    let is_yearly = file.series.iter().all(index::is_yearly);
    let is_alone = file.series.len() == 1;
    let passes_base =
        |series: &Series| series.points.iter().any(|point| (point.1 - BASE).abs() <= 3.0);
    // Costs by year may rise steadily too, so without a word they must also pass through 100.
    let are_all_rising = file.series.iter().all(rises_steadily);
    is_constant
        || (are_named && (is_alone || !is_yearly))
        || ((are_named || is_titled) && file.series.iter().any(rises_steadily))
        || (are_all_rising
            && (is_noted || (is_alone && (!is_yearly || passes_base(&file.series[0])))))
}

fn names_prices(text: &str) -> bool {
    let label = Label::new(text);
    label.says_any(&[PRICES, INFLATION]) && !label.says(COST) && !PriceBasis::of(text).is_real()
}

/// The texts that every row shown of a table repeats, such as the name of its indicator.
fn constants(summary: &Summary) -> Vec<&str> {
    let Some((first, others)) = summary.preview.split_first() else { return Vec::new() };
    let repeats =
        |&(at, text): &(usize, &String)| others.iter().all(|row| row.get(at) == Some(text));
    first.iter().enumerate().filter(repeats).map(|(_, text)| text.as_str()).collect()
}

/// Prices nearly always rise from year to year, and never drop far. Climate does otherwise.
fn rises_steadily(series: &Series) -> bool {
    /// A short monthly record must make do with its months.
    const FEWEST_VALUES: usize = 10;
    let values = Vec::from_iter(series.points.iter().map(|point| point.1));
    let yearly = yearly_means(series);
    let steps = if yearly.len() >= FEWEST_YEARS { &yearly } else { &values };
    let rises = steps.windows(2).filter(|pair| pair[1] >= pair[0]).count();
    values.len() >= FEWEST_VALUES
        && 100 * rises >= 85 * (steps.len() - 1)
        && is_level("", &values, &yearly)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prices_that_hardly_move_are_still_a_level() {
        let flat = [103.7, 103.4, 102.7, 101.9, 101.0, 100.7, 100.4, 102.1, 100.7, 100.0, 102.8];
        assert!(is_level("CPI", &flat, &flat));
        let chained = flat.map(|value| value + 0.3);
        assert!(!is_level("CPI", &chained, &chained));
        assert!(!is_level("CPI, previous month = 100", &flat, &flat));
    }
}
