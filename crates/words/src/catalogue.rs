//! Looks sentences up by key and fills in their blanks.

use std::ops::Deref;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};

use crate::Locale;

/// What fills a blank: text, or a whole number that can choose a plural.
///
/// A whole number is printed bare, which suits years and small counts.
pub type Argument<'a> = fluent_bundle::FluentValue<'a>;

/// The sentences of one language. It dereferences to its [`Locale`], for numbers and dates.
pub struct Words {
    locale: Locale,
    bundle: FluentBundle<FluentResource>,
}

impl Words {
    /// Loads catalogues written in the locale's language.
    pub fn new(locale: Locale, catalogues: &[&str]) -> Self {
        let mut bundle = FluentBundle::new(locale.language.code().parse().into_iter().collect());
        // Isolation marks serve right-to-left scripts, and would leak into CSV and terminals.
        bundle.set_use_isolating(false);
        for &source in catalogues {
            let resource = FluentResource::try_new(source.to_owned());
            debug_assert!(resource.is_ok(), "{:?}", resource.as_ref().err().map(|fault| &fault.1));
            let added = bundle.add_resource(resource.unwrap_or_else(|(readable, _)| readable));
            debug_assert!(added.is_ok(), "{added:?}");
        }
        Self { locale, bundle }
    }

    /// The language and number format.
    pub fn locale(&self) -> Locale {
        self.locale
    }

    /// The sentence for a key that has no blanks and may be absent, such as a setting's help.
    pub fn optional(&self, key: &str) -> Option<String> {
        self.bundle.has_message(key).then(|| self.say(key, &[]))
    }

    /// The sentence for a key; [`say!`](crate::say) is the handy way to call this.
    ///
    /// An unknown key or an unfilled blank fails a debug build. A release shows the key instead.
    pub fn say(&self, key: &str, arguments: &[(&str, Argument)]) -> String {
        let pattern = self.bundle.get_message(key).and_then(|message| message.value());
        debug_assert!(pattern.is_some(), "{key} is not in the catalogue");
        let Some(pattern) = pattern else {
            return key.to_owned();
        };
        let arguments: FluentArgs = arguments.iter().cloned().collect();
        let mut faults = Vec::new();
        let sentence = self.bundle.format_pattern(pattern, Some(&arguments), &mut faults);
        debug_assert!(faults.is_empty(), "{key}: {faults:?}");
        sentence.into_owned()
    }
}

impl Deref for Words {
    type Target = Locale;

    fn deref(&self) -> &Locale {
        &self.locale
    }
}

/// The sentence for a key, with named blanks: `say!(words, "too-few-years", count = 7)`.
#[macro_export]
macro_rules! say {
    ($words:expr, $key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $words.say($key, &[$((stringify!($name), $crate::Argument::from($value))),*])
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_count_chooses_the_plural() {
        let catalogue = "years = { $count ->\n [one] one year\n *[other] { $count } years\n}";
        let words = Words::new(Locale::ENGLISH, &[catalogue]);
        assert_eq!(say!(words, "years", count = 1), "one year");
        assert_eq!(say!(words, "years", count = 20_usize), "20 years");
    }
}
