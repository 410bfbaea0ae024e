//! The networks. `docs/station-networks.md` describes each.

use super::{Field, Flags, Network, is_metric};
use crate::weather::intake::Quantity::{self, *};
use crate::weather::intake::Role;
use crate::weather::intake::Unit::{self, *};

const fn air(heading: &'static str, quantity: Quantity, unit: Unit) -> Field {
    Field { heading, role: Role::Quantity(quantity), unit: Some(unit) }
}

/// A quantity whose unit the file states.
const fn stated(heading: &'static str, quantity: Quantity) -> Field {
    label(heading, Role::Quantity(quantity))
}

const fn label(heading: &'static str, role: Role) -> Field {
    Field { heading, role, unit: None }
}

const PLAIN: Network = Network {
    name: "",
    signatures: &[],
    only_if: None,
    fields: &[],
    zone: None,
    flags: Flags::Absent,
    summaries: None,
    repeats_reports: false,
    puts_month_first: false,
};

/// NOAA's archives merge several kinds of report, and summaries of each day and month.
const NOAA: Network = Network {
    zone: Some("UTC"),
    summaries: Some(("REPORT_TYPE", &["SOD", "SOM"])),
    repeats_reports: true,
    ..PLAIN
};

const LCD: Network = Network {
    signatures: &[&["DATE", "HourlyDryBulbTemperature"], &["DATE", "HourlyWindSpeed"]],
    zone: Some("LST"),
    flags: Flags::Suffixed,
    ..NOAA
};

