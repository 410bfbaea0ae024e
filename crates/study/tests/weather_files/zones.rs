//! The ways in which a table says what its clock is.

use fire_outlook_study::weather::intake::NetworkFault;
use serde_json::json;

use super::*;

fn station(notes: &str, header: &str, cells: &str) -> Input<InputSettings> {
    csv(&format!("{notes}{header},wind_ms,vpd_hpa / {cells},4,25"))
}

#[test]
fn one_moment_in_every_statement_of_a_zone() {
    for (notes, header, cells) in [
        ("", "time", "2024-08-01 11:00 PDT"),
        ("", "time", "\"Aug 1, 2024 2:00 PM EDT\""),
        ("", "date,hour", "2024-08-01,12:00 MDT"),
        ("", "date,Hour (PST)", "2024-08-01,10"),
        ("", "Fecha (UTC-3)", "2024-08-01 15:00"),
        ("", "time [Europe/Madrid]", "2024-08-01 20:00"),
        ("", "time,timezone", "2024-08-02 04:00,Australia/Sydney"),
        ("", "time,time_zone", "2024-08-01 23:30,+05:30"),
        ("", "time,utc_offset", "2024-08-01 11:00,-0700"),
        ("", "time,utc_offset_minutes", "2024-08-01 13:00,-300"),
        ("", "time,utc_offset,lat,lon", "2024-08-01 15:00,-300,-15.8,-47.9"),
        ("", "time_utc,timezone", "2024-08-01 18:00,America/Denver"),
        ("", "local_time,time_utc", "2024-08-01 11:00,2024-08-01 18:00"),
        ("", "time,lat,lon", "2024-08-02 02:00 CST,30.7,104.1"),
        ("", "time,lat,lon", "2024-08-01 12:00 CST,52.2,-106.7"),
        ("", "time_lst,lat,lon", "2024-08-01 11:00,51.1,-114.0"),
        ("", "year,doy,hour,minute,tz", "2024,214,10,55,-7"),
        ("", "year,month,day,hr", "2024,8,1,18"),
        ("# All times are Mountain Standard Time. / ", "time", "2024-08-01 11:00"),
        ("# Time zone: America/Boise / ", "time", "2024-08-01 12:00"),
        ("# Times in WEST FORK, downloaded 09:00 PDT / ", "time", "2024-08-01 18:00"),
    ] {
        let archive = read(&[station(notes, header, cells)]).0;
        assert_eq!(
            archive.places[0].observed.times(),
            [hour("2024-08-01 18")],
            "{notes}{header} {cells}"
        );
    }
}

#[test]
fn each_row_follows_its_own_daylight_saving() {
    for rows in [
        "time,wind_ms,vpd_hpa / 2024-11-02 12:00 PDT,4,25 / 2024-11-03 12:00 PST,5,26",
        "time (US/Pacific),wind_ms,vpd_hpa / 2024-11-02 12:00,4,25 / 2024-11-03 12:00,5,26",
        "time,tz,wind_ms,vpd_hpa / 2024-11-02 12:00,-7,4,25 / 2024-11-03 12:00,-8,5,26",
    ] {
        let expected = ["2024-11-02 19", "2024-11-03 20"].map(hour);
        assert_eq!(read(&[csv(rows)]).0.places[0].observed.times(), expected, "{rows}");
    }
}

#[test]
fn a_zone_that_is_unknown_or_could_be_several_is_asked_about() {
    for (header, cells, text) in [
        ("time", "2024-08-01 12:00 CST", "CST"),
        ("time", "2024-08-01 12:00 XYZT", "XYZT"),
        ("time,timezone", "2024-08-01 12:00,Central", "Central"),
        ("time,utc_offset", "2024-08-01 12:00,-600", "-600"),
        ("time,utc_offset,lat,lon", "2024-08-01 12:00,6,35,-97", "6"),
    ] {
        let file = station("", header, cells);
        let expected = NetworkFault::UnknownZone { text: text.into() };
        assert_eq!(network_fault(std::slice::from_ref(&file)), expected);
        let archive = read(&[corrected(file, json!({"utc_offset_hours": -6}))]).0;
        assert_eq!(archive.places[0].observed.times(), [hour("2024-08-01 18")], "{cells}");
    }
}

#[test]
fn hr_is_the_humidity_where_nothing_else_is() {
    let archive = read(&[csv("fecha,temp_c,hr,viento_ms / 2024-08-01T18:00Z,30,20,4")]).0;
    assert_near(&observed(&archive.places[0], "2024-08-01 18"), &[4.0, 33.96], 0.01);
}

#[test]
fn standard_time_is_applied_once_where_only_some_rows_have_a_position() {
    for [first, second] in [[",", "39.5,-119.8"], ["39.5,-119.8", ","]] {
        let file = csv(&format!(
            "site,lat,lon,time_lst,wind_ms,vpd_hpa / \
             A,{first},2024-08-01 10:00,4,25 / A,{second},2024-08-01 11:00,5,26"
        ));
        let expected = ["2024-08-01 18", "2024-08-01 19"].map(hour);
        assert_eq!(read(&[file]).0.places[0].observed.times(), expected, "{first}");
    }
}
