//! Open-Meteo's replies with several models, members that end early, and earlier runs.

use serde_json::{Map, json};

use super::*;

/// A reply from 1 August 2024. Each series is the ending of its names, its wind, and its hours.
fn reply(series: &[(&str, f64, usize)]) -> Input<InputSettings> {
    let length = series.iter().map(|series| series.2).max().unwrap();
    let times = Vec::from_iter((0..length).map(|hour| 1_722_470_400 + 3600 * hour));
    let (mut hourly, mut units) = (Map::from_iter([("time".into(), times.into())]), Map::new());
    for &(ending, wind, hours) in series {
        for (name, value, unit) in [
            ("temperature_2m", 30.0, "°C"),
            ("relative_humidity_2m", 20.0, "%"),
            ("wind_speed_10m", wind, "m/s"),
            ("wind_gusts_10m", 30.0, "m/s"),
        ] {
            let values = (0..length).map(|hour| (hour < hours).then_some(value));
            hourly.insert(format!("{name}{ending}"), values.collect());
            units.insert(
                format!("{name}{ending}"),
                if hours > 0 { unit } else { "undefined" }.into(),
            );
        }
    }
    let reply = json!({
        "latitude": 40, "longitude": -105, "utc_offset_seconds": 0,
        "hourly_units": units, "hourly": hourly,
    });
    input("reply.json", reply.to_string())
}

fn read_reply(series: &[(&str, f64, usize)]) -> (Place, Vec<NetworkNotice>) {
    let mut reading = Reading::default();
    let mut archive = intake::read(&[reply(series)], &mut reading).unwrap();
    (archive.places.remove(0), network_notices(&reading.files[&0]))
}

/// The members' winds at the first run's last lead, and that lead.
fn last_winds(place: &Place) -> (Vec<f32>, u16) {
    let leads = place.forecasts.lead_hours();
    (place.forecasts.members(Element::Wind, 0, leads.len() - 1).to_vec(), leads[leads.len() - 1])
}

#[test]
fn two_ensembles_and_their_controls_are_one() {
    let (place, notices) = read_reply(&[
        ("_bom_access_global_ensemble", 9.0, 0),
        ("_ncep_gefs025", 1.0, 48),
        ("_member01_ncep_gefs025", 2.0, 48),
        ("_ukmo_global_ensemble_20km", 3.0, 48),
        ("_member01_ukmo_global_ensemble_20km", 4.0, 48),
    ]);
    assert_eq!(last_winds(&place), (vec![1.0, 2.0, 3.0, 4.0], 47));
    let models = vec!["ncep_gefs025".into(), "ukmo_global_ensemble_20km".into()];
    assert_eq!(notices, [NetworkNotice::PooledModels { models }]);
}

#[test]
fn a_control_that_ends_early_is_left_out() {
    let (place, notices) =
        read_reply(&[("", 1.0, 24), ("_member01", 2.0, 96), ("_member02", 3.0, 96)]);
    assert_eq!(last_winds(&place), (vec![2.0, 3.0], 95));
    let [NetworkNotice::ShortMembers { members }] = &notices[..] else { panic!("{notices:?}") };
    assert_eq!((members.len(), members[0].number), (1, 0));
}

#[test]
fn a_run_ends_with_most_of_its_models_and_a_twin_counts_once() {
    let (place, notices) = read_reply(&[
        ("_icon_seamless", 1.0, 72),
        ("_best_match", 1.0, 72),
        ("_ecmwf_ifs025", 2.0, 72),
        ("_gfs_seamless", 3.0, 96),
    ]);
    assert_eq!(last_winds(&place), (vec![1.0, 2.0, 3.0], 71));
    let [_, NetworkNotice::TwinMembers { members }, NetworkNotice::RunShortened { kept }] =
        &notices[..]
    else {
        panic!("{notices:?}")
    };
    assert_eq!((members[0].model.as_deref(), kept[1]), (Some("best_match"), hour("2024-08-03 23")));
}

#[test]
fn reanalyses_are_observations_and_not_members() {
    let (place, notices) = read_reply(&[("_era5", 1.0, 24), ("_era5_land", 2.0, 24)]);
    assert_eq!((observed(&place, "2024-08-01 12")[0], place.forecasts.runs().len()), (1.0, 0));
    assert_eq!(notices, [NetworkNotice::FirstModel { model: "era5".into() }]);
}

#[test]
fn previous_days_are_the_leads_of_daily_runs() {
    let days = |model: &str, wind| {
        [("", 0.0), ("_previous_day1", 1.0), ("_previous_day2", 2.0)]
            .map(|(ending, day)| (format!("{ending}{model}"), wind + day))
    };
    for (series, expected) in [
        (days("", 1.0).to_vec(), vec![3.0]),
        ([days("_gfs_global", 1.0), days("_icon_global", 5.0)].concat(), vec![3.0, 7.0]),
    ] {
        let series = Vec::from_iter(series.iter().map(|(ending, wind)| (&**ending, *wind, 120)));
        let forecasts = read_reply(&series).0.forecasts;
        let last = forecasts.runs().len() - 1;
        assert_eq!(
            (forecasts.runs()[last], forecasts.lead_hours().len()),
            (hour("2024-08-03 00"), 72)
        );
        assert_eq!(forecasts.members(Element::Wind, last, 23)[0], 1.0);
        assert_eq!(forecasts.members(Element::Wind, last, 48), expected);
    }
}
