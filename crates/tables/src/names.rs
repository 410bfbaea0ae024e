//! Matching names whatever their case, accents, punctuation and language.
//!
//! The word lists are folded, and cover English, Spanish, Portuguese, French and Italian at least.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::vocabulary::{BESIDE_TOTAL, MONTH_NAMES};
pub use crate::vocabulary::{DATE, DAY, MONTH, QUARTER, SEASON, STATISTIC, TOTAL, WEEK, YEAR};

/// A name in lower case without accents, its words separated by single spaces.
///
/// ```
/// # use fire_outlook_tables::names::fold;
/// assert_eq!(fold("  Superficie_Forêt (m²)"), "superficie foret m2");
/// ```
pub fn fold(name: &str) -> String {
    let mut folded = String::with_capacity(name.len());
    for letter in name.nfkd().filter(|&letter| !is_combining_mark(letter)) {
        if letter.is_alphanumeric() {
            folded.extend(letter.to_lowercase());
        } else if !folded.is_empty() && !folded.ends_with(' ') {
            folded.push(' ');
        }
    }
    folded.truncate(folded.trim_end().len());
    folded
}

/// What the spellings of one label share, whatever their case, accents and stray punctuation.
///
/// ```
/// # use fire_outlook_tables::names::key;
/// assert_eq!(key("North."), key("NORTH"));
/// assert_ne!(key("<10 ha"), key(">10 ha"));
/// ```
pub fn key(label: &str) -> String {
    const SIGNS: [char; 7] = ['<', '>', '+', '%', '$', '€', '£'];
    let signs_matter = !label.contains(char::is_alphabetic) || label.contains(SIGNS);
    if signs_matter { label.to_lowercase() } else { fold(label) }
}

/// The folded words of a name, split at capitals too: `WindSpeed(mph)` gives wind, speed, mph.
pub fn words(name: &str) -> Vec<String> {
    let letters: Vec<char> = name.chars().collect();
    let mut spaced = String::with_capacity(name.len());
    for (index, &letter) in letters.iter().enumerate() {
        // Two small letters must come first, so that `hPa` stays whole.
        let follows_word =
            index >= 2 && letters[index - 2].is_alphabetic() && letters[index - 1].is_lowercase();
        if letter.is_uppercase() && follows_word {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    fold(&spaced).split_whitespace().map(str::to_owned).collect()
}

/// Whether a name contains one of some folded words or phrases, as whole words.
pub fn mentions(name: &str, phrases: &[&str]) -> bool {
    let spellings = [format!(" {} ", fold(name)), format!(" {} ", words(name).join(" "))];
    phrases.iter().any(|phrase| {
        let phrase = format!(" {} ", phrase.replace('_', " "));
        spellings.iter().any(|spelling| spelling.contains(&phrase))
    })
}

/// The index of the name that a user means.
///
/// That is the same name; or else the only one with the same letters and digits; or else the
/// only one that has all the wanted words.
pub fn find<'a>(names: impl IntoIterator<Item = &'a str>, wanted: &str) -> Option<usize> {
    let names: Vec<&str> = names.into_iter().collect();
    let only = |matches: &dyn Fn(&str) -> bool| {
        let mut found = (0..names.len()).filter(|&index| matches(names[index]));
        found.next().filter(|_| found.next().is_none())
    };
    let letters = |name: &str| fold(name).replace(' ', "");
    let (wanted_letters, wanted_words) = (letters(wanted), words(wanted));
    let has_wanted_words = |name: &str| {
        let words = words(name);
        !wanted_words.is_empty() && wanted_words.iter().all(|word| words.contains(word))
    };
    (names.iter().position(|&name| name == wanted))
        .or_else(|| only(&|name| letters(name) == wanted_letters))
        .or_else(|| only(&has_wanted_words))
}

/// Like [`find`], and failing that a number: a code without its zeros, or a place counted from 1.
pub(crate) fn find_or_count<'a>(
    names: impl Iterator<Item = &'a str> + Clone,
    wanted: &str,
) -> Option<usize> {
    let Ok(number) = wanted.parse::<usize>() else {
        return find(names, wanted);
    };
    let mut codes = names.clone().map(|name| name.parse::<usize>().ok());
    if codes.clone().any(|code| code.is_some()) {
        return codes.position(|code| code == Some(number));
    }
    let place = number.checked_sub(1).filter(|&index| index < codes.count());
    place.or_else(|| find(names, wanted))
}

/// Whether a label is that of a sum, or with `or_statistic` of an average or a trend, and nothing
/// else: `Grand total`, `10 yr average`.
pub(crate) fn is_summary(label: &str, or_statistic: bool) -> bool {
    if label.len() > 60 || !label.starts_with(char::is_alphanumeric) {
        return false;
    }
    let label = fold(label.split(['(', '[']).next().unwrap_or_default());
    let is_key = |word: &str| TOTAL.contains(&word) || (or_statistic && STATISTIC.contains(&word));
    let is_filler = |word: &str| {
        let word = word.trim_start_matches(|letter: char| letter.is_ascii_digit());
        word.is_empty() || BESIDE_TOTAL.contains(&word) || YEAR.contains(&word)
    };
    label.split(' ').any(is_key) && label.split(' ').all(|word| is_key(word) || is_filler(word))
}

/// Makes names distinct: a second `Area` becomes `Area (2)`.
pub(crate) fn number_repeats<'a>(names: impl Iterator<Item = &'a mut String>) {
    let mut counts: HashMap<String, usize> = HashMap::new();
    for name in names {
        while let Some(count) = counts.get_mut(name) {
            *count += 1;
            *name = format!("{name} ({count})");
        }
        counts.insert(name.clone(), 1);
    }
}

/// The month, from 1 to 12, that a name or an abbreviation of three or more letters stands for.
pub fn month(name: &str) -> Option<u32> {
    let name = (3..=12).contains(&name.len()).then(|| fold(name)).filter(|name| name.len() >= 3)?;
    let mut months = (1..)
        .zip(MONTH_NAMES)
        .filter(|(_, names)| names.iter().any(|full| full.starts_with(&name)));
    months.next().filter(|_| months.next().is_none()).map(|(month, _)| month)
}

/// The quarter, from 1 to 4, that `Q3` or `T3` stands for.
pub fn quarter(name: &str) -> Option<u32> {
    let number = name.strip_prefix(['Q', 'q', 'T', 't'])?.trim_start().parse().ok()?;
    (1..=4).contains(&number).then_some(number)
}
