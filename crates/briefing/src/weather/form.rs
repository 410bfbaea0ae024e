//! The settings, and the panels of calibrations and shards.

use document::{Control, Field, FilePanel, Form};
use methods::weather::{Period, Training};
use study::weather::intake::{FileReading, Format};
use study::weather::{Reading, Settings, StoredFile, Weather};
use study::{Method, Study};
use words::{Words, say};

use super::{labels, reading};

/// More places than this are chosen by their coordinates, not one by one.
const MOST_PLACES_LISTED: usize = 40;
const USUAL_PERIODS: [Period; 5] =
    [Period(1, 3), Period(1, 7), Period(4, 8), Period(6, 10), Period(8, 14)];

pub fn form(study: &Study<Weather>, reading: &Reading, words: &Words) -> Form {
    let mut files = reading::panels(study, &reading.weather, words);
    for (index, panel) in files.iter_mut().enumerate() {
        if let Some(&file) = reading.stored.get(&index) {
            *panel = stored_panel(file, words);
        }
    }
    // A shard's settings were fixed when it was computed.
    if reading.stored.values().any(|file| matches!(file, StoredFile::Shard(_))) {
        return Form { files, ..Form::default() };
    }

    let settings = &study.settings;
    let mut issued = issued(settings, words);
    issued.help = reading.issued.map(|(first, last)| {
        say!(words, "weather-issued-help", first = first.to_string(), last = last.to_string())
    });
    let place_count = reading.places.len();
    let expert_settings = [
        Some(periods(settings, words)),
        (study.options.method == Method::Published).then(|| training(settings, words)),
        (3..=MOST_PLACES_LISTED)
            .contains(&place_count)
            .then(|| region(settings, &reading.places, words)),
        (place_count > 2).then(|| region_bounds(settings, words)),
        Some(midday(settings, words)),
    ];
    let mut form = Form {
        files,
        settings: vec![issued, extra_period(settings, words)],
        expert_settings: expert_settings.into_iter().flatten().collect(),
    };
    let points = reading::selection::fields(&settings.points, words);
    if !settings.points.is_empty() {
        form.settings.extend(points);
        for (&index, file) in &reading.weather.files {
            if file.forecasts.is_some() && file.places.len() > 1 && !may_be_grid(file) {
                form.files[index].warnings.push(say!(words, "weather-points-not-applied"));
            }
        }
    } else if reading.weather.files.values().any(may_be_grid) {
        form.expert_settings.extend(points);
    }
    form
}

fn may_be_grid(file: &FileReading) -> bool {
    let is_grib = file.details.layout.as_ref().is_some_and(|layout| layout.starts_with("GRIB"));
    (is_grib || file.format == Format::NetCdf) && file.places.len() > 1
}

fn stored_panel(file: StoredFile, words: &Words) -> FilePanel {
    let (summary, warning) = match file {
        StoredFile::Calibration { recipe, issued, place_count, is_used } => {
            let (method, date) = (labels::recipe(recipe, words), words.date(issued));
            let summary = say!(
                words,
                "weather-stored-calibration",
                count = place_count,
                method = method,
                date = date
            );
            (summary, (!is_used).then(|| say!(words, "weather-stored-unused")))
        }
        StoredFile::Shard(shard) => {
            (say!(words, "weather-stored-shard", index = shard.index, count = shard.count), None)
        }
    };
    FilePanel { summary, warnings: Vec::from_iter(warning), ..FilePanel::default() }
}

pub fn issued(settings: &Settings, words: &Words) -> Field {
    let value = settings.issued.clone().unwrap_or_default();
    let control = Control::Text { value, placeholder: say!(words, "weather-newest-run") };
    Field::new("/settings/issued", say!(words, "weather-issued"), control)
}

pub fn extra_period(settings: &Settings, words: &Words) -> Field {
    let control = Control::Numbers(settings.extra_period.clone());
    Field::new("/settings/extra_period", say!(words, "weather-extra-period"), control)
        .help(say!(words, "weather-extra-period-help"))
}

pub fn periods(settings: &Settings, words: &Words) -> Field {
    let others = settings.periods.iter().copied().filter(|period| !USUAL_PERIODS.contains(period));
    let offered = USUAL_PERIODS
        .into_iter()
        .chain(others)
        .map(|period| (period, labels::period(period, words)));
    Field::several("/settings/periods", say!(words, "weather-periods"), &settings.periods, offered)
}

fn training(settings: &Settings, words: &Words) -> Field {
    let [label, month, operational] =
        labels::all(["train-on", "train-month", "train-operational"], words);
    let offered = [(Training::Month, month), (Training::Operational, operational)];
    Field::one("/settings/training", label, &settings.training, offered)
}

fn region(settings: &Settings, places: &[String], words: &Words) -> Field {
    let offered = places.iter().map(|name| (name.clone(), name.clone()));
    Field::several(
        "/settings/region",
        say!(words, "weather-region-places"),
        &settings.region,
        offered,
    )
    .help(say!(words, "weather-region-places-help"))
}

pub fn region_bounds(settings: &Settings, words: &Words) -> Field {
    let control = Control::Numbers(settings.region_bounds.clone());
    Field::new("/settings/region_bounds", say!(words, "weather-region-bounds"), control)
        .help(say!(words, "weather-region-bounds-help"))
}

pub fn midday(settings: &Settings, words: &Words) -> Field {
    Field::number(
        "/settings/midday_utc",
        say!(words, "weather-midday"),
        settings.midday_utc.map(f64::from),
    )
    .help(say!(words, "weather-midday-help"))
}
