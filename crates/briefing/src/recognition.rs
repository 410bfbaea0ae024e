//! Finds the outlook that some files are meant for.

use serde_json::{Value, json};
use study::{Files, Kind};
use words::Words;

use crate::Session;

/// How well some files suit an outlook.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Suitability {
    /// It cannot read them.
    No,
    /// They would help, but lack what it forecasts.
    InPart,
    /// They have a shape that would serve, and do not say what they hold.
    Perhaps,
    /// They say that they hold what it forecasts.
    Yes,
}

/// The outlooks that files suit best, and how well. There are none if no outlook can read them.
pub fn recognise(names: &[String], mut files: Files, words: &Words) -> (Suitability, Vec<Kind>) {
    let inputs: Value = names.iter().map(|name| json!({ "name": name })).collect();
    let mut found = Vec::new();
    for kind in Kind::ALL {
        let manifest = json!({ "outlook": kind.name(), "inputs": inputs });
        let session = <dyn Session>::open_files(manifest, &mut files, words);
        let suitability = session.map_or(Suitability::No, |session| session.suitability());
        found.push((suitability, kind));
        // Wind and humidity serve nothing else, and such files can be too large to read four times.
        if (kind, suitability) == (Kind::Weather, Suitability::Yes) {
            break;
        }
    }
    let best = found.iter().map(|&(suitability, _)| suitability).max().unwrap_or(Suitability::No);
    // Where the user must be asked anyway, every outlook that has a use for the files is offered.
    let least = if best == Suitability::Yes { best } else { Suitability::InPart };
    found.retain(|&(suitability, _)| suitability >= least);
    (best, found.into_iter().map(|(_, kind)| kind).collect())
}
