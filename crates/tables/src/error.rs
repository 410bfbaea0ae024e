//! Why a file was not read.

use serde::{Deserialize, Serialize};

/// Why a file was not read. Rows and columns are counted from 1, as in a spreadsheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[allow(missing_docs, reason = "each message documents its variant and fields")]
pub enum Error {
    #[error("`{value}` in row {row}, column {column} may have decimals or thousands")]
    AmbiguousDecimal { row: usize, column: String, value: String },
    #[error("`{value}` in row {row}, column {column} may be day-first or month-first")]
    AmbiguousDateOrder { row: usize, column: String, value: String },
    /// With nothing `wanted`, an archive holds several tables and one must be chosen.
    #[error("there is no sheet `{wanted}` among {sheets:?}")]
    NoSuchSheet { wanted: String, sheets: Vec<String> },
    #[error("there is no table {wanted} among the file's {tables}")]
    NoSuchTable { wanted: usize, tables: usize },
    #[error("the file holds several series: {names:?}")]
    SeveralSeries { names: Vec<String> },
    #[error("there is no series `{wanted}` among {names:?}")]
    NoSuchSeries { wanted: String, names: Vec<String> },
    #[error("`{label}` is not a known encoding")]
    UnknownEncoding { label: String },
    #[error("row {row} is not valid {encoding}")]
    WrongEncoding { encoding: String, row: usize },

    #[error("the file is empty")]
    Empty,
    #[error("the file has no rows of data")]
    NoRows,
    #[error("the file is not a table but {format:?}")]
    NotATable { format: Foreign },
    #[error("the workbook is damaged or protected: {detail}")]
    DamagedWorkbook { detail: String },
    #[error("the file is larger than {limit_megabytes} MB")]
    TooLarge { limit_megabytes: u64 },
    #[error("the workbook unpacks to more than {limit_megabytes} MB")]
    UnpacksTooLarge { limit_megabytes: u64 },
    #[error("row {row} has more than {limit} columns")]
    TooManyColumns { row: usize, limit: usize },
    #[error("the table's {rows} rows and {columns} columns are nearly all empty")]
    TooSparse { rows: usize, columns: usize },
    #[error("a quotation mark in row {row} is never closed")]
    UnclosedQuote { row: usize },
    #[error("row {row} has {found} cells where the table has {expected} columns")]
    ExtraCells { row: usize, found: usize, expected: usize },
    #[error("no column holds dates")]
    NoDates,
    #[error("no column holds dated numbers")]
    NoValues,
    #[error("row {row} gives `{series}` a second, different value for {date}")]
    RepeatedDate { row: usize, series: String, date: String },
}

impl Error {
    /// The `detail` of a [`Self::DamagedWorkbook`] whose numbers are all formulas that no
    /// spreadsheet has yet worked out.
    pub const UNSAVED_FORMULAS: &str = "its formulas have no saved values";

    /// Whether a choice by the user settles it; otherwise the file itself must change.
    pub fn is_question(&self) -> bool {
        matches!(
            self,
            Self::AmbiguousDecimal { .. }
                | Self::AmbiguousDateOrder { .. }
                | Self::NoSuchSheet { .. }
                | Self::NoSuchTable { .. }
                | Self::SeveralSeries { .. }
                | Self::NoSuchSeries { .. }
                | Self::UnknownEncoding { .. }
                | Self::WrongEncoding { .. }
        )
    }
}

/// A kind of file that holds no table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Foreign {
    /// A PDF document.
    Pdf,
    /// An archive that is damaged, is of another kind than zip or gzip, or has no table in it.
    Archive,
    /// A web page or other markup.
    Markup,
    /// JSON other than a collection of features.
    Json,
    /// Anything else that is not text.
    Binary,
}
