//! Comparative statics for the warm and cool phases of the Pacific, as in the paper's Table 6.

use super::{Effect, Family};
use crate::numerics::sample;

/// One row of Table 6: a predictor's coefficient, and its mean value in each phase.
#[derive(Clone, Debug, PartialEq)]
pub struct PhaseEffect {
    /// The predictor's name.
    pub name: String,
    /// What it measures.
    pub family: Family,
    /// The change in cost for one more unit.
    pub coefficient: f64,
    /// Its mean in warm years: those above zero or, for the Southern Oscillation, below.
    pub warm_mean: f64,
    /// Its mean in cool years.
    pub cool_mean: f64,
}

impl PhaseEffect {
    /// The row for a Pacific index that has been in both phases.
    pub fn new(effect: &Effect) -> Option<Self> {
        let warm_sign = match effect.family {
            Family::Nino | Family::NinoForecast | Family::Decadal => 1.0,
            Family::Southern => -1.0,
            Family::Arctic | Family::Drought | Family::Other => return None,
        };
        let mean = |sign: f64| {
            let values: Vec<f64> = effect.past.iter().copied().filter(|x| x * sign > 0.0).collect();
            (!values.is_empty()).then(|| sample::mean(&values))
        };
        Some(Self {
            name: effect.name.clone(),
            family: effect.family,
            coefficient: effect.slope,
            warm_mean: mean(warm_sign)?,
            cool_mean: mean(-warm_sign)?,
        })
    }

    /// The change in cost from a neutral value to the mean of one phase.
    pub fn change(&self, is_warm: bool) -> f64 {
        self.coefficient * if is_warm { self.warm_mean } else { self.cool_mean }
    }
}

/// A combination of phases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Regime {
    /// Every index is warm.
    AllWarm,
    /// Every index is cool.
    AllCool,
    /// Niño and the Southern Oscillation are warm, and the Decadal Oscillation is cool.
    WarmNinoCoolDecadal,
    /// The reverse.
    CoolNinoWarmDecadal,
    /// The forecast of Niño is warm, and all else is cool.
    OnlyForecastWarm,
    /// The reverse.
    OnlyForecastCool,
}

impl Regime {
    /// The six regimes, in the paper's order.
    pub const ALL: [Self; 6] = [
        Self::AllWarm,
        Self::AllCool,
        Self::WarmNinoCoolDecadal,
        Self::CoolNinoWarmDecadal,
        Self::OnlyForecastWarm,
        Self::OnlyForecastCool,
    ];

    /// The change in cost, or `None` if the regime mixes phases and these rows cannot.
    pub fn change(self, rows: &[PhaseEffect]) -> Option<f64> {
        let has_phase = |is_warm| rows.iter().any(|row| self.is_warm(row.family) == is_warm);
        let applies = match self {
            Self::AllWarm | Self::AllCool => !rows.is_empty(),
            _ => has_phase(true) && has_phase(false),
        };
        applies.then(|| rows.iter().map(|row| row.change(self.is_warm(row.family))).sum())
    }

    fn is_warm(self, family: Family) -> bool {
        match self {
            Self::AllWarm => true,
            Self::AllCool => false,
            Self::WarmNinoCoolDecadal => family != Family::Decadal,
            Self::CoolNinoWarmDecadal => family == Family::Decadal,
            Self::OnlyForecastWarm => family == Family::NinoForecast,
            Self::OnlyForecastCool => family != Family::NinoForecast,
        }
    }
}
