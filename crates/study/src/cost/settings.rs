//! The user's choices for a cost study.

use methods::cost::Lead;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::{Map, Value};

/// The choices for the whole study.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, remote = "Self")]
pub struct Settings {
    /// The fiscal year to forecast. By default it is the next that the predictors reach.
    pub year: Option<i32>,
    /// When the forecast is made.
    pub lead: Lead,
    /// The budget, in the cost table's unit.
    pub budget: Option<f64>,
    /// Whether the budget is in the money of the forecast year, and not that of the base year.
    pub nominal_budget: bool,
    /// The month in which the fiscal year starts, January being 1.
    pub fiscal_year_start: u32,
    /// Whether October holds even where the cost table states another month. Any other always does.
    pub ignore_stated_fiscal_year: bool,
    /// Whether to use a last year that is marked as unfinished, stops early or holds only zeros.
    pub keep_unfinished_year: bool,
    /// The fiscal year whose money costs are deflated to; the last with costs by default.
    pub base_year: Option<i32>,
    /// Regions to add together, each as `Western = Region 1 + Region 2`.
    pub groups: Vec<String>,
    /// Equations, each as `log(cost) ~ year + soi_aug_1`. They imply the published method.
    pub equations: Vec<String>,
    /// Whether the equations that the published method selects are in logs.
    pub logs: bool,
    /// Whether the published method iterates its GLS step.
    pub iterate: bool,
    /// Whether the published method's errors are AR(1).
    pub autoregressive: bool,
    /// Whether to build more candidates than the paper does.
    pub wide_search: bool,
    /// The number of Monte Carlo draws.
    pub draws: u32,
    /// How many known years a hindcast needs. A short record lowers the default.
    pub training_years: u32,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            year: None,
            lead: Lead::default(),
            budget: None,
            nominal_budget: false,
            fiscal_year_start: 10,
            ignore_stated_fiscal_year: false,
            keep_unfinished_year: false,
            base_year: None,
            groups: Vec::new(),
            equations: Vec::new(),
            logs: false,
            iterate: false,
            autoregressive: false,
            wide_search: false,
            draws: 50_000,
            training_years: 20,
        }
    }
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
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
