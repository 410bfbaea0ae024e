//! A run of rows with the same shape, and the header above it.

use std::ops::Range;

use super::outline::Outline;
use crate::shape::Shape;
use crate::source::Position;

/// With this many rows a block is a table, and no longer perhaps a title with numbers in it.
const SETTLED_ROWS: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct Block {
    /// Where each row of the header starts.
    pub header: Vec<Position>,
    pub body: Range<Position>,
    /// The rows with values.
    pub rows: usize,
    /// The widest of them.
    pub width: usize,
    pub(super) values: usize,
    pub(super) texts: usize,
    /// The last row of the header.
    pub(super) names: Option<Outline>,
    pub(super) title_hashes: Vec<u64>,
    /// For each column, its values less its texts.
    votes: Vec<isize>,
}

impl Block {
    pub(super) fn new(start: Position) -> Self {
        Self {
            header: Vec::new(),
            body: start..start,
            rows: 0,
            width: 0,
            values: 0,
            texts: 0,
            names: None,
            title_hashes: Vec::new(),
            votes: Vec::new(),
        }
    }

    /// Where its first row starts.
    pub fn top(&self) -> Position {
        self.header.first().copied().unwrap_or(self.body.start)
    }

    pub(super) fn is_settled(&self) -> bool {
        self.rows >= SETTLED_ROWS
    }

    /// The columns that it has with its header.
    pub(super) fn full_width(&self) -> usize {
        self.width.max(self.names.as_ref().map_or(0, Outline::width))
    }

    pub(super) fn size(&self) -> u64 {
        self.rows as u64 * self.full_width() as u64
    }

    pub(super) fn add(&mut self, row: &Outline) {
        self.votes.resize(self.votes.len().max(row.width()), 0);
        for (vote, shape) in self.votes.iter_mut().zip(&row.shapes) {
            let (is_value, is_text) = (*shape == Shape::Value, *shape == Shape::Text);
            *vote += isize::from(is_value) - isize::from(is_text);
            self.values += usize::from(is_value);
            self.texts += usize::from(is_text);
        }
        self.width = self.width.max(row.width());
        self.add_unseen(row.end);
    }

    pub(super) fn add_unseen(&mut self, end: Position) {
        self.rows += 1;
        self.body.end = end;
    }

    fn holds_values(&self, column: usize) -> bool {
        self.votes.get(column).is_some_and(|&vote| vote > 0)
    }

    /// The row's texts in columns of values. Several words together weigh more than a typo.
    pub(super) fn clashes(&self, row: &Outline) -> usize {
        let phrases = row.phrases.iter().flat_map(|&column| [column; 2]);
        row.columns_of(Shape::Text)
            .chain(phrases)
            .filter(|&column| self.holds_values(column))
            .count()
    }

    /// Whether a row with values goes on from this block.
    pub(super) fn fits(&self, row: &Outline) -> bool {
        let clashes = self.clashes(row);
        if self.names.is_none() && !self.is_settled() {
            return clashes == 0 && row.width() <= self.width + self.width / 2;
        }
        let is_agreed = |column: &usize| {
            self.votes.get(*column).map_or(*column < self.full_width(), |&vote| vote >= 0)
        };
        let agreed = row.columns_of(Shape::Value).chain(row.columns_of(Shape::Mark));
        let agreed = agreed.filter(is_agreed).count();
        let is_full = row.width() >= self.width;
        let is_next = row.start.row == self.body.end.row && row.phrases.is_empty() && agreed > 0;
        agreed > clashes || (is_full && (agreed == clashes || is_next))
    }

    /// Whether a row with little or nothing in the columns of values still belongs to the block.
    pub(super) fn fits_bare(&self, row: &Outline) -> bool {
        let is_entry = row.filled() >= 2 || (row.cells >= 2 && row.shape(0) == Shape::Value);
        // One cell that is no number, beside a name, is a slip and not a new header.
        let is_labelled =
            row.filled() == self.width && !self.holds_values(0) && row.names.have_digits;
        is_entry
            && !(row.follows_gap || row.is_comment || row.is_prose || row.names.start_with_label)
            && row.width() <= self.full_width()
            && self.clashes(row) <= usize::from(self.is_settled() && is_labelled)
    }
}