/// The first that fits a table is its network.
pub const NETWORKS: &[Network] = &[
    Network {
        name: "RAWS FW13",
        signatures: &[&["NWS station id", "observation type"]],
        fields: &[
            label("NWS station id", Role::Site),
            stated("temperature", Temperature),
            stated("relative humidity", RelativeHumidity),
            stated("dew point", DewPoint),
            stated("wind speed", Wind),
        ],
        zone: Some("LST"),
        repeats_reports: true,
        ..PLAIN
    },
    Network {
        name: "RAWS FW21",
        signatures: &[&["DateTime", "WindAzimuth", "SnowFlag"]],
        zone: Some("LST"),
        ..PLAIN
    },
    Network {
        name: "Synoptic",
        signatures: &[&["Date_Time", "air_temp_set_1"], &["Date_Time", "wind_speed_set_1"]],
        fields: &[
            stated("air_temp_set_1", Temperature),
            stated("relative_humidity_set_1", RelativeHumidity),
            stated("relative_humidity_set_1d", RelativeHumidity),
            stated("dew_point_temperature_set_1", DewPoint),
            stated("dew_point_temperature_set_1d", DewPoint),
            stated("wind_speed_set_1", Wind),
        ],
        puts_month_first: true,
        ..PLAIN
    },
    Network {
        name: "NOAA ISD",
        signatures: &[&["DATE", "REPORT_TYPE", "WND", "TMP"]],
        fields: &[
            air("TMP", Temperature, Celsius),
            air("DEW", DewPoint, Celsius),
            air("WND", Wind, MetresPerSecond),
        ],
        flags: Flags::Packed,
        ..NOAA
    },
    // Older orders from Climate Data Online.
    Network {
        name: "NOAA LCD (°F, mph)",
        signatures: &[&["DATE", "HOURLYDRYBULBTEMPF"]],
        fields: &[
            air("HOURLYDRYBULBTEMPF", Temperature, Fahrenheit),
            air("HOURLYDewPointTempF", DewPoint, Fahrenheit),
            air("HOURLYRelativeHumidity", RelativeHumidity, Percent),
            air("HOURLYWindSpeed", Wind, MilesPerHour),
        ],
        ..LCD
    },
    Network {
        name: "NOAA LCD (°C, m/s)",
        only_if: Some(is_metric),
        fields: &[
            air("HourlyDryBulbTemperature", Temperature, Celsius),
            air("HourlyDewPointTemperature", DewPoint, Celsius),
            air("HourlyRelativeHumidity", RelativeHumidity, Percent),
            air("HourlyWindSpeed", Wind, MetresPerSecond),
        ],
        ..LCD
    },
    Network {
        name: "NOAA LCD (°F, mph)",
        fields: &[
            air("HourlyDryBulbTemperature", Temperature, Fahrenheit),
            air("HourlyDewPointTemperature", DewPoint, Fahrenheit),
            air("HourlyRelativeHumidity", RelativeHumidity, Percent),
            air("HourlyWindSpeed", Wind, MilesPerHour),
        ],
        ..LCD
    },
    Network {
        name: "NOAA GHCNh",
        signatures: &[
            &["temperature_Quality_Code"],
            &["wind_speed_Quality_Code"],
            &["station_level_pressure", "wind_speed"],
        ],
        fields: &[
            air("temperature", Temperature, Celsius),
            air("dew_point_temperature", DewPoint, Celsius),
            air("relative_humidity", RelativeHumidity, Percent),
            air("wind_speed", Wind, MetresPerSecond),
        ],
        flags: Flags::Beside("_Quality_Code"),
        ..NOAA
    },
    Network {
        name: "Environment Canada",
        signatures: &[&["Rel Hum", "Wind Spd"], &["Hum. rel", "Vit. du vent"]],
        zone: Some("LST"),
        ..PLAIN
    },
    Network {
        name: "Environment Canada (GeoMet)",
        signatures: &[&["CLIMATE_IDENTIFIER", "WIND_SPEED"]],
        fields: &[
            label("UTC_DATE", Role::Valid),
            label("LOCAL_DATE", Role::Valid),
            label("LOCAL_HOUR", Role::Ignored),
            label("x", Role::Longitude),
            label("y", Role::Latitude),
            air("TEMP", Temperature, Celsius),
            air("DEW_POINT_TEMP", DewPoint, Celsius),
            air("RELATIVE_HUMIDITY", RelativeHumidity, Percent),
            air("WIND_SPEED", Wind, KilometresPerHour),
        ],
        zone: Some("LST"),
        ..PLAIN
    },
    Network {
        name: "BC Wildfire Service",
        signatures: &[&["DATE_TIME", "HOURLY_TEMPERATURE", "HOURLY_WIND_SPEED"]],
        fields: &[
            air("HOURLY_TEMPERATURE", Temperature, Celsius),
            air("HOURLY_RELATIVE_HUMIDITY", RelativeHumidity, Percent),
            air("HOURLY_WIND_SPEED", Wind, KilometresPerHour),
        ],
        // Pacific Standard Time, all year and all over the province.
        zone: Some("UTC-8"),
        repeats_reports: true,
        ..PLAIN
    },
    Network {
        name: "Canadian Forest Service",
        signatures: &[&["yr", "mon", "day", "temp", "rh", "ws", "prec"]],
        fields: &[
            label("hr", Role::Clock),
            air("temp", Temperature, Celsius),
            air("rh", RelativeHumidity, Percent),
            air("ws", Wind, KilometresPerHour),
        ],
        zone: Some("LST"),
        ..PLAIN
    },
    // Its times are UTC unless another zone was asked for, which the file does not record.
    Network {
        name: "Meteostat",
        signatures: &[
            &["temp", "rhum", "wspd", "dwpt"],
            &["temp", "rhum", "wspd", "wpgt"],
            &["temp", "rhum", "wspd", "coco"],
            &["temp", "rhum", "wspd", "wspd_source"],
        ],
        fields: &[
            air("temp", Temperature, Celsius),
            air("dwpt", DewPoint, Celsius),
            air("rhum", RelativeHumidity, Percent),
            air("wspd", Wind, KilometresPerHour),
        ],
        flags: Flags::Sourced("_source"),
        ..PLAIN
    },
    Network {
        name: "NASA POWER",
        signatures: &[
            &["YEAR", "MO", "DY", "T2M"],
            &["YEAR", "MO", "DY", "T2M_MAX"],
            &["YEAR", "MO", "DY", "WS10M"],
            &["YEAR", "DOY", "T2M"],
            &["YEAR", "DOY", "T2M_MAX"],
        ],
        fields: &[
            label("HR", Role::Clock),
            air("T2M_MAX", Temperature, Celsius),
            air("T2M", Temperature, Celsius),
            air("T2MDEW", DewPoint, Celsius),
            air("RH2M", RelativeHumidity, Percent),
            air("QV2M", SpecificHumidity, GramsPerKilogram),
            air("PS", SurfacePressure, Kilopascals),
            air("WS10M_MAX", Wind, MetresPerSecond),
            air("WS10M", Wind, MetresPerSecond),
            air("WS2M_MAX", Wind, MetresPerSecond),
            air("WS2M", Wind, MetresPerSecond),
            air("U10M", WindEast, MetresPerSecond),
            air("V10M", WindNorth, MetresPerSecond),
        ],
        zone: Some("local solar time"),
        ..PLAIN
    },
];
