//! The `cost` command.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use methods::cost::Lead;
use study::cost::{Cost, InputSettings, Role, Settings};
use study::{Input, Kind, Method, Study};
use words::Words;

use crate::files::{self, IndexSource};
use crate::outlook;
use crate::terminal::Failure;

#[derive(clap::Args)]
pub struct Arguments {
    /// Yearly costs by region or agency, with or without prepared predictors
    file: PathBuf,
    /// Further files, recognised as on the page: indices and a deflator
    more: Vec<PathBuf>,
    /// A column of costs; repeat for each region [default: detected]
    #[arg(long = "response", value_name = "COL")]
    responses: Vec<String>,
    /// A column of candidate predictors; repeat for each [default: detected]
    #[arg(long = "predictor", value_name = "COL")]
    predictors: Option<Vec<String>>,
    /// The column of years [default: detected]
    #[arg(long, value_name = "COL")]
    year: Option<String>,
    /// The workbook's sheet
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Regions to add together, as in 'West = Region 1 + Region 2'
    #[arg(long = "group", value_name = "GROUP")]
    groups: Vec<String>,
    /// A monthly index. Series are averaged if listed with weights, as in #004:3,002:1, or given
    /// the same NAME
    #[arg(long = "index", value_name = "NAME=FILE[#SERIES]")]
    indices: Vec<IndexSource>,
    /// Forecasts of an index, for October to February of each fiscal year
    #[arg(long = "index-forecast", value_name = "NAME=FILE[#SERIES]")]
    index_forecasts: Vec<IndexSource>,
    /// A price index, to put all costs into the money of one year
    #[arg(long, value_name = "FILE[#SERIES]")]
    deflator: Option<IndexSource>,
    /// The fiscal year whose money that is [default: the last with costs]
    #[arg(long, value_name = "YEAR")]
    base_year: Option<i32>,
    /// The month in which the fiscal year starts [default: as the file states, or else 10]
    #[arg(long, value_name = "1-12")]
    fiscal_year_start: Option<u32>,
    /// Use a last year that is marked as unfinished, stops early or holds only zeros
    #[arg(long)]
    keep_unfinished_year: bool,
    /// Whether the costs are at constant prices already [default: detected]
    #[arg(long, value_name = "true|false")]
    constant_prices: Option<bool>,
    /// When the forecast is made
    #[arg(long, default_value = "fall")]
    lead: When,
    /// The fiscal year to forecast, from earlier years only [default: the next]
    #[arg(long = "for", value_name = "YEAR")]
    forecast_year: Option<i32>,
    /// The budget, in the file's unit
    #[arg(long, value_name = "AMOUNT", allow_negative_numbers = true, value_parser = finite)]
    budget: Option<f64>,
    /// The budget is in the money of the forecast year
    #[arg(long)]
    nominal: bool,
    /// Build more candidate predictors than the paper does
    #[arg(long)]
    wide_search: bool,
    /// Monte Carlo draws
    #[arg(long, value_name = "N", default_value_t = Settings::default().draws)]
    draws: u32,
    #[command(flatten)]
    published: Published,
    #[command(flatten)]
    flags: outlook::Flags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Options that imply the published method")]
struct Published {
    /// A region's equation, as in 'log(interior) ~ year + soi_aug_1 + lag(3) + dummy(1999)'
    #[arg(long = "equation", value_name = "EQUATION")]
    equations: Vec<String>,
    /// Select equations for the logarithm of the cost
    #[arg(long)]
    logs: bool,
    /// Repeat the GLS step until it settles
    #[arg(long)]
    iterate: bool,
    /// Give each equation AR(1) errors
    #[arg(long)]
    ar1: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum When {
    /// With months to September
    Fall,
    /// With months to March
    Spring,
    /// A year before the fall forecast
    YearAhead,
}

pub fn run(arguments: Arguments, words: &Words) -> Result<(), Failure> {
    let read = |path: &Path, settings| {
        let file = files::read(path, Kind::Cost.largest_file_bytes(), words)?;
        Ok(Input { settings, ..Input::from(file) })
    };
    let costs = InputSettings {
        role: Some(Role::Costs),
        year_column: arguments.year,
        responses: arguments.responses,
        predictors: arguments.predictors,
        constant_prices: arguments.constant_prices,
        ..InputSettings::default()
    };
    let mut inputs = vec![read(&arguments.file, costs)?];
    inputs[0].table.sheet = arguments.sheet;
    for path in &arguments.more {
        inputs.push(read(path, InputSettings::default())?);
    }
    let sources = [
        (Role::Deflator, Vec::from_iter(arguments.deflator)),
        (Role::Index, arguments.indices),
        (Role::Forecast, arguments.index_forecasts),
    ];
    for (role, sources) in sources {
        for IndexSource { name, path, series } in sources {
            let (series, weights) = series.as_deref().map(weighted_series).unwrap_or_default();
            let settings =
                InputSettings { role: Some(role), name, series, weights, ..Default::default() };
            inputs.push(read(&path, settings)?);
        }
    }

    let Published { equations, logs, iterate, ar1 } = arguments.published;
    let mut study = Study::<Cost> { inputs, ..Study::default() };
    if !equations.is_empty() || logs || iterate || ar1 {
        study.options.method = Method::Published;
    }
    study.settings = Settings {
        year: arguments.forecast_year,
        lead: match arguments.lead {
            When::Fall => Lead::Fall,
            When::Spring => Lead::Spring,
            When::YearAhead => Lead::YearAhead,
        },
        budget: arguments.budget,
        nominal_budget: arguments.nominal,
        fiscal_year_start: arguments.fiscal_year_start.unwrap_or(study.settings.fiscal_year_start),
        ignore_stated_fiscal_year: arguments.fiscal_year_start.is_some(),
        keep_unfinished_year: arguments.keep_unfinished_year,
        base_year: arguments.base_year,
        groups: arguments.groups,
        equations,
        logs,
        iterate,
        autoregressive: ar1,
        wide_search: arguments.wide_search,
        draws: arguments.draws,
        ..Settings::default()
    };
    arguments.flags.present(study, words)
}

/// JSON has no NaN or infinity, so the study would take one for no budget at all.
fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|amount: &f64| amount.is_finite()).ok_or("expected a plain number")
}

/// Splits `004:3,002:1` into series and weights. Without weights, the text is one series' name.
fn weighted_series(text: &str) -> (Vec<String>, Vec<f64>) {
    let weighted = |part: &str| {
        let (name, weight) = part.rsplit_once(':')?;
        Some((name.trim().to_owned(), weight.trim().parse::<f64>().ok()?))
    };
    let parts: Option<(Vec<_>, Vec<_>)> = text.split(',').map(weighted).collect();
    let (mut series, weights) = parts.unwrap_or_else(|| (vec![text.to_owned()], Vec::new()));
    series.retain(|name| !name.is_empty());
    (series, weights)
}
