//! Reads the files of one role, and joins those that share a layout.

use std::collections::{BTreeMap, BTreeSet};

use tables::{Table, names};

use super::aggregates;
use super::extract::{Extract, Request, stem};
use super::files::AreaInput;
use super::repeats::Seen;
use super::shape::Shape;
use super::tally::{self, Series};
use crate::area::{FileReading, InputSettings, Layout, Month, Problem, Role, Unit};
use crate::roles::ending::Days;

/// The files to read as one.
pub struct Files<'a> {
    pub inputs: &'a [AreaInput],
    pub tables: &'a [Table],
    /// Their positions among the inputs, in order. There is at least one.
    pub positions: &'a [usize],
    pub role: Role,
    pub usual_unit: Unit,
    pub year_starts: Option<Month>,
}

/// What they say together.
pub struct Joined {
    /// The territories, without those set aside.
    pub series: Vec<Series>,
    pub unit: Unit,
    pub days: BTreeMap<i32, Days>,
    /// Whether the years were divided anew.
    pub is_shifted: bool,
}

/// Whether two tables have nearly the same headings, in any order and whatever years they name.
pub fn share_a_layout(first: &Table, second: &Table) -> bool {
    let headings = |table: &Table| {
        let undated = |column: &tables::Column| match column.heading.year {
            Some(year) => names::fold(&column.name().replace(&year.to_string(), "")),
            None => names::fold(column.name()),
        };
        BTreeSet::from_iter(table.columns.iter().map(undated))
    };
    let (first, second) = (headings(first), headings(second));
    4 * first.intersection(&second).count() >= 3 * first.len().max(second.len())
}

impl Files<'_> {
    /// Where two files give a value for the same thing, the later one's is used.
    pub fn read(&self, readings: &mut [FileReading]) -> Result<Joined, Problem> {
        let blame = |input| move |fault| Problem::File { input, fault };
        let last = self.positions[self.positions.len() - 1];
        let is_alone = self.positions.len() == 1;
        // The longest file has the most evidence of what the columns mean.
        let lead = *self.positions.iter().max_by_key(|&&at| self.tables[at].len()).unwrap_or(&last);
        let lead_settings = self.corrections(lead);
        let lead_shape = self.request(lead, &lead_settings).shape(&mut readings[lead]);
        let lead_shape = lead_shape.map_err(blame(lead))?;
        let settings_of = |at: usize| self.following(at, &self.tables[lead], &lead_shape);
        let is_nameless =
            lead_shape.territory.is_none() && lead_shape.layout != Layout::TerritoriesAcross;
        let are_places = !is_alone && is_nameless && self.are_separate_places(&settings_of);

        let (mut seen, mut extracts) = (Seen::default(), Vec::new());
        for &at in self.positions.iter().rev() {
            let settings = if at == lead { lead_settings.clone() } else { settings_of(at) };
            let mut request = self.request(at, &settings);
            if !are_places {
                request.only_name = stem(&self.inputs[last].name);
            }
            let reading = &mut readings[at];
            let own_shape = (at != lead).then(|| request.shape(reading)).transpose();
            let own_shape = own_shape.map_err(blame(at))?;
            let shape = own_shape.as_ref().unwrap_or(&lead_shape);
            let extract = request.extract(shape, (!is_alone).then_some(&mut seen), reading);
            extracts.push((at, extract.map_err(blame(at))?));
        }
        let mut joined = merge(&extracts);
        self.set_aside(&mut joined, &extracts, readings);
        Ok(joined)
    }

    fn request<'a>(&'a self, at: usize, settings: &'a InputSettings) -> Request<'a> {
        let request = Request::new(&self.tables[at], &self.inputs[at].name, settings, self.role);
        Request { usual_unit: self.usual_unit, year_starts: self.year_starts, ..request }
    }

    /// A file's own corrections, and then those made to the files that it is joined with.
    fn corrections(&self, at: usize) -> InputSettings {
        let mut own = self.inputs[at].settings.clone();
        for other in self.positions.iter().map(|&other| &self.inputs[other].settings) {
            own.layout = own.layout.or(other.layout);
            own.unit = own.unit.or(other.unit);
            own.territory = own.territory.or_else(|| other.territory.clone());
            own.year = own.year.or_else(|| other.year.clone());
            own.area = own.area.or_else(|| other.area.clone());
            for (column, kept) in &other.only {
                own.only.entry(column.clone()).or_insert_with(|| kept.clone());
            }
        }
        own
    }

    /// A file's corrections, completed so that it is read as the leading file is.
    fn following(&self, at: usize, lead: &Table, shape: &Shape) -> InputSettings {
        let (mut settings, columns) = (self.corrections(at), shape.describe(lead));
        let is_present = |name: &String| {
            self.tables[at].columns.iter().any(|each| names::fold(each.name()) == names::fold(name))
        };
        settings.layout = settings.layout.or(Some(columns.layout));
        settings.territory = settings.territory.or(columns.territory.or(Some(String::new())));
        settings.year = settings.year.or(columns.year.filter(is_present));
        settings.area = settings.area.or(Some(columns.area).filter(is_present));
        settings
    }

    /// Whether files that name no territory are each about their own: two have unlike names, and
    /// differ in most of the years that they share.
    fn are_separate_places(&self, settings_of: &impl Fn(usize) -> InputSettings) -> bool {
        let describe = |&at: &usize| {
            let extract = self.request(at, &settings_of(at)).try_out().ok()?;
            let name = stem(&self.inputs[at].name).replace(|c: char| !c.is_alphabetic(), "");
            Some((name, tally::totals_by_year(extract.tally.series.iter())))
        };
        let files = Vec::from_iter(self.positions.iter().filter_map(describe));
        files.iter().any(|(name, areas)| {
            files.iter().any(|(other_name, others)| {
                let shared =
                    areas.iter().filter_map(|(year, area)| Some(others.get(year)? != area));
                let differ = Vec::from_iter(shared);
                let differing = differ.iter().filter(|&&differs| differs).count();
                name != other_name && differing > 1 && 2 * differing > differ.len()
            })
        })
    }

    /// Takes totals and unwanted names out, and says in each file's reading what is left of it.
    fn set_aside(
        &self,
        joined: &mut Joined,
        extracts: &[(usize, Extract)],
        readings: &mut [FileReading],
    ) {
        let chosen =
            self.positions.iter().filter_map(|&at| self.inputs[at].settings.set_aside.clone());
        let (last, Extract { is_list, .. }) = &extracts[0];
        let unwanted = match Vec::from_iter(chosen).as_slice() {
            [] => aggregates::aggregates(&joined.series, *is_list, &mut readings[*last].cautions),
            chosen => chosen.concat(),
        };
        // A stored study may know a territory by its code.
        let unwanted = BTreeSet::from_iter(unwanted.iter().map(|name| names::key(name)));
        let is_unwanted = |series: &Series| {
            series.labels.iter().any(|label| unwanted.contains(&names::key(label)))
        };
        joined.series.retain(|series| !is_unwanted(series));
        let joined_files = self.positions.iter().filter(|&&at| !readings[at].is_replaced).count();
        for (at, extract) in extracts {
            let (aside, kept): (Vec<_>, Vec<_>) =
                extract.tally.series.iter().cloned().partition(is_unwanted);
            let reading = &mut readings[*at];
            reading.joined_files = joined_files;
            reading.total_area =
                Some(kept.iter().fold(0.0, |sum, series| sum + series.record.total()));
            if let Some(contents) = &mut reading.contents {
                contents.years = tally::span(&kept);
                contents.set_aside = aside.iter().map(|series| series.name().to_owned()).collect();
            }
        }
    }
}

