//! A cost table in any layout, as columns by year.

use std::collections::{BTreeMap, BTreeSet};

use methods::cost::Yearly;
use tables::{Column, Kind, Table, names};

use super::{Fault, vocabulary};

const MOST_YEARS: i32 = 200;
/// A table with so many years in its header has the years across.
const FEWEST_YEARS_ACROSS: usize = 3;

/// One column of a table with a row a year.
#[derive(Clone, Debug, Default)]
pub(super) struct YearlyColumn {
    pub name: String,
    /// The name with any unit and heading that the file gives it.
    pub description: String,
    pub is_total: bool,
    pub values: Yearly,
}

/// The numbers of a table, by year.
#[derive(Clone, Debug, Default)]
pub(super) struct Sheet {
    pub columns: Vec<YearlyColumn>,
    /// The name of the column of years, unless the years run across.
    pub year_column: Option<String>,
    /// The titles and notes around the table.
    pub notes: String,
    places: BTreeMap<String, usize>,
}

impl Sheet {
    /// Takes a row a year, a row for each year and region, or a row a region with years across.
    pub fn new(table: &Table, year_column: Option<&str>) -> Result<Self, Fault> {
        let mut sheet = Self { notes: table.notes.join(" "), ..Self::default() };
        let numbers = || table.columns.iter().filter(|column| column.kind() == Kind::Number);
        let across = numbers().filter_map(|column| Some((column.heading.year?, column)));
        let across: BTreeMap<i32, &Column> = across.collect();
        match find_years(table, year_column)? {
            Some(years) => sheet.read_down(table, years)?,
            None if across.len() >= FEWEST_YEARS_ACROSS => sheet.read_across(table)?,
            None => return Err(Fault::NoYears { columns: column_names(table) }),
        }
        let years = || sheet.columns.iter().flat_map(|column| column.values.keys().copied());
        match years().min().zip(years().max()) {
            None => Err(Fault::NoCosts),
            Some((first, last)) if last - first >= MOST_YEARS => {
                Err(Fault::TooManyYears { first, last, limit: MOST_YEARS })
            }
            Some(_) => Ok(sheet),
        }
    }

    fn read_down(&mut self, table: &Table, years: &Column) -> Result<(), Fault> {
        self.year_column = Some(years.name().to_owned());
        let rows = table.data_rows().filter_map(|row| Some((row, years.year(row)?)));
        let rows: Vec<(usize, i32)> = rows.collect();
        let others = || table.columns.iter().filter(|column| column.name() != years.name());
        let numbers: Vec<_> = others().filter(|column| column.kind() == Kind::Number).collect();
        let regions = region_column(others(), &rows);
        // In a long table the names are the regions, so one column of numbers must be the cost.
        let is_long_cost = |column: &&Column| {
            let text = description(column);
            (vocabulary::is_cost(&text) || vocabulary::currency(&text).is_some())
                && !vocabulary::is_beside_costs(&text)
        };
        let is_plain = |column: &&Column| {
            let name = column.name();
            !(vocabulary::is_predictor(name) || vocabulary::is_outcome(name))
        };
        let numbers = numbers.into_iter().filter(|c| regions.is_none_or(|r| r.name() != c.name()));
        let long_cost = numbers.clone().find(is_long_cost).or(numbers.clone().find(is_plain));

        for column in numbers {
            let is_cost = long_cost.is_some_and(|cost| cost.name() == column.name());
            if regions.is_some() && !is_cost && !vocabulary::is_predictor(column.name()) {
                continue;
            }
            let is_regional = regions.is_some() && varies_by_region(column, &rows);
            for &(row, year) in &rows {
                let region = regions.and_then(|regions| regions.text(row));
                let name = match region {
                    Some(region) if is_cost => region.into_owned(),
                    Some(region) if is_regional => format!("{region}_{}", column.name()),
                    None if regions.is_some() => continue,
                    _ => column.name().to_owned(),
                };
                let is_total = match regions {
                    Some(_) => is_cost && names::mentions(&name, names::TOTAL),
                    None => column.heading.is_total,
                };
                self.insert(name, is_total, column, (row, table.source_row(row)), year)?;
            }
        }
        Ok(())
    }

