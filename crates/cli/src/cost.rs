//! The `cost` command.

use std::path::{Path, PathBuf};

use study::cost::{Cost, InputSettings, Role};
use study::{Input, Kind, Method, Study};
use words::Words;

use crate::files::{self, IndexSource};
use crate::outlook;
use crate::settings::Given;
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
    /// Whether the costs are at constant prices already [default: detected]
    #[arg(long, value_name = "true|false")]
    constant_prices: Option<bool>,
    #[command(flatten)]
    settings: Given<Cost>,
    #[command(flatten)]
    flags: outlook::Flags,
}

/// The settings whose flags imply the published method.
const PUBLISHED: [&str; 4] = ["equations", "logs", "iterate", "autoregressive"];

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

    let mut study = Study::<Cost> { inputs, ..Study::default() };
    if PUBLISHED.iter().any(|key| arguments.settings.has(key)) {
        study.options.method = Method::Published;
    }
    study.settings.ignore_stated_fiscal_year = arguments.settings.has("fiscal_year_start");
    arguments.flags.with(arguments.settings).present(study, words)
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