/// Adds the files' series up, in the unit of the first extract.
fn merge(extracts: &[(usize, Extract)]) -> Joined {
    let extracts = Vec::from_iter(extracts.iter().map(|(_, extract)| extract));
    let unit = extracts[0].unit;
    let (mut merged, mut days) = (BTreeMap::<String, Series>::new(), BTreeMap::new());
    for extract in &extracts {
        let factor = extract.unit.hectares() / unit.hectares();
        for series in &extract.tally.series {
            let start = || Series { labels: series.labels.clone(), record: Default::default() };
            let known = merged.entry(names::key(series.name())).or_insert_with(start);
            let areas = series.record.entries().iter().map(|&(year, area)| (year, area * factor));
            known.record = known.record.entries().iter().copied().chain(areas).collect();
        }
        for (&year, own) in &extract.tally.days {
            own.add_to(&mut days, year);
        }
    }
    for series in merged.values_mut() {
        let zeros = quiet_years(series, &extracts).into_iter().map(|year| (year, 0.0));
        series.record = series.record.entries().iter().copied().chain(zeros).collect();
    }
    let is_shifted = extracts.iter().any(|extract| extract.is_shifted);
    Joined { series: merged.into_values().collect(), unit, days, is_shifted }
}

/// The years of the lists that cover another period than a territory's own, and would have named
/// it had it burned. A list of the same period that lacks it is about other places.
fn quiet_years(series: &Series, extracts: &[&Extract]) -> Vec<i32> {
    let mut quiet = Vec::new();
    for list in extracts.iter().filter(|extract| extract.is_list) {
        let Some((first, last)) = tally::span(&list.tally.series) else { continue };
        let shared = (first..=last).filter(|&year| series.record.area_in(year).is_some());
        if shared.count() <= 1 {
            quiet.extend(first..=last);
        }
    }
    quiet
}
