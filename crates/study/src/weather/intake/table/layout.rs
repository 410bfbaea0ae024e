//! Settles what each of a table's columns stands for.

use std::collections::HashMap;

use methods::weather::archive::Depth;
use tables::Reader;

use super::preamble::Preamble;
use super::survey::{self, Look};
use super::{headings, network};
use crate::weather::intake::columns::{self, Column};
use crate::weather::intake::draft::Draft;
use crate::weather::intake::names::open_meteo::Reply;
use crate::weather::intake::names::{self, Meaning, NamedLevel};
use crate::weather::intake::networks::Network;
use crate::weather::intake::{Fault, Format, Holds, Notice, Quantity, Role, Unit};

/// How far a balloon can drift from one row to the next: less than the finest usual grid's step.
pub const LONGEST_DRIFT_DEGREES: f64 = 0.09;

/// Where a table keeps what.
pub struct Layout {
    /// The table's own columns. In the draft, its variables follow them.
    pub columns: Vec<Column>,
    /// For variables named down a column: each name and unit, and its place in the draft.
    pub variables: HashMap<[String; 2], usize>,
    /// Whether the first rows are those of a balloon on its way up.
    pub is_ascent: bool,
    pub preamble: Preamble,
    /// The station network whose layout it has.
    pub network: Option<&'static Network>,
    /// What its headings say, if they are those of Open-Meteo's ensembles, models or past runs.
    pub reply: Option<Reply>,
}

impl Layout {
    pub fn of(reader: &Reader, draft: &mut Draft) -> Result<Self, Fault> {
        let looks = survey::first_values(reader)?;
        let preamble = Preamble::of(reader);
        let network = network::recognise(reader)?;
        let names = || reader.headings().iter().map(|heading| heading.name.as_str());
        let is_open_meteo = draft.reading.format == Format::OpenMeteo || preamble.is_open_meteo;
        let reply = Reply::of(names(), is_open_meteo, draft.settings.holds);
        if draft.reading.format == Format::Table && draft.reading.details.layout.is_none() {
            let name =
                network.map(|network| network.name).or(is_open_meteo.then_some("Open-Meteo"));
            draft.reading.details.layout = name.map(str::to_owned);
        }

        let mut meanings = names::of_headers(names());
        if let Some(network) = network {
            network::rename(network, reader.headings(), &mut meanings);
        } else if let Some(reply) = &reply {
            reply.rename(&mut meanings);
        }
        let mut columns = headings::columns(reader.headings(), meanings);
        for column in &mut columns {
            let (heading, look) = (&reader.headings()[column.index()], looks[column.index()]);
            column.correct(draft.settings);
            headings::check_against_cells(column, heading, look);
        }
        headings::settle_hr(&mut columns, &looks);
        settle_times(&mut columns, &looks, draft);
        let own_count = columns.len();
        let variables = add_variables(reader, &mut columns, draft)?;

        draft.reading.depth = columns::choose_depth(
            &mut columns,
            draft.settings.depth,
            &mut draft.reading.has_levels,
        );
        if draft.reading.depth == Depth::Layer {
            // Heights of named levels would be taken for that of the ground.
            recast_all(&mut columns, Role::Quantity(Quantity::Height), Role::Ignored);
        }
        settle_holds(&mut columns[..own_count], &looks, draft);
        let (own, named) = columns.split_at_mut(own_count);
        columns::drop_rivals(own, |column| {
            let holds = column.meaning.holds.filter(|_| column.role().holds_values());
            let run = column.meaning.days_before;
            (column.role(), column.level_aloft(), holds, is_control(column), run)
        });
        columns::drop_rivals(named, |column| {
            (column.role(), column.level_aloft(), column.meaning.unit, column.meaning.holds)
        });
        admit_controls(own, draft);

        let is_ascent = is_ascent(own, &looks);
        let layout = Self { columns: own.to_vec(), variables, is_ascent, preamble, network, reply };
        draft.columns = columns;
        columns::check(&draft.columns, draft.settings)?;
        Ok(layout)
    }

    pub fn column(&self, role: Role) -> Option<&Column> {
        find(&self.columns, role)
    }

