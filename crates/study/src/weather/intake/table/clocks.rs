//! How far ahead of UTC a table's times are, where they carry no offset of their own.
//!
//! The nearer that a statement is to the time, the more it counts: the cell, the user, the heading,
//! the row, the notes and then the network.

use chrono::NaiveDateTime;
use methods::weather::archive::Position;
use rustc_hash::FxHashMap;
use tables::{Heading, Spellings};

use super::headings;
use super::layout::Layout;
use super::locations::Location;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::zones::{self, LARGEST_OFFSET_HOURS, Zone};
use crate::weather::intake::{
    DetailedFault, DetailedNotice, Fault, NetworkFault, NetworkNotice, Notice, Role, Unit,
};

/// Where in a row a time is written.
#[derive(Clone, Copy)]
pub struct Written<'a> {
    pub spellings: Spellings<'a>,
    /// The column of its date or its whole time, and that of its hour.
    pub columns: [Option<usize>; 2],
    pub location: Location,
}

/// A zone, or the text that should have named one.
type Stated<'a> = Result<Zone, &'a str>;

/// What a table says about zones, and what was made of it.
pub struct Clocks {
    /// The zone that each time's heading names, with its column.
    headed: Vec<(usize, Zone)>,
    /// The column of zones or offsets, and the unit in its heading.
    column: Option<(usize, Option<Unit>)>,
    /// The last zone in that column.
    above: Option<Zone>,
    /// The zone of the notes or the network.
    usual: Option<Zone>,
    /// Times of issue cannot wait for a position from another file.
    has_runs: bool,
    /// What each name met so far means.
    named: FxHashMap<String, Option<Zone>>,
    /// The offsets applied so far, and those of them that were taken from a position.
    applied_hours: Vec<f64>,
    from_position_hours: Vec<f64>,
    is_solar: bool,
    is_utc_assumed: bool,
}

impl Clocks {
    pub fn new(layout: &Layout, headings: &[Heading]) -> Self {
        let headed = |role| {
            let index = layout.index(role)?;
            let Heading { name, unit, .. } = &headings[index];
            [Some(name), unit.as_ref()]
                .into_iter()
                .flatten()
                .find_map(|text| Some((index, Zone::within(text)?.1)))
        };
        let with_unit = |index: usize| {
            let words = tables::names::words(&headings[index].name);
            (index, words.iter().find_map(|word| Unit::spelled(word, Role::Lead.units())))
        };
        let of_network = layout.network.and_then(|network| Zone::named(network.zone?));
        let usual = match (layout.preamble.zone.clone(), of_network) {
            // POWER writes LST for local solar time.
            (Some(Zone::Standard), Some(Zone::Solar)) => Some(Zone::Solar),
            (of_notes, of_network) => of_notes.or(of_network),
        };
        let times = [Role::Issued, Role::IssuedHour, Role::Valid, Role::Clock];
        Self {
            headed: times.into_iter().filter_map(headed).collect(),
            column: headings::zone_column(headings).map(with_unit),
            above: None,
            usual,
            has_runs: layout.index(Role::Issued).or(layout.index(Role::Lead)).is_some(),
            named: FxHashMap::default(),
            applied_hours: Vec::new(),
            from_position_hours: Vec::new(),
            is_solar: false,
            is_utc_assumed: false,
        }
    }

    /// The hours by which a time is ahead of UTC.
    pub fn offset_hours(
        &mut self,
        local: NaiveDateTime,
        written: Written,
        draft: &mut Draft,
    ) -> Result<f64, Fault> {
        let Location { place, position, .. } = written.location;
        let typed = draft.settings.utc_offset_hours;
        let stated = self.in_cell(written).or_else(|| typed.map(|hours| Ok(Zone::Fixed(hours))));
        let Some(stated) = stated.or_else(|| self.around_cell(written)) else {
            self.is_utc_assumed = true;
            return Ok(self.apply(0.0, draft));
        };

        let is_by_position = matches!(stated, Ok(Zone::Standard | Zone::Solar));
        // A place that began without a position waits for one with all its rows.
        let is_waiting = is_by_position && draft.store.places[place].keeps_standard_time;
        let position = if is_waiting { None } else { position };
        let hours = stated.as_ref().ok().and_then(|zone| zone.offset_hours(local, position));
        let cause = match (hours, typed, stated) {
            (Some(hours), ..) if !is_by_position => return Ok(self.apply(hours, draft)),
            (_, Some(typed), _) => return Ok(self.apply(typed, draft)),
            (Some(hours), None, stated) => {
                self.is_solar = stated == Ok(Zone::Solar);
                add(&mut self.from_position_hours, hours);
                return Ok(self.apply(hours, draft));
            }
            _ if is_by_position && !self.has_runs => {
                draft.store.places[place].keeps_standard_time = true;
                return Ok(0.0);
            }
            (.., Err(text)) => NetworkFault::UnknownZone { text: text.to_owned() },
            (.., Ok(Zone::Shared(shared))) => NetworkFault::UnknownZone { text: shared.name() },
            (.., Ok(_)) => NetworkFault::NoPosition,
        };
        Err(draft.refuse(DetailedFault::Network(cause), Fault::BadOffset))
    }

