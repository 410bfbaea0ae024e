//! The recommended method's distribution for a coming year.

use serde::{Deserialize, Serialize};
use statrs::distribution::{Continuous, ContinuousCDF, StudentsT};

use crate::numerics::student;

/// With chance `fire_chance` something burns, and then z = ((y / `scale`)^λ − 1) / λ, the Box-Cox
/// transform of the area y, follows a Student t distribution. The t stands for a normal whose
/// mean and variance are uncertain. Calibration then widens the areas about `scale`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Predictive {
    /// The chance that a year has any fire.
    pub fire_chance: f64,
    /// The trend, as the yearly change in the logarithm of the median, midway through the record.
    pub growth_rate: f64,
    /// λ: 0 gives a lognormal, and about 1/3 a gamma.
    pub power: f64,
    /// The yearly change in ln `scale` that multiplies all areas alike.
    pub(super) multiplied_rate: f64,
    /// The yearly change in z that is left.
    pub(super) added_rate: f64,
    /// The years of trend that are not carried on to the coming year.
    pub(super) withheld_years: f64,
    /// What the latest years add to z.
    pub(super) recent_level: f64,
    /// Multiplies an area's distance above `scale`. Below it, the reciprocal's distance is
    /// multiplied, which keeps areas positive and the density continuous.
    pub(super) widening: f64,
    /// The median area of a year with fire.
    pub(super) scale: f64,
    pub(super) spread: f64,
    pub(super) degrees_of_freedom: f64,
}

impl Predictive {
    /// The area that is as rare in the coming year as `area` was `years_ago`.
    pub fn levelled(&self, area: f64, years_ago: f64) -> f64 {
        let years = years_ago - self.withheld_years;
        let log = (area / self.scale).ln() + self.multiplied_rate * years;
        let score = box_cox(log, self.power) + self.added_rate * years + self.recent_level;
        self.scale * inverse_box_cox(score, self.power)
    }

    /// What calibration multiplies each bound's distance above the median by.
    pub fn widening(&self) -> f64 {
        self.widening
    }

    /// The unwidened area that `area` stands for, relative to `scale`.
    fn unwidened(&self, area: f64) -> f64 {
        widen(area / self.scale, self.widening.recip())
    }

    pub(super) fn at_risk(&self, probability: f64) -> f64 {
        self.area_passed(probability, |chance| self.of_student(|law| -law.inverse_cdf(chance)))
    }

    /// The same to about four digits and many times faster, for sums over the tail.
    pub(super) fn rough_at_risk(&self, probability: f64) -> f64 {
        let score = |chance| self.spread * student::upper_quantile(chance, self.degrees_of_freedom);
        self.area_passed(probability, score)
    }

    fn area_passed(&self, probability: f64, score_passed: impl Fn(f64) -> f64) -> f64 {
        let given_fire = probability / self.fire_chance;
        if given_fire >= 1.0 {
            return 0.0;
        }
        let score = score_passed(given_fire.max(0.0));
        self.scale * widen(inverse_box_cox(score, self.power), self.widening)
    }

    pub(super) fn cdf(&self, area: f64) -> f64 {
        let score = box_cox(self.unwidened(area.max(0.0)).ln(), self.power);
        1.0 - self.fire_chance * self.of_student(|student| student.sf(score))
    }

    pub(super) fn density(&self, area: f64) -> f64 {
        let relative = self.unwidened(area);
        let score = box_cox(relative.ln(), self.power);
        // d relative / d area, on either side of the median.
        let bend = if relative < 1.0 { (relative * self.scale / area).powi(2) } else { 1.0 };
        let slope = bend / (self.widening * self.scale);
        let stretch = relative.powf(self.power - 1.0) * slope;
        self.fire_chance * self.of_student(|student| student.pdf(score)) * stretch
    }

    fn of_student(&self, evaluate: impl Fn(StudentsT) -> f64) -> f64 {
        StudentsT::new(0.0, self.spread, self.degrees_of_freedom).map_or(f64::NAN, evaluate)
    }
}

/// Multiplies a ratio's distance from 1, or below 1 that of its reciprocal.
fn widen(ratio: f64, factor: f64) -> f64 {
    if ratio < 1.0 {
        return 1.0 / (1.0 + (ratio.recip() - 1.0) * factor);
    }
    1.0 + (ratio - 1.0) * factor
}

/// (y^λ − 1) / λ from ln y, which is its limit at λ = 0.
pub(super) fn box_cox(log: f64, power: f64) -> f64 {
    if power == 0.0 { log } else { (power * log).exp_m1() / power }
}

/// The y whose transform is `score`; zero for a score below the transform's range.
pub(super) fn inverse_box_cox(score: f64, power: f64) -> f64 {
    if power == 0.0 { score.exp() } else { ((power * score).max(-1.0).ln_1p() / power).exp() }
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn bound_distribution_function_and_density_agree() {
        for (power, widening) in [(0.0, 1.0), (0.3, 1.0), (0.0, 1.4), (0.3, 0.8)] {
            let predictive = Predictive {
                fire_chance: 0.6,
                growth_rate: 0.0,
                multiplied_rate: 0.0,
                added_rate: 0.0,
                withheld_years: 0.0,
                recent_level: 0.0,
                widening,
                power,
                scale: 5e4,
                spread: 1.2,
                degrees_of_freedom: 14.0,
            };
            assert_relative_eq!(predictive.at_risk(0.3), 5e4, max_relative = 1e-6);
            assert_eq!(predictive.at_risk(0.9), 0.0);
            for probability in [0.05, 0.4] {
                let bound = predictive.at_risk(probability);
                assert_relative_eq!(
                    predictive.rough_at_risk(probability),
                    bound,
                    max_relative = 1e-4
                );
                assert_relative_eq!(predictive.cdf(bound), 1.0 - probability, max_relative = 1e-9);
                let rise = predictive.cdf(bound + 50.0) - predictive.cdf(bound - 50.0);
                assert_relative_eq!(predictive.density(bound), rise / 100.0, max_relative = 1e-5);
            }
        }
    }
}
