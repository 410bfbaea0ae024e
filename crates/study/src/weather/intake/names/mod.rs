//! What the name of a column or variable says: its role, unit, level and member.

mod members;
pub mod open_meteo;
mod rules;

use rules::{Rule, Words};

use super::draft::Address;
use super::store::{Channel, LevelKey, Source, Store};
use super::{Fault, Holds, Quantity, Role, Unit};
use crate::roles::vocabulary::weather::MEMBER_MARK;

/// Anemometers and thermometers up to this height measure the surface.
pub const HIGHEST_SURFACE_M: f64 = 10.0;
/// More words than any real name has; the rest of a longer one is not looked at.
const MOST_WORDS: usize = 16;

/// The level that a name gives, as in `wind_80m` or `t_925hPa`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NamedLevel {
    Surface,
    Metres(u32),
    Hectopascals(u32),
}

impl NamedLevel {
    pub fn key(self) -> LevelKey {
        match self {
            Self::Surface => LevelKey::SURFACE,
            // The sign keeps 850 m apart from 850 hPa.
            Self::Metres(metres) => LevelKey::of(-f64::from(metres)),
            Self::Hectopascals(pressure) => LevelKey::of(pressure.into()),
        }
    }

    /// Stores the level's height or pressure beside its weather.
    pub fn record(self, at: Address, store: &mut Store) -> Result<(), Fault> {
        let (quantity, value) = match self {
            Self::Surface => return Ok(()),
            Self::Metres(metres) => (Quantity::Height, metres),
            Self::Hectopascals(pressure) => (Quantity::Pressure, pressure),
        };
        let channel = store.channel(Channel { quantity, source: Source::Shared, column: None });
        store.set(at.place, channel, at.slot, value as f32).map(drop)
    }
}

/// What a name says.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Meaning {
    pub role: Role,
    pub unit: Option<Unit>,
    pub level: Option<NamedLevel>,
    pub holds: Option<Holds>,
    /// For a column of earlier runs, how many days before its values each was issued.
    pub days_before: Option<u8>,
    /// The words that were not understood.
    pub other_words: Vec<String>,
    /// How poorly the name fits its role; of two rivals the lower is used.
    pub doubt: usize,
    /// Whether it is a mean or an extreme.
    pub is_statistic: bool,
    /// Whether it is a time that could be of issue or of validity.
    pub is_unqualified_time: bool,
    /// Whether it calls its times local.
    pub is_local: bool,
}

/// What each of a table's headers says, and the member that it numbers.
pub fn of_headers<'a>(headers: impl Iterator<Item = &'a str>) -> Vec<(Meaning, Option<u32>)> {
    let mut headers: Vec<_> = headers.map(words).collect();
    let members = members::extract(&mut headers);
    let meaning = |(words, member): (Vec<String>, Option<u32>)| match member {
        Some(_) if words.is_empty() => {
            (Meaning { role: Role::Value, ..Meaning::default() }, member)
        }
        _ => (interpret(words), member),
    };
    headers.into_iter().zip(members).map(meaning).collect()
}

/// What a name says on its own.
pub fn of(name: &str) -> Meaning {
    interpret(words(name))
}

/// What a cell in a column of members stands for.
pub enum MemberLabel {
    Numbered(u32),
    Named,
    Observed,
    /// The ensemble's mean or spread, which is no member.
    Summary,
}

/// Reads a cell in a column of members.
pub fn member_label(text: &str) -> MemberLabel {
    let words = words(text);
    if rules::AS_OBSERVED.any_of(&words) {
        MemberLabel::Observed
    } else if rules::STATISTIC.any_of(&words) || rules::OTHER_THING.any_of(&words) {
        MemberLabel::Summary
    } else {
        members::number_in(&words).map_or(MemberLabel::Named, MemberLabel::Numbered)
    }
}

/// Whether a cell speaks of observations or of forecasts, and not of both.
pub fn holds(text: &str) -> Option<Holds> {
    match text {
        "O" | "o" => Some(Holds::Observations),
        "F" | "f" => Some(Holds::Forecasts),
        _ => marked(&words(text)),
    }
}

/// Whether a file's name speaks of observations or of forecasts.
pub fn file_holds(stem: &str) -> Option<Holds> {
    marked(&words(stem)).or(file_member(stem).map(|_| Holds::Forecasts))
}

/// The member that a file's name numbers, as in `gefs_20190901_ens07`.
pub fn file_member(stem: &str) -> Option<u32> {
    tables::names::words(stem).iter().rev().find_map(|word| {
        let (mark, digits) = word.split_at(word.find(|letter: char| letter.is_ascii_digit())?);
        let is_marked = MEMBER_MARK.has(mark) || (mark == "m" && digits.len() == 2);
        digits.parse().ok().filter(|_| is_marked && digits.len() <= 3)
    })
}

fn marked(words: &[String]) -> Option<Holds> {
    match (rules::AS_OBSERVED.any_of(words), rules::AS_FORECAST.any_of(words)) {
        (true, false) => Some(Holds::Observations),
        (false, true) => Some(Holds::Forecasts),
        _ => None,
    }
}

