//! Everything that is computed for one territory.

use methods::area::bootstrap::{self, Interval};
use methods::area::regression::Predictors;
use methods::area::{Fit, Fits, Forecaster, Model, Record, Unfit};
use methods::numerics::random::stream;
use serde::{Deserialize, Serialize};

use crate::Method;

/// The return periods at which the bound's curve is given a band.
const RETURN_PERIODS_YEARS: [f64; 9] = [2.0, 3.0, 5.0, 10.0, 20.0, 30.0, 50.0, 100.0, 200.0];

/// A bound is steady while it moves by less than this share of its earlier value.
pub const STEADY_SHARE: f64 = 0.1;

/// What the estimates of all territories have in common.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Plan {
    probabilities: Vec<f64>,
    last_year: i32,
    hectares_per_unit: f64,
    /// The last year of the record at the start of each period of change.
    earlier_years: Vec<i32>,
    /// The recommended method as of the last year, and then as of each earlier one. The published
    /// method learns nothing from other territories, and has none.
    forecasters: Vec<Forecaster>,
}

/// One territory's outlook.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// The four published fits, whichever method makes the outlook.
    pub fits: Fits,
    /// The chosen method's distribution for the coming year.
    pub model: Model,
    /// The area at risk for each of the study's chances, in order.
    pub bounds: Vec<Bound>,
    /// The regressions' predictors at the end of the year before the last, and of the last.
    pub(super) predictors: [Option<Predictors>; 2],
}

/// The area at risk for one chance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bound {
    /// The chance of exceeding it.
    pub probability: f64,
    /// SeR.
    pub area: f64,
    /// The mean area of the years that exceed it.
    pub mean_beyond: f64,
    /// ISeR for each of the study's periods, where the earlier record can be fitted.
    pub changes: Vec<Option<f64>>,
}

/// Which way a bound has moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Up by more than [`STEADY_SHARE`].
    Rising,
    /// By less than that, either way.
    Steady,
    /// Down by more than that.
    Falling,
}

impl Direction {
    /// Every direction.
    pub const ALL: [Self; 3] = [Self::Rising, Self::Steady, Self::Falling];

    /// The name in JSON and in message keys.
    pub fn key(self) -> &'static str {
        match self {
            Self::Rising => "rising",
            Self::Steady => "steady",
            Self::Falling => "falling",
        }
    }
}

impl Bound {
    /// Which way the bound moved over the period at this position.
    pub fn direction(&self, period: usize) -> Option<Direction> {
        let change = (*self.changes.get(period)?)?;
        Some(match change {
            _ if change.abs() <= STEADY_SHARE * (self.area - change) => Direction::Steady,
            0.0.. => Direction::Rising,
            _ => Direction::Falling,
        })
    }
}

/// What the bootstrap says of one territory.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Uncertainty {
    /// The p-value of the best published fit, from refitting.
    pub p_value: f64,
    /// An interval for each of the study's chances, in order; empty if no sample could be fitted.
    pub intervals: Vec<Interval>,
    /// Intervals along the return-period curve.
    pub band: Vec<Interval>,
}

impl Plan {
    pub(super) fn new(
        method: Method,
        probabilities: Vec<f64>,
        periods: &[i32],
        records: &[Record],
        last_year: i32,
        hectares_per_unit: f64,
    ) -> Self {
        let earlier_years = Vec::from_iter(periods.iter().map(|years| last_year - years));
        let forecasters = match method {
            Method::Published => Vec::new(),
            Method::Recommended => {
                Forecaster::as_of_each(records, &[&[last_year], &earlier_years[..]].concat())
            }
        };
        Self { probabilities, last_year, hectares_per_unit, earlier_years, forecasters }
    }

    pub(super) fn estimate(&self, record: &Record) -> Result<Estimate, Unfit> {
        let fits = Fits::new(record)?;
        let best = fits.best().distribution;
        let model = match self.forecasters.first() {
            None => Model::Published(best),
            Some(forecaster) => Model::Recommended(forecaster.predict(record)?),
        };
        let earlier_model = |(period, &year): (usize, &i32)| {
            let earlier = record.through(year);
            if earlier.last_year() == record.last_year() {
                return None;
            }
            Some(match self.forecasters.get(1 + period) {
                None => Model::Published(Fit::new(best.family, &earlier).ok()?.distribution),
                Some(forecaster) => Model::Recommended(forecaster.predict(&earlier).ok()?),
            })
        };
        let earlier_models =
            Vec::from_iter(self.earlier_years.iter().enumerate().map(earlier_model));
        let bound = |&probability: &f64| {
            let area = model.at_risk(probability);
            let change = |earlier: &Option<Model>| Some(area - (*earlier)?.at_risk(probability));
            let changes = earlier_models.iter().map(change).collect();
            Bound { probability, area, mean_beyond: model.mean_beyond(probability), changes }
        };
        let predictors = |year| Predictors::at(record, year, self.hectares_per_unit);
        Ok(Estimate {
            fits,
            model,
            bounds: self.probabilities.iter().map(bound).collect(),
            predictors: [self.last_year - 1, self.last_year].map(predictors),
        })
    }

    /// `name` picks the random streams, so that other territories do not disturb them.
    pub(super) fn bootstrap(
        &self,
        name: &str,
        record: &Record,
        fits: &Fits,
        replicates: usize,
        seed: u64,
    ) -> Uncertainty {
        let random =
            |purpose| stream(seed, &format!("{purpose} {}", tables::names::fold(name)), &[]);
        let refits = bootstrap::refit(fits, replicates, &mut random("refit"));
        let models = match self.forecasters.first() {
            None => refits.models,
            Some(forecaster) => bootstrap::resample_forecast(
                forecaster,
                record,
                replicates,
                &mut random("resample"),
            ),
        };
        let interval = |probability| Interval::of(&models, probability);
        Uncertainty {
            p_value: refits.p_value,
            intervals: self.probabilities.iter().copied().filter_map(interval).collect(),
            band: RETURN_PERIODS_YEARS.into_iter().map(f64::recip).filter_map(interval).collect(),
        }
    }
}
