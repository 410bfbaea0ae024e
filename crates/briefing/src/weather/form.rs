//! The settings, and the panels of calibrations and shards.

use document::{FilePanel, Form};
use methods::weather::Period;
use study::schema::Shelf;
use study::weather::intake::{FileReading, Format};
use study::weather::{Reading, StoredFile, Weather};
use study::{Kind, Method, Study};
use words::{Words, say};

use super::{labels, reading};
use crate::settings::Controls;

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
    let mut controls = Controls::of(Kind::Weather, settings, words);
    controls.field("issued").help = reading.issued.map(|(first, last)| {
        say!(words, "weather-issued-help", first = first.to_string(), last = last.to_string())
    });
    let others = settings.periods.iter().copied().filter(|period| !USUAL_PERIODS.contains(period));
    let periods = USUAL_PERIODS.into_iter().chain(others);
    let periods = periods.map(|period| (period, labels::period(period, words)));
    controls.offer_several("periods", &settings.periods, periods);
    controls.shelve_if(study.options.method != Method::Published, "training", Shelf::None);

    let place_count = reading.places.len();
    let listed = reading.places.iter().take(MOST_PLACES_LISTED);
    controls.offer_several(
        "region",
        &settings.region,
        listed.map(|name| (name.clone(), name.clone())),
    );
    controls.shelve_if(!(3..=MOST_PLACES_LISTED).contains(&place_count), "region", Shelf::None);
    controls.shelve_if(place_count < 3, "region_bounds", Shelf::None);

    let has_points = !settings.points.is_empty();
    for key in ["points/box", "points/places"] {
        controls.shelve_if(!reading.weather.files.values().any(may_be_grid), key, Shelf::None);
        controls.shelve_if(has_points, key, Shelf::Common);
    }
    for (&index, file) in reading.weather.files.iter().filter(|_| has_points) {
        if file.forecasts.is_some() && file.places.len() > 1 && !may_be_grid(file) {
            files[index].warnings.push(say!(words, "weather-points-not-applied"));
        }
    }
    controls.into_form(files)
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
