//! What tells apart the rows of one year: regions, months or single fires.

use rustc_hash::{FxHashMap, FxHashSet};
use tables::{Cell, Column, Kind, Table, names};

use super::amounts::Amounts;
use super::years::{Dating, Period};
use crate::roles::vocabulary::{CODE, COUNT, FILLER, FIRES, NAME, ONE_FIRE};
use crate::roles::{Caution, ColumnRole, Label, Survey, burns, checks, territory_rank};

/// A list's costs are divided among no more regions than this, each under a heading of this rank
/// or more, and each with fires in this share of the years. Finer parts would be mostly zeros.
const MOST_LISTED_REGIONS: usize = 30;
const LEAST_RANK: i32 = 2;
const LEAST_SHARE_OF_YEARS: f64 = 0.75;

/// A table's rows, each with its period.
#[derive(Default)]
pub struct Rows<'a> {
    pub dated: Vec<(usize, Period)>,
    /// The columns whose values together name each row's region.
    pub labels: Vec<&'a Column>,
    /// The regions, each as first spelt.
    pub regions: Vec<String>,
    /// For each of the table's rows, its region's place among them.
    row_regions: Vec<Option<usize>>,
    /// Whether each row is a single fire or payment.
    pub is_list: bool,
    pub cautions: Vec<Caution>,
}

impl<'a> Rows<'a> {
    pub fn new(
        table: &'a Table,
        survey: &Survey<'a>,
        dating: &Dating,
        amounts: &[Amounts],
        first_month: u32,
    ) -> Self {
        let yearly = dating.years(table);
        let plain = |dated| Self { dated, ..Self::default() };
        let years = count_different(&yearly, &[]);
        let fire = table.columns.iter().find(|column| names_fires(column, &yearly, years));
        let has_several =
            if fire.is_some() { yearly.len() > years } else { 2 * yearly.len() >= 3 * years };
        if !has_several {
            return plain(yearly);
        }

        let candidates = candidates(survey, dating, amounts);
        let monthly = dating.months(&yearly, first_month);
        let mut labels = Vec::new();
        if fire.is_none() {
            for dated in [Some(&yearly), monthly.as_ref()].into_iter().flatten() {
                labels = labels_for(dated, &candidates);
                if is_grid(dated, &labels) {
                    return plain(dated.clone()).named_by(labels, table);
                }
            }
        }
        let is_identifier = |column: &Column| 2 * column.texts().len() > yearly.len();
        if fire.is_none() && monthly.is_none() && !table.columns.iter().any(is_identifier) {
            return plain(yearly).named_by(labels, table);
        }
        let mut list = Self { is_list: true, ..plain(monthly.unwrap_or(yearly)) };
        list.leave_out_prescribed(table);
        if let Some(fire) = fire {
            list.leave_out_repeats(table, fire);
        }
        let regions = candidates.into_iter().find(|column| list.is_divided_by(column));
        list.named_by(Vec::from_iter(regions), table)
    }

    /// Gives each row its region. Names that differ only in their spelling are one.
    fn named_by(mut self, labels: Vec<&'a Column>, table: &Table) -> Self {
        if labels.is_empty() {
            return self;
        }
        self.row_regions = vec![None; table.len()];
        let (mut of_group, mut of_key) = (Vec::new(), FxHashMap::default());
        for (&(row, _), group) in self.dated.iter().zip(groups(&self.dated, &labels)) {
            if group == of_group.len() {
                let name = Vec::from_iter(labels.iter().filter_map(|column| column.text(row)));
                let name = Some(name.join(" ")).filter(|name| !name.is_empty());
                of_group.push(name.map(|name| {
                    *of_key.entry(names::key(&name)).or_insert_with(|| {
                        self.regions.push(name);
                        self.regions.len() - 1
                    })
                }));
            }
            self.row_regions[row] = of_group[group];
        }
        Self { labels, ..self }
    }

    /// The place of a row's region; `None` where it names none.
    pub fn region(&self, row: usize) -> Option<usize> {
        *self.row_regions.get(row)?
    }

    /// Whether several rows add up to a year.
    pub fn are_summed(&self) -> bool {
        self.is_list || self.dated.iter().any(|(_, period)| period.month.is_some())
    }

    /// Whether a column gives every fire of a list one of a few regions that burn in most years.
    fn is_divided_by(&self, column: &Column) -> bool {
        let regions = column.texts().len();
        if territory_rank(&Label::heading(column.name())) < LEAST_RANK
            || !(2..=MOST_LISTED_REGIONS).contains(&regions)
        {
            return false;
        }
        let mut years = vec![FxHashSet::default(); regions];
        for &(row, period) in &self.dated {
            let Some(region) = column.identity(row) else { return false };
            years[region as usize].insert(period.year);
        }
        let all = years.iter().flatten().collect::<FxHashSet<_>>().len();
        years.iter().all(|own| own.len() as f64 >= LEAST_SHARE_OF_YEARS * all as f64)
    }

