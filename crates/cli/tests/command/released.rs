//! What release 0.1.0 stored and printed. Its files are never rewritten.

use std::path::{Path, PathBuf};

use serde_json::Value;

use crate::shell::{json, printed, run};

const OUTLOOKS: [&str; 4] = ["weather", "smoke", "cost", "area"];
/// Platforms round the last digit of a logarithm differently.
const RELATIVE_TOLERANCE: f64 = 1e-9;

fn release() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released/0.1.0")
}

fn read(name: &str) -> String {
    std::fs::read_to_string(release().join(name)).unwrap()
}

fn printed_then(name: &str) -> Value {
    serde_json::from_str(&read(&format!("{name}.json"))).unwrap()
}

/// Every value of `old` stands at the same place in `new`, which may have more keys.
#[track_caller]
fn assert_same_numbers(old: &Value, new: &Value, path: &str) {
    // The area outlook scores both methods, whichever is chosen.
    if path.ends_with("/scores/recommended/pinball_loss") {
        return;
    }
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => {
            // A published smoke study also scores the recommended method, which may improve.
            for (key, old) in old.iter().filter(|(key, _)| *key != "recommended") {
                let new = new.get(key).unwrap_or_else(|| panic!("{path}/{key} is gone"));
                assert_same_numbers(old, new, &format!("{path}/{key}"));
            }
        }
        (Value::Array(old), Value::Array(new)) => {
            assert_eq!(old.len(), new.len(), "the length of {path}");
            for (index, (old, new)) in old.iter().zip(new).enumerate() {
                assert_same_numbers(old, new, &format!("{path}/{index}"));
            }
        }
        (Value::Number(old), Value::Number(new)) => {
            let (old, new) = (old.as_f64().unwrap(), new.as_f64().unwrap());
            let is_close = (old - new).abs() <= RELATIVE_TOLERANCE * old.abs().max(1.0);
            assert!(is_close, "{path} was {old} and is {new}");
        }
        _ => assert_eq!(old, new, "{path}"),
    }
}

/// The path and type of every value. Items of a list share a path, and so do keys that are data.
fn shapes(value: &Value, path: &str) -> Vec<String> {
    match value {
        Value::Object(entries) => {
            let is_data = path.ends_with("/terms");
            let of = |(key, value): (&String, _)| {
                shapes(value, &format!("{path}/{}", if is_data { "*" } else { key }))
            };
            entries.iter().flat_map(of).collect()
        }
        Value::Array(items) => {
            items.iter().flat_map(|item| shapes(item, &format!("{path}/*"))).collect()
        }
        Value::Null => vec![format!("{path} ")],
        Value::Bool(_) => vec![format!("{path} flag")],
        Value::Number(_) => vec![format!("{path} number")],
        Value::String(_) => vec![format!("{path} text")],
    }
}

#[test]
fn studies_keep_every_key_with_its_type() {
    for outlook in OUTLOOKS {
        let now = shapes(&json(&release(), &format!("run {outlook}.fireoutlook")), "");
        let mut gone = shapes(&printed_then(outlook), "");
        gone.retain(|then| !now.iter().any(|now| now.starts_with(then)));
        gone.sort();
        gone.dedup();
        assert!(gone.is_empty(), "{outlook}: {gone:#?}");
    }
}

#[test]
fn the_published_methods_give_the_same_numbers() {
    for outlook in OUTLOOKS {
        let now = json(&release(), &format!("run {outlook}.fireoutlook --method published"));
        assert_same_numbers(&printed_then(&format!("{outlook}-published")), &now, outlook);
    }
}

#[test]
fn calibrations_give_the_same_numbers() {
    for method in ["recommended", "published"] {
        let line = format!("weather {method}.firecal inputs/simulated-today.csv --days 2-5");
        let then = printed_then(&format!("{method}-calibration"));
        assert_same_numbers(&then, &json(&release(), &line), method);
    }
}

#[test]
fn shards_give_the_same_numbers() {
    for line in ["merge shards", "run merged.fireoutlook"] {
        assert_same_numbers(&printed_then("merged"), &json(&release(), line), line);
    }
}

#[test]
fn every_flag_remains() {
    let flags = read("flags.txt");
    let flags: Vec<_> = flags.lines().map(|line| line.split_once(' ').unwrap()).collect();
    for flags in flags.chunk_by(|first, second| first.0 == second.0) {
        let command = flags[0].0;
        let help = printed(&run(&release(), [command, "--help"]));
        let listed = help.lines().filter(|line| line.trim_start().starts_with('-'));
        let listed: Vec<&str> = listed.flat_map(|line| line.split([' ', '[', ','])).collect();
        for (_, flag) in flags {
            assert!(listed.contains(flag), "{command} {flag}");
        }
    }
}

#[test]
fn a_study_whose_numbers_change_says_that_its_method_has_been_improved() {
    let says_so = |line: &str| {
        json(&release(), line)["warnings"].to_string().contains("method has been improved")
    };
    for outlook in OUTLOOKS {
        assert!(says_so(&format!("run {outlook}.fireoutlook")), "{outlook}");
        assert!(!says_so(&format!("run {outlook}.fireoutlook --method published")), "{outlook}");
    }
    assert!(!says_so("run merged.fireoutlook"));

    let folder = tempfile::tempdir().unwrap();
    json(folder.path(), "example cost --save new");
    assert!(!json(folder.path(), "run new")["warnings"].to_string().contains("improved"));
}
