//! Scores a table's columns for a role, from their headings, their units and a sample of values.

use std::collections::{BTreeSet, HashMap};

use atlas::Sheet;
use tables::{Cell, Column, Kind, Precision, Table};

use super::vocabulary::{CAUSE, FIRE_END, PRESCRIBED};
use super::{Choice, ColumnRole, Decision, Label, Question, territory_rank};

/// What a column holds is judged from this many rows, spread over the table.
const SAMPLED_ROWS: usize = 400;
/// This many whole numbers, all in this range, are years whatever their heading.
const FEWEST_UNHEADED_YEARS: usize = 5;
const RECENT_YEARS: std::ops::Range<i32> = 1900..2100;
/// Names that a map knows outweigh the difference between a state's heading and a region's.
const ON_A_MAP: i32 = 4;

/// A column, and a sample of its values.
pub struct Profile<'a> {
    /// The column.
    pub column: &'a Column,
    /// Its name and its unit.
    pub heading: String,
    /// The sampled rows that have a value, with that value.
    pub cells: Vec<(usize, Cell<'a>)>,
}

impl<'a> Profile<'a> {
    /// The different texts in the sample, in order.
    pub fn texts(&self) -> Vec<String> {
        let texts = self.cells.iter().filter_map(|(_, cell)| cell.text());
        Vec::from_iter(texts.map(String::from).collect::<BTreeSet<_>>())
    }

    /// The different years in the sample.
    pub fn years(&self) -> BTreeSet<i32> {
        self.cells.iter().filter_map(|(_, cell)| cell.year()).collect()
    }

    /// How many of the sampled values pass a test.
    pub fn count(&self, test: impl Fn(Cell<'a>) -> bool) -> usize {
        self.cells.iter().filter(|(_, cell)| test(*cell)).count()
    }
}

/// A sample of every column of a table.
pub struct Survey<'a> {
    /// One for each column, in the table's order.
    pub profiles: Vec<Profile<'a>>,
}

impl<'a> Survey<'a> {
    /// Samples the rows that are not totals.
    pub fn new(table: &'a Table) -> Self {
        let rows = Vec::from_iter(table.data_rows().step_by(table.len() / SAMPLED_ROWS + 1));
        let profile = |column: &'a Column| {
            let unit = column.heading.unit.as_deref().unwrap_or_default();
            let cells = rows.iter().map(|&row| (row, column.cell(row)));
            Profile {
                column,
                heading: format!("{} {unit}", column.name()),
                cells: cells.filter(|(_, cell)| *cell != Cell::Missing).collect(),
            }
        };
        Self { profiles: table.columns.iter().map(profile).collect() }
    }

    /// Each column's evidence for a role; `None` where it cannot have it.
    pub fn scores(&self, role: ColumnRole) -> Vec<Option<i32>> {
        let years = if role == ColumnRole::Territory { self.row_years() } else { None };
        let score = |profile: &Profile| {
            let heading = role.score(&profile.heading)?;
            let values = match role {
                ColumnRole::Year => year_evidence(profile, heading),
                ColumnRole::Date if heading < 0 && self.comes_first(profile) => {
                    date_evidence(profile).map(|evidence| evidence - heading)
                }
                ColumnRole::Date => date_evidence(profile),
                ColumnRole::Territory => territory_evidence(profile, years),
                _ => amount_evidence(profile, role),
            };
            Some(heading + values?)
        };
        self.profiles.iter().map(score).collect()
    }

    /// One column's evidence for naming territories, given the column of years. It spares the
    /// search of every map for the columns that cannot win.
    pub fn territory_score(&self, place: usize, years: Option<usize>) -> Option<i32> {
        let (profile, years) = (&self.profiles[place], years.map(|at| self.profiles[at].column));
        Some(ColumnRole::Territory.score(&profile.heading)? + territory_evidence(profile, years)?)
    }

    /// The column with a role, among those that are not `taken` by another.
    pub fn decide(&self, role: ColumnRole, taken: &[usize]) -> Decision {
        let mut scores = self.scores(role);
        taken.iter().for_each(|&place| scores[place] = None);
        Decision::among(&scores, |first, second| self.are_same(role, first, second))
    }

    /// The column with a role, or none if no column can have it, or else a question.
    pub fn find(&self, role: ColumnRole, taken: &[usize]) -> Result<Option<usize>, Question> {
        match self.decide(role, taken) {
            Decision::Sure(place) => Ok(Some(place)),
            Decision::Absent => Ok(None),
            Decision::Unsure(places) => Err(self.question(role, &places)),
        }
    }

    /// Asks which of these columns has a role.
    pub fn question(&self, role: ColumnRole, places: &[usize]) -> Question {
        let choice = |&place: &usize| {
            let Profile { column, cells, .. } = &self.profiles[place];
            Choice::new(column.name(), cells.iter().filter_map(|(_, cell)| cell.text()))
        };
        Question { role, choices: places.iter().map(choice).collect() }
    }

    /// Whether a column's dates span years and come before the table's other dates. Whatever its
    /// heading, it is then not the day on which rows were loaded.
    fn comes_first(&self, profile: &Profile) -> bool {
        let is_later = |other: &Profile| {
            let pairs = profile
                .cells
                .iter()
                .filter_map(|&(row, cell)| cell.date().zip(other.column.date(row)));
            let (later, others): (Vec<_>, Vec<_>) =
                pairs.partition(|(own, other)| own.time <= other.time);
            later.len() >= 9 * others.len()
        };
        let is_rival =
            |other: &&Profile| date_evidence(other).is_some() && other.heading != profile.heading;
        let rivals = Vec::from_iter(self.profiles.iter().filter(is_rival));
        profile.years().len() > 2
            && !rivals.is_empty()
            && rivals.into_iter().all(is_later)
            && !FIRE_END.occurs_in(&profile.heading)
    }

    /// The likeliest column to give each row its year.
    fn row_years(&self) -> Option<&'a Column> {
        [ColumnRole::Year, ColumnRole::Date].into_iter().find_map(|role| {
            match self.decide(role, &[]) {
                Decision::Sure(place) => Some(self.profiles[place].column),
                Decision::Unsure(places) => Some(self.profiles[places[0]].column),
                Decision::Absent => None,
            }
        })
    }

    /// Whether two columns hold the same values or, for territories, two names for each place.
    fn are_same(&self, role: ColumnRole, first: usize, second: usize) -> bool {
        let (first, second) = (&self.profiles[first], self.profiles[second].column);
        if role != ColumnRole::Territory {
            return first.cells.iter().all(|&(row, cell)| second.cell(row) == cell);
        }
        let pairs = first.cells.iter().map(|&(row, cell)| (cell.text(), second.text(row)));
        let pairs: BTreeSet<_> = pairs.collect();
        let aliases: BTreeSet<_> = pairs.iter().map(|(_, alias)| alias).collect();
        pairs.len() == aliases.len() && pairs.len() == first.texts().len()
    }
}

