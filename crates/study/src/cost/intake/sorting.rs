//! Which of some yearly columns are costs that can be added together.

use std::collections::BTreeMap;

use tables::names;

use super::column::{YearlyColumn, by_itself};
use super::money::{self, PriceBasis};
use crate::cost::{Holds, Notice, prices};
use crate::roles::checks::{self, Ratio};
use crate::roles::vocabulary::*;
use crate::roles::{Caution, Choice, ColumnRole, Question};

/// Parts that come to less than this share of their total leave something out.
const WHOLE_SHARE: f64 = 0.97;
/// A column that is this many times larger or smaller than a cost is not in its unit.
const MOST_COMPARABLE: f64 = 30.0;
/// Beyond this many columns, two may keep a steady ratio by chance.
const MOST_COLUMNS_FOR_TWINS: usize = 30;

/// What each column holds, what was found on the way, and what is left in doubt.
pub struct Sorting<'a> {
    columns: &'a [YearlyColumn],
    aligned: Vec<Vec<f64>>,
    pub holds: Vec<Holds>,
    pub notices: Vec<Notice>,
    /// Columns that may be costs, but not all together.
    rivals: Vec<usize>,
}

impl<'a> Sorting<'a> {
    /// `keeps_parts` says that the user's groups or equations need the parts, and not their total.
    pub fn new(columns: &'a [YearlyColumn], keeps_parts: bool) -> Self {
        let mut sorting = Self {
            columns,
            aligned: checks::aligned(columns.iter().map(|column| &column.values)),
            holds: columns.iter().map(by_itself).collect(),
            notices: Vec::new(),
            rivals: Vec::new(),
        };
        sorting.set_aside_rates();
        sorting.set_aside_estimates();
        let sums = sorting.set_aside_sums();
        sorting.set_aside_twins();
        sorting.weigh_wholes();
        sorting.weigh_unmarked(&sums);
        sorting.compare_kinds();
        if !keeps_parts {
            sorting.compare_with_total();
        }
        // A total is the cost where nothing else is.
        if sorting.costs().is_empty() {
            let totals = sorting.holding(Holds::Total);
            let marked = totals.iter().find(|&&place| columns[place].is_money());
            if let Some(&total) = marked.or(totals.first()) {
                sorting.holds[total] = Holds::Costs;
            }
        }
        sorting
    }

    /// Asks which columns are the money spent, unless that is settled.
    pub fn question(&self) -> Option<Question> {
        let mut places = self.rivals.clone();
        // Two columns that proved to be no money at all leave nothing to ask.
        if places.iter().all(|&place| self.holds[place] == Holds::Other) {
            places.clear();
        }
        if places.is_empty() && self.costs().is_empty() {
            places = self.holding(Holds::Other);
        }
        places.sort_unstable();
        places.dedup();
        let choice = |place: usize| {
            // Sums of decimals have stray last digits.
            let values = self.columns[place].values.values().map(|sum| (sum * 1e4).round() / 1e4);
            Choice::new(&self.columns[place].name, values)
        };
        let choices = Vec::from_iter(places.into_iter().map(choice));
        (!choices.is_empty()).then_some(Question { role: ColumnRole::Spending, choices })
    }

    fn holding(&self, wanted: Holds) -> Vec<usize> {
        (0..self.holds.len()).filter(|&place| self.holds[place] == wanted).collect()
    }

    pub fn costs(&self) -> Vec<usize> {
        self.holding(Holds::Costs)
    }

    /// The costs that pass a test, and those that do not.
    fn split(&self, test: impl Fn(&YearlyColumn) -> bool) -> (Vec<usize>, Vec<usize>) {
        self.costs().into_iter().partition(|&place| test(&self.columns[place]))
    }

    fn names(&self, places: &[usize]) -> Vec<String> {
        places.iter().map(|&place| self.columns[place].name.clone()).collect()
    }

    fn sum(&self, places: &[usize]) -> Vec<f64> {
        let row = |row| {
            places
                .iter()
                .map(|&place| self.aligned[place][row])
                .filter(|value: &f64| !value.is_nan())
                .sum()
        };
        (0..self.aligned.first().map_or(0, Vec::len)).map(row).collect()
    }

    fn set_aside_rates(&mut self) {
        for place in self.holding(Holds::Prices) {
            let column = &self.columns[place];
            let values = Vec::from_iter(column.values.values().copied());
            if !prices::is_level(&column.description, &values, &values) {
                self.holds[place] = Holds::Other;
                self.notices.push(Notice::RatesNotUsed { name: column.name.clone() });
            }
        }
    }

