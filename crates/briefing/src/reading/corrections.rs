//! The controls that correct how a file is read.

use document::{Control, Field};
use serde::Serialize;
use tables::{Container, DateOrder, DecimalMark, Separator, Summary};
use words::{Words, say};

use super::Source;

const ENCODINGS: [&str; 7] =
    ["UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250", "windows-1253", "macintosh"];

/// Every control that applies to the file.
pub fn all(source: Source, summary: Option<&Summary>, words: &Words) -> Vec<Field> {
    let unread = Summary::default();
    let found = summary.unwrap_or(&unread);
    let options = source.options;
    let mut fields = Vec::new();
    if found.sheets.len() > 1 || options.sheet.is_some() {
        fields.push(sheet(source, &found.sheets, found.sheet.as_deref(), words));
    }
    if found.tables.len() > 1 || options.table.is_some() {
        fields.push(table(source, &found.tables, summary.map(|found| found.table), words));
    }
    if found.container == Container::Text {
        fields.push(encoding(source, found.encoding.as_deref(), words));
    }
    if found.container == Container::Text && !found.is_of_records() {
        fields.push(separator(source, found.separator, words));
    }
    fields.push(decimal(source, found.decimal, words));
    if found.date_order.is_some() || options.date_order.is_some() {
        fields.push(date_order(source, found.date_order, words));
    }
    let rows = |key: &str, label: &str, value: Option<usize>| {
        let placeholder = say!(words, "tables-automatic");
        let control = Control::Number { value: value.map(|rows| rows as f64), placeholder };
        Field::new(source.path(key), say!(words, label), control)
    };
    let codes = |key: &str, label: &str, value: &str, example: &str| {
        let control = Control::Text { value: value.to_owned(), placeholder: example.to_owned() };
        Field::new(source.path(key), say!(words, label), control)
            .help(say!(words, &format!("{label}-help")))
    };
    if !found.is_of_records() {
        fields.push(rows("skip_rows", "tables-skip-rows", options.skip_rows));
        fields.push(rows("header_rows", "tables-header-rows", options.header_rows));
    }
    fields.extend([
        codes("missing", "tables-missing-codes", &options.missing, "-1; n.d."),
        codes("keep", "tables-kept-codes", &options.keep, "999"),
    ]);
    fields
}

pub fn sheet(source: Source, sheets: &[String], found: Option<&str>, words: &Words) -> Field {
    let offered = sheets.iter().map(|name| (name.as_str(), name.clone()));
    choice(source, "sheet", source.options.sheet.as_deref(), found, offered, words)
}

pub fn table(source: Source, titles: &[String], found: Option<usize>, words: &Words) -> Field {
    let offered = (1..).zip(titles).map(|(number, title)| (number, format!("{number}. {title}")));
    choice(source, "table", source.options.table, found, offered, words)
}

pub fn encoding(source: Source, found: Option<&str>, words: &Words) -> Field {
    let set = source.options.encoding.as_deref();
    let other = set.or(found).filter(|name| !ENCODINGS.contains(name));
    let offered = ENCODINGS.into_iter().chain(other).map(|name| (name, name.to_owned()));
    choice(source, "encoding", set, found, offered, words)
}

pub fn separator(source: Source, found: Option<Separator>, words: &Words) -> Field {
    use Separator::{Bar, Comma, Semicolon, Spaces, Tab};
    let offered = [Comma, Semicolon, Tab, Bar, Spaces]
        .map(|separator| (separator, separator_name(separator, words)));
    choice(source, "separator", source.options.separator, found, offered, words)
}

pub fn decimal(source: Source, found: Option<DecimalMark>, words: &Words) -> Field {
    let offered =
        [DecimalMark::Point, DecimalMark::Comma].map(|mark| (mark, decimal_name(mark, words)));
    choice(source, "decimal", source.options.decimal, found, offered, words)
}

pub fn date_order(source: Source, found: Option<DateOrder>, words: &Words) -> Field {
    let offered = [DateOrder::DayFirst, DateOrder::MonthFirst]
        .map(|order| (order, date_order_name(order, words)));
    choice(source, "date_order", source.options.date_order, found, offered, words)
}

/// A choice whose first entry leaves the matter to the reader, and says what it found.
fn choice<Value: Serialize + PartialEq>(
    source: Source,
    key: &str,
    set: Option<Value>,
    found: Option<Value>,
    offered: impl IntoIterator<Item = (Value, String)>,
    words: &Words,
) -> Field {
    let offered: Vec<_> = offered.into_iter().map(|(value, name)| (Some(value), name)).collect();
    let automatic = match offered.iter().find(|(value, _)| set.is_none() && *value == found) {
        Some((_, name)) => say!(words, "tables-detected", name = name),
        None => say!(words, "tables-automatic"),
    };
    let label = say!(words, &format!("tables-{}", key.replace('_', "-")));
    Field::one(source.path(key), label, &set, [(None, automatic)].into_iter().chain(offered))
}

pub fn separator_name(separator: Separator, words: &Words) -> String {
    let key = match separator {
        Separator::Comma => "tables-commas",
        Separator::Semicolon => "tables-semicolons",
        Separator::Tab => "tables-tabs",
        Separator::Bar => "tables-bars",
        Separator::Spaces => "tables-spaces",
    };
    say!(words, key)
}

pub fn decimal_name(mark: DecimalMark, words: &Words) -> String {
    match mark {
        DecimalMark::Point => say!(words, "tables-decimal-point"),
        DecimalMark::Comma => say!(words, "tables-decimal-comma"),
    }
}

pub fn date_order_name(order: DateOrder, words: &Words) -> String {
    match order {
        DateOrder::DayFirst => say!(words, "tables-day-first"),
        DateOrder::MonthFirst => say!(words, "tables-month-first"),
    }
}
