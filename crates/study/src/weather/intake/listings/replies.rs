//! The JSON with which weather services reply, written as the CSV that each also offers.

use serde_json::{Map, Value};

use super::csv::line;
use crate::weather::intake::{Fault, Format};

#[derive(Clone, Copy)]
pub enum Service {
    OpenMeteo,
    Power,
    Synoptic,
}

impl Service {
    /// The service whose reply begins so.
    pub fn of(opening: &str) -> Option<Self> {
        let has = |key: &str| opening.contains(&format!("\"{key}"));
        if !opening.starts_with(['{', '[']) || has("FeatureCollection") {
            None
        } else if has("STATION\"") || has("UNITS\"") {
            Some(Self::Synoptic)
        } else if has("Feature\"") && has("parameter\"") {
            Some(Self::Power)
        } else {
            (has("latitude\"") || has("hourly") || has("daily")).then_some(Self::OpenMeteo)
        }
    }

    /// The other services are named by their networks.
    pub fn format(self) -> Format {
        match self {
            Self::OpenMeteo => Format::OpenMeteo,
            Self::Power | Self::Synoptic => Format::Table,
        }
    }

    pub fn transcribe(self, text: &str) -> Result<String, Fault> {
        let reply = serde_json::from_str(text).map_err(Fault::damaged)?;
        match (self, &reply) {
            (Self::OpenMeteo, Value::Array(locations)) => open_meteo(locations),
            (Self::OpenMeteo, location) => open_meteo(std::slice::from_ref(location)),
            (Self::Power, _) => power(&reply),
            (Self::Synoptic, _) => synoptic(&reply),
        }
    }
}

fn open_meteo(locations: &[Value]) -> Result<String, Fault> {
    const OF_LOCATION: [&str; 3] = ["latitude", "longitude", "utc_offset_seconds"];
    let first = locations.first().ok_or(Fault::NoValues)?;
    let step = (["hourly", "minutely_15", "daily"].into_iter())
        .find(|&step| first[step].is_object())
        .ok_or(Fault::NoWeather)?;
    let names: Vec<&str> = keys(&first[step]).collect();

    let header = names.iter().map(|&name| match name {
        "time" => name.to_owned(),
        _ => with_unit(name, &first[format!("{step}_units")][name]),
    });
    let mut csv = line(OF_LOCATION.map(String::from).into_iter().chain(header));
    for location in locations {
        let series = &location[step];
        for row in 0..series["time"].as_array().ok_or(Fault::NoTime)?.len() {
            let values = names.iter().map(|&name| &series[name][row]);
            csv += &line(OF_LOCATION.iter().map(|&key| &location[key]).chain(values).map(cell));
        }
    }
    Ok(csv)
}

fn synoptic(reply: &Value) -> Result<String, Fault> {
    const OF_STATION: [&str; 3] = ["STID", "LATITUDE", "LONGITUDE"];
    let stations = reply["STATION"].as_array().ok_or(Fault::NoValues)?;
    let mut names = Vec::new();
    for name in stations.iter().flat_map(|station| keys(&station["OBSERVATIONS"])) {
        if !names.contains(&name) {
            names.push(name);
        }
    }

    let variable = |name: &str| name.split("_set_").next().unwrap_or_default().to_owned();
    let header = names.iter().map(|name| with_unit(name, &reply["UNITS"][variable(name)]));
    let labels = ["Station_ID", "latitude", "longitude"].map(String::from);
    let mut csv = line(labels.into_iter().chain(header));
    for station in stations {
        let series = &station["OBSERVATIONS"];
        for row in 0..series["date_time"].as_array().map_or(0, Vec::len) {
            let values = names.iter().map(|&name| &series[name][row]);
            csv += &line(OF_STATION.iter().map(|&key| &station[key]).chain(values).map(cell));
        }
    }
    Ok(csv)
}

/// Each parameter is an object whose keys are times, such as `2024070112`, or dates.
fn power(reply: &Value) -> Result<String, Fault> {
    const OF_ROW: [&str; 7] = ["LAT", "LON", "timezone", "YEAR", "MO", "DY", "HR"];
    let parameters = &reply["properties"]["parameter"];
    let names: Vec<&str> = keys(parameters).collect();
    let point = &reply["geometry"]["coordinates"];
    let zone = if reply["header"]["time_standard"] == "UTC" { "UTC" } else { "local solar time" };

    let header = names.iter().map(|name| with_unit(name, &reply["parameters"][name]["units"]));
    let mut csv = line(OF_ROW.map(String::from).into_iter().chain(header));
    for time in keys(&parameters[names.first().ok_or(Fault::NoWeather)?]) {
        let parts = [0..4, 4..6, 6..8, 8..10].map(|span| time.get(span).unwrap_or("").to_owned());
        let values = names.iter().map(|&name| cell(&parameters[name][time]));
        let place = [cell(&point[1]), cell(&point[0]), zone.to_owned()];
        csv += &line(place.into_iter().chain(parts).chain(values));
    }
    Ok(csv)
}

fn keys(object: &Value) -> impl Iterator<Item = &str> {
    object.as_object().into_iter().flat_map(Map::keys).map(String::as_str)
}

fn with_unit(name: &str, unit: &Value) -> String {
    unit.as_str().map_or_else(|| name.to_owned(), |unit| format!("{name} ({unit})"))
}

fn cell(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Number(number) => number.to_string(),
        _ => String::new(),
    }
}
