//! Reading a table row by row.

mod frame;
mod plan;
mod rows;

use crate::layout::{Layout, Sample};
use crate::source::{Field, Line, Source};
use crate::{Cell, Error, Heading, Limit, Options, ReadAt, Summary, Table};
use plan::Plan;

/// A row as it is read.
#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    /// One cell for each heading.
    pub cells: &'a [Cell<'a>],
    /// Where it is in the file, counted from 1.
    pub source_row: usize,
    /// Whether it is labelled as a total, an average or a trend.
    pub is_total: bool,
}

/// A row's cells as the file spells them.
#[derive(Clone, Copy, Debug)]
pub struct Spellings<'a> {
    fields: &'a [Field<'a>],
    places: &'a [usize],
}

impl<'a> Spellings<'a> {
    /// The text under one heading.
    pub fn of(self, column: usize) -> &'a str {
        let field = self.places.get(column).and_then(|&place| self.fields.get(place));
        field.map_or("", |field| field.text)
    }
}

/// A table whose columns are known and whose rows are read on demand.
///
/// It borrows UTF-8 text and keeps no rows. In a large file, what the columns hold is decided on
/// rows from all over it; a cell that then does not fit is [`Cell::Unreadable`], and reported.
pub struct Reader<'a> {
    file: File<'a>,
    index: usize,
    plan: Plan,
}

impl<'a> Reader<'a> {
    /// Finds the table and decides what each column holds.
    pub fn open(bytes: &'a [u8], options: &Options, limit: Limit) -> Result<Self, Error> {
        Self::of(File::open(bytes, options, limit)?)
    }

    /// The same for a file that stays where it is, and may be of any size. Only large, delimited
    /// UTF-8 text can be read so. Any other file gives `None`, and must be opened from memory.
    pub fn stream(file: &'a dyn ReadAt, options: &Options) -> Option<Result<Self, Error>> {
        let is_sampled = |line: &Line, size_bytes| Sample::Part(size_bytes).includes(line);
        let source = Source::stream(file, options, is_sampled)?;
        Some(File::of(source, options).and_then(Self::of))
    }

    fn of(file: File<'a>) -> Result<Self, Error> {
        let index = file.main_index()?;
        Ok(Self { plan: file.plan(index)?, index, file })
    }

    /// The columns.
    pub fn headings(&self) -> &[Heading] {
        &self.plan.summary.columns
    }

    /// The titles and notes around the table.
    pub fn notes(&self) -> &[String] {
        &self.plan.notes
    }

    /// The other tables of the file, such as a small one of coordinates above the data.
    pub fn other_tables(&self) -> Result<Vec<Table>, Error> {
        let others = (0..self.file.layout.blocks.len()).filter(|&index| index != self.index);
        others.map(|index| self.file.table(index)).collect()
    }

    /// Hands each row to `visit` without keeping it.
    pub fn for_each_row<E: From<Error>>(
        &self,
        mut visit: impl FnMut(&Row<'_>) -> Result<(), E>,
    ) -> Result<Summary, E> {
        self.for_each_spelled_row(|row, _| visit(row))
    }

    /// The same, with what a cell loses as it is read, such as the name of a time's zone.
    pub fn for_each_spelled_row<E: From<Error>>(
        &self,
        visit: impl FnMut(&Row<'_>, Spellings<'_>) -> Result<(), E>,
    ) -> Result<Summary, E> {
        rows::read(&self.file.source, &self.plan, visit)
    }

    /// Reads every row into a table.
    pub fn table(&self) -> Result<Table, Error> {
        self.file.collect(self.index, &self.plan)
    }
}

/// A file whose tables have been found.
pub(crate) struct File<'a> {
    source: Source<'a>,
    layout: Layout,
    options: Options,
    /// The lines of each table's title, or else its header.
    pub titles: Vec<Vec<String>>,
}

impl<'a> File<'a> {
    pub fn open(bytes: &'a [u8], options: &Options, limit: Limit) -> Result<Self, Error> {
        limit.check(bytes.len() as u64)?;
        Self::of(Source::open(bytes, options, limit)?, options)
    }

    fn of(source: Source<'a>, options: &Options) -> Result<Self, Error> {
        let layout = if source.summary.is_of_records() {
            Layout::of_records(&source)?
        } else {
            Layout::find(&source, options).map_err(|error| match error {
                Error::NoRows => plan::unsaved_formulas(&source.summary).unwrap_or(error),
                other => other,
            })?
        };
        let titles =
            (0..layout.blocks.len()).map(|index| plan::title(&source, &layout, index)).collect();
        Ok(Self { source, layout, titles, options: options.clone() })
    }

    /// The table that the user names, or else the largest.
    pub fn main_index(&self) -> Result<usize, Error> {
        let tables = self.layout.blocks.len();
        match self.options.table {
            None => Ok(self.layout.main),
            Some(wanted) if (1..=tables).contains(&wanted) => Ok(wanted - 1),
            Some(wanted) => Err(Error::NoSuchTable { wanted, tables }),
        }
    }

    pub fn tables(&self) -> impl Iterator<Item = Result<Table, Error>> {
        (0..self.layout.blocks.len()).map(|index| self.table(index))
    }

    pub fn table(&self, index: usize) -> Result<Table, Error> {
        self.collect(index, &self.plan(index)?)
    }

    /// What a sample leaves open, the rest of the rows may settle.
    fn plan(&self, index: usize) -> Result<Plan, Error> {
        let sample = Sample::of(&self.source);
        match Plan::new(self, index, sample) {
            Err(error) if error.is_question() && sample != Sample::Whole => {
                Plan::new(self, index, Sample::Whole)
            }
            plan => plan,
        }
    }

    /// Reads a table, and again with every row as evidence if the sample proves misleading.
    fn collect(&self, index: usize, plan: &Plan) -> Result<Table, Error> {
        let mut table = Table::new(&plan.summary.columns, plan.notes.clone());
        table.summary = rows::read(&self.source, plan, |row, _| {
            table.push(row);
            Ok::<(), Error>(())
        })?;
        if plan.sample == Sample::Whole || table.summary.suspects.count == 0 {
            return Ok(table);
        }
        drop(table);
        self.collect(index, &Plan::new(self, index, Sample::Whole)?)
    }
}
