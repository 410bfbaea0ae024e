//! The `smoke` command.

use std::path::PathBuf;

use chrono::NaiveDate;
use clap::{Args, ValueEnum};
use methods::smoke::{Months, published};
use study::smoke::{InputSettings, Role, Settings, Smoke};
use study::{Input, Kind, Study};
use words::Words;

use crate::files::{self, IndexSource};
use crate::outlook::Flags;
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
    /// How far ahead the models and the hindcast look
    #[arg(long, value_name = "WEEKS", default_value_t = 1)]
    lead: u32,
    /// Forecast from this date [default: the newest that the data allow]
    #[arg(long, value_name = "DATE")]
    issued: Option<NaiveDate>,
    /// Whether the response is already an anomaly [default: detected]
    #[arg(long, value_name = "true|false", hide_possible_values = true)]
    anomaly: Option<bool>,
    /// Average a finer response to months, or count a list by month
    #[arg(long)]
    monthly: bool,
    /// What a period with no row, a blank or a dash is [default: found from the data]
    #[arg(long)]
    gaps: Option<Gaps>,
    /// Use the last week or month even if it looks unfinished
    #[arg(long)]
    keep_unfinished: bool,
    /// The response's unit, for figures and sentences
    #[arg(long)]
    unit: Option<String>,
    /// The published search's penalty
    #[arg(long, default_value = "mcp")]
    penalty: Penalty,
    /// Which published model predicts: 0 for the largest, up to 1 for the smallest
    #[arg(long, default_value_t = 0.0)]
    gamma: f64,
    /// Fit and score only, without forecasting the coming season
    #[arg(long)]
    no_forecast: bool,
    /// Also fit the published model without each index, and to monthly means
    #[arg(long)]
    comparisons: bool,
    /// Also score both methods at every lead up to a year
    #[arg(long)]
    sweep: bool,
    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Penalty {
    Mcp,
    Lasso,
}

#[derive(Clone, Copy, ValueEnum)]
enum Gaps {
    Zero,
    Missing,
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
        lead_weeks: arguments.lead,
        issued: arguments.issued,
        anomaly: arguments.anomaly,
        monthly: arguments.monthly,
        gaps: arguments.gaps.map(|gaps| match gaps {
            Gaps::Zero => study::smoke::Gaps::Zero,
            Gaps::Missing => study::smoke::Gaps::Missing,
        }),
        keep_unfinished: arguments.keep_unfinished,
        unit: arguments.unit,
        penalty: match arguments.penalty {
            Penalty::Mcp => published::Penalty::Mcp,
            Penalty::Lasso => published::Penalty::Lasso,
        },
        gamma: arguments.gamma,
        forecast: !arguments.no_forecast,
        comparisons: arguments.comparisons,
        sweep: arguments.sweep,
    };
    arguments.flags.present(Study::<Smoke> { inputs, settings, ..Study::default() }, words)
}
