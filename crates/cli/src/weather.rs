//! The `weather` command.

use std::path::{Path, PathBuf};

use briefing::Session;
use clap::ValueEnum;
use methods::weather::{Period, Training};
use study::File;
use study::weather::intake::Holds;
use study::weather::{Shard, Weather};
use words::{Words, say};

use crate::terminal::{self, Failure};
use crate::{files, outlook};

#[derive(clap::Args)]
pub struct Arguments {
    /// Forecasts and observations (GRIB, NetCDF, CSV, workbook, Open-Meteo JSON), or a saved calibration
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A file of observations; may be repeated
    #[arg(long, value_name = "FILE")]
    observations: Vec<PathBuf>,
    /// The date of the run to show, in UTC [default: the newest]
    #[arg(long, value_name = "DATE")]
    issued: Option<String>,
    /// A range of days to give an outlook for; may be repeated [default: 4-8 6-10 8-14 1-3]
    #[arg(long, value_name = "FIRST-LAST", value_parser = parse_period)]
    days: Vec<Period>,
    /// Read only the grid points in this box, in degrees
    #[arg(long = "box", value_name = "SOUTH,NORTH,WEST,EAST", allow_hyphen_values = true, value_parser = parse_box)]
    bounds: Option<[f64; 4]>,
    /// Read only the grid point nearest to this place; may be repeated
    #[arg(long, value_name = "[NAME=]LATITUDE,LONGITUDE", allow_hyphen_values = true)]
    at: Vec<String>,
    /// A site's position in degrees; may be repeated
    #[arg(long, value_name = "NAME=LATITUDE,LONGITUDE", allow_hyphen_values = true)]
    coordinates: Vec<String>,
    /// A site in the regional mean; may be repeated [default: all]
    #[arg(long, value_name = "NAME")]
    region: Vec<String>,
    /// Which past runs the published method learns from
    #[arg(long, default_value = "month")]
    training: Scheme,
    /// Save the calibration, to use as a FILE beside later runs
    #[arg(long, value_name = "FILE", conflicts_with = "shard")]
    save_calibration: Option<PathBuf>,
    /// Work on share I of N of the places, and only write it to the --out folder, for `merge`
    #[arg(long, value_name = "I/N", value_parser = parse_shard, conflicts_with_all = ["json", "save"])]
    shard: Option<Shard>,
    #[command(flatten)]
    flags: outlook::Flags,
}

#[derive(Clone, Copy, ValueEnum)]
enum Scheme {
    /// The same month of other years
    Month,
    /// The dates around the issue date
    Operational,
}

fn parse_period(text: &str) -> Result<Period, &'static str> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    let days = first.parse().ok().zip(last.parse().ok());
    days.map(|(first, last)| Period(first, last)).ok_or("expected days such as 8-14")
}

fn parse_box(text: &str) -> Result<[f64; 4], &'static str> {
    let edges = text.split([',', ' ']).filter(|edge| !edge.is_empty());
    let edges: Option<Vec<f64>> = edges.map(|edge| edge.parse().ok()).collect();
    let edges = edges.and_then(|edges| edges.try_into().ok());
    edges.ok_or("expected south, north, west and east, such as 32,42,-125,-114")
}

fn parse_shard(text: &str) -> Result<Shard, &'static str> {
    let shard = || {
        let (index, count) = text.split_once('/')?;
        Some(Shard { index: index.parse().ok()?, count: count.parse().ok()? })
    };
    shard().ok_or("expected a share such as 3/20")
}

pub fn run(arguments: Arguments, words: &Words) -> Result<(), Failure> {
    let paths = arguments.files.iter().chain(&arguments.observations);
    let (mut study, files) = files::study_on_disk::<Weather>(paths, words)?;
    for input in &mut study.inputs[arguments.files.len()..] {
        input.settings.holds = Some(Holds::Observations);
    }
    study.inputs[0].settings.coordinates = arguments.coordinates;
    let settings = &mut study.settings;
    settings.issued = arguments.issued;
    settings.region = arguments.region;
    settings.points.bounds = arguments.bounds.map(Vec::from).unwrap_or_default();
    settings.points.places = arguments.at;
    settings.shard = arguments.shard;
    settings.training = match arguments.training {
        Scheme::Month => Training::Month,
        Scheme::Operational => Training::Operational,
    };
    if !arguments.days.is_empty() {
        settings.periods = arguments.days;
    }

    let flags = arguments.flags;
    let session = flags.compute_from(study, files, words)?;
    if arguments.shard.is_some() {
        let File { name, bytes } = download(&*session, "shard", words)?;
        let path = flags.folder().unwrap_or(Path::new("")).join(name);
        files::write(&path, bytes, words)?;
        return terminal::print(format!("{}\n", path.display()).as_bytes(), words);
    }
    if let Some(path) = &arguments.save_calibration {
        files::write(path, download(&*session, "calibration", words)?.bytes, words)?;
    }
    flags.output(&*session, words)
}

fn download(session: &dyn Session, id: &str, words: &Words) -> Result<File, Failure> {
    session.download(id).ok_or_else(|| Failure(say!(words, "weather-files-nothing-to-save")))
}
