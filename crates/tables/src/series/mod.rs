//! Dated series, from any of the layouts that index tables come in.

mod calendar;
mod gather;
mod step;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::reader::File;
use crate::{Error, Limit, Options, Summary, names};

/// The name of a series that has no header, label or title.
const UNNAMED: &str = "value";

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
    /// The series that a user names or, with no name, the only one.
    ///
    /// A name may be given in part, and a number counts from 1 where the names are not numbers.
    pub fn choose(&self, wanted: Option<&str>) -> Result<&Series, Error> {
        let names = || self.series.iter().map(|series| series.name.clone()).collect();
        match (wanted, &self.series[..]) {
            (None, [only]) => Ok(only),
            (None, _) => Err(Error::SeveralSeries { names: names() }),
            (Some(wanted), all) => {
                names::find_or_count(all.iter().map(|series| series.name.as_str()), wanted)
                    .map(|index| &all[index])
                    .ok_or_else(|| Error::NoSuchSeries {
                        wanted: wanted.to_owned(),
                        names: names(),
                    })
            }
        }
    }
}

/// Reads every dated series of a file, from all its tables unless the options name one.
pub fn series(bytes: &[u8], options: &Options) -> Result<SeriesFile, Error> {
    let file = File::open(bytes, options, Limit::STANDARD)?;
    let main = file.main_index()?;
    let mut table = file.table(main)?;
    let mut found = vec![(main, gather::series(&mut table, options.date_order)?)];
    let mut summary = table.summary;
    for index in (0..file.titles.len()).filter(|&index| index != main && options.table.is_none()) {
        let mut table = file.table(index)?;
        match gather::series(&mut table, options.date_order) {
            Ok(series) => {
                found.push((index, series));
                summary.absorb(table.summary);
            }
            Err(Error::NoDates | Error::NoValues) => {}
            Err(error) => return Err(error),
        }
    }
    found.sort_by_key(|&(index, _)| index);

    let titles: Vec<&[String]> = found.iter().map(|(index, _)| &file.titles[*index][..]).collect();
    let mut series = Vec::new();
    for (place, (_, of_table)) in found.into_iter().enumerate() {
        let title = distinctive_title(&titles, place);
        series.extend(of_table.into_iter().map(|series| {
            let name = [title, &series.name].join(" ").trim().to_owned();
            Series { name: if name.is_empty() { UNNAMED.to_owned() } else { name }, ..series }
        }));
    }
    names::number_repeats(series.iter_mut().map(|series| &mut series.name));
    let dates = series.iter().flat_map(|series| [series.points.first(), series.points.last()]);
    let years = dates.flatten().map(|(date, _)| chrono::Datelike::year(date));
    summary.years = years.clone().min().zip(years.max());
    Ok(SeriesFile { series, summary })
}

/// The first line of a table's title that the next table's lacks; nothing for an only table.
fn distinctive_title<'a>(titles: &[&'a [String]], place: usize) -> &'a str {
    let neighbour = titles[(place + 1) % titles.len()];
    titles[place].iter().find(|line| !neighbour.contains(line)).map_or("", String::as_str)
}
