//! Decides how a table is laid out, and which of its cells are areas.

use std::collections::BTreeSet;

use atlas::Sheet;
use tables::names::{self, TOTAL};
use tables::{Heading, Kind, Precision, Table};

use super::columns;
use super::vocabulary::{self, area_score, is_measure_word};
use crate::area::{Columns, Fault, InputSettings, Layout, Part, Role};

/// A table with at least this many columns named after months has its months across.
const FEWEST_MONTHS: usize = 4;

/// Joins the names of columns that are to be added.
const PLUS: &str = " + ";

/// A column of areas. What its heading does not say, each row must.
#[derive(Clone)]
pub struct Source {
    pub column: usize,
    pub year: Option<i32>,
    pub territory: Option<String>,
}

/// The columns that hold one quantity.
#[derive(Clone)]
pub struct Measure {
    pub label: String,
    pub sources: Vec<Source>,
}

/// Where a table keeps its territories, years and areas.
pub struct Shape {
    pub layout: Layout,
    pub territory: Option<usize>,
    pub year: Option<usize>,
    pub area: Measure,
    labels: Vec<String>,
}

impl Shape {
    pub fn of(table: &Table, settings: &InputSettings, role: Role) -> Result<Self, Fault> {
        let mut year = match &settings.year {
            Some(wanted) => Some(columns::named(table, wanted, Part::Year)?),
            None => columns::year(table),
        };
        let years_across = match settings.layout {
            Some(layout) => layout == Layout::YearsAcross,
            None => settings.year.is_none() && has_years_across(table, year),
        };
        year = year.filter(|_| !years_across);
        let territory = match settings.territory.as_deref() {
            _ if settings.layout == Some(Layout::TerritoriesAcross) => None,
            Some("") => None,
            Some(wanted) => Some(columns::named(table, wanted, Part::Territory)?),
            None => {
                columns::territory(table, year).filter(|&column| !is_remark(table, column, year))
            }
        };
        let numbers = numbers(table, [year, territory]);

        let (layout, measures) = if years_across {
            (Layout::YearsAcross, by_year(&numbers))
        } else if territory.is_none() && has_territories_across(table, &numbers, settings, role) {
            (Layout::TerritoriesAcross, by_territory(&numbers))
        } else {
            let is_list = role == Role::Burned && columns::lists_fires(table);
            let detected = if is_list { Layout::Fires } else { Layout::Long };
            (settings.layout.unwrap_or(detected), by_column(&numbers))
        };
        if role == Role::Burned && year.is_none() && (!years_across || measures.is_empty()) {
            return Err(Fault::NoYear);
        }
        let mut labels = Vec::from_iter(measures.iter().map(|measure| measure.label.clone()));
        labels.extend(sum_of_parts(&labels, role));
        let area = match &settings.area {
            Some(wanted) => named(&measures, wanted).ok_or_else(|| Fault::NoSuchColumn {
                part: Part::Area,
                wanted: wanted.clone(),
                columns: labels.clone(),
            })?,
            None => {
                likeliest(table, &measures, role)?.ok_or(Fault::WhichArea(labels.clone()))?.clone()
            }
        };
        Ok(Self { layout, territory, year, area, labels })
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
    let is_one_name = columns::distinct_texts(table, column, 1).is_some();
    (headings.len() > 1 && Sheet::find(&Vec::from_iter(headings.chunks(1))).is_some())
        || (vocabulary::territory_rank(column.name()) == 0 && (!is_one_name || headings.len() > 2))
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
    places.iter().filter(|place| !vocabulary::is_summary(place)).count() > 1
        && (!numbers.iter().any(is_bare_area)
            || Sheet::find(&Vec::from_iter(places.chunks(1))).is_some())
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
        vocabulary::is_summary(&heading.name) && words.iter().filter(is_year).count() > 1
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

/// The measure of this name, or the sum of several written as `forest + scrub`.
fn named(measures: &[Measure], wanted: &str) -> Option<Measure> {
    let find = |wanted: &str| {
        names::find(measures.iter().map(|each| each.label.as_str()), wanted).map(|at| &measures[at])
    };
    let parts = wanted.split(PLUS).map(|part| find(part.trim())).collect::<Option<Vec<_>>>();
    let parts = parts.or_else(|| Some(vec![find(wanted)?]))?;
    Some(Measure {
        label: Vec::from_iter(parts.iter().map(|part| part.label.as_str())).join(PLUS),
        sources: parts.iter().flat_map(|part| part.sources.clone()).collect(),
    })
}

/// The sum to offer where several columns could be areas and none is a total.
fn sum_of_parts(labels: &[String], role: Role) -> Option<String> {
    let parts = labels.iter().map(String::as_str).filter(|label| area_score(label, role).is_some());
    let parts = Vec::from_iter(parts);
    (parts.len() > 1 && !parts.iter().any(|part| names::mentions(part, TOTAL)))
        .then(|| parts.join(PLUS))
}

/// The measure whose label says most surely that it is the area. A tie gives none, unless the
/// rivals hold the same numbers, as the two languages of one table do.
fn likeliest<'a>(
    table: &Table,
    measures: &'a [Measure],
    role: Role,
) -> Result<Option<&'a Measure>, Fault> {
    let score = |measure: &Measure| {
        let unit = &table.columns[measure.sources[0].column].heading.unit;
        area_score(&format!("{} {}", measure.label, unit.as_deref().unwrap_or_default()), role)
    };
    let best = measures.iter().map(score).max().ok_or(Fault::NoNumbers)?;
    let rivals = Vec::from_iter(measures.iter().filter(|measure| score(measure) == best));
    let values = |measure: &'a Measure| {
        let columns = measure.sources.iter().map(|source| &table.columns[source.column]);
        columns.flat_map(|column| table.data_rows().map(|row| column.number(row)))
    };
    if best.is_some() && rivals[1..].iter().all(|rival| values(rival).eq(values(rivals[0]))) {
        return Ok(Some(rivals[0]));
    }
    match measures {
        [only] if role == Role::Forest && vocabulary::is_ratio(&only.label) => {
            Err(Fault::ForestIsShare(only.label.clone()))
        }
        _ => Ok(None),
    }
}
