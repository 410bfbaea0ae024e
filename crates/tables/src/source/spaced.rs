//! Splits text at runs of spaces, or into columns of fixed width.

use std::borrow::Cow;
use std::ops::Range;

use super::{Field, Form, MOST_FIELDS, delimited};
use crate::shape::Shape;
use crate::{dates, names};

/// How the words of a line make cells.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Columns {
    /// Each word is a cell.
    #[default]
    Words,
    /// Each value is a cell, and so is each run of other words: `British Columbia 1990 55`.
    Phrases,
    /// Cells are set apart by two spaces or more.
    Gaps,
    /// Cells lie within these ranges of characters, and may be blank.
    Fixed(Vec<Range<usize>>),
}

/// A word, by its bytes in the line and by the characters that it takes up on a screen.
#[derive(Clone, Debug)]
struct Word {
    bytes: Range<usize>,
    place: Range<usize>,
}

impl Word {
    /// Whether only one space parts it from the next.
    fn touches(&self, next: &Self) -> bool {
        self.place.end + 1 == next.place.start
    }

    /// Whether it could be one of the words of a name.
    fn is_text(&self, line: &str) -> bool {
        let text = &line[self.bytes.clone()];
        !text.starts_with('"') && Shape::of(text) == Shape::Text
    }
}

impl Columns {
    /// The way of splitting that gives every one of some rows the same columns.
    pub fn fitting(rows: &[&str], header: Option<&str>) -> Self {
        let is_even = |columns: &Self| {
            let mut counts = rows.iter().map(|row| columns.count(row));
            counts.next().filter(|&first| counts.all(|count| count == first))
        };
        let words = is_even(&Self::Words);
        if words.is_some() && header.is_none_or(|header| Some(Self::Words.count(header)) == words) {
            return Self::Words;
        }
        let names = header.map(|header| Self::Gaps.count(header)).filter(|&names| names > 1);
        if names.is_some()
            && is_even(&Self::Gaps) == names
            && rows.iter().all(|row| !joins_values(row))
        {
            return Self::Gaps;
        }
        let has_phrases =
            || rows.iter().any(|row| Self::Phrases.count(row) < Self::Words.count(row));
        match aligned(rows, header) {
            Some(places) => Self::Fixed(places),
            None if words.is_none() && has_phrases() => Self::Phrases,
            None => Self::Words,
        }
    }

    pub fn count(&self, line: &str) -> usize {
        let mut fields = Vec::new();
        self.split(line, &mut fields);
        fields.len()
    }

    pub fn split<'a>(&self, line: &'a str, fields: &mut Vec<Field<'a>>) {
        match self {
            Self::Words => fields.extend(words(line).map(|word| field(line, word.bytes))),
            Self::Phrases => {
                join(line, fields, |left, right| left.is_text(line) && right.is_text(line))
            }
            Self::Gaps => join(line, fields, Word::touches),
            Self::Fixed(places) => {
                let mut cells: Vec<Option<Range<usize>>> = vec![None; places.len()];
                for word in words(line) {
                    let cell = &mut cells[nearest(places, &word.place)];
                    let start = cell.as_ref().map_or(word.bytes.start, |cell| cell.start);
                    *cell = Some(start..word.bytes.end);
                }
                fields.extend(cells.into_iter().map(|cell| field(line, cell.unwrap_or(0..0))));
            }
        }
    }

    /// The names in a line above `width` columns, or `None` if it is a title and not a header.
    pub fn names<'a>(&self, line: &'a str, width: usize, rows: &[&str]) -> Option<Vec<Field<'a>>> {
        let (mut single, mut wide) = (Vec::new(), Vec::new());
        Self::Words.split(line, &mut single);
        single.retain(|field| field.text != "#");
        Self::Gaps.split(line, &mut wide);
        if line.trim_end().ends_with(':') {
            return None;
        } else if single.len() == width {
            return Some(single);
        } else if wide.len() == width {
            return Some(wide);
        }
        // R leaves the column of row names unnamed, and tables of months the column of years.
        let starts_unnamed =
            line.starts_with('"') || single.iter().all(|name| names::month(name.text).is_some());
        if single.len() + 1 == width && starts_unnamed {
            return Some([Field::default()].into_iter().chain(single).collect());
        }
        let listed = single.iter().take_while(|name| name.text.ends_with(',')).count();
        if (3..width.min(single.len())).contains(&listed) {
            let bare = |name: &Field<'a>| Field::plain(name.text.trim_end_matches([',', '.']));
            return Some(single[..=listed].iter().map(bare).collect());
        }
        let fixed = match self {
            Self::Fixed(_) => Some(self.clone()),
            _ => aligned(rows, None).map(Self::Fixed),
        };
        // Names that line up with columns are indented or set well apart, and sentences are not.
        let is_tabular = wide.len() > 1 || (line.starts_with("  ") && single.len() < width);
        let mut placed = Vec::new();
        fixed.filter(|_| is_tabular)?.split(line, &mut placed);
        Some(placed)
    }
}

