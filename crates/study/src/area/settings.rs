//! The user's choices.

use std::collections::BTreeMap;
use std::str::FromStr;

use methods::area::hindcast;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smart_default::SmartDefault;

use super::{Problem, Unit};
use crate::{Kind, Options};

/// The chances that the paper reports, from the rarest.
const PUBLISHED_PROBABILITIES: [f64; 4] = [0.01, 0.05, 0.2, 0.9];

/// The most entries in a list of chances or of periods.
pub const MOST_CHOICES: usize = 12;

/// The most bootstrap samples.
pub const MOST_REPLICATES: u32 = 10_000;

/// The choices for a whole study.
#[derive(Clone, Debug, PartialEq, SmartDefault, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Settings {
    /// Further chances of being exceeded, in percent, beside the paper's 1, 5, 20 and 90.
    #[schemars(length(max = MOST_CHOICES), inner(range(min = 0.01, max = 99)))]
    #[schemars(extend("x-flag" = "chance PERCENT", "x-shelf" = "common"))]
    pub other_chances_percent: Vec<f64>,
    /// The periods over which change is measured.
    #[default(vec![5, 10])]
    #[schemars(length(max = MOST_CHOICES), inner(range(min = 1, max = 200)))]
    #[schemars(extend("x-flag" = "change-years YEARS"))]
    pub change_years: Vec<i32>,
    /// Leaves out earlier years.
    #[schemars(extend("x-flag" = "first-year YEAR"))]
    pub first_year: Option<i32>,
    /// Leaves out later years.
    #[schemars(extend("x-flag" = "last-year YEAR"))]
    pub last_year: Option<i32>,
    /// Uses the last year even if the file shows that it is not over.
    pub keep_unfinished_year: bool,
    /// The month in which each year starts, such as 7 to keep a southern season whole. Such a year
    /// has the number of its end.
    #[schemars(range(min = 1, max = 12), extend("format" = "month", "x-shelf" = "common"))]
    pub year_starts: Option<Month>,
    /// The id of a built-in map, such as `world`, `mx` or `es-regions`, or `none`. Without it, the
    /// names decide.
    #[schemars(extend("x-flag" = "map ID", "x-shelf" = "common"))]
    pub map: Option<String>,
    /// The map's name for each territory that is placed by hand; empty to keep it off the map.
    #[schemars(extend("x-flag" = false, "x-shelf" = "none"))]
    pub places: BTreeMap<String, String>,
}

impl Settings {
    /// The value of [`Self::map`] that draws none.
    pub const NO_MAP: &str = "none";

    pub(super) fn check(&self, options: &Options) -> Result<(), Problem> {
        match Kind::Area.out_of_bounds(options, self).map(|fault| &*fault.member.key) {
            Some("other_chances_percent") => Err(Problem::Chances),
            Some("change_years") => Err(Problem::Periods),
            _ => Ok(()),
        }
    }

    /// The paper's chances and then the user's, each once.
    pub(super) fn probabilities(&self) -> Vec<f64> {
        let others = self.other_chances_percent.iter().map(fraction);
        distinct(PUBLISHED_PROBABILITIES.into_iter().chain(others))
    }

    pub(super) fn main_probability(&self) -> f64 {
        self.other_chances_percent.last().map_or(hindcast::PROBABILITY, fraction)
    }

    /// The periods of change, each once.
    pub(super) fn periods(&self) -> Vec<i32> {
        distinct(self.change_years.iter().copied())
    }

    pub(super) fn includes(&self, year: i32) -> bool {
        (self.first_year.unwrap_or(i32::MIN)..=self.last_year.unwrap_or(i32::MAX)).contains(&year)
    }
}

/// A month, from 1 to 12.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "u32", into = "u32")]
pub struct Month(u32);

impl TryFrom<u32> for Month {
    type Error = &'static str;

    fn try_from(number: u32) -> Result<Self, Self::Error> {
        (1..=12).contains(&number).then_some(Self(number)).ok_or("expected a month from 1 to 12")
    }
}

impl From<Month> for u32 {
    fn from(month: Month) -> Self {
        month.0
    }
}

/// Reads a month's number or its name.
impl FromStr for Month {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().ok().or_else(|| tables::names::month(text)).unwrap_or(0).try_into()
    }
}

/// Rounding makes 0.7% exactly the 0.007 that a script would look for.
fn fraction(percent: &f64) -> f64 {
    (percent * 1e8).round() / 1e10
}

fn distinct<T: PartialEq>(values: impl Iterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for value in values {
        if !kept.contains(&value) {
            kept.push(value);
        }
    }
    kept
}

/// Corrections to what one file means. Whatever is left unset is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct InputSettings {
    /// What the file holds.
    pub role: Option<Role>,
    /// How its values are arranged.
    pub layout: Option<Layout>,
    /// The column of territories; empty where the whole file is about one.
    pub territory: Option<String>,
    /// The column of years or dates.
    pub year: Option<String>,
    /// The column of areas or, in a wide table, the heading that those columns share. Several are
    /// added if written as `forest + scrub`.
    pub area: Option<String>,
    /// The unit of the areas.
    pub unit: Option<Unit>,
    /// For each column named, the values whose rows are used, such as some causes only.
    pub only: BTreeMap<String, Vec<String>>,
    /// The names that are sums of other territories, or otherwise unwanted.
    pub set_aside: Option<Vec<String>>,
}

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// Burned area by territory and year.
    Burned,
    /// Forest area by territory.
    Forest,
    /// The territories' outlines, as GeoJSON.
    Map,
}

/// How a table's values are arranged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    /// One or more rows for each territory and year. A year without a row is unknown.
    Long,
    /// A row for each fire. A year without a row had none.
    Fires,
    /// A column for each year.
    YearsAcross,
    /// A column, or a block of columns, for each territory.
    TerritoriesAcross,
}
