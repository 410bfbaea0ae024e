//! Checks of the values themselves, on simulated stations and on real ones.

use std::f64::consts::TAU;

use fire_outlook_study::weather::intake::{CheckFault, CheckNotice};
use serde_json::json;

use super::*;

const DAYS: usize = 40;

/// A number from −1 to 1 that looks random.
fn noise(step: usize) -> f64 {
    ((step as f64 * 12.9898).sin() * 43_758.545).fract()
}

/// Temperature, humidity and wind so many hours after a local midnight.
fn weather(hour: usize) -> [f64; 3] {
    let warmth = (TAU * (hour as f64 - 15.0) / 24.0).cos();
    [
        20.0 + 8.0 * warmth + noise(hour),
        50.0 - 20.0 * warmth + noise(hour + 1),
        3.0 + noise(hour + 2),
    ]
}

/// A station's table from 1 August 2024, whose times end in `zone`.
fn station(
    hours: impl Iterator<Item = usize>,
    zone: &str,
    values: impl Fn(usize) -> [f64; 3],
) -> Input<InputSettings> {
    let row = |step: usize| {
        let (time, [t, rh, wind]) = (hour("2024-08-01 00").after(step as i32), values(step));
        format!(" / {}T{:02}:00{zone},{t:.1},{rh:.0},{wind:.1}", time.date(), time.of_day())
    };
    csv(&format!("time,t_c,rh_pct,wind_ms{}", String::from_iter(hours.map(row))))
}

fn at(file: Input<InputSettings>, longitude: f64) -> Input<InputSettings> {
    corrected(file, json!({"coordinates": [format!("40, {longitude}")]}))
}

fn forecast_at(longitude: f64) -> Input<InputSettings> {
    csv(&format!(
        "site,lat,lon,issued,lead_hours,wind_ms_m00,vpd_hpa_m00 / A,40,{longitude},2024-08-01,18,1,1"
    ))
}

/// The hourly station with one of its three values held for some hours from 11 August.
fn held(which: usize, value: f64, hours: usize) -> Input<InputSettings> {
    station(0..24 * DAYS, "Z", |step| {
        let mut values = weather(step);
        if (240..240 + hours).contains(&step) {
            values[which] = value;
        }
        values
    })
}

#[test]
fn local_times_without_a_zone_are_asked_about_with_the_likely_offset() {
    let local = station(0..24 * 7, "", weather);
    for (longitude, expected) in [(-120.0, -8.0), (-79.0, -5.0), (151.0, 10.0), (175.0, 12.0)] {
        let DetailedFault::Check(CheckFault::Zone { offset_hours, .. }) =
            cause(at(local.clone(), longitude))
        else {
            panic!("no question at {longitude}");
        };
        assert_eq!(offset_hours, expected);
    }
    // A station with no position of its own has that of its site.
    assert_eq!(fault(&[forecast_at(-120.0), local.clone()]), Fault::BadOffset);
    for offset in [-8, 0] {
        let answered = corrected(local.clone(), json!({"utc_offset_hours": offset}));
        let archive = read(&[forecast_at(-120.0), answered]).0;
        assert_eq!(archive.places[0].observed.times()[0], hour("2024-08-01 00").after(-offset));
    }
}

#[test]
fn the_zone_is_not_doubted_on_weak_evidence() {
    let hourly = || 0..24 * DAYS;
    let polar_night = |step: usize| {
        [
            -20.0 + 6.0 * (step as f64 / 17.0).sin() + weather(step)[0] / 20.0,
            70.0 + 9.0 * noise(step),
            weather(step)[2],
        ]
    };
    for (file, longitude) in [
        (station(hourly(), "", |step| weather(step + 16)), -120.0),
        (station(hourly(), "", weather), 15.0),
        (station(hourly(), "Z", weather), -120.0),
        (station(0..24 * 3, "", weather), -120.0),
        (station(hourly().step_by(6), "", weather), -120.0),
        (station(hourly(), "", polar_night), -120.0),
    ] {
        assert_eq!(findings(&[at(file, longitude)]), []);
    }
}

#[test]
fn a_daily_value_belongs_to_its_own_day_on_either_side_of_the_world() {
    let table = |heading: &str, clock: &str| {
        let rows = (1..=3).map(|day| format!(" / 2024-08-0{day}{clock},{day},9"));
        csv(&format!("date,{heading},vpd_hpa{}", String::from_iter(rows)))
    };
    for (longitude, zone, afternoon) in
        [(-120.0, "-08:00", "2024-08-03 00"), (151.0, "+10:00", "2024-08-02 06")]
    {
        for file in [
            table("wind_ms", ""),
            table("wind_ms", " 00:00"),
            table("wind_mean_ms", "T00:00Z"),
            table("wind_mean_ms", " 23:59"),
            table("wind_mean_ms", &format!("T00:00{zone}")),
        ] {
            let inputs = [forecast_at(longitude), file];
            assert_eq!(observed(&read(&inputs).0.places[0], afternoon), [2.0, 9.0]);
            assert_eq!(
                findings(&inputs),
                [DetailedNotice::Check(CheckNotice::Daily { extremes: vec![] })]
            );
        }
    }
    let extremes = vec!["wind_max_ms".to_owned()];
    assert_eq!(
        findings(&[table("wind_max_ms", "")]),
        [DetailedNotice::Check(CheckNotice::Daily { extremes })]
    );
    let noon_readings = read(&[table("wind_ms", "T20:00Z")]).0;
    assert_eq!(observed(&noon_readings.places[0], "2024-08-02 20"), [2.0, 9.0]);
}

