//! Finds the tables of a file among its titles and notes.

mod block;
mod header;
mod outline;
mod sample;
mod scan;

use std::ops::Range;

use crate::shape::Shape;
use crate::source::spaced::Columns;
use crate::source::{Line, Position, Source, filled_width};
use crate::{Error, Options};
pub(crate) use block::Block;
pub(crate) use outline::{is_comment, is_rule};
pub(crate) use sample::Sample;

/// A table of up to this many rows beside a far larger one is also one of its notes.
const MOST_MINOR_ROWS: usize = 12;
const MOST_TITLE_ROWS: usize = 3;

/// The tables of a file, in order; there is at least one.
pub(crate) struct Layout {
    pub blocks: Vec<Block>,
    /// The index of the largest.
    pub main: usize,
    /// Where the notes of each table start and end.
    pub surroundings: Vec<Range<Position>>,
}

impl Layout {
    /// One row of names over one table, as in a file that names its own fields.
    pub fn of_records(source: &Source) -> Result<Self, Error> {
        let mut lines = source.lines(Position::START..Position::END);
        let names = lines.next().ok_or(Error::NoRows)??;
        let mut block = Block::new(names.end);
        block.header.push(names.start);
        for line in lines {
            block.add_unseen(line?.end);
        }
        let surroundings = std::iter::once(Position::START..Position::END).collect();
        Ok(Self { blocks: vec![block], main: 0, surroundings })
    }

    pub fn find(source: &Source, options: &Options) -> Result<Self, Error> {
        let skipped = options.skip_rows.unwrap_or(0);
        let mut lines = source.lines(Position::START..Position::END);
        let first = lines.find(|line| line.as_ref().map_or(true, |line| line.start.row > skipped));
        let start = first.ok_or(Error::NoRows)??.start;

        let mut blocks = scan::blocks(source, start)?;
        let largest = blocks.iter().map(Block::size).max().unwrap_or(0);
        blocks.retain(|block| is_table(block, largest, source.is_spaced()));
        if blocks.iter().all(|block| block.header.is_empty() && !block.is_settled()) {
            let words = of_words(source, start)?;
            let found = blocks.iter().map(|block| block.rows).max();
            if found.is_none_or(|rows| words.rows > 2 * rows && !source.is_spaced()) {
                blocks = vec![words];
            }
        }
        blocks.retain(|block| block.rows > 0);
        let sizes = blocks.iter().map(Block::size).enumerate().rev();
        let (main, _) = sizes.max_by_key(|&(_, size)| size).ok_or(Error::NoRows)?;
        if let Some(rows) = options.header_rows {
            let chosen = options.table.and_then(|table| table.checked_sub(1)).unwrap_or(main);
            let top = options.skip_rows.filter(|_| options.table.is_none()).map(|_| start);
            if let Some(block) = blocks.get_mut(chosen) {
                set_header(source, block, top, rows)?;
            }
        }
        let surroundings = surroundings(source, &blocks, main);
        Ok(Self { blocks, main, surroundings })
    }
}

/// Beside the largest block, another needs a header or some size. Sentences split at spaces make
/// blocks too, but mostly of words.
fn is_table(block: &Block, largest: u64, is_spaced: bool) -> bool {
    let is_sizeable = block.is_settled() && 10 * block.size() >= largest;
    if block.size() == largest {
        true
    } else if is_spaced {
        let is_named = block.names.as_ref().is_some_and(|names| names.width() == block.width);
        block.values > 2 * block.texts && (is_named || is_sizeable)
    } else {
        block.names.is_some() || is_sizeable
    }
}

/// A table with no values, or only one column: it starts at the first of the widest rows.
fn of_words(source: &Source, start: Position) -> Result<Block, Error> {
    let (mut block, mut fields) = (Block::new(start), Vec::new());
    for (index, line) in source.lines(start..Position::END).enumerate() {
        let line = line?;
        source.split(&line, &Columns::Words, &mut fields)?;
        let width = filled_width(&fields);
        if width > block.width && index < 30 && block.rows < 3 {
            block = Block::new(line.start);
            block.width = width;
            if Shape::of(fields[0].text) != Shape::Value {
                block.header.push(line.start);
                block.body = line.end..line.end;
                continue;
            }
        }
        if width > 0 {
            block.add_unseen(line.end);
        }
    }
    Ok(block)
}

/// Gives a block the number of header rows that the user asks for, starting at `top` if known.
fn set_header(
    source: &Source,
    block: &mut Block,
    top: Option<Position>,
    rows: usize,
) -> Result<(), Error> {
    let surplus = if rows == 0 { 0 } else { block.header.len().saturating_sub(rows) };
    let top = top.or(block.header.get(surplus).copied()).unwrap_or(block.body.start);
    let lines = source.lines(top..block.body.end).filter(|line| {
        line.as_ref().map_or(true, |line| source.prose(line).contains(char::is_alphanumeric))
    });
    let header: Vec<Line> = lines.take(rows.min(100)).collect::<Result<_, _>>()?;
    block.body.start = header.last().map_or(top, |line| line.end);
    block.header = header.iter().map(|line| line.start).collect();
    Ok(())
}

fn surroundings(source: &Source, blocks: &[Block], main: usize) -> Vec<Range<Position>> {
    let is_minor =
        |block: &Block| block.rows <= MOST_MINOR_ROWS && 5 * block.rows < blocks[main].rows;
    let own = |block: &Block| block.top()..block.body.end;
    let mut surroundings: Vec<_> = blocks.iter().map(own).collect();
    let mut previous: Option<usize> = None;
    for index in (0..blocks.len()).filter(|&index| !is_minor(&blocks[index])) {
        let start = previous.map_or(Position::START, |previous| {
            let border = title_start(source, blocks[previous].body.end..blocks[index].top());
            surroundings[previous].end = border;
            border
        });
        surroundings[index] = start..Position::END;
        previous = Some(index);
    }
    surroundings
}

/// Of the lines between two tables, the last short paragraph is the title of the second.
fn title_start(source: &Source, between: Range<Position>) -> Position {
    let lines = source.lines(between.clone()).map_while(Result::ok);
    let lines = lines.filter(|line| source.prose(line).contains(char::is_alphanumeric));
    let (mut paragraph, mut last) = (between.end, None::<Line>);
    for line in lines {
        if last.is_none_or(|last| last.end.row != line.start.row) {
            paragraph = line.start;
        }
        last = Some(line);
    }
    match last {
        Some(last) if last.end.row - paragraph.row > MOST_TITLE_ROWS => last.start,
        _ => paragraph,
    }
}
