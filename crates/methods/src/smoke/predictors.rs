//! What the models see of each index: a year of lags, the older ones smoothed, and recent means.

use super::{Calendar, Period, Timeline};
use crate::numerics::sample::mean;

/// The lengths of the recent means: a month, three months and six.
pub(super) const WINDOWS_WEEKS: [u32; 3] = [4, 13, 26];
/// The standard deviation that puts a Gaussian's quartiles at ±0.25, as in R's `ksmooth`.
const WEEKS_PER_BANDWIDTH: f64 = 0.370_650_6;
const FIRST_SMOOTHED_LAG: u32 = 4;

/// The lags that are averaged for one predictor, with their weights.
type Kernel = Vec<(Period, f64)>;

/// Makes the predictors of any period at one lead.
pub(super) struct Kernels {
    lags: Vec<Kernel>,
    means: [Kernel; WINDOWS_WEEKS.len()],
}

impl Kernels {
    pub fn new(calendar: Calendar, lead: u32) -> Self {
        let lag = |lag| match calendar {
            Calendar::Weekly(_) if lag >= FIRST_SMOOTHED_LAG => gaussian(lag, lead),
            _ => vec![(lag as Period, 1.0)],
        };
        let window = |weeks| {
            (lead..lead + calendar.periods_in(weeks)).map(|lag| (lag as Period, 1.0)).collect()
        };
        Self {
            lags: (lead..lead + calendar.periods_a_year()).map(lag).collect(),
            means: WINDOWS_WEEKS.map(window),
        }
    }

    /// By index and then by lag. A lag that falls in a gap takes the mean of the index's others.
    pub fn lags(&self, indices: &[Timeline], period: Period) -> Vec<f64> {
        let lags_of = |index| {
            let lags: Vec<f64> =
                self.lags.iter().map(|kernel| smooth(index, period, kernel)).collect();
            let known: Vec<f64> = lags.iter().copied().filter(|lag| !lag.is_nan()).collect();
            let filler = mean(&known);
            lags.into_iter().map(move |lag| if lag.is_nan() { filler } else { lag })
        };
        indices.iter().flat_map(lags_of).collect()
    }

    /// By index and then by window.
    pub fn means(&self, indices: &[Timeline], period: Period) -> Vec<f64> {
        let means_of = |index| self.means.iter().map(move |kernel| smooth(index, period, kernel));
        indices.iter().flat_map(means_of).collect()
    }
}

/// A kernel cut at four standard deviations, and at the issue date, `lead` weeks back.
fn gaussian(lag: u32, lead: u32) -> Kernel {
    let bandwidth = (1 + (lag - FIRST_SMOOTHED_LAG) / 6).min(8);
    let deviation = WEEKS_PER_BANDWIDTH * f64::from(bandwidth);
    let reach = (4.0 * deviation) as u32;
    let weight = |near: u32| libm::exp(-0.5 * (f64::from(near.abs_diff(lag)) / deviation).powi(2));
    ((lag - reach).max(lead)..=lag + reach).map(|near| (near as Period, weight(near))).collect()
}

/// The weighted mean of the known values; NaN if there is none.
fn smooth(index: &Timeline, period: Period, kernel: &Kernel) -> f64 {
    let (mut sum, mut total_weight) = (0.0, 0.0);
    for &(lag, weight) in kernel {
        let value = index.at(period - lag);
        if !value.is_nan() {
            sum += weight * value;
            total_weight += weight;
        }
    }
    sum / total_weight
}

#[cfg(test)]
mod tests {
    use chrono::Weekday;

    use super::*;

    #[test]
    fn no_kernel_reaches_past_the_issue_date() {
        for lead in 1..=60 {
            let Kernels { lags, means } = Kernels::new(Calendar::Weekly(Weekday::Wed), lead);
            let newest = lags.iter().chain(&means).flatten().map(|&(lag, _)| lag).min();
            assert_eq!((lags.len(), newest), (52, Some(lead as Period)));
        }
    }
}
