//! Simulated files: the example, the template, and grids of any size for timing.

use std::io::{self, Write};

use chrono::{Datelike, NaiveDate};
use methods::weather::archive::{Archive, Element, Hour, Place, Position};
use methods::weather::simulate::Simulation;

use crate::File;

const LAST_YEAR: i32 = 2024;
const FORECAST_DAYS: u16 = 14;
const MEMBERS: usize = 11;

/// The example: three summers of runs and one new run, on a 2° grid over the western United
/// States, with five summers of observations in a file of their own.
pub fn files() -> [File; 2] {
    /// Each row's latitude, and the longitude of its westernmost cell on land.
    const COAST: [(i32, i32); 8] = [
        (33, -117),
        (35, -119),
        (37, -121),
        (39, -123),
        (41, -123),
        (43, -123),
        (45, -123),
        (47, -123),
    ];
    let positions = COAST.into_iter().flat_map(|(latitude, coast)| {
        (coast..=-105).step_by(2).map(move |longitude| Position {
            latitude: latitude.into(),
            longitude: longitude.into(),
        })
    });
    let summer = |year| (0..21).map(move |run| day(year, 7, 2).after(run * 72));
    // On this date the map has something to show on both sides of normal.
    let newest = day(LAST_YEAR, 7, 21);
    let runs = (LAST_YEAR - 3..LAST_YEAR).flat_map(summer).chain([newest]);
    // Early afternoon alone keeps the files small enough to open at once.
    let lead_hours = (0..FORECAST_DAYS).map(|day| 24 * day + 21).collect();
    let simulation =
        Simulation { record_years: 2, lead_hours, ..plan(positions.collect(), runs.collect()) };
    let archive = simulation.archive();
    [
        in_memory("simulated-western-us-forecasts.csv", |out| {
            write_forecasts(&archive, false, out)
        }),
        in_memory("simulated-western-us-observations.csv", |out| {
            write_summers(&archive, newest, out)
        }),
    ]
}

/// Two runs at one site, in the layout that is simplest to fill in.
pub fn template() -> File {
    let site = Position { latitude: 39.5, longitude: -120.25 };
    let mut archive = plan(vec![site], vec![day(LAST_YEAR, 8, 1), day(LAST_YEAR, 8, 2)]).archive();
    archive.places[0].name = "Example site".to_owned();
    in_memory("simulated-weather-template.csv", |out| write_forecasts(&archive, true, out))
}

/// Writes a simulated grid as CSV, with the observations beside the forecasts.
///
/// Its points lie half a degree apart, from the western United States eastwards. Its runs have 42
/// leads and 11 members, and come every third day, 40 to a summer.
pub fn write_grid(points: usize, runs: usize, out: &mut impl Write) -> io::Result<()> {
    const RUNS_A_SUMMER: i32 = 40;
    let columns = (points as f64 * 1.25).sqrt().ceil() as usize;
    let spacing = (60.0 / columns as f64).min(0.5);
    let position = |point: usize| Position {
        latitude: 48.0 - spacing * (point / columns) as f64,
        longitude: -120.0 + spacing * (point % columns) as f64,
    };
    let issued = |back: i32| {
        day(LAST_YEAR - back / RUNS_A_SUMMER, 9, 28).after(-72 * (back % RUNS_A_SUMMER))
    };
    let simulation =
        plan((0..points).map(position).collect(), (0..runs as i32).rev().map(issued).collect());
    write_forecasts(&simulation.archive(), true, out)
}

fn plan(positions: Vec<Position>, runs: Vec<Hour>) -> Simulation {
    let lead_hours = Simulation::daytime_leads(FORECAST_DAYS);
    Simulation { seed: 1, positions, runs, lead_hours, member_count: MEMBERS, record_years: 0 }
}

fn day(year: i32, month: u32, day: u32) -> Hour {
    Hour::start_of(NaiveDate::from_ymd_opt(year, month, day).unwrap_or_default())
}

