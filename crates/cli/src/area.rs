//! The `area` command.

use std::path::{Path, PathBuf};

use study::area::{Area, InputSettings, Month, Role, Settings, Unit};
use study::{Input, Kind, Study};
use words::Words;

use crate::terminal::Failure;
use crate::{files, outlook};

#[derive(clap::Args)]
pub struct Arguments {
    /// Burned area by territory and year, or a list of fires; files of one layout are joined
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The column of territories
    #[arg(long, value_name = "COL")]
    territory: Option<String>,
    /// The column of years or dates
    #[arg(long, value_name = "COL")]
    year: Option<String>,
    /// The column of areas or, in a wide table, the heading that those columns share
    #[arg(long, value_name = "COL")]
    area: Option<String>,
    /// The unit of the areas
    #[arg(long, value_name = "ha|acres|km2|m2|mi2")]
    unit: Option<Unit>,
    /// The workbook's sheet
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// Forest area by territory, to give the area at risk as a share of it
    #[arg(long, value_name = "FILE")]
    forest: Option<PathBuf>,
    /// The unit of the forest areas
    #[arg(long, value_name = "UNIT", requires = "forest")]
    forest_unit: Option<Unit>,
    /// A further chance of being exceeded, in percent, beside 1, 5, 20 and 90
    #[arg(long = "chance", value_name = "PERCENT")]
    chances_percent: Vec<f64>,
    /// A period over which to measure change [default: 5 and 10]
    #[arg(long, value_name = "YEARS")]
    change_years: Vec<i32>,
    /// Leave out earlier years
    #[arg(long, value_name = "YEAR")]
    first_year: Option<i32>,
    /// Leave out later years
    #[arg(long, value_name = "YEAR")]
    last_year: Option<i32>,
    /// The month in which each year starts, such as 7 to keep a southern season whole
    #[arg(long, value_name = "MONTH")]
    year_starts: Option<Month>,
    /// Use the last year even if the file shows that it is not over
    #[arg(long)]
    keep_unfinished_year: bool,
    /// A built-in map, such as world, mx or es-regions, or none [default: found from the names]
    #[arg(long, value_name = "ID")]
    map: Option<String>,
    /// Your own map
    #[arg(long, value_name = "FILE", conflicts_with = "map")]
    geojson: Option<PathBuf>,
    #[command(flatten)]
    flags: outlook::Flags,
}

pub fn run(arguments: Arguments, words: &Words) -> Result<(), Failure> {
    let Arguments { territory, year, area, unit, first_year, last_year, map, .. } = arguments;
    let input = |path: &Path, settings| -> Result<Input<InputSettings>, Failure> {
        let file = files::read(path, Kind::Area.largest_file_bytes(), words)?;
        Ok(Input { settings, ..file.into() })
    };
    let with_role = |role| InputSettings { role: Some(role), ..InputSettings::default() };

    // Naming the areas says what they are. Otherwise a table of forests is recognised, and declined.
    let role = (area.is_some() || arguments.forest.is_some()).then_some(Role::Burned);
    let settings = InputSettings { role, territory, year, area, unit, ..InputSettings::default() };
    let mut inputs = Vec::new();
    for path in &arguments.files {
        let mut input = input(path, settings.clone())?;
        input.table.sheet.clone_from(&arguments.sheet);
        inputs.push(input);
    }
    if let Some(path) = &arguments.forest {
        let settings = InputSettings { unit: arguments.forest_unit, ..with_role(Role::Forest) };
        inputs.push(input(path, settings)?);
    }
    if let Some(path) = &arguments.geojson {
        inputs.push(input(path, with_role(Role::Map))?);
    }

    let other_chances_percent = arguments.chances_percent;
    let mut settings =
        Settings { other_chances_percent, first_year, last_year, map, ..Settings::default() };
    settings.keep_unfinished_year = arguments.keep_unfinished_year;
    settings.year_starts = arguments.year_starts;
    if !arguments.change_years.is_empty() {
        settings.change_years = arguments.change_years;
    }
    arguments.flags.present(Study::<Area> { inputs, settings, ..Study::default() }, words)
}
