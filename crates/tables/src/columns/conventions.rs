//! Settles the decimal mark, the order of dates and the codes for missing values.
//!
//! A column's own cells decide first, then the other columns, then the habits that go with the
//! separator. What is still open becomes a question.

use super::evidence::{Evidence, Witness};
use super::format::{Format, Spelling};
use crate::missing::{Declared, Extent, Verdict};
use crate::source::Field;
use crate::summary::excerpt;
use crate::{
    DateOrder, DecimalMark, Error, Heading, Kind, Options, Precision, Remark, Separator, Summary,
    names,
};

/// Gives each of the summary's columns its kind, and says how to read it.
pub(crate) fn decide(
    evidence: &[Evidence],
    options: &Options,
    declared: &Declared,
    summary: &mut Summary,
) -> Result<Vec<Format>, Error> {
    let mut spellings = Vec::new();
    let mut is_first = true;
    for (heading, evidence) in summary.columns.iter_mut().zip(evidence) {
        let (kind, spelling) = evidence.kind(heading, is_first);
        is_first &= matches!(kind, Kind::Text | Kind::Empty);
        heading.kind = kind;
        heading.unit = heading.unit.take().or(evidence.sign.map(str::to_owned));
        let is_from_1904 =
            spelling == Spelling::Serial && summary.remarks.contains(&Remark::DaysFrom1904);
        spellings.push(if is_from_1904 { Spelling::SerialFrom1904 } else { spelling });
    }
    super::make_distinct(&mut summary.columns);
    let remarks = summary.columns.iter().zip(&spellings).filter_map(remark);
    summary.remarks.extend(remarks);

    let typed =
        || (summary.columns.iter().zip(evidence)).filter(|(heading, _)| heading.kind != Kind::Text);
    let file_mark = unanimous(typed().filter_map(|(_, evidence)| proven_mark(evidence)));
    let file_order = unanimous(typed().filter_map(|(_, evidence)| proven_order(evidence)));
    let is_programmed = typed().any(|(heading, evidence)| {
        let is_dated =
            matches!(heading.kind, Kind::Date(precision) if precision != Precision::Year);
        is_dated && evidence.orders.unsure.count == 0
    });
    let mut formats = Vec::new();
    for (index, (heading, evidence)) in summary.columns.iter().zip(evidence).enumerate() {
        let mut format = Format::new(heading.kind, spellings[index]);
        if heading.kind == Kind::Number || format.spelling.is_count() {
            // The other columns do not outweigh a column that plainly groups thousands.
            let of_file = file_mark.filter(|&mark| {
                !(evidence.with(mark).unsure.count >= 4 && is_grouping(evidence, mark))
            });
            let mark = match options.decimal.or(proven_mark(evidence)).or(of_file) {
                Some(mark) => Some(mark),
                None => habitual_mark(
                    heading,
                    evidence,
                    file_mark.or(usual_mark(summary.separator)),
                    is_programmed,
                )?,
            };
            format.decimal = mark.unwrap_or_default();
            summary.decimal = summary.decimal.or(mark);
        } else if matches!(heading.kind, Kind::Date(_)) {
            let order = date_order(heading, evidence, options.date_order, file_order)?;
            format.order = order.unwrap_or(DateOrder::DayFirst);
            summary.date_order = summary.date_order.or(order);
        }
        format.extent = evidence.with(format.decimal).extent;
        // Where most rows say "Total area", that is what is measured and not a sum of other rows.
        format.labels_totals = evidence.totals > 0 && 2 * evidence.totals <= evidence.filled;
        format.labels_statistics = index == 0;
        format.keeps_na = evidence.two_letters == evidence.texts.count;
        formats.push(format);
    }
    judge_codes(&mut formats, evidence, &summary.columns, declared);
    Ok(formats)
}

