//! What was done in reading a cost study's files, and what they leave open.

use document::{Message, Severity};
use study::cost::{FileReading, Notice, Obstacle};
use words::{Words, say};

use super::{findings, form};
use crate::reading::{first_few, roles};

pub(super) fn notice(notice: &Notice, words: &Words) -> String {
    let about = |key, names: &[String]| say!(words, key, names = first_few(names, words));
    match notice {
        Notice::Caution(caution) => roles::caution(caution, words),
        Notice::AmountsAdded { names } => about("cost-amounts-added", names),
        Notice::UnmarkedCosts { names } => about("cost-unmarked-costs", names),
        Notice::NamedAsOther => say!(words, "cost-named-as-other"),
        Notice::TotalUsed { name } => say!(words, "cost-total-used", name = name),
        Notice::YearStartStated { month } => {
            say!(words, "cost-year-start-stated", month = words.month(*month))
        }
        Notice::YearStartAssumed => say!(words, "cost-year-start-assumed"),
        Notice::PartialFirstYear { year } => say!(words, "cost-partial-first-year", year = *year),
        Notice::AlreadyReal { year, is_year_stated } => {
            let key =
                if *is_year_stated { "cost-already-real" } else { "cost-already-real-undated" };
            say!(words, key, year = *year)
        }
        Notice::PerhapsReal { name } => say!(words, "cost-perhaps-real", name = name),
        Notice::RatesNotUsed { name } => say!(words, "cost-rates-not-used", name = name),
        Notice::PricesNotUsed { name } => say!(words, "cost-prices-not-used", name = name),
        Notice::PricesBridged { months } => {
            say!(words, "cost-prices-bridged", months = findings::months(months, words))
        }
    }
}

/// Why the file at an index gave no costs, where its reading says more than that.
pub(super) fn obstacle(
    index: usize,
    name: &str,
    file: &FileReading,
    words: &Words,
) -> Option<Message> {
    let text = match file.obstacle.as_ref()? {
        Obstacle::Question(question) => roles::question_text(question, name, words),
        Obstacle::NotMoney { title } => say!(words, "cost-not-money", file = name, title = title),
    };
    let field = form::responses(index, file, words);
    Some(Message::new(Severity::Question, text).field(field).flag("--response COL"))
}
