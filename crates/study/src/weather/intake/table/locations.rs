//! Which place each row is about.

use rustc_hash::FxHashMap;
use tables::{Cell, Reader, Row};

use super::cells;
use super::layout::Layout;
use crate::weather::intake::columns::Column;
use crate::weather::intake::store::{Identity, Store};
use crate::weather::intake::{Fault, Role, names, settings};

/// The column in which Open-Meteo says how far its times are ahead of UTC.
const OFFSET_COLUMN: &str = "utc_offset_seconds";

/// A place in the store, and the offset from UTC that the file states for it.
#[derive(Clone, Copy)]
pub struct Location {
    pub place: usize,
    pub utc_offset_hours: Option<f64>,
}

/// Finds the places of rows, and remembers them.
#[derive(Clone)]
pub struct Locations<'a> {
    site: Option<&'a Column>,
    coordinates: Option<[&'a Column; 2]>,
    offset: Option<usize>,
    /// What a small table above the data says of each place, by the name that the rows use.
    listed: FxHashMap<String, (Identity, Option<f64>)>,
    /// Each place met so far, by the bytes of its cells.
    known: FxHashMap<Vec<u8>, Location>,
    spelling: Vec<u8>,
}

impl<'a> Locations<'a> {
    pub fn new(reader: &Reader, layout: &'a Layout) -> Self {
        let coordinates = layout.column(Role::Latitude).zip(layout.column(Role::Longitude));
        Self {
            site: layout.column(Role::Site),
            coordinates: coordinates.map(Into::into),
            offset: reader.headings().iter().position(|heading| heading.name == OFFSET_COLUMN),
            listed: reader
                .other_tables()
                .unwrap_or_default()
                .iter()
                .flat_map(listed_places)
                .collect(),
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
        let location = self.identify(row)?.map(|(identity, utc_offset_hours)| Location {
            place: store.place(identity),
            utc_offset_hours,
        });
        self.known.extend(location.map(|location| (self.spelling.clone(), location)));
        Ok(location)
    }

    /// Whether the file says how far its times are ahead of UTC.
    pub fn states_offset(&self) -> bool {
        self.known.values().any(|location| location.utc_offset_hours.is_some())
    }

    fn identify(&self, row: &Row) -> Result<Option<(Identity, Option<f64>)>, Fault> {
        let name = self
            .site
            .map(|site| cells::quoted(row.cells[site.index()]))
            .filter(|name| !name.is_empty());
        if let Some(listed) = self.listed.get(name.as_deref().unwrap_or_default()) {
            return Ok(Some(listed.clone()));
        }
        let mut position = None;
        if let Some(columns) = self.coordinates {
            let given = columns.map(|column| row.cells[column.index()]);
            if !given.contains(&Cell::Missing) {
                let [latitude, longitude] =
                    given.map(|cell| cells::degrees(cell).unwrap_or(f64::NAN));
                let wrong = usize::from(latitude.abs() <= 90.0);
                let fault = || super::rows::bad_cell(row, columns[wrong]);
                position = Some(settings::position(latitude, longitude).ok_or_else(fault)?);
            }
        }
        let identity = Identity { name, position };
        let should_say = self.site.is_some() || self.coordinates.is_some();
        let offset = self.offset.and_then(|index| offset_hours(row.cells[index].number()));
        Ok((identity.label().is_some() || !should_say).then_some((identity, offset)))
    }
}

fn offset_hours(seconds: Option<f64>) -> Option<f64> {
    seconds.map(|seconds| seconds / 3600.0).filter(|hours| hours.abs() <= 14.0)
}

fn listed_places(table: &tables::Table) -> Vec<(String, (Identity, Option<f64>))> {
    let with_role =
        |role| table.columns.iter().find(|column| names::of(column.name()).role == role);
    let (site, offset) =
        (with_role(Role::Site), table.columns.iter().find(|column| column.name() == OFFSET_COLUMN));
    let listed = |row| {
        let angle = |role| cells::degrees(with_role(role)?.cell(row));
        let position = settings::position(angle(Role::Latitude)?, angle(Role::Longitude)?)?;
        let key = site.map(|site| cells::quoted(site.cell(row)));
        // Open-Meteo only numbers its places, and differently in every file.
        let name = key.clone().filter(|_| offset.is_none());
        let offset = offset_hours(offset.and_then(|column| column.number(row)));
        Some((key.unwrap_or_default(), (Identity { name, position: Some(position) }, offset)))
    };
    table.data_rows().filter_map(listed).collect()
}
