//! The names of things, and cells for their values.

use figures::{Cell, Colour};
use methods::weather::archive::Depth;
use methods::weather::verification::Estimate;
use methods::weather::{Category, Period, Recipe, Tercile, Training, Variable};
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

/// A skill score, with its interval if it has one.
pub fn skill_cell(Estimate { value, interval }: Estimate, words: &Words) -> Cell {
    let text = match interval {
        Some((low, high)) => {
            let [value, low, high] = [value, low, high].map(|share| words.percent(share, 0));
            say!(words, "weather-with-interval", value = value, low = low, high = high)
        }
        None => words.percent(value, 0),
    };
    Cell::number(value, text)
}

/// The sentences of several keys, as for the headings of a table.
pub fn all<const COUNT: usize>(keys: [&str; COUNT], words: &Words) -> [String; COUNT] {
    keys.map(|key| say!(words, &format!("weather-{key}")))
}
