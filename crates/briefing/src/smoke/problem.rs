//! Why there is no result, and what to do.

use document::{Field, Message, Severity};
use methods::smoke::{FEWEST_SEASONS, Unusable};
use study::Study;
use study::smoke::{Problem, Role, Smoke};
use tables::Error;
use words::{Words, say};

use super::form::{indices_field, response_field};
use super::writer::months;
use crate::reading::Source;
use crate::settings;

pub(super) fn explain(problem: &Problem, study: &Study<Smoke>, words: &Words) -> Message {
    let file = |input: &usize| study.inputs[*input].name.as_str();
    let unread =
        |input: &usize, error| Source::new(*input, &study.inputs[*input]).explain(error, words);
    let unusable = |text| Message::new(Severity::Unusable, text);
    let incomplete = |text| Message::new(Severity::Incomplete, text);
    match problem {
        Problem::Unreadable { input, error } => match series_on_offer(error) {
            Some(names) => unread(input, error)
                .field(indices_field(*input, names, &[], words))
                .flag("--index NAME=FILE#SERIES"),
            None => unread(input, error),
        },
        Problem::WhichResponse { input, error } => unread(input, error)
            .field(response_field(*input, series_on_offer(error).unwrap_or_default(), None, words))
            .flag("--response COL"),
        Problem::NoResponse => Message {
            fields: response_buttons(0..study.inputs.len(), study, words),
            ..incomplete(say!(words, "smoke-no-response"))
        },
        Problem::SeveralResponses { inputs } => {
            let names = words.list(inputs.iter().map(file));
            Message {
                fields: response_buttons(inputs.iter().copied(), study, words),
                ..Message::new(
                    Severity::Question,
                    say!(words, "smoke-several-responses", names = names),
                )
            }
        }
        Problem::CoarseResponse { input } => {
            unusable(say!(words, "smoke-coarse-response", file = file(input)))
        }
        Problem::ConstantResponse { input } => {
            unusable(say!(words, "smoke-constant-response", file = file(input)))
        }
        Problem::HugeValue { input, series, date } => {
            let date = words.date(*date);
            unusable(say!(
                words,
                "smoke-huge-value",
                file = file(input),
                series = series,
                date = date
            ))
        }
        Problem::NoIndex => incomplete(say!(words, "smoke-no-index")).flag("--index NAME=FILE"),
        Problem::TooManyIndices { count, most } => {
            unusable(say!(words, "smoke-too-many-indices", count = *count, most = *most))
        }
        Problem::RepeatedName(name) => unusable(say!(words, "smoke-repeated-name", name = name)),
        Problem::NoUsableIndex(faults) => {
            let reasons: Vec<String> =
                faults.iter().map(|(name, why)| why_unusable(name, *why, words)).collect();
            let reasons = reasons.join("; ");
            incomplete(say!(
                words,
                "smoke-no-usable-index",
                reasons = reasons,
                fewest = FEWEST_SEASONS
            ))
        }
        Problem::TooFewSeasons { input, seasons, months: season } => unusable(say!(
            words,
            "smoke-too-few-seasons",
            file = file(input),
            seasons = *seasons,
            months = months(*season, words),
            fewest = FEWEST_SEASONS,
        )),
        Problem::TooLittleOverlap { seasons } => unusable(say!(
            words,
            "smoke-too-little-overlap",
            seasons = *seasons,
            fewest = FEWEST_SEASONS
        )),
        Problem::Setting { key, allowed } => {
            settings::outside([*allowed.start(), *allowed.end()].map(f64::from), key, study, words)
        }
    }
}

/// A clause that names an index and its fault.
pub(super) fn why_unusable(name: &str, why: Unusable, words: &Words) -> String {
    match why {
        Unusable::Constant => say!(words, "smoke-index-constant", name = name),
        Unusable::TooShort { seasons } => {
            say!(words, "smoke-index-short", name = name, seasons = seasons)
        }
    }
}

fn series_on_offer(error: &Error) -> Option<&[String]> {
    match error {
        Error::SeveralSeries { names } | Error::NoSuchSeries { names, .. } => Some(names),
        _ => None,
    }
}

/// A button for each file that makes it the response. Where the user has already named several,
/// the buttons make them indices instead.
fn response_buttons(
    inputs: impl Iterator<Item = usize>,
    study: &Study<Smoke>,
    words: &Words,
) -> Vec<Field> {
    let button = |position: usize| {
        let input = &study.inputs[position];
        let (key, role) = match input.settings.role {
            Some(Role::Response) => ("smoke-use-as-index", Role::Index),
            _ => ("smoke-use-as-response", Role::Response),
        };
        let label = say!(words, key, file = &input.name);
        Field::button(format!("/inputs/{position}/settings/role"), label, role)
    };
    inputs.map(button).collect()
}
