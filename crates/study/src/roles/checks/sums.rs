//! Finds the columns that are totals or subtotals of others, whatever their order.

/// A sum may differ from its parts by this share, through rounding and small omissions.
const TOLERANCE: f64 = 0.005;
/// One row in this many may fail to add up, as after a revision.
const ROWS_PER_MISS: usize = 5;
/// The fewest rows on which a column is taken for the sum of all the others.
const FEWEST_ROWS: usize = 3;
/// Some of many subsets add up by chance in a few rows, so a subtotal needs more.
const FEWEST_ROWS_FOR_SUBSETS: usize = 5;
/// The rows compared and the subsets tried for each column, which bound the time taken.
const MOST_ROWS: usize = 60;
const MOST_STEPS: usize = 2000;
/// Among more columns than this, only a total of all the others is sought.
const MOST_COLUMNS_FOR_SUBSETS: usize = 120;

/// A column that is the sum of others. Each is known by its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sum {
    /// The total.
    pub total: usize,
    /// Two or more columns, none of them a sum itself, in order.
    pub parts: Vec<usize>,
}

/// Every total and subtotal, the smallest first. For rows that are sums, pass each as a column.
pub fn sums(columns: &[Vec<f64>]) -> Vec<Sum> {
    let size = |place: usize| columns[place].iter().filter(|value| !value.is_nan()).sum::<f64>();
    let mut order = Vec::from_iter((0..columns.len()).map(|place| (size(place), place)));
    order.retain(|&(size, _)| size > 0.0);
    order.sort_by(|first, second| first.0.total_cmp(&second.0));

    let (mut found, mut plain) = (Vec::new(), Vec::new());
    for (rank, &(_, total)) in order.iter().enumerate() {
        let is_sought = order.len() <= MOST_COLUMNS_FOR_SUBSETS || rank + 1 == order.len();
        match is_sought.then(|| parts_of(&columns[total], columns, &plain)).flatten() {
            Some(mut parts) => {
                parts.sort_unstable();
                found.push(Sum { total, parts });
            }
            None => plain.push(total),
        }
    }
    found
}

/// Those of the `smaller` columns, given in rising order, that add up to the total.
fn parts_of(total: &[f64], columns: &[Vec<f64>], smaller: &[usize]) -> Option<Vec<usize>> {
    let rows = Vec::from_iter((0..total.len()).filter(|&row| total[row] > 0.0));
    let rows = Vec::from_iter(rows.iter().copied().step_by(rows.len() / MOST_ROWS + 1));
    if smaller.len() < 2 || rows.len() < FEWEST_ROWS {
        return None;
    }
    let sample = |column: &[f64]| {
        Vec::from_iter(rows.iter().map(|&row| if column[row].is_nan() { 0.0 } else { column[row] }))
    };
    let total = sample(total);
    let parts = Vec::from_iter(smaller.iter().map(|&place| sample(&columns[place])));
    let mut reach = vec![vec![0.0; rows.len()]];
    for (count, part) in parts.iter().enumerate() {
        reach.push(reach[count].iter().zip(part).map(|(sum, value)| sum + value).collect());
    }
    let mut search = Search { slack: slack(&total), parts, reach, steps: 0, chosen: Vec::new() };

    let all = &search.reach[smaller.len()];
    if search.mostly(|row| (total[row] - all[row]).abs() <= search.slack[row]) {
        search.chosen.extend(0..smaller.len());
    } else if rows.len() < FEWEST_ROWS_FOR_SUBSETS || !search.covers(&total, smaller.len()) {
        return None;
    }
    // A copy of the total, with or without a trifle beside it, makes a twin and not a sum.
    let is_copy = |&part: &usize| {
        (0..rows.len()).all(|row| (total[row] - search.parts[part][row]).abs() <= search.slack[row])
    };
    (search.chosen.len() > 1 && !search.chosen.iter().any(is_copy))
        .then(|| search.chosen.iter().map(|&part| smaller[part]).collect())
}

/// How far each row may be from adding up. Whole numbers may each have been rounded, which
/// matters unless they are so small that a unit's slack would let anything pass.
fn slack(total: &[f64]) -> Vec<f64> {
    const SMALLEST_ROUNDED: f64 = 50.0;
    let are_whole = total.iter().all(|value| value.fract() == 0.0);
    let rounding = |value: f64| if are_whole && value >= SMALLEST_ROUNDED { 1.0 } else { 0.0 };
    total.iter().map(|&value| (TOLERANCE * value).max(rounding(value))).collect()
}

/// A search through subsets, the largest parts first.
struct Search {
    slack: Vec<f64>,
    parts: Vec<Vec<f64>>,
    /// The sum of the first so many parts.
    reach: Vec<Vec<f64>>,
    steps: usize,
    chosen: Vec<usize>,
}

impl Search {
    fn mostly(&self, holds: impl Fn(usize) -> bool) -> bool {
        let rows = self.slack.len();
        (0..rows).filter(|&row| !holds(row)).nth(rows / ROWS_PER_MISS).is_none()
    }

    /// Whether some of the first `count` parts add up to the rest. If so, they are chosen.
    fn covers(&mut self, rest: &[f64], count: usize) -> bool {
        if self.mostly(|row| rest[row].abs() <= self.slack[row]) {
            return true;
        }
        for part in (0..count).rev() {
            self.steps += 1;
            let is_in_reach = |row: usize| {
                (-self.slack[row]..=self.reach[part + 1][row] + self.slack[row])
                    .contains(&rest[row])
            };
            if self.steps > MOST_STEPS || !self.mostly(is_in_reach) {
                return false;
            }
            let left = Vec::from_iter(rest.iter().zip(&self.parts[part]).map(|(a, b)| a - b));
            self.chosen.push(part);
            if self.covers(&left, part) {
                return true;
            }
            self.chosen.pop();
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use methods::numerics::random::stream;
    use rand::Rng;

    use super::*;

    fn unrelated(count: usize) -> Vec<Vec<f64>> {
        let mut random = stream(1, "unrelated columns", &[]);
        let mut column = |_| (0..12).map(|_| random.random_range(10.0..500.0)).collect();
        (0..count).map(&mut column).collect()
    }

    #[test]
    fn totals_and_subtotals_are_found_in_any_order() {
        let mut columns = unrelated(6);
        let add = |parts: &[usize]| {
            Vec::from_iter((0..12).map(|row| parts.iter().map(|&part| columns[part][row]).sum()))
        };
        let (total, subtotal) = (add(&[0, 1, 2, 3, 4]), add(&[0, 3]));
        columns.splice(0..0, [total, subtotal]);
        let expected =
            [Sum { total: 1, parts: vec![2, 5] }, Sum { total: 0, parts: vec![2, 3, 4, 5, 6] }];
        assert_eq!(sums(&columns), expected);
    }

    #[test]
    fn unrelated_columns_and_copies_are_no_sums() {
        let mut columns = unrelated(50);
        columns.push(columns[0].clone());
        assert_eq!(sums(&columns), []);
    }
}
