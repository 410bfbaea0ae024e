//! Station networks' files, given to the command.

use crate::shell::{errors, json, refusal, run};

/// A run for a site without a position, and an invented day of a RAWS in local standard time.
fn with_raws() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let leads = [12, 18, 24].map(|lead| format!("2024-07-01,{lead},5,20\n")).concat();
    let forecast = format!("issued,lead_hours,wind_ms_m01,vpd_hpa_m01\n{leads}");
    let record = |hour| format!("W1326010820240701{hour:02}00R  86 29270{hour:3}{:26}21\n", "");
    std::fs::write(folder.path().join("run.csv"), forecast).unwrap();
    std::fs::write(folder.path().join("raws.fw13"), String::from_iter((0..24).map(record)))
        .unwrap();
    folder
}

#[test]
fn standard_time_is_asked_about_and_the_flag_offered_settles_it() {
    let folder = with_raws();
    let question = refusal(folder.path(), "weather run.csv raws.fw13");
    assert!(question.contains("local standard time"), "{question}");
    assert!(question.contains("--set '/inputs/1/settings/utc_offset_hours=HOURS'"), "{question}");

    let line = "weather run.csv raws.fw13 --set /inputs/1/settings/utc_offset_hours=-8";
    let daily = json(folder.path(), line)["daily"].clone();
    let wind = daily.as_array().unwrap().iter().find(|day| day["variable"] == "wind").unwrap();
    // The daytime ends at 16:00 there, when the record has 16 mph.
    assert!((wind["observed"].as_f64().unwrap() - 7.153).abs() < 0.001, "{wind}");
}

#[test]
fn the_zone_taken_from_a_position_is_named() {
    let folder = with_raws();
    let line = "weather run.csv raws.fw13 --coordinates 260108=43.6,-116.2";
    let said = errors(&run(folder.path(), line.split(' ')));
    assert!(said.contains("taken from the place’s position to be UTC−7"), "{said}");
}