    /// Which cell of a row has this role.
    pub fn index(&self, role: Role) -> Option<usize> {
        self.column(role).map(Column::index)
    }
}

fn find(columns: &[Column], role: Role) -> Option<&Column> {
    let fitting = columns.iter().filter(|column| column.role() == role);
    fitting.min_by_key(|column| (!column.is_corrected, column.meaning.doubt))
}

fn is_ascent(columns: &[Column], looks: &[Look]) -> bool {
    let step = |role| {
        find(columns, role).and_then(|column| looks[column.index()].step).unwrap_or(f64::NAN)
    };
    step(Role::Quantity(Quantity::Pressure)) < 0.0
        && step(Role::Quantity(Quantity::Height)) > 0.0
        && [Role::Latitude, Role::Longitude]
            .into_iter()
            .all(|role| step(role).abs() < LONGEST_DRIFT_DEGREES)
}

fn recast_all(columns: &mut [Column], from: Role, to: Role) {
    columns.iter_mut().filter(|column| column.role() == from).for_each(|column| column.recast(to));
}

/// Decides whether a plain `date`, `day` or `hour` is of issue, of validity or a lead.
fn settle_times(columns: &mut [Column], looks: &[Look], draft: &mut Draft) {
    use Role::*;
    let has = |columns: &[Column], role| find(columns, role).is_some();
    let is_vague = |column: &Column| column.role() == Valid && column.meaning.is_unqualified_time;
    let has_stated_validity =
        columns.iter().any(|column| column.role() == Valid && !is_vague(column));
    let has_members = has(columns, Member) || columns.iter().any(Column::has_members);
    let (has_lead, has_issue) = (has(columns, Lead), has(columns, Issued));

    let vague = columns.iter_mut().filter(|column| is_vague(column));
    if let Some(column) = vague.min_by_key(|column| column.meaning.doubt).filter(|_| !has_issue) {
        let is_forecast = has_members || column.meaning.holds == Some(Holds::Forecasts);
        if has_lead || (has_stated_validity && is_forecast) {
            column.recast(Issued);
            if !has_stated_validity {
                draft.notice(Notice::TimeAssumed { column: column.name.clone() });
            }
        }
    }

    if has(columns, Issued) && !has(columns, Valid) && !has(columns, Year) {
        let counter = [(Day, self::Unit::Days), (Clock, self::Unit::Hours)]
            .into_iter()
            .find(|&(role, _)| has(columns, role));
        match counter {
            _ if has_lead => recast_all(columns, Clock, IssuedHour),
            Some((role, unit)) => {
                for column in columns.iter_mut().filter(|column| column.role() == role) {
                    column.recast(Lead);
                    column.meaning.unit = Some(unit);
                }
            }
            None => recast_all(columns, Issued, Valid),
        }
    }
    if find(columns, Valid).is_some_and(|column| looks[column.index()].has_time_of_day) {
        // The other column could be in another zone, and would be added at midnight.
        recast_all(columns, Clock, Ignored);
    }
    if !has(columns, Issued) && !has(columns, Lead) {
        // A reanalysis keeps the ensemble's `number`, and it is always 0.
        let is_idle = |column: &&mut Column| {
            column.name == "number" && looks[column.index()].number == Some(0.0)
        };
        columns.iter_mut().filter(is_idle).for_each(|column| column.recast(Ignored));
    }
}

/// Adds a column for each variable named in the rows. Without such names, bare members and values
/// are of the quantity in the file's name.
fn add_variables(
    reader: &Reader,
    columns: &mut Vec<Column>,
    draft: &Draft,
) -> Result<HashMap<[String; 2], usize>, Fault> {
    let index = |role| find(columns, role).map(Column::index);
    let (Some(variable), Some(_)) = (index(Role::Variable), index(Role::Value)) else {
        let Meaning { role, unit, .. } = names::of(draft.name);
        let has_quantity = columns.iter().any(|column| column.is_weather());
        let role = role.quantity().filter(|_| !has_quantity).map_or(Role::Ignored, Role::Quantity);
        for column in columns.iter_mut().filter(|column| column.role() == Role::Value) {
            column.recast(role);
            column.meaning.unit = unit;
            column.correct(draft.settings);
        }
        return Ok(HashMap::new());
    };
    let mut variables = HashMap::new();
    for [name, unit] in survey::variables(reader, variable, index(Role::Unit))? {
        let label = if unit.is_empty() { name.clone() } else { format!("{name} ({unit})") };
        let mut column = Column::new(&label, names::of(&name), variable);
        if column.role().quantity().is_none() {
            column.recast(Role::Ignored);
        }
        column.state_unit(&unit);
        column.correct(draft.settings);
        variables.insert([name, unit], columns.len());
        columns.push(column);
    }
    Ok(variables)
}

