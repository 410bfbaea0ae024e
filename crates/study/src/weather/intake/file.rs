//! Reads one file of any kind into standard units.

use methods::weather::archive::{Depth, Hour};
use serde::{Deserialize, Serialize};

use super::checks::Timing;
use super::columns::Column;
use super::draft::Draft;
use super::store::{Keep, Minute, Slot, Source, Store};
use super::{Fault, FileReading, ForecastExtent, Format, Holds, InputSettings, Notice, Role, Unit};
use super::{Problem, Reading};
use super::{Selection, checks, convert, extent, grib, listings, names, netcdf, settings, table};
use crate::Input;
use crate::content::Content;

/// No ensemble looks further ahead than this from day to day.
const LONGEST_RUN_HOURS: i32 = 47 * 24;
/// Enough of a file's start to tell its format by.
const HEAD_BYTES: usize = 64 * 1024;

/// A file up to this size is fetched at once, since a reader may ask for it in many pieces.
const LARGEST_HELD_BYTES: u64 = 4 << 20;

/// All that the reading of one file depends on.
#[derive(Clone, Copy)]
pub struct InputFile<'a> {
    /// Its index among the inputs.
    pub index: usize,
    pub input: &'a Input<InputSettings>,
    pub content: Content<'a>,
    pub selection: &'a Selection,
}

impl<'a> InputFile<'a> {
    pub fn all(
        inputs: &'a [Input<InputSettings>],
        contents: &[Content<'a>],
        selection: &'a Selection,
    ) -> Vec<Self> {
        let files = inputs.iter().zip(contents).enumerate();
        files.map(|(index, (input, &content))| Self { index, input, content, selection }).collect()
    }

    /// Its name without the extension.
    fn stem(self) -> &'a str {
        self.input.name.rsplit_once('.').map_or(&self.input.name, |(stem, _)| stem)
    }

    fn draft(self, keep: Keep, reading: &'a mut FileReading) -> Draft<'a> {
        let mut draft = Draft::new(self.stem(), &self.input.settings, self.selection, reading);
        draft.store = Store::keeping(keep);
        draft
    }
}

/// One file's values, with one channel for each quantity and source.
#[derive(Serialize, Deserialize)]
pub struct Contents {
    /// Its index among the inputs.
    pub input: usize,
    /// Its name without the extension.
    pub stem: String,
    pub store: Store,
    pub depth: Depth,
    pub has_forecasts: bool,
    pub has_observations: bool,
    /// Whether it has no weather at the surface, but only pressure or levels to add to other files'.
    pub is_supplement: bool,
    pub timing: Timing,
}

impl Contents {
    fn of(file: InputFile, store: Store, columns: &[Column], reading: &FileReading) -> Self {
        let mut weather = columns.iter().filter(|column| column.is_weather());
        let has_weather = weather.clone().next().is_some();
        let has_pressure_alone = |holds| {
            !has_weather
                && store.filled_channels().any(|channel| channel.source.holds() == Some(holds))
        };
        let has_unseen = |holds| store.passed_over(holds) || has_pressure_alone(holds);
        Self {
            input: file.index,
            stem: file.stem().to_owned(),
            depth: reading.depth,
            has_forecasts: reading.forecasts.is_some() || has_unseen(Holds::Forecasts),
            has_observations: reading.observations.is_some() || has_unseen(Holds::Observations),
            is_supplement: weather.all(|column| column.level_aloft().is_some()),
            store,
            timing: Timing::default(),
        }
    }

