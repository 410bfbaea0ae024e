//! Against R's RAMP package, and the track record, on the data of Daniels and others (2022).

use approx::assert_abs_diff_eq;
use chrono::{NaiveDate, Weekday};
use fire_outlook_methods::smoke::published::{Lag, Term, Tuning, analyse};
use fire_outlook_methods::smoke::{Calendar, Method, Months, Record, Timeline};
use serde_json::Value;

const CALENDAR: Calendar = Calendar::Weekly(Weekday::Wed);
const INDICES: [(&str, &str); 5] = [
    ("nino", "nino34_weekly_avg.csv"),
    ("dmi", "dmi_weekly_avg.csv"),
    ("tsa", "tsa_weekly_avg.csv"),
    ("aao", "aao_weekly_avg.csv"),
    ("olr", "msea_olr.csv"),
];

fn read(file: &str, column: usize) -> Option<Vec<(NaiveDate, f64)>> {
    let text = String::from_utf8(reference::read(&format!("data/smoke/{file}"))?).ok()?;
    let point = |line: &str| {
        let cells: Vec<&str> = line.split(',').collect();
        let date = NaiveDate::parse_from_str(&cells[0].replace('-', ""), "%Y%m%d").ok()?;
        Some((date, cells[column].parse().ok().filter(|&value| value > -999.0)?))
    };
    Some(text.lines().filter_map(point).collect())
}

fn record() -> Option<Record> {
    let response = read("MSEA_V8JMOPITT_weeklyanomalies_WEDCEN_nofill.csv", 2)?;
    let index = |(_, file)| Some(Timeline::index(CALENDAR, &read(file, 1)?));
    Some(Record {
        calendar: CALENDAR,
        months: Months::new(9, 12)?,
        response: Timeline::averaged(CALENDAR, &response),
        is_anomaly: true,
        indices: INDICES.into_iter().map(index).collect::<Option<_>>()?,
    })
}

fn name(term: Term) -> String {
    let lag = |lag: Lag| format!("{}_{}", INDICES[lag.index].0, lag.periods);
    match term {
        Term::Main(only) => lag(only),
        Term::Product(first, second) => format!("{}:{}", lag(first), lag(second)),
    }
}

#[test]
fn the_ladder_is_the_one_that_ramp_finds() {
    let Some(record) = record() else { return };
    let expected: Value =
        serde_json::from_slice(&reference::read("reference/smoke_models.json").unwrap()).unwrap();
    let analysis = analyse(&record, 1, Tuning::default()).unwrap();
    assert_eq!(analysis.fitted.len(), 319);
    assert_eq!(analysis.ladder.len(), 11);
    for (model, expected) in analysis.ladder.iter().zip(expected["models"].as_array().unwrap()) {
        let terms = expected["terms"].as_object().unwrap();
        let names: Vec<String> = model.terms.iter().map(|&(term, _)| name(term)).collect();
        assert_eq!(names, terms.keys().skip(1).cloned().collect::<Vec<_>>());
        assert_abs_diff_eq!(model.ebic, expected["ebic"].as_f64().unwrap(), epsilon = 0.01);
        let coefficients = model.terms.iter().map(|&(_, coefficient)| coefficient);
        for (ours, theirs) in [model.intercept].into_iter().chain(coefficients).zip(terms.values())
        {
            let number = |key: &str| theirs[key].as_f64().unwrap();
            assert_abs_diff_eq!(ours.estimate, number("estimate"), epsilon = 1e-5);
            assert_abs_diff_eq!(ours.standard_error, number("standard_error"), epsilon = 1e-5);
        }
    }
    assert_abs_diff_eq!(analysis.refitted.r_squared, 0.66, epsilon = 0.01);
}

#[test]
fn the_recommended_method_holds_up_on_unseen_seasons() {
    let Some(record) = record() else { return };
    for (lead, least) in [(1, 0.55), (4, 0.40), (13, 0.15), (25, -0.10)] {
        let score = crate::score(&crate::hindcast(&record, Method::Recommended, lead, true));
        assert!(score.r_squared >= least, "lead {lead}: {score:?}");
        assert!((0.75..=0.85).contains(&score.coverage.unwrap()), "lead {lead}: {score:?}");
        assert_abs_diff_eq!(score.climatology_r_squared, -0.07, epsilon = 0.005);
    }
}
