//! Dated series, from any of the layouts that index tables come in.

mod calendar;
mod dated;
mod gather;
mod step;

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use crate::reader::File;
use crate::{Error, Limit, Options, Summary, Table, names};
use calendar::Calendar;
pub use dated::Dated;
pub use gather::Gathering;
use gather::Named;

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
    /// Further names by which a series can be chosen, each with the series' own: `Alberta` for `AB`.
    pub other_names: Vec<(String, String)>,
}

impl SeriesFile {
    /// Names the series of some tables, each of which comes with its title.
    fn of(tables: Vec<(&str, Vec<Named>)>, mut summary: Summary) -> Self {
        let (mut series, mut others) = (Vec::new(), Vec::new());
        for (title, of_table) in tables {
            for named in of_table {
                let name = [title, &named.series.name].join(" ").trim().to_owned();
                let name = if name.is_empty() { UNNAMED.to_owned() } else { name };
                series.push(Series { name, ..named.series });
                others.push(named.other_names);
            }
        }
        names::number_repeats(series.iter_mut().map(|series| &mut series.name));
        let mut other_names = Vec::new();
        for (series, others) in series.iter().zip(others) {
            other_names.extend(others.into_iter().map(|other| (other, series.name.clone())));
        }
        let dates = series.iter().flat_map(|series| [series.points.first(), series.points.last()]);
        let years = dates.flatten().map(|(date, _)| chrono::Datelike::year(date));
        summary.years = years.clone().min().zip(years.max());
        Self { series, summary, other_names }
    }

    /// The series that has some words in any of its names, if all that do have the same values.
    fn described_by(&self, wanted: &str) -> Option<&Series> {
        let own = self.series.iter().map(|series| (&series.name, &series.name));
        let all = own.chain(self.other_names.iter().map(|(other, name)| (other, name)));
        let wanted = names::fold(wanted);
        // `Virginia` starts its own names, and only occurs in those of West Virginia.
        let starts =
            |name: &str| format!("{} ", names::fold(name)).starts_with(&format!("{wanted} "));
        let matching: Vec<&String> =
            all.filter(|(name, _)| starts(name)).map(|(_, own)| own).collect();
        let mut found = self.series.iter().filter(|series| matching.contains(&&series.name));
        found.next().filter(|first| found.all(|other| other.points == first.points))
    }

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
                    .or_else(|| self.described_by(wanted))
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
    series_with(bytes, options, &Gathering::default())
}

/// Like [`series`], with a say in how values are sorted into series.
pub fn series_with(
    bytes: &[u8],
    options: &Options,
    gathering: &Gathering,
) -> Result<SeriesFile, Error> {
    let file = File::open(bytes, options, Limit::STANDARD)?;
    let gather = |mut table: Table| {
        let calendar = Calendar::find(&table, options.date_order)?;
        let mut summary = std::mem::take(&mut table.summary);
        Ok((gather::series(&table, &calendar, gathering, &mut summary)?, summary))
    };
    let main = file.main_index()?;
    let (series, mut summary) = gather(file.table(main)?)?;
    let mut found = vec![(main, series)];
    for index in (0..file.titles.len()).filter(|&index| index != main && options.table.is_none()) {
        match gather(file.table(index)?) {
            Ok((series, of_table)) => {
                found.push((index, series));
                summary.absorb(of_table);
            }
            Err(Error::NoDates | Error::NoValues) => {}
            Err(error) => return Err(error),
        }
    }
    found.sort_by_key(|&(index, _)| index);

    let titles: Vec<&[String]> = found.iter().map(|(index, _)| &file.titles[*index][..]).collect();
    let titled = found.into_iter().enumerate();
    let titled = titled.map(|(place, (_, series))| (distinctive_title(&titles, place), series));
    Ok(SeriesFile::of(titled.collect(), summary))
}

/// The first line of a table's title that the next table's lacks; nothing for an only table.
fn distinctive_title<'a>(titles: &[&'a [String]], place: usize) -> &'a str {
    let neighbour = titles[(place + 1) % titles.len()];
    titles[place].iter().find(|line| !neighbour.contains(line)).map_or("", String::as_str)
}
