//! How a record is carried on to the coming year.

use super::form::{Centred, Form};

/// The share of a noisy trend that is carried on. Much of what looks like a trend is a run of dry or
/// wet years, which ends; so the forecast lies midway between the trend and no trend.
const LEAST_CARRIED_SHARE: f64 = 0.5;

/// Each year says this share of what the next one says about the present level.
const YEARLY_FADING: f64 = 0.7;

/// The trend counts as this many years beside the latest ones. The last year then has a weight of
/// 0.14, which is about the correlation between one year's burning and the next.
const TREND_WEIGHT_YEARS: f64 = 4.0;

/// A way to carry a record on.
#[derive(Clone, Copy)]
pub(super) enum Projection {
    /// Along its whole trend.
    Straight,
    /// Along part of its trend, and towards the level of its latest years.
    Restrained,
}

/// How far the coming year lies from the trend's own line.
#[derive(Clone, Copy, Default)]
pub(super) struct Restraint {
    /// The years of trend that are not carried on.
    pub withheld_years: f64,
    /// What the latest years add to the transform of area / median.
    pub recent_level: f64,
}

impl Projection {
    /// `variance` is the record's own about its trend, under `form`.
    pub fn restraint(self, centred: &Centred, form: Form, variance: f64, year: f64) -> Restraint {
        if matches!(self, Self::Straight) {
            return Restraint::default();
        }
        // Only a trend that explains nearly the whole record is carried on in full.
        let doubt = 1.0 - centred.share_explained(variance).powi(2);
        let withheld_years = (1.0 - LEAST_CARRIED_SHARE) * doubt * (year - centred.mean_year);

        let (mut sum, mut total_weight) = (0.0, 0.0);
        for (earlier_year, departure) in centred.departures(form) {
            let weight = YEARLY_FADING.powf(year - 1.0 - earlier_year);
            sum += weight * departure;
            total_weight += weight;
        }
        // A bootstrap may repeat the last year. Held to half the weight, it leaves a positive median.
        let trend_weight = TREND_WEIGHT_YEARS.max(total_weight);
        Restraint { withheld_years, recent_level: sum / (total_weight + trend_weight) }
    }
}
