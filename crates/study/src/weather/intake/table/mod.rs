//! Forecasts and observations in a table, read row by row so that no table is ever held.

mod cells;
mod clocks;
mod headings;
mod layout;
mod locations;
mod network;
mod plan;
mod preamble;
mod roster;
mod rows;
mod survey;
mod times;

use methods::weather::archive::Depth;
use tables::{Limit, Reader};

use super::draft::Draft;
use super::{Fault, Quantity, Role};
use crate::content::Content;
use layout::Layout;
use locations::Locations;

pub fn read(content: Content, options: &tables::Options, draft: &mut Draft) -> Result<(), Fault> {
    if let Content::Outside(file) = content
        && let Some(reader) = Reader::stream(&**file, options)
    {
        return read_rows(&reader?, draft);
    }
    let bytes = content.whole().map_err(Fault::unread)?;
    read_rows(&Reader::open(&bytes, options, Limit::LARGE)?, draft)
}

fn read_rows(reader: &Reader, draft: &mut Draft) -> Result<(), Fault> {
    let layout = Layout::of(reader, draft)?;
    let locations = Locations::new(&layout);

    // A pressure or height is the station's own, unless rows repeat without it.
    let level = [Quantity::Pressure, Quantity::Height]
        .into_iter()
        .find_map(|quantity| layout.index(Role::Quantity(quantity)));
    if !layout.is_ascent {
        match rows::read(reader, &layout, locations.clone(), None, draft) {
            Err(Fault::Repeated { .. }) if level.is_some() => draft.start_over(),
            outcome => return outcome,
        }
    }
    draft.reading.has_levels = true;
    draft.reading.depth = draft.settings.depth.unwrap_or(Depth::Layer);
    rows::read(reader, &layout, locations, level, draft)
}
