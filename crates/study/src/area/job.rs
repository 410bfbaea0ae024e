//! The pieces of the work.

use methods::area::hindcast::{self, Forecast};
use methods::area::{Fits, Forecaster, Record, Unfit};
use serde::{Deserialize, Serialize};

use super::estimate::{Estimate, Plan, Uncertainty};

/// A piece of the work.
#[derive(Serialize, Deserialize)]
pub enum Job {
    /// Fits some territories.
    Estimate { plan: Plan, records: Vec<Record> },
    /// Forecasts one past year, in each territory and in all together.
    Hindcast { forecaster: Forecaster, records: Vec<Record>, year: i32 },
    /// Bootstraps one territory.
    Bootstrap { plan: Plan, name: String, record: Record, fits: Fits, replicates: usize, seed: u64 },
}

/// What a [`Job`] finds.
#[derive(Serialize, Deserialize)]
pub enum Output {
    Estimates(Vec<Result<Estimate, Unfit>>),
    Forecasts { territories: Vec<Forecast>, total: Vec<Forecast> },
    Uncertainty(Uncertainty),
}

impl crate::Job for Job {
    type Output = Output;

    fn run(self) -> Output {
        match self {
            Self::Estimate { plan, records } => {
                Output::Estimates(records.iter().map(|record| plan.estimate(record)).collect())
            }
            Self::Hindcast { forecaster, records, year } => Output::Forecasts {
                territories: hindcast::forecasts(&forecaster, &records, year),
                total: Vec::from_iter(hindcast::total_forecast(&records, year)),
            },
            Self::Bootstrap { plan, name, record, fits, replicates, seed } => {
                Output::Uncertainty(plan.bootstrap(&name, &record, &fits, replicates, seed))
            }
        }
    }
}
