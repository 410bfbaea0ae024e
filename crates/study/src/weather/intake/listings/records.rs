//! Station records that have no header, and are known by the shape of their lines.

use std::io::{self, BufRead};

use chrono::{NaiveDate, NaiveDateTime, TimeDelta};
use methods::weather::atmosphere::saturation_pressure_hpa;

use crate::weather::intake::{InputSettings, Unit};

/// A kind of line, and the table that it is written as.
pub struct RecordFormat {
    pub name: &'static str,
    header: &'static str,
    /// The row for a line of ASCII, if that is such a record.
    row: fn(&str) -> Option<String>,
}

const FORMATS: [RecordFormat; 4] = [
    RecordFormat {
        name: "RAWS FW13",
        header: "NWS station id,time,observation type,temperature (°C),relative humidity (%),\
                 dew point (°C),wind speed (m/s)",
        row: fw13,
    },
    RecordFormat {
        name: "NOAA ISD",
        header: "STATION ID,DATE,LATITUDE,LONGITUDE,REPORT_TYPE,WND,TMP,DEW",
        row: isd,
    },
    RecordFormat {
        name: "NOAA ISD-Lite",
        header: "time (UTC),temperature (°C),dew point (°C),wind speed (m/s)",
        row: isd_lite,
    },
    RecordFormat { name: "Meteostat", header: "time (UTC),temp,dwpt,rhum,wspd", row: meteostat },
];

impl RecordFormat {
    /// The format of a file that begins so, unless the user has named its numbered columns.
    pub fn of(opening: &str, settings: &InputSettings) -> Option<&'static Self> {
        /// Some programs put a title first, which has no commas as a header does.
        const MOST_TITLE_LINES: usize = 3;
        if settings.columns.keys().any(|name| name.starts_with("column ")) {
            return None;
        }
        for line in opening.lines().filter(|line| !line.is_empty()).take(MOST_TITLE_LINES + 1) {
            let format =
                FORMATS.iter().find(|format| line.is_ascii() && (format.row)(line).is_some());
            if format.is_some() || line.contains(',') {
                return format;
            }
        }
        None
    }

    /// The table, and how many lines were no records, with the number of the first.
    pub fn transcribe(&self, file: impl BufRead) -> io::Result<(String, Option<(usize, usize)>)> {
        let (mut csv, mut strays) = (format!("{}\n", self.header), None);
        for (index, bytes) in file.split(b'\n').enumerate() {
            let mut bytes = bytes?;
            // Records are ASCII, so this undoes UTF-16 and takes off a byte order mark.
            bytes.retain(|byte| (1..0x80).contains(byte));
            let text = String::from_utf8_lossy(&bytes);
            for line in text.split('\r').filter(|line| line.contains(char::is_alphanumeric)) {
                match (self.row)(line) {
                    Some(row) => csv.extend([&row, "\n"]),
                    None => strays.get_or_insert((0, index + 1)).0 += 1,
                }
            }
        }
        Ok((csv, strays))
    }
}

/// The characters from `first` to `last`, counted from 1 as the formats' documents count them.
fn field(line: &str, first: usize, last: usize) -> &str {
    line.get(first - 1..last).unwrap_or_default().trim()
}

/// Reads `20240701` and `1300`. The day may end with `2400`.
fn time(date: &str, clock: &str) -> Option<NaiveDateTime> {
    let clock = clock.parse::<i64>().ok().filter(|clock| (0..=2400).contains(clock))?;
    let date = NaiveDate::parse_from_str(date, "%Y%m%d").ok().filter(|_| date.len() == 8)?;
    Some(date.and_hms_opt(0, 0, 0)? + TimeDelta::minutes(clock / 100 * 60 + clock % 100))
}

fn shown(value: Option<f64>) -> String {
    value.map(|value| format!("{value:.3}")).unwrap_or_default()
}

