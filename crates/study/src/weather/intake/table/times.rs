//! When each row was issued, and when it holds.

use chrono::{NaiveDate, NaiveTime, TimeDelta};
use methods::weather::archive::Hour;
use tables::{Cell, Heading, Moment, Precision, Row, Spellings};

use super::cells::{self, bad_cell};
use super::clocks::{Clocks, Written};
use super::headings;
use super::layout::Layout;
use super::locations::Location;
use crate::roles::vocabulary::weather::DAY_OF_YEAR;
use crate::weather::intake::columns::Column;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::store::Minute;
use crate::weather::intake::{Fault, InputSettings, Notice, Role, Unit, settings};

/// The columns that give times, and what reading them has shown.
pub struct Times<'a> {
    issued: Option<&'a Column>,
    issued_hour: Option<&'a Column>,
    valid: Option<&'a Column>,
    date_parts: Option<DateParts<'a>>,
    clock: Option<&'a Column>,
    minute: Option<usize>,
    lead: Option<&'a Column>,
    typed_issue: Option<Minute>,
    clocks: Clocks,
    /// Whether any time was more than a date.
    met_clock: bool,
}

/// A date that is spread over columns. Without a month, its days are those of the year.
#[derive(Clone, Copy)]
struct DateParts<'a> {
    year: &'a Column,
    month: Option<&'a Column>,
    day: &'a Column,
}

impl<'a> Times<'a> {
    pub fn new(
        layout: &'a Layout,
        headings: &[Heading],
        settings: &InputSettings,
    ) -> Result<Self, Fault> {
        let column = |role| layout.column(role);
        let clock = column(Role::Clock);
        let times = Self {
            issued: column(Role::Issued),
            issued_hour: column(Role::IssuedHour),
            valid: column(Role::Valid),
            date_parts: DateParts::of(layout),
            clock,
            minute: clock.and_then(|clock| headings::minute_column(headings, clock.index())),
            lead: column(Role::Lead),
            typed_issue: settings::typed_issue_time(settings)?,
            clocks: Clocks::new(layout, headings),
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

    /// The time of issue, if the row gives one, and of validity. `None` if its cells are empty.
    pub fn of(
        &mut self,
        row: &Row,
        spellings: Spellings,
        location: Location,
        draft: &mut Draft,
    ) -> Result<Option<(Option<Hour>, Minute)>, Fault> {
        let written = |columns: [Option<&Column>; 2]| Written {
            spellings,
            columns: columns.map(|column| column.map(Column::index)),
            location,
        };
        let unit = self.lead.and_then(|lead| lead.meaning.unit).unwrap_or(Unit::Hours);
        let lead = parse(row, self.lead, |cell| cells::lead_hours(cell, unit))?;
        let issued = parse(row, self.issued, cells::time)?;
        let hours = parse(row, self.issued_hour, cells::clock_hours)?;
        let issued = self.in_utc(issued, hours, written([self.issued, self.issued_hour]), draft)?;
        if let Some((issued, lead)) = issued.zip(lead) {
            self.met_clock = true;
            return Ok(issued.after_hours(lead).map(|valid| (Some(issued.hour()), valid)));
        }

        let valid = match self.date_parts.filter(|_| self.valid.is_none()) {
            Some(parts) => parts.date(row)?,
            None => parse(row, self.valid, cells::time)?,
        };
        let minutes = self.minute.and_then(|index| row.cells[index].number());
        let minutes = minutes.filter(|minutes| (0.0..60.0).contains(minutes)).unwrap_or(0.0);
        let hours = parse(row, self.clock, cells::clock_hours)?.map(|hours| hours + minutes / 60.0);
        let valid = self.in_utc(valid, hours, written([self.valid, self.clock]), draft)?;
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
        written: Written,
        draft: &mut Draft,
    ) -> Result<Option<Minute>, Fault> {
        let Some(Moment { time, precision }) = moment else { return Ok(None) };
        // A spreadsheet may write midnight after a date whose hour has a column of its own.
        let clock_hours = clock_hours
            .filter(|_| precision != Precision::Instant && time.time() == NaiveTime::MIN);
        let is_local = precision == Precision::Clock || clock_hours.is_some();
        self.met_clock |= is_local || precision == Precision::Instant;
        if !is_local {
            self.clocks.note_calendar(time, written, draft);
            return Ok(Minute::of(time));
        }
        let local = time + TimeDelta::seconds((clock_hours.unwrap_or(0.0) * 3600.0).round() as i64);
        let offset_hours = self.clocks.offset_hours(local, written, draft)?;
        Ok(Minute::of(local).and_then(|local| local.after_hours(-offset_hours)))
    }

    /// Says what was assumed about the times.
    pub fn report(self, draft: &mut Draft) {
        if !self.met_clock && self.issued.is_none() && self.lead.is_none() {
            draft.notice(Notice::NoClock);
        }
        draft.is_daily |= !self.met_clock && self.lead.is_none();
        let mut columns = [self.valid, self.clock].into_iter().flatten();
        self.clocks.report(columns.any(|column| column.meaning.is_local), draft);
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

impl<'a> DateParts<'a> {
    fn of(layout: &'a Layout) -> Option<Self> {
        let (year, day) = (layout.column(Role::Year)?, layout.column(Role::Day)?);
        let is_of_year = DAY_OF_YEAR.occurs_in(&day.name);
        let month = if is_of_year { None } else { Some(layout.column(Role::Month)?) };
        Some(Self { year, month, day })
    }

    fn date(self, row: &Row) -> Result<Option<Moment>, Fault> {
        let month_number = |cell: Cell| {
            let number = cell.number().map(|number| number as u32);
            number
                .or_else(|| tables::names::month(&cell.text()?))
                .filter(|month| (1..=12).contains(month))
        };
        let Some(year) = parse(row, Some(self.year), |cell| cell.year())? else { return Ok(None) };
        let month = parse(row, self.month, month_number)?;
        if month.is_none() && self.month.is_some() {
            return Ok(None);
        }
        let date = parse(row, Some(self.day), |cell| match month {
            Some(month) => NaiveDate::from_ymd_opt(year, month, cell.number()? as u32),
            None => NaiveDate::from_yo_opt(year, cell.number()? as u32),
        })?;
        let moment = |date: NaiveDate| Moment {
            time: date.and_time(NaiveTime::MIN),
            precision: Precision::Day,
        };
        Ok(date.map(moment))
    }
}
