//! Streams a table's rows into the store.

use std::collections::HashSet;
use std::rc::Rc;

use methods::weather::archive::Hour;
use rustc_hash::FxHashMap;
use tables::{Cell, Reader, Row, Spellings};

use super::layout::{LONGEST_DRIFT_DEGREES, Layout};
use super::locations::{Location, Locations};
use super::network::Screen;
use super::plan::{Plan, plan_for};
use super::times::Times;
use super::{cells, roster, survey};
use crate::weather::intake::draft::{Address, Draft};
use crate::weather::intake::names::{self, MemberLabel, NamedLevel};
use crate::weather::intake::store::{LevelKey, Minute, Slot, Source};
use crate::weather::intake::{Fault, Holds, Notice, Quantity, Role};

/// Members with a name are numbered from here, clear of those with a number.
const FIRST_NAMED_MEMBER: u32 = 1 << 30;

/// Reads every row. `level` is the cell that tells a profile's rows apart, if there are profiles.
pub fn read(
    reader: &Reader,
    layout: &Layout,
    locations: Locations,
    level: Option<usize>,
    draft: &mut Draft,
) -> Result<(), Fault> {
    let mut stream = Stream {
        times: Times::new(layout, reader.headings(), draft.settings)?,
        layout,
        locations,
        level,
        height: layout.index(Role::Quantity(Quantity::Height)).filter(|_| layout.is_ascent),
        variable: layout.index(Role::Variable).filter(|_| !layout.variables.is_empty()),
        member: layout.index(Role::Member),
        kind: layout.index(Role::RowKind),
        plans: FxHashMap::default(),
        labels: FxHashMap::default(),
        ascent: None,
        unplaced: None,
        forecast_rows: 0,
        worded: HashSet::new(),
        repeats_reports: layout.network.is_some_and(|network| network.repeats_reports),
    };
    let mut screen = layout.network.map(|network| Screen::new(network, &layout.columns, reader));
    let mut summary = reader.for_each_spelled_row(|row, spellings| match &mut screen {
        None => stream.take(row, spellings, draft),
        Some(screen) => match screen.pass(row, spellings) {
            Some(cells) => stream.take(&Row { cells: &cells, ..*row }, spellings, draft),
            None => Ok(()),
        },
    })?;
    if let Some(screen) = screen {
        screen.report(&mut summary, draft);
    }
    draft.reading.table = Some(summary);
    draft.settle_repeats()?;
    stream.finish(draft);
    if let Some(reply) = &layout.reply {
        roster::settle(reply, draft);
    }
    Ok(())
}

struct Stream<'a> {
    layout: &'a Layout,
    times: Times<'a>,
    locations: Locations<'a>,
    level: Option<usize>,
    height: Option<usize>,
    variable: Option<usize>,
    member: Option<usize>,
    kind: Option<usize>,
    /// Where the cells go, for each variable and source that a row can name.
    plans: FxHashMap<(Option<usize>, Option<Source>), Rc<Plan>>,
    /// The source that each member's label stands for; `None` for a mean or a spread.
    labels: FxHashMap<String, Option<Source>>,
    ascent: Option<Ascent>,
    /// How many rows could not be placed, and the first.
    unplaced: Option<(usize, usize)>,
    forecast_rows: usize,
    /// The columns that have met a word in place of a number.
    worded: HashSet<Option<usize>>,
    repeats_reports: bool,
}

/// Where and when a row holds.
#[derive(Clone, Copy)]
struct Setting {
    location: Location,
    issued: Option<Hour>,
    valid: Minute,
}

/// A balloon on its way up. It drifts and takes its time, but all its rows are one profile.
#[derive(Clone, Copy)]
struct Ascent {
    launch: Setting,
    last_time: Minute,
    last_height: f64,
    last_position: [f64; 2],
}

