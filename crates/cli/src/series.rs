//! The `series` command.

use std::fmt::Write;

use tables::{Gathering, SeriesFile, csv_field};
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
    /// Add up the values of a series that share a date
    #[arg(long)]
    sum: bool,
}

pub fn run(
    Arguments { input, series: wanted, sum }: Arguments,
    words: &Words,
) -> Result<(), Failure> {
    let mut gathering = Gathering::default();
    gathering.sums_repeats = sum;
    let read = |bytes: &[u8], options: &_| {
        let mut file = tables::series_with(bytes, options, &gathering)?;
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
