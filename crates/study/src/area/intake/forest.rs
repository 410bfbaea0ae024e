//! Recognises a table of forest areas, and joins it to the territories.

use atlas::{Match, Sheet};
use methods::area::Record;
use methods::numerics::sample;

use super::tally::{Series, labels_of};

/// A forest seldom doubles or halves within a record, whereas burned area nearly always does.
const STEADY_RATIO: f64 = 2.0;

/// Whether most series hardly change from year to year.
pub fn is_steady(series: &[Series]) -> bool {
    let range = |series: &Series| {
        let areas = sample::sorted(series.record.areas());
        Some(areas.last().filter(|&&largest| largest > 0.0)? / areas.first()?)
    };
    sample::quantile(&sample::sorted(series.iter().filter_map(range)), 0.5) < STEADY_RATIO
}

/// Each territory's forest area in `year`. Names that differ, as `CA` and `California` do, meet on
/// the map.
pub fn join(territories: &[Series], forests: &[Series], year: i32) -> Vec<Option<f64>> {
    let (wanted, offered) = (labels_of(territories), labels_of(forests));
    let by_name = atlas::locate_among(&offered, &wanted);
    let sheet = Sheet::find(&wanted);
    let locate = |places| sheet.map_or(Vec::new(), |sheet| sheet.locate(places));
    let (wanted_regions, offered_regions) = (locate(&wanted), locate(&offered));
    let on_map = |position: usize| {
        let region = (*wanted_regions.get(position)?)?.region;
        offered_regions.iter().position(|found| found.is_some_and(|found| found.region == region))
    };
    let area = |(position, found): (usize, Option<Match>)| {
        let named = found.filter(|found| !found.is_guess).map(|found| found.region);
        nearest(&forests[named.or_else(|| on_map(position))?].record, year)
    };
    by_name.into_iter().enumerate().map(area).collect()
}

/// The latest area up to `year`, or else the earliest.
fn nearest(record: &Record, year: i32) -> Option<f64> {
    let known = record.through(year);
    let &(_, area) = known.entries().last().or(record.entries().first())?;
    (area > 0.0).then_some(area)
}
