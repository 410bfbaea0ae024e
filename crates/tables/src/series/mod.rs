//! Dated series, from any of the layouts that index tables come in.
use crate::{Error, Kind, Options, Summary, names};
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

/// The time from one value of a series to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    /// A day.
    Day,
    /// A week.
    Week,
    /// A month, dated by its first day. Overlapping seasons are dated by their last month.
    Month,
    /// Three months, dated by their first day.
    Quarter,
    /// A year.
    Year,
    /// None of those.
    Irregular,
}

/// A named run of dated values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    /// A name that no other series of the file has.
    pub name: String,
    /// The usual time between values.
    pub step: Step,
    /// The values in order of date, one for each date, without the missing ones.
    pub points: Vec<(NaiveDate, f64)>,
}

/// The series of a file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SeriesFile {
    /// At least one series, in the order of the file.
    pub series: Vec<Series>,
    /// How the file was read.
    pub summary: Summary,
}

impl SeriesFile {
    /// The series that a user names or, with no name, the one that the file is plainly about.
    pub fn choose(&self, wanted: Option<&str>) -> Result<&Series, Error> {
        let names = || self.series.iter().map(|series| series.name.clone()).collect();
        match (wanted, &self.series[..]) {
            (None, [only]) => Ok(only),
            (None, _) => Err(Error::SeveralSeries { names: names() }),
            (Some(wanted), all) => {
                names::find(all.iter().map(|series| series.name.as_str()), wanted)
                    .map(|index| &all[index])
                    .ok_or_else(|| Error::NoSuchSeries {
                        wanted: wanted.to_owned(),
                        names: names(),
                    })
            }
        }
    }
}

/// Reads every dated series of a file.
pub fn series(bytes: &[u8], options: &Options) -> Result<SeriesFile, Error> {
    let table = crate::read(bytes, options)?;
    let dates = table
        .columns
        .iter()
        .find(|column| matches!(column.kind(), Kind::Date(_)))
        .ok_or(Error::NoDates)?;
    let series = table
        .columns
        .iter()
        .filter(|column| column.kind() == Kind::Number)
        .map(|column| {
            let points: Vec<_> = table
                .data_rows()
                .filter_map(|row| Some((dates.date(row)?.date(), column.number(row)?)))
                .collect();
            let step = match points.windows(2).map(|pair| (pair[1].0 - pair[0].0).num_days()).min()
            {
                Some(1) => Step::Day,
                Some(7) => Step::Week,
                Some(28..=31) => Step::Month,
                Some(89..=92) => Step::Quarter,
                Some(365..=366) => Step::Year,
                _ => Step::Irregular,
            };
            Series { name: column.name().to_owned(), step, points }
        })
        .collect();
    Ok(SeriesFile { series, summary: table.summary })
}
