//! Units of area, and how files write them.

use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tables::names::words;

use crate::roles::Term;
use crate::roles::vocabulary::{MILLIONS, THOUSANDS, THRESHOLD};

/// A unit of area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum Unit {
    /// Hectares.
    #[serde(rename = "ha")]
    Hectares,
    /// Acres.
    #[serde(rename = "acres")]
    Acres,
    /// Square kilometres.
    #[serde(rename = "km2")]
    SquareKilometres,
    /// Square metres.
    #[serde(rename = "m2")]
    SquareMetres,
    /// Square miles.
    #[serde(rename = "mi2")]
    SquareMiles,
}

/// Each multiple's term, and the ways to write it that hold only beside a unit of area.
const MULTIPLES: [(f64, Term, &[&str]); 2] =
    [(1e3, THOUSANDS, &["1000", "000", "kha", "mil", "miles"]), (1e6, MILLIONS, &["mha"])];

fn multiple_of(word: &str) -> Option<f64> {
    // MN is Minnesota.
    let found = MULTIPLES
        .iter()
        .find(|(_, term, own)| (term.has(word) && word != "mn") || own.contains(&word));
    found.map(|(multiple, ..)| *multiple)
}

impl Unit {
    /// Every unit.
    pub const ALL: [Self; 5] = [
        Self::Hectares,
        Self::Acres,
        Self::SquareKilometres,
        Self::SquareMetres,
        Self::SquareMiles,
    ];

    /// The name in JSON, in flags and in message keys.
    pub fn key(self) -> &'static str {
        match self {
            Self::Hectares => "ha",
            Self::Acres => "acres",
            Self::SquareKilometres => "km2",
            Self::SquareMetres => "m2",
            Self::SquareMiles => "mi2",
        }
    }

    /// The size of one unit.
    pub fn hectares(self) -> f64 {
        match self {
            Self::Hectares => 1.0,
            Self::Acres => 0.404_685_642_24,
            Self::SquareKilometres => 100.0,
            Self::SquareMetres => 1e-4,
            Self::SquareMiles => 258.998_811_033_6,
        }
    }

    fn of_word(word: &str) -> Option<Self> {
        Some(match word {
            "ha" | "kha" | "mha" | "hectare" | "hectares" | "hectarea" | "hectareas" | "ettari"
            | "hec" | "hect" | "hektar" | "hektary" => Self::Hectares,
            "acre" | "acres" | "acreage" => Self::Acres,
            "km2" | "sqkm" | "kmq" | "km" | "kilometres" | "kilometers" | "kilometros" => {
                Self::SquareKilometres
            }
            "m2" | "sqm" | "mq" | "metres" | "meters" | "metros" => Self::SquareMetres,
            "mi2" | "sqmi" | "mi" | "miles" | "millas" => Self::SquareMiles,
            // Words run together in the headings of a GIS, as in `GISACRES`.
            _ if word.ends_with("acres") => Self::Acres,
            _ if word.ends_with("hectares") => Self::Hectares,
            _ => return None,
        })
    }

    /// The first unit in a heading or a note, with how many of it a value counts: 1000 for
    /// "thousands of acres".
    pub(super) fn written_in(text: &str) -> Option<(Self, f64)> {
        let words = words(text);
        // "Miles de hectáreas" are thousands.
        let is_thousands = |at: usize| words[at..].starts_with(&["miles", "de"].map(String::from));
        let is_unit = |&at: &usize| Self::of_word(&words[at]).is_some() && !is_thousands(at);
        let at = (0..words.len()).find(is_unit)?;
        let near = &words[at.saturating_sub(2)..words.len().min(at + 3)];
        let near = near.iter().filter(|word| *word != "miles" || **word != words[at]);
        // In "fires over 1,000 acres" the number is a threshold.
        let is_threshold = text.contains(['>', '<', '≥']) || THRESHOLD.occurs_in(text);
        let multiple = near.filter_map(|word| multiple_of(word)).reduce(f64::min);
        Some((Self::of_word(&words[at])?, multiple.filter(|_| !is_threshold).unwrap_or(1.0)))
    }

    /// Whether a folded word is part of how a unit is written.
    pub(super) fn is_spelt_with(word: &str) -> bool {
        // On their own, Acre is a state of Brazil and MI is Michigan.
        !["acre", "mi"].contains(&word)
            && (Self::of_word(word).is_some() || multiple_of(word).is_some())
    }
}

impl FromStr for Unit {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::of_word(&text.to_lowercase()).ok_or("expected ha, acres, km2, m2 or mi2")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_read_as_headings_write_them() {
        let cases = [
            ("Surface parcourue (m²)", Some((Unit::SquareMetres, 1.0))),
            ("Forest area (sq. km)", Some((Unit::SquareKilometres, 1.0))),
            ("Units: acres per square mile", Some((Unit::Acres, 1.0))),
            ("Burned (square miles)", Some((Unit::SquareMiles, 1.0))),
            ("Miles de hectáreas", Some((Unit::Hectares, 1e3))),
            ("Acres (millions)", Some((Unit::Acres, 1e6))),
            ("Forest (1,000 ha)", Some((Unit::Hectares, 1e3))),
            ("Burned in fires over 1,000 acres", Some((Unit::Acres, 1.0))),
            ("Area burnt", None),
        ];
        for (text, unit) in cases {
            assert_eq!(Unit::written_in(text), unit, "{text}");
        }
    }
}