/// Replaces the no-break spaces of text from a web page, except where they group thousands.
pub fn with_plain_spaces(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.contains('\u{a0}') {
        return text;
    }
    let mut plain = String::with_capacity(text.len());
    for (index, part) in text.split('\u{a0}').enumerate() {
        let is_group = part.bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
            && plain.ends_with(|last: char| last.is_ascii_digit());
        if index > 0 {
            plain.push(if is_group { '\u{a0}' } else { ' ' });
        }
        plain.push_str(part);
    }
    plain.into()
}

fn field(line: &str, bytes: Range<usize>) -> Field<'_> {
    let text = &line[bytes];
    match text.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
        Some(inner) if inner.contains('"') => Field { form: Form::Escaped, ..Field::plain(inner) },
        inner => Field::plain(inner.unwrap_or(text)),
    }
}

fn join<'a>(line: &'a str, fields: &mut Vec<Field<'a>>, belong: impl Fn(&Word, &Word) -> bool) {
    let words: Vec<Word> = words(line).collect();
    let is_quoted = |word: &Word| line[word.bytes.clone()].starts_with('"');
    let runs =
        words.chunk_by(|left, right| !is_quoted(left) && !is_quoted(right) && belong(left, right));
    fields.extend(runs.map(|run| field(line, run[0].bytes.start..run[run.len() - 1].bytes.end)));
}

fn words(line: &str) -> impl Iterator<Item = Word> {
    let (mut byte, mut place) = (0, 0);
    let is_ascii = line.is_ascii();
    let next = move || {
        let blanks = line.as_bytes()[byte..].iter().take_while(|byte| byte.is_ascii_whitespace());
        for &blank in blanks {
            byte += 1;
            place = if blank == b'\t' { place / 8 * 8 + 8 } else { place + 1 };
        }
        let length = Some(word_length(&line[byte..])).filter(|&length| length > 0)?;
        let bytes = byte..byte + length;
        let width = if is_ascii { length } else { line[bytes.clone()].chars().count() };
        let word = Word { bytes, place: place..place + width };
        (byte, place) = (word.bytes.end, word.place.end);
        Some(word)
    };
    std::iter::from_fn(next).take(MOST_FIELDS + 1)
}

/// The length of the first word. A quoted text, a date with its time and a span of years are
/// one word, and numbers that run together are several.
fn word_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    if let Some((length, _)) = bytes.strip_prefix(b"\"").and_then(delimited::closing_quote) {
        return length + 2;
    }
    if let Some(length) = run_together(bytes) {
        return length;
    }
    let end_from = |from: usize| {
        bytes[from..].iter().position(u8::is_ascii_whitespace).map_or(bytes.len(), |at| from + at)
    };
    let length = end_from(0);
    let second = match bytes[length..] {
        [b' ', b'-', b' ', ..] if length == 4 => length + 3,
        [b' ', _, b':', ..] | [b' ', _, _, b':', ..] => length + 1,
        _ => return length,
    };
    let both = end_from(second);
    if dates::parse(&text[..both]).is_some() { both } else { length }
}

