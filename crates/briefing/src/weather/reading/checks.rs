//! What a check of a file's values has to say, in words.

use document::Message;
use document::Severity::Question;
use study::weather::intake::{CheckFault, CheckNotice};
use words::{Words, say};

use super::labels;
use super::problems::Subject;
use crate::reading::first_few;

pub fn notice(notice: &CheckNotice, words: &Words) -> Option<String> {
    Some(match notice {
        CheckNotice::Stuck { column, count, place, longest } => {
            let span = labels::span(*longest, words);
            let when = if place.is_empty() { span } else { format!("{place}, {span}") };
            let count = words.number(*count as f64, 0);
            say!(words, "weather-checks-stuck", column = column, count = count, when = when)
        }
        CheckNotice::Daily { extremes } => {
            let meaning = if extremes.is_empty() {
                say!(words, "weather-checks-daily-means")
            } else {
                say!(words, "weather-checks-daily-extremes", columns = first_few(extremes, words))
            };
            format!("{} {meaning}", say!(words, "weather-checks-daily"))
        }
        CheckNotice::OnceADay => say!(words, "weather-checks-once-a-day"),
        CheckNotice::MembersLackLeads { count, first_lead_hours, place } => {
            let hours = usize::from(*first_lead_hours);
            say!(words, "weather-checks-gaps", count = *count, hours = hours, place = place)
        }
        _ => return None,
    })
}

pub fn fault(fault: &CheckFault, subject: &Subject) -> Option<Message> {
    let (words, fields) = (subject.words, subject.fields());
    Some(match fault {
        CheckFault::Zone { place, solar_hour, offset_hours } => {
            let question = say!(
                words,
                "weather-checks-zone",
                place = place,
                hour = format!("{:02}:00", solar_hour.round() % 24.0),
                offset = format!("{offset_hours:+}").replace('-', "−"),
            );
            subject
                .message(Question, question)
                .field(fields.offset())
                .flag(&format!("--set '{}={offset_hours}'", fields.path("utc_offset_hours")))
        }
        CheckFault::NeverChanges { column } => {
            let role = subject.file.columns.iter().find(|own| own.name == *column)?.role;
            subject
                .message(Question, say!(words, "weather-checks-never-changes", column = column))
                .field(fields.role(column, column.clone(), role))
                .flag(&format!("--set '{}/role=ignored'", fields.column_path(column)))
        }
        _ => return None,
    })
}
