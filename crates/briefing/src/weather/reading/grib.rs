//! What a GRIB file has to say, in words.

use document::{Message, Severity};
use study::weather::intake::{DetailedFault, GribFault, GribFlaw, GribNotice};
use words::{Words, say};

use super::problems::Subject;
use super::selection;
use crate::reading::first_few;

pub fn notice(notice: &GribNotice, words: &Words) -> Option<String> {
    Some(match notice {
        GribNotice::Statistics { variables } => {
            say!(words, "weather-grib-statistics", variables = first_few(variables, words))
        }
        GribNotice::SingleForecast => say!(words, "weather-grib-single-forecast"),
        &GribNotice::NothingNeeded { has_statistics } => {
            let cause = nothing_needed(has_statistics, words);
            format!("{cause} {}", say!(words, "weather-grib-set-aside"))
        }
        _ => return None,
    })
}

pub fn fault(fault: &GribFault, subject: &Subject) -> Option<Message> {
    Some(subject.message(Severity::Unusable, cause(fault, subject.words)?))
}

/// Why [`study::weather::intake::read_grib`] gave no fields.
pub fn explain_grib(fault: &DetailedFault, words: &Words) -> Message {
    let (severity, text) = match fault {
        DetailedFault::Selection(fault) => (Severity::Question, selection::cause(fault, words)),
        DetailedFault::Grib(fault) => (Severity::Unusable, cause(fault, words)),
        _ => (Severity::Unusable, None),
    };
    Message::new(severity, text.unwrap_or_else(|| say!(words, "weather-files-grib")))
}

fn cause(fault: &GribFault, words: &Words) -> Option<String> {
    Some(match *fault {
        GribFault::Unreadable { message, flaw } => {
            let message = words.number(message as f64, 0);
            match flaw {
                GribFlaw::Truncated => say!(words, "weather-grib-truncated", message = message),
                GribFlaw::HugeGrid { points } => {
                    let points = words.number(points as f64, 0);
                    say!(words, "weather-grib-huge-grid", message = message, points = points)
                }
                GribFlaw::UnknownGrid => say!(words, "weather-grib-grid", message = message),
                GribFlaw::UnknownPacking => say!(words, "weather-grib-packing", message = message),
                _ => say!(words, "weather-grib-damaged", message = message),
            }
        }
        GribFault::NothingNeeded { has_statistics } => {
            let cause = nothing_needed(has_statistics, words);
            format!("{cause} {}", say!(words, "weather-grib-needed"))
        }
        GribFault::Bzip2 => say!(words, "weather-grib-bzip2"),
        GribFault::Repeated { ref variable } => {
            say!(words, "weather-grib-repeated", variable = variable)
        }
        _ => return None,
    })
}

fn nothing_needed(has_statistics: bool, words: &Words) -> String {
    if has_statistics {
        say!(words, "weather-grib-only-statistics")
    } else {
        say!(words, "weather-grib-no-weather")
    }
}
