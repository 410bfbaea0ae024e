//! The part of JSON Schema that settings use, as types.

use serde_json::Value;

/// What a value may be, leaving `null` aside.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// True or false.
    Switch,
    /// A number.
    Number(Bounds),
    /// Any text.
    Text,
    /// One of some words.
    Choice(Vec<String>),
    /// Values of one shape.
    List {
        /// The shape of each.
        item: Box<Shape>,
        /// How many there may be.
        most: Option<usize>,
    },
    /// Values under any keys.
    Map(Box<Shape>),
    /// Values under known keys.
    Record(Vec<Member>),
    /// Anything.
    Any,
}

/// The numbers that are allowed.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Bounds {
    /// Whether fractions are refused.
    pub is_whole: bool,
    /// The least.
    pub least: Option<f64>,
    /// The greatest.
    pub most: Option<f64>,
}

/// One key of a record.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Member {
    /// The JSON key.
    pub key: String,
    /// Its doc comment, on one line.
    pub description: String,
    /// Its value where it is left out.
    pub default: Value,
    /// What it may be.
    pub shape: Shape,
    /// Whether it may also be `null`.
    pub is_nullable: bool,
    /// What its value stands for, where that decides how it is entered.
    pub format: Option<Format>,
    /// How the command sets it.
    pub flag: Option<Flag>,
    /// Where the page shows it.
    pub shelf: Shelf,
}

/// What a value stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A day, as `YYYY-MM-DD`.
    Date,
    /// A month's number, January being 1.
    Month,
    /// A first and a last day ahead.
    Days,
    /// The south, north, west and east edges of a box, in degrees.
    Edges,
    /// Lines of a latitude and a longitude, after a name or not.
    Positions,
}

/// A setting's flag.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flag {
    /// What follows the two hyphens. A switch whose name starts with `no-` turns its setting off.
    pub name: String,
    /// What help calls its value. One such as `FIRST-LAST` also says what separates its parts.
    pub placeholder: Option<String>,
}

/// Where the page shows a setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shelf {
    /// Among the few that most users touch.
    Common,
    /// Folded away.
    Expert,
    /// Nowhere.
    None,
}

impl Shape {
    /// Reads a schema that has no references.
    pub fn of(schema: &Value) -> Self {
        if let Some(words) = words(schema) {
            return Self::Choice(words);
        }
        match type_names(schema).find(|&name| name != "null") {
            Some("boolean") => Self::Switch,
            Some("string") => Self::Text,
            Some(name @ ("integer" | "number")) => Self::Number(Bounds {
                is_whole: name == "integer",
                least: schema["minimum"].as_f64(),
                most: schema["maximum"].as_f64(),
            }),
            Some("array") => Self::List {
                item: Box::new(Self::of(schema.get("items").unwrap_or(&schema["prefixItems"][0]))),
                most: schema["maxItems"].as_u64().map(|most| most as usize),
            },
            Some("object") => match schema["properties"].as_object() {
                Some(members) => Self::Record(members.iter().map(Member::of).collect()),
                None => Self::Map(Box::new(Self::of(&schema["additionalProperties"]))),
            },
            _ => alternatives(schema).find(|each| !is_null(each)).map_or(Self::Any, Self::of),
        }
    }

    /// The keys of a record. Any other shape has none.
    pub fn members(&self) -> &[Member] {
        match self {
            Self::Record(members) => members,
            _ => &[],
        }
    }

    /// The bounds of a number, or of the numbers in a list.
    pub fn bounds(&self) -> Option<Bounds> {
        match self {
            Self::Number(bounds) => Some(*bounds),
            Self::List { item, .. } => item.bounds(),
            _ => None,
        }
    }
}

impl Bounds {
    /// Whether a number is allowed.
    pub fn holds(self, number: f64) -> bool {
        let range = self.least.unwrap_or(f64::MIN)..=self.most.unwrap_or(f64::MAX);
        range.contains(&number) && (!self.is_whole || number.fract() == 0.0)
    }
}

impl Member {
    fn of((key, schema): (&String, &Value)) -> Self {
        let description = schema["description"].as_str().unwrap_or_default();
        Self {
            key: key.clone(),
            description: description.replace('\n', " "),
            default: schema["default"].clone(),
            shape: Shape::of(schema),
            is_nullable: is_null(schema) || alternatives(schema).any(is_null),
            format: match schema["format"].as_str() {
                Some("date") => Some(Format::Date),
                Some("month") => Some(Format::Month),
                Some("days") => Some(Format::Days),
                Some("edges") => Some(Format::Edges),
                Some("positions") => Some(Format::Positions),
                _ => None,
            },
            flag: match &schema["x-flag"] {
                Value::Bool(false) => None,
                Value::String(usage) => Some(Flag::of(usage)),
                _ => Some(Flag::of(&key.replace('_', "-"))),
            },
            shelf: match schema["x-shelf"].as_str() {
                Some("common") => Shelf::Common,
                Some("none") => Shelf::None,
                _ => Shelf::Expert,
            },
        }
    }
}

impl Flag {
    fn of(usage: &str) -> Self {
        let mut parts = usage.split(' ').map(str::to_owned);
        Self { name: parts.next().unwrap_or_default(), placeholder: parts.next() }
    }
}

fn type_names(schema: &Value) -> impl Iterator<Item = &str> {
    let several = schema["type"].as_array().into_iter().flatten();
    several.chain([&schema["type"]]).filter_map(Value::as_str)
}

fn is_null(schema: &Value) -> bool {
    type_names(schema).any(|name| name == "null")
}

fn alternatives(schema: &Value) -> impl Iterator<Item = &Value> {
    ["oneOf", "anyOf"].into_iter().filter_map(|keyword| schema[keyword].as_array()).flatten()
}

/// The words that a value may be, if it can be nothing else.
fn words(schema: &Value) -> Option<Vec<String>> {
    let listed = schema["enum"].as_array().into_iter().flatten().chain([&schema["const"]]);
    let mut all: Vec<String> = listed.filter_map(Value::as_str).map(str::to_owned).collect();
    for alternative in alternatives(schema).filter(|each| each["type"] != "null") {
        all.extend(words(alternative)?);
    }
    (!all.is_empty()).then_some(all)
}
