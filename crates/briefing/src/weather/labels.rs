//! The names of things, and cells for their values.

use figures::{Cell, Colour, Table};
use methods::weather::archive::Depth;
use methods::weather::verification::Season;
use methods::weather::{Category, Chances, Period, Recipe, Tercile, Training, Variable};
use words::{Words, say};

/// The thirds, from the lowest, each with its colour.
pub const TERCILES: [(Tercile, Colour); 3] = [
    (Tercile::Below, Colour::Below),
    (Tercile::Normal, Colour::Normal),
    (Tercile::Above, Colour::Above),
];

/// The word for a variable in catalogue keys and selectors.
pub fn variable_key(variable: Variable) -> &'static str {
    match variable {
        Variable::Hdw => "hdw",
        Variable::Wind => "wind",
        Variable::Vpd => "vpd",
    }
}

pub fn tercile_key(tercile: Tercile) -> &'static str {
    match tercile {
        Tercile::Below => "below",
        Tercile::Normal => "normal",
        Tercile::Above => "above",
    }
}

pub fn variable(variable: Variable, depth: Depth, words: &Words) -> String {
    match (variable, depth) {
        (Variable::Hdw, Depth::Surface) => say!(words, "weather-surface-hdw"),
        _ => say!(words, &format!("weather-{}", variable_key(variable))),
    }
}

pub fn unit(variable: Variable) -> &'static str {
    match variable {
        Variable::Hdw => "hPa m/s",
        Variable::Wind => "m/s",
        Variable::Vpd => "hPa",
    }
}

pub fn tercile(tercile: Tercile, words: &Words) -> String {
    say!(words, &format!("weather-{}", tercile_key(tercile)))
}

pub fn category(category: Category, words: &Words) -> String {
    match category.favoured() {
        Some(favoured) => tercile(favoured, words),
        None => say!(words, "weather-equal-chances"),
    }
}

/// "Days 4–8", or "Day 3".
pub fn period(period: Period, words: &Words) -> String {
    say!(words, "weather-days", count = period.days().len(), first = period.0, last = period.1)
}

/// The favoured third or else the middle one, if its chance stands clear of one in three.
pub fn clear_lean(chances: Chances) -> Option<Tercile> {
    const LEAST_CLEAR_CHANCE: f64 = 0.4;
    let mut candidates = chances.category().favoured().into_iter().chain([Tercile::Normal]);
    candidates.find(|&tercile| chances.of(tercile) >= LEAST_CLEAR_CHANCE)
}

/// The period between two days that are counted from 0.
pub fn days_from_zero(first: usize, last: usize) -> Period {
    Period(first as u16 + 1, last as u16 + 1)
}

/// "Jun–Aug", or "Whole year".
pub fn season(season: Option<Season>, words: &Words) -> String {
    let first_month = match season {
        None => return say!(words, "weather-whole-year"),
        Some(Season::Djf) => 12,
        Some(Season::Mam) => 3,
        Some(Season::Jja) => 6,
        Some(Season::Son) => 9,
    };
    format!("{}–{}", words.short_month(first_month), words.short_month(first_month + 2))
}

pub fn recipe(recipe: Recipe, words: &Words) -> String {
    match recipe {
        Recipe::Recommended => say!(words, "weather-recipe-recommended"),
        Recipe::Published(Training::Month) => say!(words, "weather-recipe-month"),
        Recipe::Published(Training::Operational) => say!(words, "weather-recipe-operational"),
    }
}

/// A value of any variable: no forecast is good to more than a decimal.
pub fn amount(value: f64, words: &Words) -> String {
    words.number(value, usize::from(value < 100.0))
}

pub fn amount_cell(value: Option<f64>, words: &Words) -> Cell {
    value.map_or_else(Cell::empty, |value| Cell::number(value, amount(value, words)))
}

pub fn chance_cell(chance: Option<f64>, words: &Words) -> Cell {
    chance.map_or_else(Cell::empty, |chance| Cell::number(chance, words.chance(chance)))
}

pub fn share_cell(share: f64, words: &Words) -> Cell {
    Cell::number(share, words.percent(share, 0))
}

pub fn count_cell(count: impl Into<f64>, words: &Words) -> Cell {
    let count = count.into();
    Cell::number(count, words.number(count, 0))
}

/// The sentences of several keys, as for the headings of a table.
pub fn all<const COUNT: usize>(keys: [&str; COUNT], words: &Words) -> [String; COUNT] {
    keys.map(|key| say!(words, &format!("weather-{key}")))
}

/// The chances of the thirds in whole percent, rounded so that they still add up to 100.
pub fn whole_percents(chances: Chances) -> [f64; 3] {
    let exact = TERCILES.map(|(tercile, _)| 100.0 * chances.of(tercile));
    let mut rounded = exact.map(f64::floor);
    let mut by_remainder = [0, 1, 2];
    by_remainder.sort_by(|&a, &b| exact[b].fract().total_cmp(&exact[a].fract()));
    let spare = 100.0 - rounded.iter().sum::<f64>();
    by_remainder.into_iter().take(spare as usize).for_each(|third| rounded[third] += 1.0);
    rounded.map(|percent| percent / 100.0)
}

/// Leaves out the columns that hold nothing, such as what has yet to be observed.
pub fn without_empty_columns(mut table: Table) -> Table {
    for column in (0..table.columns.len()).rev() {
        if table.rows.iter().all(|row| row.cells[column].text.is_empty()) {
            table.columns.remove(column);
            for row in &mut table.rows {
                row.cells.remove(column);
            }
        }
    }
    table
}

#[cfg(test)]
mod tests {
    use methods::weather::Terciles;

    use super::*;

    #[test]
    fn a_third_that_is_barely_favoured_does_not_lead() {
        let lean = |[below, normal, above]: [usize; 3]| {
            let members = [vec![0.0; below], vec![1.5; normal], vec![3.0; above]].concat();
            clear_lean(Terciles { lower: 1.0, upper: 2.0 }.chances(&members))
        };
        assert_eq!(lean([37, 62, 1]), Some(Tercile::Normal));
        assert_eq!(lean([36, 33, 31]), None);
        assert_eq!(lean([10, 48, 42]), Some(Tercile::Above));
    }

    #[test]
    fn whole_percents_add_up_to_100() {
        let members = [[0.0; 23].as_slice(), &[1.5; 28], &[3.0; 48]].concat();
        let chances = Terciles { lower: 1.0, upper: 2.0 }.chances(&members);
        assert_eq!(whole_percents(chances), [0.23, 0.28, 0.49]);
    }
}
