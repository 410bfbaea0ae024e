//! A table's columns of numbers, and of amounts in words such as `$90 million`.

use tables::{Column, Doubt, Kind, Options, Suspect, Table, names};

use super::money::{self, currency, split_amount};
use crate::cost::Fault;

/// A column of amounts in words may have a remark, such as "pending", in one row out of this many.
const ROWS_PER_REMARK: usize = 5;
/// A table with so many months in its header has the months across.
const FEWEST_MONTHS_ACROSS: usize = 10;

/// A column of amounts.
pub struct Amounts<'a> {
    pub column: &'a Column,
    /// The unit that the heading or the cells state.
    pub unit: String,
    /// A value for each row, where the cells are text such as `$90 million`.
    spelt: Option<Vec<Option<f64>>>,
    /// The cells among those that hold no amount, and were read as missing.
    pub remarks: Vec<Suspect>,
}

impl<'a> Amounts<'a> {
    /// Every column of numbers, or of amounts that carry their own multiple.
    pub fn all(table: &'a Table, options: &Options) -> Result<Vec<Self>, Fault> {
        let mut found = Vec::new();
        for column in &table.columns {
            let unit = column.heading.unit.clone().unwrap_or_default();
            match column.kind() {
                Kind::Number => found.push(Self { column, unit, spelt: None, remarks: Vec::new() }),
                Kind::Text => found.extend(Self::spelt(table, column, options)?),
                _ => {}
            }
        }
        Ok(found)
    }

    fn spelt(table: &Table, column: &'a Column, options: &Options) -> Result<Option<Self>, Fault> {
        if !is_mostly_amounts(column) {
            return Ok(None);
        }
        let (mut figures, mut multiples) = (String::from("row\tamount\n"), Vec::new());
        let (mut sign, mut remarks) = (None, Vec::new());
        for row in 0..table.len() {
            let Some(text) = column.text(row) else { continue };
            let Some((figure, multiple)) = split_amount(&text, column.name()) else {
                let (row, column) = (table.source_row(row), column.name().to_owned());
                remarks.push(Suspect { row, column, text: text.into(), doubt: Doubt::NotANumber });
                continue;
            };
            sign = sign.or_else(|| currency(&text));
            figures.push_str(&format!("{row}\t{figure}\n"));
            multiples.push((row, multiple));
        }
        let stated = multiples.iter().filter_map(|(_, multiple)| *multiple);
        let Some(unit) = stated.min_by(|first, second| first.size().total_cmp(&second.size()))
        else {
            return Ok(None);
        };
        // The table reader knows how to tell a decimal comma, and when to ask.
        let options = Options { decimal: options.decimal, ..Options::default() };
        let figures = tables::read(figures.as_bytes(), &options).map_err(|error| match error {
            tables::Error::AmbiguousDecimal { row, value, .. } => {
                let own = multiples.get(row.saturating_sub(2)).map_or(0, |(row, _)| *row);
                let (row, column) = (table.source_row(own), column.name().to_owned());
                tables::Error::AmbiguousDecimal { row, column, value }
            }
            other => other,
        })?;
        let mut values = vec![None; table.len()];
        for (place, (row, multiple)) in multiples.into_iter().enumerate() {
            let figure = figures.columns.last().and_then(|figures| figures.number(place));
            values[row] =
                figure.map(|figure| figure * (multiple.unwrap_or_default().size() / unit.size()));
        }
        let unit = format!("{} {}", sign.unwrap_or_default(), money::word_for(unit));
        Ok(Some(Self { column, unit, spelt: Some(values), remarks }))
    }

    pub fn value(&self, row: usize) -> Option<f64> {
        self.spelt.as_ref().map_or_else(|| self.column.number(row), |values| values[row])
    }

    /// Its name and its unit.
    pub fn description(&self) -> String {
        format!("{} {}", self.column.name(), self.unit)
    }
}

fn is_mostly_amounts(column: &Column) -> bool {
    /// The first so many texts tell.
    const SAMPLED_TEXTS: usize = 100;
    let texts = || column.texts().take(SAMPLED_TEXTS);
    let remarks = texts().filter(|text| split_amount(text, column.name()).is_none()).count();
    remarks * ROWS_PER_REMARK <= texts().len()
}

/// The columns that are named for months, if the table has its months across.
pub fn months_across<'a, 'b>(amounts: &'a [Amounts<'b>]) -> Vec<(u32, &'a Amounts<'b>)> {
    let months = amounts.iter().filter_map(|each| Some((names::month(each.column.name())?, each)));
    let months = Vec::from_iter(months);
    if months.len() >= FEWEST_MONTHS_ACROSS { months } else { Vec::new() }
}
