//! The `area` command.

use std::path::{Path, PathBuf};

use study::area::{Area, InputSettings, Role, Unit};
use study::{Input, Kind, Study};
use words::Words;

use crate::settings::Given;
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
    /// Your own map
    #[arg(long, value_name = "FILE", conflicts_with = "/settings/map")]
    geojson: Option<PathBuf>,
    #[command(flatten)]
    settings: Given<Area>,

    #[command(flatten)]
    flags: outlook::Flags,
}

pub fn run(arguments: Arguments, words: &Words) -> Result<(), Failure> {
    let Arguments { territory, year, area, unit, .. } = arguments;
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

    let study = Study::<Area> { inputs, ..Study::default() };
    arguments.flags.with(arguments.settings).present(study, words)
}
