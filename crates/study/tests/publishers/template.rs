//! Writes rows by a template. Beside `strftime`'s codes for the row's date, it takes:
//!
//! | Field | Is |
//! |---|---|
//! | `{count}`, `{area}`, `{cost}` | the row's amounts; `{area*10000}` multiplies one |
//! | `{part}`, `{rest}` | two uneven shares of the area |
//! | `{price}`, `{rate}` | the year's price level, and its rise in percent |
//! | `{index}` | that level where the year before is 100 |
//! | `{n}` | a number that no other row has |
//! | `{noise}` | an unrelated number from 10 to 99 |
//! | `{@A;B;C}` | the row's place |
//! | `{?A;B}` | any of these |
//! | `{+40 %F}` | the date so many days later |

use chrono::{Datelike, Days};
use methods::numerics::random::stream;
use rand::Rng;

use crate::record::{Row, price};

/// A header, and a line for each row.
pub fn down(header: &str, template: &str, rows: &[Row]) -> String {
    format!("{header}\n{}", across(&format!("{template}\n"), rows))
}

/// The rows one after another, on one line.
pub fn across(template: &str, rows: &[Row]) -> String {
    rows.iter().map(|row| fill(template, row)).collect()
}

pub fn fill(template: &str, row: &Row) -> String {
    let days = row.date.num_days_from_ce() as u64;
    let number = 1000 * (days % 10_000) + (row.area + row.cost) as u64 % 997;
    let mut text = String::new();
    for (place, piece) in template.split(['{', '}']).enumerate() {
        if place % 2 == 0 {
            text += &row.date.format(piece).to_string();
        } else {
            text += &field(piece, row, number, place);
        }
    }
    text
}

fn field(name: &str, row: &Row, number: u64, place: usize) -> String {
    let mut random = stream(number, "a cell", &[place as u64]);
    if let Some(names) = name.strip_prefix('@') {
        return names.split(';').nth(row.place).unwrap().to_owned();
    }
    if let Some(choices) = name.strip_prefix('?') {
        let choices = Vec::from_iter(choices.split(';'));
        return choices[random.random_range(0..choices.len())].to_owned();
    }
    if let Some((days, format)) = name.strip_prefix('+').and_then(|rest| rest.split_once(' ')) {
        return (row.date + Days::new(days.parse().unwrap())).format(format).to_string();
    }
    let (name, factor) = name.split_once('*').unwrap_or((name, "1"));
    let part = (row.area * (1 + number % 7) as f64 / 9.0).round();
    let year = row.date.year();
    let value = match name {
        "count" => row.count,
        "area" => row.area,
        "cost" => row.cost,
        "part" => part,
        "rest" => row.area - part,
        "price" => price(year),
        "rate" => 100.0 * (price(year) / price(year - 1) - 1.0),
        "index" => 100.0 * price(year) / price(year - 1),
        "n" => number as f64,
        "noise" => f64::from(random.random_range(10..100)),
        other => panic!("no field is called {other}"),
    };
    ((value * factor.parse::<f64>().unwrap() * 1e4).round() / 1e4).to_string()
}
