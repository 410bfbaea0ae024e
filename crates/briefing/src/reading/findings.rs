//! What the reader found in a file: facts, warnings and the first rows.

use document::Fact;
use figures::{Cell, Row, Table};
use tables::{Aside, Container, Doubt, Heading, Kind, Options, Remark, Summary, Suspect};
use words::{Words, say};

use super::corrections::{date_order_name, decimal_name, separator_name};
use super::{first_few, remarks};

const MOST_WARNINGS: usize = 5;

/// The table's size and years in one line.
pub fn line(summary: &Summary, words: &Words) -> String {
    let size = size(summary, words);
    years(summary).map_or_else(|| size.clone(), |years| format!("{size}, {years}"))
}

fn size(summary: &Summary, words: &Words) -> String {
    let (rows, columns) = (summary.rows, summary.columns.len());
    say!(words, "tables-size", count = rows, rows = whole(rows, words), columns = columns)
}

fn years(summary: &Summary) -> Option<String> {
    let (first, last) = summary.years?;
    Some(if first == last { first.to_string() } else { format!("{first}–{last}") })
}

fn whole(count: usize, words: &Words) -> String {
    words.number(count as f64, 0)
}

pub fn facts(summary: &Summary, words: &Words) -> Vec<Fact> {
    let table = (summary.tables.len() > 1).then(|| {
        say!(words, "tables-which-table", number = summary.table, count = summary.tables.len())
    });
    let facts = [
        ("tables-format", Some(format(summary, words))),
        ("tables-sheet", summary.sheet.clone()),
        ("tables-table", table),
        ("tables-contents", Some(size(summary, words))),
        ("tables-years", years(summary)),
        ("tables-decimal", summary.decimal.map(|mark| decimal_name(mark, words))),
        ("tables-date-order", summary.date_order.map(|order| date_order_name(order, words))),
    ];
    let facts =
        facts.into_iter().filter_map(|(key, value)| Some(Fact::new(say!(words, key), value?)));
    facts.chain(omissions(summary, words)).collect()
}

pub fn omissions(summary: &Summary, words: &Words) -> Vec<Fact> {
    let missing = missing(summary, words);
    let missing = missing.map(|codes| Fact::new(say!(words, "tables-read-as-missing"), codes));
    remarks::facts(summary, words)
        .into_iter()
        .chain(missing)
        .chain(set_aside(summary, words))
        .collect()
}

fn format(summary: &Summary, words: &Words) -> String {
    match (summary.container, summary.separator, &summary.encoding) {
        _ if summary.remarks.contains(&Remark::Dbase) => say!(words, "tables-dbase"),
        _ if summary.remarks.contains(&Remark::GeoJson) => say!(words, "tables-geojson"),
        (Container::Text, Some(separator), Some(encoding)) => {
            let separator = separator_name(separator, words).to_lowercase();
            say!(words, "tables-text-with", separator = separator, encoding = encoding)
        }
        (Container::Text, ..) => say!(words, "tables-text"),
        (Container::Xlsx | Container::Xls, ..) => say!(words, "tables-excel"),
        (Container::Ods, ..) => say!(words, "tables-ods"),
    }
}

fn missing(summary: &Summary, words: &Words) -> Option<String> {
    let codes = summary.missing.iter().map(|code| {
        let (count, cells) = (code.count, whole(code.count, words));
        say!(words, "tables-code-cells", code = &code.code, count = count, cells = cells)
    });
    let blanks = Some(summary.blank_cells)
        .filter(|&count| count > 0)
        .map(|count| say!(words, "tables-blank-cells", count = count, cells = whole(count, words)));
    Some(first_few(codes.chain(blanks), words)).filter(|text| !text.is_empty())
}

