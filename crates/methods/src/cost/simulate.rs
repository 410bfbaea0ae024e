//! A made-up agency with the paper's five regions, and the climate that drives its costs.

use std::ops::RangeInclusive;

use rand::Rng;
use rand_distr::StandardNormal;

use super::{Calendar, Month, Monthly, Prices, Region, Window};
use crate::numerics::random::{self, Random};

const YEARS: RangeInclusive<i32> = 1984..=2026;
/// The indices start early enough for every lag, and run to the March of the year after the costs.
const MONTHS: RangeInclusive<i32> = 12 * 1980..=12 * 2027 + 2;

/// Name, monthly persistence, standard deviation, and correlation with Niño 3.
const INDICES: [(&str, f64, f64, f64); 6] = [
    ("nino3", 0.92, 0.9, 1.0),
    ("soi", 0.40, 1.0, -0.7),
    ("pdo", 0.90, 1.1, 0.4),
    ("ao", 0.30, 1.0, 0.0),
    ("nao", 0.20, 1.0, 0.0),
    ("pdsi", 0.93, 2.4, 0.3),
];

struct Truth {
    name: &'static str,
    first_cost_dollars: f64,
    yearly_growth: f64,
    noise: f64,
    /// The change in the cost's logarithm for a unit of each predictor.
    effects: &'static [(&'static str, f64)],
}

const REGIONS: [Truth; 5] = [
    Truth {
        name: "Western",
        first_cost_dollars: 520e6,
        yearly_growth: 0.030,
        noise: 0.17,
        effects: &[("pdsi_sep_1", -0.075), ("nino3_oct_feb_1", -0.16), ("pdsi_mar_0", -0.04)],
    },
    Truth {
        name: "Southern",
        first_cost_dollars: 30e6,
        yearly_growth: 0.032,
        noise: 0.35,
        effects: &[("nino3_mar_sep_1", -0.35)],
    },
    Truth {
        name: "Eastern",
        first_cost_dollars: 12e6,
        yearly_growth: 0.028,
        noise: 0.40,
        effects: &[("soi_aug_1", -0.25), ("nao_feb_1", 0.15)],
    },
    Truth {
        name: "Alaska",
        first_cost_dollars: 9e6,
        yearly_growth: 0.0,
        noise: 0.60,
        effects: &[("ao_aug_1", -0.3)],
    },
    Truth {
        name: "Rest of service",
        first_cost_dollars: 70e6,
        yearly_growth: 0.036,
        noise: 0.22,
        effects: &[("pdsi_sep_1", -0.05), ("pdo_may_1", -0.1)],
    },
];
/// The correlation between any two regions' errors.
const SHARED_NOISE: f64 = 0.35;

/// Simulated costs, indices and prices.
pub struct Simulation {
    /// Costs in the dollars of each year, for fiscal years that start in October.
    pub regions: Vec<Region>,
    /// Each index's name and values.
    pub indices: Vec<(&'static str, Vec<(Month, f64)>)>,
    /// A monthly price index.
    pub prices: Vec<(Month, f64)>,
}

impl Simulation {
    /// Simulates 43 years.
    pub fn new(seed: u64) -> Self {
        let random = &mut random::stream(seed, "cost example", &[]);
        let nino = red_noise(INDICES[0].1, random);
        let indices = INDICES.map(|(name, persistence, deviation, link)| {
            let own = red_noise(persistence, random);
            let values =
                nino.iter().zip(own).map(|(nino, own)| deviation * blend(*nino, own, link));
            (name, MONTHS.map(Month).zip(values).collect::<Vec<_>>())
        });
        let inflation = red_noise(0.97, random).into_iter().map(|z| (0.026 + 0.01 * z) / 12.0);
        let levels = inflation.scan(40.0, |level, rate| {
            *level *= rate.exp();
            Some(*level)
        });
        let prices: Vec<_> = MONTHS.map(Month).zip(levels).collect();
        let regions = regions(&indices, &prices, random).expect("the months cover every year");
        Self { regions, indices: indices.into(), prices }
    }
}

fn regions(
    indices: &[(&str, Vec<(Month, f64)>)],
    prices: &[(Month, f64)],
    random: &mut Random,
) -> Option<Vec<Region>> {
    let calendar = Calendar::starting_in(10)?;
    let monthly = |values: &[(Month, f64)]| Monthly::from_values(values.iter().copied());
    let prices = Prices::new(monthly(prices), calendar)?;
    let shared: Vec<f64> = YEARS.map(|_| random.sample(StandardNormal)).collect();
    let region = |truth: &Truth| {
        let mut logs: Vec<f64> = Vec::new();
        for (elapsed, &shared) in shared.iter().enumerate() {
            let error = blend(shared, random.sample(StandardNormal), SHARED_NOISE.sqrt());
            logs.push(truth.yearly_growth * elapsed as f64 + truth.noise * error);
        }
        for (predictor, effect) in truth.effects {
            let (name, window) = Window::parse(predictor)?;
            let index = monthly(&indices.iter().find(|index| index.0 == name)?.1);
            for (log, year) in logs.iter_mut().zip(YEARS) {
                *log += effect * index.mean(calendar.window(window, year))?;
            }
        }
        let costs = YEARS.zip(logs).map(|(year, log)| {
            let price = prices.level(year)? / prices.level(*YEARS.end())?;
            Some((year, truth.first_cost_dollars * log.exp() * price))
        });
        Some(Region { name: truth.name.to_owned(), costs: costs.collect::<Option<_>>()? })
    };
    REGIONS.iter().map(region).collect()
}

/// A standard normal value with this correlation to `shared`.
fn blend(shared: f64, own: f64, correlation: f64) -> f64 {
    correlation * shared + (1.0 - correlation.powi(2)).sqrt() * own
}

fn red_noise(persistence: f64, random: &mut Random) -> Vec<f64> {
    let mut value = random.sample(StandardNormal);
    let step = |_| {
        value = blend(value, random.sample(StandardNormal), persistence);
        value
    };
    MONTHS.map(step).collect()
}
