//! Open-Meteo's names: `VARIABLE[_previous_dayN][_memberNN][_MODEL] (UNIT)`.

use super::rules::{OTHER_THING, STATISTIC};
use super::{Meaning, of};
use crate::roles::vocabulary::weather::{REANALYSIS, WEATHER_MODEL};
use crate::weather::intake::Holds;

/// Each model's members are numbered from a multiple of this, which no ensemble reaches.
const MEMBERS_PER_MODEL: u32 = 1000;

/// The headings of a reply with members, several models or earlier runs.
pub struct Reply {
    /// For each heading, its parts if it is of the weather.
    names: Vec<Option<Name>>,
    /// The models that the headings name, in order.
    pub models: Vec<String>,
    /// Whether the models stand for observations, of which there can be only one.
    pub is_analysis: bool,
    /// How many days before its values the earliest run was issued, if there are earlier runs.
    pub most_days_before: Option<u8>,
}

struct Name {
    variable: Meaning,
    days_before: Option<u8>,
    member: Option<u32>,
    model: Option<String>,
}

impl Reply {
    /// Where the file `is_known` to be Open-Meteo's, any ending is a model's name.
    pub fn of<'a>(
        headings: impl Iterator<Item = &'a str>,
        is_known: bool,
        holds: Option<Holds>,
    ) -> Option<Self> {
        let names: Vec<_> = headings.map(|heading| Name::of(heading, is_known)).collect();
        let mut models: Vec<String> = Vec::new();
        for model in names.iter().flatten().filter_map(|name| name.model.as_ref()) {
            if !models.contains(model) {
                models.push(model.clone());
            }
        }
        let most_days_before = names.iter().flatten().filter_map(|name| name.days_before).max();
        let has_members = names.iter().flatten().any(|name| name.member.is_some());
        let has_reanalysis = models.iter().any(|model| REANALYSIS.occurs_in(model));
        let is_analysis = holds.map_or(has_reanalysis, |holds| holds == Holds::Observations)
            && !has_members
            && most_days_before.is_none();
        let is_special = has_members || !models.is_empty() || most_days_before.is_some();
        is_special.then_some(Self { names, models, is_analysis, most_days_before })
    }

    /// Replaces the meanings that the headings would have in any other table.
    pub fn rename(&self, meanings: &mut [(Meaning, Option<u32>)]) {
        if self.models.is_empty() && self.most_days_before.is_none() {
            return;
        }
        let has_members = self.names.iter().flatten().any(|name| name.member.is_some());
        let is_ensemble = has_members || (self.models.len() > 1 && !self.is_analysis);
        for (name, meaning) in self.names.iter().zip(meanings) {
            let Some(name) = name else {
                if meaning.0.role.holds_values() {
                    *meaning = Default::default();
                }
                continue;
            };
            let is_its_model = |model: &String| Some(model) == name.model.as_ref();
            let model = self.models.iter().position(is_its_model).unwrap_or(0) as u32;
            let member = model * MEMBERS_PER_MODEL + name.member.unwrap_or(0);
            let days_before = self.most_days_before.map(|_| name.days_before.unwrap_or(0));
            let holds = days_before.map(|_| Holds::Forecasts);
            *meaning = if self.is_analysis && model > 0 {
                Default::default()
            } else {
                (
                    Meaning { holds, days_before, ..name.variable.clone() },
                    is_ensemble.then_some(member),
                )
            };
        }
    }

    /// A member's model, if the reply names one, and its number there.
    pub fn member(&self, member: u32) -> (Option<&String>, u32) {
        (self.models.get((member / MEMBERS_PER_MODEL) as usize), member % MEMBERS_PER_MODEL)
    }
}

impl Name {
    fn of(heading: &str, is_known: bool) -> Option<Self> {
        let (name, unit) = heading.split_once(' ').unwrap_or((heading, ""));
        // A model that lacks a variable has a column of blanks for it.
        if unit == "(undefined)" {
            return None;
        }
        let words: Vec<&str> = name.split('_').collect();
        let mut length = match words[..] {
            ["surface", "pressure", ..] => 2,
            _ => words.iter().position(|word| ends_variable(word))? + 1,
        };
        length += usize::from(words.get(length).is_some_and(|word| STATISTIC.has(word)));
        let variable = of(&format!("{} {unit}", words[..length].join("_")));
        variable.role.quantity()?;

        let mut rest = &words[length..];
        let (mut days_before, mut member) = (None, None);
        if let ["previous", day, after @ ..] = rest {
            (days_before, rest) = (Some(day.strip_prefix("day")?.parse().ok()?), after);
        }
        if let Some(number) = rest.first().and_then(|word| word.strip_prefix("member")) {
            member = Some(number.parse().ok().filter(|&number| number < MEMBERS_PER_MODEL)?);
            rest = &rest[1..];
        }
        let is_model = |first: &&str| {
            WEATHER_MODEL.has(first)
                || REANALYSIS.has(first)
                || (is_known && !OTHER_THING.has(first))
        };
        if !rest.first().is_none_or(is_model) {
            return None;
        }
        let model = (!rest.is_empty()).then(|| rest.join("_"));
        Some(Self { variable, days_before, member, model })
    }
}

/// A variable's name ends with its level, as in `2m` or `850hPa`, if it has one.
fn ends_variable(word: &str) -> bool {
    let unit = word.trim_start_matches(|letter: char| letter.is_ascii_digit());
    word == "deficit" || (unit != word && ["m", "hPa"].contains(&unit))
}
