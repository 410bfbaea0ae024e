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
mod workbook;

use std::borrow::Cow;
use std::ops::Range;

use crate::{Container, Error, Foreign, Limit, Options, Separator, Summary};
use grid::Grid;
use lines::TextLines;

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

/// A text file or one sheet of a workbook.
pub(crate) struct Source<'a> {
    content: Content<'a>,
    /// What is known before any table is found.
    pub summary: Summary,
}

enum Content<'a> {
    Text(Cow<'a, str>, Separator),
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
        };
        Ok(Self { content, summary })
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
            Content::Sheet(grid) => grid.cell_count(),
        }
    }

    /// The rows in a range, without the empty ones.
    pub fn lines(&self, range: Range<Position>) -> impl Iterator<Item = Result<Line<'_>, Error>> {
        let (text, sheet) = match &self.content {
            Content::Text(text, separator) => {
                (Some(TextLines::new(text, *separator, range.start)), None)
            }
            Content::Sheet(grid) => (None, Some(grid.lines(range.start.offset).map(Ok))),
        };
        (text.into_iter().flatten().chain(sheet.into_iter().flatten())).take_while(move |line| {
            line.as_ref().map_or(true, |line| line.start.offset < range.end.offset)
        })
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
            Content::Text(_, separator) => split_text(line.text, *separator, columns, fields),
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
            Content::Text(_, separator) => {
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
