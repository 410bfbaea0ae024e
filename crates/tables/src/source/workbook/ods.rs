//! OpenDocument spreadsheets, read here because calamine expands their runs of empty cells.

use std::io::BufReader;
use std::ops::Range;

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion, escape};

use super::{Archive, Grid, Workbook, damaged, shown};
use crate::source::Form;
use crate::{Error, Limit};

pub struct Spreadsheet(Vec<(String, Grid)>);

impl Spreadsheet {
    pub fn open(archive: &mut Archive<'_>) -> Result<Self, Error> {
        let content = archive.by_name("content.xml").map_err(damaged)?;
        let mut xml = Reader::from_reader(BufReader::new(content));
        xml.config_mut().expand_empty_elements = true;
        let (mut parser, mut buffer) = (Parser::default(), Vec::new());
        loop {
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(tag) => parser.start(&tag),
                Event::End(tag) => parser.end(&tag)?,
                Event::Text(text) => parser.text(&text),
                Event::GeneralRef(name) => {
                    parser.text(&escape::unescape(&format!("&{};", &*name)).map_err(damaged)?);
                }
                Event::Eof => return Ok(Self(parser.sheets)),
                _ => {}
            }
            buffer.clear();
        }
    }
}

impl Workbook for Spreadsheet {
    fn sheets(&self) -> Vec<(String, bool)> {
        self.0.iter().map(|(name, _)| (name.clone(), true)).collect()
    }

    fn grid(&mut self, index: usize) -> Result<Grid, Error> {
        Ok(std::mem::take(&mut self.0[index].1))
    }
}

#[derive(Default)]
struct Parser {
    sheets: Vec<(String, Grid)>,
    /// The rows and columns that the open row and cell are repeated over.
    rows: Range<u32>,
    columns: Range<u32>,
    /// The open cell's number or date, which outranks the text that displays it.
    value: Option<(String, Form)>,
    text: String,
    in_comment: bool,
    merges: Vec<(Range<u32>, u32)>,
    unpacked_bytes: u64,
}

impl Parser {
    fn start(&mut self, tag: &BytesStart<'_>) {
        let attribute = |name| {
            let attribute = tag.try_get_attribute(name).ok()??;
            Some(attribute.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
        };
        let after = |start: u32, name| {
            let count = attribute(name).and_then(|count| count.parse().ok()).unwrap_or(1);
            start..start.saturating_add(count)
        };
        match tag.split_ascii_whitespace().next().unwrap_or_default() {
            "table:table" => {
                self.sheets.push((attribute("table:name").unwrap_or_default(), Grid::default()));
                self.rows = 0..0;
            }
            "table:table-row" => {
                self.rows = after(self.rows.end, "table:number-rows-repeated");
                self.columns = 0..0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns = after(self.columns.end, "table:number-columns-repeated");
                let number = attribute("office:value").and_then(|text| text.parse().ok());
                self.value = (number.map(|number| (shown(number).to_string(), Form::Number)))
                    .or_else(|| Some((attribute("office:date-value")?, Form::Plain)));
                self.text.clear();
                let merged = after(self.rows.start, "table:number-rows-spanned");
                if merged.len() > 1 && after(0, "table:number-columns-spanned").len() == 1 {
                    self.merges.push((merged, self.columns.start));
                }
            }
            "office:annotation" => self.in_comment = true,
            "text:p" | "text:s" | "text:tab" | "text:line-break" => self.text(" "),
            _ => {}
        }
    }

    fn text(&mut self, text: &str) {
        if !self.in_comment {
            self.text.push_str(text);
        }
    }

    fn end(&mut self, name: &str) -> Result<(), Error> {
        let Some((_, grid)) = self.sheets.last_mut() else {
            return Ok(());
        };
        match name {
            "office:annotation" => self.in_comment = false,
            "table:table" if !self.merges.is_empty() => grid.fill_down(self.merges.drain(..)),
            "table:table-cell" => {
                let (text, form) = match &self.value {
                    Some((value, form)) => (value.as_str(), *form),
                    None => (self.text.trim(), Form::Plain),
                };
                if text.is_empty() || self.columns.is_empty() {
                    return Ok(());
                }
                let copies = self.rows.len() as u64 * self.columns.len() as u64;
                let bytes = copies.saturating_mul(text.len() as u64 + 20);
                self.unpacked_bytes = self.unpacked_bytes.saturating_add(bytes);
                if self.unpacked_bytes > Limit::STANDARD.bytes() {
                    return Err(Error::UnpacksTooLarge {
                        limit_megabytes: Limit::STANDARD.megabytes,
                    });
                }
                for row in self.rows.clone() {
                    self.columns
                        .clone()
                        .try_for_each(|column| grid.push((row, column), text, form))?;
                }
            }
            _ => {}
        }
        Ok(())
    }
}
