//! The `series` command.

use std::fmt::Write;

use tables::{SeriesFile, csv_field};
use words::Words;

use crate::table::{CHUNK_BYTES, Input};
use crate::terminal::{self, Failure};

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Print only this series
    #[arg(long, value_name = "NAME")]
    series: Option<String>,
}

pub fn run(Arguments { input, series: wanted }: Arguments, words: &Words) -> Result<(), Failure> {
    let read = |bytes: &[u8], options: &_| {
        let mut file = tables::series(bytes, options)?;
        if let Some(wanted) = &wanted {
            file.series = vec![file.choose(Some(wanted))?.clone()];
        }
        Ok(file)
    };
    let file = input.read(read, |file: &SeriesFile| &file.summary, words)?;
    let mut csv = String::from("series,date,value\n");
    for series in &file.series {
        let name = csv_field(&series.name);
        for (date, value) in &series.points {
            let _ = writeln!(csv, "{name},{date},{value}");
        }
        if csv.len() > CHUNK_BYTES {
            terminal::print(std::mem::take(&mut csv).as_bytes(), words)?;
        }
    }
    terminal::print(csv.as_bytes(), words)
}
