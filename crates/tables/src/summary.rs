//! How a file was read, small enough to keep and to show.

use serde::{Deserialize, Serialize};

use crate::{DateOrder, DecimalMark, Heading, Kind, Precision, Remark, Separator};

/// How a file was read. Rows are counted from 1, as in a spreadsheet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// The kind of file.
    pub container: Container,
    /// Every sheet of a workbook.
    pub sheets: Vec<String>,
    /// The sheet that was read.
    pub sheet: Option<String>,
    /// The title, or else the header, of each table in the file or sheet.
    pub tables: Vec<String>,
    /// Which of those was read, counted from 1.
    pub table: usize,
    /// The number of rows in the other tables.
    pub other_rows: usize,
    /// The encoding of a text file.
    pub encoding: Option<String>,
    /// The separator of a text file.
    pub separator: Option<Separator>,
    /// The decimal mark, where a number has one.
    pub decimal: Option<DecimalMark>,
    /// The order of day and month, where a date depends on it.
    pub date_order: Option<DateOrder>,
    /// How many rows name the columns.
    pub header_rows: usize,
    /// The columns.
    pub columns: Vec<Heading>,
    /// The number of rows of data.
    pub rows: usize,
    /// The first and last year in the dates or, in a wide table, the headers.
    pub years: Option<(i32, i32)>,
    /// The rows that are not plain data.
    pub set_aside: Listed<SetAside>,
    /// What was read as missing, apart from blank cells.
    pub missing: Vec<MissingCode>,
    /// The number of blank cells.
    pub blank_cells: usize,
    /// The cells that deserve a look.
    pub suspects: Listed<Suspect>,
    /// The first rows, as they were understood.
    pub preview: Vec<Vec<String>>,
    /// What was unpacked, converted or left unread. Stored formats have no place for it.
    #[serde(skip)]
    pub remarks: Vec<Remark>,
    /// The latest year of the column of years, where more is written than its four digits:
    /// `2022 (to date)`, `2008/09`.
    #[serde(skip)]
    pub last_year_as_written: Option<String>,
}

impl Summary {
    /// Whether the file names its own fields, and so has no titles and no separator.
    pub fn is_of_records(&self) -> bool {
        self.remarks.iter().any(|remark| matches!(remark, Remark::Dbase | Remark::GeoJson))
    }

    /// Takes in the account of a table whose rows follow this one's, in another file or sheet.
    pub(crate) fn continue_with(&mut self, other: &Self) {
        if let Some((first, last)) = other.years {
            let (own_first, own_last) = self.years.unwrap_or((first, last));
            if last > own_last {
                self.last_year_as_written.clone_from(&other.last_year_as_written);
            }
            self.years = Some((own_first.min(first), own_last.max(last)));
        }
        let other_rows = self.other_rows;
        self.absorb(other.clone());
        self.other_rows = other_rows;
    }

    /// Takes in what was found in another table of the same file.
    pub(crate) fn absorb(&mut self, other: Self) {
        self.other_rows = self.other_rows.saturating_sub(other.rows);
        self.rows += other.rows;
        self.blank_cells += other.blank_cells;
        self.set_aside.absorb(other.set_aside);
        self.suspects.absorb(other.suspects);
        for remark in other.remarks {
            if !self.remarks.contains(&remark) {
                self.remarks.push(remark);
            }
        }
        for code in other.missing {
            match self.missing.iter_mut().find(|known| known.code == code.code) {
                Some(known) => known.count += code.count,
                None => self.missing.push(code),
            }
        }
    }
}

/// The kind of file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Container {
    /// Delimited or fixed-width text.
    #[default]
    Text,
    /// An Excel workbook.
    Xlsx,
    /// An Excel 97-2003 workbook.
    Xls,
    /// An OpenDocument spreadsheet.
    Ods,
}

/// The first few of a number of things.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listed<T> {
    /// The first of them.
    pub first: Vec<T>,
    /// How many there are in all.
    pub count: usize,
}

impl<T> Default for Listed<T> {
    fn default() -> Self {
        Self { first: Vec::new(), count: 0 }
    }
}

impl<T> Listed<T> {
    const MOST: usize = 60;

    pub(crate) fn add(&mut self, make: impl FnOnce() -> T) {
        self.count += 1;
        if self.first.len() < Self::MOST {
            self.first.push(make());
        }
    }

    fn absorb(&mut self, other: Self) {
        self.count += other.count;
        self.first.extend(other.first);
        self.first.truncate(Self::MOST);
    }
}

/// A row that is not plain data.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SetAside {
    /// The row in the file.
    pub row: usize,
    /// Why it is not data.
    pub reason: Aside,
    /// The start of its text.
    pub text: String,
}

/// Why a row is not plain data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Aside {
    /// A title or a note.
    Note,
    /// The header, printed again.
    RepeatedHeader,
    /// A total, an average or a trend.
    Total,
    /// It has no date, and so belongs to no series.
    Undated,
}

/// A code that was read as missing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MissingCode {
    /// The code.
    pub code: String,
    /// How many cells hold it.
    pub count: usize,
    /// The first row that holds it.
    pub first_row: usize,
}

/// A cell that deserves a look.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suspect {
    /// The row in the file.
    pub row: usize,
    /// The name of the column.
    pub column: String,
    /// What the cell holds.
    pub text: String,
    /// What is odd about it.
    pub doubt: Doubt,
}

/// What is odd about a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Doubt {
    /// It is not a number like the rest of its column, and was read as missing.
    NotANumber,
    /// It is not a year like the rest of its column, and was read as missing.
    NotAYear,
    /// It is not a date like the rest of its column, and was read as missing.
    NotADate,
    /// It looks like a code for a missing value but could be real, and was kept.
    PossibleCode,
}

impl Suspect {
    pub(crate) fn unreadable(row: usize, heading: &Heading, text: &str) -> Self {
        let doubt = match heading.kind {
            Kind::Date(Precision::Year) => Doubt::NotAYear,
            Kind::Date(_) => Doubt::NotADate,
            _ => Doubt::NotANumber,
        };
        Self { row, column: excerpt(&heading.name), text: excerpt(text), doubt }
    }
}

/// The start of a text, short enough for a message.
pub(crate) fn excerpt(text: &str) -> String {
    const MOST_CHARACTERS: usize = 120;
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
