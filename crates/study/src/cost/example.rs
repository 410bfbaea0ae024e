//! The simulated example, and the template.

use methods::cost::Month;
use methods::cost::simulate::Simulation;

use super::Cost;
use crate::{File, Study};

const SEED: u64 = 1;

fn csv(name: &str, lines: impl IntoIterator<Item = String>) -> File {
    let text: String = lines.into_iter().map(|line| line + "\n").collect();
    File { name: name.to_owned(), bytes: text.into_bytes() }
}

fn monthly_csv(name: &str, columns: &[(&str, Vec<(Month, f64)>)]) -> File {
    let header: String = columns.iter().map(|(name, _)| format!(",{name}")).collect();
    let rows = columns[0].1.iter().enumerate().map(|(row, (month, _))| {
        let cells: String =
            columns.iter().map(|(_, values)| format!(",{:.2}", values[row].1)).collect();
        format!("{}{cells}", month.first_day())
    });
    csv(name, [format!("date{header}")].into_iter().chain(rows))
}

/// Five regions' costs in the dollars of their day, six monthly indices and a deflator.
pub(super) fn simulated() -> Study<Cost> {
    let Simulation { regions, indices, prices } = Simulation::new(SEED);
    let header: String = regions.iter().map(|region| format!(",{}", region.name)).collect();
    let rows = regions[0].costs.keys().map(|year| {
        let thousands = regions.iter().map(|region| (region.costs[year] / 1e3).round());
        let cells = thousands.clone().chain([thousands.sum()]);
        format!("{year}{}", cells.map(|cost| format!(",${cost}000")).collect::<String>())
    });
    let mut study = Study::<Cost>::from_files([
        csv("simulated-costs.csv", [format!("Year{header},Total")].into_iter().chain(rows)),
        monthly_csv("simulated-indices.csv", &indices),
        monthly_csv("simulated-deflator.csv", &[("deflator", prices)]),
    ]);
    study.settings.budget = Some(2.2e9);
    study
}

/// A prepared table with made-up values. Its last row is the year to forecast.
pub(super) fn template() -> File {
    let lines = [
        "year,North ($ million),South ($ million),nino3_oct_feb_1,pdsi_sep_1",
        "2016,310,95,0.6,-1.2",
        "2017,420,88,2.4,0.4",
        "2018,505,130,-0.2,-1.9",
        "2019,290,104,-0.9,1.5",
        "2020,460,121,0.8,-0.3",
        "2021,640,150,0.2,-3.8",
        "2022,585,176,-0.8,-4.1",
        "2023,410,118,-1.0,-0.7",
        "2024,560,163,-0.7,0.9",
        "2025,615,149,1.9,-2.2",
        "2026,,,-0.3,-2.6",
    ];
    csv("simulated-cost-template.csv", lines.map(str::to_owned))
}