fn in_memory(name: &str, write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> File {
    let mut bytes = Vec::new();
    write(&mut bytes).expect("writing to memory cannot fail");
    File { name: name.to_owned(), bytes }
}

fn column_name(element: Element) -> &'static str {
    match element {
        Element::Wind => "wind_ms",
        Element::Vpd => "vpd_hpa",
    }
}

fn write_forecasts(
    archive: &Archive,
    with_observations: bool,
    out: &mut impl Write,
) -> io::Result<()> {
    let is_named =
        archive.places.iter().any(|place| place.position.is_some_and(|at| at.name() != place.name));
    write!(out, "{}latitude,longitude,issued,lead_hours", if is_named { "site," } else { "" })?;
    for name in Element::ALL.map(column_name) {
        if with_observations {
            write!(out, ",{name}_obs")?;
        }
        (0..MEMBERS).try_for_each(|member| write!(out, ",{name}_m{member:02}"))?;
    }
    writeln!(out)?;

    let mut lines = Vec::new();
    for place in &archive.places {
        let site = if is_named { format!("{},", place.name) } else { String::new() };
        lines.clear();
        push_rows(&mut lines, place, &format!("{site}{}", coordinates(place)), with_observations);
        out.write_all(&lines)?;
    }
    Ok(())
}

/// Appends a row for each of a place's runs and leads, after the cells that say where it is.
fn push_rows(lines: &mut Vec<u8>, place: &Place, location: &str, with_observations: bool) {
    let Place { forecasts, observed, .. } = place;
    let leads: Vec<String> = forecasts.lead_hours().iter().map(u16::to_string).collect();
    for (run, &issued) in forecasts.runs().iter().enumerate() {
        let start = format!("{location},{},", issued.date());
        for (lead, &hours) in forecasts.lead_hours().iter().enumerate() {
            lines.extend_from_slice(start.as_bytes());
            lines.extend_from_slice(leads[lead].as_bytes());
            for element in Element::ALL {
                let seen = with_observations.then(|| observed.at(element, issued.after(hours)));
                push_cells(lines, seen.flatten().as_slice());
                push_cells(lines, forecasts.members(element, run, lead));
            }
            lines.push(b'\n');
        }
    }
}

/// The observations from June to September, until `now`. Every place has the same times.
fn write_summers(archive: &Archive, now: Hour, out: &mut Vec<u8>) -> io::Result<()> {
    writeln!(out, "latitude,longitude,time,{}", Element::ALL.map(column_name).join(","))?;
    let times = archive.places.first().map_or(&[][..], |place| place.observed.times());
    let summers: Vec<(usize, String)> = (times.iter().enumerate())
        .filter(|&(_, &time)| time < now && (6..=9).contains(&time.date().month()))
        .map(|(index, time)| (index, format!(",{}T{:02}:00Z", time.date(), time.of_day())))
        .collect();
    for place in &archive.places {
        let start = coordinates(place);
        for (index, time) in &summers {
            out.extend_from_slice(start.as_bytes());
            out.extend_from_slice(time.as_bytes());
            for element in Element::ALL {
                push_cells(out, &[place.observed.values(element)[*index]]);
            }
            out.push(b'\n');
        }
    }
    Ok(())
}

fn coordinates(place: &Place) -> String {
    let written = |at: Position| format!("{},{}", at.latitude as f32, at.longitude as f32);
    place.position.map_or_else(|| ",".to_owned(), written)
}

/// Appends values below 1000 to one decimal, each after a comma, several times faster than `write!`.
fn push_cells(line: &mut Vec<u8>, values: &[f32]) {
    for value in values {
        let tenths = (value * 10.0 + 0.5) as u32;
        let digit = |place: u32| b'0' + (tenths / place % 10) as u8;
        let (hundreds, tens, units, tenth) = (digit(1000), digit(100), digit(10), digit(1));
        match tenths {
            ..100 => line.extend([b',', units, b'.', tenth]),
            100..1000 => line.extend([b',', tens, units, b'.', tenth]),
            1000.. => line.extend([b',', hundreds, tens, units, b'.', tenth]),
        }
    }
}
