//! The outlook of simulated records, with forests and maps beside them.

use approx::assert_relative_eq;
use fire_outlook_study::area::{
    Area, Direction, Geography, Notice, Problem, Report, Role, Territory,
};
use fire_outlook_study::{Method, Outlook, Study};
use methods::area::{Fit, Unfit};
use methods::numerics::random::stream;
use rand::Rng;
use rand_distr::Exp1;

use crate::{problem, readings, report, study, territory};

const STATES: [&str; 8] = ["AZ", "CA", "CO", "ID", "MT", "NV", "OR", "UT"];

/// Thirty simulated years of each state, passed through `alter`.
fn simulated(alter: impl Fn(&str, i32, f64) -> f64) -> String {
    let mut random = stream(1, "burned area", &[]);
    let mut text = String::from("state,year,burned_ha\n");
    for (state, year) in STATES.iter().flat_map(|state| (1991..=2020).map(move |y| (state, y))) {
        let area = 5000.0 * random.sample::<f64, _>(Exp1);
        text += &format!("{state},{year},{:.1}\n", alter(state, year, area));
    }
    text
}

fn steady() -> (&'static str, String) {
    ("simulated.csv", simulated(|_, _, area| area))
}

#[test]
fn unusable_series_get_a_reason_and_the_others_a_result() {
    let mut text = simulated(|state, _, area| match state {
        "AZ" => 0.0,
        "CA" => 40.0,
        _ => area,
    });
    text += "WY,2019,3\nWY,2020,8\n";
    let mut study = study([("simulated.csv", text)]);
    (study.options.hindcast, study.options.bootstrap) = (true, Some(5));
    let report = report(&study);
    let unfit = |name| territory(&report, name).estimate.as_ref().err().copied();
    assert_eq!(unfit("AZ"), Some(Unfit::AllZero));
    assert_eq!(unfit("CA"), Some(Unfit::Constant));
    assert_eq!(unfit("WY"), Some(Unfit::TooShort { positive_years: 2 }));
    assert_eq!(report.fitted().filter(|(each, _)| each.interval(1).is_some()).count(), 6);
    assert_eq!(report.hindcast.map(|cases| cases.len()), Some(6 * 15));
}

#[test]
fn a_year_reaches_no_hindcast_of_itself_or_of_earlier_years() {
    let bounds = |factor: f64, years: std::ops::RangeInclusive<i32>| {
        let text = simulated(|_, year, area| if year == 2012 { area * factor } else { area });
        let mut study = study([("simulated.csv", text)]);
        study.options.hindcast = true;
        let cases = report(&study).hindcast.into_iter().flatten();
        Vec::from_iter(cases.filter(|case| years.contains(&case.year)).map(|case| case.bounds))
    };
    assert_eq!(bounds(1.0, 2006..=2012).len(), 7 * STATES.len());
    assert_eq!(bounds(1.0, 2006..=2012), bounds(30.0, 2006..=2012));
    assert_ne!(bounds(1.0, 2013..=2013), bounds(30.0, 2013..=2013));
}

#[test]
fn the_hindcast_of_a_year_is_the_outlook_that_was_shown_before_it() {
    let mut study = study([steady()]);
    let shown = report(&study);
    study.options.hindcast = true;
    let checked = report(&study);
    assert_eq!(shown.total.estimate, checked.total.estimate);

    (study.options.hindcast, study.settings.last_year) = (false, Some(2019));
    let before = report(&study);
    let bound = |each: &Territory| each.estimate.as_ref().unwrap().bounds[1].area;
    let cases = checked.hindcast.iter().flatten().chain(&checked.total_hindcast);
    let of_2020 = cases.filter(|case| case.year == 2020).map(|case| case.bounds.recommended);
    let bounds = before.territories.iter().chain([&before.total]).map(bound);
    assert_eq!(Vec::from_iter(of_2020), Vec::from_iter(bounds));
}

#[test]
fn the_change_is_from_the_same_family_fitted_years_earlier() {
    let surge = |state: &str, year, area| {
        if (state, year > 2010) == ("CA", true) { 9.0 * area } else { area }
    };
    let mut study = study([("simulated.csv", simulated(surge))]);
    study.options.method = Method::Published;
    study.settings.other_chances_percent = vec![0.7];
    let report = report(&study);
    assert_eq!(report.probabilities, [0.01, 0.05, 0.2, 0.9, 0.007]);

    let california = territory(&report, "CA");
    let estimate = california.estimate.as_ref().unwrap();
    let now = estimate.fits.best().distribution;
    let before = Fit::new(now.family, &california.record.through(2010)).unwrap().distribution;
    let bound = &estimate.bounds[4];
    assert_relative_eq!(bound.area, now.quantile(0.993));
    assert_relative_eq!(bound.changes[1].unwrap(), bound.area - before.quantile(0.993));
    assert_eq!(bound.direction(1), Some(Direction::Rising));
    assert_eq!(String::from_iter(report.regressions.iter().map(|model| model.name)), "ABCD");
}

