//! What the reader unpacked, converted or left unread, in words.

use document::Fact;
use tables::{Remark, Summary};
use words::{Words, say};

/// The conversions, which the file's owner may want to check.
pub fn facts(summary: &Summary, words: &Words) -> Vec<Fact> {
    let fact = |remark: &Remark| {
        let (label, value) = match remark {
            Remark::Unpacked { member: Some(member) } => ("tables-unpacked", member.clone()),
            Remark::Unpacked { member: None } => ("tables-unpacked", say!(words, "tables-gzip")),
            Remark::DaysFrom1904 => ("tables-dates", say!(words, "tables-from-1904")),
            Remark::ShortYears { column, first_year } => {
                let year = first_year.to_string();
                ("tables-dates", say!(words, "tables-short-years", column = column, year = year))
            }
            Remark::JulianDates { column } => {
                ("tables-dates", say!(words, "tables-julian", column = column))
            }
            Remark::UnixTimes { column } => {
                ("tables-dates", say!(words, "tables-unix", column = column))
            }
            Remark::YearStarts { month } => {
                ("tables-dates", say!(words, "tables-year-starts", month = words.month(*month)))
            }
            Remark::NumberedWeeks { column } => {
                ("tables-dates", say!(words, "tables-numbered-weeks", column = column))
            }
            Remark::UnusedDates { column } => {
                ("tables-dates", say!(words, "tables-unused-dates", column = column))
            }
            Remark::SideTable { column } => {
                ("tables-not-used", say!(words, "tables-side-table", column = column))
            }
            Remark::Summed { count } => {
                let values = words.number(*count as f64, 0);
                ("tables-added-up", say!(words, "tables-summed", count = *count, values = values))
            }
            _ => return None,
        };
        Some(Fact::new(say!(words, label), value))
    };
    summary.remarks.iter().filter_map(fact).collect()
}

/// The signs that values are lacking.
pub fn warnings(summary: &Summary, words: &Words) -> Vec<String> {
    let warning = |remark: &Remark| match *remark {
        Remark::CutShortByServer => Some(say!(words, "tables-cut-short")),
        Remark::UnsavedFormulas { count, row } => {
            let cells = words.number(count as f64, 0);
            Some(say!(words, "tables-some-unsaved", count = count, cells = cells, row = row))
        }
        _ => None,
    };
    summary.remarks.iter().filter_map(warning).collect()
}
