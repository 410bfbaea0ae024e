//! Why there is no result, and what to do.

use atlas::GeoJsonError;
use document::{Field, Message, Severity};
use study::Study;
use study::area::{Area, Fault, MOST_REPLICATES, Part, Problem, Role};
use study::roles::{ColumnRole, Question};
use words::{Words, say};

use super::form::{self, File};
use crate::reading::{first_few, roles};
use crate::settings;

pub fn explain(problem: &Problem, study: &Study<Area>, words: &Words) -> Message {
    let settings = &study.settings;
    let question = |text| Message::new(Severity::Question, text);
    match problem {
        Problem::File { input, fault } => explain_file(fault, *input, study, words),
        Problem::NoBurnedArea => {
            let names = words.list(study.inputs.iter().map(|input| &input.name));
            let text =
                say!(words, "area-no-burned-area", count = study.inputs.len(), names = names);
            let message = Message::new(Severity::Incomplete, text);
            match study.inputs.len().checked_sub(1) {
                Some(last) => message.field(File::new(study, last, words).role_field(None)),
                None => message,
            }
        }
        Problem::Chances | Problem::Periods => {
            let fault = study::Kind::Area.out_of_bounds(&study.options, settings);
            fault.map_or_else(
                || question(String::new()),
                |fault| settings::out_of_bounds(&fault, study, words),
            )
        }
        Problem::Replicates => {
            settings::outside([0.0, MOST_REPLICATES.into()], "bootstrap", study, words)
        }
        Problem::NoSuchMap(id) => question(say!(words, "area-no-such-map", id = id))
            .field(form::map_field(settings, words)),
        Problem::NothingLeft => {
            let reset = |key: &str, label, year: Option<i32>| {
                year.map(|_| Field::button(format!("/settings/{key}"), say!(words, label), ()))
            };
            let resets = [
                reset("first_year", "area-reset-first-year", settings.first_year),
                reset("last_year", "area-reset-last-year", settings.last_year),
            ];
            let message = question(say!(words, "area-nothing-left"));
            resets.into_iter().flatten().fold(message, Message::field)
        }
    }
}

fn explain_file(fault: &Fault, input: usize, study: &Study<Area>, words: &Words) -> Message {
    let file = File::new(study, input, words);
    let message = |severity, text: String| {
        let name = &study.inputs[input].name;
        Message::new(severity, say!(words, "tables-in-file", file = name, text = text))
    };
    let unusable = |text| message(Severity::Unusable, text);
    let flag = |part| flag(part, input, study, words);
    let ask = |text, part, columns: &[String]| {
        let field = file.column_field(part, None, columns);
        message(Severity::Question, text).field(field).flag(&flag(part))
    };
    let quoted = |names: &[String]| first_few(names.iter().map(|name| format!("“{name}”")), words);
    match fault {
        Fault::Table(error) => file.source.explain(error, words),
        Fault::Map(GeoJsonError::Invalid { detail }) => {
            unusable(say!(words, "area-bad-geojson", detail = detail))
        }
        Fault::Map(GeoJsonError::NoPolygons) => unusable(say!(words, "area-no-polygons")),
        Fault::NoSuchColumn { part, wanted, columns } if wanted.is_empty() => {
            let text = say!(words, "area-which-column", part = part.key(), names = quoted(columns));
            ask(text, *part, columns)
        }
        Fault::NoSuchColumn { part, wanted, columns } => {
            let text = say!(words, "area-no-such-column", wanted = wanted, names = quoted(columns));
            ask(text, *part, columns)
        }
        Fault::WhichArea(columns) => {
            ask(say!(words, "area-which-area", names = quoted(columns)), Part::Area, columns)
        }
        Fault::NoYear => unusable(say!(words, "area-no-year")).flag(&flag(Part::Year)),
        Fault::MixedUnits(category) => {
            let (column, names) = (&category.column, quoted(&category.kept));
            let text = say!(words, "area-mixed-units", column = column, names = names);
            message(Severity::Question, text).field(file.category_field(category))
        }
        Fault::NoNumbers => unusable(say!(words, "area-no-numbers")),
        Fault::NoValues => unusable(say!(words, "area-no-values")),
        Fault::ForestIsShare(column) => {
            unusable(say!(words, "area-forest-is-share", column = column))
        }
    }
}

/// Asks which column holds a part, showing some of each one's values.
pub fn ask(question: &Question, input: usize, study: &Study<Area>, words: &Words) -> Message {
    let part = match question.role {
        ColumnRole::Territory => Part::Territory,
        ColumnRole::Year | ColumnRole::Date => Part::Year,
        _ => Part::Area,
    };
    let names = question.choices.iter().map(|choice| &choice.name);
    let file = File::new(study, input, words);
    let text = roles::question_text(question, &study.inputs[input].name, words);
    let message =
        Message::new(Severity::Question, text).field(file.column_field(part, None, names));
    message.flag(&flag(part, input, study, words))
}

/// The flag that names a column. The short ones speak for every file but that of forests.
fn flag(part: Part, input: usize, study: &Study<Area>, words: &Words) -> String {
    if study.inputs[input].settings.role == Some(Role::Forest) {
        return format!("--set {}=COLUMN", File::new(study, input, words).path(part.key()));
    }
    format!("--{} COLUMN", part.key())
}