    /// An estimate or a running total is the cost only where nothing else is.
    fn set_aside_estimates(&mut self) {
        let (estimates, others) = self.split(|column| {
            let is_foreseen = column.says(ESTIMATE) || column.says(FORECAST);
            (is_foreseen && !column.says(ACTUAL)) || column.says(CUMULATIVE)
        });
        if others.iter().any(|&place| self.columns[place].is_money()) {
            estimates.into_iter().for_each(|place| self.holds[place] = Holds::Other);
        }
    }

    /// Gives each total's place, with its parts.
    fn set_aside_sums(&mut self) -> BTreeMap<usize, Vec<usize>> {
        let places = [self.costs(), self.holding(Holds::Total)].concat();
        let columns = Vec::from_iter(places.iter().map(|&place| self.aligned[place].clone()));
        let mut sums = BTreeMap::new();
        for sum in checks::sums(&columns) {
            let total = places[sum.total];
            let parts = Vec::from_iter(sum.parts.iter().map(|&part| places[part]));
            if self.holds[total] != Holds::Total {
                let name = self.columns[total].name.clone();
                self.notices
                    .push(Notice::Caution(Caution::Total { name, parts: self.names(&parts) }));
            }
            self.holds[total] = Holds::Total;
            // A subtotal whose own parts are not in the table stands for them.
            parts.iter().for_each(|&part| self.holds[part] = Holds::Costs);
            sums.insert(total, parts);
        }
        sums
    }

    fn set_aside_twins(&mut self) {
        let costs = self.costs();
        if costs.len() > MOST_COLUMNS_FOR_TWINS {
            return;
        }
        for (rank, &first) in costs.iter().enumerate() {
            for &second in &costs[rank + 1..] {
                if self.holds[first] != Holds::Costs || self.holds[second] != Holds::Costs {
                    continue;
                }
                let Some(ratio) = checks::ratio(&self.aligned[first], &self.aligned[second]) else {
                    continue;
                };
                match self.better_twin(first, second, ratio) {
                    Some(used) => {
                        self.leave_out_twin(first + second - used, self.columns[used].name.clone())
                    }
                    None => self.rivals.extend([first, second]),
                }
            }
        }
    }

    fn leave_out_twin(&mut self, place: usize, used: String) {
        self.holds[place] = Holds::Other;
        let left_out = self.columns[place].name.clone();
        self.notices.push(Notice::Caution(Caution::SameAmount { used, left_out }));
    }

    /// Of one amount at two prices the constant one is used, and in two multiples the exacter one.
    fn better_twin(&self, first: usize, second: usize, ratio: Ratio) -> Option<usize> {
        let realness = |place: usize| match PriceBasis::of(&self.columns[place].description) {
            PriceBasis::Real(_) => 2,
            PriceBasis::Nominal => 0,
            _ => 1,
        };
        if let Ratio::Steady(by) = ratio {
            let thousands = by.log10() / 3.0;
            let is_multiple = (thousands - thousands.round()).abs() < 0.001;
            let is_stated =
                |place: usize| money::multiple(&self.columns[place].description).is_some();
            let (larger, smaller) =
                if thousands.round() >= 0.0 { (first, second) } else { (second, first) };
            return is_multiple.then_some(if is_stated(smaller) && !is_stated(larger) {
                smaller
            } else {
                larger
            });
        }
        match (realness(first), realness(second)) {
            (2, 0 | 1) => Some(first),
            (0 | 1, 2) => Some(second),
            // Only the nominal one is known for what it is.
            (0, 1) => Some(first),
            (1, 0) => Some(second),
            _ => None,
        }
    }

    /// A column that is headed as the whole cost is no part to be added to others.
    fn weigh_wholes(&mut self) {
        let (wholes, others) = self.split(YearlyColumn::is_the_cost);
        match wholes[..] {
            [] => {}
            [whole] if self.columns[whole].says_total() => self.holds[whole] = Holds::Total,
            [whole] if self.columns[whole].says(ACTUAL) => {
                others.into_iter().for_each(|place| self.holds[place] = Holds::Other);
            }
            [_] => {}
            _ => self.rivals.extend(wholes),
        }
    }

