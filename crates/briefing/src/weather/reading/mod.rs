//! How the weather files were read, and why one could not be.

mod checks;
mod fields;
mod grib;
mod labels;
mod netcdf;
mod network;
mod notices;
mod problems;
pub(super) mod selection;

use document::{Fact, FilePanel, Message};
use figures::{Cell, Row, Table};
use methods::weather::archive::Depth;
use study::Study;
use study::weather::Weather;
use study::weather::intake::{
    DetailedFault, DetailedNotice, FileReading, Format, GribNotice, Problem, Quantity, Reading,
    Role, Sample,
};
use words::{Words, say};

use crate::reading::{Source, first_few};
pub(super) use fields::Fields;
pub use grib::explain_grib;

/// One panel for each input. A file that holds no forecasts or observations gets an empty one.
pub(super) fn panels(study: &Study<Weather>, reading: &Reading, words: &Words) -> Vec<FilePanel> {
    let inputs = study.inputs.iter().enumerate();
    let panels = inputs.map(|(index, input)| {
        let Some(file) = reading.files.get(&index) else { return FilePanel::default() };
        let mut panel = match file.format {
            Format::Table if file.table.is_some() || file.details.layout.is_none() => {
                Source::new(index, input).panel(file.table.as_ref(), words)
            }
            _ => FilePanel { summary: say!(words, "tables-not-read"), ..FilePanel::default() },
        };
        panel.summary = summary(file, words).unwrap_or(panel.summary);
        panel.facts.splice(0..0, facts(file, words));
        let notices = file.notices.iter().map(|notice| notices::say(notice, words));
        let detailed = file.details.notices.iter().filter_map(|notice| say_detailed(notice, words));
        panel.warnings.splice(0..0, notices.chain(detailed));
        panel.fields.splice(0..0, Fields { index, settings: &input.settings, words }.all(file));
        panel.preview = preview(&file.preview, words).or(panel.preview);
        panel
    });
    panels.collect()
}

/// Why the files give no archive, and what to do.
pub(super) fn explain(problem: &Problem, study: &Study<Weather>, words: &Words) -> Message {
    problems::explain(&problem.fault, problem.input, &study.inputs[problem.input], words)
}

/// The exact cause of a file's fault, if its reading holds one.
pub(super) fn detailed_fault(
    study: &Study<Weather>,
    reading: &Reading,
    words: &Words,
) -> Option<Message> {
    reading.files.iter().find_map(|(&index, file)| {
        let subject = problems::Subject { study, index, file, words };
        match file.details.fault.as_ref()? {
            DetailedFault::Grib(fault) => grib::fault(fault, &subject),
            DetailedFault::NetCdf(fault) => netcdf::fault(fault, &subject),
            DetailedFault::Network(fault) => network::fault(fault, &subject),
            DetailedFault::Check(fault) => checks::fault(fault, &subject),
            DetailedFault::Selection(fault) => selection::fault(fault, &subject),
            _ => None,
        }
    })
}

fn say_detailed(notice: &DetailedNotice, words: &Words) -> Option<String> {
    match notice {
        DetailedNotice::Grib(notice) => grib::notice(notice, words),
        DetailedNotice::NetCdf(notice) => netcdf::notice(notice, words),
        DetailedNotice::Network(notice) => network::notice(notice, words),
        DetailedNotice::Check(notice) => checks::notice(notice, words),
        _ => None,
    }
}

fn summary(file: &FileReading, words: &Words) -> Option<String> {
    let places = match &file.places[..] {
        [(name, _)] if !name.is_empty() => name.clone(),
        places => say!(
            words,
            "weather-files-places",
            count = places.len(),
            number = words.number(places.len() as f64, 0)
        ),
    };
    let Some(forecasts) = file.forecasts else {
        if file.details.notices.iter().any(is_setting_aside) {
            return Some(say!(words, "weather-grib-unused"));
        }
        if file.observations.is_none() && !file.places.is_empty() && has_pressure_alone(file) {
            return Some(say!(words, "weather-pressure-summary", places = places));
        }
        let observed = file.observations?;
        let span = labels::span(observed.times, words);
        return Some(
            match observed.latest_hdw.filter(|_| observed.times[0] == observed.times[1]) {
                Some(hdw) => say!(
                    words,
                    "weather-files-summary-single",
                    places = places,
                    span = span,
                    hdw = words.number(hdw.into(), 1)
                ),
                None => {
                    say!(words, "weather-files-summary-observations", places = places, span = span)
                }
            },
        );
    };
    let key = if file.observations.is_some() {
        "weather-files-summary-both"
    } else {
        "weather-files-summary-forecasts"
    };
    Some(say!(
        words,
        key,
        places = places,
        runs = forecasts.runs,
        members = forecasts.members,
        span = labels::span(forecasts.issued, words),
    ))
}

