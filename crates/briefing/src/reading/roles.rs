//! Questions and cautions about what a file's columns mean, in words.

use document::{Field, Message, Severity};
use study::roles::{Caution, Choice, ColumnRole, Question};
use words::{Words, say};

use super::first_few;

/// Asks which column has a role. The answer is a name, written to `path` or given with `flag`.
pub fn ask(question: &Question, file: &str, path: String, flag: &str, words: &Words) -> Message {
    let none = (None, say!(words, "tables-choose"));
    let names = question.choices.iter().map(|choice| (Some(&choice.name), choice.name.clone()));
    let offered = [none].into_iter().chain(names);
    let field = Field::one(path, say!(words, "roles-column"), &None, offered);
    Message::new(Severity::Question, question_text(question, file, words)).field(field).flag(flag)
}

/// The words of a question, for an outlook that has its own control for the answer.
pub fn question_text(question: &Question, file: &str, words: &Words) -> String {
    let choice = |Choice { name, examples }: &Choice| {
        say!(words, "roles-choice", name = name, examples = examples.join("; "))
    };
    let choices = first_few(question.choices.iter().map(choice), words);
    let question = short_question(question, file, words);
    say!(words, "roles-which-of", question = question, choices = choices)
}

/// The same without its choices.
pub(crate) fn short_question(question: &Question, file: &str, words: &Words) -> String {
    let role = match question.role {
        ColumnRole::Year => "year",
        ColumnRole::Date => "date",
        ColumnRole::Territory => "territory",
        ColumnRole::BurnedArea => "burned",
        ColumnRole::ForestArea => "forest",
        ColumnRole::Spending => "spending",
        _ => "activity",
    };
    say!(words, "roles-which", file = file, role = role)
}

/// What a check against the data found, as a sentence.
pub fn caution(caution: &Caution, words: &Words) -> String {
    match caution {
        Caution::Total { name, parts } => {
            say!(words, "roles-total", name = name, parts = first_few(parts, words))
        }
        Caution::SameAmount { used, left_out } => {
            say!(words, "roles-same-amount", used = used, other = left_out)
        }
        Caution::Cumulative { name } => say!(words, "roles-cumulative", name = name),
        Caution::RepeatedFires { names } => {
            say!(words, "roles-repeated", count = names.len(), names = first_few(names, words))
        }
        Caution::PrescribedBurns { rows } => say!(words, "roles-prescribed", count = *rows),
        Caution::ThousandfoldStep { name, year } => {
            say!(words, "roles-thousandfold", name = name, year = *year)
        }
        Caution::Unfinished { period } => say!(words, "roles-unfinished", period = period),
        Caution::TrailingZeros { years } => {
            let names = first_few(years.iter().map(i32::to_string), words);
            say!(words, "roles-trailing-zeros", count = years.len(), years = names)
        }
    }
}
