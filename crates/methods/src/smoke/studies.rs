//! The paper's checks on its own model: the stability of its terms, and weeks against months.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::hindcast::Fold;
use super::point::Point;
use super::published::{Model, Term, Tuning, analyse};
use super::{Calendar, Record};
use crate::numerics::sample::mean;

/// How often a term is chosen when one season is left out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recurrence {
    /// The term.
    pub term: Term,
    /// Whether the model chosen on all seasons has it.
    pub is_in_main_model: bool,
    /// The share of the models chosen without a season that have it.
    pub share: f64,
}

/// Every term of the main model and of the folds' models, the most often chosen first.
pub fn recurrence(main: &Model, folds: &[Fold]) -> Vec<Recurrence> {
    let mut counts: BTreeMap<Term, u32> = main.terms.iter().map(|&(term, _)| (term, 0)).collect();
    for &term in folds.iter().flat_map(|fold| &fold.terms) {
        *counts.entry(term).or_default() += 1;
    }
    let describe = |(term, count): (Term, u32)| Recurrence {
        term,
        is_in_main_model: main.terms.iter().any(|&(other, _)| other == term),
        share: f64::from(count) / folds.len() as f64,
    };
    let mut terms: Vec<Recurrence> = counts.into_iter().map(describe).collect();
    terms.sort_by(|a, b| b.share.total_cmp(&a.share));
    terms
}

/// A model fitted to monthly means, in sample.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MonthlyFit {
    /// The model, whose lags are months.
    pub model: Model,
    /// Its predictions.
    pub fitted: Vec<Point>,
}

impl MonthlyFit {
    /// Averages a weekly record to months and searches again. `None` if too little is left.
    pub fn new(record: &Record, lead_weeks: u32, tuning: Tuning) -> Option<Self> {
        let lead = Calendar::Monthly.periods_in(lead_weeks);
        let analysis = analyse(&record.monthly(), lead, tuning)?;
        Some(Self { model: analysis.model, fitted: analysis.fitted })
    }
}

/// Weekly points, in order of date, averaged to months.
pub fn monthly_means(weeks: &[Point]) -> Vec<Point> {
    let month = |point: &Point| Calendar::Monthly.period(point.date);
    let average = |weeks: &[Point]| {
        let of = |value: fn(&Point) -> f64| mean(&weeks.iter().map(value).collect::<Vec<_>>());
        Point {
            date: Calendar::Monthly.date(month(&weeks[0])),
            season: weeks[0].season,
            observed: of(|point| point.observed),
            forecast: of(|point| point.forecast),
            climatology: of(|point| point.climatology),
            normal: of(|point| point.normal),
            range: None,
        }
    };
    weeks.chunk_by(|a, b| month(a) == month(b)).map(average).collect()
}
