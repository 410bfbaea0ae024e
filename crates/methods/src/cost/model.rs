//! Either method, fitted to what was known before one year.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::published::select;
use super::{Ensemble, Equation, Error, Estimation, Family, Predictive, Record, System};
use crate::numerics::sample;

/// The year to forecast, and the last one whose costs may be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Target {
    /// The fiscal year to forecast.
    pub year: i32,
    /// The last fiscal year whose costs are known.
    pub last_known_year: i32,
}

/// How a forecast is made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Recipe {
    /// By the [`Ensemble`].
    Recommended,
    /// By a [`System`].
    Published {
        /// An equation for each region, in the order of the record.
        equations: Vec<Equation>,
        /// How they are estimated.
        estimation: Estimation,
    },
}

/// What a method found.
#[derive(Clone, Debug)]
pub enum Fit {
    /// The recommended method's.
    Ensemble(Ensemble),
    /// The published method's.
    System(System),
}

/// What one predictor does to the forecast total.
#[derive(Clone, Debug, PartialEq)]
pub struct Effect {
    /// The predictor's name.
    pub name: String,
    /// What it measures.
    pub family: Family,
    /// The change in the total for one more unit, the others staying as they are.
    pub slope: f64,
    /// Its value for the forecast.
    pub value: f64,
    /// Its values in the years with known costs, ascending.
    pub past: Vec<f64>,
}

impl Effect {
    /// What a value adds to the total, against an average year's.
    pub fn of(&self, value: f64) -> f64 {
        self.slope * (value - sample::mean(&self.past))
    }

    /// What one standard deviation more adds to the total.
    pub fn of_one_deviation(&self) -> f64 {
        self.slope * sample::variance(&self.past).sqrt()
    }
}

/// A past year's fitted cost, with and without the trend.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TrendYear {
    /// The fiscal year.
    pub year: i32,
    /// The fitted cost.
    pub fitted: f64,
    /// The same with the year held at its first value.
    pub without_trend: f64,
}

/// A method fitted for one forecast. It never holds a cost from after the last known year.
#[derive(Clone, Debug)]
pub struct Model {
    /// What the method found.
    pub fit: Fit,
    /// The forecast.
    pub predictive: Predictive,
    record: Record,
    year: i32,
}

impl Model {
    /// Selects and fits on the years to the target's last known one.
    pub fn fit(record: &Record, recipe: &Recipe, target: Target) -> Result<Self, Error> {
        let (record, year) = (record.until(target.last_known_year), target.year);
        let fit = match recipe {
            Recipe::Recommended => Fit::Ensemble(Ensemble::fit(&record, year)?),
            Recipe::Published { equations, estimation } => {
                let selected = equations.iter().map(|equation| select(equation, &record, year));
                let selected: Vec<_> = selected.collect::<Result<_, _>>()?;
                Fit::System(System::fit(&selected, &record, *estimation)?)
            }
        };
        Ok(Self { predictive: fit.predictive(&record, year)?, fit, record, year })
    }

    /// The forecast if some predictors had these values instead.
    pub fn what_if(&self, values: &BTreeMap<String, f64>) -> Result<Predictive, Error> {
        let mut record = self.record.clone();
        for predictor in &mut record.predictors {
            if let Some(&value) = values.get(&predictor.name) {
                predictor.values.insert(self.year, value);
            }
        }
        self.fit.predictive(&record, self.year)
    }

    /// The predictors that move the forecast, the most powerful first.
    pub fn effects(&self) -> Vec<Effect> {
        let years = self.record.years();
        let mut effects = Vec::new();
        for (name, slope) in self.slopes() {
            let Some(predictor) = self.record.predictor(&name) else { continue };
            let Some(&value) = predictor.values.get(&self.year) else { continue };
            let past = sample::sorted(predictor.values_in(&years));
            effects.push(Effect { name, family: predictor.family, slope, value, past });
        }
        effects.retain(|effect| effect.slope != 0.0);
        effects.sort_by(|a, b| b.of_one_deviation().abs().total_cmp(&a.of_one_deviation().abs()));
        effects
    }

    fn slopes(&self) -> BTreeMap<String, f64> {
        let mut slopes = BTreeMap::new();
        let mut add = |name, slope| *slopes.entry(name).or_default() += slope;
        match &self.fit {
            Fit::Ensemble(ensemble) => {
                for (term, _) in ensemble.regions.iter().flat_map(|region| region.coefficients()) {
                    add(term.term, term.estimate);
                }
            }
            Fit::System(system) => {
                for (equation, &point) in system.equations.iter().zip(self.predictive.points()) {
                    for name in self.record.predictors.iter().map(|predictor| &predictor.name) {
                        add(name.clone(), equation.slope(name, point).unwrap_or(0.0));
                    }
                }
            }
        }
        slopes
    }

    /// The fitted totals with and without the trend, in the years that every region's fit covers.
    pub fn trend(&self) -> Vec<TrendYear> {
        let regions = |first_year| -> Vec<Vec<TrendYear>> {
            match &self.fit {
                Fit::Ensemble(fit) => fit.regions.iter().map(|r| r.trend(first_year)).collect(),
                Fit::System(fit) => {
                    fit.equations.iter().map(|e| e.trend(&self.record, first_year)).collect()
                }
            }
        };
        let totals = |regions: Vec<Vec<TrendYear>>| -> Vec<TrendYear> {
            let total = |year| {
                let parts = regions.iter().map(|fits| fits.iter().find(|fit| fit.year == year));
                let parts: Vec<_> = parts.collect::<Option<_>>()?;
                let fitted = parts.iter().map(|part| part.fitted).sum();
                let without_trend = parts.iter().map(|part| part.without_trend).sum();
                Some(TrendYear { year, fitted, without_trend })
            };
            self.record.years().into_iter().filter_map(total).collect()
        };
        // Which years are covered does not depend on the year that is held.
        totals(regions(self.year)).first().map_or(Vec::new(), |first| totals(regions(first.year)))
    }
}

impl Fit {
    fn predictive(&self, record: &Record, year: i32) -> Result<Predictive, Error> {
        match self {
            Self::Ensemble(ensemble) => ensemble.predictive(record),
            Self::System(system) => system.predictive(record, year),
        }
    }
}
