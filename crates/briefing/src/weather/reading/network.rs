//! What a table's network, service or zone has to say, in words.

use document::Message;
use document::Severity::Question;
use study::weather::intake::{MemberName, NetworkFault, NetworkNotice};
use words::{Words, say};

use super::labels;
use super::problems::Subject;
use crate::reading::first_few;

pub fn notice(notice: &NetworkNotice, words: &Words) -> Option<String> {
    let zones = |offsets_hours: &[f64]| {
        first_few(offsets_hours.iter().map(|&hours| labels::zone(hours, words)), words)
    };
    let names = |members: &[MemberName]| {
        first_few(members.iter().map(|member| member_name(member, words)), words)
    };
    Some(match notice {
        NetworkNotice::StandardTime { offsets_hours } => {
            say!(words, "weather-networks-standard-time", zones = zones(offsets_hours))
        }
        NetworkNotice::SolarTime { offsets_hours } => {
            say!(words, "weather-networks-solar-time", zones = zones(offsets_hours))
        }
        NetworkNotice::Flagged { count, first_row } => {
            say!(words, "weather-networks-flagged", count = *count, row = *first_row)
        }
        NetworkNotice::Modelled { count } => {
            say!(words, "weather-networks-modelled", count = *count)
        }
        NetworkNotice::StrayLines { count, first_line } => {
            say!(words, "weather-networks-stray-lines", count = *count, line = *first_line)
        }
        NetworkNotice::PooledModels { models } => {
            say!(words, "weather-networks-pooled", models = first_few(models, words))
        }
        NetworkNotice::FirstModel { model } => {
            say!(words, "weather-networks-first-model", model = model)
        }
        NetworkNotice::PreviousRuns { days } => {
            say!(words, "weather-networks-previous-runs", days = usize::from(*days))
        }
        NetworkNotice::ShortMembers { members } => {
            say!(words, "weather-networks-short", count = members.len(), members = names(members))
        }
        NetworkNotice::TwinMembers { members } => {
            say!(words, "weather-networks-twins", count = members.len(), members = names(members))
        }
        NetworkNotice::RunShortened { kept } => {
            let [first, last] = kept.map(labels::time);
            say!(words, "weather-networks-shortened", first = first, last = last)
        }
        _ => return None,
    })
}

fn member_name(member: &MemberName, words: &Words) -> String {
    match (&member.model, member.number as usize) {
        (Some(model), 0) => model.clone(),
        (None, 0) => say!(words, "weather-networks-control"),
        (None, number) => say!(words, "weather-networks-member", number = number),
        (Some(model), number) => {
            say!(words, "weather-networks-member-of", number = number, model = model)
        }
    }
}

pub fn fault(fault: &NetworkFault, subject: &Subject) -> Option<Message> {
    let (words, fields) = (subject.words, subject.fields());
    let ask_offset = |text| {
        let flag = format!("--set '{}=HOURS'", fields.path("utc_offset_hours"));
        subject.message(Question, text).field(fields.offset()).flag(&flag)
    };
    match fault {
        NetworkFault::UnknownZone { text } => {
            Some(ask_offset(say!(words, "weather-networks-unknown-zone", text = text)))
        }
        NetworkFault::NoPosition => Some(ask_offset(say!(words, "weather-networks-no-position"))),
        _ => None,
    }
}
