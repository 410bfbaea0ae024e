//! The paper's regressions of next year's burned area across territories (its Table 2).
//!
//! Three of the four have no intercept, so their results depend on the unit. The paper's is the
//! hectare.

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};
use statrs::distribution::{ContinuousCDF, StudentsT};

use super::{Fit, Fits, Record};
use crate::numerics::least_squares::LeastSquares;

/// The fewest territories that the regressions are fitted to.
pub const MIN_TERRITORIES: usize = 6;

/// SeR₉₀, the area exceeded in nine years out of ten, is this quantile.
const BASE_QUANTILE: f64 = 0.1;

/// The period of the ISeR among the predictors.
const CHANGE_YEARS: i32 = 5;

/// A term on the right-hand side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Term {
    /// 1.
    Intercept,
    /// ln of this year's area.
    LogArea,
    /// sign(x) ln(1 + |x|) of the ISeR, which can be negative. The paper writes ln ISeR.
    LogChange,
    /// ln SeR₉₀.
    LogBase,
    /// ln ln SeR₉₀.
    LogLogBase,
}

impl Term {
    /// The name in JSON and in message keys.
    pub fn key(self) -> &'static str {
        match self {
            Self::Intercept => "intercept",
            Self::LogArea => "ln_area",
            Self::LogChange => "ln_iser",
            Self::LogBase => "ln_ser90",
            Self::LogLogBase => "ln_ln_ser90",
        }
    }
}

const MODELS: [(char, &[Term]); 4] = {
    use Term::{Intercept, LogArea, LogBase, LogChange, LogLogBase};
    [
        ('A', &[Intercept, LogChange, LogBase, LogLogBase]),
        ('B', &[LogArea]),
        ('C', &[LogChange, LogBase]),
        ('D', &[LogChange, LogBase, LogLogBase]),
    ]
};

/// What is known of one territory at the end of a year.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Predictors {
    /// That year's burned area.
    pub area_ha: f64,
    /// SeR₉₀.
    pub base_ha: f64,
    /// ISeR₉₀ over five years.
    pub change_ha: f64,
}

impl Predictors {
    /// The predictors from the record through `year`, if every logarithm of them exists.
    pub fn at(record: &Record, year: i32, hectares_per_unit: f64) -> Option<Self> {
        let area_ha = record.area_in(year)? * hectares_per_unit;
        let now = Fits::new(&record.through(year)).ok()?.best().distribution;
        let before = Fit::new(now.family, &record.through(year - CHANGE_YEARS)).ok()?;
        let base_ha = now.quantile(BASE_QUANTILE) * hectares_per_unit;
        let earlier_base_ha = before.distribution.quantile(BASE_QUANTILE) * hectares_per_unit;
        (area_ha > 0.0 && base_ha > 1.0).then_some(Self {
            area_ha,
            base_ha,
            change_ha: base_ha - earlier_base_ha,
        })
    }

    fn value(&self, term: Term) -> f64 {
        match term {
            Term::Intercept => 1.0,
            Term::LogArea => self.area_ha.ln(),
            Term::LogChange => self.change_ha.abs().ln_1p().copysign(self.change_ha),
            Term::LogBase => self.base_ha.ln(),
            Term::LogLogBase => self.base_ha.ln().ln(),
        }
    }
}

/// A fitted term.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coefficient {
    /// The term.
    pub term: Term,
    /// Its least-squares estimate.
    pub estimate: f64,
    /// The estimate's standard error.
    pub standard_error: f64,
    /// The two-sided p-value of its t statistic.
    pub p_value: f64,
}

/// One of the models A to D, fitted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Regression {
    /// Its letter in the paper.
    pub name: char,
    /// Its terms.
    pub coefficients: Vec<Coefficient>,
    /// The number of territories fitted.
    pub territories: usize,
    /// 1 − RSS / Σ(y − ȳ)², which can be negative without an intercept.
    pub centred_r_squared: f64,
    /// 1 − RSS / Σy², which is high whenever the areas are far from one hectare.
    pub uncentred_r_squared: f64,
    /// The figure that the paper prints: adjusted, and uncentred unless there is an intercept.
    pub adjusted_r_squared: f64,
}

impl Regression {
    /// Fits the models to territories' predictors and their areas in the following year. A year
    /// without fire has no logarithm and is left out, as is a model with collinear terms.
    pub fn fit_all(territories: &[(Predictors, f64)]) -> Vec<Self> {
        let has_fire = |&&(_, next_area_ha): &&(Predictors, f64)| next_area_ha > 0.0;
        let rows: Vec<(Predictors, f64)> = territories.iter().filter(has_fire).copied().collect();
        if rows.len() < MIN_TERRITORIES {
            return Vec::new();
        }
        let fit = |(name, terms)| Self::fit(name, terms, &rows);
        MODELS.into_iter().filter_map(fit).collect()
    }

    fn fit(name: char, terms: &[Term], rows: &[(Predictors, f64)]) -> Option<Self> {
        let cell = |row: usize, column: usize| rows[row].0.value(terms[column]);
        let design = DMatrix::from_fn(rows.len(), terms.len(), cell);
        let response = DVector::from_fn(rows.len(), |row, _| rows[row].1.ln());
        let fit = LeastSquares::fit(&design, &response).ok()?;

        let freedom = fit.degrees_of_freedom() as f64;
        let student = StudentsT::new(0.0, 1.0, freedom).ok()?;
        let errors = fit.standard_errors();
        let coefficient = |(column, &term): (usize, &Term)| {
            let (estimate, standard_error) = (fit.coefficients[column], errors[column]);
            Coefficient {
                term,
                estimate,
                standard_error,
                p_value: 2.0 * student.sf(estimate.abs() / standard_error.max(f64::MIN_POSITIVE)),
            }
        };
        let uncentred = 1.0 - fit.residual_sum_of_squares() / response.norm_squared();
        let (r_squared, total_freedom) = if terms.contains(&Term::Intercept) {
            (fit.r_squared(), rows.len() - 1)
        } else {
            (uncentred, rows.len())
        };
        Some(Self {
            name,
            coefficients: terms.iter().enumerate().map(coefficient).collect(),
            territories: rows.len(),
            centred_r_squared: fit.r_squared(),
            uncentred_r_squared: uncentred,
            adjusted_r_squared: 1.0 - (1.0 - r_squared) * total_freedom as f64 / freedom,
        })
    }

    /// The median area of the year after the predictors' year.
    pub fn forecast_ha(&self, predictors: &Predictors) -> f64 {
        let part = |fitted: &Coefficient| fitted.estimate * predictors.value(fitted.term);
        self.coefficients.iter().map(part).sum::<f64>().exp()
    }
}
