//! What every outlook gives the page: a cover, tabs, controls, and a home for dropped files.

use std::sync::Arc;

use document::{Tab, TabbedBriefing};
use fire_outlook_briefing::{Assets, Context, Session, Suitability, Toolkit, recognise, words};
use serde_json::json;
use study::schema::Shelf;
use study::{File, Files, Kind};
use tables::ReadAt;
use words::Locale;

fn files(contents: impl IntoIterator<Item = Vec<u8>>) -> Files {
    Files::new(contents.into_iter().map(|bytes| Arc::new(bytes) as Arc<dyn ReadAt>))
}

fn recognised(File { name, bytes }: File) -> (Suitability, Vec<Kind>) {
    recognise(&[name], files([bytes]), &words(Locale::ENGLISH))
}

/// Simulated yearly amounts in two columns. The name says nothing of what they are.
fn yearly(headings: &str) -> File {
    let row = |year: u32| {
        format!("\n{},{},{}", 1995 + year, 900 + year * 37 % 400, 700 + year * 61 % 300)
    };
    let text = headings.to_owned() + &String::from_iter((0..28).map(row));
    File { name: "table.csv".to_owned(), bytes: text.into_bytes() }
}

fn example(kind: Kind) -> Box<dyn Session> {
    let words = words(Locale::ENGLISH);
    let bundle = Toolkit::of(kind).example(None, &words).expect("an example");
    let mut session = <dyn Session>::open_files(bundle.manifest, &mut files(bundle.files), &words)
        .expect("a study");
    let run_job = session.job_runner();
    while let Some((index, job)) = session.next_job() {
        session.accept(index, &run_job(&job));
    }
    session
}

#[test]
fn a_template_is_recognised_whatever_it_is_called() {
    for kind in Kind::ALL {
        let file = File { name: "table.csv".to_owned(), ..Toolkit::of(kind).template() };
        assert_eq!(recognised(file), (Suitability::Yes, vec![kind]));
    }
}

#[test]
fn headings_decide_between_outlooks_and_without_them_it_is_a_question() {
    let sure = |kind| (Suitability::Yes, vec![kind]);
    assert_eq!(recognised(yearly("year,North (ha burned),South (ha burned)")), sure(Kind::Area));
    assert_eq!(recognised(yearly("fiscal year,North cost ($),South cost ($)")), sure(Kind::Cost));
    let (suitability, offered) = recognised(yearly("year,North,South"));
    assert_eq!(suitability, Suitability::Perhaps);
    assert!(offered.ends_with(&[Kind::Cost, Kind::Area]), "{offered:?}");
    let month = |at: u32| format!("\n{}-{:02}-01,{}", 1990 + at / 12, at % 12 + 1, 100 + at);
    let prices = "date,CPI".to_owned() + &String::from_iter((0..360).map(month));
    let prices = File { name: "table.csv".to_owned(), bytes: prices.into_bytes() };
    assert!(recognised(prices).0 < Suitability::Yes);
    let note = File { name: "note.txt".to_owned(), bytes: b"Nothing to see.".to_vec() };
    assert_eq!(recognised(note), (Suitability::No, Vec::new()));
}

#[test]
fn months_across_are_marked_as_in_use() {
    let words = words(Locale::ENGLISH);
    let row = |year: i32| {
        (0..12).fold(format!("\n{year}"), |row, month| {
            format!("{row},{}.5", (year * 7 + month) % 5 - 2)
        })
    };
    let text = "year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec".to_owned()
        + &String::from_iter((1990..2020).map(row));
    for kind in [Kind::Smoke, Kind::Cost] {
        let manifest = json!({ "outlook": kind.name(), "inputs": [{ "name": "soi.csv" }] });
        let mut files = files([text.clone().into_bytes()]);
        let session = <dyn Session>::open_files(manifest, &mut files, &words).expect("a study");
        let guidance = session.guidance(&session.form(&words), &words);
        assert!(guidance.columns[&0].uses.iter().all(|used| used.role.is_some()), "{kind:?}");
    }
}

#[test]
fn every_control_has_its_label_in_both_languages() {
    for (kind, locale) in
        Kind::ALL.into_iter().flat_map(|kind| [(kind, Locale::ENGLISH), (kind, Locale::SPANISH)])
    {
        for (path, member) in kind.settings() {
            let label = fire_outlook_briefing::setting_label(kind, &path, &words(locale));
            assert!(member.shelf == Shelf::None || label.is_some(), "{kind:?} {path}");
        }
    }
}

#[test]
fn each_example_has_a_whole_cover_and_its_report_follows_the_tabs() {
    let (words, assets) = (words(Locale::ENGLISH), Assets::default());
    let context = Context { words: &words, assets: &assets };
    for kind in Kind::ALL {
        let session = example(kind);
        let tabbed = session.tabbed_briefing(context).expect("a result");
        let TabbedBriefing { cover, briefing, .. } = &tabbed;
        let verdict = cover.verdict.as_ref().expect("a verdict");
        assert!(briefing.answer.starts_with(&cover.headline), "{kind:?}");

        let report = session.html(context).expect("a report");
        let (first_page, mut rest) = report.split_once("class=\"tab\"").expect("tabs");
        for part in [&briefing.answer, &verdict.label, "class=\"answer\"", "<svg"] {
            assert!(first_page.contains(part), "{kind:?}: {part}");
        }
        for tab in [Tab::Outlook, Tab::TrackRecord, Tab::Method] {
            let title = &tabbed.sections(tab).next().expect("a section").title;
            rest = rest.split_once(&format!("<h3>{title}</h3>")).expect(title).1;
        }
    }
}
