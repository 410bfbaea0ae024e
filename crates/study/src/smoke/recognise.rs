//! Tells a measure of fire from a climate index, by names first and then by values.
//!
//! Names decide only which series is which, and their order. No method sees them.

use methods::smoke::character;
use tables::Series;
use tables::names::{STATISTIC, fold, mentions, words};

use crate::roles::vocabulary::{
    AREA, AREA_UNIT, BOOKKEEPING, BURNED, CLIMATE_INDEX, CODE, CONCENTRATION, COUNT, DETECTIONS,
    FIRE_ACTIVITY, FIRES, GENERIC, INDEX, RATIO, WEATHER,
};
use crate::roles::{ColumnRole, Label};

/// The least evidence that a name of fire gives, where nothing speaks against it.
pub const NAMED_AS_FIRE: i32 = 4;

/// The well-known index that a name mentions: its rank, and the word as written, such as `nino34`.
fn known_index(name: &str) -> Option<(usize, String)> {
    words(name).into_iter().find_map(|word| {
        let letters = word.trim_end_matches(|character: char| character.is_ascii_digit());
        Some((CLIMATE_INDEX.phrases().position(|index| index == letters)?, word))
    })
}

/// Orders indices so that the result does not depend on the order in which files arrive.
pub fn order(name: &str) -> (usize, String) {
    (known_index(name).map_or(usize::MAX, |(rank, _)| rank), name.to_owned())
}

/// Whether a series' name says that it is an anomaly.
pub fn is_called_anomaly(name: &str) -> bool {
    fold(name).contains("anom")
}

/// Whether its name or its values say so.
pub fn is_anomaly(series: &Series) -> bool {
    is_called_anomaly(&series.name) || character::is_anomaly(&series.points)
}

/// How much a series looks like what is to be forecast. Above zero, it may be.
pub fn response_evidence(file_name: &str, series: &Series) -> i32 {
    let (name, file) = (Label::new(&series.name), Label::new(file_name));
    let clues = [
        (
            !name.says(FIRE_ACTIVITY) && name.says_any(&[FIRES, BURNED, DETECTIONS, CONCENTRATION]),
            6,
        ),
        (name.says(CODE), -3),
        (name.says(RATIO), -1),
        (file.says_any(&[FIRE_ACTIVITY, FIRES, BURNED]), NAMED_AS_FIRE),
        (character::is_fire_like(&series.points), 2),
        (file.says(INDEX), -4),
        (known_index(file_name).is_some(), -6),
        // The vocabulary knows `nino`, and not `nino34`.
        (!name.says(CLIMATE_INDEX) && known_index(&series.name).is_some(), -10),
    ];
    let clues = clues.into_iter().filter_map(|(is_present, weight)| is_present.then_some(weight));
    ColumnRole::FireActivity.score(&series.name).unwrap_or(0) + clues.sum::<i32>()
}

/// Whether a series' own name says that it measures fire or smoke.
pub fn names_fire(series_name: &str) -> bool {
    Label::new(series_name).says_any(&[FIRE_ACTIVITY, FIRES, BURNED, DETECTIONS, CONCENTRATION])
}

/// Whether a series adds up over rows and days, as fires and burned area do. `context` is what
/// else describes it, such as its file's name; it counts where the series' own name says nothing.
pub fn is_amount(series: &Series, context: &str) -> bool {
    let verdict = |text: &str| {
        let label = Label::new(text);
        if label.says_any(&[CONCENTRATION, RATIO, WEATHER, INDEX])
            || mentions(text, STATISTIC)
            || known_index(text).is_some()
        {
            return Some(false);
        }
        label.says_any(&[FIRES, BURNED, DETECTIONS, AREA, AREA_UNIT, COUNT]).then_some(true)
    };
    let are_counts = || series.points.iter().all(|(_, value)| value.fract() == 0.0);
    series.points.iter().all(|&(_, value)| value >= 0.0)
        && verdict(&series.name).or_else(|| verdict(context)).unwrap_or_else(are_counts)
}

/// Whether another series in the response's own file is a climate index.
pub fn is_companion_index(series: &Series) -> bool {
    let looks_like_one = || {
        character::is_anomaly(&series.points)
            && !character::is_fire_like(&series.points)
            && !is_generic(&series.name)
    };
    !Label::new(&series.name).says_any(&[FIRE_ACTIVITY, BOOKKEEPING])
        && (known_index(&series.name).is_some() || looks_like_one())
}

/// A short name for an index: its heading, or else what the file's name calls it.
pub fn index_name(file_name: &str, series: &str) -> String {
    let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
    let name = match known_index(stem) {
        _ if !is_generic(series) => fold(series),
        Some((_, word)) => word,
        None => fold(stem),
    };
    name.replace(' ', "_")
}

/// Whether a heading holds only such words as "anomaly" and "value", and numbers.
pub fn is_generic(heading: &str) -> bool {
    let is_empty_word = |word: &String| GENERIC.has(word) || word.parse::<u32>().is_ok();
    words(heading).iter().all(is_empty_word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_index_is_named_by_its_heading_or_else_its_file() {
        assert_eq!(index_name("nino34_weekly_avg.csv", "anomaly"), "nino34");
        assert_eq!(index_name("msea_olr.csv", "column 2"), "olr");
        assert_eq!(index_name("Lluvia Chaco.xlsx", "valor"), "lluvia_chaco");
        assert_eq!(index_name("indices.csv", "Niño 3"), "nino_3");
    }
}
