//! The published method's predictors: a year of lags of each index, the older ones smoothed.

use super::{Calendar, Period, Record, Timeline};

/// The standard deviation that puts a Gaussian's quartiles at ±0.25, as in R's `ksmooth`.
const WEEKS_PER_BANDWIDTH: f64 = 0.370_650_6;
const FIRST_SMOOTHED_LAG: u32 = 4;

/// Makes the predictors of any period, by index and then by lag.
pub(super) struct Lags {
    /// For each lag, the lags that are averaged for it, with their weights.
    kernels: Vec<Vec<(Period, f64)>>,
}

impl Lags {
    pub fn new(calendar: Calendar, lead: u32) -> Self {
        let kernel = |lag| match calendar {
            Calendar::Weekly(_) if lag >= FIRST_SMOOTHED_LAG => gaussian(lag, lead),
            _ => vec![(lag as Period, 1.0)],
        };
        Self { kernels: (lead..lead + calendar.periods_a_year()).map(kernel).collect() }
    }

    pub fn predictors(&self, record: &Record, period: Period) -> Vec<f64> {
        let lags_of = |index| self.kernels.iter().map(move |kernel| smooth(index, period, kernel));
        record.indices.iter().flat_map(lags_of).collect()
    }
}

/// A kernel cut at four standard deviations, and at the issue date, `lead` weeks back.
fn gaussian(lag: u32, lead: u32) -> Vec<(Period, f64)> {
    let bandwidth = (1 + (lag - FIRST_SMOOTHED_LAG) / 6).min(8);
    let deviation = WEEKS_PER_BANDWIDTH * f64::from(bandwidth);
    let reach = (4.0 * deviation) as u32;
    let weight = |near: u32| libm::exp(-0.5 * (f64::from(near.abs_diff(lag)) / deviation).powi(2));
    ((lag - reach).max(lead)..=lag + reach).map(|near| (near as Period, weight(near))).collect()
}

/// The weighted mean of the known values; NaN if there is none.
fn smooth(index: &Timeline, period: Period, kernel: &[(Period, f64)]) -> f64 {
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
            let lags = Lags::new(Calendar::Weekly(Weekday::Wed), lead);
            let newest = lags.kernels.iter().flatten().map(|&(lag, _)| lag).min();
            assert_eq!((lags.kernels.len(), newest), (52, Some(lead as Period)));
        }
    }
}
