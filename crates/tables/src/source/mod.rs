//! The rows of a file as untyped fields, whatever the container.

mod dbf;
mod delimited;
mod encoding;
mod geojson;
mod grid;
mod lines;
mod packed;
mod separator;
mod sniff;
pub(crate) mod spaced;
mod streamed;
mod workbook;

use std::borrow::Cow;
use std::ops::Range;

use crate::{Container, Error, Foreign, Limit, Options, ReadAt, Separator, Summary};
use grid::Grid;
use lines::TextLines;
use streamed::Streamed;

/// One cell as the file has it, without the spaces and quotation marks around it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Field<'a> {
    pub text: &'a str,
    pub form: Form,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Form {
    #[default]
    Plain,
    /// Its own quotation marks are still doubled.
    Escaped,
    /// A workbook's number, whose decimal mark is a point whatever the user's is.
    Number,
}

impl<'a> Field<'a> {
    #[inline]
    fn plain(text: &'a str) -> Self {
        let is_tight = |byte: Option<&u8>| byte.is_none_or(u8::is_ascii_graphic);
        let bytes = text.as_bytes();
        let text =
            if is_tight(bytes.first()) && is_tight(bytes.last()) { text } else { trim(text) };
        Self { text, form: Form::Plain }
    }

    pub fn is_blank(&self) -> bool {
        self.text.is_empty()
    }

    pub fn unescaped(&self) -> Cow<'a, str> {
        match self.form {
            Form::Escaped => self.text.replace("\"\"", "\"").into(),
            _ => self.text.into(),
        }
    }
}

/// Byte order marks turn up inside files that were joined, and zero-width spaces in pasted cells.
fn trim(text: &str) -> &str {
    text.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}')
    })
}

/// Where a row starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position {
    /// A byte of the text, or an index among a sheet's filled rows.
    pub offset: usize,
    /// The row, counted from 1.
    pub row: usize,
}

impl Position {
    pub const START: Self = Self { offset: 0, row: 1 };
    pub const END: Self = Self { offset: usize::MAX, row: usize::MAX };
}

/// A row that is not yet split into fields.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line<'a> {
    pub start: Position,
    /// Where the row after it starts.
    pub end: Position,
    /// Empty for a sheet.
    pub text: &'a str,
}

impl Line<'_> {
    /// Whether its first letter or digit is a digit. A change in that can mark a new table.
    pub fn opening(&self) -> Option<bool> {
        self.text.bytes().find(u8::is_ascii_alphanumeric).map(|byte| byte.is_ascii_digit())
    }
}

/// Rows that follow one another.
pub(crate) type Lines<'i, 'a> = dyn Iterator<Item = Result<Line<'a>, Error>> + 'i;

/// A text file or one sheet of a workbook.
pub(crate) struct Source<'a> {
    content: Content<'a>,
    /// What is known before any table is found.
    pub summary: Summary,
}

