//! Which terms of the shared vocabulary make a name mean which role.

use std::collections::HashSet;
use std::sync::LazyLock;

use tables::names::{DATE, DAY, MONTH};

use crate::roles::vocabulary::weather::*;
use crate::roles::vocabulary::{
    CODE, FORECAST, LATITUDE, LOCALITY, LONGITUDE, NAME, SERIAL, Term, VALUE, YEAR,
};
use crate::weather::intake::{Quantity, Role};

/// The words of some terms, and of one of the table reader's lists.
#[derive(Clone, Copy)]
pub struct Words {
    terms: &'static [Term],
    listed: &'static [&'static str],
}

const fn any(terms: &'static [Term]) -> Words {
    Words { terms, listed: &[] }
}

impl Words {
    const fn and(self, listed: &'static [&'static str]) -> Self {
        Self { listed, ..self }
    }

    fn all(self) -> impl Iterator<Item = &'static str> {
        self.terms.iter().flat_map(|term| term.phrases()).chain(self.listed.iter().copied())
    }

    pub fn has(self, word: &str) -> bool {
        self.all().any(|known| known == word)
    }

    pub fn any_of(self, words: &[String]) -> bool {
        words.iter().any(|word| self.has(word))
    }
}

pub const AS_OBSERVED: Words = any(&[OBSERVED]);
pub const AS_FORECAST: Words = any(&[FORECAST, PREDICTED]);
pub const CONTROL: Words = any(&[CONTROL_RUN]);
pub const LOCAL: Words = any(&[LOCAL_TIME]);
/// Summaries of an hour, a day or an ensemble.
pub const STATISTIC: Words = any(&[CENTRAL_VALUE, LEAST_VALUE, GREATEST_VALUE]);
pub const MINIMUM: Words = any(&[LEAST_VALUE]);
pub const MAXIMUM: Words = any(&[GREATEST_VALUE]);
pub const SURFACE: Words = any(&[AT_SURFACE]);
pub const OF_VAPOUR: Words = any(&[VAPOUR]);
pub const OTHER_THING: Words = any(&[NOT_THE_AIR]);
/// What may stand in any name.
pub const HARMLESS: Words =
    any(&[WEATHER_FILLER, AT_SURFACE, CENTRAL_VALUE, LEAST_VALUE, GREATEST_VALUE]);
/// Names of a time that do not say whether it is of issue or of validity.
pub const UNQUALIFIED_TIME: Words = any(&[]).and(DATE);
pub const ANY_WIND: Words = any(&[WIND]);
/// What keeps a wind from being taken for the speed.
pub const DIRECTED: Words = any(&[EASTWARD, NORTHWARD, EAST_AXIS, NORTH_AXIS, WIND_COMPONENT]);

const NOTHING: Words = any(&[]);
const WHEN: Words = any(&[HOUR_OF_DAY, OF_TIME, LOCAL_TIME]).and(DATE);
const OF_COMPONENT: Words = any(&[WIND, WIND_COMPONENT, SPEED, GRID]);
const OF_SITE: Words = any(&[NAME, CODE, SERIAL, GRID]);

/// A name means `role` if it has one of the `keys`; the `companions` may stand beside it.
pub struct Rule {
    pub role: Role,
    pub keys: Words,
    pub companions: Words,
    /// Whether the keys count only beside a word for wind.
    pub needs_wind: bool,
    /// How much less likely it is than the role's other rules.
    pub doubt: usize,
}

const fn rule(role: Role, keys: Words, companions: Words) -> Rule {
    Rule { role, keys, companions, needs_wind: false, doubt: 0 }
}

const fn air(quantity: Quantity, keys: &'static [Term], companions: Words) -> Rule {
    rule(Role::Quantity(quantity), any(keys), companions)
}

