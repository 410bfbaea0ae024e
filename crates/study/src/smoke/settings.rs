//! The user's choices. Their JSON is part of a saved study.

use chrono::NaiveDate;
use methods::smoke::published::Penalty;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smart_default::SmartDefault;

/// The choices for a smoke study. Whatever is `None` is found in the data.
#[derive(Clone, Debug, PartialEq, SmartDefault, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Settings {
    /// The month in which the season opens. By default it is found from the data.
    #[schemars(range(min = 1, max = 12), extend("format" = "month", "x-shelf" = "common"))]
    pub first_month: Option<u32>,
    /// The month in which it closes, which may be in the next year.
    #[schemars(range(min = 1, max = 12), extend("format" = "month", "x-shelf" = "common"))]
    pub last_month: Option<u32>,
    /// How far ahead the track record and the published models look.
    #[default(1)]
    #[schemars(range(min = 1, max = 104), extend("x-flag" = "lead WEEKS", "x-shelf" = "common"))]
    pub lead_weeks: u32,
    /// The date from which to forecast. By default it is the newest that the data allow.
    pub issued: Option<NaiveDate>,
    /// Whether the response is already a departure from its seasonal cycle. By default it is
    /// detected.
    pub anomaly: Option<bool>,
    /// Averages a finer response to months, or counts a list by month.
    pub monthly: bool,
    /// What a period with no row, a blank or a dash is. By default it is found from the data.
    pub gaps: Option<Gaps>,
    /// Uses the last week or month even if it looks unfinished.
    pub keep_unfinished: bool,
    /// The response's unit, for figures and sentences.
    pub unit: Option<String>,
    /// The published search's penalty.
    pub penalty: Penalty,
    /// Which published model predicts: 0 for the largest, up to 1 for the smallest.
    #[schemars(range(min = 0, max = 1))]
    pub gamma: f64,
    /// Forecasts the coming season, beside fitting and scoring.
    #[default(true)]
    #[schemars(extend("x-flag" = "no-forecast"))]
    pub forecast: bool,
    /// Also fits the published model without each index, and to monthly means.
    #[default(true)]
    pub comparisons: bool,
    /// Also scores both methods at every lead up to a year.
    pub sweep: bool,
}

/// What a period of the response is that has no row, a blank or a dash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Gaps {
    /// It had no fire.
    Zero,
    /// Nothing is known of it.
    Missing,
}

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// It holds what is forecast, and perhaps indices too.
    Response,
    /// It holds climate indices.
    Index,
    /// It is left out.
    Ignored,
}

/// The choices for one file. Whatever is `None` is recognised from its names and values.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct InputSettings {
    /// What the file is for.
    pub role: Option<Role>,
    /// The series to forecast, if this is the response's file.
    pub response: Option<String>,
    /// The series to use as indices.
    pub indices: Option<Vec<String>>,
    /// What terms call the file's index, if it gives just one.
    pub name: Option<String>,
}