/// One fact for each reason that rows were set aside.
fn set_aside(summary: &Summary, words: &Words) -> Vec<Fact> {
    let listed = &summary.set_aside;
    let reasons = [
        (Aside::Note, "tables-aside-notes"),
        (Aside::RepeatedHeader, "tables-aside-headers"),
        (Aside::Total, "tables-aside-totals"),
        (Aside::Undated, "tables-aside-undated"),
    ];
    let fact = |(reason, key)| {
        let rows: Vec<_> = listed.first.iter().filter(|row| row.reason == reason).collect();
        let example = &rows.first()?.text;
        let numbers = first_few(runs(rows.iter().map(|row| row.row)), words);
        let value = say!(words, "tables-rows", count = rows.len(), rows = numbers, text = example);
        Some(Fact::new(say!(words, key), value))
    };
    let unlisted = Some(listed.count - listed.first.len())
        .filter(|&count| count > 0)
        .map(|count| Fact::new(say!(words, "tables-aside-more"), whole(count, words)));
    reasons.into_iter().filter_map(fact).chain(unlisted).collect()
}

/// Row numbers with the consecutive ones joined: `1–5`, `9`.
fn runs(rows: impl Iterator<Item = usize>) -> Vec<String> {
    let mut rows: Vec<usize> = rows.collect();
    rows.sort_unstable();
    let name = |run: &[usize]| match run {
        [first, .., last] => format!("{first}–{last}"),
        _ => run[0].to_string(),
    };
    rows.chunk_by(|above, below| above + 1 == *below).map(name).collect()
}

pub fn warnings(options: &Options, summary: &Summary, words: &Words) -> Vec<String> {
    let suspects = &summary.suspects;
    let mut texts: Vec<String> =
        suspects.first.iter().take(MOST_WARNINGS).map(|suspect| doubt(suspect, words)).collect();
    if suspects.count > texts.len() {
        let more = suspects.count - texts.len();
        texts.push(say!(words, "tables-more-suspects", count = more, cells = whole(more, words)));
    }
    texts.extend(remarks::warnings(summary, words));
    // A few rows of coordinates above the data are no rival to it.
    if options.table.is_none() && summary.other_rows > (summary.rows / 20).max(2) {
        let rows = whole(summary.other_rows, words);
        texts.push(say!(words, "tables-other-tables", number = summary.table, rows = rows));
    }
    if let Some(sheet) = summary.sheet.as_ref().filter(|_| options.sheet.is_none()) {
        let joined = summary.remarks.iter().find_map(|remark| match remark {
            Remark::JoinedSheets { sheets } => Some(sheets),
            _ => None,
        });
        let is_read = |name: &String| name == sheet || joined.is_some_and(|all| all.contains(name));
        let (read, unread): (Vec<_>, Vec<_>) =
            summary.sheets.iter().partition(|name| is_read(name));
        let (read, count, others) =
            (first_few(read, words), unread.len(), first_few(unread, words));
        if joined.is_some() {
            texts.push(say!(
                words,
                "tables-sheets-joined",
                read = read,
                count = count,
                others = others
            ));
        } else if count > 0 {
            texts.push(say!(words, "tables-other-sheets", sheet = sheet, others = others));
        }
    }
    texts
}

fn doubt(Suspect { row, column, text, doubt }: &Suspect, words: &Words) -> String {
    let key = match doubt {
        Doubt::NotANumber => "tables-not-a-number",
        Doubt::NotAYear => "tables-not-a-year",
        Doubt::NotADate => "tables-not-a-date",
        Doubt::PossibleCode => "tables-possible-code",
    };
    say!(words, key, row = row, column = column, value = text)
}

pub fn preview(summary: &Summary, words: &Words) -> Table {
    let width = summary.preview.first().map_or(0, Vec::len);
    let headings = &summary.columns[..width.min(summary.columns.len())];
    let cell = |(text, heading): (&String, &Heading)| match text.parse() {
        Ok(number) if heading.kind == Kind::Number => {
            Cell::number(number, words.significant(number, 10))
        }
        _ => Cell::text(text),
    };
    let rows = summary.preview.iter().map(|row| Row::new(row.iter().zip(headings).map(cell)));
    Table::new("first-rows", say!(words, "tables-preview"), headings.iter().map(title)).rows(rows)
}

fn title(heading: &Heading) -> String {
    match &heading.unit {
        Some(unit) if !heading.name.contains(unit) => format!("{} ({unit})", heading.name),
        _ => heading.name.clone(),
    }
}
