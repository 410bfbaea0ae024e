//! Why there is no outlook, and what the reader should know about one.

use chrono::NaiveDate;
use methods::cost::{Error, SyntaxError};

use crate::roles::{Caution, Question};

/// Why there is no outlook.
#[derive(Clone, Debug, PartialEq)]
pub enum Problem {
    /// No file holds costs.
    NoCostTable,
    /// One file cannot be used.
    File {
        /// Its place among the inputs.
        input: usize,
        /// What is wrong with it.
        fault: Fault,
    },
    /// A setting is outside its range.
    OutOfRange {
        /// The setting's key.
        setting: &'static str,
        /// The least that it may be.
        least: i32,
        /// The most that it may be.
        most: i32,
    },
    /// The budget is negative, or not a number.
    Budget,
    /// A budget in the money of the forecast year needs a deflator.
    NominalWithoutDeflator,
    /// There are more candidate predictors than the limit.
    TooManyPredictors {
        /// How many there are.
        predictors: usize,
        /// How many there may be.
        limit: usize,
    },
    /// A line of the groups or equations cannot be used.
    Line {
        /// The setting's key: `groups` or `equations`.
        setting: &'static str,
        /// The line as typed.
        text: String,
        /// What is wrong with it.
        fault: LineFault,
    },
    /// An equation needs months that an index lacks.
    MissingMonths(MissingMonths),
    /// The method cannot fit or forecast.
    Method(Error),
}

/// What is wrong with a file. Rows are counted from 1.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are named for what they hold")]
pub enum Fault {
    /// It is not a readable table, or the choice of series is open.
    Table(tables::Error),
    /// No column holds years.
    NoYears { columns: Vec<String> },
    /// No column holds costs.
    NoCosts,
    /// A column that the settings name is absent, or holds no numbers.
    NoSuchColumn { wanted: String, columns: Vec<String> },
    /// A column has two values for one year.
    RepeatedYear { year: i32, column: String, row: usize },
    /// The years span more than the limit.
    TooManyYears { first: i32, last: i32, limit: i32 },
    /// There are more regions than the limit.
    TooManyRegions { regions: usize, limit: usize },
    /// Two columns of costs state different units.
    MixedUnits { first: String, second: String },
    /// The weights are not one positive number for each series.
    Weights { series: usize },
    /// A deflator holds rates, or anything else that is not a price level.
    NotPrices,
    /// A deflator does not cover these fiscal years.
    PricesMissing { years: Vec<i32> },
}

impl Fault {
    pub(super) fn in_input(self, input: usize) -> Problem {
        Problem::File { input, fault: self }
    }
}

impl From<tables::Error> for Fault {
    fn from(error: tables::Error) -> Self {
        Self::Table(error)
    }
}

/// What is wrong with a typed group or equation.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are named for what they hold")]
pub enum LineFault {
    /// It is not in the form of a group.
    NotAGroup,
    /// It is not in the form of an equation.
    Syntax(SyntaxError),
    /// It names a region that does not exist.
    NoSuchRegion { wanted: String, regions: Vec<String> },
    /// It names a region that another line has taken.
    RepeatedRegion { region: String },
    /// It names a predictor that does not exist.
    NoSuchPredictor { wanted: String, predictors: Vec<String> },
    /// It names a predictor whose months come after the forecast is made.
    TooLate { predictor: String },
}

/// The months that an index lacks for a forecast.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MissingMonths {
    /// The index's name.
    pub index: String,
    /// The name of its file.
    pub file: String,
    /// The fiscal year of the forecast.
    pub year: i32,
    /// The first day of each month, in order.
    pub months: Vec<NaiveDate>,
}

/// Something that the reader should know about an outlook.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are named for what they hold")]
pub enum Finding {
    /// The costs were not deflated, and do not look prepared.
    NoDeflator,
    /// The deflator ends before this fiscal year does, and was projected.
    PricesProjected { year: i32 },
    /// There are no predictors.
    NoPredictors,
    /// The predictors do not reach the next year, so an earlier one is forecast.
    NextYearOutOfReach { next_year: i32 },
    /// The costs end well before the forecast is made.
    StaleCosts { last_year: i32 },
    /// Predictors that need these months were left out.
    MissingMonths(MissingMonths),
    /// These prepared predictors have no value for the forecast, and were left out.
    MissingPredictors { names: Vec<String> },
    /// These prepared predictors come after the forecast is made, and were left out.
    LatePredictors { names: Vec<String> },
    /// These predictors cover too few of the years with costs, and were left out.
    ShortPredictors { names: Vec<String> },
    /// An equation uses these columns, which are known only once the season is over.
    OutcomesUsed { names: Vec<String> },
    /// These regions have too few years or no recent ones, and are not in the total.
    RegionsSetAside { names: Vec<String> },
    /// These regions have no equation, and are not in the total.
    RegionsWithoutEquation { names: Vec<String> },
    /// A region has no cost in these years.
    Gaps { region: String, years: Vec<i32> },
    /// A region's cost is below zero in these years.
    NegativeCosts { region: String, years: Vec<i32> },
    /// Equations were given, so the method is the published one.
    EquationsImplyPublished,
}

/// Why a table gave [`Fault::NoCosts`], where more can be said.
#[derive(Clone, Debug, PartialEq)]
pub enum Obstacle {
    /// Several columns could be the money spent, and they cannot all be added.
    Question(Question),
    /// The table's title speaks of areas or of counts, and nothing of money.
    NotMoney {
        /// That title.
        title: String,
    },
}

/// Something that was done in reading a file, which its owner should know.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are named for what they hold")]
pub enum Notice {
    /// A check against the data found something.
    Caution(Caution),
    /// Each region's cost is the sum of these columns.
    AmountsAdded { names: Vec<String> },
    /// These columns are not marked as money, as their neighbours are, and were taken for costs.
    UnmarkedCosts { names: Vec<String> },
    /// The file's name speaks of areas or of counts, and nothing in it of money.
    NamedAsOther,
    /// The other costs fall short of this total, so it was used in their place.
    TotalUsed { name: String },
    /// The file's own fiscal year starts in this month, and was used in place of the default.
    YearStartStated { month: u32 },
    /// The file does not say when its fiscal year starts, and an index depends on it.
    YearStartAssumed,
    /// The rows cover only a part of this first fiscal year, which was left out.
    PartialFirstYear { year: i32 },
    /// The costs are at this year's prices already, so they were not deflated year by year.
    AlreadyReal { year: i32, is_year_stated: bool },
    /// This column was deflated, though its name may mean that it is at constant prices.
    PerhapsReal { name: String },
    /// This column holds rates of inflation, and was not used as a deflator.
    RatesNotUsed { name: String },
    /// This column of prices gave way to a deflator file.
    PricesNotUsed { name: String },
    /// The deflator lacks these months, which were filled in from their neighbours.
    PricesBridged { months: Vec<NaiveDate> },
}
