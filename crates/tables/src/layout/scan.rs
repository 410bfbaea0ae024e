//! One pass over a file that groups its rows into blocks.

use std::ops::Range;

use super::block::Block;
use super::header;
use super::outline::{Axis, Outline, is_rule};
use super::sample::Sample;
use crate::Error;
use crate::shape::Shape;
use crate::source::spaced::Columns;
use crate::source::{Line, Position, Source};

/// How many rows without values are remembered as possible headers.
const MOST_WAITING: usize = 1000;
const MOST_BLOCKS: usize = 10_000;

pub fn blocks(source: &Source, start: Position) -> Result<Vec<Block>, Error> {
    let sample = Sample::of(source);
    let mut scan = Scan { is_spaced: source.is_spaced(), ..Scan::default() };
    let mut fields = Vec::new();
    let (mut next_row, mut last_opening) = (start.row, None);
    for line in source.lines(start..Position::END) {
        let line = line?;
        let follows_gap = line.start.row != next_row;
        let opening = line.opening();
        // Deep in a large file, a new table shows by a gap or by how its lines open.
        let is_routine = !follows_gap && opening == last_opening && !sample.is_at_an_end(&line);
        if !(is_routine && scan.add_unseen(&line)) {
            source.split(&line, &Columns::Words, &mut fields)?;
            if !is_rule(&fields) {
                let Some(row) = Outline::new(&line, &fields, scan.is_spaced, follows_gap) else {
                    continue;
                };
                scan.add(row);
            }
        }
        (next_row, last_opening) = (line.end.row, opening);
    }
    Ok(scan.blocks)
}

#[derive(Default)]
struct Scan {
    is_spaced: bool,
    blocks: Vec<Block>,
    /// The rows since the last one with values.
    waiting: Vec<Outline>,
    /// The only row of the last block, if that has no header.
    lone_row: Option<Outline>,
}

impl Scan {
    fn add_unseen(&mut self, line: &Line) -> bool {
        let block = self.blocks.last_mut().filter(|block| block.is_settled());
        let Some(block) = block.filter(|_| self.waiting.is_empty()) else { return false };
        block.add_unseen(line.end);
        // A row of streamed text stands for those after it that were not copied.
        block.rows += line.end.row - line.start.row - 1;
        true
    }

    fn add(&mut self, row: Outline) {
        if row.has_values && row.filled() >= 2 && !self.is_axis(&row) {
            self.add_values(row);
            self.waiting.clear();
            return;
        }
        let is_names = row.axis != Axis::No && row.filled() >= 2;
        match self.blocks.last_mut() {
            Some(block)
                if self.waiting.is_empty()
                    && !is_names
                    && !self.is_spaced
                    && block.fits_bare(&row) =>
            {
                block.body.end = row.end;
            }
            _ => {
                if self.waiting.len() == MOST_WAITING {
                    self.waiting.drain(MOST_WAITING / 2..MOST_WAITING * 3 / 4);
                }
                self.waiting.push(row);
            }
        }
    }

    /// Whether a row's values are names, like the years across a wide table.
    fn is_axis(&self, row: &Outline) -> bool {
        let open = self.blocks.last().filter(|block| block.is_settled() || block.names.is_some());
        let names = open.and_then(|block| block.names.as_ref());
        if row.axis != Axis::No && names.is_some_and(|names| names.names.hash == row.names.hash) {
            return true;
        }
        let is_apart = |block: &Block| {
            let follows_title = !self.waiting.is_empty() || row.follows_gap;
            row.width() > block.full_width() || (follows_title && row.axis == Axis::Surely)
        };
        let is_named = self.waiting.last().is_some_and(|names| {
            let (named, columns) = names.cover(row);
            named == columns && !names.is_prose && !names.names.have_repeats
        });
        match row.axis {
            Axis::No => false,
            Axis::Perhaps => !is_named && open.is_none_or(is_apart),
            Axis::Surely => open.is_none_or(is_apart),
        }
    }

