//! Forecasts and observations in a table, read row by row so that no table is ever held.

mod cells;
mod layout;
mod locations;
mod rows;
mod survey;
mod times;

use methods::weather::archive::Depth;
use tables::{Limit, Reader};

use super::draft::Draft;
use super::{Fault, Quantity, Role};
use layout::Layout;
use locations::Locations;

pub fn read(bytes: &[u8], options: &tables::Options, draft: &mut Draft) -> Result<(), Fault> {
    let reader = Reader::open(bytes, options, Limit::LARGE)?;
    let layout = Layout::of(&reader, draft)?;
    let locations = Locations::new(&reader, &layout);

    // A pressure or height is the station's own, unless rows repeat without it.
    let level = [Quantity::Pressure, Quantity::Height]
        .into_iter()
        .find_map(|quantity| layout.index(Role::Quantity(quantity)));
    if !layout.is_ascent {
        match rows::read(&reader, &layout, locations.clone(), None, draft) {
            Err(Fault::Repeated { .. }) if level.is_some() => draft.start_over(),
            outcome => return outcome,
        }
    }
    draft.reading.has_levels = true;
    draft.reading.depth = draft.settings.depth.unwrap_or(Depth::Layer);
    rows::read(&reader, &layout, locations, level, draft)
}
