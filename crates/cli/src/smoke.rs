//! The `smoke` command.

use std::path::PathBuf;

use clap::Args;
use methods::smoke::Months;
use study::smoke::{InputSettings, Role, Settings, Smoke};
use study::{Input, Kind, Study};
use words::Words;

use crate::files::{self, IndexSource};
use crate::outlook::Flags;
use crate::settings::Given;
use crate::terminal::Failure;

#[derive(Args)]
pub struct Arguments {
    /// Daily, weekly or monthly carbon monoxide, fire counts or burned area, or a list of fires
    file: PathBuf,
    /// Further files with FILE's columns that continue it, such as one for each year
    more: Vec<PathBuf>,
    /// The column to forecast
    #[arg(long, value_name = "COL")]
    response: Option<String>,
    /// A climate index; repeat for each. Without any, FILE's own index columns are used, if it has any
    #[arg(long = "index", value_name = "NAME=FILE[#SERIES]")]
    indices: Vec<IndexSource>,
    /// The season, which may cross New Year [default: found from the data]
    #[arg(long, value_name = "FIRST-LAST", value_parser = parse_months)]
    months: Option<Months>,
    #[command(flatten)]
    settings: Given<Smoke>,
    #[command(flatten)]
    flags: Flags,
}

fn parse_months(text: &str) -> Result<Months, &'static str> {
    let (first, last) = text.split_once(['-', '–']).unwrap_or((text, text));
    let month = |text: &str| text.trim().parse().ok().or_else(|| tables::names::month(text.trim()));
    let months = month(first).zip(month(last)).and_then(|(first, last)| Months::new(first, last));
    months.ok_or("expected two months from 1 to 12, as in 9-12 or 11-3")
}

pub fn run(arguments: Arguments, words: &Words) -> Result<(), Failure> {
    let read = |path, settings| {
        let file = files::read(path, Kind::Smoke.largest_file_bytes(), words)?;
        Ok(Input { settings, ..Input::from(file) })
    };
    let response = InputSettings {
        role: Some(Role::Response),
        response: arguments.response,
        indices: (!arguments.indices.is_empty()).then(Vec::new),
        name: None,
    };
    let mut inputs = Vec::new();
    for path in [&arguments.file].into_iter().chain(&arguments.more) {
        inputs.push(read(path, response.clone())?);
    }
    for IndexSource { name, path, series } in &arguments.indices {
        let index = InputSettings {
            role: Some(Role::Index),
            response: None,
            indices: series.clone().map(|series| vec![series]),
            name: name.clone(),
        };
        inputs.push(read(path, index)?);
    }
    let settings = Settings {
        first_month: arguments.months.map(Months::first),
        last_month: arguments.months.map(Months::last),
        comparisons: false,
        ..Settings::default()
    };
    let study = Study::<Smoke> { inputs, settings, ..Study::default() };
    arguments.flags.with(arguments.settings).present(study, words)
}
