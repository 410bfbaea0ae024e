//! The smoke methods on the authors' data and on simulated records.

mod authors;
mod honesty;
mod records;
mod season;
mod simulated;

use fire_outlook_methods::smoke::hindcast::{Fold, Hindcast};
use fire_outlook_methods::smoke::skill::Score;
use fire_outlook_methods::smoke::{Method, Record};

/// Every season's hindcast, with or without quantiles.
fn hindcast(record: &Record, method: Method, lead: u32, with_ranges: bool) -> Vec<Fold> {
    let hindcast = Hindcast::new(record, method, lead);
    let fold = if with_ranges { Hindcast::season_with_ranges } else { Hindcast::season };
    record.seasons(lead).into_iter().filter_map(|season| fold(&hindcast, season)).collect()
}

fn score(folds: &[Fold]) -> Score {
    Score::of(folds.iter().flat_map(|fold| &fold.points))
}
