//! What tells one place from another.

use methods::weather::archive::Position;
use serde::{Deserialize, Serialize};

/// What a file says about where a place is. It may say nothing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    pub name: Option<String>,
    pub position: Option<Position>,
}

impl Identity {
    /// Its name, or else its coordinates.
    pub fn label(&self) -> Option<String> {
        self.name.clone().or_else(|| self.position.map(Position::name))
    }

    /// The same for two spellings of one place.
    pub fn key(&self) -> String {
        name_key(&self.label().unwrap_or_default())
    }
}

pub fn position_key(position: Position) -> String {
    name_key(&position.name())
}

/// A name without the case, accents, punctuation and leading zeros that differ from file to file.
pub fn name_key(name: &str) -> String {
    let name = name.trim();
    if let Ok(code) = name.parse::<u64>() {
        return code.to_string();
    }
    // In a name such as `30_-82` the sign is no punctuation.
    let signed = format!(" {name}").replace('_', " ").replace(" -", " minus ");
    Some(tables::names::fold(&signed)).filter(|key| !key.is_empty()).unwrap_or_else(|| name.into())
}
