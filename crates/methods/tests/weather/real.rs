//! Reference fits, and skill on 838 real GEFS runs.

use std::collections::{BTreeSet, HashMap};

use approx::assert_relative_eq;
use chrono::{Datelike, NaiveDateTime};
use fire_outlook_methods::weather::archive::{Element, Forecasts, Hour, Observed, Place};
use fire_outlook_methods::weather::emos::{Coefficients, Pair};
use fire_outlook_methods::weather::truncated::TruncatedNormal;
use fire_outlook_methods::weather::{Recipe, Training, Variable};

use crate::{daily_skill, every_year};

const MEMBERS: usize = 11;

fn rows<Row: serde::de::DeserializeOwned>(path: &str) -> Option<Vec<Row>> {
    let bytes = reference::read(path)?;
    let mut reader = csv::Reader::from_reader(bytes.as_slice());
    Some(reader.deserialize().map(|row| row.expect("a well-formed row")).collect())
}

/// One run and lead: for wind and then deficit, the observation and the members.
struct Line {
    issued: Hour,
    lead_hours: u16,
    values: Vec<f64>,
}

impl Line {
    fn of(&self, element: Element) -> (f64, &[f64]) {
        let values = &self.values[element as usize * (MEMBERS + 1)..];
        (values[0], &values[1..=MEMBERS])
    }
}

fn lines() -> Option<Vec<Line>> {
    let line = |cells: Vec<String>| Line {
        issued: Hour::nearest(
            NaiveDateTime::parse_from_str(&cells[1], "%Y-%m-%dT%H:%MZ").expect("a time"),
        ),
        lead_hours: cells[2].parse().expect("a lead"),
        values: cells[3..].iter().map(|cell| cell.parse().unwrap_or(f64::NAN)).collect(),
    };
    Some(rows("data/weather/fcr_gefs11_wind_vpd.csv")?.into_iter().map(line).collect())
}

fn pairs(
    lines: &[Line],
    element: Element,
    lead_hours: u16,
    months: &[u32],
    power: f64,
) -> Vec<Pair> {
    (lines.iter())
        .filter(|line| {
            line.lead_hours == lead_hours && months.contains(&line.issued.date().month())
        })
        .map(|line| line.of(element))
        .filter(|(observed, _)| observed.is_finite())
        .map(|(observed, members)| Pair::new(members, observed, power))
        .collect()
}

fn falling_creek() -> Option<Place> {
    let lines = lines()?;
    let runs = Vec::from_iter(BTreeSet::from_iter(lines.iter().map(|line| line.issued)));
    let leads = Vec::from_iter(BTreeSet::from_iter(lines.iter().map(|line| line.lead_hours)));
    let mut forecasts = Forecasts::empty(runs.clone(), leads.clone(), MEMBERS);
    for line in &lines {
        let (run, lead) =
            (runs.binary_search(&line.issued).ok()?, leads.binary_search(&line.lead_hours).ok()?);
        for element in Element::ALL {
            let members = forecasts.members_mut(element, run, lead).iter_mut();
            members.zip(line.of(element).1).for_each(|(member, &value)| *member = value as f32);
        }
    }
    let reading = |line: &Line| {
        (line.issued.after(line.lead_hours), Element::ALL.map(|element| line.of(element).0 as f32))
    };
    let observed = Observed::from_readings(lines.iter().map(reading).collect());
    Some(Place { forecasts, observed, ..Place::default() })
}

#[test]
fn the_crps_matches_quadrature() {
    let Some(rows) = rows::<[f64; 4]>("reference/crps_values.csv") else { return };
    for [mu, sigma, observed, expected] in rows {
        let crps = TruncatedNormal::new(mu, sigma).crps_of_square(observed);
        assert_relative_eq!(crps, expected, epsilon = 0.0, max_relative = 1e-10);
    }
}

#[test]
fn fits_are_at_least_as_good_as_the_reference() {
    let Some(fits) = rows::<HashMap<String, String>>("reference/emos_fits.csv") else { return };
    let lines = lines().unwrap();
    for fit in fits {
        let number = |column: &str| fit[column].parse::<f64>().unwrap();
        let element = if fit["variable"] == "wind_ms" { Element::Wind } else { Element::Vpd };
        let months: Vec<u32> =
            fit["init_months"].split(' ').map(|month| month.parse().unwrap()).collect();
        let pairs = pairs(&lines, element, number("lead_h") as u16, &months, number("power"));
        assert_eq!(pairs.len() as f64, number("pairs"));
        let crps = Coefficients::fit(&pairs).mean_crps(&pairs);
        assert_relative_eq!(crps, number("mean_crps"), max_relative = 1e-6);
    }
}

#[test]
fn the_published_method_beats_the_raw_ensemble_on_every_day() {
    let Some(place) = falling_creek() else { return };
    let skill = daily_skill(&every_year(&place, Recipe::Published(Training::Month)));
    let against_raw: Vec<f64> = skill.iter().map(|day| day.against_raw.value).collect();
    assert_eq!(against_raw.len(), 14);
    assert!(
        against_raw[0] >= 0.2 && against_raw.iter().all(|&skill| skill > 0.0),
        "{against_raw:.3?}"
    );
}

#[test]
fn the_recommended_method_beats_climatology_and_then_keeps_level_with_it() {
    let Some(place) = falling_creek() else { return };
    let hindcast = every_year(&place, Recipe::Recommended);
    let skill: Vec<f64> =
        daily_skill(&hindcast).iter().map(|day| day.against_climatology.value).collect();
    assert_eq!(skill.len(), 14);
    assert!(skill[0] >= 0.25 && skill[4] >= 0.1, "{skill:.3?}");
    assert!(skill.iter().all(|&skill| skill >= -0.02), "{skill:.3?}");
    for day in hindcast.verification.days(Variable::Hdw) {
        let coverage = day.coverage[0][0].share();
        assert!((0.79..=0.88).contains(&coverage), "{coverage}");
    }
}

/// Dawn's deficit is often zero, and a month is a small sample: the hardest fits in the file.
#[test]
fn no_small_change_improves_a_fit_on_one_month() {
    let Some(lines) = lines() else { return };
    for (lead_hours, month, power) in [12, 24, 180].into_iter().flat_map(|lead| {
        (1..=12).flat_map(move |month| [0.2, 1.0].map(|power| (lead, month, power)))
    }) {
        let pairs = pairs(&lines, Element::Vpd, lead_hours, &[month], power);
        let fit = Coefficients::fit(&pairs);
        let Coefficients { a, b, c, d } = fit;
        for step in [-0.1, -0.01, 0.01, 0.1] {
            let changed = [
                Coefficients { a: a + step, ..fit },
                Coefficients { b: b + step, ..fit },
                Coefficients { c: (c + step * (c + 0.01)).max(1e-12), ..fit },
                Coefficients { d: (d + step).max(0.0), ..fit },
            ];
            let best =
                changed.map(|other| other.mean_crps(&pairs)).into_iter().fold(f64::MAX, f64::min);
            assert!(
                fit.mean_crps(&pairs) < best * (1.0 + 1e-5),
                "{lead_hours} h, month {month}, {power}: {fit:?}"
            );
        }
    }
}
