//! What the lines around a table say about its places and its zone.

use rustc_hash::FxHashMap;
use tables::{Reader, Table};

use super::cells;
use crate::roles::Label;
use crate::roles::vocabulary::weather::{ABOUT_TIMES, BEFORE_ZONE, TIME_ZONE};
use crate::weather::intake::store::Identity;
use crate::weather::intake::zones::{LARGEST_OFFSET_HOURS, Zone};
use crate::weather::intake::{Role, names, settings};

/// The column in which Open-Meteo says how far its times are ahead of UTC.
const OFFSET_COLUMN: &str = "utc_offset_seconds";
/// A longer note is prose, in which a zone or a position could be anything's.
const LONGEST_NOTE_BYTES: usize = 300;

pub struct Preamble {
    /// What a small table above the data says of each place, by the name that the rows use.
    pub listed: FxHashMap<String, Listed>,
    /// Whether that table is Open-Meteo's.
    pub is_open_meteo: bool,
    /// The one station that notes such as `# LATITUDE: 39.5` describe.
    pub station: Identity,
    /// The zone in a note such as `All times are in PST`.
    pub zone: Option<Zone>,
}

/// A place, and the offset from UTC that is stated for it.
#[derive(Clone)]
pub struct Listed {
    pub identity: Identity,
    pub utc_offset_hours: Option<f64>,
}

impl Preamble {
    pub fn of(reader: &Reader) -> Self {
        let tables = reader.other_tables().unwrap_or_default();
        let mut notes = reader.notes().to_vec();
        notes.extend(tables.iter().flat_map(as_notes));
        notes.retain(|note| note.len() <= LONGEST_NOTE_BYTES);

        let angle = |role| only(notes.iter().filter_map(|note| angle_in(note, role)));
        let position = angle(Role::Latitude).zip(angle(Role::Longitude));
        let position = position.and_then(|(north, east)| settings::position(north, east));
        let name = position.and_then(|_| notes.iter().find_map(|note| station_name_in(note)));
        Self {
            listed: tables.iter().flat_map(listed_places).collect(),
            is_open_meteo: tables.iter().any(|table| offsets(table).is_some()),
            station: Identity { name, position },
            zone: only(notes.iter().filter_map(|note| zone_in(note))),
        }
    }
}

/// What the notes say, if they all agree.
fn only<T: PartialEq>(mut found: impl Iterator<Item = T>) -> Option<T> {
    let first = found.next()?;
    found.all(|other| other == first).then_some(first)
}

/// A short list of labels and values is taken for a table of two columns.
fn as_notes(table: &Table) -> Vec<String> {
    const MOST_ROWS: usize = 50;
    let [labels, values] = &table.columns[..] else { return Vec::new() };
    let row = |row| [labels, values].map(|column| cells::quoted(column.cell(row))).join(": ");
    let header = format!("{}: {}", labels.name(), values.name());
    let rows = table.data_rows().take(MOST_ROWS).map(row);
    table.notes.iter().cloned().chain([header]).chain(rows).collect()
}

/// The angle in `Location: Latitude 39.5 Longitude -119.8` or `lon = 119.8 W`.
fn angle_in(note: &str, role: Role) -> Option<f64> {
    let words = note.split([' ', '\t', ':', '=', ';', '"']).map(|word| word.trim_matches(','));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let label = words.iter().position(|word| {
        let meaning = names::of(word);
        meaning.role == role && meaning.other_words.is_empty()
    })?;
    // Whole degrees would be followed by minutes.
    let number = words.get(label + 1).filter(|word| word.contains(['.', ',']))?;
    let side = words.get(label + 2).filter(|word| ["N", "S", "E", "W"].contains(word));
    settings::degrees(&format!("{number}{}", side.unwrap_or(&"")))
}

/// The name in `Station Name: KAMLOOPS A`.
fn station_name_in(note: &str) -> Option<String> {
    let (label, name) = note.split_once([':', ','])?;
    let meaning = names::of(label);
    let name = name.trim_matches([' ', '"', ',']);
    let is_name = meaning.role == Role::Site && meaning.other_words.is_empty() && !name.is_empty();
    // POWER's `Location:` goes on with the coordinates.
    (is_name && angle_in(name, Role::Latitude).is_none()).then(|| name.to_owned())
}

/// A zone counts where a note about times leads up to it and ends a phrase with it, so that
/// neither `WEST FORK` nor `Downloaded at 12:00 PDT` names one.
fn zone_in(note: &str) -> Option<Zone> {
    if !Label::new(note).says_any(&[ABOUT_TIMES, TIME_ZONE]) {
        return None;
    }
    let mut from = 0;
    loop {
        let (span, zone) = Zone::within(&note[from..])?;
        let before = tables::names::fold(&note[..from + span.start]);
        from += span.end;
        let is_led_up_to = before.rsplit(' ').next().is_some_and(|word| BEFORE_ZONE.has(word));
        if is_led_up_to && !note[from..].trim_start().starts_with(char::is_alphanumeric) {
            return Some(zone);
        }
    }
}

fn offsets(table: &Table) -> Option<&tables::Column> {
    table.columns.iter().find(|column| column.name() == OFFSET_COLUMN)
}

fn listed_places(table: &Table) -> Vec<(String, Listed)> {
    let with_role =
        |role| table.columns.iter().find(|column| names::of(column.name()).role == role);
    let [site, latitude, longitude] = [Role::Site, Role::Latitude, Role::Longitude].map(with_role);
    let offsets = offsets(table);
    let listed = |row| {
        let angle = |column: Option<&tables::Column>| cells::degrees(column?.cell(row));
        let position = settings::position(angle(latitude)?, angle(longitude)?)?;
        let key = site.map(|site| cells::quoted(site.cell(row)));
        // Open-Meteo only numbers its places, and differently in every file.
        let name = key.clone().filter(|_| offsets.is_none());
        let utc_offset_hours = (offsets.and_then(|column| column.number(row)))
            .map(|seconds| seconds / 3600.0)
            .filter(|hours| hours.abs() <= LARGEST_OFFSET_HOURS);
        let identity = Identity { name, position: Some(position) };
        Some((key.unwrap_or_default(), Listed { identity, utc_offset_hours }))
    };
    table.data_rows().filter_map(listed).collect()
}
