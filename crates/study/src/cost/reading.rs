//! How each file of a cost study was understood.

use chrono::NaiveDate;
use tables::Summary;

use super::{Multiple, Notice, Obstacle, Role};

/// How one file was understood.
#[derive(Clone, Debug, Default)]
pub struct FileReading {
    /// What it is for, once that is known.
    pub role: Option<Role>,
    /// Whether a later file has taken its role.
    pub is_replaced: bool,
    /// How its bytes were read.
    pub summary: Option<Summary>,
    /// A cost table's column of years.
    pub year_column: Option<String>,
    /// A cost table's columns, and what each holds.
    pub columns: Vec<(String, Holds)>,
    /// A cost table's unit.
    pub unit: Unit,
    /// The series that the file offers.
    pub offered: Vec<String>,
    /// Those that are used.
    pub chosen: Vec<String>,
    /// Whether that is the western United States, for want of a choice among a drought file's areas.
    pub is_area_assumed: bool,
    /// Their first and last date.
    pub span: Option<(NaiveDate, NaiveDate)>,
    /// The names of the indices made from them.
    pub indices: Vec<String>,
    /// The columns of money in a table with a row for each year and region, and which are used.
    pub amounts: Vec<(String, bool)>,
    /// How many rows were summed into fiscal years, where they are single fires or months.
    pub summed_rows: Option<usize>,
    /// The month in which the cost table says that its fiscal year starts.
    pub stated_first_month: Option<u32>,
    /// Whether the costs are at constant prices as they stand.
    pub is_real: bool,
    /// The sum of all the costs that are used, before any deflating.
    pub total: Option<f64>,
    /// What its owner should know about how it was read.
    pub notices: Vec<Notice>,
    /// Why no costs were found in it, where more can be said.
    pub obstacle: Option<Obstacle>,
}

/// What a column of a cost table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holds {
    /// A region's costs.
    Costs,
    /// A candidate predictor.
    Predictor,
    /// A price index.
    Prices,
    /// A total of other columns.
    Total,
    /// Something known only after the season, such as the area burned.
    Outcome,
    /// Anything else.
    Other,
}

/// The unit of a cost table.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Unit {
    /// The sign written before an amount; empty where it is unknown.
    pub currency: String,
    /// How much money one unit is.
    pub multiple: Multiple,
}
