//! How each file was understood, in one line, and what was done to the response.

use study::smoke::{FileReading, Notice, Role, Tally};
use words::{Words, say};

use crate::reading::{first_few, roles};

/// What a file is used for, its years, and a figure that its owner can check.
pub(super) fn line(file: &FileReading, words: &Words) -> Option<String> {
    let mut line = role(file, words)?;
    if let Some((first, last)) = file.summary.as_ref().and_then(|summary| summary.years) {
        line += &if first == last { format!(", {first}") } else { format!(", {first}–{last}") };
    }
    if let Some(summary) = file.summary.as_ref().filter(|_| file.is_list) {
        let rows = words.number(summary.rows as f64, 0);
        line = say!(words, "smoke-file-list", line = line, rows = rows);
    }
    Some(match file.tally {
        Some(Tally::Total(total)) => {
            let total =
                if total < 100.0 { words.significant(total, 3) } else { words.number(total, 0) };
            say!(words, "smoke-file-total", line = line, total = total)
        }
        Some(Tally::Latest(date, value)) => {
            let (date, value) = (words.date(date), words.significant(value, 4));
            say!(words, "smoke-file-latest", line = line, date = date, value = value)
        }
        _ => line,
    })
}

fn role(file: &FileReading, words: &Words) -> Option<String> {
    if let [Notice::JoinedWith(later)] = &file.notices[..] {
        return Some(say!(words, "smoke-file-joined", file = later));
    }
    let (count, names) = (file.index_names.len(), first_few(&file.index_names, words));
    match &file.response {
        _ if file.role == Some(Role::Ignored) => Some(say!(words, "smoke-role-ignored")),
        Some(name) => {
            Some(say!(words, "smoke-file-response", name = name, count = count, names = names))
        }
        None => {
            (count > 0).then(|| say!(words, "smoke-file-indices", count = count, names = names))
        }
    }
}

pub(super) fn warnings(file: &FileReading, words: &Words) -> Vec<String> {
    let counted = |key: &str, count: usize| {
        say!(words, key, count = count, number = words.number(count as f64, 0))
    };
    let warning = |notice: &Notice| {
        Some(match notice {
            Notice::RepeatsSummed(count) => counted("smoke-repeats-summed", *count),
            Notice::ClassesSummed(names) => {
                say!(words, "smoke-classes-summed", names = first_few(names, words))
            }
            Notice::GapsAsZero(count) => counted("smoke-gaps-as-zero", *count),
            Notice::GapsUnknown(count) => counted("smoke-gaps-unknown", *count),
            Notice::Unfinished(date) => say!(words, "smoke-unfinished", date = words.date(*date)),
            Notice::RepeatsAveraged => say!(words, "smoke-repeats-averaged"),
            Notice::Undated(count) => counted("smoke-undated", *count),
            Notice::Caution(caution) => roles::caution(caution, words),
            _ => return None,
        })
    };
    file.notices.iter().filter_map(warning).collect()
}
