//! What a manifest may hold, as the settings' own declarations give it.
//!
//! A setting is a field of an outlook's `Settings`, or of [`Options`]. Its type, default, bounds and
//! doc comment become a JSON Schema, from which its control, its flag, its validation and its
//! documentation all follow. Three further keywords say what the type cannot:
//!
//! | Keyword | Values | Without it |
//! |---|---|---|
//! | `x-flag` | `"name VALUE"`, `"name"`, or `false` for none | The key, with hyphens |
//! | `x-shelf` | `"common"`, or `"none"` for no control | Among the experts' settings |
//! | `format` | `date`, `month`, `days`, `edges`, `positions` | As the type suggests |

mod check;
mod shape;

use std::sync::OnceLock;

use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, Schema};
use serde_json::Value;

pub use self::check::{OutOfBounds, UnknownKey};
pub use self::shape::{Bounds, Flag, Format, Member, Shape, Shelf};
use crate::{Input, Kind, Options, area, cost, smoke, weather};

/// A study: its files, with corrections to how they are read, and its settings.
#[derive(JsonSchema)]
#[expect(dead_code, reason = "only its schema is used")]
struct Manifest<Settings, InputSettings: Default> {
    /// The files, in the order they were added.
    inputs: Vec<Input<InputSettings>>,
    /// The settings that every outlook has.
    options: Options,
    /// The settings of this outlook.
    settings: Settings,
}

/// The JSON Schema of a type, with no references to follow.
pub fn of<Described: JsonSchema>() -> Value {
    let settings = SchemaSettings::default().with(|settings| settings.inline_subschemas = true);
    Schema::to_value(settings.into_generator().into_root_schema_for::<Described>())
}

impl Kind {
    /// The JSON Schema of the `inputs`, `options` and `settings` of this outlook's manifest.
    pub fn schema(self) -> Value {
        match self {
            Self::Weather => of::<Manifest<weather::Settings, weather::intake::InputSettings>>(),
            Self::Smoke => of::<Manifest<smoke::Settings, smoke::InputSettings>>(),
            Self::Cost => of::<Manifest<cost::Settings, cost::InputSettings>>(),
            Self::Area => of::<Manifest<area::Settings, area::InputSettings>>(),
        }
    }

    /// The same, parsed.
    pub fn shape(self) -> &'static Shape {
        static SHAPES: [OnceLock<Shape>; 4] = [const { OnceLock::new() }; 4];
        SHAPES[self as usize].get_or_init(|| Shape::of(&self.schema()))
    }

    /// The options that every outlook has, and then this one's settings, each with its pointer.
    pub fn settings(self) -> Vec<(String, &'static Member)> {
        let mut settings = Vec::new();
        for group in self.shape().members().iter().filter(|member| member.key != "inputs") {
            gather(&format!("/{}", group.key), group, &mut settings);
        }
        settings
    }

    /// The first of the options and settings that lies outside its bounds.
    pub fn out_of_bounds(
        self,
        options: &Options,
        settings: &impl serde::Serialize,
    ) -> Option<OutOfBounds> {
        let manifest = serde_json::json!({ "options": options, "settings": settings });
        let mut settings = self.settings().into_iter();
        settings.find_map(|(path, member)| OutOfBounds::of(member, manifest.pointer(&path)?, path))
    }
}

/// A record with a flag of its own is one setting. Any other is a group of them.
fn gather(path: &str, member: &'static Member, settings: &mut Vec<(String, &'static Member)>) {
    let is_one = member.flag.as_ref().is_some_and(|flag| flag.placeholder.is_some());
    if is_one || member.shape.members().is_empty() {
        return settings.push((path.to_owned(), member));
    }
    for inner in member.shape.members() {
        gather(&format!("{path}/{}", inner.key), inner, settings);
    }
}
