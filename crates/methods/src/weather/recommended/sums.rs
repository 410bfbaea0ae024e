//! What a regression needs of the past forecasts, shared across seasons and leads.

use std::f64::consts::TAU;
use std::sync::LazyLock;

use nalgebra::{Matrix5, Vector4};

use crate::weather::calendar::steps_apart;
use crate::weather::learning::REACH_MONTHS;

/// exp(cos θ − 1), for a season that lies an angle θ away, by the months between.
static SEASON_WEIGHTS: LazyLock<[f64; 7]> = LazyLock::new(|| {
    std::array::from_fn(|apart| libm::exp(libm::cos(TAU * apart as f64 / 12.0) - 1.0))
});

/// What a case from one month counts for in another.
pub fn season_weight(month: usize, other: usize) -> f64 {
    SEASON_WEIGHTS[steps_apart(month, other, 12)]
}

pub type Predictors = Vector4<f64>;

/// One past forecast of one day, with what happened.
pub struct TrainingCase {
    pub month: usize,
    pub predictors: Predictors,
    pub outcome: f64,
}

/// Weighted sums over cases.
#[derive(Clone, Copy, Default)]
pub struct Sums {
    /// How many independent cases they are worth.
    pub count: f64,
    /// Of every product of the predictors and, last, the outcome.
    pub products: Matrix5<f64>,
}

impl Sums {
    /// For each month that has cases near it, the sums over all cases, each counted as
    /// `independence` of a case and by its [`season_weight`].
    fn by_month(
        cases: impl Iterator<Item = TrainingCase>,
        independence: f64,
    ) -> [Option<Self>; 12] {
        let mut own = [Self::default(); 12];
        for case in cases {
            let values = case.predictors.push(case.outcome);
            let products = values * values.transpose();
            own[case.month].add(&Self { count: 1.0, products }, independence);
        }
        std::array::from_fn(|month| {
            let mut sums = Self::default();
            let mut is_in_season = false;
            for (other, own) in own.iter().enumerate().filter(|(_, own)| own.count > 0.0) {
                sums.add(own, season_weight(month, other));
                is_in_season |= steps_apart(month, other, 12) <= REACH_MONTHS;
            }
            is_in_season.then_some(sums)
        })
    }

    fn add(&mut self, other: &Self, weight: f64) {
        self.count += weight * other.count;
        self.products += weight * other.products;
    }
}

/// The sums of each day ahead and month.
pub struct SumsByDay(Vec<[Option<Sums>; 12]>);

impl SumsByDay {
    /// Takes what each day's cases are worth, in independent cases, and each day's cases.
    pub fn new<Cases: Iterator<Item = TrainingCase>>(
        independences: &[f64],
        cases_of: impl Fn(usize) -> Cases,
    ) -> Self {
        let of_day = |(day, &independence)| Sums::by_month(cases_of(day), independence);
        Self(independences.iter().enumerate().map(of_day).collect())
    }

    /// The sums of one day alone, if it has cases near the month.
    pub fn own(&self, day: usize, month: usize) -> Option<&Sums> {
        self.0[day][month].as_ref()
    }

    /// The same, pooled with the days around. Skill changes quickly over the first days and slowly
    /// later, so the reach grows with the lead.
    pub fn pooled(&self, day: usize, month: usize) -> Option<Sums> {
        self.own(day, month)?;
        let reach = 0.35 + 0.15 * day as f64;
        let (mut sums, mut total_weight) = (Sums::default(), 0.0);
        for other in 0..self.0.len() {
            let Some(own) = self.own(other, month) else { continue };
            let weight = libm::exp(-0.5 * (day.abs_diff(other) as f64 / reach).powi(2));
            sums.add(own, weight);
            total_weight += weight;
        }
        // The days are different forecasts of the same weather, so k of them count as √k.
        let mut discounted = Sums::default();
        discounted.add(&sums, total_weight.sqrt().recip());
        Some(discounted)
    }
}
