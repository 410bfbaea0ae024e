//! Simulated records.

use fire_outlook_methods::area::{Distribution, Family, Record};
use fire_outlook_methods::numerics::normal;
use fire_outlook_methods::numerics::random::stream;
use rand::Rng;
use rand_distr::StandardNormal;

/// A set of territories that follow one law.
#[derive(Clone, Copy, Debug)]
pub struct Country {
    pub family: Family,
    pub shape: f64,
    pub territories: usize,
    pub years: i32,
    pub fire_chance: f64,
    pub growth_rate: f64,
    /// The correlation between any two territories' normal scores.
    pub correlation: f64,
}

impl Country {
    pub fn steady(family: Family, shape: f64) -> Self {
        Self {
            family,
            shape,
            territories: 20,
            years: 40,
            fire_chance: 1.0,
            growth_rate: 0.0,
            correlation: 0.0,
        }
    }

    pub fn distribution(&self) -> Distribution {
        Distribution { family: self.family, shape: self.shape, scale: 1000.0 }
    }

    pub fn records(&self, seed: u64) -> Vec<Record> {
        let mut random = stream(seed, "simulated country", &[]);
        let mut draw = move || random.sample::<f64, _>(StandardNormal);
        let shared: Vec<f64> = (0..self.years).map(|_| draw()).collect();
        let mut entry = |(year, shared): (i32, &f64)| {
            let score = self.correlation.sqrt() * shared + (1.0 - self.correlation).sqrt() * draw();
            (year, self.area(year, normal::cdf(-score)))
        };
        (0..self.territories).map(|_| (0..).zip(&shared).map(&mut entry).collect()).collect()
    }

    /// The area that `year` exceeds with `probability`.
    pub fn area(&self, year: i32, probability: f64) -> f64 {
        if probability >= self.fire_chance {
            return 0.0;
        }
        let steady = self.distribution().quantile(1.0 - probability / self.fire_chance);
        steady * (self.growth_rate * f64::from(year)).exp()
    }
}