fn year_evidence(profile: &Profile, heading: i32) -> Option<i32> {
    let all = profile.cells.len();
    if matches!(profile.column.kind(), Kind::Date(precision) if precision > Precision::Year) {
        return None;
    }
    if heading > 0 {
        return (2 * profile.count(|cell| cell.year().is_some()) > all).then_some(0);
    }
    let recent = profile.count(|cell| cell.year().is_some_and(|year| RECENT_YEARS.contains(&year)));
    let is_dated = profile.column.kind() == Kind::Date(Precision::Year);
    let are_years = is_dated || (recent == all && all >= FEWEST_UNHEADED_YEARS);
    (are_years && profile.column.heading.year.is_none()).then_some(2)
}

/// Fires are spread over the years of a record, while its rows are often loaded all at once.
fn date_evidence(profile: &Profile) -> Option<i32> {
    let is_dated =
        matches!(profile.column.kind(), Kind::Date(precision) if precision > Precision::Year);
    is_dated.then(|| if profile.years().len() > 2 { 5 } else { 2 })
}

/// Territories are names that recur over years, best of all ones that a map knows.
fn territory_evidence(profile: &Profile, years: Option<&Column>) -> Option<i32> {
    let is_headed = territory_rank(&Label::heading(&profile.heading)) > 0;
    let texts = profile.texts();
    if profile.column.kind() != Kind::Text {
        let is_code = |cell: Cell| matches!(cell, Cell::Number(number) if number.fract() == 0.0);
        let are_codes = profile.count(is_code) == profile.cells.len();
        return (is_headed && are_codes && !texts.is_empty() && recur(profile, years))
            .then_some(-1);
    }
    let are_most =
        |test: fn(&str) -> bool| 2 * texts.iter().filter(|text| test(text)).count() > texts.len();
    if are_most(|text| Label::new(text).says_any(&[CAUSE, PRESCRIBED])) || are_most(is_measurement)
    {
        return None;
    }
    if texts.len() == 1 {
        // A file may be about one place, but a column that tells places apart comes first.
        return Some(if is_headed { -2 } else { 0 });
    }
    // Single letters are classes, whatever map they happen to fit.
    let are_letters = are_most(|text| text.chars().count() == 1);
    if !are_letters && Sheet::find(&Vec::from_iter(texts.chunks(1))).is_some() {
        return Some(2 + ON_A_MAP);
    }
    let are_names = !are_letters && !are_most(|text| text.contains(|c: char| c.is_ascii_digit()));
    if !is_headed && !are_names {
        return None;
    }
    match recur(profile, years) {
        true => Some(if are_names { 2 } else { 0 }),
        // A "location" that never recurs is that of one fire.
        false => (territory_rank(&Label::heading(&profile.heading)) > 1).then_some(0),
    }
}