/// Where two rules fit a name equally well, the earlier one holds.
pub const RULES: &[Rule] = &[
    air(Quantity::Vpd, &[DEFICIT], any(&[VAPOUR, WATER, AIR_PRESSURE])),
    air(Quantity::DewPoint, &[DEW_POINT], any(&[POINT, AIR_TEMPERATURE])),
    air(Quantity::SpecificHumidity, &[SPECIFIC_HUMIDITY], any(&[HUMIDITY])),
    air(Quantity::MixingRatio, &[MIXING], any(&[MIXING_RATIO, HUMIDITY])),
    air(Quantity::RelativeHumidity, &[HUMIDITY, RELATIVE_HUMIDITY], any(&[RELATIVE])),
    air(Quantity::WindEast, &[EASTWARD], OF_COMPONENT),
    air(Quantity::WindNorth, &[NORTHWARD], OF_COMPONENT),
    Rule { needs_wind: true, ..air(Quantity::WindEast, &[EAST_AXIS], OF_COMPONENT) },
    Rule { needs_wind: true, ..air(Quantity::WindNorth, &[NORTH_AXIS], OF_COMPONENT) },
    air(Quantity::Wind, &[WIND, WIND_SPEED], any(&[SPEED])),
    air(Quantity::Temperature, &[AIR_TEMPERATURE], any(&[DRY_BULB])),
    air(Quantity::SurfacePressure, &[SURFACE_PRESSURE], any(&[AIR_PRESSURE])),
    air(Quantity::Pressure, &[AIR_PRESSURE], any(&[OF_PRESSURE])),
    air(Quantity::Height, &[LEVEL_HEIGHT], any(&[OF_HEIGHT])),
    rule(Role::Latitude, any(&[LATITUDE, GRID_LATITUDE]), any(&[OF_ANGLE, NORTH_AXIS])),
    rule(Role::Longitude, any(&[LONGITUDE, GRID_LONGITUDE]), any(&[OF_ANGLE, EAST_AXIS])),
    rule(Role::Lead, any(&[LEAD]), any(&[OF_LEAD])),
    rule(Role::Issued, any(&[ISSUE]), WHEN),
    rule(Role::Valid, any(&[VALIDITY]), WHEN),
    rule(Role::Clock, any(&[HOUR_OF_DAY]), any(&[OF_TIME, LOCAL_TIME])),
    rule(Role::Valid, UNQUALIFIED_TIME, WHEN),
    rule(Role::Year, any(&[YEAR]), NOTHING),
    rule(Role::Month, NOTHING.and(MONTH), NOTHING),
    rule(Role::Day, NOTHING.and(DAY), NOTHING),
    Rule { doubt: 2, ..rule(Role::Day, any(&[DAY_OF_YEAR]), NOTHING) },
    rule(Role::Member, any(&[MEMBER_COLUMN]), any(&[IDENTIFIER, SERIAL])),
    rule(Role::Site, any(&[SITE]), OF_SITE),
    rule(Role::Site, any(&[NAME, IDENTIFIER]), NOTHING),
    Rule { doubt: 2, ..rule(Role::Site, any(&[SETTLEMENT, LOCALITY]), OF_SITE) },
    rule(Role::RowKind, any(&[ROW_KIND]), any(&[OF_ROW_KIND])),
    rule(Role::Variable, any(&[VARIABLE_NAME]), any(&[NAME])),
    rule(Role::Unit, any(&[UNIT_NAME]), NOTHING),
    rule(Role::Value, any(&[VALUE, PREDICTED_VALUE]), NOTHING),
];

/// Splits known words that were run together, as in `windspeed` or `STATIONNAME`.
pub fn separate(word: &str) -> Vec<&str> {
    const LONGEST_COMPOUND: usize = 32;
    static KNOWN: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let of_rules = RULES.iter().flat_map(|rule| [rule.keys, rule.companions]);
        let marks = [AS_OBSERVED, AS_FORECAST, HARMLESS, OTHER_THING];
        of_rules.chain(marks).flat_map(Words::all).collect()
    });
    fn parts(word: &str) -> Option<Vec<&str>> {
        if word.len() > 1 && KNOWN.contains(word) {
            return Some(vec![word]);
        }
        (3..word.len()).rev().find_map(|length| {
            let (head, tail) = word.split_at_checked(length)?;
            KNOWN.contains(head).then(|| Some([vec![head], parts(tail)?].concat()))?
        })
    }
    let separated = (word.len() <= LONGEST_COMPOUND).then(|| parts(word));
    separated.flatten().unwrap_or_else(|| vec![word])
}
