//! Why a smoke study has no result.

use std::ops::RangeInclusive;

use methods::smoke::{Months, Unusable};

/// Each index adds a year of lags to the published search.
pub(super) const MOST_INDICES: usize = 40;

/// Why there is no result. An `input` is a position among the study's files.
#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    /// A file was not read, or its indices were not found.
    Unreadable {
        /// The file.
        input: usize,
        /// The cause.
        error: tables::Error,
    },
    /// No file looks like a measure of fire or smoke.
    NoResponse,
    /// Several files do, equally.
    SeveralResponses {
        /// Those files.
        inputs: Vec<usize>,
    },
    /// The response's file leaves open which series to forecast, or lacks the one named.
    WhichResponse {
        /// The file.
        input: usize,
        /// [`tables::Error::SeveralSeries`] or [`tables::Error::NoSuchSeries`].
        error: tables::Error,
    },
    /// The response's values are more than a month apart.
    CoarseResponse {
        /// The file.
        input: usize,
    },
    /// The response never changes within the season.
    ConstantResponse {
        /// The file.
        input: usize,
    },
    /// A value is so large that it can only be a mistake or a code.
    HugeValue {
        /// The file.
        input: usize,
        /// The series.
        series: String,
        /// The value's date.
        date: chrono::NaiveDate,
    },
    /// There is a response and no index, which the published method needs.
    NoIndex,
    /// There are more indices than can be searched.
    TooManyIndices {
        /// How many there are.
        count: usize,
        /// How many are allowed.
        most: usize,
    },
    /// Two indices were given the same name.
    RepeatedName(String),
    /// Every index had to be set aside: the name of each, and why.
    NoUsableIndex(Vec<(String, Unusable)>),
    /// The response has too few seasons.
    TooFewSeasons {
        /// The response's file.
        input: usize,
        /// How many it has.
        seasons: usize,
        /// The season's months.
        months: Months,
    },
    /// Each index is long enough, and together they share too few seasons with the response.
    TooLittleOverlap {
        /// How many they share.
        seasons: usize,
    },
    /// A number among the settings is out of range.
    Setting {
        /// Its JSON key.
        key: &'static str,
        /// What it may be.
        allowed: RangeInclusive<u32>,
    },
}

impl Problem {
    /// Refuses a setting that is outside its range.
    pub(super) fn check(
        key: &'static str,
        value: impl Into<f64>,
        allowed: RangeInclusive<u32>,
    ) -> Result<(), Self> {
        let range = f64::from(*allowed.start())..=f64::from(*allowed.end());
        range.contains(&value.into()).then_some(()).ok_or(Self::Setting { key, allowed })
    }
}
