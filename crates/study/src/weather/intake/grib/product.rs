//! What a field is: its variable, level, time and member, by the WMO's codes and the centres' own.

use chrono::{NaiveDate, NaiveDateTime};
use grib_reader::ReferenceTime;

use super::GribFlaw;
use super::octets::Octets;
use super::parameters::{Parameter, Variable};

const NCEP: u16 = 7;
const ECMWF: u16 = 98;
/// Ensembles of pairs give both of a pair one number. This is added to the negative one's.
const NEGATIVE_MEMBERS: u32 = 1000;

#[derive(Clone, Copy, Debug)]
pub struct Product {
    pub parameter: Parameter,
    /// What the parameter is at its level, if it is weather that an outlook can use.
    pub variable: Option<Variable>,
    /// The code of the kind of level, and its value.
    pub level: Option<(u8, f64)>,
    /// For a reforecast it is the past date that was forecast from, not that of the model.
    pub issued: NaiveDateTime,
    /// For a period it is that of the start.
    pub lead_hours: Option<f64>,
    pub member: Option<u32>,
    pub nature: Nature,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nature {
    /// One forecast of one moment.
    Forecast,
    /// An analysis or a reanalysis of one moment.
    Analysis,
    /// A mean, extreme or sum over a period.
    Period,
    /// An ensemble's mean, spread or probability, an estimate of error, or a climatology.
    Summary,
}

impl Product {
    pub fn is_statistic(&self) -> bool {
        matches!(self.nature, Nature::Period | Nature::Summary)
    }

    /// From the product definition section.
    pub fn of_edition_1(section: Octets) -> Result<Self, GribFlaw> {
        let header = grib_reader::Grib1ProductDefinition::parse(section.0);
        let header = header.map_err(|_| GribFlaw::Damaged)?;
        let centres = [header.center_id, header.subcenter_id].map(u16::from);
        let follows_ecmwf = centres.contains(&ECMWF);
        let parameter =
            Parameter::Edition1 { table: header.table_version, number: header.parameter_number };
        let level = (header.level_type, f64::from(header.level_value));
        let unit_hours = match header.forecast_time_unit {
            13 => Some(0.25),
            14 => Some(0.5),
            254 => Some(1.0 / 3600.0),
            unit => unit_hours(unit),
        };
        // Indicator 10 makes one number of both periods.
        let lead = header.forecast_time().unwrap_or(header.p1.into());
        let mut product = Self {
            parameter,
            variable: parameter.variable(level, if follows_ecmwf { ECMWF } else { centres[0] }),
            level: Some(level),
            issued: time(header.reference_time)?,
            lead_hours: unit_hours.map(|hours| hours * f64::from(lead)),
            member: None,
            nature: if lead == 0 { Nature::Analysis } else { Nature::Forecast },
        };
        // A centre's own octets start at the 41st.
        if follows_ecmwf && section.0.len() >= 51 {
            product.apply_ecmwf_extension(section)?;
        } else if centres[0] == NCEP && section.0.len() >= 44 && section.byte(41)? == 1 {
            product.apply_ncep_extension(section)?;
        }
        if header.forecast_time().is_none() && product.nature != Nature::Summary {
            product.nature = Nature::Period;
        }
        Ok(product)
    }

    fn apply_ecmwf_extension(&mut self, section: Octets) -> Result<(), GribFlaw> {
        let (class, kind) = (section.byte(42)?, section.byte(43)?);
        self.nature = ecmwf_nature(class.into(), kind.into());
        let (number, ensemble_size) = (section.byte(50)?, section.byte(51)?);
        self.member = match section.byte(41)? {
            // The seasonal definitions give the number two octets.
            12 | 15 | 16 | 23 => Some(section.unsigned(50, 51)?),
            _ if matches!(kind, 10 | 11) || ensemble_size > 0 => Some(number.into()),
            _ => None,
        };
        Ok(())
    }

    fn apply_ncep_extension(&mut self, section: Octets) -> Result<(), GribFlaw> {
        const WHOLE_FIELD: u8 = 1;
        let number = u32::from(section.byte(43)?);
        self.member = match (section.byte(42)?, section.byte(44)?) {
            (1, WHOLE_FIELD) => Some(0),
            (2, WHOLE_FIELD) => Some(NEGATIVE_MEMBERS + number),
            (3, WHOLE_FIELD) => Some(number),
            _ => None,
        };
        self.nature = if self.member.is_some() { Nature::Forecast } else { Nature::Summary };
        Ok(())
    }