/// The folded words of a name, with numbers apart: `ugrd10m` gives ugrd, 10, m.
fn words(name: &str) -> Vec<String> {
    // wgrib2 and THREDDS say so that a level is a height, as it is here in any case.
    let name = name.replace("aboveground", " ").replace("height_above_ground", " ");
    let mut words = Vec::new();
    for word in tables::names::words(&name.replace('%', " pct ")) {
        let letters: Vec<char> = word.chars().collect();
        for run in letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
            let run: String = run.iter().collect();
            words.extend(rules::separate(&run).into_iter().map(str::to_owned));
        }
    }
    words.truncate(MOST_WORDS);
    words
}

fn interpret(mut words: Vec<String>) -> Meaning {
    let holds = marked(&words);
    words.retain(|word| !rules::AS_OBSERVED.has(word) && !rules::AS_FORECAST.has(word));
    let fits = rules::RULES.iter().filter_map(|rule| fit(rule, &words));
    let mut meaning = fits.min_by_key(|meaning| meaning.doubt).unwrap_or_default();
    meaning.holds = holds;
    let has = |list: Words| list.any_of(&words);
    match meaning.role {
        Role::Ignored if words.is_empty() && holds.is_some() => meaning.role = Role::Value,
        Role::Clock | Role::Day if holds == Some(Holds::Forecasts) => {
            meaning.unit = Some(if meaning.role == Role::Day { Unit::Days } else { Unit::Hours });
            meaning.role = Role::Lead;
        }
        Role::Quantity(Quantity::Pressure) if has(rules::OF_VAPOUR) => return Meaning::default(),
        Role::Quantity(Quantity::Pressure) if has(rules::SURFACE) => {
            meaning.role = Role::Quantity(Quantity::SurfacePressure);
        }
        _ => {}
    }
    if has(rules::OTHER_THING) { Meaning::default() } else { meaning }
}

/// The meaning of a name under one rule, if the rule applies at all.
fn fit(rule: &Rule, words: &[String]) -> Option<Meaning> {
    let keys = words.iter().filter(|word| rule.keys.has(word));
    let key = keys.max_by_key(|word| word.len())?;
    let is_of_wind = rules::ANY_WIND.any_of(words);
    let is_speed = rule.role == Role::Quantity(Quantity::Wind);
    if (rule.needs_wind && !is_of_wind) || (is_speed && rules::DIRECTED.any_of(words)) {
        return None;
    }
    let mut rest = words.to_vec();
    rest.remove(words.iter().position(|word| word == key)?);

    let is_weather = rule.role.quantity().is_some_and(|quantity| !quantity.locates());
    let level = is_weather.then(|| take_level(&mut rest)).flatten();
    let unit = take_unit(&mut rest, rule.role).or_else(|| implied_unit(key));
    let is_statistic = rules::STATISTIC.any_of(&rest);
    // Of a day's extremes, the windiest, hottest and driest make the fire weather.
    let mild_extreme = match rule.role {
        Role::Quantity(Quantity::RelativeHumidity) => rules::MAXIMUM,
        _ => rules::MINIMUM,
    };
    let is_mild = mild_extreme.any_of(&rest);
    let understood = [rule.keys, rule.companions, rules::HARMLESS];
    rest.retain(|word| !understood.iter().any(|list| list.has(word)));

    // A letter or two can mean anything, so they count only where nothing else is in doubt.
    let is_terse = key.len() <= 2 && key != "rh" && !(is_of_wind && rules::DIRECTED.has(key));
    if (is_terse && !rest.is_empty()) || (key == "d" && level.is_none()) {
        return None;
    }
    let is_local = rules::LOCAL.any_of(words);
    // Beside a time in UTC, a local one is the poorer.
    let doubts = [is_terse, is_statistic, is_mild, is_local && rule.role != Role::Site];
    Some(Meaning {
        role: rule.role,
        unit,
        level,
        holds: None,
        days_before: None,
        doubt: rule.doubt + 4 * rest.len() + doubts.into_iter().filter(|&doubt| doubt).count(),
        other_words: rest,
        is_statistic,
        is_unqualified_time: rules::UNQUALIFIED_TIME.has(key),
        is_local,
    })
}

fn take_level(words: &mut Vec<String>) -> Option<NamedLevel> {
    const LOWEST_PRESSURE_HPA: u32 = 500;
    // The 1 of `m s-1` belongs to the unit.
    let (position, number) = (words.iter().enumerate())
        .find_map(|(position, word)| Some((position, word.parse().ok().filter(|&n| n > 1)?)))?;
    words.remove(position);
    let offered = [Unit::Metres, Unit::Feet, Unit::Hectopascals];
    let unit = words.get(position).and_then(|word| Unit::spelled(word, &offered));
    // In `u10 (m/s)` the m begins the speed's unit, and in `vpd2 (hPa)` the hPa is the deficit's.
    let is_levels = match unit {
        Some(Unit::Hectopascals) => number >= 100,
        Some(_) => words.get(position + 1).is_none_or(|next| next != "s"),
        None => false,
    };
    if is_levels {
        words.remove(position);
    }
    let metres = match unit.filter(|_| is_levels) {
        Some(Unit::Hectopascals) => return Some(NamedLevel::Hectopascals(number)),
        None if number >= LOWEST_PRESSURE_HPA => return Some(NamedLevel::Hectopascals(number)),
        unit => unit.unwrap_or(Unit::Metres).convert(number.into()),
    };
    Some(if metres <= HIGHEST_SURFACE_M {
        NamedLevel::Surface
    } else {
        NamedLevel::Metres(metres.round() as u32)
    })
}

