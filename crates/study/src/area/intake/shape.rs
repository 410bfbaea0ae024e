//! Decides how a table is laid out, and which of its cells are areas.

use std::collections::BTreeSet;

use atlas::Sheet;
use tables::names::{self, TOTAL};
use tables::{Heading, Kind, Precision, Table};

use super::labels::{self, area_score, is_measure_word};
use super::measure::{self, Measure, Source};
use super::{columns, territories, years};
use crate::area::{Columns, Fault, InputSettings, Layout, Part, Role, Unit};
use crate::roles::{Caution, Survey};

/// A table with at least this many columns named after months has its months across.
const FEWEST_MONTHS: usize = 4;

/// Where a table keeps its territories, years and areas.
pub struct Shape {
    pub layout: Layout,
    pub territory: Option<usize>,
    pub year: Option<usize>,
    pub area: Measure,
    /// Columns of a list of fires that could name territories, and were not used.
    pub passed_over: Vec<usize>,
    /// What the choice of the areas rests on.
    pub cautions: Vec<Caution>,
    labels: Vec<String>,
}

impl Shape {
    pub fn of(table: &Table, settings: &InputSettings, role: Role) -> Result<Self, Fault> {
        let survey = Survey::new(table);
        let is_list = role == Role::Burned && columns::lists_fires(table);
        let mut year = match &settings.year {
            Some(wanted) => Some(columns::named(table, wanted, Part::Year)?),
            None => years::find(table, &survey)?,
        };
        let years_across = match settings.layout {
            Some(layout) => layout == Layout::YearsAcross,
            None => settings.year.is_none() && has_years_across(table, year),
        };
        if years_across {
            year = None;
        } else if year.is_none() && role == Role::Burned {
            years::ask_about_other_dates(table)?;
        }
        let mut passed_over = Vec::new();
        let territory = match settings.territory.as_deref() {
            _ if settings.layout == Some(Layout::TerritoriesAcross) => None,
            Some("") => None,
            Some(wanted) => Some(columns::named(table, wanted, Part::Territory)?),
            None => {
                let found = territories::find(table, &survey, year, is_list && !years_across)?;
                passed_over = found.passed_over;
                found.column.filter(|&column| !is_remark(table, column, year))
            }
        };
        let numbers = numbers(table, [year, territory]);

        let (layout, measures) = if years_across {
            (Layout::YearsAcross, by_year(&numbers))
        } else if territory.is_none() && has_territories_across(table, &numbers, settings, role) {
            (Layout::TerritoriesAcross, by_territory(&numbers))
        } else {
            let detected = if is_list { Layout::Fires } else { Layout::Long };
            (settings.layout.unwrap_or(detected), by_column(&numbers))
        };
        if role == Role::Burned && year.is_none() && (!years_across || measures.is_empty()) {
            return Err(Fault::NoYear);
        }
        let mut labels = Vec::from_iter(measures.iter().map(|measure| measure.label.clone()));
        labels.extend(measure::sum_of_parts(&labels, role));
        let mut cautions = Vec::new();
        let area = match &settings.area {
            Some(wanted) => {
                measure::named(&measures, wanted).ok_or_else(|| Fault::NoSuchColumn {
                    part: Part::Area,
                    wanted: wanted.clone(),
                    columns: labels.clone(),
                })?
            }
            None => measure::likeliest(table, &measures, role, &mut cautions)?
                .ok_or(Fault::WhichArea(labels.clone()))?
                .clone(),
        };
        Ok(Self { layout, territory, year, area, passed_over, cautions, labels })
    }

    pub fn describe(&self, table: &Table) -> Columns {
        let name = |column: usize| table.columns[column].name().to_owned();
        Columns {
            layout: self.layout,
            territory: self.territory.map(name),
            year: self.year.map(name),
            area: self.area.label.clone(),
            areas: self.labels.clone(),
        }
    }
}

type Number<'a> = (usize, &'a Heading);

/// The columns that could hold areas. Areas near 2000 can look like years.
fn numbers(table: &Table, taken: [Option<usize>; 2]) -> Vec<Number<'_>> {
    let could_be = |&(position, column): &(usize, &tables::Column)| {
        matches!(column.kind(), Kind::Number | Kind::Date(Precision::Year))
            && !taken.contains(&Some(position))
            && !columns::is_years(table, column)
    };
    let columns = table.columns.iter().enumerate().filter(could_be);
    columns.map(|(position, column)| (position, &column.heading)).collect()
}

