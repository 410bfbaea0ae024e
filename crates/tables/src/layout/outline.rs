//! The shapes of one row, which tell a title from a header from data.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use crate::columns::are_units;
use crate::shape::Shape;
use crate::source::{Field, Line, Position, filled_width};
use crate::{Precision, dates, missing};

/// How surely a row's values are the names of columns, such as a run of years.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    No,
    Perhaps,
    Surely,
}

#[derive(Clone, Debug)]
pub struct Outline {
    pub start: Position,
    pub end: Position,
    /// Up to the last filled cell.
    pub shapes: Vec<Shape>,
    /// The cells that hold several words, in text that is split at spaces.
    pub phrases: Vec<usize>,
    /// The number of cells, with the blank ones at the end.
    pub cells: usize,
    pub follows_gap: bool,
    pub is_comment: bool,
    /// Whether it is a sentence: mostly words, or with a space after each comma.
    pub is_prose: bool,
    pub axis: Axis,
    /// Whether it has numbers or dates that are not part of a comment or a sentence.
    pub has_values: bool,
    pub values: usize,
    /// Known only for rows that could be headers.
    pub names: Names,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Names {
    pub hash: u64,
    pub have_repeats: bool,
    pub are_units: bool,
    pub have_digits: bool,
    pub start_with_label: bool,
}

impl Outline {
    /// `None` for a row that is blank.
    pub fn new(line: &Line, fields: &[Field], is_spaced: bool, follows_gap: bool) -> Option<Self> {
        let filled = &fields[..filled_width(fields)];
        filled.first()?;
        let mut outline = Self {
            start: line.start,
            end: line.end,
            shapes: filled.iter().map(|field| Shape::of(field.text)).collect(),
            phrases: Vec::new(),
            cells: fields.len(),
            follows_gap,
            is_comment: is_comment(filled),
            is_prose: !is_spaced && line.text.matches(", ").count() + 1 >= filled.len().max(2),
            axis: Axis::No,
            has_values: false,
            values: 0,
            names: Names::default(),
        };
        let count = |shape| outline.columns_of(shape).count();
        let (values, texts) = (count(Shape::Value), count(Shape::Text));
        // `Latitude: 35.2` is a note, however it is split.
        let is_keyed = (is_spaced || filled.len() == 2)
            && (1..filled.len()).any(|column| {
                filled[column - 1].text.ends_with(':') && outline.shapes[column] == Shape::Value
            });
        let is_sentence = is_keyed || (is_spaced && values > 0 && texts > (2 * values).max(4));
        outline.values = values;
        outline.is_prose |= is_sentence;
        outline.has_values = values > 0 && !(outline.is_comment || is_sentence);
        if outline.has_values && !outline.shapes.contains(&Shape::Mark) {
            outline.axis = axis(filled, &outline.shapes);
        }
        if outline.axis != Axis::No || !outline.has_values {
            outline.names = Names::of(filled);
        }
        if is_spaced && outline.has_values {
            outline.join_phrases();
        }
        Some(outline)
    }

    fn join_phrases(&mut self) {
        let words = std::mem::take(&mut self.shapes);
        for run in words.chunk_by(|left, right| (*left, *right) == (Shape::Text, Shape::Text)) {
            if run.len() > 1 {
                self.phrases.push(self.shapes.len());
            }
            self.shapes.push(run[0]);
        }
    }

    pub fn width(&self) -> usize {
        self.shapes.len()
    }

    pub fn shape(&self, column: usize) -> Shape {
        self.shapes.get(column).copied().unwrap_or(Shape::Blank)
    }

    pub fn columns_of(&self, shape: Shape) -> impl Iterator<Item = usize> + '_ {
        (0..self.width()).filter(move |&column| self.shapes[column] == shape)
    }

    pub fn filled(&self) -> usize {
        self.width() - self.columns_of(Shape::Blank).count()
    }

    /// The first filled column.
    pub fn indent(&self) -> usize {
        self.shapes.iter().take_while(|&&shape| shape == Shape::Blank).count()
    }

    /// In how many of a row's columns of values this row has a name, and how many there are.
    pub fn cover(&self, row: &Self) -> (usize, usize) {
        let is_named = |column: &usize| match self.shape(*column) {
            Shape::Text => true,
            Shape::Value => self.axis != Axis::No,
            // `m` and `mm` are marks in data, and units in a header.
            Shape::Mark => self.names.are_units,
            Shape::Blank => false,
        };
        let columns = (0..self.width()).filter(|&column| row.shape(column) == Shape::Value);
        (columns.filter(is_named).count(), row.values)
    }
}

impl Names {
    fn of(fields: &[Field]) -> Self {
        let names: Vec<&str> =
            fields.iter().map(|field| field.text).filter(|name| !name.is_empty()).collect();
        let mut hasher = DefaultHasher::new();
        names.hash(&mut hasher);
        Self {
            hash: hasher.finish(),
            have_repeats: names.iter().collect::<HashSet<_>>().len() < names.len(),
            are_units: are_units(names.iter().copied()),
            have_digits: names
                .iter()
                .any(|name| name.contains(|letter: char| letter.is_ascii_digit())),
            start_with_label: names.first().is_some_and(|name| name.ends_with(':')),
        }
    }
}

/// A row that starts with `#`, unless that is a spreadsheet's error or a column of numbering.
pub fn is_comment(fields: &[Field]) -> bool {
    fields.first().and_then(|first| first.text.strip_prefix('#')).is_some_and(|rest| {
        !missing::is_mark(fields[0].text) && !rest.starts_with(|first: char| first.is_ascii_digit())
    })
}

/// A line drawn with dashes or the like.
pub fn is_rule(fields: &[Field]) -> bool {
    let is_drawn = |field: &Field| field.text.bytes().all(|byte| b"-=_+: ".contains(&byte));
    fields.iter().all(is_drawn) && !fields.iter().all(Field::is_blank)
}

fn axis(fields: &[Field], shapes: &[Shape]) -> Axis {
    let values = || {
        let values = fields.iter().zip(shapes).filter(|(_, shape)| **shape == Shape::Value);
        values.map(|(field, _)| field.text)
    };
    let has_label = shapes[0] != Shape::Value;
    let counts_from =
        |first: u32| values().zip(first..).all(|(text, count)| text.parse() == Ok(count));
    if has_label && (counts_from(0) || counts_from(1)) {
        return if values().count() >= 4 { Axis::Perhaps } else { Axis::No };
    }
    let moments = values().map(|text| dates::compact(text).or_else(|| dates::parse(text)?.any()));
    let Some(mut moments) = moments.collect::<Option<Vec<_>>>() else {
        return Axis::No;
    };
    if moments.windows(2).any(|pair| pair[0].precision != pair[1].precision) {
        return Axis::No;
    }
    moments.dedup();
    let is_ordered = moments.is_sorted() || moments.iter().rev().is_sorted();
    let are_years = moments.first().is_some_and(|first| first.precision == Precision::Year);
    match moments.len() {
        3.. if is_ordered && are_years => Axis::Surely,
        5.. if is_ordered => Axis::Surely,
        2.. if has_label && (are_years || moments.len() > 2) => Axis::Perhaps,
        1 if has_label && are_years && shapes.last() == Some(&Shape::Value) => Axis::Perhaps,
        _ => Axis::No,
    }
}
