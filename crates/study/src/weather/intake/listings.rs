//! Formats that are tables in disguise, written out as CSV for the table reader.

use chrono::NaiveDateTime;
use serde_json::{Map, Value};
use tables::{DecimalMark, Separator, csv_field};

use super::{Fault, Format};

/// Past this size JSON would not fit in memory once parsed, and is no reply from Open-Meteo.
const LARGEST_BYTES: usize = 100_000_000;
const SOUNDING_TITLE: &str = " Observations at ";
const SOUNDING_COLUMN_WIDTH: usize = 7;

/// The format and the table of an Open-Meteo reply or a Wyoming sounding.
pub fn transcribe(bytes: &[u8]) -> Option<(Format, Result<String, Fault>)> {
    const OPENING_BYTES: usize = 4000;
    let opening = decode(&bytes[..bytes.len().min(OPENING_BYTES)]);
    let has = |word| opening.contains(word);
    if bytes.len() > LARGEST_BYTES {
        None
    } else if opening.starts_with(['{', '['])
        && ["\"latitude\"", "\"hourly", "\"daily"].into_iter().any(has)
    {
        Some((Format::OpenMeteo, open_meteo(&decode(bytes))))
    } else if has(SOUNDING_TITLE) && has("PRES") {
        Some((Format::Sounding, soundings(&decode(bytes))))
    } else {
        None
    }
}

/// Both formats are UTF-8, until Windows PowerShell saves them as UTF-16.
fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => {
            let units = rest.as_chunks().0.iter().copied().map(u16::from_le_bytes);
            String::from_utf16_lossy(&Vec::from_iter(units)).into()
        }
        _ => String::from_utf8_lossy(bytes),
    };
    text.trim_start_matches('\u{feff}').trim_start().replace('\r', "\n").replace('\u{a0}', " ")
}

/// How the transcribed tables are written.
pub fn table_options() -> tables::Options {
    tables::Options {
        separator: Some(Separator::Comma),
        decimal: Some(DecimalMark::Point),
        header_rows: Some(1),
        ..tables::Options::default()
    }
}

fn open_meteo(text: &str) -> Result<String, Fault> {
    let locations = match serde_json::from_str(text).map_err(Fault::damaged)? {
        Value::Array(locations) => locations,
        location => vec![location],
    };
    let first = locations.first().ok_or(Fault::NoValues)?;
    let step = (["hourly", "minutely_15", "daily"].into_iter())
        .find(|&step| first[step].is_object())
        .ok_or(Fault::NoWeather)?;
    let names: Vec<&String> = first[step].as_object().into_iter().flat_map(Map::keys).collect();

    const OF_LOCATION: [&str; 3] = ["latitude", "longitude", "utc_offset_seconds"];
    let header = names.iter().map(|&name| match first[format!("{step}_units")][name].as_str() {
        Some(unit) if name != "time" => format!("{name} ({unit})"),
        _ => name.clone(),
    });
    let mut csv = line(OF_LOCATION.map(String::from).into_iter().chain(header));
    for location in &locations {
        let series = &location[step];
        for row in 0..series["time"].as_array().ok_or(Fault::NoTime)?.len() {
            let values = names.iter().map(|&name| &series[name][row]);
            let values = OF_LOCATION.iter().map(|&key| &location[key]).chain(values);
            csv += &line(values.map(|value| match value {
                Value::String(text) => text.clone(),
                Value::Number(number) => number.to_string(),
                _ => String::new(),
            }));
        }
    }
    Ok(csv)
}

/// Each listing is a title, a table in fixed columns with a row of units, and the station's facts.
fn soundings(text: &str) -> Result<String, Fault> {
    let lines: Vec<&str> = text.lines().filter(|line| !line.is_empty()).collect();
    let mut csv = String::new();
    for listing in lines.chunk_by(|_, next| !next.contains(SOUNDING_TITLE)) {
        let Some((station, time)) = listing[0].split_once(SOUNDING_TITLE) else { continue };
        // A saved web page keeps its tags around the title.
        let station = station.rsplit('>').next().unwrap_or(station).trim();
        let time = time.split('<').next().unwrap_or(time).trim();
        let time = NaiveDateTime::parse_from_str(&format!("00 {time}"), "%M %HZ %d %b %Y")
            .map_err(|_| Fault::NoTime)?;
        let fact = |label: &str| {
            let found = listing.iter().find_map(|line| line.trim().strip_prefix(label));
            found.unwrap_or_default().trim_matches([' ', '*']).to_owned()
        };
        let common = [
            station.to_owned(),
            fact("Station latitude:"),
            fact("Station longitude:"),
            format!("{}T{}Z", time.date(), time.time()),
        ];

        let mut rows = listing
            .iter()
            .map(|line| fixed_cells(line))
            .skip_while(|cells| cells.first() != Some(&"PRES"));
        let (names, units) = rows.next().zip(rows.next()).ok_or(Fault::NoWeather)?;
        if csv.is_empty() {
            let header = names.iter().zip(units).map(|(name, unit)| format!("{name} ({unit})"));
            csv = line(
                ["station", "latitude", "longitude", "time"]
                    .map(String::from)
                    .into_iter()
                    .chain(header),
            );
        }
        for mut cells in
            rows.filter(|cells| cells.first().is_some_and(|cell| cell.parse::<f64>().is_ok()))
        {
            cells.resize(names.len(), "");
            csv += &line(common.iter().cloned().chain(cells.into_iter().map(String::from)));
        }
    }
    Ok(csv)
}

fn fixed_cells(line: &str) -> Vec<&str> {
    let cells = line.trim_end().as_bytes().chunks(SOUNDING_COLUMN_WIDTH);
    cells.map(|cell| str::from_utf8(cell).unwrap_or_default().trim()).collect()
}

fn line(cells: impl Iterator<Item = String>) -> String {
    cells.map(|cell| csv_field(&cell).to_string()).collect::<Vec<_>>().join(",") + "\n"
}