fn is_setting_aside(notice: &DetailedNotice) -> bool {
    matches!(notice, DetailedNotice::Grib(GribNotice::NothingNeeded { .. }))
}

fn has_pressure_alone(file: &FileReading) -> bool {
    let mut quantities = file.columns.iter().filter_map(|column| column.role.quantity());
    quantities.all(|quantity| quantity == Quantity::SurfacePressure)
}

fn facts(file: &FileReading, words: &Words) -> Vec<Fact> {
    let mut facts = Vec::new();
    let mut add = |key, value| facts.push(Fact::new(say!(words, key), value));
    match (&file.details.layout, file.format) {
        (Some(layout), _) => add("weather-files-layout", layout.clone()),
        (None, Format::Table) => {}
        (None, Format::NetCdf) => add("tables-format", "NetCDF".to_owned()),
        (None, Format::OpenMeteo) => add("tables-format", "Open-Meteo (JSON)".to_owned()),
        (None, Format::Sounding) => add("tables-format", say!(words, "weather-files-sounding")),
    }
    let used = file.columns.iter().filter(|column| column.role != Role::Ignored);
    let used: Vec<String> = used.map(|column| labels::column(column, words)).collect();
    if !used.is_empty() {
        add("weather-files-used", used.join("; "));
    }
    if file.places.iter().any(|(name, _)| !name.is_empty()) {
        let names = file.places.iter().map(|(name, position)| match position.map(|at| at.name()) {
            Some(coordinates) if coordinates != *name => format!("{name} ({coordinates})"),
            _ => name.clone(),
        });
        add("weather-files-place-list", first_few(names, words));
    }
    if let Some(forecasts) = file.forecasts {
        let [first, last] = forecasts.lead_hours;
        add(
            "weather-files-leads",
            say!(words, "weather-files-lead-span", first = first, last = last),
        );
    }
    if let Some(observed) = file.observations {
        add("weather-files-observed", labels::span(observed.times, words));
        let index =
            |value: Option<f32>| Some(format!("{} hPa m/s", words.number(value?.into(), 1)));
        let layer = observed.latest_hdw.filter(|_| file.depth == Depth::Layer);
        for (key, value) in [
            ("weather-files-latest", layer),
            ("weather-files-latest-surface", observed.latest_surface_hdw),
        ] {
            if let Some(value) = index(value).filter(|_| file.places.len() == 1) {
                add(key, value);
            }
        }
    }
    if let Some(hours) = file.utc_offset_hours {
        add("weather-files-zone", labels::zone(hours, words));
    }
    facts
}

fn preview(samples: &[Sample], words: &Words) -> Option<Table> {
    let is_forecast = samples.first()?.issued.is_some();
    let headings =
        ["issued", "valid", "wind", "vpd", "hdw"].into_iter().skip(usize::from(!is_forecast));
    let headings = headings.map(|name| say!(words, &format!("weather-files-heading-{name}")));
    let row = |&Sample { issued, valid, wind_ms, vpd_hpa }: &Sample| {
        let times = issued.into_iter().chain([valid]).map(|time| Cell::text(labels::time(time)));
        let values = [wind_ms, vpd_hpa, wind_ms * vpd_hpa].map(f64::from);
        Row::new(times.chain(values.map(|value| Cell::number(value, words.number(value, 1)))))
    };
    let caption =
        if is_forecast { "weather-files-preview-forecast" } else { "weather-files-preview" };
    Some(Table::new("preview", say!(words, caption), headings).rows(samples.iter().map(row)))
}