fn has_years_across(table: &Table, year: Option<usize>) -> bool {
    let years: BTreeSet<i32> = table.columns.iter().filter_map(|each| each.heading.year).collect();
    match year {
        Some(year) => years.len() >= 3 && !columns::is_years(table, &table.columns[year]),
        None => !years.is_empty(),
    }
}

/// Whether a column that could name territories only remarks on a table with a row for each year:
/// the other headings are places, or its own says nothing and it is not the one name of a narrow
/// table.
fn is_remark(table: &Table, column: usize, year: Option<usize>) -> bool {
    if !year.is_some_and(|year| columns::has_one_row_a_year(table, year)) {
        return false;
    }
    let numbers = numbers(table, [year, Some(column)]);
    let headings = Vec::from_iter(numbers.iter().map(|(_, heading)| heading.name.clone()));
    let column = &table.columns[column];
    let is_one_name = columns::distinct_texts(column, 1).is_some();
    are_on_a_map(&headings)
        || (territories::rank(column.name()) == 0 && (!is_one_name || headings.len() > 2))
}

/// Whether the numbers are one for each territory, or else several facts about a single one.
fn has_territories_across(
    table: &Table,
    numbers: &[Number],
    settings: &InputSettings,
    role: Role,
) -> bool {
    if let Some(layout) = settings.layout {
        return layout == Layout::TerritoriesAcross;
    }
    if settings.territory.is_some() || months(numbers).is_some() || columns::lists_fires(table) {
        return false;
    }
    let measures = by_territory(numbers);
    let labels = measures.iter().map(|measure| measure.label.as_str());
    let chosen = match &settings.area {
        Some(wanted) => names::find(labels, wanted).map(|position| &measures[position]),
        None => measures.iter().max_by_key(|measure| area_score(&measure.label, role)),
    };
    let sources = chosen.iter().flat_map(|measure| &measure.sources);
    let places = Vec::from_iter(sources.filter_map(|source| source.territory.clone()));
    let is_bare_area = |(_, heading): &Number| {
        let words = names::words(&heading.name);
        words.iter().all(|word| is_measure_word(word)) && area_score(&heading.name, role) > Some(1)
    };
    let parts = Vec::from_iter(places.iter().filter(|place| !labels::is_summary(place)));
    let are_facts = numbers.iter().any(is_bare_area) || are_unlike(&parts, role);
    parts.len() > 1 && (!are_facts || are_on_a_map(&places))
}

/// Whether headings that could be places are rather causes, or an area beside other figures.
fn are_unlike(places: &[&String], role: Role) -> bool {
    let count = |test: &dyn Fn(&str) -> bool| places.iter().filter(|place| test(place)).count();
    // On its own, Acre is a state of Brazil.
    let has_unit = |place: &str| names::words(place).len() > 1 && Unit::written_in(place).is_some();
    let are_few = |count: usize| count > 0 && 2 * count <= places.len();
    let is_area = |place: &str| labels::is_about_fire(place) && area_score(place, role) > Some(1);
    2 * count(&labels::names_a_cause) >= places.len()
        || are_few(count(&has_unit))
        || are_few(count(&is_area))
}

fn by_column(numbers: &[Number]) -> Vec<Measure> {
    let source = |column| Source { column, year: None, territory: None };
    if let Some(months) = months(numbers) {
        let label = format!("{}–{}", months[0].1.name, months[months.len() - 1].1.name);
        let sources = months.iter().map(|&(column, _)| source(column)).collect();
        return vec![Measure { label, sources }];
    }
    group(numbers.iter().map(|&(column, heading)| (heading.name.clone(), source(column))))
}

fn months<'a>(numbers: &[Number<'a>]) -> Option<Vec<Number<'a>>> {
    let is_month = |(_, heading): &Number| names::month(&heading.name).is_some();
    let months = Vec::from_iter(numbers.iter().copied().filter(is_month));
    (months.len() >= FEWEST_MONTHS && 2 * months.len() > numbers.len()).then_some(months)
}

