//! The pass that reads every row, and keeps account of what is not plain data.

use std::borrow::Cow;

use super::frame::Frame;
use super::plan::Plan;
use super::{Row, Spellings};
use crate::columns::is_total_label;
use crate::missing::Verdict;
use crate::source::{Field, Form, Line, Source};
use crate::summary::excerpt;
use crate::{Aside, Cell, Doubt, Error, Kind, MissingCode, Precision, SetAside, Summary, Suspect};

const PREVIEW_ROWS: usize = 8;
const PREVIEW_COLUMNS: usize = 40;
const MOST_MISSING_CODES: usize = 40;

pub fn read<E: From<Error>>(
    source: &Source,
    plan: &Plan,
    mut visit: impl FnMut(&Row<'_>, Spellings<'_>) -> Result<(), E>,
) -> Result<Summary, E> {
    let mut refusal = None;
    let account = walk(source, plan, &mut |row, spellings| {
        refusal = visit(row, spellings).err();
        refusal.is_none()
    })?;
    refusal.map_or_else(|| Ok(account.close()?), Err)
}

/// Visits rows until told to stop. It is not generic, so every caller shares one optimised copy.
fn walk<'a>(
    source: &'a Source<'a>,
    plan: &'a Plan,
    visit: &mut dyn FnMut(&Row<'_>, Spellings<'_>) -> bool,
) -> Result<Account<'a>, Error> {
    let mut account = Account::new(source, plan);
    source.for_each_block(plan.frame.body.clone(), |lines| {
        let mut pass = Pass::new(&mut account);
        for line in lines {
            if !pass.take(&line?, visit)? {
                return Ok(false);
            }
        }
        Ok(true)
    })?;
    Ok(account)
}

/// The work on one block of rows, whose text lasts for `'a`.
struct Pass<'a, 'file> {
    account: &'a mut Account<'file>,
    has_labels: bool,
    fields: Vec<Field<'a>>,
    cells: Vec<Cell<'a>>,
}

impl<'a, 'file> Pass<'a, 'file> {
    fn new(account: &'a mut Account<'file>) -> Self {
        let has_labels = account.plan.formats.iter().any(|format| format.labels_totals);
        Self { account, has_labels, fields: Vec::new(), cells: Vec::new() }
    }

    /// Reads one line, and says whether to go on. Never inlined: a browser's optimised code serves
    /// only the next call of a function, and the caller's one call lasts for the whole file.
    #[inline(never)]
    fn take(
        &mut self,
        line: &Line<'a>,
        visit: &mut dyn FnMut(&Row<'_>, Spellings<'_>) -> bool,
    ) -> Result<bool, Error> {
        let Self { account, has_labels, fields, cells } = self;
        let plan = account.plan;
        account.source.split(line, &plan.frame.columns, fields)?;
        if Frame::is_blank(fields) {
            return Ok(true);
        }
        let field = |place: usize| fields.get(place).copied().unwrap_or_default();
        let mut found = Found::default();
        cells.resize(plan.formats.len(), Cell::Missing);
        for ((slot, format), &place) in cells.iter_mut().zip(&plan.formats).zip(&plan.places) {
            let (cell, is_doubtful) = format.read(field(place), &plan.declared);
            found.note(field(place), cell, is_doubtful);
            *slot = cell;
        }
        let is_remark = || (found.misfits || found.blanks > 0) && is_remark(fields, cells);
        if let Some(reason) =
            plan.frame.aside(fields).or_else(|| is_remark().then_some(Aside::Note))
        {
            account.set_aside(line, reason);
            return Ok(true);
        }
        plan.frame.check_width(fields, line.start.row)?;
        let is_total = ((*has_labels || found.misfits) && mark_total(plan, cells))
            || (line.end == plan.frame.body.end && account.is_unlabelled_total(fields, cells));
        account.add(line, fields, cells, found, is_total);

        let row = Row { cells, source_row: line.start.row, is_total };
        let spellings = Spellings { fields, places: &plan.places };
        if !found.escapes {
            return Ok(visit(&row, spellings));
        }
        let texts: Vec<_> = plan.places.iter().map(|&place| field(place).unescaped()).collect();
        Ok(visit(&Row { cells: &with_texts(cells, &texts), ..row }, spellings))
    }
}

/// What a row has besides plain values, so that most rows need no second look.
#[derive(Clone, Copy, Default)]
struct Found {
    blanks: usize,
    codes: bool,
    misfits: bool,
    escapes: bool,
}

impl Found {
    #[inline]
    fn note(&mut self, field: Field, cell: Cell, is_doubtful: bool) {
        match cell {
            Cell::Number(_) | Cell::Date(_) => self.codes |= is_doubtful,
            Cell::Missing if field.is_blank() => self.blanks += 1,
            Cell::Missing => self.codes = true,
            Cell::Unreadable(_) => self.misfits = true,
            Cell::Text(_) => self.escapes |= field.form == Form::Escaped,
        }
    }
}

/// Whether a row is words where values belong, or a lone phrase without the row's separators.
fn is_remark(fields: &[Field], cells: &[Cell]) -> bool {
    let count = |matches: fn(&&Cell) -> bool| cells.iter().filter(matches).count();
    let values = count(|cell| matches!(cell, Cell::Number(_) | Cell::Date(_)));
    let misfits = count(|cell| matches!(cell, Cell::Unreadable(_)));
    let filled = fields.iter().filter(|field| !field.is_blank()).count();
    match (values, misfits) {
        (0, 0) => fields.len() == 1 && matches!(cells, [Cell::Text(_), _, ..]),
        (0, _) => filled != cells.len() && (filled == 1 || !matches!(cells[0], Cell::Text(_))),
        _ => misfits > 2 * values && filled != cells.len(),
    }
}