#[test]
fn forest_is_recognised_converted_and_joined_across_spellings() {
    let forest = ("cover.csv", "Name,Forest (km²)\nCalifornia,130000\nUtah,70000\nOhio,1\n".into());
    for files in [[steady(), forest.clone()], [forest.clone(), steady()]] {
        let report = report(&study(files));
        let areas = ["CA", "UT", "NV"].map(|name| territory(&report, name).forest_area);
        assert_eq!(areas, [Some(13e6), Some(7e6), None]);
    }
    let lacking = ["AZ", "CO", "ID", "MT", "NV", "OR"].map(String::from).to_vec();
    assert_eq!(
        readings(&study([forest.clone(), steady()]))[0].notices,
        [Notice::NoForest(lacking)]
    );
    assert_eq!(problem(&study([forest])), Problem::NoBurnedArea);
}

#[test]
fn a_later_file_of_burned_area_replaces_an_earlier_one() {
    let study = study([steady(), ("new.csv", "state,year,ha\nNorth,2001,4\nNorth,2002,90".into())]);
    let earlier = &readings(&study)[0];
    assert_eq!((earlier.role, earlier.is_replaced), (Some(Role::Burned), true));
    assert_eq!(report(&study).territories.len(), 1);
}

fn region(report: &Report, name: &str) -> Option<String> {
    Some(report.geography.region_names()[territory(report, name).place?.region].to_owned())
}

#[test]
fn a_name_is_placed_by_hand() {
    let mut study = study([("simulated.csv", steady().1.replace("CA,", "Golden,"))]);
    assert_eq!(region(&report(&study), "Golden"), None);
    let places =
        [("Golden", "Utah"), ("NV", "")].map(|(name, region)| (name.into(), region.into()));
    study.settings.places.extend(places);
    let report = report(&study);
    let regions = ["Golden", "UT", "NV", "AZ"].map(|name| region(&report, name));
    assert_eq!(regions, [Some("Utah".into()), None, None, Some("Arizona".into())]);
}

#[test]
fn the_users_own_map_is_preferred() {
    let map = r#"{"type": "Feature", "properties": {"postal": "CA"},
        "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}}"#;
    let report = report(&study([("zones.json", map.into()), steady()]));
    assert!(matches!(report.geography, Geography::Own(_)));
    assert_eq!([region(&report, "CA"), region(&report, "UT")], [Some("CA".into()), None]);
}

#[test]
fn silly_settings_are_problems() {
    let with = |change: fn(&mut Study<Area>)| {
        let mut study = study([steady()]);
        change(&mut study);
        problem(&study)
    };
    assert_eq!(with(|it| it.settings.other_chances_percent = vec![100.0]), Problem::Chances);
    assert_eq!(with(|it| it.settings.other_chances_percent = vec![f64::NAN]), Problem::Chances);
    assert_eq!(with(|it| it.settings.change_years = vec![i32::MIN]), Problem::Periods);
    assert_eq!(with(|it| it.options.bootstrap = Some(u32::MAX)), Problem::Replicates);
    assert_eq!(with(|it| it.settings.map = Some("moon".into())), Problem::NoSuchMap("moon".into()));
    assert_eq!(with(|it| it.inputs.clear()), Problem::NoBurnedArea);
}

#[test]
fn the_examples_and_the_template_are_read_without_a_doubt() {
    let examples = Area::examples().into_iter().map(|example| (example.build)().inputs.remove(0));
    let files = examples.map(|input| input.bytes).chain([Area::template().bytes]);
    for (bytes, territories) in files.zip([45, 32, 2]) {
        let study = study([("example.csv", bytes)]);
        assert_eq!(readings(&study)[0].notices, []);
        let report = report(&study);
        assert_eq!(report.territories.len(), territories);
        let is_credited_and_mapped = report.source.is_some()
            && report.territories.iter().all(|territory| territory.place.is_some());
        assert_eq!(is_credited_and_mapped, territories > 2);
    }
}
