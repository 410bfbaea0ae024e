//! What to compute: the files, the settings and the seed.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use smart_default::SmartDefault;

use crate::{File, Outlook};

/// Which of the four outlooks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    /// Fire weather.
    Weather,
    /// Smoke season.
    Smoke,
    /// Suppression cost.
    Cost,
    /// Area at risk.
    Area,
}

impl Kind {
    /// From the nearest horizon to the furthest.
    pub const ALL: [Self; 4] = [Self::Weather, Self::Smoke, Self::Cost, Self::Area];

    /// The name used in commands, addresses, saved studies and catalogue keys.
    pub fn name(self) -> &'static str {
        match self {
            Self::Weather => "weather",
            Self::Smoke => "smoke",
            Self::Cost => "cost",
            Self::Area => "area",
        }
    }

    /// The size past which an input file is refused.
    pub fn largest_file_bytes(self) -> u64 {
        match self {
            Self::Weather => 1_000_000_000,
            Self::Smoke | Self::Cost | Self::Area => 200_000_000,
        }
    }
}

/// Whose method makes the outlook.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Method {
    /// This project's, built to hold up on unseen years.
    #[default]
    Recommended,
    /// The paper's.
    Published,
}

/// The settings that every outlook has.
#[derive(Clone, Debug, PartialEq, SmartDefault, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Options {
    /// Whose method makes the outlook.
    #[schemars(extend("x-shelf" = "common"))]
    pub method: Method,
    /// Scores the method on years that it has not seen.
    #[default(true)]
    pub hindcast: bool,
    /// The root of every random stream.
    #[default(1)]
    pub seed: u64,
    /// Bootstrap samples, or 0 for none. Each outlook has its own default.
    pub bootstrap: Option<u32>,
}

/// One of the user's files, with their corrections to how it is read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(bound = "Settings: JsonSchema + Default")]
pub struct Input<Settings> {
    /// The file's name, without its folder.
    pub name: String,
    /// Corrections to how the bytes become a table.
    #[serde(default)]
    pub table: tables::Options,
    /// Corrections to what the table means: its role, columns and units.
    #[serde(default)]
    pub settings: Settings,
    /// The file as it came. It travels beside the JSON, never inside it.
    #[serde(skip)]
    pub bytes: Vec<u8>,
}

impl<Settings: Default> From<File> for Input<Settings> {
    fn from(File { name, bytes }: File) -> Self {
        Self { name, bytes, table: tables::Options::default(), settings: Settings::default() }
    }
}

/// Everything that decides an outlook's numbers.
///
/// Its JSON form, the *manifest*, is what the page edits and what a saved study holds.
#[derive(Serialize, Deserialize)]
#[serde(bound = "", default)]
pub struct Study<O: Outlook> {
    /// The files, in the order they were added.
    pub inputs: Vec<Input<O::InputSettings>>,
    /// The settings that every outlook has.
    pub options: Options,
    /// The settings of this outlook.
    pub settings: O::Settings,
}

impl<O: Outlook> Default for Study<O> {
    fn default() -> Self {
        Self::from_files([])
    }
}

impl<O: Outlook> Study<O> {
    /// A study of these files, with every setting at its default.
    pub fn from_files(files: impl IntoIterator<Item = File>) -> Self {
        Self {
            inputs: files.into_iter().map(Input::from).collect(),
            options: Options::default(),
            settings: O::Settings::default(),
        }
    }

    /// Whether any input is simulated. The mark is in the file's name, so a download keeps it.
    pub fn is_simulated(&self) -> bool {
        self.inputs.iter().any(|input| input.name.starts_with("simulated"))
    }
}