/// Whether a row is labelled as a total. Such a label in a column of years is no misfit.
fn mark_total(plan: &Plan, cells: &mut [Cell]) -> bool {
    let mut is_total = false;
    for (cell, format) in cells.iter_mut().zip(&plan.formats) {
        match *cell {
            Cell::Text(text) if format.labels_totals => {
                is_total |= is_total_label(text, format.labels_statistics);
            }
            Cell::Unreadable(text) if is_total_label(text, true) => {
                (*cell, is_total) = (Cell::Missing, true);
            }
            _ => {}
        }
    }
    is_total
}

fn with_texts<'a>(cells: &[Cell<'a>], texts: &'a [Cow<str>]) -> Vec<Cell<'a>> {
    let replace = |(&cell, text): (&Cell<'a>, &'a Cow<str>)| match cell {
        Cell::Text(_) => Cell::Text(text),
        other => other,
    };
    cells.iter().zip(texts).map(replace).collect()
}

/// The summary as it grows.
struct Account<'a> {
    source: &'a Source<'a>,
    plan: &'a Plan,
    summary: Summary,
    date_column: Option<usize>,
    /// Whether each column's doubtful code has been reported, since once is enough.
    is_doubted: Vec<bool>,
}

impl<'a> Account<'a> {
    fn new(source: &'a Source<'a>, plan: &'a Plan) -> Self {
        let summary = plan.summary.clone();
        let date_column =
            summary.columns.iter().position(|column| matches!(column.kind, Kind::Date(_)));
        Self { source, plan, date_column, is_doubted: vec![false; summary.columns.len()], summary }
    }

    /// Whether the last row has numbers and neither the name nor the date that others have.
    fn is_unlabelled_total(&self, fields: &[Field], cells: &[Cell]) -> bool {
        let is_label = |kind| matches!(kind, Kind::Text | Kind::Date(_));
        self.summary.rows > 1
            && is_label(self.plan.formats[0].kind)
            && fields.get(self.plan.places[0]).is_some_and(Field::is_blank)
            && cells.iter().all(|cell| matches!(cell, Cell::Number(_) | Cell::Missing))
    }

    fn set_aside(&mut self, line: &Line, reason: Aside) {
        let text = || excerpt(&self.source.prose(line));
        self.summary.set_aside.add(|| SetAside { row: line.start.row, reason, text: text() });
    }

    #[inline]
    fn add(&mut self, line: &Line, fields: &[Field], cells: &[Cell], found: Found, is_total: bool) {
        if self.summary.preview.len() < PREVIEW_ROWS && !is_total {
            let text = |cell: &Cell| excerpt(&cell.text().unwrap_or_default());
            self.summary.preview.push(cells.iter().take(PREVIEW_COLUMNS).map(text).collect());
        }
        if is_total {
            self.set_aside(line, Aside::Total);
            return;
        }
        self.summary.rows += 1;
        self.summary.blank_cells += found.blanks;
        if let Some(column) = self.date_column
            && let Some(date) = cells[column].date()
        {
            if date.precision == Precision::Year {
                self.note_year(date.year(), fields.get(self.plan.places[column]));
            }
            self.include_year(date.year());
        }
        if found.codes || found.misfits {
            for (column, (&cell, &place)) in cells.iter().zip(&self.plan.places).enumerate() {
                if let Some(field) = fields.get(place).filter(|field| !field.is_blank()) {
                    self.examine(line.start.row, column, cell, field.text);
                }
            }
        }
    }

    fn note_year(&mut self, year: i32, field: Option<&Field>) {
        if self.summary.years.is_none_or(|(_, last)| year > last) {
            let written = field.map(|field| field.text).filter(|text| text.len() > "2000".len());
            self.summary.last_year_as_written = written.map(excerpt);
        }
    }

    #[inline]
    fn include_year(&mut self, year: i32) {
        let (first, last) = self.summary.years.unwrap_or((year, year));
        self.summary.years = Some((first.min(year), last.max(year)));
    }

    fn examine(&mut self, row: usize, column: usize, cell: Cell, text: &str) {
        let Summary { missing, suspects, columns, .. } = &mut self.summary;
        let suspect = || Suspect::unreadable(row, &columns[column], text);
        match cell {
            Cell::Missing => match missing.iter().position(|known| known.code == text) {
                Some(index) => missing[index].count += 1,
                None if missing.len() < MOST_MISSING_CODES => {
                    missing.push(MissingCode { code: excerpt(text), count: 1, first_row: row });
                }
                None => {}
            },
            Cell::Unreadable(_) => suspects.add(suspect),
            Cell::Number(value)
                if !self.is_doubted[column]
                    && self.plan.formats[column].verdict(value) == Verdict::Doubtful =>
            {
                self.is_doubted[column] = true;
                suspects.add(|| Suspect { doubt: Doubt::PossibleCode, ..suspect() });
            }
            _ => {}
        }
    }

    fn close(mut self) -> Result<Summary, Error> {
        if self.summary.rows == 0 {
            return Err(Error::NoRows);
        }
        for note in &self.plan.footnotes {
            self.summary.set_aside.add(|| note.clone());
        }
        if self.summary.years.is_none() {
            let filled =
                self.plan.summary.columns.iter().filter(|column| column.kind != Kind::Empty);
            filled.filter_map(|column| column.year).for_each(|year| self.include_year(year));
        }
        Ok(self.summary)
    }
}
