//! The `weather` command.

use std::path::{Path, PathBuf};

use briefing::Session;
use clap::ArgGroup;

use study::File;
use study::weather::Weather;
use study::weather::intake::Holds;
use words::{Words, say};

use crate::settings::Given;
use crate::terminal::{self, Failure};
use crate::{files, outlook, writing};

const SHARD: &str = "/settings/shard";

#[derive(clap::Args)]
#[command(group = ArgGroup::new("share").arg(SHARD).conflicts_with_all(["json", "save"]))]
pub struct Arguments {
    /// Forecasts and observations (GRIB, NetCDF, CSV, workbook, Open-Meteo JSON), or a saved calibration
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A file of observations; may be repeated
    #[arg(long, value_name = "FILE")]
    observations: Vec<PathBuf>,
    /// A site's position in degrees; may be repeated
    #[arg(long, value_name = "NAME=LATITUDE,LONGITUDE", allow_hyphen_values = true)]
    coordinates: Vec<String>,
    /// Save the calibration, to use as a FILE beside later runs
    #[arg(long, value_name = "FILE", conflicts_with = SHARD)]
    save_calibration: Option<PathBuf>,
    #[command(flatten)]
    settings: Given<Weather>,
    #[command(flatten)]
    flags: outlook::Flags,
}

pub fn run(arguments: Arguments, words: &Words) -> Result<(), Failure> {
    let paths = arguments.files.iter().chain(&arguments.observations);
    let (mut study, files) = files::study_on_disk::<Weather>(paths, words)?;
    for input in &mut study.inputs[arguments.files.len()..] {
        input.settings.holds = Some(Holds::Observations);
    }
    study.inputs[0].settings.coordinates = arguments.coordinates;
    let is_shard = arguments.settings.has("shard");
    let flags = arguments.flags.with(arguments.settings);
    let session = flags.compute_from(study, files, words)?;
    if is_shard {
        let File { name, bytes } = download(&*session, "shard", words)?;
        let path = flags.folder().unwrap_or(Path::new("")).join(name);
        writing::write(&path, bytes, words)?;
        return terminal::print(format!("{}\n", path.display()).as_bytes(), words);
    }
    if let Some(path) = &arguments.save_calibration {
        writing::write(path, download(&*session, "calibration", words)?.bytes, words)?;
    }
    flags.output(&*session, words)
}

fn download(session: &dyn Session, id: &str, words: &Words) -> Result<File, Failure> {
    session.download(id).ok_or_else(|| Failure(say!(words, "weather-files-nothing-to-save")))
}
