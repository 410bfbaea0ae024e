//! The user's choices. Their JSON is part of a saved study.

use chrono::NaiveDate;
use methods::smoke::published::Penalty;
use serde::{Deserialize, Serialize};

/// The choices for a smoke study. Whatever is `None` is found in the data.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    /// The month, from 1 to 12, in which the season opens.
    pub first_month: Option<u32>,
    /// The month in which it closes, which may be in the next year.
    pub last_month: Option<u32>,
    /// How far ahead the track record and the published models look.
    pub lead_weeks: u32,
    /// The date from which to forecast; the newest that the data allow if `None`.
    pub issued: Option<NaiveDate>,
    /// Whether the response is already a departure from its seasonal cycle.
    pub anomaly: Option<bool>,
    /// Whether to average a finer response to months.
    pub monthly: bool,
    /// What a day, week or month without a value is.
    pub gaps: Option<Gaps>,
    /// Whether to use the last week or month even if it looks unfinished.
    pub keep_unfinished: bool,
    /// The response's unit, for display.
    pub unit: Option<String>,
    /// The published search's penalty.
    pub penalty: Penalty,
    /// The γ of the published model that makes predictions, from 0 to 1.
    pub gamma: f64,
    /// Whether to forecast the coming season.
    pub forecast: bool,
    /// Whether to fit the published model without each index, and to monthly means.
    pub comparisons: bool,
    /// Whether to score both methods at every lead up to a year.
    pub sweep: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            first_month: None,
            last_month: None,
            lead_weeks: 1,
            issued: None,
            anomaly: None,
            monthly: false,
            gaps: None,
            keep_unfinished: false,
            unit: None,
            penalty: Penalty::default(),
            gamma: 0.0,
            forecast: true,
            comparisons: true,
            sweep: false,
        }
    }
}

/// What a period of the response is that has no row, a blank or a dash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Gaps {
    /// It had no fire.
    Zero,
    /// Nothing is known of it.
    Missing,
}

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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
