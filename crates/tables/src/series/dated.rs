//! A table whose rows have been dated, for a caller that decides itself what they add up to.

use chrono::NaiveDate;

use super::calendar::{Calendar, Clue};
use super::{Gathering, SeriesFile, gather};
use crate::{DateOrder, Error, Table};

/// A table, and the date of each of its values.
pub struct Dated {
    table: Table,
    calendar: Calendar,
}

impl Dated {
    /// Finds the dates in a table's columns and header.
    pub fn of(table: Table, order: Option<DateOrder>) -> Result<Self, Error> {
        Ok(Self { calendar: Calendar::find(&table, order)?, table })
    }

    /// The table.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// Whether the header holds some of each value's date, as with months or years across.
    pub fn is_wide(&self) -> bool {
        self.calendar.values.iter().any(|values| !values.clue.is_blank())
    }

    /// The date of a row of a table that is not wide.
    pub fn date(&self, row: usize) -> Option<NaiveDate> {
        self.calendar.rows.get(row).copied()??.with(Clue::default())
    }

    /// The columns of numbers that are not parts of dates.
    pub fn value_columns(&self) -> Vec<usize> {
        self.calendar.values.iter().map(|values| values.column).collect()
    }

    /// The table's series.
    pub fn series(&self, gathering: &Gathering) -> Result<SeriesFile, Error> {
        let mut summary = self.table.summary.clone();
        let found = gather::series(&self.table, &self.calendar, gathering, &mut summary)?;
        Ok(SeriesFile::of(vec![("", found)], summary))
    }
}
