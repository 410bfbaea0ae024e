//! Runs the command, and makes up tables for it.

use std::path::PathBuf;
use std::process::Output;

use serde_json::Value;
use tempfile::TempDir;

use crate::shell;

pub const EQUATIONS: [&str; 2] = [
    "forest_service ~ year + nino3_oct_feb_1 + pdo_may_1 + pdsi_sep_1",
    "log(interior) ~ year + nao_aug_1 + soi_aug_1",
];

/// A folder of files to run the command in.
pub struct Folder(TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().expect("a temporary folder"));
        for (name, text) in files {
            std::fs::write(folder.path(name), text).expect("a writable folder");
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn run(&self, arguments: &[&str]) -> Output {
        shell::run(self.0.path(), ["cost", "--json"].iter().chain(arguments).copied())
    }

    /// The JSON and the warnings.
    pub fn result(&self, arguments: &[&str]) -> (Value, String) {
        let output = self.run(arguments);
        (shell::parsed(&output), shell::errors(&output))
    }

    pub fn json(&self, arguments: &[&str]) -> Value {
        self.result(arguments).0
    }

    /// Checks that the command stops for bad input, with a reason that holds `phrase`.
    pub fn refuses(&self, arguments: &[&str], phrase: &str) {
        let output = self.run(arguments);
        let reason = shell::errors(&output);
        assert_eq!(output.status.code(), Some(2), "{arguments:?}: {reason}");
        assert!(reason.contains(phrase), "{arguments:?}: {reason}");
    }
}

pub fn number(json: &Value, pointer: &str) -> f64 {
    json.pointer(pointer)
        .and_then(Value::as_f64)
        .unwrap_or_else(|| panic!("no number at {pointer}"))
}

/// An irregular value from −1 to 1.
pub fn wobble(step: i32, series: i32) -> f64 {
    (1000.0 * (f64::from(step * step * (series + 2) + series) * 0.731).sin()).round() / 1000.0
}

/// A made-up region's cost, in whole units.
pub fn cost(year: i32, region: i32) -> i32 {
    300 + 8 * (year - 1990) + (90.0 * wobble(year, region)) as i32
}

/// A header, and a row for each year from 1990 to 2019.
pub fn table(header: &str, cells: impl Fn(i32) -> String) -> String {
    (1990..2020)
        .fold(format!("{header}\n"), |text, year| text + &format!("{year},{}\n", cells(year)))
}

pub fn two_regions() -> String {
    table("year,north,south", |year| format!("{},{}", cost(year, 0), cost(year, 1)))
}

/// A header, and a row for each month from 1985 to the last one given.
pub fn monthly(header: &str, last: (i32, i32), cells: impl Fn(i32) -> String) -> String {
    let row = |month: i32| format!("{}-{:02}-01,{}\n", month / 12, month % 12 + 1, cells(month));
    format!("{header}\n{}", (12 * 1985..12 * last.0 + last.1).map(row).collect::<String>())
}
