//! Cuts a date into its figures and words.

use super::Season;
use crate::names;
use crate::vocabulary::{DATE_FILLER, WEEKDAY};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    /// A number, and how many digits it has.
    Figures(u32, usize),
    Word(Word),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Word {
    Month(u32),
    Season(Season),
    Fiscal,
    /// The letter after a provisional, estimated or revised year.
    Provisional,
    /// The `M` of `1990M02`.
    MonthLetter,
    Quarter,
    /// A `T`, which Romance languages use for a quarter.
    Time,
    Week,
}

/// The pieces of a date and the first sign between them, or `None` at anything foreign to dates.
pub fn of(mut text: &str) -> Option<(Vec<Piece>, Option<char>)> {
    let (mut pieces, mut joint) = (Vec::with_capacity(4), None);
    while let Some(first) = text.chars().next() {
        let run =
            |belongs: fn(char) -> bool| text.find(|letter| !belongs(letter)).unwrap_or(text.len());
        let length = if first.is_ascii_digit() {
            let length = run(|letter| letter.is_ascii_digit());
            pieces.push(Piece::Figures(text[..length].parse().ok()?, length));
            length
        } else if first.is_alphabetic() {
            let length = run(char::is_alphabetic);
            pieces.extend(word(&text[..length])?.map(Piece::Word));
            length
        } else if first.is_whitespace() || first == ',' {
            first.len_utf8()
        } else if "-/.–—'".contains(first) {
            joint = joint.or(Some(first));
            first.len_utf8()
        } else {
            return None;
        };
        text = &text[length..];
    }
    Some((pieces, joint))
}

/// `Some(None)` for a word that adds nothing, such as the day of the week.
fn word(text: &str) -> Option<Option<Word>> {
    let folded = names::fold(text);
    let word = match folded.as_str() {
        "fy" | "cy" | "wy" | "yr" => Word::Fiscal,
        "p" | "e" | "r" => Word::Provisional,
        "m" => Word::MonthLetter,
        "q" | "qtr" | "trim" => Word::Quarter,
        "t" => Word::Time,
        "w" => Word::Week,
        filler if DATE_FILLER.contains(&filler) => return Some(None),
        other => match (names::month(other), Season::named(other).filter(|_| other.len() > 2)) {
            (Some(month), _) => Word::Month(month),
            (None, Some(season)) => Word::Season(season),
            (None, None) => {
                let is_weekday =
                    other.len() >= 3 && WEEKDAY.iter().any(|day| day.starts_with(other));
                return is_weekday.then_some(None);
            }
        },
    };
    Some(Some(word))
}