/// The length of the first number in `1.2-999.9`, where a minus has filled the space between.
fn run_together(bytes: &[u8]) -> Option<usize> {
    let number = |from: usize| {
        let is_figure = |byte: &&u8| byte.is_ascii_digit() || matches!(byte, b'.' | b',');
        &bytes[from..from + bytes[from..].iter().take_while(is_figure).count()]
    };
    let sign = usize::from(bytes.first() == Some(&b'-'));
    let first = number(sign);
    let length = sign + first.len();
    if first.is_empty() || bytes.get(length) != Some(&b'-') {
        return None;
    }
    let second = number(length + 1);
    let marks = second.iter().filter(|byte| !byte.is_ascii_digit()).count();
    let ends_well = second.last().is_some_and(u8::is_ascii_digit);
    (ends_well && (marks == 1 || second.starts_with(b"999"))).then_some(length)
}

/// The first column that a word overlaps, or else the closest.
fn nearest(places: &[Range<usize>], word: &Range<usize>) -> usize {
    let right = places.partition_point(|place| place.end <= word.start).min(places.len() - 1);
    let left = right.saturating_sub(1);
    let to_right = (places[right].start + 1).saturating_sub(word.end);
    if places[right].end > word.start
        && (word.start + 1).saturating_sub(places[left].end) < to_right
    {
        left
    } else {
        right
    }
}

/// The ranges of characters that the rows' words fall in, if no range holds two values of a row.
fn aligned(rows: &[&str], header: Option<&str>) -> Option<Vec<Range<usize>>> {
    let mut taken = std::collections::BTreeSet::new();
    for row in rows {
        let words: Vec<Word> = words(row).collect();
        let phrases = words
            .chunk_by(|left, right| left.touches(right) && left.is_text(row) && right.is_text(row));
        taken.extend(phrases.map(|run| (run[0].place.start, run[run.len() - 1].place.end)));
    }
    let mut places: Vec<Range<usize>> = Vec::new();
    for (start, end) in taken {
        match places.last_mut() {
            Some(last) if start < last.end => last.end = last.end.max(end),
            _ => places.push(start..end),
        }
    }
    if places.is_empty() || rows.iter().any(|row| is_crowded(row, &places)) {
        return None;
    }
    add_empty_columns(&mut places, header.unwrap_or_default());
    Some(places)
}

/// Whether a single space is all that parts two values, and is no thousands mark.
fn joins_values(row: &str) -> bool {
    let words: Vec<Word> = words(row).collect();
    words.chunk_by(Word::touches).any(|run| {
        let cell = &row[run[0].bytes.start..run[run.len() - 1].bytes.end];
        run.iter().filter(|word| !word.is_text(row)).count() > 1 && Shape::of(cell) != Shape::Value
    })
}

fn is_crowded(row: &str, places: &[Range<usize>]) -> bool {
    let values = words(row).filter(|word| !word.is_text(row));
    let columns: Vec<usize> = values.map(|word| nearest(places, &word.place)).collect();
    columns.windows(2).any(|pair| pair[0] == pair[1])
}

/// A name that stands apart over nothing is a column that is blank in every row.
fn add_empty_columns(places: &mut Vec<Range<usize>>, header: &str) {
    let names: Vec<Word> = words(header).collect();
    let names: Vec<Range<usize>> = names
        .chunk_by(Word::touches)
        .map(|run| run[0].place.start..run[run.len() - 1].place.end)
        .collect();
    if names.len() > places.len() {
        let is_apart = |name: &Range<usize>| {
            let place = &places[nearest(places, name)];
            place.end <= name.start || name.end <= place.start
        };
        let apart: Vec<_> = names.into_iter().filter(is_apart).collect();
        places.extend(apart);
        places.sort_by_key(|place| place.start);
    }
}
