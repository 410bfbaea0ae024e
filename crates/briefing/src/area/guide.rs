//! What each column of an area study's files is used for, and whether the files are areas at all.

use document::{ColumnUse, Guidance};
use study::Study;
use study::area::{Area, FileReading, InputSettings, Layout, Notice, Problem};
use tables::{Heading, Kind};
use words::Words;

use crate::Suitability;
use crate::reading::columns::{self, NOT_USED, Roles};

const TERRITORIES: &str = "area-column-territory";
const YEARS: &str = "area-column-year";
const AREAS: &str = "area-column-area";

pub fn guide(study: &Study<Area>, reading: &[FileReading], guidance: &mut Guidance, words: &Words) {
    for (index, (input, file)) in study.inputs.iter().zip(reading).enumerate() {
        let Some(summary) = &file.table else { continue };
        let used_for = |heading: &Heading| used_for(heading, (index, &input.settings), file, words);
        guidance.columns.insert(index, columns::of(summary, used_for, words));
    }
    if let Some(replaced) = reading.iter().find(|file| file.is_replaced) {
        guidance.rivals =
            (0..reading.len()).filter(|&at| reading[at].role == replaced.role).collect();
    }
}

fn used_for(
    heading: &Heading,
    input: (usize, &InputSettings),
    file: &FileReading,
    words: &Words,
) -> ColumnUse {
    let (name, found) = (&heading.name, file.columns.as_ref());
    let is_wide = found
        .is_some_and(|all| matches!(all.layout, Layout::YearsAcross | Layout::TerritoriesAcross));
    let present = found.and_then(|all| {
        let is_area = match is_wide {
            true => heading.kind == Kind::Number && name.contains(&all.area),
            false => all.area == *name || all.area.split(" + ").any(|part| part == name),
        };
        let is = |column: &Option<String>| column.as_ref() == Some(name);
        let roles = [(is(&all.territory), TERRITORIES), (is(&all.year), YEARS), (is_area, AREAS)];
        roles.into_iter().find_map(|(holds, key)| holds.then_some(key))
    });
    let mut roles = Roles::new(input, name, present, words);
    if heading.kind == Kind::Empty || (is_wide && present == Some(AREAS)) {
        return roles.finish();
    }
    let given = |settings: &mut InputSettings, key| {
        for (column, own) in [
            (&mut settings.territory, TERRITORIES),
            (&mut settings.year, YEARS),
            (&mut settings.area, AREAS),
        ] {
            column.take_if(|column| column == name);
            if own == key {
                *column = Some(name.clone());
            }
        }
    };
    let is_amount = heading.kind == Kind::Number && !is_wide;
    for key in [TERRITORIES, YEARS].into_iter().chain(is_amount.then_some(AREAS)) {
        roles.offer(key, |settings| given(settings, key));
    }
    if present == Some(TERRITORIES) {
        roles.offer(NOT_USED, |settings| settings.territory = Some(String::new()));
    }
    roles.finish()
}

pub fn suitability(reading: &[FileReading], problem: Option<&Problem>) -> Suitability {
    let lacks_unit = |file: &FileReading| {
        file.notices.iter().any(|notice| matches!(notice, Notice::UnitAssumed(_)))
    };
    match problem {
        None if reading.iter().all(lacks_unit) => Suitability::Perhaps,
        None => Suitability::Yes,
        Some(Problem::NoBurnedArea) => Suitability::Perhaps,
        Some(_) if reading.iter().any(|file| file.question.is_some()) => Suitability::Perhaps,
        Some(_) => Suitability::No,
    }
}