/// A clock time, or a class of sizes such as `10-100 ha`.
fn is_measurement(text: &str) -> bool {
    text.starts_with(['<', '>', '≥', '≤'])
        || (text.starts_with(|first: char| first.is_ascii_digit())
            && text.contains([':', '-', '–']))
}

/// Whether most rows have a value that another year has too. Without years, every row is its own.
fn recur(profile: &Profile, years: Option<&Column>) -> bool {
    let Some(years) = years else {
        return true;
    };
    let sampled_years = profile.cells.iter().map(|&(row, _)| years.year(row));
    if sampled_years.collect::<BTreeSet<_>>().len() < 2 {
        return true;
    }
    let recur_in = |rows: &mut dyn Iterator<Item = usize>| {
        let values = profile.cells.iter().map(|(_, cell)| (cell.text(), BTreeSet::new()));
        let mut seen: HashMap<_, BTreeSet<Option<i32>>> = values.collect();
        for row in rows {
            seen.entry(profile.column.text(row)).and_modify(|own| _ = own.insert(years.year(row)));
        }
        let recurring = profile.cells.iter().filter(|(_, cell)| seen[&cell.text()].len() > 1);
        2 * recurring.count() > profile.cells.len()
    };
    // Among thousands of places, a sample seldom meets one twice.
    let last_row = profile.cells.last().map_or(0, |&(row, _)| row);
    recur_in(&mut profile.cells.iter().map(|&(row, _)| row))
        || (last_row >= SAMPLED_ROWS && recur_in(&mut (0..=last_row)))
}

/// Areas and money are numbers, and seldom below zero. Amounts near 2000 can look like years.
fn amount_evidence(profile: &Profile, role: ColumnRole) -> Option<i32> {
    let is_year = match profile.column.kind() {
        Kind::Number => false,
        Kind::Date(Precision::Year) => ColumnRole::Year.score(&profile.heading) != Some(0),
        _ => return None,
    };
    let negatives = profile.count(|cell| cell.number().is_some_and(|number| number < 0.0));
    let swings = 5 * negatives > profile.cells.len() && role != ColumnRole::FireActivity;
    (!is_year && !swings).then_some(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An invented table of twelve years, with two rows in each.
    fn table(header: &str, row: impl Fn(i32, usize) -> String) -> Table {
        let rows = (2008..2020).flat_map(|year| [row(year, 0), row(year, 1)]);
        let text = format!("{header}\n{}\n", Vec::from_iter(rows).join("\n"));
        tables::read(text.as_bytes(), &tables::Options::default()).expect("a plain table")
    }

    #[test]
    fn causes_classes_and_fire_numbers_are_not_territories() {
        let table = table("year,a,b,c,d,ha", |year, half| {
            let (cause, class) = (["Lightning", "Person"][half], ["A", "G"][half]);
            format!("{year},{cause},{class},K{year}{half},{},12", ["Eastfold", "Westfold"][half])
        });
        let survey = Survey::new(&table);
        assert_eq!(survey.find(ColumnRole::Territory, &[]), Ok(Some(4)));
        assert_eq!(survey.find(ColumnRole::Territory, &[4]), Ok(None));
    }

    #[test]
    fn the_date_of_the_fire_is_preferred_to_that_of_the_row() {
        let table =
            table("first,second,ha", |year, half| format!("2021-03-1{half},{year}-07-2{half},12"));
        assert_eq!(Survey::new(&table).find(ColumnRole::Date, &[]), Ok(Some(1)));
    }

    #[test]
    fn a_weak_heading_is_a_question_with_values() {
        let table = table("year,injuries,total", |year, half| format!("{year},{half},7"));
        let question = Survey::new(&table).find(ColumnRole::BurnedArea, &[]).expect_err("weak");
        assert_eq!(question.choices, [Choice::new("total", [7]), Choice::new("injuries", [0, 1])]);
    }
}
