//! Climate indices: which series of a file is meant, and what it is called.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use chrono::{Datelike, NaiveDate};
use methods::cost::{Family, Month, Monthly, Window, Yearly};
use tables::{Series, SeriesFile, Step};

use super::{Fault, InputSettings, naming};
use crate::roles::vocabulary::{ALL_PRICES, GENERIC, USUAL_SERIES};

/// The area of NOAA's drought files that is nearest to the paper's: the Rockies and westward.
pub(super) const WESTERN_AREA: &str = "120";

/// An index's values.
#[derive(Clone, Debug)]
pub(super) enum Values {
    Monthly(Monthly),
    Yearly(Yearly),
}

/// One series on its way to becoming an index, or a share of one.
#[derive(Clone, Debug)]
pub(super) struct Part {
    pub input: usize,
    pub file: String,
    pub name: String,
    /// Whether the user gave the name. Only then is it shared with other files.
    pub is_named: bool,
    pub is_forecast: bool,
    pub weight: f64,
    pub series: Series,
}

/// A named index.
#[derive(Clone, Debug)]
pub(super) struct Index {
    pub name: String,
    pub family: Family,
    pub is_forecast: bool,
    /// Its inputs' places, and the name of the one that ends first.
    pub inputs: Vec<usize>,
    pub file: String,
    pub values: Values,
}

/// The series that the user names, or else those that the file is about.
pub(super) fn choose<'a>(
    file: &'a SeriesFile,
    settings: &InputSettings,
) -> Result<Vec<&'a Series>, Fault> {
    if !settings.series.is_empty() {
        return settings.series.iter().map(|name| Ok(file.choose(Some(name))?)).collect();
    }
    let find = |name: &str| file.choose(Some(name)).ok();
    let by_name = |name: &str| find(&format!("{name} anom")).or(find(name));
    let name = settings.name.as_deref();
    if let Some(series) = name.and_then(by_name) {
        return Ok(vec![series]);
    }
    if name.is_none() && holds_several_indices(file) {
        return Ok(file.series.iter().collect());
    }
    // A usual series will not do where the user asks for another index.
    let is_asked_for = |series: &&Series| {
        let [asked, found] = [name.unwrap_or_default(), &series.name].map(naming::known_index);
        asked.zip(found).is_none_or(|(asked, found)| found.starts_with(asked))
    };
    let western = file.series.iter().find(|series| series.name == WESTERN_AREA);
    let usual = USUAL_SERIES
        .phrases()
        .chain(ALL_PRICES.phrases())
        .find_map(find)
        .filter(is_asked_for)
        .or(western);
    Ok(vec![usual.map_or_else(|| file.choose(None), Ok)?])
}

/// Whether the series are different indices, rather than variants or districts of one.
fn holds_several_indices(file: &SeriesFile) -> bool {
    let kind = |series: &Series| match naming::family(&series.name) {
        Family::Nino => Some("nino"),
        _ => naming::known_index(&series.name),
    };
    file.series.iter().filter_map(kind).collect::<BTreeSet<_>>().len() > 1
        || file.series.iter().all(|series| Window::parse(&series.name).is_some())
}

/// What equations call each of a file's chosen series. Districts of one index share a name.
pub(super) fn names(file_name: &str, file: &SeriesFile, chosen: &[&Series]) -> Vec<String> {
    let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
    let titles = file.summary.set_aside.first.iter().map(|row| row.text.as_str());
    let of_file = [stem].into_iter().chain(titles).find_map(naming::known_index);
    let name = |series: &&Series| {
        let is_plain =
            GENERIC.occurs_in(&series.name) || !series.name.starts_with(char::is_alphabetic);
        let is_prepared = Window::parse(&series.name).is_some();
        let is_whole_file = chosen.len() == 1 || is_plain;
        match naming::known_index(&series.name).or(of_file.filter(|_| is_whole_file)) {
            Some(known) if !is_prepared && !naming::is_forecast(&series.name) => known.to_owned(),
            _ => naming::slug(if is_plain { stem } else { &series.name }),
        }
    };
    chosen.iter().map(name).collect()
}

/// Whether no two values are within a year of each other.
pub(super) fn is_yearly(series: &Series) -> bool {
    series.points.windows(2).all(|pair| (pair[1].0 - pair[0].0).num_days() > 300)
}

/// A series by month. A quarter's or a year's value stands for each of its months.
pub(super) fn monthly(series: &Series) -> Monthly {
    let months = match series.step {
        Step::Quarter => 3,
        _ if is_yearly(series) => 12,
        _ => 1,
    };
    Monthly::from_values(series.points.iter().flat_map(|&(date, value)| {
        let first = Month::of(date).plus(-(date.month0() as i32 % months));
        (0..months).map(move |month| (first.plus(month), value))
    }))
}

/// Averages the parts that share a name, and numbers the unnamed ones that would clash.
///
/// The index that runs latest keeps the plain name, so the order of the files does not matter.
pub(super) fn combine(parts: Vec<Part>) -> Vec<Index> {
    let mut groups = BTreeMap::<_, Vec<Part>>::new();
    for part in parts {
        let own_file = (!part.is_named).then(|| part.file.clone());
        groups.entry((own_file, part.name.clone(), part.is_forecast)).or_default().push(part);
    }
    let end = |part: &Part| part.series.points.last().map(|point| point.0);
    let mut groups: Vec<Vec<Part>> = groups.into_values().collect();
    groups.iter_mut().for_each(|parts| parts.sort_by_key(end));
    groups.sort_by_key(|parts| (!parts[0].is_named, Reverse(end(&parts[0]))));

    let mut indices: Vec<Index> = Vec::new();
    for parts in groups {
        let Part { name, file, is_forecast, .. } = parts[0].clone();
        let suffix = if is_forecast && !naming::is_forecast(&name) { "_forecast" } else { "" };
        let mut names = (2..).map(|number| format!("{name}{suffix}_{number}"));
        let mut unique = format!("{name}{suffix}");
        while indices.iter().any(|index| index.name == unique) {
            unique = names.next().unwrap_or_default();
        }
        let inputs = parts.iter().map(|part| part.input).collect();
        let (family, values) = (naming::family(&name), average(&parts));
        indices.push(Index { name: unique, family, is_forecast, inputs, file, values });
    }
    indices
}

fn average(parts: &[Part]) -> Values {
    let weighted: Vec<_> = parts.iter().map(|part| (monthly(&part.series), part.weight)).collect();
    let mean = Monthly::weighted_mean(&weighted);
    if !parts.iter().any(|part| is_yearly(&part.series)) {
        return Values::Monthly(mean);
    }
    let year = |&(date, _): &(NaiveDate, f64)| {
        let january = Month::of(date).plus(-(date.month0() as i32));
        Some((date.year(), mean.mean(january..=january.plus(11))?))
    };
    Values::Yearly(parts[0].series.points.iter().filter_map(year).collect())
}
