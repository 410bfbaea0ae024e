//! Writes the lines of a transcribed table.

use tables::csv_field;

pub fn line(cells: impl IntoIterator<Item = String>) -> String {
    let cells = cells.into_iter().map(|cell| csv_field(&cell).to_string());
    cells.collect::<Vec<_>>().join(",") + "\n"
}