    fn leave_out_prescribed(&mut self, table: &Table) {
        let before = self.dated.len();
        for column in &table.columns {
            for mark in burns::prescribed(column) {
                self.dated.retain(|&(row, _)| column.cell(row) != Cell::Text(&mark));
            }
        }
        let rows = before - self.dated.len();
        self.cautions.extend((rows > 0).then_some(Caution::PrescribedBurns { rows }));
    }

    /// A fire may have several bills, so only a row that is the same throughout is a repeat.
    fn leave_out_repeats(&mut self, table: &Table, fire: &Column) {
        if fire.texts().len() == table.len() {
            return;
        }
        let copies = checks::copied_rows(table, self.dated.iter().map(|&(row, _)| row));
        let names = copies.iter().map(|&row| fire.text(row).unwrap_or_default().into_owned());
        let mut names = Vec::from_iter(names);
        names.dedup();
        self.dated.retain(|(row, _)| copies.binary_search(row).is_err());
        self.cautions.extend((!names.is_empty()).then_some(Caution::RepeatedFires { names }));
    }
}

/// Whether a column is headed as single fires' names or numbers, and holds mostly different ones.
fn names_fires(column: &Column, rows: &[(usize, Period)], years: usize) -> bool {
    let label = Label::heading(column.name());
    let is_naming = |word: &String| {
        [ONE_FIRE, FIRES, NAME, CODE, COUNT, FILLER].iter().any(|term| term.has(word))
    };
    label.says(ONE_FIRE)
        && label.words.iter().all(is_naming)
        && (column.kind() == Kind::Text || label.says(CODE))
        && 2 * count_values(rows, column) > years
}

/// The columns that could name regions or kinds of cost, the likeliest first.
fn candidates<'a>(survey: &Survey<'a>, dating: &Dating, amounts: &[Amounts]) -> Vec<&'a Column> {
    let scores = survey.scores(ColumnRole::Territory);
    let could_label = |&place: &usize| {
        let column = survey.profiles[place].column;
        let is_it = |other: &Column| other.name() == column.name();
        let label = Label::new(column.name());
        let is_code = scores[place].is_some() && territory_rank(&label) > 0;
        let is_text = column.kind() == Kind::Text && !amounts.iter().any(|each| is_it(each.column));
        !is_it(dating.main) && !dating.finer.is_some_and(is_it) && (is_text || is_code)
    };
    let mut places = Vec::from_iter((0..scores.len()).filter(could_label));
    places.sort_by_key(|&place| std::cmp::Reverse(scores[place]));
    places.into_iter().map(|place| survey.profiles[place].column).collect()
}

/// The fewest of the candidates that tell apart the rows of each period, or as many as help.
fn labels_for<'a>(rows: &[(usize, Period)], candidates: &[&'a Column]) -> Vec<&'a Column> {
    let recurring =
        candidates.iter().copied().filter(|column| 2 * count_values(rows, column) <= rows.len());
    let recurring = Vec::from_iter(recurring);
    let mut different = count_different(rows, &[]);
    if different < rows.len()
        && let Some(&only) =
            recurring.iter().find(|&&column| count_different(rows, &[column]) == rows.len())
    {
        return vec![only];
    }
    let mut labels = Vec::new();
    for column in recurring {
        let with_it = count_different(rows, &[&labels[..], &[column]].concat());
        // A remark that changes in a few rows names no region.
        if 10 * with_it > 11 * different {
            labels.push(column);
            different = with_it;
        }
    }
    labels
}

/// Whether no two rows share a period and a name, and names have a row in a fair share of periods.
fn is_grid(rows: &[(usize, Period)], labels: &[&Column]) -> bool {
    const CELLS_PER_ROW: usize = 4;
    let names = groups(rows, labels).into_iter().max().map_or(0, |last| last + 1);
    count_different(rows, labels) == rows.len()
        && names * count_different(rows, &[]) <= CELLS_PER_ROW * rows.len()
}

/// Numbers the rows by their values in some columns, from 0 in the order in which those first appear.
fn groups(rows: &[(usize, Period)], labels: &[&Column]) -> Vec<usize> {
    let mut groups = vec![0; rows.len()];
    for column in labels {
        let mut numbers = FxHashMap::default();
        for (group, &(row, _)) in groups.iter_mut().zip(rows) {
            let next = numbers.len();
            *group = *numbers.entry((*group, column.identity(row))).or_insert(next);
        }
    }
    groups
}

fn count_different(rows: &[(usize, Period)], labels: &[&Column]) -> usize {
    let periods = rows.iter().map(|&(_, period)| period);
    let mut seen = FxHashSet::default();
    periods.zip(groups(rows, labels)).filter(|&key| seen.insert(key)).count()
}

fn count_values(rows: &[(usize, Period)], column: &Column) -> usize {
    if column.kind() == Kind::Text {
        return column.texts().len();
    }
    let mut seen = FxHashSet::default();
    rows.iter().filter_map(|&(row, _)| column.identity(row)).filter(|&key| seen.insert(key)).count()
}
