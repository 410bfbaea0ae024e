//! Reads a table as its station network means it.

use tables::{Cell, Heading, Reader, Row, Spellings, Summary};

use super::{cells, survey};
use crate::weather::intake::columns::Column;
use crate::weather::intake::draft::Draft;
use crate::weather::intake::names::{self, Meaning};
use crate::weather::intake::networks::{self, NETWORKS, Network, Report, Verdict};
use crate::weather::intake::{DetailedNotice, Fault, NetworkNotice, Quantity, Role, Unit};

/// Where a row of units was taken for part of the header, the name is the first part.
fn keys(headings: &[Heading]) -> Vec<String> {
    let key = |heading: &Heading| networks::key(heading.parts.first().unwrap_or(&heading.name));
    headings.iter().map(key).collect()
}

/// The network whose headings the table has.
pub fn recognise(reader: &Reader) -> Result<Option<&'static Network>, Fault> {
    let keys = keys(reader.headings());
    for network in NETWORKS.iter().filter(|network| network.is_among(&keys)) {
        if network.is_edition(|| first_reports(reader, network, &keys))? {
            return Ok(Some(network));
        }
    }
    Ok(None)
}

fn first_reports(
    reader: &Reader,
    network: &Network,
    keys: &[String],
) -> Result<Vec<Report>, Fault> {
    let station = keys.iter().position(|key| names::of(key).role == Role::Site);
    let columns =
        [Quantity::Temperature, Quantity::DewPoint, Quantity::RelativeHumidity].map(|wanted| {
            let holds = |key: &String| Some(network.field(key)?.1.role.quantity()? == wanted);
            keys.iter().position(|key| holds(key) == Some(true))
        });
    survey::first_rows(reader, |row| {
        let [temperature, dew_point, humidity_percent] =
            columns.map(|index| row.cells[index?].number());
        let station = station.map(|index| cells::quoted(row.cells[index])).unwrap_or_default();
        Report { station, temperature, dew_point, humidity_percent }
    })
}

/// Gives the network's own columns their meanings. Of the others, those that plainly name a place
/// or a time are kept, since users add them.
pub fn rename(network: &Network, headings: &[Heading], meanings: &mut [(Meaning, Option<u32>)]) {
    if network.fields.is_empty() {
        return;
    }
    for ((heading, key), (meaning, member)) in headings.iter().zip(keys(headings)).zip(meanings) {
        *member = None;
        if let Some((rank, field)) = network.field(&key) {
            let mut written = heading.parts.iter().skip(1).chain(&heading.unit);
            let stated = written.find_map(|text| Unit::spelled(text, field.role.units()));
            let unit = stated.or(field.unit);
            *meaning = Meaning { role: field.role, unit, doubt: rank, ..Meaning::default() };
        } else if meaning.role.holds_values() {
            *meaning = Meaning::default();
        } else if meaning.other_words.is_empty() {
            meaning.doubt += network.fields.len();
        } else if !matches!(meaning.role, Role::Valid | Role::Clock) {
            *meaning = Meaning::default();
        }
    }
}

/// Takes out of each row what the network says is not to be used.
pub struct Screen {
    network: &'static Network,
    /// Each column of values, and that of its flags if it has one.
    values: Vec<(usize, Option<usize>)>,
    summaries: Option<(usize, &'static [&'static str])>,
    /// The names of the columns in use.
    used: Vec<String>,
    /// How many values were rejected, and in which row the first was.
    rejected: Option<(usize, usize)>,
    modelled_count: usize,
}

impl Screen {
    pub fn new(network: &'static Network, columns: &[Column], reader: &Reader) -> Self {
        let keys = keys(reader.headings());
        let find = |heading: &str| {
            let wanted = networks::key(heading);
            keys.iter().position(|key| *key == wanted)
        };
        let with_flag = |column: &Column| {
            let heading =
                network.flags.ending().map(|ending| keys[column.index()].clone() + ending);
            (column.index(), heading.and_then(|heading| find(&heading)))
        };
        let used = columns.iter().filter(|column| column.role() != Role::Ignored);
        Self {
            network,
            values: columns.iter().filter(|column| column.is_weather()).map(with_flag).collect(),
            summaries: network.summaries.and_then(|(heading, marks)| Some((find(heading)?, marks))),
            used: used.map(|column| column.name.clone()).collect(),
            rejected: None,
            modelled_count: 0,
        }
    }

    /// The row's cells, unpacked and without the rejected ones. `None` for a summary.
    pub fn pass<'a>(&mut self, row: &Row<'a>, spellings: Spellings) -> Option<Vec<Cell<'a>>> {
        if self.summaries.is_some_and(|(column, marks)| marks.contains(&spellings.of(column))) {
            return None;
        }
        let mut cells = row.cells.to_vec();
        for &(column, flags) in &self.values {
            let flag = flags.map_or("", |flags| spellings.of(flags));
            match self.network.flags.judge(spellings.of(column), flag) {
                Verdict::AsRead => {}
                Verdict::Modelled => self.modelled_count += 1,
                Verdict::Unpacked(value) => cells[column] = Cell::Number(value),
                Verdict::Missing => cells[column] = Cell::Missing,
                Verdict::Rejected => {
                    cells[column] = Cell::Missing;
                    self.rejected.get_or_insert((0, row.source_row)).0 += 1;
                }
            }
        }
        Some(cells)
    }

    /// Says what was flagged, in place of the reader's doubts about the network's own codes.
    pub fn report(self, summary: &mut Summary, draft: &mut Draft) {
        let suspects = &mut summary.suspects;
        let listed_count = suspects.first.len();
        suspects.first.retain(|suspect| {
            self.used.contains(&suspect.column)
                && self.network.flags.judge(&suspect.text, "") == Verdict::AsRead
        });
        if suspects.first.len() < listed_count {
            suspects.count = suspects.first.len();
        }
        let rejected =
            self.rejected.map(|(count, first_row)| NetworkNotice::Flagged { count, first_row });
        let count = self.modelled_count;
        let modelled = (count > 0).then_some(NetworkNotice::Modelled { count });
        for notice in rejected.into_iter().chain(modelled) {
            draft.detailed_notice(DetailedNotice::Network(notice));
        }
    }
}
