//! Delimited UTF-8 text that is read a block at a time, and never held whole.
//!
//! Finding a large table looks at few of its rows. A first pass copies just those, so the table
//! that is found is the one that would be found in memory.

use std::ops::Range;

use super::lines::TextLines;
use super::{Line, Position};
use crate::{Error, ReadAt, Separator};

/// Large enough that a browser's cost for each read does not count.
pub const BLOCK_BYTES: usize = 2 << 20;
/// Text with more rows to look at than this is not one regular table.
const LARGEST_EXCERPT_BYTES: usize = 32 << 20;
/// After a row that may start a table, enough further rows for a header and the first values.
const ROWS_AFTER_A_CHANGE: usize = 50;
pub const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

pub struct Streamed<'a> {
    file: &'a dyn ReadAt,
    /// Where the text starts in the file.
    start_offset: u64,
    pub size_bytes: usize,
    pub separator: Separator,
    excerpt: String,
    /// The rows that were copied. Each ends where the rows that were passed over after it do.
    kept: Vec<KeptLine>,
}

struct KeptLine {
    place: Range<Position>,
    in_excerpt: Range<usize>,
}

impl<'a> Streamed<'a> {
    /// Copies the rows that `is_sampled` picks, and those around each break in the rows' routine.
    pub fn open(
        file: &'a dyn ReadAt,
        start_offset: u64,
        separator: Separator,
        is_sampled: impl Fn(&Line, usize) -> bool,
    ) -> Option<Self> {
        let size_bytes = usize::try_from(file.size_bytes() - start_offset).ok()?;
        let (mut excerpt, mut kept) = (String::new(), Vec::<KeptLine>::new());
        let text = Self {
            file,
            start_offset,
            size_bytes,
            separator,
            excerpt: String::new(),
            kept: vec![],
        };
        let (mut next_row, mut last_opening, mut rows_owed) = (1, None, 0_usize);
        let is_whole = text.for_each_block(Position::START, |lines| {
            for line in lines {
                let opening = line.opening();
                if line.start.row != next_row || opening != last_opening {
                    rows_owed = ROWS_AFTER_A_CHANGE;
                }
                (next_row, last_opening) = (line.end.row, opening);
                match kept.last_mut() {
                    Some(last) if rows_owed == 0 && !is_sampled(line, size_bytes) => {
                        last.place.end = line.end;
                    }
                    _ => {
                        rows_owed = rows_owed.saturating_sub(1);
                        let in_excerpt = excerpt.len()..excerpt.len() + line.text.len();
                        kept.push(KeptLine { place: line.start..line.end, in_excerpt });
                        excerpt.push_str(line.text);
                    }
                }
            }
            Ok(excerpt.len() <= LARGEST_EXCERPT_BYTES)
        });
        is_whole.ok()?.then_some(Self { excerpt, kept, ..text })
    }

    /// The copied rows, from a position on.
    pub fn kept_lines(&self, start: Position) -> impl Iterator<Item = Line<'_>> {
        let first = self.kept.partition_point(|line| line.place.start.offset < start.offset);
        self.kept[first..].iter().map(|KeptLine { place, in_excerpt }| Line {
            start: place.start,
            end: place.end,
            text: &self.excerpt[in_excerpt.clone()],
        })
    }

    /// Visits every row from a position on, until told to stop. Says whether it reached the end.
    pub fn for_each_block(
        &self,
        mut start: Position,
        mut visit: impl FnMut(&[Line]) -> Result<bool, Error>,
    ) -> Result<bool, Error> {
        let mut buffer = Vec::new();
        while start.offset < self.size_bytes {
            buffer.resize(BLOCK_BYTES.min(self.size_bytes - start.offset), 0);
            (self.file.read_exact_at(self.start_offset + start.offset as u64, &mut buffer))
                .map_err(|error| Error::DamagedWorkbook { detail: error.to_string() })?;
            let is_last = start.offset + buffer.len() == self.size_bytes;
            let (lines, next) = self.whole_lines(&buffer, start, is_last)?;
            if !visit(&lines)? {
                return Ok(false);
            }
            if is_last {
                break;
            }
            start = next;
        }
        Ok(true)
    }

    /// The rows that end within a block, and where the next one starts.
    fn whole_lines<'b>(
        &self,
        block: &'b [u8],
        start: Position,
        is_last: bool,
    ) -> Result<(Vec<Line<'b>>, Position), Error> {
        let block = if is_last { super::encoding::unpadded(block) } else { up_to_last_line(block) };
        let text = std::str::from_utf8(block)
            .map_err(|_| Error::WrongEncoding { encoding: "UTF-8".to_owned(), row: start.row })?;
        let in_file = |at: Position| Position { offset: start.offset + at.offset, ..at };
        let mut lines = Vec::new();
        for line in TextLines::new(text, self.separator, Position { offset: 0, ..start }) {
            match line {
                Ok(line) => {
                    lines.push(Line { start: in_file(line.start), end: in_file(line.end), ..line });
                }
                Err(error) if is_last => return Err(error),
                // The quotation may end in the next block.
                Err(_) => break,
            }
        }
        match lines.last() {
            Some(&Line { end, .. }) => Ok((lines, end)),
            None if is_last => Ok((lines, start)),
            None => Err(Error::UnclosedQuote { row: start.row }),
        }
    }
}

/// The bytes up to the last line feed, with the carriage return that some files put after it.
pub fn up_to_last_line(bytes: &[u8]) -> &[u8] {
    let before_last_byte = &bytes[..bytes.len().saturating_sub(1)];
    let Some(feed) = memchr::memrchr(b'\n', before_last_byte) else { return &[] };
    let is_reversed = bytes[feed + 1] == b'\r' && !bytes[..feed].ends_with(b"\r");
    &bytes[..=feed + usize::from(is_reversed)]
}
