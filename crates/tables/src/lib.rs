//! Bytes to typed tables and dated series.
//!
//! [`read`] gives a file's table, [`series`] its dated series, and [`Reader`] the rows of a file
//! too large to hold as a table. Whatever cannot be decided is an [`Error`] that one of the
//! [`Options`] settles, and whatever was decided is in the [`Summary`].

mod column;
mod columns;
mod dates;
mod error;
mod export;
mod layout;
mod missing;
mod moment;
pub mod names;
mod number;
mod options;
mod read_at;
mod reader;
mod remark;
mod series;
mod shape;
mod source;
mod summary;
mod table;
mod vocabulary;

pub use column::Column;
pub use error::{Error, Foreign};
pub use export::csv_field;
pub use moment::{Moment, Precision};
pub use options::{DateOrder, DecimalMark, Limit, MOST_COLUMNS, Options, Separator};
pub use read_at::ReadAt;
pub use reader::{Reader, Row, Spellings};
pub use remark::Remark;
pub use series::{Dated, Gathering, Series, SeriesFile, Step, series, series_with};
pub use summary::{Aside, Container, Doubt, Listed, MissingCode, SetAside, Summary, Suspect};
pub use table::{Cell, Heading, Kind, Table};

/// Reads the main table of a file: the largest, unless the options name another.
pub fn read(bytes: &[u8], options: &Options) -> Result<Table, Error> {
    let file = reader::File::open(bytes, options, Limit::STANDARD)?;
    file.table(file.main_index()?)
}

/// Reads every table of a file or sheet in order, each with the notes next to it.
pub fn read_all(bytes: &[u8], options: &Options) -> Result<Vec<Table>, Error> {
    reader::File::open(bytes, options, Limit::STANDARD)?.tables().collect()
}
