//! One column's values, held compactly.

use std::borrow::Cow;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{Cell, Heading, Kind, Moment, Suspect};

const MOST_UNREADABLE: usize = 100_000;

/// A column of a [`Table`](crate::Table).
#[derive(Clone, Debug)]
pub struct Column {
    /// Its name, unit and kind.
    pub heading: Heading,
    /// The cells that did not fit the column and were read as missing, up to 100,000.
    pub unreadable: Vec<Suspect>,
    values: Values,
}

#[derive(Clone, Debug)]
enum Values {
    /// NaN stands for a missing value.
    Numbers(Vec<f64>),
    Dates(Vec<Option<Moment>>),
    Texts(Texts),
}

impl Column {
    pub(crate) fn new(heading: Heading) -> Self {
        let values = match heading.kind {
            Kind::Empty | Kind::Number => Values::Numbers(Vec::new()),
            Kind::Date(_) => Values::Dates(Vec::new()),
            Kind::Text => Values::Texts(Texts::default()),
        };
        Self { heading, unreadable: Vec::new(), values }
    }

    pub(crate) fn push(&mut self, cell: Cell<'_>, source_row: usize) {
        if let Cell::Unreadable(text) = cell
            && self.unreadable.len() < MOST_UNREADABLE
        {
            self.unreadable.push(Suspect::unreadable(source_row, &self.heading, text));
        }
        match &mut self.values {
            Values::Numbers(numbers) => numbers.push(cell.number().unwrap_or(f64::NAN)),
            Values::Dates(dates) => dates.push(cell.date()),
            Values::Texts(texts) => texts.push(cell.text().as_deref()),
        }
    }

    /// The column's name.
    pub fn name(&self) -> &str {
        &self.heading.name
    }

    /// What the column holds.
    pub fn kind(&self) -> Kind {
        self.heading.kind
    }

    /// The value in a row; an unreadable one is missing.
    #[inline]
    pub fn cell(&self, row: usize) -> Cell<'_> {
        match &self.values {
            Values::Numbers(numbers) => {
                numbers.get(row).copied().filter(|number| !number.is_nan()).map(Cell::Number)
            }
            Values::Dates(dates) => dates.get(row).copied().flatten().map(Cell::Date),
            Values::Texts(texts) => {
                texts.key_in(row).map(|key| Cell::Text(texts.of_key(key as usize)))
            }
        }
        .unwrap_or(Cell::Missing)
    }

    /// A number that two rows share just if they have the same value. It is far quicker to compare
    /// and to hash than their text. For a text, it is its place among the [`texts`](Self::texts).
    #[inline]
    pub fn identity(&self, row: usize) -> Option<u64> {
        match &self.values {
            Values::Texts(texts) => texts.key_in(row).map(u64::from),
            Values::Numbers(_) => self.number(row).map(f64::to_bits),
            Values::Dates(_) => self.date(row).map(|date| date.time.and_utc().timestamp() as u64),
        }
    }

    /// The different texts of a column of text, in the order in which they first appear.
    pub fn texts(&self) -> impl ExactSizeIterator<Item = &str> {
        let texts = if let Values::Texts(texts) = &self.values { Some(texts) } else { None };
        let count = texts.map_or(0, |texts| texts.ends.len());
        (0..count).map(move |key| texts.map_or("", |texts| texts.of_key(key)))
    }

    /// See [`Cell::number`].
    pub fn number(&self, row: usize) -> Option<f64> {
        self.cell(row).number()
    }

    /// See [`Cell::text`].
    pub fn text(&self, row: usize) -> Option<Cow<'_, str>> {
        self.cell(row).text()
    }

    /// See [`Cell::date`].
    pub fn date(&self, row: usize) -> Option<Moment> {
        self.cell(row).date()
    }

    /// See [`Cell::year`].
    pub fn year(&self, row: usize) -> Option<i32> {
        self.cell(row).year()
    }
}

/// Texts, each stored once, since names repeat down a long table. They share one buffer, since a
/// list has as many different numbers of fires as it has rows.
#[derive(Clone, Debug, Default)]
struct Texts {
    buffer: String,
    /// Where each different text ends in the buffer.
    ends: Vec<usize>,
    /// Each text's key by its hash, or by the next number that no other text has taken.
    index: FxHashMap<u32, u32>,
    rows: Vec<u32>,
}

impl Texts {
    const MISSING: u32 = u32::MAX;

    fn push(&mut self, text: Option<&str>) {
        let key = text.map_or(Self::MISSING, |text| self.key(text));
        self.rows.push(key);
    }

    fn key(&mut self, text: &str) -> u32 {
        let (mut hash, next) = (FxBuildHasher.hash_one(text) as u32, self.ends.len() as u32);
        loop {
            let key = *self.index.entry(hash).or_insert(next);
            if key == next {
                self.buffer.push_str(text);
                self.ends.push(self.buffer.len());
                return key;
            }
            if self.of_key(key as usize) == text {
                return key;
            }
            hash = hash.wrapping_add(1);
        }
    }

    #[inline]
    fn of_key(&self, key: usize) -> &str {
        let start = key.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.buffer[start..self.ends[key]]
    }

    #[inline]
    fn key_in(&self, row: usize) -> Option<u32> {
        self.rows.get(row).copied().filter(|&key| key != Self::MISSING)
    }
}