/// Takes out the longest run of words that spells one of the role's units.
fn take_unit(words: &mut Vec<String>, role: Role) -> Option<Unit> {
    const LONGEST_UNIT_WORDS: usize = 4;
    let (span, unit) = (1..=LONGEST_UNIT_WORDS).rev().find_map(|length| {
        words.windows(length).enumerate().rev().find_map(|(start, run)| {
            Some((start..start + length, Unit::spelled(&run.join(" "), role.units())?))
        })
    })?;
    words.drain(span);
    Some(unit)
}

/// The unit that is part of a station network's abbreviation.
fn implied_unit(key: &str) -> Option<Unit> {
    match key {
        "sknt" => Some(Unit::Knots),
        "tmpf" | "dwpf" => Some(Unit::Fahrenheit),
        "tmpc" | "dwpc" => Some(Unit::Celsius),
        // GRIB has no other unit for wind.
        "ugrd" | "vgrd" => Some(Unit::MetresPerSecond),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use {Quantity::*, Unit::*};

    #[test]
    fn names_give_their_quantity_and_unit() {
        for (name, quantity, unit) in [
            ("wind_ms_obs", Wind, Some(MetresPerSecond)),
            ("WINDSPEED(MPH)", Wind, Some(MilesPerHour)),
            ("wind_speed_10m_max (mp/h)", Wind, Some(MilesPerHour)),
            ("Velocidad del viento (km/h)", Wind, Some(KilometresPerHour)),
            ("u10 (m s**-1)", WindEast, Some(MetresPerSecond)),
            ("10m_v_component_of_wind", WindNorth, None),
            ("x_wind_10m", WindEast, None),
            ("y_wind", WindNorth, None),
            ("grid_eastward_wind", WindEast, None),
            ("u-component_of_wind_height_above_ground", WindEast, None),
            ("10 metre V wind component", WindNorth, None),
            ("UGRD_10maboveground", WindEast, Some(MetresPerSecond)),
            ("wind_north_kt", WindNorth, Some(Knots)),
            ("windu", WindEast, None),
            ("10v", WindNorth, None),
            ("sfcWind", Wind, None),
            ("Vit. du vent (km/h)", Wind, Some(KilometresPerHour)),
            ("vapour_pressure_deficit (kPa)", Vpd, Some(Kilopascals)),
            ("dew point temperature_C", DewPoint, Some(Celsius)),
            ("d2m", DewPoint, None),
            ("Humidité relative (%)", RelativeHumidity, Some(Percent)),
            ("specific_humidity_g/kg", SpecificHumidity, Some(GramsPerKilogram)),
            ("Temperatura (ºC)", Temperature, Some(Celsius)),
            ("t2m_degF", Temperature, Some(Fahrenheit)),
            ("surface_pressure (hPa)", SurfacePressure, Some(Hectopascals)),
            ("geopotential height_m", Height, Some(Metres)),
        ] {
            let meaning = of(name);
            assert_eq!((meaning.role, meaning.unit), (Role::Quantity(quantity), unit), "{name}");
            assert_eq!(meaning.other_words, [""; 0], "{name}");
        }
    }

    #[test]
    fn look_alikes_are_not_the_air() {
        for name in [
            "GustSpeed(mph)",
            "wind_direction_10m",
            "fuelTemperature",
            "soil_temperature_0cm",
            "humidity wrt ice_%",
            "pressure_msl (hPa)",
            "vapor_pressure",
            "RHflag",
            "wind_sd",
            "wind_component",
            "x",
            "pres_wx_MW1",
        ] {
            assert_eq!(of(name).role, Role::Ignored, "{name}");
        }
    }

    #[test]
    fn counted_numbers_are_members_and_others_are_levels() {
        let headers =
            ["wind_ms_1", "wind_ms_2", "u10", "u100", "t_925", "t2m_c00", "t2m_p01", "t2m_p02"];
        let found: Vec<_> = of_headers(headers.into_iter())
            .into_iter()
            .map(|(meaning, member)| (meaning.level, member))
            .collect();
        let surface = Some(NamedLevel::Surface);
        let expected = [
            (None, Some(1)),
            (None, Some(2)),
            (surface, None),
            (Some(NamedLevel::Metres(100)), None),
            (Some(NamedLevel::Hectopascals(925)), None),
            (surface, Some(0)),
            (surface, Some(1)),
            (surface, Some(2)),
        ];
        assert_eq!(found, expected);
    }
}
