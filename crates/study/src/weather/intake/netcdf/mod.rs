//! Forecasts and observations in NetCDF 3 or 4, by the CF conventions.
//!
//! Each variable gets a role, the coordinates are read whole, and each variable of weather is
//! lined up with them as a [`Field`]. Only then are its values read, in slabs around the kept places.

mod attributes;
mod bundle;
mod calendar;
mod choice;
mod converters;
mod coordinates;
mod dataset;
mod field;
mod mapping;
mod meaning;
mod members;
mod packing;
mod points;
mod ragged;
mod refusal;
mod roles;
mod slabs;
mod times;
mod values;

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::columns::{self, Column};
use super::draft::Draft;
use super::selection::KeptPoint;
use super::{Fault, Holds, Role};
use crate::content::Content;
pub use bundle::is_netcdf;
use choice::Use;
use dataset::Dataset;
use field::Field;
use points::Places;
use refusal::{MOST_VALUES, Refusal};
use values::Stream;

/// The kept points of each set of places, by [`Places::key`].
type Kept<'a> = HashMap<Vec<&'a str>, Vec<KeptPoint>>;

pub fn read(content: Content, draft: &mut Draft) -> Result<(), Fault> {
    let mut uses = HashMap::new();
    bundle::for_each_dataset(draft.name, content, |dataset| {
        read_dataset(dataset, &mut uses, draft)
    })
    .map_err(|refusal| refusal.record(draft))?;
    columns::check(&draft.columns, draft.settings)?;
    drop_weaker_rivals(&uses, draft);
    draft.settle_repeats()
}

/// Reads one file, and adds to `uses` what each of the columns that it fills is for.
fn read_dataset(
    dataset: &Dataset,
    uses: &mut HashMap<usize, Use>,
    draft: &mut Draft,
) -> Result<(), Refusal> {
    let mut columns = roles::columns(&dataset.variables, draft);
    if !columns.iter().any(|column| column.role().quantity().is_some()) {
        register(&columns, draft);
        return Ok(());
    }
    let mut coordinates = coordinates::read(dataset, &columns, draft).inspect_err(|_| {
        // The user needs the columns to correct them.
        register(&columns, draft);
    })?;
    if !coordinates.iter().any(|coordinate| coordinate.role == Role::Latitude) {
        coordinates.extend(mapping::coordinates(dataset)?);
    }
    ragged::spread_stations(&mut coordinates, dataset)?;
    let fields = choice::fields(dataset, &coordinates, &mut columns, draft);
    let registered = register(&columns, draft);
    columns.iter().try_for_each(Column::check_unit)?;
    for field in &fields {
        choice::check(field, dataset, draft)?;
    }

    let kept = keep_places(&fields, draft)?;
    let daily = daily_sources(&fields, &columns, dataset);
    draft.is_daily |= !daily.is_empty();
    for field in &fields {
        // A pressure that belongs to no source goes with the weather beside it.
        let holds = columns[field.index].meaning.holds;
        let is_daily = holds.map_or(!daily.is_empty(), |holds| daily.contains(&holds));
        uses.insert(registered[field.index], Use::of(field, &columns[field.index]));
        let stream = Stream::new(field, dataset, &registered, is_daily, draft)?;
        stream.read(dataset, &kept[&Places::of(field).key()], draft)?;
    }
    Ok(())
}

/// Gives each variable a column of the draft. The files of an archive share those that are alike.
fn register(columns: &[Column], draft: &mut Draft) -> Vec<usize> {
    let earlier_count = draft.columns.len();
    let register = |column: &Column| {
        let is_alike =
            |known: &Column| known.name == column.name && known.meaning == column.meaning;
        draft.columns[..earlier_count].iter().position(is_alike).unwrap_or_else(|| {
            draft.columns.push(column.clone());
            draft.columns.len() - 1
        })
    };
    columns.iter().map(register).collect()
}

/// Chooses every field's places, and refuses more than memory can hold before any is read.
fn keep_places<'a>(fields: &'a [Field<'a>], draft: &mut Draft) -> Result<Kept<'a>, Refusal> {
    let mut kept = Kept::new();
    let (mut value_count, mut index_cost) = (0_usize, 0);
    for field in fields {
        let places = Places::of(field);
        let count = match kept.entry(places.key()) {
            Entry::Occupied(known) => known.get().len(),
            Entry::Vacant(new) => new.insert(places.keep(draft)?).len(),
        };
        // A shard holds the values of its own places alone.
        let held_count = count.min(draft.store.most_kept_places());
        value_count = value_count.saturating_add(places.value_count(held_count));
        index_cost = index_cost.max(places.index_cost(held_count));
        if value_count.saturating_add(index_cost).saturating_add(draft.store.offered())
            > MOST_VALUES
        {
            return Err(places.too_many(count, draft));
        }
    }
    crate::heap::widen((value_count + index_cost) * size_of::<f32>());
    Ok(kept)
}

/// The sources whose weather is daily. One daily variable tells for the others on its times.
fn daily_sources(fields: &[Field], columns: &[Column], dataset: &Dataset) -> Vec<Holds> {
    let is_daily = |&holds: &Holds| {
        let mut own =
            fields.iter().filter(|field| columns[field.index].meaning.holds == Some(holds));
        let has_days = |field: &Field| {
            field.coordinate(Role::Valid).is_some_and(|valid| valid.coordinate.days.is_some())
        };
        own.clone().all(has_days)
            && own.any(|field| choice::is_daily(field, &columns[field.index], dataset))
    };
    [Holds::Forecasts, Holds::Observations].into_iter().filter(is_daily).collect()
}

/// Where an archive's files hold rivals, such as a temperature and its maximum, keeps the best.
fn drop_weaker_rivals(uses: &HashMap<usize, Use>, draft: &mut Draft) {
    let standing =
        |column: usize| (!draft.columns[column].is_corrected, draft.columns[column].meaning.doubt);
    let is_beaten = |column: &usize| {
        uses.iter().any(|(&rival, own)| *own == uses[column] && standing(rival) < standing(*column))
    };
    for column in Vec::from_iter(uses.keys().copied().filter(is_beaten)) {
        draft.columns[column].meaning.role = Role::Ignored;
        for place in &mut draft.store.places {
            let lists = draft.store.channels.iter().zip(&mut place.channels);
            for (_, values) in lists.filter(|(channel, _)| channel.column == Some(column)) {
                *values = Vec::new();
            }
        }
    }
}
