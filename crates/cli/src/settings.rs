//! The flags that follow from the settings' declarations.

use std::marker::PhantomData;

use chrono::NaiveDate;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use serde_json::Value;
use study::area::Month;
use study::schema::{Flag, Format, Member, Shape};
use study::{Kind, Outlook};

/// Some of a manifest's settings.
pub trait Group {
    /// Each of them, with its pointer.
    fn members() -> Vec<(String, &'static Member)>;
}

/// The options that every outlook has.
pub struct Options;

impl Group for Options {
    fn members() -> Vec<(String, &'static Member)> {
        under("/options/", Kind::Area)
    }
}

impl<O: Outlook> Group for O {
    fn members() -> Vec<(String, &'static Member)> {
        under("/settings/", O::KIND)
    }
}

pub fn under(prefix: &str, kind: Kind) -> Vec<(String, &'static Member)> {
    kind.settings().into_iter().filter(|(path, _)| path.starts_with(prefix)).collect()
}

/// The settings of a group that were given as flags.
pub struct Given<G> {
    /// Each one's pointer and value.
    pub values: Vec<(String, Value)>,
    group: PhantomData<G>,
}

impl<G> Given<G> {
    pub fn has(&self, key: &str) -> bool {
        self.values.iter().any(|(path, _)| path.rsplit('/').next() == Some(key))
    }
}

impl<G: Group> Args for Given<G> {
    fn augment_args(command: Command) -> Command {
        command.args(G::members().into_iter().filter_map(|(path, member)| argument(path, member)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<G: Group> FromArgMatches for Given<G> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |(path, member): (String, &'static Member)| {
            let flag = member.flag.as_ref()?;
            let value = match placeholder(member) {
                None => matches.get_flag(&path).then(|| (!is_negation(flag)).into())?,
                Some(_) if is_repeated(member) => {
                    matches.get_many::<Value>(&path)?.cloned().collect()
                }
                Some(_) => matches.get_one::<Value>(&path)?.clone(),
            };
            Some((path, value))
        };
        Ok(Self {
            values: G::members().into_iter().filter_map(given).collect(),
            group: PhantomData,
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|given| *self = given)
    }
}

/// A flag's id is its setting's pointer.
fn argument(path: String, member: &'static Member) -> Option<Arg> {
    let flag = member.flag.as_ref()?;
    let argument = Arg::new(path).long(&*flag.name).help(help(member, flag));
    let Some(placeholder) = placeholder(member) else {
        return Some(argument.action(ArgAction::SetTrue));
    };
    let (action, shape) = match &member.shape {
        Shape::List { item, .. } if is_repeated(member) => (ArgAction::Append, &**item),
        shape => (ArgAction::Set, shape),
    };
    let starts_with_degrees = matches!(member.format, Some(Format::Edges | Format::Positions));
    let argument = (argument.action(action).value_name(placeholder))
        .allow_negative_numbers(true)
        .allow_hyphen_values(starts_with_degrees);
    Some(match shape {
        Shape::Choice(words) => {
            let spelt = |word: &String| PossibleValue::new(word.replace('_', "-"));
            let parser = PossibleValuesParser::new(words.iter().map(spelt));
            argument.value_parser(parser.map(|word| Value::from(word.replace('-', "_"))))
        }
        _ => argument.value_parser(move |text: &str| {
            parse(text, shape, member).ok_or_else(|| expected(shape, member))
        }),
    })
}

/// What help calls a flag's value, unless it takes none.
pub fn placeholder(member: &'static Member) -> Option<&'static str> {
    let declared = member.flag.as_ref()?.placeholder.as_deref();
    declared.or(match (member.format, &member.shape) {
        (Some(Format::Date), _) => Some("DATE"),
        (Some(Format::Month), _) => Some("MONTH"),
        (_, Shape::Switch) => member.is_nullable.then_some("true|false"),
        (_, Shape::Number(_)) => Some("N"),
        (_, Shape::Choice(_)) => Some("CHOICE"),
        _ => Some("TEXT"),
    })
}

fn is_negation(flag: &Flag) -> bool {
    flag.name.starts_with("no-")
}

/// A list is given an item at a time, unless its numbers only mean something together.
pub fn is_repeated(member: &Member) -> bool {
    matches!(member.shape, Shape::List { .. })
        && !matches!(member.format, Some(Format::Days | Format::Edges))
}

fn help(member: &'static Member, flag: &Flag) -> String {
    let mut help = member.description.replace('`', "").trim_end_matches('.').to_owned();
    if is_negation(flag) {
        help = format!("Turns this off: {help}");
    }
    if is_repeated(member) {
        help += "; may be repeated";
    }
    match default_text(member).filter(|_| placeholder(member).is_some()) {
        Some(default) => format!("{help} [default: {default}]"),
        None => help,
    }
}

/// A default as it would be typed, if there is one.
pub fn default_text(member: &Member) -> Option<String> {
    fn typed(value: &Value, separator: &str) -> String {
        match value {
            Value::Null | Value::Object(_) => String::new(),
            Value::String(text) => text.clone(),
            Value::Array(items) => {
                Vec::from_iter(items.iter().map(|item| typed(item, "-"))).join(separator)
            }
            _ => value.to_string(),
        }
    }
    Some(typed(&member.default, " ")).filter(|text| !text.is_empty())
}

fn parse(text: &str, shape: &Shape, member: &'static Member) -> Option<Value> {
    let separator = placeholder(member)?.chars().find(|mark| "-/,".contains(*mark));
    let parts = text.split([separator.unwrap_or(' '), ' ']).filter(|part| !part.is_empty());
    let parts: Vec<&str> = parts.collect();
    match (shape, member.format) {
        (_, Some(Format::Date)) => Some(text.trim().parse::<NaiveDate>().ok()?.to_string().into()),
        (_, Some(Format::Month)) => Some(u32::from(text.parse::<Month>().ok()?).into()),
        (Shape::Switch, _) => text.parse::<bool>().ok().map(Value::from),
        (Shape::Number(bounds), _) if bounds.is_whole => text
            .parse::<u64>()
            .map(Value::from)
            .or_else(|_| text.parse::<i64>().map(Value::from))
            .ok(),
        // JSON has no NaN or infinity, so the study would take one for no value at all.
        (Shape::Number(_), _) => serde_json::Number::from_f64(text.parse().ok()?).map(Value::from),
        (Shape::List { item, .. }, _) => {
            let count = placeholder(member)?.split(separator?).count();
            // A range of one day is that day.
            let parts = if count == 2 && parts.len() == 1 { parts.repeat(2) } else { parts };
            let items = parts.iter().map(|part| parse(part, item, member));
            (parts.len() == count).then(|| items.collect())?
        }
        (Shape::Record(members), _) => {
            let entry = |(inner, part): (&Member, &&str)| {
                Some((inner.key.clone(), parse(part, &inner.shape, member)?))
            };
            (parts.len() == members.len())
                .then(|| members.iter().zip(&parts).map(entry).collect())?
        }
        _ => Some(text.into()),
    }
}

fn expected(shape: &Shape, member: &'static Member) -> String {
    let what = match (shape, member.format) {
        (_, Some(Format::Date)) => "a date such as 2024-08-01",
        (_, Some(Format::Month)) => "a month from 1 to 12",
        (_, Some(Format::Edges)) => "south, north, west and east, such as 32,42,-125,-114",
        (Shape::Switch, _) => "true or false",
        (Shape::Number(bounds), _) if bounds.is_whole => "a whole number",
        (Shape::Number(_), _) => "a plain number",
        _ => &format!("numbers in the form {}", placeholder(member).unwrap_or_default()),
    };
    format!("expected {what}")
}
