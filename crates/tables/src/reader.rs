//! Reading a table row by row.
use crate::{Cell, Error, Heading, Kind, Limit, Options, Summary, Table, dates};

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

/// A table whose columns are known and whose rows are read on demand.
pub struct Reader<'a> {
    bytes: &'a [u8],
    headings: Vec<Heading>,
}

impl<'a> Reader<'a> {
    /// Finds the table and decides what each column holds.
    pub fn open(bytes: &'a [u8], _options: &Options, limit: Limit) -> Result<Self, Error> {
        limit.check(bytes.len() as u64)?;
        let mut records = Self::records(bytes);
        let (header, first) = records.next().zip(records.next()).ok_or(Error::NoRows)?;
        let heading = |(name, cell): (&String, &String)| Heading {
            name: name.clone(),
            parts: vec![name.clone()],
            kind: match dates::parse(cell) {
                Some(moment) => Kind::Date(moment.precision),
                None if cell.is_empty() || cell.parse::<f64>().is_ok() => Kind::Number,
                None => Kind::Text,
            },
            ..Heading::default()
        };
        Ok(Self { bytes, headings: header.iter().zip(&first).map(heading).collect() })
    }

    fn records(bytes: &[u8]) -> impl Iterator<Item = Vec<String>> {
        let reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(bytes);
        reader.into_byte_records().flatten().map(|record| {
            record.iter().map(|cell| String::from_utf8_lossy(cell).trim().to_owned()).collect()
        })
    }

    /// The columns.
    pub fn headings(&self) -> &[Heading] {
        &self.headings
    }

    /// The titles and notes around the table.
    pub fn notes(&self) -> &[String] {
        &[]
    }

    /// The other tables of the file, such as a small one of coordinates above the data.
    pub fn other_tables(&self) -> Result<Vec<Table>, Error> {
        Ok(Vec::new())
    }

    /// Hands each row to `visit` without keeping it.
    pub fn for_each_row<E: From<Error>>(
        &self,
        mut visit: impl FnMut(&Row<'_>) -> Result<(), E>,
    ) -> Result<Summary, E> {
        let mut summary = Summary { columns: self.headings.clone(), ..Summary::default() };
        for mut record in Self::records(self.bytes).skip(1) {
            record.resize(self.headings.len(), String::new());
            let cells: Vec<Cell<'_>> = record
                .iter()
                .zip(&self.headings)
                .map(|(text, heading)| match heading.kind {
                    Kind::Text => Cell::Text(text),
                    Kind::Date(_) => dates::parse(text).map_or(Cell::Missing, Cell::Date),
                    _ => text
                        .parse()
                        .ok()
                        .filter(|number: &f64| number.is_finite())
                        .map_or(Cell::Missing, Cell::Number),
                })
                .collect();
            summary.rows += 1;
            visit(&Row { cells: &cells, source_row: summary.rows + 1, is_total: false })?;
        }
        Ok(summary)
    }

    /// Reads every row into a table.
    pub fn table(&self) -> Result<Table, Error> {
        let mut table = Table::new(&self.headings, Vec::new());
        table.summary = self.for_each_row(|row| {
            table.push(row);
            Ok::<(), Error>(())
        })?;
        Ok(table)
    }
}
