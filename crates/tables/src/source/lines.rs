//! Cuts text into rows, which may span several lines inside quotation marks.

use super::{Line, Position, delimited};
use crate::{Error, Separator};

pub(super) struct TextLines<'a> {
    text: &'a str,
    separator: Option<u8>,
    /// Whether lines end in LF-CR, which elsewhere would be two endings.
    is_reversed: bool,
    next: Position,
}

impl<'a> TextLines<'a> {
    pub fn new(text: &'a str, separator: Separator, start: Position) -> Self {
        let first_ending = memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(0);
        let is_reversed = text.as_bytes()[first_ending..].starts_with(b"\n\r");
        Self { text, separator: separator.byte(), is_reversed, next: start }
    }

    /// The end of the row that starts at an offset; `None` if a quotation mark is left open.
    #[inline]
    fn end_of_row(&self, start: usize) -> Option<usize> {
        let rest = &self.text.as_bytes()[start..];
        let Some(separator) = self.separator.filter(|_| !rest.starts_with(b"# ")) else {
            return Some(start + memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()));
        };
        let mut at = 0;
        while let Some(found) = memchr::memchr3(b'\n', b'\r', b'"', &rest[at..]) {
            at += found;
            if rest[at] != b'"' {
                return Some(start + at);
            }
            let before = rest[..at].iter().rfind(|&&byte| byte != b' ');
            at += 1;
            if before.is_none_or(|&byte| byte == separator) {
                at += quoted_length(&rest[at..], separator)?;
            }
        }
        Some(self.text.len())
    }

    #[inline]
    fn ending_length(&self, end: usize) -> usize {
        match self.text.as_bytes()[end..] {
            [] => 0,
            [b'\n', b'\r', ..] if self.is_reversed => 2,
            [b'\r', b'\n', ..] => 2,
            [b'\r', b'\r', b'\n', ..] => 3,
            _ => 1,
        }
    }
}

/// The length of a quoted text with its closing mark. One that runs over lines must end its
/// field, or a stray mark would swallow the rows down to the next.
fn quoted_length(rest: &[u8], separator: u8) -> Option<usize> {
    let (close, _) = delimited::closing_quote(rest)?;
    let after = rest[close + 1..].iter().find(|&&byte| byte != b' ');
    let ends_field = after.is_none_or(|&byte| [separator, b'\n', b'\r'].contains(&byte));
    (ends_field || memchr::memchr2(b'\n', b'\r', &rest[..close]).is_none()).then_some(close + 1)
}

impl<'a> Iterator for TextLines<'a> {
    type Item = Result<Line<'a>, Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        while self.next.offset < self.text.len() {
            let start = self.next;
            let Some(end) = self.end_of_row(start.offset) else {
                self.next = Position::END;
                return Some(Err(Error::UnclosedQuote { row: start.row }));
            };
            self.next = Position { offset: end + self.ending_length(end), row: start.row + 1 };
            if end > start.offset {
                return Some(Ok(Line {
                    start,
                    end: self.next,
                    text: &self.text[start.offset..end],
                }));
            }
        }
        None
    }
}
