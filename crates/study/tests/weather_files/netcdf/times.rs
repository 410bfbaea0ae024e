//! Zones, calendars and days.

use super::*;

/// A station in Nevada whose wind counts its times.
fn station(units: &str, times: [f64; 3]) -> NetCdf {
    (NetCdf::default().variable("lat", "", "degrees_north", [40.0]))
        .variable("lon", "", "degrees_east", [-120.0])
        .axis("time", units, &times)
}

fn with_weather(file: NetCdf) -> NetCdf {
    file.variable("vpd", "time", "hPa", [9.0; 3]).variable("wind", "time", "m/s", [1.0, 2.0, 3.0])
}

fn first_time(file: Input<InputSettings>) -> Hour {
    read(&[file]).0.places[0].observed.times()[0]
}

#[test]
fn a_stated_zone_holds_and_the_users_offset_is_for_times_without_one() {
    for (origin, offset, expected) in [
        ("2024-08-01 12:00 -0600", None, "2024-08-01 18"),
        ("2024-08-01 12:00 PDT", None, "2024-08-01 19"),
        ("2024-08-01 12:00 America/Los_Angeles", None, "2024-08-01 19"),
        ("2024-08-01 12:00 LST", None, "2024-08-01 20"),
        ("2024-08-01 12:00", None, "2024-08-01 12"),
        ("2024-08-01 12:00", Some(-8), "2024-08-01 20"),
        ("2024-08-01T12:00Z", Some(-8), "2024-08-01 12"),
        ("2024-08-01 12:00 ship time", Some(2), "2024-08-01 10"),
    ] {
        let file = with_weather(station(&format!("hours since {origin}"), [0.0, 1.0, 2.0]));
        let file = corrected(file.named("a.nc"), json!({"utc_offset_hours": offset}));
        assert_eq!(first_time(file), hour(expected), "{origin}");
    }
    let labelled =
        station("hours since 2024-08-01 12:00", [0.0, 1.0, 2.0]).with("time_zone", "MST");
    assert_eq!(first_time(with_weather(labelled).named("a.nc")), hour("2024-08-01 19"));
}

#[test]
fn an_unknown_zone_or_an_unreal_calendar_is_refused_by_name() {
    let (variable, times) = ("time".to_owned(), [0.0, 1.0, 2.0]);
    let odd_zone = with_weather(station("hours since 2024-08-01 12:00 ship time", times));
    let zone = NetCdfFault::Zone { variable: variable.clone(), zone: "ship time".to_owned() };
    assert_eq!(cause(odd_zone.named("a.nc")), DetailedFault::NetCdf(zone));
    let model = with_weather(station("hours since 2024-08-01", times).with("calendar", "360_day"));
    let calendar = NetCdfFault::Calendar { variable, name: "360_day".to_owned() };
    assert_eq!(cause(model.named("a.nc")), DetailedFault::NetCdf(calendar));
    let monthly = with_weather(station("months since 2024-08-01", times));
    assert!(matches!(fault(&[monthly.named("a.nc")]), Fault::Calendar { .. }));
}

#[test]
fn a_daily_value_lands_on_its_own_afternoon_however_it_is_stamped() {
    let hours = "hours since 2024-08-01";
    let ended = station(hours, [24.0, 48.0, 72.0]).with("bounds", "time_bnds").dimension("nv", 2);
    for file in [
        with_weather(station("days since 2024-08-01", [0.0, 1.0, 2.0])),
        with_weather(station("days since 2024-08-01 00:00 -8:00", [0.0, 1.0, 2.0])),
        with_weather(station(hours, [12.0, 36.0, 60.0])).with("cell_methods", "time: mean"),
        with_weather(station(hours, [23.0, 47.0, 71.0])).with("long_name", "Daily wind speed"),
        with_weather(ended.variable(
            "time_bnds",
            "time nv",
            hours,
            [0.0, 24.0, 24.0, 48.0, 48.0, 72.0],
        )),
    ] {
        // The afternoon of 1 August in Nevada.
        assert_eq!(first_time(file.named("a.nc")), hour("2024-08-02 00"));
    }
}

#[test]
fn one_instant_of_each_day_stays_where_it_is() {
    let instants = with_weather(station("hours since 2024-08-01", [0.0, 24.0, 48.0])).named("a.nc");
    assert_eq!(first_time(instants.clone()), hour("2024-08-01 00"));
    assert_eq!(findings(&[instants]), [DetailedNotice::Check(CheckNotice::OnceADay)]);
    let declared = (station("days since 2024-08-01", [0.0, 1.0, 2.0]))
        .variable("vpd", "time", "hPa", [9.0; 3])
        .with("cell_methods", "time: point")
        .variable("wind", "time", "m/s", [1.0, 2.0, 3.0])
        .with("cell_methods", "time: point");
    assert_eq!(first_time(declared.named("a.nc")), hour("2024-08-01 00"));
}