/// Decides whether each column's values are forecast or observed.
fn settle_holds(columns: &mut [Column], looks: &[Look], draft: &mut Draft) {
    let has = |role| find(columns, role).is_some();
    let is_ensemble = has(Role::Member)
        || columns.iter().any(|column| column.role().holds_values() && column.has_members());
    let by_rows = find(columns, Role::RowKind).and_then(|column| looks[column.index()].holds);
    let has_runs = has(Role::Issued) || has(Role::Lead);
    let by_layout = match by_rows {
        _ if is_ensemble || (has_runs && by_rows.is_some()) => Some(Holds::Forecasts),
        _ => by_rows.or(names::file_holds(draft.name)).or(has_runs.then_some(Holds::Forecasts)),
    };
    let usual = draft.settings.holds.or(by_layout).unwrap_or(Holds::Observations);

    let named = columns.to_vec();
    for column in columns.iter_mut().filter(|column| column.role().holds_values()) {
        let siblings = || {
            named.iter().filter(|other| {
                other.role() == column.role() && other.level_aloft() == column.level_aloft()
            })
        };
        let is_marked = |holds| siblings().any(|other| other.meaning.holds == Some(holds));
        let counts_from_zero =
            siblings().flat_map(|other| &other.parts).any(|part| part.1 == Some(0));
        let holds = match column.meaning.holds {
            _ if column.has_members() => Holds::Forecasts,
            Some(holds) => holds,
            // With no mark, a height or pressure holds for the observation and the members alike.
            None if !column.is_weather()
                && column.role() != Role::Value
                && !has_member_rows(&named) =>
            {
                continue;
            }
            None if is_marked(Holds::Observations) => Holds::Forecasts,
            None if is_marked(Holds::Forecasts) => Holds::Observations,
            None if counts_from_zero && !column.meaning.is_statistic => {
                let (column, holds) = (column.name.clone(), Holds::Observations);
                draft.notice(Notice::HoldsAssumed { column, holds });
                holds
            }
            None => usual,
        };
        column.is_unmarked = column.meaning.holds.is_none() && !column.has_members();
        column.meaning.holds = Some(holds);
    }
}

fn has_member_rows(columns: &[Column]) -> bool {
    find(columns, Role::Member).is_some()
}

fn is_control(column: &Column) -> bool {
    column.meaning.holds == Some(Holds::Forecasts)
        && column.role().holds_values()
        && !column.has_members()
}

/// Beside members counted from 1, a forecast with no number is the control run. Beside any others,
/// or as a mean, it is no member.
fn admit_controls(columns: &mut [Column], draft: &mut Draft) {
    let sets: Vec<(Role, Option<NamedLevel>, bool)> = (columns
        .iter()
        .filter(|column| column.has_members()))
    .map(|set| (set.role(), set.level_aloft(), set.parts.iter().any(|part| part.1 == Some(0))))
    .collect();
    // Open-Meteo always writes it so.
    let is_customary = columns.iter().any(|column| column.name.contains("_member01"));
    for column in columns.iter_mut().filter(|column| is_control(column)) {
        match sets.iter().find(|set| (set.0, set.1) == (column.role(), column.level_aloft())) {
            Some(&(.., has_zero)) if has_zero || column.meaning.is_statistic => {
                column.meaning.role = Role::Ignored
            }
            Some(_) if column.is_unmarked && !is_customary => {
                draft.notice(Notice::HoldsAssumed {
                    column: column.name.clone(),
                    holds: Holds::Forecasts,
                });
            }
            _ => {}
        }
    }
}