/// The National Wildfire Coordinating Group's format of 2013, which extends that of 1998. Each
/// record has its own codes for the form of its moisture and for its units.
fn fw13(line: &str) -> Option<String> {
    if !line.starts_with("W13") && !line.starts_with("W98") {
        return None;
    }
    let time = time(field(line, 10, 17), field(line, 18, 21))?;
    let (degrees, speed) = match field(line, 63, 63) {
        "1" | "3" => (Unit::Fahrenheit, Unit::MilesPerHour),
        "2" | "4" => (Unit::Celsius, Unit::KilometresPerHour),
        _ => return None,
    };
    let number = |first, last| field(line, first, last).parse::<i16>().ok().map(f64::from);
    let celsius = |value: Option<f64>| value.map(|value| degrees.convert(value));
    let (air, moisture) = (celsius(number(24, 26)), number(27, 29));
    let (humidity, dew_point) = match field(line, 62, 62) {
        "1" => (air.zip(celsius(moisture)).map(|(dry, wet)| psychrometer_percent(dry, wet)), None),
        "2" => (moisture, None),
        "3" => (None, celsius(moisture)),
        _ => (None, None),
    };
    let wind = number(33, 35).map(|value| speed.convert(value));
    let kind = if field(line, 22, 22) == "F" { "F" } else { "O" };
    let station = field(line, 4, 9).replace([',', '"'], "");
    let values = [air, humidity, dew_point, wind].map(shown).join(",");
    Some(format!("{station},{time},{kind},{values}"))
}

/// Relative humidity from a ventilated psychrometer's two bulbs, by Ferrel's formula.
fn psychrometer_percent(dry_c: f64, wet_c: f64) -> f64 {
    /// The record has no pressure. This is that of 1,000 m, and 100 hPa moves the result by about
    /// 2% of the deficit.
    const PRESSURE_HPA: f64 = 900.0;
    let depression_hpa = 6.6e-4 * (1.0 + 0.001_15 * wet_c) * PRESSURE_HPA * (dry_c - wet_c);
    100.0 * (saturation_pressure_hpa(wet_c) - depression_hpa) / saturation_pressure_hpa(dry_c)
}

/// The Integrated Surface Database's control and mandatory sections, packed as its CSV has them.
fn isd(line: &str) -> Option<String> {
    const MANDATORY_LENGTH: usize = 105;
    let at = |first, last| field(line, first, last);
    if line.len() < MANDATORY_LENGTH || line[..MANDATORY_LENGTH].contains([',', '"']) {
        return None;
    }
    let time = time(at(16, 23), at(24, 27))?;
    let angle = |text: &str, largest: f64| {
        let thousandths = text.parse::<i32>().ok().filter(|_| text.starts_with(['+', '-']))?;
        Some(shown(Some(f64::from(thousandths) / 1000.0).filter(|angle| angle.abs() <= largest)))
    };
    let (latitude, longitude) = (angle(at(29, 34), 90.0)?, angle(at(35, 41), 180.0)?);
    let packed = |first, last| format!("{},{}", at(first, last), at(last + 1, last + 1));
    let wind = format!("{},{}", at(65, 65), packed(66, 69));
    let values = [wind, packed(88, 92), packed(94, 98)].map(|cell| format!("\"{cell}\""));
    let (station, report) = (at(5, 15), at(42, 46));
    Some(format!("{station},{time},{latitude},{longitude},{report},{}", values.join(",")))
}

/// Twelve numbers in fixed columns: the hour, then eight values in tenths.
fn isd_lite(line: &str) -> Option<String> {
    const LENGTH: usize = 61;
    const MISSING: i32 = -9999;
    let numbers: Option<Vec<i32>> = line.split_whitespace().map(|text| text.parse().ok()).collect();
    let [year, month, day, hour, air, dew_point, _, _, wind, _, _, _] = numbers?[..] else {
        return None;
    };
    if line.trim_end().len() != LENGTH {
        return None;
    }
    let time = time(&format!("{year}{month:02}{day:02}"), &format!("{hour}00"))?;
    let value = |tenths| shown((tenths != MISSING).then(|| f64::from(tenths) / 10.0));
    Some(format!("{time},{}", [air, dew_point, wind].map(value).join(",")))
}

/// Meteostat's older bulk files: the date, the hour and eleven values.
fn meteostat(line: &str) -> Option<String> {
    let cells: Vec<&str> = line.trim_end().split(',').collect();
    let [date, hour, air, dew_point, humidity, _, _, _, wind, _, _, _, _] = cells[..] else {
        return None;
    };
    if !cells[2..].iter().all(|cell| cell.is_empty() || cell.parse::<f64>().is_ok()) {
        return None;
    }
    let time = time(&date.replace('-', ""), &format!("{hour}00"))?;
    Some(format!("{time},{air},{dew_point},{humidity},{wind}"))
}
