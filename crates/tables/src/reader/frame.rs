//! A table's header and body, split into the same columns.

use std::ops::Range;

use crate::layout::{Block, is_comment, is_rule};
use crate::shape::Shape;
use crate::source::spaced::Columns;
use crate::source::{Field, Line, Position, Source, filled_width, single_spaced};
use crate::{Aside, Error};

/// How many rows of text are searched for columns of fixed width.
const MOST_ALIGNED_ROWS: usize = 50_000;

pub struct Frame {
    /// The rows of names.
    pub header: Vec<Vec<String>>,
    /// Where the header, or else the body, starts.
    pub top: Position,
    pub body: Range<Position>,
    pub width: usize,
    pub columns: Columns,
    /// The header's rows as the body's would be split, to know them again.
    repeats: Vec<Vec<String>>,
    /// The most cells in a row of a delimited header, with the blank ones at the end.
    header_cells: Option<usize>,
}

impl Frame {
    pub fn new(source: &Source, block: &Block, is_forced: bool) -> Result<Self, Error> {
        let lines =
            block.header.iter().filter_map(|&start| source.lines(start..Position::END).next());
        let mut lines: Vec<Line> = lines.collect::<Result<_, _>>()?;
        let mut frame = Self {
            header: Vec::new(),
            top: block.top(),
            body: block.body.clone(),
            width: block.width,
            columns: Columns::Words,
            repeats: Vec::new(),
            header_cells: None,
        };
        if source.is_spaced() {
            frame.align(source, &mut lines, is_forced)?;
        }
        let mut fields = Vec::new();
        for line in &lines {
            source.split(line, &frame.columns, &mut fields)?;
            let filled = &fields[..filled_width(&fields)];
            frame.repeats.push(filled.iter().map(|field| field.text.to_owned()).collect());
            if !source.is_spaced() {
                frame.header.push(names(filled));
                frame.header_cells =
                    frame.header_cells.max(source.separator().map(|_| fields.len()));
            }
        }
        frame.allow_for_row_names(source)?;
        frame.width = frame.header.iter().map(Vec::len).fold(frame.width, usize::max);
        Ok(frame)
    }

    /// Finds the columns of text that is split at spaces, and drops a header that is a title.
    fn align(
        &mut self,
        source: &Source,
        lines: &mut Vec<Line>,
        is_forced: bool,
    ) -> Result<(), Error> {
        let (mut rows, mut fields) = (Vec::new(), Vec::new());
        for line in source.lines(self.body.clone()).take(MOST_ALIGNED_ROWS) {
            let line = line?;
            source.split(&line, &Columns::Phrases, &mut fields)?;
            let count =
                |shape| fields.iter().filter(|field| Shape::of(field.text) == shape).count();
            let is_header = lines.iter().any(|header| header.text == line.text);
            let is_entry = 2 * count(Shape::Value) >= count(Shape::Text).max(1);
            let is_sentence = fields.iter().any(|field| field.text.matches(' ').count() > 5);
            if is_entry && !(is_header || is_sentence || is_comment(&fields)) {
                rows.push(line.text);
            }
        }
        self.columns = Columns::fitting(&rows, lines.last().map(|line| line.text));
        self.width = self.usual_width(&rows);
        while let Some(line) = lines.iter().rev().nth(self.header.len()) {
            let mut found = self.columns.names(line.text, self.width, &rows);
            if found.is_none() && is_forced {
                source.split(line, &self.columns, &mut fields)?;
                found = Some(fields.clone());
            }
            let Some(found) = found else { break };
            self.header.insert(0, names(&found));
        }
        lines.drain(..lines.len() - self.header.len());
        self.top = lines.first().map_or(self.body.start, |line| line.start);
        Ok(())
    }

    /// The width that at least a tenth of the rows reach, so that a longer row stands out.
    fn usual_width(&self, rows: &[&str]) -> usize {
        let mut widths: Vec<usize> = rows.iter().map(|row| self.columns.count(row)).collect();
        widths.sort_unstable();
        widths.get(widths.len() * 9 / 10).copied().unwrap_or(self.width)
    }

    /// R writes no name for its column of row numbers, which leaves the header one cell short.
    fn allow_for_row_names(&mut self, source: &Source) -> Result<(), Error> {
        if self.header.len() != 1 || self.header_cells != self.width.checked_sub(1) {
            return Ok(());
        }
        let mut fields = Vec::new();
        for (number, line) in (1..=5).zip(source.lines(self.body.clone())) {
            source.split(&line?, &self.columns, &mut fields)?;
            if fields.len() != self.width || fields[0].text != number.to_string() {
                return Ok(());
            }
        }
        self.header[0].insert(0, String::new());
        self.header_cells = Some(self.width);
        Ok(())
    }

    /// Why a row of the body is not data, where that shows before its cells are read.
    #[inline]
    pub fn aside(&self, fields: &[Field]) -> Option<Aside> {
        let is_repeat = |names: &Vec<String>| {
            names.iter().zip(fields).all(|(name, field)| name == field.text)
                && names.len() == filled_width(fields)
        };
        if self.repeats.iter().any(is_repeat) {
            Some(Aside::RepeatedHeader)
        } else {
            is_comment(fields).then_some(Aside::Note)
        }
    }

    #[inline]
    pub fn is_blank(fields: &[Field]) -> bool {
        fields.iter().all(Field::is_blank) || is_rule(fields)
    }

    /// Refuses a row that runs past its header, since its cells may be in the wrong columns.
    #[inline]
    pub fn check_width(&self, fields: &[Field], row: usize) -> Result<(), Error> {
        let allowed = self.header_cells.unwrap_or(self.width).min(self.width);
        if fields.len() <= allowed {
            return Ok(());
        }
        let named = || self.header.iter().map(Vec::len).max().unwrap_or(self.width);
        let is_longer = self.header_cells.is_some_and(|cells| fields.len() > cells);
        let expected = if is_longer { named() } else { self.width };
        match filled_width(fields) {
            found if found > expected => Err(Error::ExtraCells { row, found, expected }),
            _ => Ok(()),
        }
    }
}

fn names(fields: &[Field]) -> Vec<String> {
    let mut names: Vec<String> =
        fields.iter().map(|field| single_spaced(&field.unescaped())).collect();
    if let Some(first) = names.first_mut().filter(|first| first.len() > 1 && is_comment(fields)) {
        *first = first.trim_start_matches(['#', ' ']).to_owned();
    }
    names
}