#[test]
fn a_stuck_sensor_is_reported_and_left_out() {
    for (which, column, value, hours, element) in [
        (0, "t_c", 45.0, 36, Element::Vpd),
        (1, "rh_pct", 5.0, 36, Element::Vpd),
        (1, "rh_pct", 100.0, 24 * 20, Element::Vpd),
        (2, "wind_ms", 7.7, 36, Element::Wind),
        (2, "wind_ms", 0.0, 72, Element::Wind),
    ] {
        let inputs = [held(which, value, hours)];
        let first = hour("2024-08-11 00");
        let longest = [first, first.after(hours as i32 - 1)];
        let stuck = CheckNotice::Stuck {
            column: column.to_owned(),
            count: hours,
            place: String::new(),
            longest,
        };
        assert_eq!(findings(&inputs), [DetailedNotice::Check(stuck)]);
        let values = read(&inputs).0.places[0].observed.values(element).to_vec();
        assert_eq!(values.iter().filter(|value| value.is_nan()).count(), hours);
    }
    let dead = station(0..24 * DAYS, "Z", |step| [weather(step)[0], weather(step)[1], 0.0]);
    assert_eq!(
        cause(dead),
        DetailedFault::Check(CheckFault::NeverChanges { column: "wind_ms".to_owned() })
    );
}

#[test]
fn calms_fog_and_coarse_rounding_are_not_stuck() {
    // A valley that is calm but for an hour or two on most days.
    let sheltered = station(0..24 * DAYS, "Z", |step| {
        let blows = step % 24 == 15 && !(240..340).contains(&step);
        [weather(step)[0], weather(step)[1], if blows { weather(step)[2] } else { 0.0 }]
    });
    // An island whose temperature, in whole degrees, changes about once a day.
    let rounded = station(0..24 * DAYS, "Z", |step| {
        [(12.0 + 3.0 * (step as f64 / 40.0).sin()).round(), weather(step)[1], weather(step)[2]]
    });
    for file in
        [held(2, 0.0, 40), held(1, 100.0, 24 * 6), held(1, 97.0, 24 * 4), sheltered, rounded]
    {
        assert_eq!(findings(&[file]), []);
    }
}

#[test]
fn sound_real_stations_raise_no_doubt() {
    for (name, longitude) in [
        ("fcr_station_hourly_2015_2020.csv", -79.84),
        ("layouts/fcr_observed_met_netcdf3.nc", -79.84),
        ("layouts/raws_saddle_mountain_rawsmet.csv", -123.0),
    ] {
        let Some(bytes) = reference::read(&format!("data/weather/{name}")) else { return };
        let checked = findings(&[at(input(name, bytes), longitude)]);
        assert!(!checked.iter().any(|notice| matches!(notice, DetailedNotice::Check(_))), "{name}");
    }
}

#[test]
fn lake_barco_is_in_eastern_time_and_its_anemometer_died() {
    let Some(bytes) = reference::read("data/agencies/weather/observed-met_barc.nc") else { return };
    let barco = input("barco.nc", bytes);
    assert!(matches!(
        cause(barco.clone()),
        DetailedFault::Check(CheckFault::Zone { offset_hours: -5.0, .. })
    ));
    let archive = read(&[corrected(barco, json!({"utc_offset_hours": -5}))]).0;
    let [wind, vpd] = observed(&archive.places[0], "2020-05-15 18");
    assert!(wind.is_nan() && vpd > 0.0);
    assert!(observed(&archive.places[0], "2020-07-01 18")[0] > 0.0);
}

#[test]
fn a_member_that_lacks_leads_of_the_newest_run_is_reported() {
    let runs =
        |rows: &str| findings(&[csv(&format!("site,init,lead_h,member,wind_ms,vpd_hpa / {rows}"))]);
    let whole = |date: &str| {
        format!("A,{date},18,0,3,20 / A,{date},18,1,4,21 / A,{date},42,0,5,22 / A,{date},42,1,6,23")
    };
    let short = "A,2024-08-02,18,0,3,20 / A,2024-08-02,18,1,4,21 / A,2024-08-02,42,1,6,23";

    let notice =
        CheckNotice::MembersLackLeads { count: 1, first_lead_hours: 42, place: "A".into() };
    let newest = runs(&format!("{} / {short}", whole("2024-08-01")));
    assert_eq!(newest, [DetailedNotice::Check(notice)]);
    assert_eq!(runs(&format!("{short} / {}", whole("2024-08-03"))), []);
}
