//! The pieces of the work.

use methods::area::hindcast::{self, Case};
use methods::area::total::Total;
use methods::area::{Fits, Model, Record, Unfit};
use methods::numerics::random::stream;
use serde::{Deserialize, Serialize};

use super::estimate::{Estimate, Plan, Uncertainty};

/// A piece of the work.
#[derive(Serialize, Deserialize)]
pub enum Job {
    /// Fits some territories.
    Estimate { plan: Plan, records: Vec<Record> },
    /// Simulates the total over all territories.
    Total { territories: Vec<(Record, Option<Model>)>, seed: u64 },
    /// Forecasts one past year.
    Hindcast { records: Vec<Record>, year: i32 },
    /// Bootstraps one territory.
    Bootstrap { plan: Plan, name: String, record: Record, fits: Fits, replicates: usize, seed: u64 },
}

/// What a [`Job`] finds.
#[derive(Serialize, Deserialize)]
pub enum Output {
    Estimates(Vec<Result<Estimate, Unfit>>),
    Total(Total),
    Cases(Vec<Case>),
    Uncertainty(Uncertainty),
}

impl crate::Job for Job {
    type Output = Output;

    fn run(self) -> Output {
        match self {
            Self::Estimate { plan, records } => {
                Output::Estimates(records.iter().map(|record| plan.estimate(record)).collect())
            }
            Self::Total { territories, seed } => {
                let margins = territories.iter().map(|(record, model)| (record, *model));
                let mut random = stream(seed, "total", &[]);
                Output::Total(Total::simulate(&Vec::from_iter(margins), &mut random))
            }
            Self::Hindcast { records, year } => Output::Cases(hindcast::cases(&records, year)),
            Self::Bootstrap { plan, name, record, fits, replicates, seed } => {
                Output::Uncertainty(plan.bootstrap(&name, &record, &fits, replicates, seed))
            }
        }
    }
}
