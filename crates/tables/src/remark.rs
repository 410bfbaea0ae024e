//! What the reader did to a file beyond reading its cells as they stand.

use serde::{Deserialize, Serialize};

/// Something that was unpacked, converted or left unread, which the file's owner should know.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant documents its fields")]
pub enum Remark {
    /// The table came out of a gzip file, or is the named member of a zip archive.
    Unpacked { member: Option<String> },
    /// The table is a dBase file, such as a shapefile's attributes.
    Dbase,
    /// The table is the properties of GeoJSON's features.
    GeoJson,
    /// The map server that wrote the file says that it left features out.
    CutShortByServer,
    /// The workbook counts its days from 1904.
    DaysFrom1904,
    /// So many formulas, the first in this row, have no saved value and were read as blank.
    UnsavedFormulas { count: usize, row: usize },
    /// A column's years have two digits, and the earliest was taken for this one.
    ShortYears { column: String, first_year: i32 },
    /// A column's numbers were read as Julian dates.
    JulianDates { column: String },
    /// A column's numbers were read as milliseconds since 1970.
    UnixTimes { column: String },
    /// Each year's months run from this one across New Year, and the year is that of the last.
    YearStarts { month: u32 },
    /// A column numbers the weeks of the year, which were dated by their Monday as in ISO 8601.
    NumberedWeeks { column: String },
    /// A column of dates says less than the other columns that date the rows, and was not used.
    UnusedDates { column: String },
    /// A second table beside the first, from this column on, was not read.
    SideTable { column: String },
    /// So many values were added to another of the same series and date.
    Summed { count: usize },
    /// These other sheets continue the table, and were read with it.
    JoinedSheets { sheets: Vec<String> },
}
