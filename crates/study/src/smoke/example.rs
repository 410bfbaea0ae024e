//! The simulated example and the template, as the files that a user would bring.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use methods::smoke::simulate::Simulation;

use super::Smoke;
use crate::{File, Study};

const SEED: u64 = 53;
const RESPONSE: &str = "Carbon monoxide (ppb)";
const INDICES: [&str; 4] = ["pacific", "indian_ocean", "atlantic", "cloudiness"];

/// Twenty seasons, and indices up to a month before the next one opens.
fn simulation() -> Simulation {
    let day = |year, month, day| NaiveDate::from_ymd_opt(year, month, day).unwrap_or_default();
    Simulation::new(SEED, day(2006, 1, 1), day(2026, 7, 29), 1.0)
}

pub(super) fn simulated() -> Study<Smoke> {
    let Simulation { response, indices } = simulation();
    Study::from_files([
        csv("simulated-carbon-monoxide.csv", [(RESPONSE, &response)]),
        csv("simulated-climate-indices.csv", INDICES.into_iter().zip(&indices)),
    ])
}

/// One file with the response and two indices, which start earlier as they should.
pub(super) fn template() -> File {
    let Simulation { response, indices } = simulation();
    let columns = [(RESPONSE, &response)].into_iter().chain(INDICES.into_iter().zip(&indices));
    csv("simulated-smoke-template.csv", columns.take(3))
}

/// A row for each date, and an empty cell where a column has no value.
fn csv<'a>(
    name: &str,
    columns: impl IntoIterator<Item = (&'a str, &'a Vec<(NaiveDate, f64)>)>,
) -> File {
    let (headings, columns): (Vec<&str>, Vec<_>) = columns.into_iter().unzip();
    let mut rows: BTreeMap<NaiveDate, Vec<String>> = BTreeMap::new();
    for (column, points) in columns.iter().enumerate() {
        for &(date, value) in *points {
            let row = rows.entry(date).or_insert_with(|| vec![String::new(); columns.len()]);
            row[column] = format!("{value:.2}");
        }
    }
    let mut text = format!("date,{}\n", headings.join(","));
    text.extend(rows.iter().map(|(date, cells)| format!("{date},{}\n", cells.join(","))));
    File { name: name.to_owned(), bytes: text.into_bytes() }
}
