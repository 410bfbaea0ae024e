//! Which language a reader has, and which way they write numbers.

use serde::{Deserialize, Serialize};

/// A language that has a catalogue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    /// English.
    #[default]
    English,
    /// Spanish.
    Spanish,
}

impl Language {
    /// The ISO 639-1 code.
    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Spanish => "es",
        }
    }
}

/// A language with its number format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Locale {
    /// The language of sentences and month names.
    pub language: Language,
    /// Whether 1,234.5 is written 1.234,5.
    pub decimal_comma: bool,
}

/// Where Spanish is written with a decimal point.
const DECIMAL_POINT_REGIONS: [&str; 10] =
    ["mx", "us", "419", "gt", "hn", "ni", "sv", "pa", "do", "pr"];

impl Locale {
    /// English, with a decimal point.
    pub const ENGLISH: Self = Self { language: Language::English, decimal_comma: false };
    /// Spanish, with a decimal comma.
    pub const SPANISH: Self = Self { language: Language::Spanish, decimal_comma: true };

    /// The locale for a tag such as `es-MX`. A language without a catalogue gets English.
    pub fn from_tag(tag: &str) -> Self {
        let tag = tag.to_ascii_lowercase();
        let mut parts = tag.split(['-', '_', '.']);
        if parts.next() != Some("es") {
            return Self::ENGLISH;
        }
        let decimal_comma = !parts.any(|region| DECIMAL_POINT_REGIONS.contains(&region));
        Self { decimal_comma, ..Self::SPANISH }
    }

    /// Joins items as a sentence would: "a, b and c".
    pub fn list<Item: AsRef<str>>(self, items: impl IntoIterator<Item = Item>) -> String {
        let items: Vec<Item> = items.into_iter().collect();
        let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
        match items.as_slice() {
            [] => String::new(),
            [only] => (*only).to_owned(),
            [rest @ .., last] => format!("{} {} {last}", rest.join(", "), self.and_before(last)),
        }
    }

    fn and_before(self, word: &str) -> &'static str {
        let word = word.to_lowercase();
        let sounds_like_i =
            word.starts_with(['i', 'í']) || (word.starts_with("hi") && !word.starts_with("hie"));
        match self.language {
            Language::English => "and",
            Language::Spanish if sounds_like_i => "e",
            Language::Spanish => "y",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_region_decides_the_decimal_mark() {
        assert_eq!(Locale::from_tag("es-MX").number(1234.5, 1), "1,234.5");
        assert_eq!(Locale::from_tag("es_AR.UTF-8").number(1234.5, 1), "1.234,5");
        assert_eq!(Locale::from_tag("fr"), Locale::ENGLISH);
    }

    #[test]
    fn lists_read_as_sentences() {
        assert_eq!(Locale::ENGLISH.list(["a", "b", "c"]), "a, b and c");
        assert_eq!(Locale::SPANISH.list(["Sonora", "Hidalgo"]), "Sonora e Hidalgo");
        assert_eq!(Locale::SPANISH.list(["Sonora"]), "Sonora");
    }
}
