//! The shape of the errors, as the record shows it.

use serde::{Deserialize, Serialize};

use crate::numerics::{normal, sample};

const KNOTS: usize = 9;
/// The distance between knots, in normal scores. They reach from −2.4 to 2.4.
const SPACING: f64 = 0.6;
/// With this many independent errors, their shape and the normal's count equally.
const PRIOR_COUNT: f64 = 30.0;

fn knot(index: usize) -> f64 {
    SPACING * (index as f64 - (KNOTS / 2) as f64)
}

/// Quantiles of standardised errors. They keep the skew and the tails that a normal would miss.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Shape([f32; KNOTS]);

impl Shape {
    /// From errors that are each worth `independence` of a case.
    pub fn fit(errors: impl Iterator<Item = f64>, independence: f64) -> Self {
        let errors = sample::sorted(errors);
        if errors.is_empty() {
            return Self(std::array::from_fn(|index| knot(index) as f32));
        }
        let count = independence * errors.len() as f64;
        let trust = count / (count + PRIOR_COUNT);
        Self(std::array::from_fn(|index| {
            let seen = sample::quantile(&errors, normal::cdf(knot(index)));
            (trust * seen + (1.0 - trust) * knot(index)) as f32
        }))
    }

    /// The error that is as rare as this normal score.
    pub fn at(&self, score: f64) -> f64 {
        let below = (((score - knot(0)) / SPACING) as usize).min(KNOTS - 2);
        let [low, high] = [self.0[below], self.0[below + 1]].map(f64::from);
        low + (high - low) * (score - knot(below)) / SPACING
    }
}
