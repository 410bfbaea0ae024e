//! Tells a measure of fire from a climate index, by names first and then by values.
//!
//! Names decide only which series is which, and their order. No method sees them.

use methods::smoke::character;
use tables::Series;
use tables::names::{fold, mentions, words};

#[rustfmt::skip]
const FIRE: &[&str] = &[
    "co", "xco", "monoxide", "monoxido", "mopitt", "smoke", "humo", "haze", "aod", "pm", "pm2",
    "pm25", "pm10", "fire", "fires", "wildfire", "wildfires", "fuego", "fuegos", "incendio",
    "incendios", "burned", "burnt", "burning", "quemada", "quemadas", "queimadas", "hotspot",
    "hotspots", "focos", "frp", "emission", "emissions", "emisiones", "hectares", "hectareas",
    "acres", "response", "respuesta",
];

/// Columns that describe the response and are neither it nor an index.
#[rustfmt::skip]
const BOOKKEEPING: &[&str] = &[
    "climatology", "climatologia", "clim", "normal", "num obs", "n obs", "nobs", "n", "samples",
    "sd", "std", "stdev", "error", "uncertainty", "flag", "lat", "lon", "latitude", "longitude",
];

/// The paper's five come first, in its order.
#[rustfmt::skip]
const INDICES: &[&str] = &[
    "nino", "dmi", "tsa", "aao", "olr", "nina", "enso", "oni", "roni", "mei", "soi", "iod", "sam",
    "tna", "amo", "amm", "nao", "ao", "pdo", "pna", "qbo", "mjo", "rmm", "pdsi", "spi", "spei",
    "sst",
];

/// Words that make an index of a name that also speaks of fire, such as "fire weather index".
const INDEX_WORDS: &[&str] = &["index", "indices", "indice", "weather", "danger", "peligro"];

/// The least evidence that a name of fire gives, where nothing speaks against it.
pub const NAMED_AS_FIRE: i32 = 4;

/// Headings that say nothing of what a series is.
#[rustfmt::skip]
const GENERIC: &[&str] = &[
    "anomaly", "anomalies", "anom", "anomalia", "value", "values", "valor", "index", "indice",
    "data", "standardized", "mean", "column",
];

/// The well-known index that a name mentions: its rank, and the word as written, such as `nino34`.
fn known_index(name: &str) -> Option<(usize, String)> {
    words(name).into_iter().find_map(|word| {
        let letters = word.trim_end_matches(|character: char| character.is_ascii_digit());
        Some((INDICES.iter().position(|&index| index == letters)?, word))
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
    let clues = [
        (mentions(&series.name, FIRE), 8),
        (mentions(file_name, FIRE), 4),
        (character::is_fire_like(&series.points), 2),
        (mentions(file_name, INDEX_WORDS), -4),
        (mentions(&series.name, INDEX_WORDS), -8),
        (known_index(file_name).is_some(), -6),
        (known_index(&series.name).is_some(), -10),
        (mentions(&series.name, BOOKKEEPING), -10),
    ];
    clues.into_iter().filter_map(|(is_present, weight)| is_present.then_some(weight)).sum()
}

/// Whether another series in the response's own file is a climate index.
pub fn is_companion_index(series: &Series) -> bool {
    let looks_like_one = || {
        character::is_anomaly(&series.points)
            && !character::is_fire_like(&series.points)
            && !is_generic(&series.name)
    };
    !mentions(&series.name, FIRE)
        && !mentions(&series.name, BOOKKEEPING)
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
    let is_empty_word = |word: &String| GENERIC.contains(&&word[..]) || word.parse::<u32>().is_ok();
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
