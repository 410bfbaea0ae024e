//! The smoke outlook as the page drives it: dropped files in, a briefing out.

use document::{Block, Briefing, Control, Severity, Verdict};
use fire_outlook_briefing::{Assets, Context, Session, words};
use serde_json::{Value, json};
use study::smoke::{Settings, Smoke};
use study::{File, Outlook, Study};
use words::Locale;

const RESPONSE: &str = "MSEA_V8JMOPITT_weeklyanomalies_WEDCEN_nofill.csv";
const INDICES: [&str; 5] = [
    "tsa_weekly_avg.csv",
    "msea_olr.csv",
    "aao_weekly_avg.csv",
    "nino34_weekly_avg.csv",
    "dmi_weekly_avg.csv",
];

fn authors(names: &[&str]) -> Option<Vec<File>> {
    let read = |&name: &&str| {
        Some(File { name: name.to_owned(), bytes: reference::read(&format!("data/smoke/{name}"))? })
    };
    names.iter().map(read).collect()
}

/// A study that only searches for the published models.
fn search_only(files: impl IntoIterator<Item = File>) -> Study<Smoke> {
    let mut study = Study::from_files(files);
    study.options.hindcast = false;
    study.settings = Settings { forecast: false, comparisons: false, ..Settings::default() };
    study
}

fn renamed(file: &File, name: &str) -> File {
    File { name: name.to_owned(), bytes: file.bytes.clone() }
}

fn example_files() -> Vec<File> {
    let inputs = (Smoke::examples()[0].build)().inputs.into_iter();
    inputs.map(|input| File { name: input.name, bytes: input.bytes }).collect()
}

/// Does every job, and calls `at_news` whenever there is something new to show.
fn watch(study: Study<Smoke>, mut at_news: impl FnMut(&dyn Session)) -> Box<dyn Session> {
    let mut session = <dyn Session>::start(study);
    while let Some((index, job)) = session.next_job() {
        if session.accept(index, &session.job_runner()(&job)) {
            at_news(&*session);
        }
    }
    session
}

fn finish(study: Study<Smoke>) -> Box<dyn Session> {
    watch(study, |_| ())
}

fn numbers(study: Study<Smoke>) -> Value {
    let session = finish(study);
    session.json().unwrap_or_else(|| panic!("{:?}", session.message(&words(Locale::ENGLISH))))
}

fn brief(session: &dyn Session, locale: Locale) -> Briefing {
    let context = Context { words: &words(locale), assets: &Assets::default() };
    session.briefing(context).expect("a briefing")
}

fn figure_ids(briefing: &Briefing) -> Vec<&str> {
    briefing.figures().map(|figure| figure.id.as_str()).collect()
}

#[test]
fn the_authors_files_are_recognised_in_any_order() {
    let (Some(response), Some(mut files)) = (authors(&[RESPONSE]), authors(&INDICES)) else {
        return;
    };
    files.extend(response);
    let first = numbers(search_only(files.clone()));
    assert_eq!(first["response"], "anomaly_co");
    assert_eq!(first["indices"], json!(["nino34", "dmi", "tsa", "aao", "olr"]));
    assert_eq!((&first["months"], &first["observations"]), (&json!([9, 12]), &json!(319)));
    files.reverse();
    for _ in 0..2 {
        assert_eq!(numbers(search_only(files.clone())), first);
        files.rotate_left(2);
    }
}

#[test]
fn indices_alone_wait_for_the_response() {
    let words = words(Locale::ENGLISH);
    let alone = INDICES.map(|name| vec![name]).into_iter().chain([INDICES.to_vec()]);
    for names in alone {
        let Some(files) = authors(&names) else { return };
        let session = finish(search_only(files));
        let message = session.message(&words).unwrap();
        assert_eq!(message.severity, Severity::Incomplete, "{names:?}");
        assert!(message.text.contains("file to forecast"), "{names:?}: {}", message.text);
        assert_eq!(session.form(&words).files.len(), names.len());
    }
}

#[test]
fn the_seasonal_cycle_of_the_authors_anomalies_is_drawn_from_their_observations() {
    let Some(files) = authors(&[RESPONSE]) else { return };
    let report = study::Run::complete(&search_only(files.clone())).unwrap();
    assert_eq!(report.subject.measure.as_ref().unwrap().name, "x_co");
    let briefing = brief(&*finish(search_only(files)), Locale::ENGLISH);
    assert_eq!(figure_ids(&briefing), ["seasonal-cycle"]);
}

#[test]
fn a_response_alone_gets_an_outlook_and_a_track_record() {
    let mut study = Study::<Smoke>::from_files(example_files().into_iter().take(1));
    (study.settings.monthly, study.settings.sweep) = (true, true);
    let session = finish(study);
    for locale in [Locale::ENGLISH, Locale::SPANISH] {
        let briefing = brief(&*session, locale);
        assert!(briefing.track_record.is_some());
        let figures = figure_ids(&briefing);
        for wanted in ["forecast", "past-outlooks", "hindcast-season", "season-by-lead"] {
            assert!(figures.contains(&wanted), "{figures:?}");
        }
    }
}

