//! What the page shows, for files dropped on it and controls dragged.

use briefing::{Assets, Context, Session};
use document::{Briefing, Severity, Verdict};
use serde_json::json;
use study::cost::Cost;
use study::{File, Method, Outlook, Study};
use words::Locale;

use super::run::{number, two_regions};

fn example() -> Study<Cost> {
    (Cost::examples()[0].build)()
}

fn finished(study: Study<Cost>) -> Box<dyn Session> {
    let mut session = <dyn Session>::start(study);
    while let Some((index, job)) = session.next_job() {
        let output = session.job_runner()(&job);
        session.accept(index, &output);
    }
    session
}

fn brief(session: &dyn Session, locale: Locale) -> Briefing {
    let (words, assets) = (&briefing::words(locale), &Assets::default());
    assert_eq!(session.message(words), None);
    assert!(session.form(words).files.iter().all(|file| !file.summary.is_empty()));
    session.briefing(Context { words, assets }).expect("a briefing")
}

fn caption(briefing: &Briefing, id: &str) -> String {
    briefing.figures().find(|figure| figure.id == id).expect("the figure").caption.clone()
}

#[test]
fn the_example_has_five_regions_and_every_figure_in_both_languages() {
    // Both beat the average, but the published method's ranges do not hold.
    for (method, tone) in
        [(Method::Recommended, Verdict::Better), (Method::Published, Verdict::Unclear)]
    {
        let mut study = example();
        study.options.method = method;
        let session = finished(study);
        assert_eq!(session.json().unwrap()["equations"].as_array().unwrap().len(), 5);
        assert_eq!(session.json().unwrap()["track_record"]["verdict"], "better");
        for locale in [Locale::ENGLISH, Locale::SPANISH] {
            let briefing = brief(&*session, locale);
            let ids: Vec<&str> = briefing.figures().map(|figure| figure.id.as_str()).collect();
            assert_eq!(
                ids,
                [
                    "forecast",
                    "shortfall",
                    "regions",
                    "region",
                    "effects",
                    "what-if",
                    "history",
                    "cross-validation-fall",
                    "cross-validation-spring",
                    "trend"
                ]
            );
            assert_eq!(briefing.track_record.unwrap().verdict, tone);
        }
    }
}

#[test]
fn files_are_recognised_in_any_order_and_under_any_name() {
    let files = example().inputs;
    let dropped = |order: &[usize]| {
        let file = |&index: &usize| File {
            name: format!("download {index}"),
            bytes: files[index].bytes.clone(),
        };
        <dyn Session>::start(Study::<Cost>::from_files(order.iter().map(file)))
    };
    let expected = <dyn Session>::start(example()).json().unwrap();
    for order in [[0, 1, 2], [2, 1, 0], [1, 0, 2]] {
        assert_eq!(dropped(&order).json().unwrap()["equations"], expected["equations"]);
    }
    let words = &briefing::words(Locale::ENGLISH);
    assert_eq!(dropped(&[2, 1]).message(words).unwrap().severity, Severity::Incomplete);
    assert!(brief(&*dropped(&[0]), Locale::ENGLISH).warnings[0].contains("deflator"));
}

#[test]
fn a_later_cost_table_takes_the_place_of_an_earlier_one() {
    let later = File { name: "mine.csv".to_owned(), bytes: two_regions().into_bytes() };
    let session = <dyn Session>::start(Study::<Cost>::from_files([Cost::template(), later]));
    assert_eq!(session.json().unwrap()["equations"][0]["response"], "north");
    assert!(
        session.form(&briefing::words(Locale::ENGLISH)).files[0].summary.starts_with("Not used")
    );
}

#[test]
fn the_template_gives_a_forecast_for_its_last_row() {
    let answer = brief(&*finished(Study::from_files([Cost::template()])), Locale::ENGLISH).answer;
    assert!(
        answer.starts_with("Unchecked. Fiscal 2026 may cost about $") && answer.contains("million"),
        "{answer}"
    );
}

#[test]
fn the_budget_line_and_the_sliders_change_the_briefing_without_any_job() {
    let mut session = <dyn Session>::start(example());
    let median = number(&session.json().unwrap(), "/forecast/total/q50");
    session.set_view(json!({"budget": (median / 1e6).round()}));
    assert!(
        brief(&*session, Locale::ENGLISH)
            .answer
            .starts_with("Unchecked. There is a 50% chance that $")
    );
    session.set_view(json!({"budget": 2_513.441_234_567_89}));
    assert!(brief(&*session, Locale::ENGLISH).answer.contains("$2.51 billion"));

    let mut chance = |drought: f64| {
        session.set_view(
            json!({"budget": (median / 1e6).round(), "what_if": {"pdsi_sep_1": drought}}),
        );
        let caption = caption(&brief(&*session, Locale::ENGLISH), "what-if");
        let chance = caption.rsplit(' ').next().unwrap().trim_matches(['<', '>', '%', '.']);
        chance.parse::<u32>().unwrap()
    };
    assert!(chance(-6.0) + 50 < chance(6.0));
}