    fn add_values(&mut self, row: Outline) {
        let lone_row = self.lone_row.take();

        let mut header = header::covering(&self.waiting, &row, self.is_spaced);
        let is_first = || {
            self.blocks.len() < 10
                && !self.blocks.iter().any(Block::is_settled)
                && !self.goes_on(&row)
        };
        if header.is_none() && !self.waiting.is_empty() && !self.is_spaced && is_first() {
            header = header::partial(&self.waiting, &row);
        }
        if self.blocks.len() < MOST_BLOCKS {
            if let Some(header) = header.filter(|header| self.starts_table(header, &row)) {
                self.open_headed(header, &row);
            } else if let Some(names) = lone_row.filter(|names| is_header_with_numbers(names, &row))
            {
                self.blocks.pop();
                self.waiting.insert(0, names);
                self.open_headed(0..1, &row);
            } else if !self.goes_on(&row) && !self.resume(&row) {
                self.open(Block::new(row.start));
                self.lone_row = Some(row.clone());
            }
        }
        if let Some(block) = self.blocks.last_mut() {
            block.add(&row);
        }
    }

    fn goes_on(&self, row: &Outline) -> bool {
        self.blocks.last().is_some_and(|block| block.fits(row))
    }

    /// Goes back to a table that a note with numbers in it, or a damaged row, interrupted.
    fn resume(&mut self, row: &Outline) -> bool {
        let resumes = matches!(&self.blocks[..], [.., table, note]
            if is_stray(note) && !is_stray(table) && table.fits(row));
        resumes && self.blocks.pop().is_some()
    }

    /// Whether a header starts a new table. It may also be the old one's, or a row of words.
    fn starts_table(&self, header: &Range<usize>, row: &Outline) -> bool {
        let Some(block) = self.blocks.last().filter(|block| !is_stray(block)) else {
            return true;
        };
        let (titles, names) = (&self.waiting[..header.start], &self.waiting[header.end - 1]);
        if block.names.as_ref().is_some_and(|old| old.names.hash == names.names.hash) {
            return titles.iter().any(|title| !block.title_hashes.contains(&title.names.hash));
        }
        if !block.fits(row) {
            return true;
        }
        if self.is_spaced && names.width() != row.width() {
            return false;
        }
        let is_set_apart = !titles.is_empty() || self.waiting[header.start].follows_gap;
        // Among rows that start with a name, a row of words is more likely a name and some remarks.
        let is_plain_header =
            !names.is_prose && !names.names.have_repeats && row.shape(0) == Shape::Value;
        is_set_apart
            || names.width() > block.full_width()
            || (is_plain_header && names.cover(row).0 >= 2)
    }

    fn open_headed(&mut self, header: Range<usize>, row: &Outline) {
        let mut block = Block::new(self.waiting.get(header.end).unwrap_or(row).start);
        let titles = self.waiting[..header.start].iter().rev().take(12);
        block.title_hashes = titles.map(|title| title.names.hash).collect();
        block.header = self.waiting[header.clone()].iter().map(|names| names.start).collect();
        block.names = Some(self.waiting[header.end - 1].clone());
        self.open(block);
    }

    fn open(&mut self, block: Block) {
        if matches!(&self.blocks[..], [.., table, note] if is_stray(note) && note.size() <= table.size())
        {
            self.blocks.pop();
        }
        self.blocks.push(block);
    }
}

/// A row or two with numbers and no header, which are most likely a note.
fn is_stray(block: &Block) -> bool {
    block.names.is_none() && !block.is_settled()
}

/// Whether a row such as `year,850,500` names the row below it.
fn is_header_with_numbers(names: &Outline, row: &Outline) -> bool {
    names.width() == row.width()
        && names.phrases.is_empty()
        && !row.follows_gap
        && names.columns_of(Shape::Text).any(|column| row.shape(column) == Shape::Value)
        && row.columns_of(Shape::Text).all(|column| names.shape(column) != Shape::Value)
}
