//! Files that cannot be used, and values that are set aside.

use fire_outlook_study::weather::intake::{Holds, Need, Role, Unit};
use serde_json::json;

use super::*;

#[test]
fn each_missing_part_is_named() {
    for (columns, need) in
        [("t_c,rh", Need::Wind), ("t_c,wind", Need::Humidity), ("wind,rh", Need::Temperature)]
    {
        let file = csv(&format!("time,{columns} / 2024-08-01T18:00Z,20,30"));
        assert_eq!(fault(&[file]), Fault::Lacks { holds: Holds::Observations, need });
    }
    assert_eq!(fault(&[csv("wind,vpd / 4,25")]), Fault::NoTime);
    assert_eq!(fault(&[csv("lead,wind,vpd / 18,4,25")]), Fault::NoIssueTime);
}

#[test]
fn a_bad_cell_is_named_by_row_and_column() {
    let file = csv(
        "lat,lon,time,wind,vpd / 40,-105,2024-08-01T18:00Z,4,25 / 140,-105,2024-08-01T18:00Z,4,25",
    );
    let expected =
        Fault::BadCell { row: 3, column: "lat".into(), text: "140".into(), role: Role::Latitude };
    assert_eq!(fault(&[file]), expected);
}

#[test]
fn a_wrong_or_unknown_unit_is_asked_about() {
    let kelvin = csv("time,t_c,rh,wind / 2024-08-01T18:00Z,300,30,4");
    assert!(matches!(fault(&[kelvin]), Fault::WrongUnit { unit: Unit::Celsius, value: 300.0, .. }));
    let beaufort = csv("time,vpd,wind (Beaufort) / 2024-08-01T18:00Z,30,4");
    assert!(matches!(fault(&[beaufort]), Fault::UnknownUnit { text, .. } if text == "Beaufort"));
}

#[test]
fn rows_that_nothing_tells_apart_are_not_merged() {
    let file = csv("time,tower,wind,vpd / 2024-08-01T18:00Z,a,4,25 / 2024-08-01T18:00Z,b,5,26");
    assert_eq!(
        fault(std::slice::from_ref(&file)),
        Fault::Repeated { row: Some(3), column: "wind".into() }
    );
    let settled = corrected(file, json!({"columns": {"tower": {"role": "site"}}}));
    assert_eq!(read(&[settled]).0.places.len(), 2);
}

#[test]
fn an_impossible_value_becomes_a_gap_and_is_reported() {
    let rows = (0..20)
        .map(|hour| format!("2024-08-01T{hour:02}:00Z,{},25", if hour == 7 { -3 } else { 4 }));
    let (archive, notices) =
        read(&[csv(&format!("time,wind_ms,vpd_hpa / {}", Vec::from_iter(rows).join(" / ")))]);
    assert_near(&observed(&archive.places[0], "2024-08-01 07"), &[f32::NAN, 25.0], 0.0);
    assert!(
        matches!(notices[..], [Notice::Impossible { count: 1, value: -3.0, .. }]),
        "{notices:?}"
    );
}

#[test]
fn silly_corrections_are_refused() {
    let with = |settings| {
        fault(&[corrected(csv("time,wind_m01,vpd_m01 / 2024-08-01T18:00Z,4,25"), settings)])
    };
    assert_eq!(with(json!({"utc_offset_hours": 1e300})), Fault::BadOffset);
    assert!(matches!(with(json!({"issued": "soon"})), Fault::BadIssueTime { .. }));
    assert_eq!(with(json!({"issued": "2030-01-01"})), Fault::NoValues);
    assert!(matches!(with(json!({"coordinates": ["north"]})), Fault::BadCoordinates { .. }));
    assert!(matches!(
        with(json!({"columns": {"gust": {"role": "wind"}}})),
        Fault::NoSuchColumn { .. }
    ));
}

#[test]
fn words_for_weather_and_leads_that_may_be_days_are_reported() {
    let rows = "init,lead,wind_ms,vpd_hpa / 2024-08-01,1,calm,25 / 2024-08-01,2,calm,25 / 2024-08-01,3,4,25";
    let expected = [
        Notice::NotNumbers { column: "wind_ms".into(), row: 2, text: "calm".into() },
        Notice::UnitAssumed { column: "lead".into(), unit: Unit::Hours },
    ];
    assert_eq!(read(&[csv(rows)]).1, expected);
}
