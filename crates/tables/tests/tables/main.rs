//! The reader, from the outside.

#![allow(clippy::unwrap_used, reason = "a test fails by panicking")]

mod cases;
mod containers;
mod corrections;
mod dialects;
mod limits;
mod real;
mod streaming;
mod workbooks;

use fire_outlook_tables::{Options, Table, read};

fn table(text: impl AsRef<[u8]>) -> Table {
    read(text.as_ref(), &Options::default()).unwrap()
}

/// The header and the rows that are not totals, with cells between bars.
fn lines(table: &Table) -> Vec<String> {
    let names: Vec<&str> = table.columns.iter().map(|column| column.name()).collect();
    let line = |row| {
        let cells = table.columns.iter().map(|column| column.text(row).unwrap_or_default());
        cells.collect::<Vec<_>>().join("|")
    };
    [names.join("|")].into_iter().chain(table.data_rows().map(line)).collect()
}
