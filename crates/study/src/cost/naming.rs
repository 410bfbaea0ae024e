//! What equations call indices and predictors, and which family each belongs to.

use methods::cost::{Family, Window};
use tables::names;

use crate::roles::vocabulary::*;

/// Each well-known index: its name in equations, its family, and its term.
/// Niño 3.4 comes before Niño 3, whose spelling it contains.
const INDICES: &[(&str, Family, Term)] = &[
    ("nino34", Family::Nino, NINO34),
    ("nino12", Family::Nino, NINO12),
    ("nino3", Family::Nino, NINO3),
    ("nino4", Family::Nino, NINO4),
    ("oni", Family::Nino, ONI),
    ("mei", Family::Nino, MEI),
    ("nino", Family::Nino, NINO),
    ("soi", Family::Southern, SOI),
    ("pdo", Family::Decadal, PDO),
    ("nao", Family::Other, NAO),
    ("ao", Family::Arctic, AO),
    ("amo", Family::Other, AMO),
    ("pna", Family::Other, PNA),
    ("dmi", Family::Other, DMI),
    ("aao", Family::Other, AAO),
    ("phdi", Family::Drought, PHDI),
    ("zndx", Family::Drought, ZNDX),
    ("pdsi", Family::Drought, PDSI),
    ("spei", Family::Drought, SPEI),
    ("spi", Family::Drought, SPI),
    ("drought", Family::Drought, DROUGHT),
];

fn find(text: &str) -> Option<&'static (&'static str, Family, Term)> {
    let label = Label::new(text);
    INDICES.iter().find(|(.., term)| label.says(*term))
}

/// The usual name of the well-known index that some text mentions.
pub fn known_index(text: &str) -> Option<&'static str> {
    find(text).map(|(name, ..)| *name)
}

/// The family of an index or a predictor.
pub fn family(name: &str) -> Family {
    find(name).map_or(Family::Other, |(_, family, _)| *family)
}

pub fn is_predictor(name: &str) -> bool {
    Window::parse(&slug(name)).is_some() || known_index(name).is_some() || WEATHER.occurs_in(name)
}

pub fn is_forecast(name: &str) -> bool {
    FORECAST.occurs_in(name)
}

/// A name as equations spell it: `Niño 3` gives `nino_3`.
pub fn slug(name: &str) -> String {
    names::fold(name).replace(' ', "_")
}

/// Whether two names differ only in case, accents and punctuation.
pub fn is_same(first: &str, second: &str) -> bool {
    let letters = |name| names::fold(name).replace(' ', "");
    first == second || letters(first) == letters(second)
}