    pub fn holds(&self, holds: Holds) -> bool {
        match holds {
            Holds::Forecasts => self.has_forecasts,
            Holds::Observations => self.has_observations,
        }
    }
}

pub fn read(file: InputFile, keep: Keep, reading: &mut FileReading) -> Result<Contents, Fault> {
    let mut draft = file.draft(keep, reading);
    let outcome = gather(file, &mut draft).and_then(|()| standardise(&mut draft));
    draft.reading.columns = draft.columns.iter().map(Column::reading).collect();
    let timing = outcome?;

    let Draft { mut store, columns, .. } = draft;
    number_lone_member(&mut store, file.stem());
    store.unify_channels()?;
    extent::describe(&store, reading);
    let is_pressure =
        !columns.iter().any(Column::is_weather) && store.filled_channels().count() > 0;
    if reading.forecasts.is_none() && reading.observations.is_none() && !is_pressure {
        return Err(Fault::NoValues);
    }
    doubt_short_leads(reading);
    Ok(Contents { timing, ..Contents::of(file, store, &columns, reading) })
}

/// A file's places and runs without their values.
pub fn read_hollow(file: InputFile, reading: &mut FileReading) -> Result<Contents, Fault> {
    let mut draft = file.draft(Keep::none(), reading);
    gather(file, &mut draft)?;
    let Draft { store, columns, .. } = draft;
    Ok(Contents::of(file, store, &columns, reading))
}

/// Reads files in some way. One that holds nothing needed is set aside, unless all are so.
pub fn read_each(
    files: &[InputFile],
    reading: &mut Reading,
    mut read: impl FnMut(InputFile, &mut FileReading) -> Result<Contents, Fault>,
) -> Result<Vec<Contents>, Problem> {
    let mut contents = Vec::new();
    for (position, &file) in files.iter().enumerate() {
        let reading = reading.files.entry(file.index).or_default();
        let is_last_hope = contents.is_empty() && position + 1 == files.len();
        match read(file, reading) {
            Ok(read) => contents.push(read),
            Err(_) if !is_last_hope && grib::set_aside(reading) => {}
            Err(fault) => return Err(fault.of(file.index)),
        }
    }
    Ok(contents)
}

fn gather(file: InputFile, draft: &mut Draft) -> Result<(), Fault> {
    if !(-12.0..=14.0).contains(&draft.utc_offset_hours) {
        return Err(Fault::BadOffset);
    }
    let is_small = file.content.size_bytes() <= LARGEST_HELD_BYTES;
    let held = is_small.then(|| file.content.whole()).transpose().map_err(Fault::unread)?;
    let content = held.as_deref().map_or(file.content, Content::Held);
    let head = content.part(0, HEAD_BYTES).map_err(Fault::unread)?;
    if grib::is_grib(&head) {
        grib::read(content, draft)?;
    } else if netcdf::is_netcdf(&head, content) {
        draft.reading.format = Format::NetCdf;
        netcdf::read(content, draft)?;
    } else if !listings::read(&head, content, &file.input.table, draft)? {
        table::read(content, &file.input.table, draft)?;
    }
    Ok(())
}

fn standardise(draft: &mut Draft) -> Result<Timing, Fault> {
    date_the_run(draft)?;
    convert::to_standard_units(&mut draft.store, &mut draft.columns, &mut draft.reading.notices)?;
    checks::run(draft)
}

/// Leads that state no unit are hours, but if all are small they may well count days.
fn doubt_short_leads(reading: &mut FileReading) {
    let is_short =
        |extent: ForecastExtent| i32::from(extent.lead_hours[1]) <= LONGEST_RUN_HOURS / 24;
    let bare =
        reading.columns.iter().find(|column| column.role == Role::Lead && column.unit.is_none());
    if let Some(lead) = bare.filter(|_| reading.forecasts.is_some_and(is_short)) {
        reading.notices.push(Notice::UnitAssumed { column: lead.name.clone(), unit: Unit::Hours });
    }
}

/// Where each member has a file of its own, only the file's name tells them apart.
fn number_lone_member(store: &mut Store, stem: &str) {
    let is_lone =
        store.channels.iter().all(|channel| !matches!(channel.source, Source::Member(1..)));
    if let Some(number) = names::file_member(stem).filter(|_| is_lone) {
        for channel in
            store.channels.iter_mut().filter(|channel| channel.source == Source::Member(0))
        {
            channel.source = Source::Member(number);
        }
    }
}

/// Gives forecasts without an issue time the one typed, or else 00 UTC of their first local day.
fn date_the_run(draft: &mut Draft) -> Result<(), Fault> {
    let store = &draft.store;
    if !store.has_forecasts() || store.slots().any(|slot| slot.issued.is_some()) {
        return Ok(());
    }
    let times = || store.slots().map(|slot| slot.valid);
    let Some((first, last)) = times().min().zip(times().max()) else { return Ok(()) };
    let issued = match settings::typed_issue_time(draft.settings)? {
        Some(typed) => typed.hour(),
        None if last.minutes_since(first) > 60 * LONGEST_RUN_HOURS => {
            return Err(Fault::NoIssueTime);
        }
        None => {
            let local =
                first.after_hours(draft.utc_offset_hours).map_or(first.hour(), Minute::hour);
            let issued = Hour::start_of(local.date());
            draft.notice(Notice::IssueAssumed { issued });
            issued
        }
    };
    draft.store.retime(|slot| Slot { issued: Some(issued), ..slot });
    Ok(())
}
