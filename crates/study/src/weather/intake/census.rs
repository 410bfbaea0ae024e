//! Which places and runs the files hold, found without keeping their values.
//!
//! Places are matched across files by name, position and distance, so a shard cannot know its own
//! until it has seen them all. It takes a census first, and then reads the files for those alone.

use std::collections::BTreeSet;

use methods::weather::archive::{Archive, Hour};
use rustc_hash::{FxHashMap, FxHashSet};

use super::file::{self, InputFile};
use super::store::Keep;
use super::{FileReading, Problem, Reading, join, places};

/// A place that has forecasts.
pub struct CountedPlace {
    pub name: String,
    /// The issue times of its rows, which may include some that hold no forecast.
    pub runs: BTreeSet<Hour>,
    /// The files' places that it is made of: an input, and an index among that file's places.
    parts: Vec<(usize, usize)>,
}

/// The places that have forecasts, in order of name. There is no census of files that have a
/// fault, or whose runs state no issue time.
pub fn take(files: &[InputFile]) -> Option<Vec<CountedPlace>> {
    let mut contents = file::read_each(files, &mut Reading::default(), file::read_hollow).ok()?;
    let mut hollows = contents
        .iter()
        .flat_map(|file| &file.store.places)
        .filter_map(|place| place.hollow.as_ref());
    if hollows.any(|hollow| hollow.has_forecasts && hollow.runs.is_empty()) {
        return None;
    }
    places::apply_corrections(&mut contents, files).ok()?;
    let joined = join::stores(contents, &mut Reading::default()).ok()??;

    let mut counted = Vec::new();
    for (place, parts) in joined.store.places.iter().zip(&joined.parts) {
        let hollows = parts.iter().filter_map(|part| part.hollow.as_ref());
        let mut forecasts = hollows.filter(|hollow| hollow.has_forecasts).peekable();
        if forecasts.peek().is_some() {
            counted.push(CountedPlace {
                name: joined.name_of(place),
                runs: forecasts.flat_map(|hollow| &hollow.runs).copied().collect(),
                parts: parts.iter().map(|part| (part.input, part.place)).collect(),
            });
        }
    }
    counted.sort_by(|a, b| a.name.cmp(&b.name));
    Some(counted)
}

/// An archive of all places, in which only the wanted ones have values.
pub fn read_only<'a>(
    wanted: impl IntoIterator<Item = &'a CountedPlace>,
    files: &[InputFile],
    reading: &mut Reading,
) -> Result<Archive, Problem> {
    let mut kept: FxHashMap<usize, FxHashSet<usize>> = FxHashMap::default();
    for &(input, place) in wanted.into_iter().flat_map(|place| &place.parts) {
        kept.entry(input).or_default().insert(place);
    }
    let mut contents = file::read_each(files, reading, |file, reading| {
        read_part(file, Keep::Only(kept.remove(&file.index).unwrap_or_default()), reading)
    })?;
    places::apply_corrections(&mut contents, files)?;
    join::archive(contents, reading)
}

/// A few places can seem faulty where the whole file is not, so only the whole can be refused.
fn read_part(
    file: InputFile,
    keep: Keep,
    reading: &mut FileReading,
) -> Result<file::Contents, super::Fault> {
    if keep != Keep::none()
        && let Ok(contents) = file::read(file, keep.clone(), reading)
    {
        return Ok(contents);
    }
    *reading = FileReading::default();
    let mut contents = file::read(file, Keep::All, reading)?;
    contents.store.hollow_out(keep);
    Ok(contents)
}