enum Content<'a> {
    Text(Cow<'a, str>, Separator),
    Streamed(Streamed<'a>),
    Sheet(Grid),
}

impl<'a> Source<'a> {
    pub fn open(bytes: &'a [u8], options: &Options, limit: Limit) -> Result<Self, Error> {
        let Some(unpacked) = packed::unpack(bytes, options.sheet.as_deref(), limit)? else {
            return Self::open_unpacked(bytes, options);
        };
        let options = Options { sheet: unpacked.sheet.clone(), ..options.clone() };
        let Source { content, mut summary } = Source::open_unpacked(&unpacked.bytes, &options)?;
        unpacked.describe(&mut summary);
        let content = match content {
            Content::Text(text, separator) => Content::Text(text.into_owned().into(), separator),
            Content::Sheet(grid) => Content::Sheet(grid),
            Content::Streamed(_) => unreachable!("bytes in memory are not streamed"),
        };
        Ok(Self { content, summary })
    }

    /// Opens large, delimited UTF-8 text where it lies. Anything else must be held to be read.
    pub fn stream(
        file: &'a dyn ReadAt,
        options: &Options,
        is_sampled: impl Fn(&Line, usize) -> bool,
    ) -> Option<Self> {
        if file.size_bytes() <= 2 * streamed::BLOCK_BYTES as u64 {
            return None;
        }
        let mut head = vec![0; streamed::BLOCK_BYTES];
        file.read_exact_at(0, &mut head).ok()?;
        let head = streamed::up_to_last_line(&head);
        let Source { content, summary } = Source::open_unpacked(head, options).ok()?;
        let (Content::Text(Cow::Borrowed(_), separator), Some(_)) =
            (content, summary.separator?.byte())
        else {
            return None;
        };
        let mark = streamed::BYTE_ORDER_MARK;
        let start_offset = if head.starts_with(mark) { mark.len() as u64 } else { 0 };
        let text = Streamed::open(file, start_offset, separator, is_sampled)?;
        Some(Self { content: Content::Streamed(text), summary })
    }

    fn open_unpacked(bytes: &'a [u8], options: &Options) -> Result<Self, Error> {
        let container = sniff::container(bytes)?;
        let mut summary = Summary { container, ..Summary::default() };
        if container != Container::Text {
            let grid = workbook::read(bytes, options.sheet.as_deref(), &mut summary)?;
            return Ok(Self { content: Content::Sheet(grid), summary });
        }
        if dbf::is_dbase(bytes) {
            let grid = dbf::read(bytes, options.encoding.as_deref(), &mut summary)?;
            return Ok(Self { content: Content::Sheet(grid), summary });
        }
        let (text, encoding) = encoding::decode(bytes, options.encoding.as_deref())?;
        summary.encoding = Some(encoding.to_owned());
        match sniff::check_text(&text) {
            Err(Error::NotATable { format: Foreign::Json }) => {
                let grid = geojson::read(&text, &mut summary)?;
                return Ok(Self { content: Content::Sheet(grid), summary });
            }
            checked => checked?,
        }
        let separator = options.separator.unwrap_or_else(|| separator::detect(&text));
        let text =
            if separator == Separator::Spaces { spaced::with_plain_spaces(text) } else { text };
        summary.separator = Some(separator);
        Ok(Self { content: Content::Text(text, separator), summary })
    }

    /// `None` for a sheet.
    pub fn separator(&self) -> Option<Separator> {
        self.summary.separator
    }

    pub fn is_spaced(&self) -> bool {
        self.separator() == Some(Separator::Spaces)
    }

    /// The bytes of a text, or the filled cells of a sheet.
    pub fn size(&self) -> usize {
        match &self.content {
            Content::Text(text, _) => text.len(),
            Content::Streamed(text) => text.size_bytes,
            Content::Sheet(grid) => grid.cell_count(),
        }
    }

    /// The rows in a range, without the empty ones. Of streamed text, only those of its sample.
    pub fn lines(&self, range: Range<Position>) -> impl Iterator<Item = Result<Line<'_>, Error>> {
        let (mut text, mut kept, mut sheet) = (None, None, None);
        match &self.content {
            Content::Text(whole, separator) => {
                text = Some(TextLines::new(whole, *separator, range.start));
            }
            Content::Streamed(streamed) => kept = Some(streamed.kept_lines(range.start)),
            Content::Sheet(grid) => sheet = Some(grid.lines(range.start.offset)),
        }
        let others = kept.into_iter().flatten().chain(sheet.into_iter().flatten());
        text.into_iter().flatten().chain(others.map(Ok)).take_while(move |line| {
            line.as_ref().map_or(true, |line| line.start.offset < range.end.offset)
        })
    }

    /// Visits every row in a range, some at a time, until told to stop.
    pub fn for_each_block(
        &self,
        range: Range<Position>,
        mut visit: impl for<'b> FnMut(&mut Lines<'_, 'b>) -> Result<bool, Error>,
    ) -> Result<(), Error> {
        let Content::Streamed(text) = &self.content else {
            return visit(&mut self.lines(range)).map(drop);
        };
        let visit_part = |lines: &[Line]| {
            let count = lines.partition_point(|line| line.start.offset < range.end.offset);
            Ok(visit(&mut lines[..count].iter().copied().map(Ok))? && count == lines.len())
        };
        text.for_each_block(range.start, visit_part).map(drop)
    }

    /// Replaces `fields` with those of a line. `columns` matters only to text split at spaces.
    #[inline]
    pub fn split<'s>(
        &'s self,
        line: &Line<'s>,
        columns: &spaced::Columns,
        fields: &mut Vec<Field<'s>>,
    ) -> Result<(), Error> {
        fields.clear();
        match &self.content {
            Content::Text(_, separator) | Content::Streamed(Streamed { separator, .. }) => {
                split_text(line.text, *separator, columns, fields);
            }
            Content::Sheet(grid) => grid.fill(line.start.offset, fields),
        }
        if fields.len() > crate::MOST_COLUMNS {
            // Trailing separators make no columns, but splitting stopped short of any further ones.
            let is_cut_short = fields.len() > MOST_FIELDS;
            if is_cut_short || filled_width(fields) > crate::MOST_COLUMNS {
                return Err(Error::TooManyColumns {
                    row: line.start.row,
                    limit: crate::MOST_COLUMNS,
                });
            }
        }
        Ok(())
    }

    /// A line as one would read it aloud: its filled cells, with single spaces.
    pub fn prose(&self, line: &Line<'_>) -> String {
        let mut fields = Vec::new();
        let joint = match &self.content {
            Content::Text(_, Separator::Spaces) => return single_spaced(line.text),
            Content::Text(_, separator) | Content::Streamed(Streamed { separator, .. }) => {
                split_text(line.text, *separator, &spaced::Columns::Words, &mut fields);
                if *separator == Separator::Comma { ", " } else { " " }
            }
            Content::Sheet(grid) => {
                grid.fill(line.start.offset, &mut fields);
                " "
            }
        };
        let filled = fields.iter().filter(|field| !field.is_blank());
        single_spaced(&filled.map(Field::unescaped).collect::<Vec<_>>().join(joint))
    }
}

/// Splitting stops once a line has more fields than this.
const MOST_FIELDS: usize = crate::MOST_COLUMNS + 16;

#[inline]
fn split_text<'a>(
    line: &'a str,
    separator: Separator,
    columns: &spaced::Columns,
    fields: &mut Vec<Field<'a>>,
) {
    match separator.byte() {
        Some(byte) => delimited::split(line, byte, fields),
        None => columns.split(line, fields),
    }
}

/// The number of fields up to the last that is not blank.
pub(crate) fn filled_width(fields: &[Field<'_>]) -> usize {
    fields.iter().rposition(|field| !field.is_blank()).map_or(0, |last| last + 1)
}

pub(crate) fn single_spaced(text: &str) -> String {
    let mut spaced = String::with_capacity(text.len());
    for word in text.split_whitespace() {
        spaced.push_str(if spaced.is_empty() { "" } else { " " });
        spaced.push_str(word);
    }
    spaced
}

impl Separator {
    fn byte(self) -> Option<u8> {
        match self {
            Self::Comma => Some(b','),
            Self::Semicolon => Some(b';'),
            Self::Tab => Some(b'\t'),
            Self::Bar => Some(b'|'),
            Self::Spaces => None,
        }
    }
}