/// Groups columns such as `hectares_2017` by what is left of the heading without its year.
fn by_year(numbers: &[Number]) -> Vec<Measure> {
    let dated = |&(column, heading): &Number| {
        let undated = heading.parts.join(" ").replace(&heading.year?.to_string(), " ");
        let words =
            undated.split([' ', '_', '\n']).filter(|word| word.contains(char::is_alphabetic));
        let label = Vec::from_iter(words).join(" ");
        Some((label, Source { column, year: heading.year, territory: None }))
    };
    let years: BTreeSet<i32> = numbers.iter().filter_map(|(_, heading)| heading.year).collect();
    let is_summary = |(_, heading): &&Number| {
        let is_year = |word: &&String| word.parse().is_ok_and(|year: i32| year > 1700);
        let words = names::words(&heading.name);
        // "Total 2010-2019" beside single years is no year of its own.
        labels::is_summary(&heading.name) && words.iter().filter(is_year).count() > 1
    };
    let mut measures = group(numbers.iter().filter(|each| !is_summary(each)).filter_map(dated));
    // A remark in a few headings, as in "2024 provisional", names no other quantity.
    let sources = Vec::from_iter(measures.iter().flat_map(|measure| measure.sources.clone()));
    if sources.len() <= years.len() {
        measures.sort_by_key(|measure| std::cmp::Reverse(measure.sources.len()));
        measures.truncate(1);
        measures.iter_mut().for_each(|measure| measure.sources.clone_from(&sources));
    }
    measures
}

/// Groups columns by what they measure, and takes the rest of each heading for its territory.
fn by_territory(numbers: &[Number]) -> Vec<Measure> {
    let ends = |heading: &Heading| match heading.parts.as_slice() {
        [top, .., bottom] if top != bottom => Some((top.clone(), bottom.clone())),
        _ => None,
    };
    let stacked = Vec::from_iter(numbers.iter().filter_map(|(_, heading)| ends(heading)));
    let measured = |text: &str| names::words(text).iter().any(|word| is_measure_word(word));
    let top_is_measure = stacked.iter().filter(|(top, _)| measured(top)).count()
        >= stacked.iter().filter(|(_, bottom)| measured(bottom)).count();
    // "Black Forest" among plain names is a name too.
    let are_worded =
        2 * numbers.iter().filter(|(_, each)| measured(&each.name)).count() > numbers.len();

    group(numbers.iter().map(|&(column, heading)| {
        let (label, territory) = match ends(heading) {
            Some((top, bottom)) if top_is_measure => {
                (if measured(&top) { top } else { String::new() }, bottom)
            }
            Some((top, bottom)) => (bottom, top),
            None if are_worded => split_off_measure(&heading.name),
            None => (String::new(), heading.name.clone()),
        };
        let territory = if territory.is_empty() { TOTAL[0].to_owned() } else { territory };
        (label, Source { column, year: None, territory: Some(territory) })
    }))
}

/// `Alberta (ha)` measures `ha` in Alberta. Only the ends are trimmed, so `Isle of Man` stays whole.
fn split_off_measure(heading: &str) -> (String, String) {
    let words = heading.split([' ', '_', '(', ')', '[', ']', ':', ',', '\n']);
    let words = Vec::from_iter(words.filter(|word| word.contains(char::is_alphanumeric)));
    let is_place = |word: &&str| !is_measure_word(&names::fold(word));
    let start = words.iter().position(is_place).unwrap_or(0);
    let end = words.iter().rposition(is_place).map_or(0, |last| last + 1);
    ([&words[..start], &words[end..]].concat().join(" "), words[start..end].join(" "))
}

fn group(sources: impl Iterator<Item = (String, Source)>) -> Vec<Measure> {
    let mut measures: Vec<Measure> = Vec::new();
    for (label, source) in sources {
        match measures.iter_mut().find(|measure| measure.label.eq_ignore_ascii_case(&label)) {
            Some(measure) => measure.sources.push(source),
            None => measures.push(Measure { label, sources: vec![source] }),
        }
    }
    measures
}

/// Whether a map knows these headings. A short one such as `ha` is some region's code by chance.
fn are_on_a_map(headings: &[String]) -> bool {
    let places = Vec::from_iter(headings.chunks(1));
    let Some(sheet) = Sheet::find(&places) else { return false };
    sheet.locate(&places).iter().flatten().filter(|found| !found.is_guess).count() > 1
}
