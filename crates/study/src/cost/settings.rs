//! The user's choices for a cost study.

use methods::cost::Lead;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Map, Value};
use smart_default::SmartDefault;

/// The choices for the whole study.
#[derive(Clone, Debug, PartialEq, SmartDefault, Serialize, Deserialize, JsonSchema)]
#[serde(default, remote = "Self")]
pub struct Settings {
    /// The fiscal year to forecast, from earlier years only. By default it is the next that the
    /// predictors reach.
    #[schemars(extend("x-flag" = "for YEAR", "x-shelf" = "common"))]
    pub year: Option<i32>,
    /// When the forecast is made: with months to September, with months to March, or a year before
    /// the fall forecast.
    #[schemars(extend("x-shelf" = "common"))]
    pub lead: Lead,
    /// The budget, in the cost table's unit.
    #[schemars(extend("x-flag" = "budget AMOUNT", "x-shelf" = "none"))]
    pub budget: Option<f64>,
    /// The budget is in the money of the forecast year, and not that of the base year.
    #[schemars(extend("x-flag" = "nominal", "x-shelf" = "common"))]
    pub nominal_budget: bool,
    /// The month in which the fiscal year starts. Unless it is given, the cost table's own holds.
    #[default(10)]
    #[schemars(range(min = 1, max = 12), extend("format" = "month"))]
    pub fiscal_year_start: u32,
    /// October holds even where the cost table states another month. Any other always does.
    pub ignore_stated_fiscal_year: bool,
    /// Uses a last year that is marked as unfinished, stops early or holds only zeros.
    #[schemars(extend("x-shelf" = "common"))]
    pub keep_unfinished_year: bool,
    /// The fiscal year whose money costs are deflated to. By default it is the last with costs.
    #[schemars(extend("x-flag" = "base-year YEAR"))]
    pub base_year: Option<i32>,
    /// Regions to add together, each as `West = Region 1 + Region 2`.
    #[schemars(extend("x-flag" = "group GROUP"))]
    pub groups: Vec<String>,
    /// The regions' equations, each as `log(interior) ~ year + soi_aug_1 + lag(3) + dummy(1999)`.
    /// They imply the published method.
    #[schemars(extend("x-flag" = "equation EQUATION"))]
    pub equations: Vec<String>,
    /// The published method selects equations for the logarithm of the cost.
    pub logs: bool,
    /// The published method repeats its GLS step until it settles.
    pub iterate: bool,
    /// The published method gives each equation AR(1) errors.
    #[schemars(extend("x-flag" = "ar1"))]
    pub autoregressive: bool,
    /// Builds more candidate predictors than the paper does.
    pub wide_search: bool,
    /// The number of Monte Carlo draws.
    #[default(50_000)]
    #[schemars(range(min = 1000, max = 1_000_000))]
    pub draws: u32,
    /// How many known years a hindcast needs. A short record lowers the default.
    #[default(20)]
    #[schemars(range(min = 8, max = 100))]
    pub training_years: u32,
}

impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Self::serialize(self, serializer)
    }
}

/// A first month that is written down holds, even October, unless the settings say that it does
/// not. So a study from before tables could state their own month keeps the one that it had.
impl<'de> Deserialize<'de> for Settings {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut keys = Map::deserialize(deserializer)?;
        if keys.contains_key("fiscal_year_start") {
            keys.entry("ignore_stated_fiscal_year").or_insert(true.into());
        }
        Self::deserialize(Value::Object(keys)).map_err(de::Error::custom)
    }
}

impl Settings {
    /// Whether the user has chosen the fiscal year's first month.
    pub(super) fn is_year_start_given(&self) -> bool {
        self.ignore_stated_fiscal_year
            || self.fiscal_year_start != Self::default().fiscal_year_start
    }
}

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// Yearly costs, with or without prepared predictors.
    Costs,
    /// A price index.
    Deflator,
    /// Climate or drought indices.
    Index,
    /// Forecasts of an index, each dated by the time it is for.
    Forecast,
    /// Nothing.
    Unused,
}

/// How much money one unit of the cost table is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Multiple {
    /// One.
    #[default]
    Ones,
    /// A thousand.
    Thousands,
    /// A million.
    Millions,
    /// A thousand million.
    Billions,
}

impl Multiple {
    /// The multiple as a number.
    pub fn size(self) -> f64 {
        match self {
            Self::Ones => 1.0,
            Self::Thousands => 1e3,
            Self::Millions => 1e6,
            Self::Billions => 1e9,
        }
    }
}

/// Corrections to what one file means. Whatever is left unset is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct InputSettings {
    /// What the file is for.
    pub role: Option<Role>,

    /// A cost table's column of years.
    pub year_column: Option<String>,
    /// A cost table's regions.
    pub responses: Vec<String>,
    /// A cost table's candidate predictors.
    pub predictors: Option<Vec<String>>,
    /// The sign written before an amount.
    pub currency: Option<String>,
    /// How much money one unit of a cost table is.
    pub multiple: Option<Multiple>,
    /// Whether a cost table is at constant prices already.
    pub constant_prices: Option<bool>,

    /// What equations call an index. Series under one name, in any files, are averaged.
    pub name: Option<String>,
    /// Which of the file's series to use.
    pub series: Vec<String>,
    /// The weight of each of those in an average; equal by default.
    pub weights: Vec<f64>,
}
