//! Units, their spellings and their sizes.

use methods::weather::atmosphere::FREEZING_K;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A unit that a weather file may use. Settings name it by its symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[allow(missing_docs, reason = "each variant is its unit's full name")]
pub enum Unit {
    #[serde(rename = "m/s")]
    MetresPerSecond,
    #[serde(rename = "km/h")]
    KilometresPerHour,
    #[serde(rename = "mph")]
    MilesPerHour,
    #[serde(rename = "kt")]
    Knots,
    #[serde(rename = "°C", alias = "C")]
    Celsius,
    #[serde(rename = "°F", alias = "F")]
    Fahrenheit,
    #[serde(rename = "K")]
    Kelvin,
    #[serde(rename = "hPa")]
    Hectopascals,
    #[serde(rename = "kPa")]
    Kilopascals,
    #[serde(rename = "Pa")]
    Pascals,
    #[serde(rename = "inHg")]
    InchesOfMercury,
    #[serde(rename = "%")]
    Percent,
    #[serde(rename = "0-1")]
    Fraction,
    #[serde(rename = "kg/kg")]
    KilogramsPerKilogram,
    #[serde(rename = "g/kg")]
    GramsPerKilogram,
    #[serde(rename = "m")]
    Metres,
    #[serde(rename = "ft")]
    Feet,
    #[serde(rename = "m2/s2")]
    Geopotential,
    #[serde(rename = "h")]
    Hours,
    #[serde(rename = "d")]
    Days,
    #[serde(rename = "min")]
    Minutes,
    #[serde(rename = "s")]
    Seconds,
    #[serde(rename = "ns")]
    Nanoseconds,
}

impl Unit {
    /// The unit among `offered` that a text spells, whatever its case and punctuation.
    pub(super) fn spelled(text: &str, offered: &[Self]) -> Option<Self> {
        let words = tables::names::fold(&text.replace('%', "pct"));
        let letters: String = words.split(' ').map(symbol).collect();
        let letters = ["degrees", "degree", "deg", "grados", "o"]
            .iter()
            .find_map(|degrees| letters.strip_prefix(degrees))
            .unwrap_or(&letters);
        let spells = |unit: &Self| unit.spellings().split(' ').any(|known| known == letters);
        offered.iter().copied().find(spells)
    }

    fn spellings(self) -> &'static str {
        match self {
            Self::MetresPerSecond => {
                "ms ms1 mps msec meterspersecond metrespersecond meterpersecond"
            }
            Self::KilometresPerHour => "kmh kmh1 kph kmph kmhr",
            Self::MilesPerHour => "mph mih mih1 milesperhour",
            Self::Knots => "kt kts kn knot knots nauticalmih nauticalmih1 nudos nos noeuds nodi",
            Self::Celsius => "c celsius centigrade",
            Self::Fahrenheit => "f fahrenheit",
            Self::Kelvin => "k kelvin kelvins",
            Self::Hectopascals => "hpa mb mbar millibar millibars hectopascal hectopascals",
            Self::Kilopascals => "kpa kilopascal kilopascals",
            Self::Pascals => "pa pascal pascals nm2",
            Self::InchesOfMercury => "inhg",
            Self::Percent => "pct pc percent percentage perc",
            Self::Fraction => "1 01 frac fraction dimensionless unitless",
            Self::KilogramsPerKilogram => "1 kgkg kgkg1 gg gg1 dimensionless unitless",
            Self::GramsPerKilogram => "gkg gkg1",
            Self::Metres => "m gpm geopotentialm",
            Self::Feet => "ft foot feet",
            Self::Geopotential => "m2s2",
            Self::Hours => "h heure heures ora ore",
            Self::Days => "d day days dia dias jour jours giorno giorni",
            Self::Minutes => "min mins minute minutes",
            Self::Seconds => "s",
            Self::Nanoseconds => "ns nanoseconds",
        }
    }

    /// A value in the first unit of its kind: m/s, °C, hPa, %, kg/kg, m or hours.
    pub(super) fn convert(self, value: f64) -> f64 {
        match self {
            Self::MetresPerSecond
            | Self::Celsius
            | Self::Hectopascals
            | Self::Percent
            | Self::KilogramsPerKilogram
            | Self::Metres
            | Self::Hours => value,
            Self::KilometresPerHour => value / 3.6,
            Self::MilesPerHour => value * 0.447_04,
            Self::Knots => value * 1852.0 / 3600.0,
            Self::Fahrenheit => (value - 32.0) / 1.8,
            Self::Kelvin => value - FREEZING_K,
            Self::Kilopascals => value * 10.0,
            Self::Pascals => value / 100.0,
            Self::InchesOfMercury => value * 33.863_9,
            Self::Fraction => value * 100.0,
            Self::GramsPerKilogram => value / 1000.0,
            Self::Feet => value * 0.3048,
            Self::Geopotential => value / 9.806_65,
            Self::Days => value * 24.0,
            Self::Minutes => value / 60.0,
            Self::Seconds => value / 3600.0,
            Self::Nanoseconds => value / 3.6e12,
        }
    }
}

/// The symbol for one word of a unit, as UDUNITS and people write them out.
fn symbol(word: &str) -> &str {
    match word {
        "meter" | "meters" | "metre" | "metres" | "metro" | "metros" => "m",
        "kilometer" | "kilometers" | "kilometre" | "kilometres" | "kilometros" => "km",
        "mile" | "miles" => "mi",
        "second" | "seconds" | "sec" | "secs" | "segundo" => "s",
        "hour" | "hours" | "hr" | "hrs" | "hora" | "horas" => "h",
        "gram" | "grams" => "g",
        "kilogram" | "kilograms" => "kg",
        "per" | "por" | "scale" | "international" => "",
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::Unit::{self, *};

    #[test]
    fn udunits_spellings_are_understood() {
        for (unit, spellings) in [
            (MetresPerSecond, "m s-1|m s**-1|m.s^-1|m s⁻¹|metre/second|meters second-1|m per s"),
            (KilometresPerHour, "km h-1|km/hr|kilometre/hour"),
            (MilesPerHour, "mi h-1|Miles/hour|miles per hour"),
            (Knots, "knots|international_knot|nautical_mile/hour"),
            (Kelvin, "Kelvin_scale|degK|deg_K|degrees_Kelvin"),
            (Celsius, "Celsius_scale|degree_Celsius|degreesC|°C"),
            (Pascals, "N m-2|N/m2|Pascals"),
            (GramsPerKilogram, "g kg-1|gram/kilogram"),
            (Fraction, "(0 - 1)|1|dimensionless"),
            (Metres, "geopotential meters|gpm"),
        ] {
            for text in spellings.split('|') {
                assert_eq!(Unit::spelled(text, &[unit]), Some(unit), "{text}");
            }
        }
        assert_eq!(Unit::spelled("m s-2", &[MetresPerSecond]), None);
    }
}
