//! The box and the places that choose a grid's points.

use document::{Message, Severity};
use study::weather::intake::SelectionFault;
use words::{Words, say};

use super::problems::Subject;
use crate::settings;

pub const BOX_PATH: &str = "/settings/points/box";
const BOX_FLAG: &str = "--box SOUTH,NORTH,WEST,EAST";
const PLACE_FLAG: &str = "--at LATITUDE,LONGITUDE";

pub fn fault(fault: &SelectionFault, subject: &Subject) -> Option<Message> {
    let flag = match fault {
        SelectionFault::Needed { .. } => &format!("{BOX_FLAG} | {PLACE_FLAG}"),
        SelectionFault::BoxTooLarge { .. } | SelectionFault::BadBox | SelectionFault::EmptyBox => {
            BOX_FLAG
        }
        _ => PLACE_FLAG,
    };
    let [bounds, places] = ["points/box", "points/places"]
        .map(|key| settings::field(subject.study, key, subject.words));
    let message = subject.message(Severity::Question, cause(fault, subject.words)?);
    Some(message.field(bounds).field(places).flag(flag))
}

pub fn cause(fault: &SelectionFault, words: &Words) -> Option<String> {
    let number = |count: &usize| words.number(*count as f64, 0);
    Some(match fault {
        SelectionFault::Needed { count } => {
            say!(words, "weather-points-needed", count = number(count))
        }
        SelectionFault::BoxTooLarge { count } => {
            say!(words, "weather-points-too-many", count = number(count))
        }
        SelectionFault::BadBox => say!(words, "weather-points-bad-box"),
        SelectionFault::EmptyBox => say!(words, "weather-points-empty-box"),
        SelectionFault::BadPlace { line } => say!(words, "weather-points-bad-place", line = line),
        SelectionFault::PlaceOutside { line } => say!(words, "weather-points-outside", line = line),
        SelectionFault::NameRepeated { line } => {
            say!(words, "weather-points-name-repeated", line = line)
        }
        _ => return None,
    })
}
