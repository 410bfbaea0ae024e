//! Why a model cannot be fitted, or cannot forecast.

use serde::{Deserialize, Serialize};

/// Why a model cannot be fitted, or cannot forecast.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[allow(missing_docs, reason = "each message documents its variant and fields")]
pub enum Error {
    #[error("{region} has {years} usable years and needs {needed}")]
    TooFewYears { region: String, years: usize, needed: usize },
    #[error("{years} years cannot give the error covariance of {equations} equations")]
    TooManyEquations { equations: usize, years: usize },
    #[error("in the equation for {region}, {term} is a combination of earlier terms")]
    Collinear { region: String, term: String },
    #[error("the equation for {region} leaves no error")]
    ExactFit { region: String },
    #[error("the errors of {region} are a combination of those of earlier regions")]
    DependentRegion { region: String },
    #[error("the equation for {region} needs {term} for {year}")]
    MissingValue { region: String, term: String, year: i32 },
    #[error("the numbers for {region} are too large to compute with")]
    Overflow { region: String },
}