    /// From sections 1, 2 and 4. The second may be empty.
    pub fn of_edition_2(discipline: u8, sections: [Octets; 3]) -> Result<Self, GribFlaw> {
        let [identification, local, section] = sections;
        let origin = grib_reader::Identification::parse(identification.0);
        let origin = origin.map_err(|_| GribFlaw::Damaged)?;
        let (category, number) = (section.byte(10)?, section.byte(11)?);
        let mut product = Self {
            parameter: Parameter::Edition2 { discipline, category, number },
            variable: None,
            level: None,
            issued: time(ReferenceTime {
                year: origin.reference_year,
                month: origin.reference_month,
                day: origin.reference_day,
                hour: origin.reference_hour,
                minute: origin.reference_minute,
                second: 0,
            })?,
            lead_hours: None,
            member: None,
            nature: Nature::Summary,
        };
        // The other templates are for chemistry, radar and satellites, and are laid out otherwise.
        let template = section.unsigned(8, 9)?;
        if !matches!(template, 0..=15 | 60 | 61) {
            return Ok(product);
        }

        let lead = section.signed(19, 22)?;
        product.lead_hours = match section.byte(18)? {
            13 => Some(lead / 3600.0),
            unit => unit_hours(unit).map(|hours| hours * lead),
        };
        let level = (section.byte(23)?, section.scaled(24)?.unwrap_or(0.0));
        let other_side = section.scaled(30)?.filter(|&value| value != level.1);
        let is_layer = !matches!(section.byte(29)?, 0 | 255) && other_side.is_some();
        product.level = Some(level);
        if !is_layer {
            product.variable = product.parameter.variable(level, origin.center_id);
        }
        if matches!(template, 1 | 11 | 60 | 61) {
            let is_negative = section.byte(35)? == 2;
            let number = u32::from(section.byte(36)?);
            product.member = Some(if is_negative { NEGATIVE_MEMBERS + number } else { number });
        }

        // Code tables 4.3 and 1.4, with NCEP's own codes from 192.
        let process = section.byte(12)?;
        let is_derived = matches!(process, 5..=7 | 9 | 10 | 18 | 20 | 21 | 192..=194 | 197..=200);
        let is_analysed = matches!(process, 0 | 8 | 12) || origin.processed_data_type == 0;
        let is_reanalysis =
            origin.center_id == ECMWF && local.unsigned(8, 9).is_ok_and(is_reanalysis_class);
        product.nature = match template {
            _ if is_derived => Nature::Summary,
            0 | 1 if is_reanalysis => Nature::Analysis,
            0 if is_analysed && lead == 0.0 => Nature::Analysis,
            0 | 1 | 60 => Nature::Forecast,
            8 | 11 | 61 => Nature::Period,
            _ => Nature::Summary,
        };
        Ok(product)
    }
}

/// By the class and the type under which ECMWF's archive files a field.
fn ecmwf_nature(class: u32, kind: u32) -> Nature {
    match kind {
        2..=6 => Nature::Analysis,
        // A reanalysis fills the hours between its analyses with short forecasts.
        1 | 9 if is_reanalysis_class(class) => Nature::Analysis,
        1 | 9..=11 => Nature::Forecast,
        _ => Nature::Summary,
    }
}

/// ERA-15, ERA-40, ERA-Interim, ERA-20C, ERA5, CERA, ERA5-Land, the regional ones and ERA6.
fn is_reanalysis_class(class: u32) -> bool {
    matches!(class, 3 | 5 | 14 | 22..=24 | 30 | 33 | 37 | 40 | 41)
}

/// The units of time that both editions code alike. Months and years have no fixed length.
fn unit_hours(unit: u8) -> Option<f64> {
    match unit {
        0 => Some(1.0 / 60.0),
        1 => Some(1.0),
        2 => Some(24.0),
        10 => Some(3.0),
        11 => Some(6.0),
        12 => Some(12.0),
        _ => None,
    }
}

fn time(time: ReferenceTime) -> Result<NaiveDateTime, GribFlaw> {
    NaiveDate::from_ymd_opt(time.year.into(), time.month.into(), time.day.into())
        .and_then(|date| date.and_hms_opt(time.hour.into(), time.minute.into(), 0))
        .ok_or(GribFlaw::Damaged)
}
