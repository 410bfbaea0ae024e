//! Smooth annual cycles, from records that may be short or cover only one season.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use nalgebra::{SMatrix, SVector};
use serde::{Deserialize, Serialize};

use crate::weather::Date;

const TERMS: usize = 7;
/// What each harmonic's squared amplitude is expected to be, in units of the daily variance.
/// A record that says little of a harmonic leaves it near zero.
const PRIOR_VARIANCES: [f64; 3] = [1.0, 0.1, 0.025];
/// Weather is so persistent that this many days in a row tell no more than one independent day.
const MEMORY_DAYS: f64 = 4.0;
/// Spread varies less through the year than level does.
const SPREAD_FLEXIBILITY: f64 = 0.2;

type Terms = SVector<f64, TERMS>;

/// A constant and three harmonics, on each day of the year.
static HARMONICS: LazyLock<Vec<Terms>> = LazyLock::new(|| {
    let terms = |day: u16| {
        Terms::from_fn(|term, _| {
            let angle = TAU * term.div_ceil(2) as f64 * f64::from(day) / 365.25;
            if term % 2 == 0 { libm::cos(angle) } else { libm::sin(angle) }
        })
    };
    (0..=365).map(terms).collect()
});

fn terms(date: Date) -> &'static Terms {
    &HARMONICS[date.of_year().min(365)]
}

/// A value for each day of the year.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Curve([f64; TERMS]);

impl Curve {
    pub fn on(&self, date: Date) -> f64 {
        terms(date).dot(&Terms::from(self.0))
    }
}

/// The usual size of a departure from the annual cycle, through the year.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Spread {
    curve: Curve,
    overall: f64,
}

impl Spread {
    /// Smooths absolute departures, one for each of the dates.
    pub fn fit(dates: &[Date], sizes: &[f64]) -> Option<Self> {
        let curve =
            Smoother::with_flexibility(dates, SPREAD_FLEXIBILITY)?.fit(sizes.iter().copied());
        Some(Self { curve, overall: crate::numerics::sample::mean(sizes).max(1e-6) })
    }

    /// The standard deviation, were the departures normal.
    pub fn on(&self, date: Date) -> f64 {
        (TAU / 4.0).sqrt() * self.curve.on(date).max(0.3 * self.overall)
    }
}

/// Fits curves to values on given dates, by Bayesian regression on the harmonics.
pub struct Smoother<'a> {
    dates: &'a [Date],
    /// What each date is worth, in independent days.
    independence: f64,
    /// The coefficients' posterior covariance, in units of the daily variance.
    covariance: SMatrix<f64, TERMS, TERMS>,
}

impl<'a> Smoother<'a> {
    /// `None` if there are no dates. They must ascend.
    pub fn new(dates: &'a [Date]) -> Option<Self> {
        Self::with_flexibility(dates, 1.0)
    }

    fn with_flexibility(dates: &'a [Date], flexibility: f64) -> Option<Self> {
        dates.first()?;
        let worth = |pair: &[Date]| (f64::from(pair[1].0 - pair[0].0) / MEMORY_DAYS).min(1.0);
        let independence = (1.0 + dates.windows(2).map(worth).sum::<f64>()) / dates.len() as f64;
        let mut precision = SMatrix::<f64, TERMS, TERMS>::zeros();
        for &date in dates {
            precision.ger(independence, terms(date), terms(date), 1.0);
        }
        for term in 1..TERMS {
            precision[(term, term)] += 1.0 / (flexibility * PRIOR_VARIANCES[(term - 1) / 2]);
        }
        Some(Self { dates, independence, covariance: precision.cholesky()?.inverse() })
    }

    /// The curve through one value for each date.
    pub fn fit(&self, values: impl Iterator<Item = f64>) -> Curve {
        let sums: Terms =
            self.dates.iter().zip(values).map(|(&date, value)| terms(date) * value).sum();
        Curve((self.covariance * sums * self.independence).into())
    }

    /// What each date is worth, in independent days.
    pub fn independence(&self) -> f64 {
        self.independence
    }

    /// The variance of a fitted curve in the middle of each month, in units of the daily variance.
    pub fn doubts(&self) -> [f64; 12] {
        std::array::from_fn(|month| {
            let terms = &HARMONICS[(2 * month + 1) * 365 / 24];
            terms.dot(&(self.covariance * terms))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cycle(date: Date) -> f64 {
        5.0 + 2.0 * (TAU * f64::from(date.0) / 365.25).sin()
    }

    #[test]
    fn whole_years_give_the_cycle_back() {
        let dates: Vec<Date> = (0..3652).map(Date).collect();
        let curve = Smoother::new(&dates).unwrap().fit(dates.iter().copied().map(cycle));
        assert!(dates.iter().all(|&date| (curve.on(date) - cycle(date)).abs() < 0.05));
    }

    #[test]
    fn doubt_grows_away_from_the_season_that_was_seen() {
        let summer: Vec<Date> = (150..240).map(Date).collect();
        let doubts = Smoother::new(&summer).unwrap().doubts();
        assert!(doubts[6] < 0.1 && doubts[0] > 1.0, "{doubts:?}");
    }
}
