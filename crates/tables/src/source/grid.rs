//! The filled cells of a sheet. Empty ones take no room, however far apart the others lie.

use std::fmt::{Display, Write};
use std::ops::Range;

use super::{Field, Form, Line, Position};
use crate::{Error, Limit};

#[derive(Default)]
pub struct Grid {
    text: String,
    cells: Vec<Stored>,
    /// The cells of each filled row.
    rows: Vec<Range<usize>>,
    width: usize,
    /// The row of each formula that has no saved value, counted from 0.
    pub unsaved_formulas: Vec<u32>,
}

#[derive(Clone)]
struct Stored {
    row: u32,
    column: u32,
    text: Range<u32>,
    form: Form,
}

impl Grid {
    /// Adds a cell; rows and columns are counted from 0.
    pub fn push(&mut self, at: (u32, u32), value: impl Display, form: Form) -> Result<(), Error> {
        let start = self.text.len();
        let _ = write!(self.text, "{value}");
        if super::trim(&self.text[start..]).is_empty() {
            self.text.truncate(start);
            return Ok(());
        }
        // Shared strings and repeated cells unpack to far more than their XML.
        if (self.text.len() + size_of::<Stored>() * self.cells.len()) as u64
            > Limit::STANDARD.bytes()
        {
            return Err(Error::UnpacksTooLarge { limit_megabytes: Limit::STANDARD.megabytes });
        }
        let text = start as u32..self.text.len() as u32;
        self.cells.push(Stored { row: at.0, column: at.1, text, form });
        Ok(())
    }

    /// Puts the cells in order and closes up the empty columns.
    pub fn finish(mut self) -> Result<Self, Error> {
        self.cells.sort_by_key(|cell| (cell.row, cell.column));
        let columns: std::collections::BTreeSet<u32> =
            self.cells.iter().map(|cell| cell.column).collect();
        let columns: Vec<u32> = columns.into_iter().collect();
        for cell in &mut self.cells {
            cell.column = columns.partition_point(|&column| column < cell.column) as u32;
        }
        self.width = columns.len();
        let mut start = 0;
        for row in self.cells.chunk_by(|left, right| left.row == right.row) {
            self.rows.push(start..start + row.len());
            start += row.len();
        }
        crate::options::check_density(self.rows.len(), self.width, self.cells.len())?;
        Ok(self)
    }

    /// Gives each filled row of a cell that is merged downwards the text at its top.
    pub fn fill_down(&mut self, merges: impl IntoIterator<Item = (Range<u32>, u32)>) {
        self.cells.sort_by_key(|cell| (cell.row, cell.column));
        let mut rows: Vec<u32> = self.cells.iter().map(|cell| cell.row).collect();
        rows.dedup();
        let find = |at| self.cells.binary_search_by_key(&at, |cell| (cell.row, cell.column)).ok();
        let copies = merges.into_iter().filter_map(|(merged, column)| {
            let top = self.cells[find((merged.start, column))?].clone();
            let below = rows[rows.partition_point(|&row| row <= merged.start)..].iter();
            let below = below.take_while(move |&&row| row < merged.end);
            Some(below.map(move |&row| Stored { row, ..top.clone() }))
        });
        // An amount that is merged downwards is still one amount, so only labels are copied.
        let is_label = |cell: &Stored| {
            cell.form == Form::Plain || crate::dates::year(self.text_of(cell)).is_some()
        };
        let copies: Vec<Stored> =
            copies.flatten().take(self.cells.len()).filter(is_label).collect();
        self.cells.extend(copies);
    }

    fn text_of(&self, cell: &Stored) -> &str {
        &self.text[cell.text.start as usize..cell.text.end as usize]
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    /// How much of a table the sheet is: its numbers, and then its cells.
    pub fn weight(&self) -> (usize, usize) {
        let is_numeric = |cell: &&Stored| {
            self.text_of(cell).starts_with(|first: char| first.is_ascii_digit() || first == '-')
        };
        (self.cells.iter().filter(is_numeric).count(), self.cells.len())
    }

    pub fn lines(&self, first: usize) -> impl Iterator<Item = Line<'_>> {
        self.rows.iter().enumerate().skip(first).map(|(offset, cells)| {
            let row = (self.cells[cells.start].row as usize).saturating_add(1);
            let end = Position { offset: offset + 1, row: row.saturating_add(1) };
            Line { start: Position { offset, row }, end, text: "" }
        })
    }

    pub fn fill<'a>(&'a self, index: usize, fields: &mut Vec<Field<'a>>) {
        fields.resize(self.width, Field::default());
        for cell in &self.cells[self.rows[index].clone()] {
            fields[cell.column as usize] =
                Field { form: cell.form, ..Field::plain(self.text_of(cell)) };
        }
    }
}