impl Stream<'_> {
    fn take(&mut self, row: &Row, spellings: Spellings, draft: &mut Draft) -> Result<(), Fault> {
        let Some(source) = self.source(row, draft) else { return Ok(()) };
        let variable = self
            .variable
            .map(|index| survey::variable_of(row, index, self.layout.index(Role::Unit)));
        let variable = variable.and_then(|variable| self.layout.variables.get(&variable).copied());
        let plan = self.plans.entry((variable, source));
        let plan = Rc::clone(
            plan.or_insert_with(|| Rc::new(plan_for(self.layout, variable, source, draft))),
        );
        self.note_words(row, &plan, draft);
        let has_values = |cells: &[(usize, usize)]| {
            cells.iter().any(|&(cell, _)| value(row.cells[cell]).is_some())
        };
        if !plan.iter().any(|(_, cells)| has_values(cells)) {
            return Ok(());
        }

        let row_level = self.level.map(|index| row.cells[index].number().map(LevelKey::of));
        let Some(Setting { location, issued, valid }) = self.setting(row, spellings, draft)? else {
            self.unplaced.get_or_insert((0, row.source_row)).0 += 1;
            return Ok(());
        };
        let place = location.place;
        for (named, cells) in plan.iter().filter(|(_, cells)| has_values(cells)) {
            let level = named.level.map(NamedLevel::key).or(row_level.flatten());
            let earlier_run =
                |days| Hour::start_of(valid.hour().date()).after(-24 * i32::from(days));
            let issued = named.days_before.map(earlier_run).or(issued);
            let slot = Slot { issued, valid, level: level.unwrap_or(LevelKey::SURFACE) };
            let at = Address { place, slot: draft.store.places[place].slot(slot) };
            if let Some(level) = named.level {
                level.record(at, &mut draft.store)?;
            }
            for &(cell, channel) in cells {
                let Some(value) = value(row.cells[cell]) else { continue };
                if self.repeats_reports {
                    draft.store.set(place, channel, at.slot, value as f32)?;
                } else {
                    draft.keep(at, channel, value, Some(row.source_row))?;
                }
            }
        }
        Ok(())
    }

    /// The reader reports stray words among numbers, but not a column that it took for text.
    fn note_words(&mut self, row: &Row, plan: &Plan, draft: &mut Draft) {
        for &(index, channel) in plan.iter().flat_map(|(_, cells)| cells) {
            let cell @ Cell::Text(_) = row.cells[index] else { continue };
            if value(cell).is_none() && self.worded.insert(draft.store.channels[channel].column) {
                let column = draft.column_name(channel);
                draft.notice(Notice::NotNumbers {
                    column,
                    row: row.source_row,
                    text: cells::quoted(cell),
                });
            }
        }
    }

    /// Whose the row's unmarked values are, if it says. `None` for a row to pass over.
    fn source(&mut self, row: &Row, draft: &Draft) -> Option<Option<Source>> {
        let kind = self.kind.and_then(|index| names::holds(&row.cells[index].text()?));
        match (kind, self.member.map(|index| row.cells[index])) {
            (Some(Holds::Observations), _) => Some(Some(Source::Observed)),
            (_, Some(Cell::Number(number))) => Some(Some(Source::Member(number as i32 as u32))),
            (_, Some(Cell::Missing)) => {
                self.unplaced.get_or_insert((0, row.source_row)).0 += 1;
                None
            }
            (_, Some(label)) => self.labelled(cells::quoted(label)).map(Some),
            (Some(Holds::Forecasts), None) => {
                let usual = self.layout.columns.iter().find(|column| column.is_unmarked);
                let is_wanted = usual.and_then(|column| column.meaning.holds)
                    == Some(Holds::Forecasts)
                    && draft.settings.holds != Some(Holds::Observations);
                self.forecast_rows += usize::from(!is_wanted);
                is_wanted.then_some(Some(Source::Member(0)))
            }
            (None, None) => Some(None),
        }
    }

    fn labelled(&mut self, label: String) -> Option<Source> {
        let next = FIRST_NAMED_MEMBER + self.labels.len() as u32;
        *self.labels.entry(label).or_insert_with_key(|label| match names::member_label(label) {
            MemberLabel::Numbered(number) => Some(Source::Member(number)),
            MemberLabel::Named => Some(Source::Member(next)),
            MemberLabel::Observed => Some(Source::Observed),
            MemberLabel::Summary => None,
        })
    }

    fn setting(
        &mut self,
        row: &Row,
        spellings: Spellings,
        draft: &mut Draft,
    ) -> Result<Option<Setting>, Fault> {
        if let Some(launch) = self.launch(row, spellings, draft)? {
            return Ok(Some(launch));
        }
        let Some(location) = self.locations.of(row, &mut draft.store)? else { return Ok(None) };
        let times = self.times.of(row, spellings, location, draft)?;
        let setting = times.map(|(issued, valid)| Setting { location, issued, valid });
        self.ascent = setting.and_then(|launch| self.ascent_at(row, launch, launch.valid));
        Ok(setting)
    }

    /// Where and when the balloon was launched, if this row continues its ascent.
    fn launch(
        &mut self,
        row: &Row,
        spellings: Spellings,
        draft: &mut Draft,
    ) -> Result<Option<Setting>, Fault> {
        const LONGEST_STEP_MINUTES: i32 = 15;

        let Some(before) = self.ascent else { return Ok(None) };
        let Some((_, time)) = self.times.of(row, spellings, before.launch.location, draft)? else {
            return Ok(None);
        };
        self.ascent = self.ascent_at(row, before.launch, time).filter(|now| {
            let is_near = |axis: usize| {
                (now.last_position[axis] - before.last_position[axis]).abs() < LONGEST_DRIFT_DEGREES
            };
            now.last_height >= before.last_height
                && (0..=LONGEST_STEP_MINUTES).contains(&time.minutes_since(before.last_time))
                && (0..2).all(is_near)
        });
        Ok(self.ascent.map(|ascent| ascent.launch))
    }

    fn ascent_at(&self, row: &Row, launch: Setting, last_time: Minute) -> Option<Ascent> {
        let last_height = row.cells[self.height.filter(|_| launch.issued.is_none())?].number()?;
        let angle = |role| cells::degrees(row.cells[self.layout.index(role)?]);
        let last_position = [angle(Role::Latitude)?, angle(Role::Longitude)?];
        Some(Ascent { launch, last_time, last_height, last_position })
    }

    fn finish(self, draft: &mut Draft) {
        if let Some((count, first_row)) = self.unplaced {
            draft.notice(Notice::RowsUnplaced { count, first_row });
        }
        if self.forecast_rows > 0 {
            draft.notice(Notice::ForecastRows { count: self.forecast_rows });
        }
        self.times.report(draft);
    }
}

#[inline]
fn value(cell: Cell) -> Option<f64> {
    match cell {
        Cell::Number(number) => Some(number),
        Cell::Missing => None,
        // A column of mostly flags or blanks can have been taken for text.
        Cell::Text(text) => text.parse().ok().filter(|number: &f64| number.is_finite()),
        _ => cell.number(),
    }
}
