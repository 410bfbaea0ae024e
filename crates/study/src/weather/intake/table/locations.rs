//! Which place each row is about.

use methods::weather::archive::Position;
use rustc_hash::FxHashMap;
use tables::{Cell, Row};

use super::cells;
use super::layout::Layout;
use super::preamble::{Listed, Preamble};
use crate::weather::intake::columns::Column;
use crate::weather::intake::store::{Identity, Store};
use crate::weather::intake::{Fault, Role, settings};

/// A place in the store, and what the file says about its clock.
#[derive(Clone, Copy)]
pub struct Location {
    pub place: usize,
    pub position: Option<Position>,
    pub utc_offset_hours: Option<f64>,
}

/// Finds the places of rows, and remembers them.
#[derive(Clone)]
pub struct Locations<'a> {
    site: Option<&'a Column>,
    coordinates: Option<[&'a Column; 2]>,
    preamble: &'a Preamble,
    /// Each place met so far, by the bytes of its cells.
    known: FxHashMap<Vec<u8>, Location>,
    spelling: Vec<u8>,
}

impl<'a> Locations<'a> {
    pub fn new(layout: &'a Layout) -> Self {
        let coordinates = layout.column(Role::Latitude).zip(layout.column(Role::Longitude));
        Self {
            site: layout.column(Role::Site),
            coordinates: coordinates.map(Into::into),
            preamble: &layout.preamble,
            known: FxHashMap::default(),
            spelling: Vec::new(),
        }
    }

    /// The row's place, or `None` if the cells that would name it are empty.
    pub fn of(&mut self, row: &Row, store: &mut Store) -> Result<Option<Location>, Fault> {
        self.spelling.clear();
        for column in self.site.iter().chain(self.coordinates.iter().flatten()) {
            match row.cells[column.index()] {
                Cell::Number(number) => self.spelling.extend(number.to_le_bytes()),
                Cell::Text(text) | Cell::Unreadable(text) => self.spelling.extend(text.bytes()),
                cell => self.spelling.extend(cells::quoted(cell).bytes()),
            }
            self.spelling.push(0);
        }
        if let Some(&location) = self.known.get(&self.spelling) {
            return Ok(Some(location));
        }
        let location = self.identify(row)?.map(|Listed { identity, utc_offset_hours }| {
            let place = store.place(identity);
            Location { place, position: store.places[place].identity.position, utc_offset_hours }
        });
        self.known.extend(location.map(|location| (self.spelling.clone(), location)));
        Ok(location)
    }

    fn identify(&self, row: &Row) -> Result<Option<Listed>, Fault> {
        let name = self
            .site
            .map(|site| cells::quoted(row.cells[site.index()]))
            .filter(|name| !name.is_empty());
        if let Some(listed) = self.preamble.listed.get(name.as_deref().unwrap_or_default()) {
            return Ok(Some(listed.clone()));
        }
        let mut position = None;
        if let Some(columns) = self.coordinates {
            let given = columns.map(|column| row.cells[column.index()]);
            if !given.contains(&Cell::Missing) {
                let [latitude, longitude] =
                    given.map(|cell| cells::degrees(cell).unwrap_or(f64::NAN));
                let wrong = usize::from(latitude.abs() <= 90.0);
                let fault = || cells::bad_cell(row, columns[wrong]);
                position = Some(settings::position(latitude, longitude).ok_or_else(fault)?);
            }
        }
        let mut identity = Identity { name, position };
        let should_say = self.site.is_some() || self.coordinates.is_some();
        if identity.label().is_none() && should_say {
            return Ok(None);
        }
        // Notes above the table describe the station that comes first.
        if self.known.is_empty() {
            let station = &self.preamble.station;
            identity.name = identity.name.or_else(|| station.name.clone());
            identity.position = identity.position.or(station.position);
        }
        Ok(Some(Listed { identity, utc_offset_hours: None }))
    }
}
