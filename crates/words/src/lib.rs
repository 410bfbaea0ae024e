//! Translated sentences and local number formats.
//!
//! Sentences live in [Fluent](https://projectfluent.org) catalogues. Numbers and dates are formatted
//! by [`Locale`] before they enter a sentence.
//!
//! ```
//! use fire_outlook_words::{Locale, Words, say};
//!
//! let words = Words::new(Locale::SPANISH, &["burned = Ardieron { $area } ha."]);
//! assert_eq!(say!(words, "burned", area = words.rounded(25_431.0)), "Ardieron 25.400 ha.");
//! ```

mod calendar;
mod catalogue;
mod locale;
mod numbers;

pub use catalogue::{Argument, Words};
pub use locale::{Language, Locale};
