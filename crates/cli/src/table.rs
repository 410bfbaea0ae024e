//! The `table` command, and the flags that correct how a file is read.

use std::fmt::Write;
use std::path::PathBuf;

use briefing::reading::Source;
use clap::Args;
use serde::de::{DeserializeOwned, IntoDeserializer, value};
use study::File;
use tables::{Cell, DateOrder, DecimalMark, Limit, Options, Separator, Summary, Table, csv_field};
use words::Words;

use crate::files;
use crate::terminal::{self, Failure};

/// Output leaves in pieces of about this size.
pub const CHUNK_BYTES: usize = 1 << 16;

#[derive(Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Keep the rows of totals and averages
    #[arg(long)]
    totals: bool,
}

/// A file, and corrections to how it is read.
#[derive(Args)]
pub struct Input {
    /// CSV or other text, xlsx, xls, ods, dbf or GeoJSON, alone or in a gz or zip file
    file: PathBuf,
    /// Say on standard error how the file was read
    #[arg(long)]
    explain: bool,
    /// The workbook's sheet, or the archive's file [default: the one with the most numbers]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Which table, where several follow one another
    #[arg(long, value_name = "N")]
    table: Option<usize>,
    /// The text's encoding, such as windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// comma, semicolon, tab, bar or spaces
    #[arg(long, value_name = "NAME", value_parser = named::<Separator>)]
    separator: Option<Separator>,
    /// The decimal mark: point or comma
    #[arg(long, value_name = "MARK", value_parser = named::<DecimalMark>)]
    decimal: Option<DecimalMark>,
    /// day_first or month_first
    #[arg(long, value_name = "ORDER", value_parser = named::<DateOrder>)]
    date_order: Option<DateOrder>,
    /// How many rows at the top are titles
    #[arg(long, value_name = "N")]
    skip_rows: Option<usize>,
    /// How many rows name the columns, or 0 for none
    #[arg(long, value_name = "N")]
    header_rows: Option<usize>,
    /// A further code for a missing value
    #[arg(long, value_name = "CODE", allow_hyphen_values = true)]
    missing: Vec<String>,
    /// A value that looks like such a code but is real
    #[arg(long, value_name = "CODE", allow_hyphen_values = true)]
    keep: Vec<String>,
}

/// Flags take the names that a saved study has.
fn named<Choice: DeserializeOwned>(name: &str) -> Result<Choice, value::Error> {
    Choice::deserialize(name.to_lowercase().replace('-', "_").into_deserializer())
}

impl Input {
    /// Reads the file with `read`, and says on standard error what deserves a look.
    pub fn read<Contents>(
        self,
        read: impl FnOnce(&[u8], &Options) -> Result<Contents, tables::Error>,
        summary: impl FnOnce(&Contents) -> &Summary,
        words: &Words,
    ) -> Result<Contents, Failure> {
        let limit_bytes = Limit::STANDARD.megabytes * 1_000_000;
        let File { name, bytes } = files::read(&self.file, limit_bytes, words)?;
        let options = Options {
            sheet: self.sheet,
            table: self.table,
            encoding: self.encoding,
            separator: self.separator,
            decimal: self.decimal,
            date_order: self.date_order,
            skip_rows: self.skip_rows,
            header_rows: self.header_rows,
            missing: self.missing.join(";"),
            keep: self.keep.join(";"),
        };
        let source = Source { index: None, name: &name, options: &options };
        let contents = read(&bytes, &options)
            .map_err(|error| Failure::from_message(source.explain(&error, words), words))?;
        let summary = summary(&contents);
        let panel = source.panel(Some(summary), words);
        let facts = if self.explain { panel.facts } else { Source::omissions(summary, words) };
        for fact in facts {
            terminal::note(&format!("{name}: {}: {}", fact.label, fact.value));
        }
        for warning in panel.warnings {
            terminal::warn(&format!("{name}: {warning}"), words);
        }
        Ok(contents)
    }
}

pub fn run(Arguments { input, totals }: Arguments, words: &Words) -> Result<(), Failure> {
    let table = input.read(tables::read, |table: &Table| &table.summary, words)?;
    let names: Vec<_> = table.columns.iter().map(|column| csv_field(column.name())).collect();
    let mut csv = names.join(",") + "\n";
    for row in (0..table.len()).filter(|&row| totals || !table.is_total(row)) {
        for (index, column) in table.columns.iter().enumerate() {
            csv.push_str(if index == 0 { "" } else { "," });
            let _ = match column.cell(row) {
                Cell::Number(number) => write!(csv, "{number}"),
                Cell::Date(moment) => write!(csv, "{moment}"),
                Cell::Text(text) => csv.write_str(&csv_field(text)),
                Cell::Missing | Cell::Unreadable(_) => Ok(()),
            };
        }
        csv.push('\n');
        if csv.len() > CHUNK_BYTES {
            terminal::print(std::mem::take(&mut csv).as_bytes(), words)?;
        }
    }
    terminal::print(csv.as_bytes(), words)
}