    fn read_across(&mut self, table: &Table) -> Result<(), Fault> {
        let labels = table.columns.iter().find(|column| column.kind() == Kind::Text);
        for row in 0..table.len() {
            let label = labels.and_then(|labels| labels.text(row));
            let name = label.map_or(format!("row {}", table.source_row(row)), String::from);
            for column in table.columns.iter().filter(|column| !column.heading.is_total) {
                if let Some(year) = column.heading.year {
                    let rows = (row, table.source_row(row));
                    self.insert(name.clone(), table.is_total(row), column, rows, year)?;
                }
            }
        }
        Ok(())
    }

    /// Files a cell under a name. A value may be repeated, but not contradicted.
    fn insert(
        &mut self,
        name: String,
        is_total: bool,
        source: &Column,
        (row, source_row): (usize, usize),
        year: i32,
    ) -> Result<(), Fault> {
        let Some(value) = source.number(row) else {
            return Ok(());
        };
        let place = *self.places.entry(name).or_insert_with_key(|name| {
            let description = format!("{name} {}", description(source));
            let values = Yearly::new();
            self.columns.push(YearlyColumn { name: name.clone(), description, is_total, values });
            self.columns.len() - 1
        });
        let column = &mut self.columns[place];
        match column.values.insert(year, value) {
            Some(earlier) if earlier != value => {
                Err(Fault::RepeatedYear { year, column: column.name.clone(), row: source_row })
            }
            _ => Ok(()),
        }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().map(|column| column.name.as_str())
    }

    /// The place of the column that a user means.
    pub fn find(&self, wanted: &str) -> Result<usize, Fault> {
        names::find(self.names(), wanted).ok_or_else(|| Fault::NoSuchColumn {
            wanted: wanted.to_owned(),
            columns: self.names().map(str::to_owned).collect(),
        })
    }
}

fn description(column: &Column) -> String {
    format!("{} {}", column.name(), column.heading.unit.as_deref().unwrap_or_default())
}

fn column_names(table: &Table) -> Vec<String> {
    table.columns.iter().map(|column| column.name().to_owned()).collect()
}

fn find_years<'a>(table: &'a Table, wanted: Option<&str>) -> Result<Option<&'a Column>, Fault> {
    let holds_years = |column: &&Column| {
        2 * table.data_rows().filter_map(|row| column.year(row)).count() > table.data_rows().count()
    };
    if let Some(wanted) = wanted {
        let column = table.find(wanted).map(|index| &table.columns[index]).filter(holds_years);
        return column.map(Some).ok_or_else(|| Fault::NoYears { columns: column_names(table) });
    }
    let columns = || table.columns.iter().filter(|column| column.heading.year.is_none());
    let named = columns().filter(|column| names::mentions(column.name(), names::YEAR));
    let dated = columns().filter(|column| matches!(column.kind(), Kind::Date(_)));
    Ok(named.chain(dated).find(holds_years))
}

/// The column that tells apart the rows of one year, where most years have several.
fn region_column<'a>(
    mut columns: impl Iterator<Item = &'a Column>,
    rows: &[(usize, i32)],
) -> Option<&'a Column> {
    let years: BTreeSet<i32> = rows.iter().map(|&(_, year)| year).collect();
    let names_regions = |column: &&Column| {
        let is_named = names::mentions(column.name(), &["region", "agency", "agencia", "regione"]);
        column.kind() == Kind::Text || is_named
    };
    columns.find(names_regions).filter(|_| 2 * rows.len() >= 3 * years.len())
}

fn varies_by_region(column: &Column, rows: &[(usize, i32)]) -> bool {
    let mut seen = Yearly::new();
    let mut values = rows.iter().filter_map(|&(row, year)| Some((year, column.number(row)?)));
    values.any(|(year, value)| *seen.entry(year).or_insert(value) != value)
}
