//! Runs the command in a folder. A `line` is its arguments, separated by spaces.

use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_fire-outlook");

pub fn run<'a>(folder: &Path, arguments: impl IntoIterator<Item = &'a str>) -> Output {
    Command::new(PROGRAM).current_dir(folder).args(arguments).output().unwrap()
}

pub fn errors(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

/// The standard output of a command that succeeded.
#[track_caller]
pub fn printed(output: &Output) -> String {
    assert!(output.status.success(), "{}", errors(output));
    String::from_utf8(output.stdout.clone()).unwrap()
}

#[track_caller]
pub fn parsed(output: &Output) -> Value {
    serde_json::from_str(&printed(output)).unwrap()
}

#[track_caller]
pub fn json(folder: &Path, line: &str) -> Value {
    parsed(&run(folder, line.split(' ').chain(["--json"])))
}

/// The cause that the command gives for bad input.
#[track_caller]
pub fn refusal(folder: &Path, line: &str) -> String {
    let output = run(folder, line.split(' '));
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(2), &[][..]), "{line}");
    errors(&output)
}
