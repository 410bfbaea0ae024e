//! When each row was issued, and when it holds.

use chrono::{NaiveDate, NaiveTime};
use methods::weather::archive::Hour;
use tables::{Cell, Moment, Precision, Row};

use super::cells;
use super::layout::Layout;
use super::rows::bad_cell;
use crate::weather::intake::columns::Column;
use crate::weather::intake::store::Minute;
use crate::weather::intake::{Fault, InputSettings, Role, Unit, settings};

/// The columns that give times, and what reading them has shown.
pub struct Times<'a> {
    issued: Option<&'a Column>,
    issued_hour: Option<&'a Column>,
    valid: Option<&'a Column>,
    date_parts: Option<[&'a Column; 3]>,
    clock: Option<&'a Column>,
    lead: Option<&'a Column>,
    typed_issue: Option<Minute>,
    /// Whether any time came without a zone.
    pub met_local_time: bool,
    /// Whether any time was more than a date.
    pub met_clock: bool,
}

impl<'a> Times<'a> {
    pub fn new(layout: &'a Layout, settings: &InputSettings) -> Result<Self, Fault> {
        let column = |role| layout.column(role);
        let times = Self {
            issued: column(Role::Issued),
            issued_hour: column(Role::IssuedHour),
            valid: column(Role::Valid),
            date_parts: (|| Some([column(Role::Year)?, column(Role::Month)?, column(Role::Day)?]))(
            ),
            clock: column(Role::Clock),
            lead: column(Role::Lead),
            typed_issue: settings::typed_issue_time(settings)?,
            met_local_time: false,
            met_clock: false,
        };
        let is_dated = times.valid.is_some() || times.date_parts.is_some();
        match (times.lead, times.issued.is_some() || times.typed_issue.is_some()) {
            _ if is_dated => Ok(times),
            (Some(_), true) => Ok(times),
            (Some(_), false) => Err(Fault::NoIssueTime),
            (None, _) => Err(Fault::NoTime),
        }
    }

    /// Whether the table says when its forecasts were issued.
    pub fn has_runs(&self) -> bool {
        self.issued.is_some() || self.lead.is_some()
    }

    /// The time of issue, if the row gives one, and of validity. `None` if its cells are empty.
    pub fn of(
        &mut self,
        row: &Row,
        utc_offset_hours: f64,
    ) -> Result<Option<(Option<Hour>, Minute)>, Fault> {
        let unit = self.lead.and_then(|lead| lead.meaning.unit).unwrap_or(Unit::Hours);
        let lead = parse(row, self.lead, |cell| cells::lead_hours(cell, unit))?;
        let issued = parse(row, self.issued, cells::time)?;
        let issued = self.in_utc(
            issued,
            parse(row, self.issued_hour, cells::clock_hours)?,
            utc_offset_hours,
        );
        if let Some((issued, lead)) = issued.zip(lead) {
            self.met_clock = true;
            return Ok(issued.after_hours(lead).map(|valid| (Some(issued.hour()), valid)));
        }

        let valid = match self.date_parts.filter(|_| self.valid.is_none()) {
            Some(parts) => spread_date(row, parts)?,
            None => parse(row, self.valid, cells::time)?,
        };
        let valid =
            self.in_utc(valid, parse(row, self.clock, cells::clock_hours)?, utc_offset_hours);
        Ok(match (valid, lead) {
            (Some(valid), Some(lead)) => Some((valid.after_hours(-lead).map(Minute::hour), valid)),
            (Some(valid), None) => Some((issued.map(Minute::hour), valid)),
            (None, lead) => (self.typed_issue.zip(lead))
                .and_then(|(issued, lead)| Some((Some(issued.hour()), issued.after_hours(lead)?))),
        })
    }

    fn in_utc(
        &mut self,
        moment: Option<Moment>,
        clock_hours: Option<f64>,
        utc_offset_hours: f64,
    ) -> Option<Minute> {
        let Moment { time, precision } = moment?;
        // A spreadsheet may write midnight after a date whose hour has a column of its own.
        let clock_hours = clock_hours
            .filter(|_| precision != Precision::Instant && time.time() == NaiveTime::MIN);
        let is_local = precision == Precision::Clock || clock_hours.is_some();
        self.met_local_time |= is_local;
        self.met_clock |= is_local || precision == Precision::Instant;
        let offset_hours = if is_local { utc_offset_hours } else { 0.0 };
        Minute::of(time)?.after_hours(clock_hours.unwrap_or(0.0) - offset_hours)
    }
}

/// A cell's meaning, or `None` if it is empty or there is no such column.
fn parse<T>(
    row: &Row,
    column: Option<&Column>,
    meaning: impl Fn(Cell) -> Option<T>,
) -> Result<Option<T>, Fault> {
    match column.map(|column| (column, row.cells[column.index()])) {
        None | Some((_, Cell::Missing)) => Ok(None),
        Some((column, cell)) => meaning(cell).map(Some).ok_or_else(|| bad_cell(row, column)),
    }
}

fn spread_date(row: &Row, [year, month, day]: [&Column; 3]) -> Result<Option<Moment>, Fault> {
    let month_number = |cell: Cell| {
        let number = cell.number().map(|number| number as u32);
        number
            .or_else(|| tables::names::month(&cell.text()?))
            .filter(|month| (1..=12).contains(month))
    };
    let year = parse(row, Some(year), |cell| cell.year())?;
    let Some((year, month)) = year.zip(parse(row, Some(month), month_number)?) else {
        return Ok(None);
    };
    let date =
        parse(row, Some(day), |cell| NaiveDate::from_ymd_opt(year, month, cell.number()? as u32))?;
    Ok(date.map(|date| Moment { time: date.and_time(NaiveTime::MIN), precision: Precision::Day }))
}
