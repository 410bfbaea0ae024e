//! Why a file was not read, and what to do about it.

use document::{Message, Severity};
use tables::{Error, Foreign};
use words::{Words, say};

use super::{Source, corrections, first_few};

pub fn explain(source: Source, error: &Error, words: &Words) -> Message {
    let severity = if error.is_question() { Severity::Question } else { Severity::Unusable };
    let text = say!(words, "tables-in-file", file = source.name, text = cause(error, words));
    let message = Message::new(severity, text);
    let (field, key, values) = match error {
        Error::AmbiguousDecimal { .. } => {
            (corrections::decimal(source, None, words), "decimal", "point|comma")
        }
        Error::AmbiguousDateOrder { .. } => {
            (corrections::date_order(source, None, words), "date_order", "day_first|month_first")
        }
        Error::NoSuchSheet { sheets, .. } => {
            (corrections::sheet(source, sheets, None, words), "sheet", "NAME")
        }
        Error::NoSuchTable { tables, .. } => {
            let titles = vec![String::new(); *tables];
            (corrections::table(source, &titles, None, words), "table", "N")
        }
        Error::UnknownEncoding { .. } | Error::WrongEncoding { .. } => {
            (corrections::encoding(source, None, words), "encoding", "NAME")
        }
        Error::ExtraCells { .. } => {
            (corrections::separator(source, None, words), "separator", "comma|semicolon|tab|spaces")
        }
        Error::RepeatedDate { .. } if source.index.is_none() => return message.flag("--sum"),
        _ => return message,
    };
    message.field(field).flag(&source.flag(key, values))
}

fn cause(error: &Error, words: &Words) -> String {
    let quoted = |names: &[String]| first_few(names.iter().map(|name| format!("“{name}”")), words);
    let count = |count: usize| words.number(count as f64, 0);
    match error {
        Error::AmbiguousDecimal { row, column, value } => {
            say!(words, "tables-ambiguous-decimal", row = row, column = column, value = value)
        }
        Error::AmbiguousDateOrder { row, column, value } => {
            say!(words, "tables-ambiguous-date", row = row, column = column, value = value)
        }
        Error::NoSuchSheet { wanted, sheets } if wanted.is_empty() => {
            say!(words, "tables-several-members", names = quoted(sheets))
        }
        Error::NoSuchSheet { wanted, sheets } => {
            say!(words, "tables-no-such-sheet", wanted = wanted, names = quoted(sheets))
        }
        Error::NoSuchTable { wanted, tables } => {
            say!(words, "tables-no-such-table", wanted = wanted, count = tables)
        }
        Error::SeveralSeries { names } => {
            say!(words, "tables-several-series", count = count(names.len()), names = quoted(names))
        }
        Error::NoSuchSeries { wanted, names } => {
            say!(words, "tables-no-such-series", wanted = wanted, names = quoted(names))
        }
        Error::UnknownEncoding { label } => say!(words, "tables-unknown-encoding", label = label),
        Error::WrongEncoding { encoding, row } => {
            say!(words, "tables-wrong-encoding", encoding = encoding, row = row)
        }
        Error::Empty => say!(words, "tables-empty"),
        Error::NoRows => say!(words, "tables-no-rows"),
        Error::NotATable { format } => say!(words, foreign(*format)),
        Error::DamagedWorkbook { detail } if detail == Error::UNSAVED_FORMULAS => {
            say!(words, "tables-unsaved-formulas")
        }
        Error::DamagedWorkbook { detail } => say!(words, "tables-damaged", detail = detail),
        Error::TooLarge { limit_megabytes } => {
            say!(words, "tables-too-large", megabytes = count(*limit_megabytes as usize))
        }
        Error::UnpacksTooLarge { limit_megabytes } => {
            say!(words, "tables-unpacks-too-large", megabytes = count(*limit_megabytes as usize))
        }
        Error::TooManyColumns { row, limit } => {
            say!(words, "tables-too-many-columns", row = row, limit = count(*limit))
        }
        Error::TooSparse { rows, columns } => {
            say!(words, "tables-too-sparse", rows = count(*rows), columns = count(*columns))
        }
        Error::UnclosedQuote { row } => say!(words, "tables-unclosed-quote", row = row),
        Error::ExtraCells { row, found, expected } => {
            say!(words, "tables-extra-cells", row = row, found = found, expected = expected)
        }
        Error::NoDates => say!(words, "tables-no-dates"),
        Error::NoValues => say!(words, "tables-no-values"),
        Error::RepeatedDate { row, series, date } => {
            say!(words, "tables-repeated-date", row = row, series = series, date = date)
        }
    }
}

fn foreign(format: Foreign) -> &'static str {
    match format {
        Foreign::Pdf => "tables-is-pdf",
        Foreign::Archive => "tables-is-archive",
        Foreign::Markup => "tables-is-markup",
        Foreign::Json => "tables-is-json",
        Foreign::Binary => "tables-is-binary",
    }
}
