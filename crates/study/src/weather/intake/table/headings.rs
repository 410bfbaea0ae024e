//! What a table's headings name, and whether its cells bear them out.

use std::collections::HashMap;

use tables::{Heading, Kind, Precision};

use super::survey::Look;
use crate::roles::Label;
use crate::roles::vocabulary::weather::{MINUTE_OF_HOUR, TIME_ZONE, UTC_OFFSET};
use crate::weather::intake::columns::Column;
use crate::weather::intake::names::{self, Meaning};
use crate::weather::intake::zones::Zone;
use crate::weather::intake::{Quantity, Role};

/// The columns with these meanings and member numbers, each set of members as one.
pub fn columns(headings: &[Heading], meanings: Vec<(Meaning, Option<u32>)>) -> Vec<Column> {
    let mut columns: Vec<Column> = Vec::new();
    let mut sets: HashMap<Meaning, usize> = HashMap::new();
    for (index, (heading, (meaning, member))) in headings.iter().zip(meanings).enumerate() {
        let meaning = apart_from_zones(heading, meaning);
        let member =
            member.filter(|_| meaning.role.holds_values() || meaning.role == Role::Ignored);
        let set = member.map(|_| *sets.entry(meaning.clone()).or_insert(columns.len()));
        if let Some(set) = set.and_then(|set| columns.get_mut(set)) {
            set.parts.push((index, member));
            continue;
        }
        let mut column = Column::new(&heading.name, meaning, index);
        column.parts[0].1 = member;
        // Brackets may also hold a height or a source, which the name has then accounted for.
        let is_understood =
            |unit: &str| heading.name.contains(unit) && column.meaning.other_words.is_empty();
        if let Some(unit) = heading.unit.as_deref().filter(|unit| !is_understood(unit)) {
            column.state_unit(unit);
        }
        columns.push(column);
    }
    columns
}

/// A zone's name does not change what a time is, and a column of zones is neither time nor place.
fn apart_from_zones(heading: &Heading, meaning: Meaning) -> Meaning {
    if meaning.other_words.is_empty() || meaning.role.holds_values() {
        return meaning;
    }
    if holds_zones(heading) {
        return Meaning::default();
    }
    let Some((span, _)) = Zone::within(&heading.name) else { return meaning };
    let bare = names::of(&heading.name.replace(&heading.name[span], " "));
    if !matches!(bare.role, Role::Issued | Role::Valid | Role::Clock) {
        return meaning;
    }
    // Like any local time, it yields to one in UTC.
    Meaning { doubt: bare.doubt + 1, ..bare }
}

fn holds_zones(heading: &Heading) -> bool {
    !matches!(heading.kind, Kind::Date(_))
        && Label::new(&heading.name).says_any(&[TIME_ZONE, UTC_OFFSET])
}

/// The column that gives each row's offset from UTC, or failing that its zone.
pub fn zone_column(headings: &[Heading]) -> Option<usize> {
    let found = (0..headings.len()).filter(|&index| holds_zones(&headings[index]));
    found.min_by_key(|&index| !UTC_OFFSET.occurs_in(&headings[index].name))
}

/// The column of minutes, which must follow that of hours, since `min` may also be a minimum.
pub fn minute_column(headings: &[Heading], hour_column: usize) -> Option<usize> {
    let next = headings.get(hour_column + 1)?;
    MINUTE_OF_HOUR.has(&tables::names::fold(&next.name)).then_some(hour_column + 1)
}

/// `hr` is relative humidity in Spanish and French, and the hour in English. It is the hour if it
/// holds hours, and another column holds the humidity.
pub fn settle_hr(columns: &mut [Column], looks: &[Look]) {
    let is_hr = |column: &Column| column.name.eq_ignore_ascii_case("hr");
    let has_other_moisture = columns.iter().any(|column| {
        !is_hr(column) && column.role().quantity().is_some_and(Quantity::is_moisture)
    });
    for column in columns.iter_mut().filter(|column| has_other_moisture && is_hr(column)) {
        if looks[column.index()].holds_only_hours {
            column.recast(Role::Clock);
        }
    }
}

/// Changes a role that the column's cells, or the rest of its name, do not bear out.
pub fn check_against_cells(column: &mut Column, heading: &Heading, look: Look) {
    use Role::*;
    let is_plain = column.meaning.other_words.is_empty();
    let is_named = |name: &str| column.name.eq_ignore_ascii_case(name);
    let is_clock_only = look.is_clock && !look.is_time;
    let is_dated = matches!(heading.kind, Kind::Date(precision) if precision >= Precision::Day);
    let role = match column.role() {
        Ignored | Lead | Clock | Day if is_dated && !column.is_corrected => {
            column.meaning =
                Meaning { doubt: usize::MAX, is_unqualified_time: true, ..Meaning::default() };
            Valid
        }
        Issued if is_clock_only => IssuedHour,
        Valid if is_clock_only && is_plain => Clock,
        Issued | Valid if !look.is_time && (!is_plain || heading.kind == Kind::Empty) => Ignored,
        Lead | Member | Year | Month | Day | Clock | RowKind | Variable | Unit | Value
            if !is_plain =>
        {
            Ignored
        }
        RowKind if look.holds.is_none() => Ignored,
        // Ecological forecasts number their members in a column called `parameter`.
        Variable if look.number.is_some() => Member,
        Site if is_named("id") && look.counts_rows => Ignored,
        Site => {
            // A station's name says more than its number.
            column.meaning.doubt += usize::from(look.number.is_some());
            Site
        }
        Quantity(self::Quantity::Height)
            if column.meaning.unit.is_none()
                && is_named("level")
                && look.number.is_some_and(|level| (500.0..=1100.0).contains(&level)) =>
        {
            Quantity(self::Quantity::Pressure)
        }
        Quantity(quantity) if quantity.locates() && !is_plain && column.has_members() => Ignored,
        Quantity(_) if is_dated || (heading.kind == Kind::Text && !is_plain) => Ignored,
        role => role,
    };
    column.recast(role);
}
