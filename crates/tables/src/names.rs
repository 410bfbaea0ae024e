//! Matching names whatever their case, accents, punctuation and language.
//!
//! The word lists are folded, and cover English, Spanish, Portuguese, French and Italian.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Words for a year.
pub const YEAR: &[&str] = &[
    "year",
    "years",
    "yr",
    "yyyy",
    "fy",
    "ano",
    "anos",
    "anio",
    "ejercicio",
    "annee",
    "annees",
    "anno",
    "anni",
];
/// Words for a season.
pub const SEASON: &[&str] =
    &["season", "seas", "temporada", "campana", "saison", "campagne", "stagione"];
/// Words for a month.
pub const MONTH: &[&str] = &["month", "mon", "mo", "mm", "mes", "mois", "mese"];
/// Words for a day.
pub const DAY: &[&str] = &["day", "dy", "dd", "dia", "jour", "giorno"];
/// Words for a date or a time.
pub const DATE: &[&str] = &[
    "date",
    "dates",
    "time",
    "datetime",
    "timestamp",
    "period",
    "fecha",
    "periodo",
    "data",
    "periode",
];
/// Words for a sum.
pub const TOTAL: &[&str] = &[
    "total", "totals", "totales", "totais", "totaux", "totale", "totali", "subtotal", "sum",
    "suma", "soma", "somme", "somma",
];
/// Words for other figures that summarise rows or columns.
pub const STATISTIC: &[&str] = &[
    "average",
    "averages",
    "avg",
    "mean",
    "median",
    "trend",
    "min",
    "max",
    "minimum",
    "maximum",
    "promedio",
    "media",
    "mediana",
    "tendencia",
    "moyenne",
    "tendance",
    "tendenza",
];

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
        let phrase = format!(" {phrase} ");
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

const MONTH_NAMES: [&[&str]; 12] = [
    &["january", "enero", "janeiro", "janvier", "gennaio"],
    &["february", "febrero", "fevereiro", "fevrier", "febbraio"],
    &["march", "marzo", "marco", "mars"],
    &["april", "abril", "avril", "aprile"],
    &["may", "mayo", "maio", "mai", "maggio"],
    &["june", "junio", "junho", "juin", "giugno"],
    &["july", "julio", "julho", "juillet", "luglio"],
    &["august", "agosto", "aout"],
    &["september", "septiembre", "setiembre", "setembro", "septembre", "settembre"],
    &["october", "octubre", "outubro", "octobre", "ottobre"],
    &["november", "noviembre", "novembro", "novembre"],
    &["december", "diciembre", "dezembro", "decembre", "dicembre"],
];

/// The month, from 1 to 12, that a name or an abbreviation of three or more letters stands for.
pub fn month(name: &str) -> Option<u32> {
    let name = (3..=12).contains(&name.len()).then(|| fold(name)).filter(|name| name.len() >= 3)?;
    let mut months = (1..)
        .zip(MONTH_NAMES)
        .filter(|(_, names)| names.iter().any(|full| full.starts_with(&name)));
    months.next().filter(|_| months.next().is_none()).map(|(month, _)| month)
}