fn remark((heading, spelling): (&Heading, &Spelling)) -> Option<Remark> {
    let column = excerpt(&heading.name);
    match *spelling {
        Spelling::Julian => Some(Remark::JulianDates { column }),
        Spelling::UnixMilliseconds => Some(Remark::UnixTimes { column }),
        Spelling::ShortYears(first_year) => Some(Remark::ShortYears { column, first_year }),
        Spelling::Written | Spelling::Serial | Spelling::SerialFrom1904 => None,
    }
}

fn unanimous<T: PartialEq>(mut votes: impl Iterator<Item = T>) -> Option<T> {
    votes.next().filter(|first| votes.all(|vote| vote == *first))
}

fn proven_mark(evidence: &Evidence) -> Option<DecimalMark> {
    let proofs = |mark| evidence.with(mark).proofs;
    let marks = [DecimalMark::Comma, DecimalMark::Point].into_iter();
    marks.max_by_key(|&mark| proofs(mark)).filter(|&mark| proofs(mark) > 0)
}

fn usual_mark(separator: Option<Separator>) -> Option<DecimalMark> {
    match separator? {
        Separator::Comma | Separator::Spaces => Some(DecimalMark::Point),
        Separator::Semicolon => Some(DecimalMark::Comma),
        Separator::Tab | Separator::Bar => None,
    }
}

/// Among whole numbers below 1000, and with never one or two decimals, a mark groups thousands.
fn is_grouping(evidence: &Evidence, mark: DecimalMark) -> bool {
    evidence.small > 0 && evidence.small + evidence.with(mark).unsure.count >= 6
}

/// The mark of a column whose only marks are followed by three digits; `None` if it has none.
///
/// `is_programmed` says that the file's dates start with their year, as programs write them.
fn habitual_mark(
    heading: &Heading,
    evidence: &Evidence,
    usual: Option<DecimalMark>,
    is_programmed: bool,
) -> Result<Option<DecimalMark>, Error> {
    use DecimalMark::{Comma, Point};
    let mut seen = [Point, Comma].into_iter().filter(|&mark| evidence.with(mark).unsure.count > 0);
    let Some(mark) = seen.next() else {
        return Ok(None);
    };
    let unsure = &evidence.with(mark).unsure;
    let has_fixed_decimals = unsure.count == evidence.numbers && unsure.count >= 30;
    let is_money = evidence.sign.is_some_and(|sign| sign != "%");

    match (is_grouping(evidence, mark) || is_money, usual == Some(mark)) {
        _ if seen.next().is_some() => {}
        (true, false) => return Ok(Some(mark.other())),
        (false, true) => return Ok(Some(mark)),
        (false, false) if mark == Point && has_fixed_decimals && is_programmed => {
            return Ok(Some(mark));
        }
        _ => {}
    }
    let Witness { row, text, .. } = unsure.clone();
    Err(Error::AmbiguousDecimal { row, column: excerpt(&heading.name), value: text })
}

fn proven_order(evidence: &Evidence) -> Option<DateOrder> {
    match (evidence.orders.day_first, evidence.orders.month_first) {
        (1.., 0) => Some(DateOrder::DayFirst),
        (0, 1..) => Some(DateOrder::MonthFirst),
        _ => None,
    }
}

/// The order of day and month in the dates of one row.
pub(crate) fn order_of<'a>(
    texts: impl Iterator<Item = &'a str>,
    row: usize,
    chosen: Option<DateOrder>,
) -> Result<DateOrder, Error> {
    let mut evidence = Evidence::default();
    for text in texts {
        evidence.add(Field { text, ..Field::default() }, row, &Declared::default());
    }
    let heading = Heading { name: evidence.orders.unsure.text.clone(), ..Heading::default() };
    Ok(date_order(&heading, &evidence, chosen, None)?.unwrap_or(DateOrder::DayFirst))
}

