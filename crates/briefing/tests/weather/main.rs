//! Fire-weather studies from files to briefing, as the page and the command drive them.

mod daily_use;
mod grib;
mod headlines;
mod pages;
mod reading_once;
mod results;
mod shards;

use std::fmt::Write;

use document::{Briefing, Message};
use fire_outlook_briefing::{Assets, Context, Session, words};
use methods::weather::archive::{Archive, Element, Hour, Position};
use methods::weather::simulate::Simulation;
use serde_json::Value;
use study::weather::Weather;
use study::{File, Study};
use words::Locale;

/// Sites with a run every third day of three summers, each reaching four days ahead.
fn archive(site_count: u8) -> Archive {
    let position = |site| Position { latitude: 38.0 + f64::from(site), longitude: -110.0 };
    let mut simulation = Simulation::site(3);
    simulation
        .runs
        .retain(|run| (6..=8).contains(&chrono::Datelike::month(&run.date())) && run.0 % 72 == 0);
    simulation.positions = (0..site_count).map(position).collect();
    simulation.lead_hours = Simulation::daytime_leads(4);
    simulation.member_count = 5;
    simulation.archive()
}

fn newest(archive: &Archive) -> Hour {
    *archive.places[0].forecasts.runs().last().expect("a run")
}

/// A table of some of the runs, in which nothing after `observed_until` has been observed.
fn table(
    name: &str,
    archive: &Archive,
    keeps: impl Fn(Hour) -> bool,
    observed_until: Option<Hour>,
) -> File {
    let mut text = "site,latitude,longitude,init,lead_h".to_owned();
    for element in ["wind_ms", "vpd_hpa"] {
        text.extend(observed_until.map(|_| format!(",{element}_obs")));
        text.extend((0..5).map(|member| format!(",{element}_m{member:02}")));
    }
    for (site, place) in archive.places.iter().enumerate() {
        let Position { latitude, longitude } = place.position.expect("a position");
        for (run, &issued) in
            place.forecasts.runs().iter().enumerate().filter(|(_, run)| keeps(**run))
        {
            for (lead, &hours) in place.forecasts.lead_hours().iter().enumerate() {
                let _ = write!(
                    text,
                    "\nsite{site},{latitude},{longitude},{}T00:00Z,{hours}",
                    issued.date()
                );
                for element in Element::ALL {
                    let valid = issued.after(hours);
                    let observed = observed_until
                        .map(|last| place.observed.at(element, valid).filter(|_| valid <= last));
                    let members =
                        place.forecasts.members(element, run, lead).iter().copied().map(Some);
                    for value in observed.into_iter().chain(members) {
                        text +=
                            &value.map_or_else(|| ",".to_owned(), |value| format!(",{value:.2}"));
                    }
                }
            }
        }
    }
    File { name: name.to_owned(), bytes: text.into_bytes() }
}

/// Every run, with what was known when the newest was issued.
fn whole(archive: &Archive) -> File {
    table("archive.csv", archive, |_| true, Some(newest(archive)))
}

/// The newest run alone.
fn today(archive: &Archive) -> File {
    table("today.csv", archive, |run| run == newest(archive), None)
}

/// The JSON of a study of these files, with some pointers set.
fn manifest(files: &[File], settings: &[(&str, Value)]) -> Value {
    let mut study = Study::<Weather>::from_files(files.to_vec());
    study.settings.periods = vec![methods::weather::Period(1, 2), methods::weather::Period(2, 4)];
    let mut manifest = study.manifest();
    for (path, value) in settings {
        assert!(document::assign(&mut manifest, path, value.clone()), "{path}");
    }
    manifest
}

/// Such a study, run to its end.
fn finish(files: impl IntoIterator<Item = File>, settings: &[(&str, Value)]) -> Box<dyn Session> {
    let files: Vec<File> = files.into_iter().collect();
    let manifest = manifest(&files, settings);
    let files = files.into_iter().map(|file| file.bytes).collect();
    let bundle = study::saved::Bundle { manifest, files };
    let mut session =
        <dyn Session>::start(bundle.into_study::<Weather>().expect("settings of the right types"));
    let run_job = session.job_runner();
    while let Some((index, job)) = session.next_job() {
        session.accept(index, &run_job(&job));
    }
    session
}

fn numbers(session: &dyn Session) -> Value {
    session.json().unwrap_or_else(|| panic!("{:?}", session.message(&words(Locale::ENGLISH))))
}

fn briefing(session: &dyn Session, locale: Locale) -> Briefing {
    session
        .briefing(Context { words: &words(locale), assets: &Assets::default() })
        .expect("a result")
}

/// Why there is no result. It must also be possible to say so in Spanish.
fn refusal(session: &dyn Session) -> Message {
    let [english, spanish] = [Locale::ENGLISH, Locale::SPANISH].map(|locale| {
        let words = words(locale);
        assert!(!session.form(&words).files.is_empty());
        session.message(&words).expect("a problem")
    });
    assert_ne!(english.text, spanish.text);
    english
}

fn warns(session: &dyn Session, text: &str) -> bool {
    briefing(session, Locale::SPANISH);
    briefing(session, Locale::ENGLISH).warnings.iter().any(|warning| warning.contains(text))
}