#[test]
fn files_with_no_telling_names_are_told_apart_by_their_values() {
    let [response, indices] = &example_files()[..] else { panic!() };
    let text = String::from_utf8_lossy(&response.bytes).replace("Carbon monoxide (ppb)", "y");
    let response = File { name: "b.csv".to_owned(), bytes: text.into_bytes() };
    let found = numbers(search_only([renamed(indices, "a.csv"), response]));
    assert_eq!((&found["response"], &found["anomaly"]), (&json!("y"), &json!(false)));
}

#[test]
fn a_later_response_takes_the_place_of_an_earlier_one() {
    let mut files = example_files();
    let revised = String::from_utf8_lossy(&files[0].bytes).replace(".1", ".2");
    files.push(File { name: "newer.csv".to_owned(), bytes: revised.into_bytes() });
    let panels = finish(search_only(files)).form(&words(Locale::ENGLISH)).files;
    assert!(panels[0].summary.starts_with("Not used"));
    assert!(panels[2].summary.starts_with("To forecast"));
}

#[test]
fn a_response_that_is_given_twice_counts_once() {
    let mut files = example_files();
    files.push(renamed(&files[0], "copy.csv"));
    let [mut twice, mut once] = [files, example_files()].map(|files| numbers(search_only(files)));
    (twice["warnings"], once["warnings"]) = (Value::Null, Value::Null);
    assert_eq!(twice, once);
}

#[test]
fn the_template_is_a_whole_study() {
    let found = numbers(search_only([Smoke::template()]));
    assert_eq!(found["indices"], json!(["indian_ocean", "pacific"]));
    assert_eq!((&found["response"], &found["unit"]), (&json!("Carbon monoxide"), &json!("ppb")));
}

#[test]
fn the_example_answers_first_and_then_fills_in_every_figure() {
    let mut stages = Vec::new();
    let study = (Smoke::examples()[0].build)();
    let mut session = watch(study, |session| stages.push(brief(session, Locale::ENGLISH)));
    let (first, last) = (&stages[0], &stages[stages.len() - 1]);
    assert!(first.answer.starts_with("Unchecked.") && !first.answer.contains("likely"));
    assert!(last.answer.contains("is likely to be more intense than normal"), "{}", last.answer);
    assert_eq!(figure_ids(first), ["forecast", "terciles", "drivers", "seasonal-cycle", "indices"]);
    assert_eq!(last.track_record.as_ref().unwrap().verdict, Verdict::Better);
    assert_eq!(figure_ids(last).len(), 19);
    assert!(last.figures().all(|figure| figure.stamp.is_some()));

    let scores = last.blocks().find_map(|block| match block {
        Block::Table { table, .. } if table.id == "scores" => Some(&table.rows),
        _ => None,
    });
    let [recommended, published, _, _] = &scores.unwrap()[..] else { panic!() };
    let [in_sample, unseen] = [1, 2].map(|column| published.cells[column].number.unwrap());
    assert!(in_sample > unseen && recommended.cells[2].number.unwrap() > unseen);

    session.set_view(json!({"season": "2010", "without": "atlantic", "predictions": "published"}));
    let spanish = brief(&*session, Locale::SPANISH);
    let titles: Vec<&str> = spanish.figures().map(|figure| figure.title.as_str()).collect();
    assert!(
        titles.contains(&"La temporada 2010, no vista") && titles.contains(&"Con y sin atlantic")
    );
    assert_eq!(session.form(&words(Locale::SPANISH)).files.len(), 2);
}

#[test]
fn the_sweep_waits_for_its_button_and_then_scores_every_lead() {
    let monthly = || {
        let mut study = (Smoke::examples()[0].build)();
        (study.settings.monthly, study.settings.forecast) = (true, false);
        study
    };
    let briefing = brief(&*finish(monthly()), Locale::ENGLISH);
    let has_button = |block: &Block| match block {
        Block::Controls(fields) => fields.iter().any(|field| {
            field.path == "/settings/sweep" && matches!(field.control, Control::Button { .. })
        }),
        _ => false,
    };
    assert!(briefing.blocks().any(has_button));

    let mut study = monthly();
    study.settings.sweep = true;
    let mut counts = Vec::new();
    let session = watch(study, |session| {
        counts.extend(session.json().and_then(|json| Some(json["leads"].as_array()?.len())));
    });
    counts.dedup();
    assert!(counts.len() > 4 && counts.ends_with(&[12]), "{counts:?}");
    assert!(figure_ids(&brief(&*session, Locale::ENGLISH)).contains(&"published-by-lead"));
}
