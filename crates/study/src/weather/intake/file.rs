//! Reads one file of any kind into standard units.

use methods::weather::archive::{Depth, Hour};

use super::columns::Column;
use super::draft::Draft;
use super::store::{Minute, Slot, Source, Store};
use super::{Fault, FileReading, ForecastExtent, Format, Holds, InputSettings, Notice, Role, Unit};
use super::{convert, extent, listings, names, netcdf, settings, table};
use crate::Input;

/// No ensemble looks further ahead than this from day to day.
const LONGEST_RUN_HOURS: i32 = 47 * 24;

/// One file's values, with one channel for each quantity and source.
pub struct Contents {
    /// Its index among the inputs.
    pub input: usize,
    /// Its name without the extension.
    pub stem: String,
    pub store: Store,
    pub depth: Depth,
    pub has_forecasts: bool,
    pub has_observations: bool,
}

impl Contents {
    pub fn holds(&self, holds: Holds) -> bool {
        match holds {
            Holds::Forecasts => self.has_forecasts,
            Holds::Observations => self.has_observations,
        }
    }
}

pub fn read(
    index: usize,
    input: &Input<InputSettings>,
    reading: &mut FileReading,
) -> Result<Contents, Fault> {
    let stem = input.name.rsplit_once('.').map_or(input.name.as_str(), |(stem, _)| stem);
    let mut draft = Draft::new(stem, &input.settings, reading);
    let outcome = gather(&mut draft, input);
    draft.reading.columns = draft.columns.iter().map(Column::reading).collect();
    outcome?;

    let mut store = draft.store;
    number_lone_member(&mut store, stem);
    store.unify_channels()?;
    extent::describe(&store, reading);
    if reading.forecasts.is_none() && reading.observations.is_none() {
        return Err(Fault::NoValues);
    }
    doubt_short_leads(reading);
    Ok(Contents {
        input: index,
        stem: stem.to_owned(),
        store,
        depth: reading.depth,
        has_forecasts: reading.forecasts.is_some(),
        has_observations: reading.observations.is_some(),
    })
}

fn gather(draft: &mut Draft, input: &Input<InputSettings>) -> Result<(), Fault> {
    if !(-12.0..=14.0).contains(&draft.utc_offset_hours) {
        return Err(Fault::BadOffset);
    }
    let bytes = input.bytes.as_slice();
    if bytes.starts_with(b"GRIB") {
        return Err(Fault::Grib);
    } else if netcdf::is_netcdf(bytes) {
        draft.reading.format = Format::NetCdf;
        netcdf::read(bytes, draft)?;
    } else if let Some((format, csv)) = listings::transcribe(bytes) {
        draft.reading.format = format;
        table::read(csv?.as_bytes(), &listings::table_options(), draft)?;
        // The table is of our own making, so there is nothing in it to correct.
        draft.reading.table = None;
    } else {
        table::read(bytes, &input.table, draft)?;
    }
    date_the_run(draft)?;
    convert::to_standard_units(&mut draft.store, &mut draft.columns, &mut draft.reading.notices)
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
