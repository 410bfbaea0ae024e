//! The area outlook, from files to its report.

mod agencies;
mod joining;
mod last_year;
mod layouts;
mod outlook;
mod real;

use fire_outlook_study::area::{Area, Fault, FileReading, Problem, Report, Territory};
use fire_outlook_study::{File, Outlook, Run, Study};

/// A study of these files, without the hindcast and the bootstrap.
fn study<Bytes: AsRef<[u8]>>(
    files: impl IntoIterator<Item = (&'static str, Bytes)>,
) -> Study<Area> {
    let file =
        |(name, bytes): (&str, Bytes)| File { name: name.into(), bytes: bytes.as_ref().into() };
    let mut study = Study::from_files(files.into_iter().map(file));
    (study.options.hindcast, study.options.bootstrap) = (false, Some(0));
    study
}

fn report(study: &Study<Area>) -> Report {
    Run::complete(study).expect("the study is sound")
}

fn problem(study: &Study<Area>) -> Problem {
    Run::complete(study).expect_err("the study is faulty")
}

fn readings(study: &Study<Area>) -> Vec<FileReading> {
    let mut readings = Vec::new();
    Area::prepare(study, &mut readings).expect("the study is sound");
    readings
}

fn table(text: &str) -> Study<Area> {
    study([("table.csv", text)])
}

/// Each territory with its years and areas.
fn records(study: &Study<Area>) -> String {
    let report = report(study);
    let territories = report.territories.iter().map(|territory| {
        let entries = territory.record.entries().iter();
        let entries = entries.map(|(year, area)| format!(" {year}:{area}"));
        territory.name.clone() + &String::from_iter(entries)
    });
    Vec::from_iter(territories).join("; ")
}

fn fault(study: &Study<Area>) -> Fault {
    match problem(study) {
        Problem::File { fault, .. } => fault,
        other => panic!("{other:?} blames no file"),
    }
}

fn territory<'a>(report: &'a Report, name: &str) -> &'a Territory {
    let found = report.territories.iter().find(|territory| territory.name == name);
    found.unwrap_or_else(|| panic!("no territory is named {name}"))
}
