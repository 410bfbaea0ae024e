//! The user's corrections to how a file is read.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Corrections to how a file is read. Whatever is left unset is detected.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Options {
    /// The name of the workbook's sheet.
    pub sheet: Option<String>,
    /// Which table to read, counted from 1, where several follow one another.
    pub table: Option<usize>,
    /// The label of a text encoding, such as `windows-1252`.
    pub encoding: Option<String>,
    /// What separates the cells of a text file.
    pub separator: Option<Separator>,
    /// The mark before a number's decimals.
    pub decimal: Option<DecimalMark>,
    /// Whether `01/02/2024` is in February or in January.
    pub date_order: Option<DateOrder>,
    /// How many rows at the top of the file are titles.
    pub skip_rows: Option<usize>,
    /// How many rows name the columns; 0 for none.
    pub header_rows: Option<usize>,
    /// Further codes that stand for a missing value, separated by spaces or semicolons.
    pub missing: String,
    /// Codes that look like missing values but are real, separated in the same way.
    pub keep: String,
}

/// What separates the cells of a text file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Separator {
    /// `,`
    Comma,
    /// `;`
    Semicolon,
    /// A tab, as in cells pasted from a spreadsheet.
    Tab,
    /// `|`
    Bar,
    /// Runs of spaces, or columns of fixed width.
    Spaces,
}

/// The mark before a number's decimals. The other mark may group thousands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    /// `1,234.5`
    #[default]
    Point,
    /// `1.234,5`
    Comma,
}

/// The order of day and month in a date that ends with its year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    /// `31/12/2024`
    DayFirst,
    /// `12/31/2024`
    MonthFirst,
}

/// The size of the largest file that is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit {
    /// The size in millions of bytes.
    pub megabytes: u64,
}

impl Limit {
    /// The limit for most files, and for a workbook once unpacked.
    pub const STANDARD: Self = Self { megabytes: 200 };
    /// The limit for archives that are read row by row.
    pub const LARGE: Self = Self { megabytes: 1000 };

    /// Refuses a size past the limit, so that a caller need not load the file to find out.
    pub fn check(self, size_bytes: u64) -> Result<(), crate::Error> {
        if size_bytes > self.bytes() {
            return Err(crate::Error::TooLarge { limit_megabytes: self.megabytes });
        }
        Ok(())
    }

    pub(crate) fn bytes(self) -> u64 {
        self.megabytes.saturating_mul(1_000_000)
    }
}

/// The most columns that a table may have.
pub const MOST_COLUMNS: usize = 20_000;

/// Refuses a table that would take far more time and memory than its file's size suggests.
pub(crate) fn check_density(rows: usize, columns: usize, size: usize) -> Result<(), crate::Error> {
    if rows as u64 * columns as u64 > 20 * size as u64 + 5_000_000 {
        return Err(crate::Error::TooSparse { rows, columns });
    }
    Ok(())
}
