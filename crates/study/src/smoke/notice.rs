//! What was done to the response on its way from the file to the model.

use chrono::NaiveDate;

use crate::roles::Caution;

/// Something that the file's owner should know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Notice {
    /// So many values were added to another of the same date.
    RepeatsSummed(usize),
    /// The rows were added up over the classes in these columns.
    ClassesSummed(Vec<String>),
    /// So many days, weeks or months have no row, or a dash, and were read as zero.
    GapsAsZero(usize),
    /// So many were left unknown, though the file never writes a zero.
    GapsUnknown(usize),
    /// The record is unfinished from this week or month on, which was left out.
    Unfinished(NaiveDate),
    /// So many rows of a list have no date, and were left out.
    Undated(usize),
    /// The values of each day were averaged.
    RepeatsAveraged,
    /// The file's rows were read as one table with those of this later file.
    JoinedWith(String),
    /// What a check that every outlook shares has found.
    Caution(Caution),
}

/// A figure by which the owner of a file can check how one of its series was read.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Tally {
    /// The sum of an amount such as fires or burned area.
    Total(f64),
    /// The newest value of anything else, and its date.
    Latest(NaiveDate, f64),
}
