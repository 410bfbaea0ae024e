//! Costs and predictors, by fiscal year.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::numerics::sample;

/// The years in the benchmark that agencies budget with.
pub(super) const MOVING_AVERAGE_YEARS: i32 = 10;

/// Finite values by fiscal year. A gap is an absent year.
pub type Yearly = BTreeMap<i32, f64>;

/// A region or agency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Region {
    /// Its name.
    pub name: String,
    /// Its costs, in constant money.
    pub costs: Yearly,
}

/// What an index measures, which decides its candidate months and its warm phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    /// Sea temperature in a Niño region, which is positive in the warm phase.
    Nino,
    /// A supplied forecast of that temperature.
    NinoForecast,
    /// The Southern Oscillation, which is negative in the warm phase.
    Southern,
    /// The Pacific Decadal Oscillation.
    Decadal,
    /// The Arctic Oscillation.
    Arctic,
    /// A drought index.
    Drought,
    /// Anything else.
    Other,
}

/// Something known when the forecast is made.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Predictor {
    /// Its name in equations.
    pub name: String,
    /// What it measures.
    pub family: Family,
    /// Whether a method may choose it. The others serve only the equations that name them.
    pub is_candidate: bool,
    /// Its values, each under the fiscal year that it helps to forecast.
    pub values: Yearly,
}

/// Everything that a forecast is made from.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Record {
    /// The regions, whose costs add up to the total.
    pub regions: Vec<Region>,
    /// The predictors.
    pub predictors: Vec<Predictor>,
}

impl Record {
    /// The record without the costs of any later year.
    pub fn until(&self, last_year: i32) -> Self {
        let mut record = self.clone();
        for region in &mut record.regions {
            region.costs.retain(|&year, _| year <= last_year);
        }
        record
    }

    /// The years in which any region has a cost, in order.
    pub fn years(&self) -> Vec<i32> {
        let years = self.regions.iter().flat_map(|region| region.costs.keys().copied());
        years.collect::<BTreeSet<_>>().into_iter().collect()
    }

    /// The year's total, if every region has a cost.
    pub fn total(&self, year: i32) -> Option<f64> {
        self.regions.iter().map(|region| region.costs.get(&year)).sum()
    }

    /// The totals of all the years that have one.
    pub fn totals(&self) -> Yearly {
        self.years().into_iter().filter_map(|year| Some((year, self.total(year)?))).collect()
    }

    /// The mean total of the ten years to `last_year`. Each region's gaps are skipped.
    pub fn moving_average(&self, last_year: i32) -> Option<f64> {
        self.regions.iter().map(|region| region.moving_average(last_year)).sum()
    }

    /// The predictor with this name.
    pub fn predictor(&self, name: &str) -> Option<&Predictor> {
        self.predictors.iter().find(|predictor| predictor.name == name)
    }

    pub(super) fn region(&self, name: &str) -> Option<&Region> {
        self.regions.iter().find(|region| region.name == name)
    }

    /// The candidates that are known for `year` and for enough of the region's years.
    pub(super) fn candidates(&self, region: &Region, year: i32) -> Vec<&Predictor> {
        let is_usable = |predictor: &&Predictor| {
            predictor.is_candidate
                && predictor.values.contains_key(&year)
                && predictor.covers(region)
        };
        self.predictors.iter().filter(is_usable).collect()
    }
}

impl Region {
    /// Zero, unless refunds have ever taken a year's cost below it.
    pub(super) fn least_possible_cost(&self) -> f64 {
        if self.costs.values().any(|&cost| cost < 0.0) { f64::NEG_INFINITY } else { 0.0 }
    }

    /// The mean cost of the ten years to `last_year`, if any of them has one.
    pub fn moving_average(&self, last_year: i32) -> Option<f64> {
        let recent = self.costs.range(last_year - MOVING_AVERAGE_YEARS + 1..=last_year);
        let costs: Vec<f64> = recent.map(|(_, &cost)| cost).collect();
        (!costs.is_empty()).then(|| sample::mean(&costs))
    }
}

impl Predictor {
    /// Whether it has a value for two thirds of the region's years, as a candidate must.
    pub fn covers(&self, region: &Region) -> bool {
        3 * self.values_in(region.costs.keys()).len() >= 2 * region.costs.len()
    }

    /// Its values in those of `years` that have one.
    pub(super) fn values_in<'a>(&self, years: impl IntoIterator<Item = &'a i32>) -> Vec<f64> {
        years.into_iter().filter_map(|year| self.values.get(year).copied()).collect()
    }
}
