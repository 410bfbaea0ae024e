//! What each column of a weather file is used for, and whether the files are weather's at all.

use document::{ColumnUse, Entry, Guidance};
use study::Study;
use study::weather::intake::{FileReading, Format, Role};
use study::weather::{Reading, StoredFile, Weather};
use tables::Heading;
use words::Words;

use super::reading::Fields;
use crate::Suitability;
use crate::reading::columns;

pub fn guide(study: &Study<Weather>, reading: &Reading, guidance: &mut Guidance, words: &Words) {
    if let Some((first, last)) = reading.issued {
        guidance.hint("/settings/issued").entry =
            Entry::Date(Some([first, last].map(|date| date.to_string())));
    }
    for (&index, file) in &reading.weather.files {
        let Some(summary) = &file.table else { continue };
        let fields = Fields { index, settings: &study.inputs[index].settings, words };
        guidance
            .columns
            .insert(index, columns::of(summary, |heading| used_for(heading, file, fields), words));
    }
    let is_calibration =
        |(_, file): &(_, &StoredFile)| matches!(file, StoredFile::Calibration { .. });
    let calibrations =
        Vec::from_iter(reading.stored.iter().filter(is_calibration).map(|(&index, _)| index));
    if calibrations.len() > 1 {
        guidance.rivals = calibrations;
    }
}

fn used_for(heading: &Heading, file: &FileReading, fields: Fields) -> ColumnUse {
    let stem = |name: &str| name.replace(|letter: char| letter.is_ascii_digit(), "");
    let own = file.columns.iter().find(|column| column.name == heading.name);
    // The first of a set of members stands for the rest.
    let mut sets = file.columns.iter().filter(|column| column.count > 1);
    let read = own.or_else(|| sets.find(|set| stem(&heading.name).starts_with(&stem(&set.name))));
    let label = columns::field_label(&heading.name, fields.words);
    ColumnUse {
        role: read
            .filter(|column| column.role != Role::Ignored)
            .map(|column| fields.role_name(column.role)),
        field: own.map(|column| fields.role(&column.name, label, column.role)),
    }
}

pub fn suitability(reading: &Reading) -> Suitability {
    let is_weather = |file: &FileReading| {
        file.forecasts.is_some()
            || file.observations.is_some()
            || file.format != Format::Table
            || file.details.layout.is_some()
    };
    let has_quantity =
        |file: &FileReading| file.columns.iter().any(|column| column.role.quantity().is_some());
    let files = || reading.weather.files.values();
    if !reading.stored.is_empty() || files().any(is_weather) {
        Suitability::Yes
    } else if files().any(has_quantity) {
        Suitability::Perhaps
    } else {
        Suitability::No
    }
}
