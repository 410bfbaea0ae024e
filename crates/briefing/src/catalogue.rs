//! The sentences that results and errors are made of.

use document::{Message, Severity};
use study::saved;
use words::{Language, Locale, Words, say};

macro_rules! catalogues {
    ($language:literal) => {
        catalogues!($language: "common" "track-record" "tables" "roles" "figures" "area" "cost" "smoke" "weather" "weather-files"
            "weather-checks" "weather-grib" "weather-netcdf" "weather-networks")
    };
    ($language:literal: $($name:literal)*) => {
        &[$(include_str!(concat!("../../../www/translations/", $language, "/", $name, ".ftl"))),*]
    };
}

/// The catalogue for a locale.
pub fn words(locale: Locale) -> Words {
    let catalogues = match locale.language {
        Language::English => catalogues!("en"),
        Language::Spanish => catalogues!("es"),
    };
    Words::new(locale, catalogues)
}

/// Why a saved study or a manifest cannot be used.
pub fn explain_saved(error: &saved::Error, words: &Words) -> Message {
    let text = match error {
        saved::Error::NotAStudy => say!(words, "saved-not-a-study"),
        saved::Error::Newer { version } => say!(words, "saved-newer", version = *version),
        saved::Error::TooLarge => say!(words, "saved-too-large"),
        saved::Error::Setting { detail } => say!(words, "saved-setting", detail = detail.as_str()),
        _ => say!(words, "saved-damaged"),
    };
    Message::new(Severity::Unusable, text)
}