    /// Where only some columns are marked as money, the others may be anything.
    fn weigh_unmarked(&mut self, sums: &BTreeMap<usize, Vec<usize>>) {
        let (marked, mut unmarked) = self.split(YearlyColumn::is_money);
        let has_the_cost = marked.iter().any(|&place| self.columns[place].is_the_cost());
        if has_the_cost
            && unmarked.iter().all(|place| sums.values().any(|parts| parts.contains(place)))
        {
            self.rivals.extend(if unmarked.is_empty() { Vec::new() } else { self.costs() });
            return;
        }
        unmarked.retain(|place| !sums.values().any(|parts| parts.contains(place)));
        let marked_total = self
            .holding(Holds::Total)
            .into_iter()
            .find(|&place| self.columns[place].is_money() && !sums.contains_key(&place));
        let Some(&example) = marked.first().or(marked_total.as_ref()) else {
            return;
        };
        let example = &self.columns[example];
        let mut taken = Vec::new();
        for place in unmarked {
            let ratio = self.columns[place].size() / example.size();
            let is_comparable = (1.0 / MOST_COMPARABLE..MOST_COMPARABLE).contains(&ratio);
            if has_the_cost
                || marked.is_empty()
                || !is_comparable
                || self.columns[place].says(RESOURCES)
            {
                self.holds[place] = Holds::Other;
            } else {
                taken.push(place);
            }
        }
        if taken.is_empty() {
            return;
        }
        if money::currency(&example.description).is_some() {
            self.rivals.extend(self.costs());
        } else {
            self.notices.push(Notice::UnmarkedCosts { names: self.names(&taken) });
        }
    }

    /// Gross and net costs are never added, nor are costs at different prices or in two currencies.
    fn compare_kinds(&mut self) {
        let (real, others) = self.split(|column| PriceBasis::of(&column.description).is_real());
        if let [only] = real[..]
            && others.len() > 1
            && checks::ratio(&self.aligned[only], &self.sum(&others)).is_some()
        {
            self.leave_out_twin(only, self.names(&others).join(" + "));
        }
        let kind = |place: usize| {
            let column = &self.columns[place];
            let basis = PriceBasis::of(&column.description);
            (column.says(GROSS), column.says(NET), basis.is_real())
        };
        let costs = self.costs();
        let differ = |first: usize, second: usize| {
            let [one, other] = [first, second].map(|place| &self.columns[place].description);
            let currencies = money::currency(one).zip(money::currency(other));
            let years = PriceBasis::of(one).year().zip(PriceBasis::of(other).year());
            kind(first) != kind(second)
                || currencies.is_some_and(|(one, other)| one != other)
                || years.is_some_and(|(one, other)| one != other)
        };
        if costs.iter().skip(1).any(|&other| differ(costs[0], other)) {
            self.rivals.extend(costs);
        }
    }

    /// The costs must add up to the file's own total, where it has just one.
    fn compare_with_total(&mut self) {
        let is_grand = |&place: &usize| {
            let words = names::words(&self.columns[place].name);
            words.iter().any(|word| TOTAL.has(word))
                && !words.iter().any(|word| word.starts_with("sub"))
        };
        let (costs, totals) = (self.costs(), self.holding(Holds::Total));
        let [total] = Vec::from_iter(totals.into_iter().filter(is_grand))[..] else {
            return;
        };
        let (parts, whole) = (self.sum(&costs), &self.aligned[total]);
        let shares = parts.iter().zip(whole).map(|(parts, whole)| parts / whole);
        let mut shares = Vec::from_iter(shares.filter(|share| share.is_normal()));
        shares.sort_by(f64::total_cmp);
        let Some(&share) = shares.get(shares.len() / 2) else {
            return;
        };
        let is_unqualified =
            self.columns[total].is_the_cost() || names::words(&self.columns[total].name).len() == 1;
        let is_alike = |&place: &usize| {
            let [part, total] = [place, total].map(|place| &self.columns[place]);
            (total.is_money() || !part.is_money())
                && PriceBasis::of(&part.description).is_real()
                    == PriceBasis::of(&total.description).is_real()
        };
        if !is_unqualified || (WHOLE_SHARE..=1.0 / WHOLE_SHARE).contains(&share) {
            return;
        }
        if share < 1.0 && costs.iter().all(is_alike) {
            costs.into_iter().for_each(|place| self.holds[place] = Holds::Other);
            self.holds[total] = Holds::Costs;
            self.rivals.clear();
            self.notices.push(Notice::TotalUsed { name: self.columns[total].name.clone() });
        } else if share > 1.0 || !self.columns[total].is_money() {
            self.rivals.extend(costs.into_iter().chain([total]));
        }
    }
}
