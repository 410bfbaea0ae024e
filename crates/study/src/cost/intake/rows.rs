//! What tells apart the rows of one year: regions, months or single fires.

use rustc_hash::FxHashSet as HashSet;
use tables::{Cell, Column, Kind, Table};

use super::money::Amounts;
use super::years::{Dating, Period};
use crate::roles::vocabulary::{CODE, COUNT, FILLER, FIRES, NAME, ONE_FIRE, PRESCRIBED};
use crate::roles::{Caution, ColumnRole, Label, Survey, checks, territory_rank};

/// A column with no more values than this may say what kind of fire each row is.
const MOST_KINDS: usize = 12;

/// A table's rows, each with its period.
pub struct Rows<'a> {
    pub dated: Vec<(usize, Period)>,
    /// The columns whose values together name each row's region.
    pub labels: Vec<&'a Column>,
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
        let plain = |dated, labels| Self { dated, labels, is_list: false, cautions: Vec::new() };
        let years = count_different(&yearly, &[]);
        let fire = table.columns.iter().find(|column| names_fires(column, &yearly));
        let has_several =
            if fire.is_some() { yearly.len() > years } else { 2 * yearly.len() >= 3 * years };
        if !has_several {
            return plain(yearly, Vec::new());
        }

        let candidates = candidates(survey, dating, amounts);
        let monthly = dating.months(table, first_month);
        let mut labels = Vec::new();
        if fire.is_none() {
            for dated in [Some(&yearly), monthly.as_ref()].into_iter().flatten() {
                labels = labels_for(dated, &candidates);
                if is_grid(dated, &labels) {
                    return plain(dated.clone(), labels);
                }
            }
        }
        let is_identifier = |column: &Column| {
            column.kind() == Kind::Text && 2 * count_values(&yearly, column) > yearly.len()
        };
        if fire.is_none() && monthly.is_none() && !table.columns.iter().any(is_identifier) {
            return plain(yearly, labels);
        }
        let mut list = Self { is_list: true, ..plain(monthly.unwrap_or(yearly), Vec::new()) };
        list.leave_out_prescribed(survey);
        if let Some(fire) = fire {
            list.leave_out_repeats(table, fire);
        }
        list
    }

    /// The name of a row's region; `None` where it is blank.
    pub fn name(&self, row: usize) -> Option<String> {
        let parts = Vec::from_iter(self.labels.iter().filter_map(|column| column.text(row)));
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    /// Whether several rows add up to a year.
    pub fn are_summed(&self) -> bool {
        self.is_list || self.dated.iter().any(|(_, period)| period.month.is_some())
    }

    fn leave_out_prescribed(&mut self, survey: &Survey) {
        let before = self.dated.len();
        for profile in survey.profiles.iter().filter(|profile| profile.column.kind() == Kind::Text)
        {
            let (prescribed, wild): (Vec<_>, Vec<_>) =
                profile.texts().into_iter().partition(|text| PRESCRIBED.occurs_in(text));
            if (1..=MOST_KINDS).contains(&wild.len()) {
                let is_prescribed = |row| {
                    prescribed.iter().any(|text| profile.column.cell(row) == Cell::Text(text))
                };
                self.dated.retain(|&(row, _)| !is_prescribed(row));
            }
        }
        let rows = before - self.dated.len();
        self.cautions.extend((rows > 0).then_some(Caution::PrescribedBurns { rows }));
    }

    /// A fire may have several bills, so only a row that is the same throughout is a repeat.
    fn leave_out_repeats(&mut self, table: &Table, fire: &Column) {
        let cells = |&(row, _): &(usize, Period)| {
            Vec::from_iter(table.columns.iter().map(|column| column.text(row)))
        };
        let repeats = checks::repeats(self.dated.iter().map(cells));
        let rows: HashSet<usize> = repeats.iter().map(|&place| self.dated[place].0).collect();
        let names = repeats.iter().map(|&place| fire.text(self.dated[place].0).unwrap_or_default());
        let mut names = Vec::from_iter(names.map(String::from));
        names.dedup();
        self.dated.retain(|(row, _)| !rows.contains(row));
        self.cautions.extend((!names.is_empty()).then_some(Caution::RepeatedFires { names }));
    }
}

/// Whether a column is headed as single fires' names or numbers, and holds mostly different ones.
fn names_fires(column: &Column, rows: &[(usize, Period)]) -> bool {
    let label = Label::new(column.name());
    let is_naming = |word: &String| {
        [ONE_FIRE, FIRES, NAME, CODE, COUNT, FILLER].iter().any(|term| term.has(word))
    };
    label.says(ONE_FIRE)
        && label.words.iter().all(is_naming)
        && (column.kind() == Kind::Text || label.says(CODE))
        && 2 * count_values(rows, column) > count_different(rows, &[])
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
    let name =
        |&(row, _): &(usize, Period)| Vec::from_iter(labels.iter().map(|column| column.text(row)));
    let names = rows.iter().map(name).collect::<HashSet<_>>().len();
    count_different(rows, labels) == rows.len()
        && names * count_different(rows, &[]) <= CELLS_PER_ROW * rows.len()
}

fn count_different(rows: &[(usize, Period)], labels: &[&Column]) -> usize {
    let key = |&(row, period): &(usize, Period)| {
        (period, Vec::from_iter(labels.iter().map(|column| column.text(row))))
    };
    if labels.is_empty() {
        return rows.iter().map(|(_, period)| period).collect::<HashSet<_>>().len();
    }
    rows.iter().map(key).collect::<HashSet<_>>().len()
}

fn count_values(rows: &[(usize, Period)], column: &Column) -> usize {
    rows.iter().filter_map(|&(row, _)| column.text(row)).collect::<HashSet<_>>().len()
}
