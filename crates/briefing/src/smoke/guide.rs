//! What each column of a smoke study's files is used for, and whether the files are smoke's at all.

use document::{ColumnUse, Guidance};
use study::Study;
use study::smoke::{FileReading, InputSettings, Problem, Reading, Role, Smoke};
use tables::Heading;
use words::Words;

use crate::Suitability;
use crate::reading::columns::{self, NOT_USED, Roles};

const RESPONSE: &str = "smoke-role-response";
const INDEX: &str = "smoke-role-index";

pub(super) fn guide(
    study: &Study<Smoke>,
    reading: &Reading,
    guidance: &mut Guidance,
    words: &Words,
) {
    for (index, (input, file)) in study.inputs.iter().zip(&reading.files).enumerate() {
        let Some(summary) = &file.summary else { continue };
        let used_for = |heading: &Heading| used_for(heading, (index, &input.settings), file, words);
        guidance.columns.insert(index, columns::of(summary, used_for, words));
    }
}

fn used_for(
    heading: &Heading,
    input: (usize, &InputSettings),
    file: &FileReading,
    words: &Words,
) -> ColumnUse {
    let name = &heading.name;
    let is_response = file.response.as_ref() == Some(name);
    let feeds =
        |series| file.summary.iter().any(|summary| columns::feeds(series, heading, summary));
    let present = match () {
        () if is_response || (!file.is_list && feeds(file.response.as_slice())) => Some(RESPONSE),
        () if file.indices.contains(name) || feeds(&file.indices) => Some(INDEX),
        () => columns::dating(heading),
    };
    let mut roles = Roles::new(input, name, present, words);
    if file.series.contains(name) {
        let as_index = |is_wanted| Some(columns::with(&file.indices, name, is_wanted));
        roles.offer(RESPONSE, |settings| {
            (settings.role, settings.response) = (Some(Role::Response), Some(name.clone()));
            settings.indices = as_index(false);
        });
        // Something must be forecast, so the response only changes by choosing another.
        if !is_response {
            roles.offer(INDEX, |settings| settings.indices = as_index(true));
            roles.offer(NOT_USED, |settings| settings.indices = as_index(false));
        }
    }
    roles.finish()
}

pub(super) fn suitability(reading: &Reading, problem: Option<&Problem>) -> Suitability {
    let has_indices = reading.files.iter().any(|file| !file.indices.is_empty());
    match problem {
        None if reading.files.iter().any(|file| file.names_its_response()) => Suitability::Yes,
        Some(Problem::NoResponse) if has_indices => Suitability::InPart,
        Some(Problem::CoarseResponse { .. } | Problem::Unreadable { .. } | Problem::NoResponse) => {
            Suitability::No
        }
        _ => Suitability::Perhaps,
    }
}