/// `None` if no date of the column depends on the order.
fn date_order(
    heading: &Heading,
    evidence: &Evidence,
    chosen: Option<DateOrder>,
    of_file: Option<DateOrder>,
) -> Result<Option<DateOrder>, Error> {
    let orders = &evidence.orders;
    let proofs = orders.day_first + orders.month_first;
    if orders.unsure.count + proofs == 0 || heading.kind == Kind::Date(Precision::Year) {
        return Ok(None);
    }
    let name = heading.name.to_lowercase();
    // Over several years, the first of each month is far likelier than the first days of January.
    let is_monthly = |order: usize| {
        orders.on_the_first[order] == orders.unsure.count
            && orders.years.high > orders.years.low
            && orders.unsure.count as f64 > 2.0 * (orders.years.high - orders.years.low + 1.0)
    };
    let is_dotted =
        orders.unsure.text.split(' ').next().is_some_and(|date| date.matches('.').count() == 2);
    let hinted = if ["dd/mm", "dd-mm", "jj/mm", "gg/mm"].iter().any(|form| name.contains(form)) {
        Some(DateOrder::DayFirst)
    } else if name.contains("mm/dd") || name.contains("mm-dd") || is_monthly(1) {
        Some(DateOrder::MonthFirst)
    } else {
        (is_monthly(0) || is_dotted).then_some(DateOrder::DayFirst)
    };
    let order = chosen.or(proven_order(evidence)).or(of_file.or(hinted).filter(|_| proofs == 0));
    let Witness { row, text, count } = orders.unsure.clone();
    match order {
        Some(order) => Ok(Some(order)),
        None if count == 0 && orders.month_first > orders.day_first => {
            Ok(Some(DateOrder::MonthFirst))
        }
        None if count == 0 => Ok(Some(DateOrder::DayFirst)),
        None => Err(Error::AmbiguousDateOrder { row, column: excerpt(&heading.name), value: text }),
    }
}

/// A value that is a code in one column is one too in any other where it is doubtful or alone.
fn judge_codes(
    formats: &mut [Format],
    evidence: &[Evidence],
    headings: &[Heading],
    declared: &Declared,
) {
    let mut of_table = Extent::default();
    for format in
        formats.iter().filter(|format| format.kind == Kind::Number && !format.extent.is_empty())
    {
        of_table.include(format.extent.low);
        of_table.include(format.extent.high);
    }
    for ((format, evidence), heading) in formats.iter_mut().zip(evidence).zip(headings) {
        let judge = |&(code, count): &(f64, usize)| {
            // A column of nothing but -99.99 is judged by its neighbours, unless it is a longitude.
            let is_alone = format.extent.is_empty()
                && code.fract() != 0.0
                && !names::mentions(&heading.name, &["lon", "long", "longitude", "longitud"]);
            (code, if is_alone { of_table } else { format.extent }.judge(code, count))
        };
        if format.kind == Kind::Number {
            format.verdicts = evidence.with(format.decimal).codes.iter().map(judge).collect();
        }
    }
    let verdicts = formats.iter().flat_map(|format| &format.verdicts);
    let mut proven: Vec<f64> =
        verdicts.filter(|(_, verdict)| *verdict == Verdict::Code).map(|&(code, _)| code).collect();
    proven.sort_by(f64::total_cmp);
    proven.dedup();
    for format in formats {
        for (code, verdict) in &mut format.verdicts {
            let stands_out = *verdict == Verdict::Doubtful || format.extent.is_empty();
            if stands_out && proven.binary_search_by(|proven| proven.total_cmp(code)).is_ok() {
                *verdict = Verdict::Code;
            }
        }
        let stated = |codes: &[f64], verdict| codes.iter().map(|&code| (code, verdict)).collect();
        let stated: [Vec<_>; 2] = [
            stated(&declared.kept.numbers, Verdict::Real),
            stated(&declared.missing.numbers, Verdict::Code),
        ];
        format.verdicts.splice(0..0, stated.concat());
    }
}