    /// A time with its own zone needs no offset, but a run's first day is still the local one.
    pub fn note_calendar(&mut self, time: NaiveDateTime, written: Written, draft: &mut Draft) {
        let listed = written.location.utc_offset_hours.map(Zone::Fixed);
        let zone = listed.or_else(|| self.in_column(written)?.ok());
        let stated = zone.and_then(|zone| zone.offset_hours(time, written.location.position));
        draft.utc_offset_hours = draft.settings.utc_offset_hours.or(stated).unwrap_or(0.0);
    }

    fn apply(&mut self, hours: f64, draft: &mut Draft) -> f64 {
        add(&mut self.applied_hours, hours);
        draft.utc_offset_hours = hours;
        hours
    }

    /// The zone after a time, as in `17:00 PDT`.
    fn in_cell<'a>(&mut self, written: Written<'a>) -> Option<Stated<'a>> {
        written.columns.into_iter().flatten().find_map(|column| {
            let text = written.spellings.of(column).trim_end_matches([')', ']']);
            let time = text.trim_end_matches(|letter: char| letter.is_ascii_alphabetic());
            let letters = Some(&text[time.len()..]).filter(|letters| !letters.is_empty())?;
            let looks_like_zone = time.contains(':') && letters.ends_with(['T', 't']);
            Some(self.zone_named(letters)).filter(|zone| zone.is_ok() || looks_like_zone)
        })
    }

    fn around_cell<'a>(&mut self, written: Written<'a>) -> Option<Stated<'a>> {
        let headed =
            self.headed.iter().find(|(column, _)| written.columns.contains(&Some(*column)));
        let headed = headed.map(|(_, zone)| zone.clone());
        // Local standard time says less than anything else that names a zone.
        let definite = headed.clone().filter(|zone| *zone != Zone::Standard);
        if let Some(zone) = definite.or(written.location.utc_offset_hours.map(Zone::Fixed)) {
            return Some(Ok(zone));
        }
        self.in_column(written).or_else(|| self.usual.clone().or(headed).map(Ok))
    }

    /// An empty cell is taken to repeat the one above it.
    fn in_column<'a>(&mut self, written: Written<'a>) -> Option<Stated<'a>> {
        let (column, unit) = self.column?;
        let text = written.spellings.of(column);
        if text.is_empty() {
            return self.above.clone().map(Ok);
        }
        let stated = match text.replace(',', ".").parse() {
            Ok(number) => counted_offset(number, text, unit, written.location.position).ok_or(text),
            Err(_) => self.zone_named(text),
        };
        self.above = stated.clone().ok();
        Some(stated)
    }

    fn zone_named<'a>(&mut self, text: &'a str) -> Stated<'a> {
        if !self.named.contains_key(text) {
            self.named.insert(text.to_owned(), Zone::named(text));
        }
        self.named[text].clone().ok_or(text)
    }

    /// Says which offset was applied, and whether it was assumed.
    pub fn report(self, is_called_local: bool, draft: &mut Draft) {
        // An offset of zero is shown only where the file did not state it, which invites a check.
        let is_unstated = self.is_utc_assumed || draft.settings.utc_offset_hours.is_some();
        draft.reading.utc_offset_hours = match self.applied_hours[..] {
            [hours] if hours != 0.0 || is_unstated => Some(hours),
            _ => None,
        };
        if self.is_utc_assumed && is_called_local {
            draft.notice(Notice::LocalTime);
        }
        let offsets_hours = self.from_position_hours;
        if !offsets_hours.is_empty() {
            let notice = if self.is_solar {
                NetworkNotice::SolarTime { offsets_hours }
            } else {
                NetworkNotice::StandardTime { offsets_hours }
            };
            draft.detailed_notice(DetailedNotice::Network(notice));
        }
    }
}

fn add(offsets_hours: &mut Vec<f64>, hours: f64) {
    if !offsets_hours.contains(&hours) {
        offsets_hours.push(hours);
    }
}

/// An offset in hours, minutes, seconds or as `-0700`. `None` where it could be two of those, or
/// where it counts westwards.
fn counted_offset(
    number: f64,
    text: &str,
    unit: Option<Unit>,
    position: Option<Position>,
) -> Option<Zone> {
    /// No country's clocks are further than this from the sun.
    const FARTHEST_FROM_THE_SUN_HOURS: f64 = 3.5;
    let as_clock = (number / 100.0).trunc() + number % 100.0 / 60.0;
    let mut candidates = match unit {
        Some(unit) => vec![unit.convert(number)],
        None if number.abs() <= LARGEST_OFFSET_HOURS => vec![number],
        None if text.trim_start_matches(['+', '-']).starts_with('0') => vec![as_clock],
        None => vec![number / 3600.0, number / 60.0, as_clock],
    };
    let is_offset =
        |hours: &f64| hours.abs() <= LARGEST_OFFSET_HOURS && (hours * 4.0).fract() == 0.0;
    candidates.retain(is_offset);
    let Some(position) = position else {
        return candidates.pop().filter(|_| candidates.is_empty()).map(Zone::Fixed);
    };
    let hours = zones::nearest_to_the_sun(&candidates, position)?;
    let fits = |hours| zones::hours_from_the_sun(hours, position) <= FARTHEST_FROM_THE_SUN_HOURS;
    (fits(hours) || !fits(-hours)).then_some(Zone::Fixed(hours))
}
