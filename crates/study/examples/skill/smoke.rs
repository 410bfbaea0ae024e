//! Skill of the smoke outlook, beside a rival of a few lines.

use std::sync::Arc;

use chrono::{Datelike, NaiveDate};
use fire_outlook_study::Study;
use fire_outlook_study::smoke::{Role, Smoke};
use methods::numerics::least_squares::LeastSquares;
use methods::numerics::sample::{mean, quantile, sorted};
use methods::smoke::hindcast::{Hindcast, Point};
use methods::smoke::published::{Grid, Penalty, Tuning};
use methods::smoke::skill::Score;
use methods::smoke::{Calendar, Method, Period, Range, Record};
use methods::verification::scores::{gain, pinball_loss};
use nalgebra::{DMatrix, DVector};

use crate::records::{Fault, Records, complete};
use crate::table::{self, number, percent};

const LEADS_WEEKS: [u32; 4] = [1, 4, 13, 25];
const HEADINGS: [&str; 5] = ["Weeks ahead", "1", "4", "13", "25"];
const LEVELS: [f64; 5] = [0.1, 0.25, 0.5, 0.75, 0.9];
const AUTHORS: &str = "authors_msea";
/// Every third record by name was set aside while the method was developed.
const SET_ASIDE_EVERY: usize = 3;

/// How one record was forecast at one lead.
struct Scored {
    is_set_aside: bool,
    recommended: f64,
    persistence: f64,
    rival: f64,
    coverage: f64,
}

pub fn print(records: &Records) -> Result<(), Fault> {
    let all = read(records)?;
    let by_lead = LEADS_WEEKS.map(|weeks| {
        let mut scored = Vec::new();
        for (position, (name, record)) in all.iter().enumerate() {
            if name != AUTHORS && (weeks > 1 || record.calendar != Calendar::Monthly) {
                scored.push(score(record, weeks, (position + 1) % SET_ASIDE_EVERY == 0));
            }
        }
        scored
    });
    let row = |name: &str, cell: &dyn Fn(&[Scored]) -> String| -> Vec<String> {
        [name.to_owned()].into_iter().chain(by_lead.iter().map(|scored| cell(scored))).collect()
    };
    let values = |scored: &[Scored], value: fn(&Scored) -> f64| sorted(scored.iter().map(value));
    let with_spread = |values: Vec<f64>, show: &dyn Fn(f64) -> String| {
        let [least, most] = [0.0, 1.0].map(|share| show(quantile(&values, share)));
        format!("{} ({least} to {most})", show(mean(&values)))
    };
    let skill = |value: fn(&Scored) -> f64| {
        move |scored: &[Scored]| with_spread(values(scored, value), &|skill| number(skill, 2))
    };
    let of_part = |is_set_aside: bool| {
        move |scored: &[Scored]| {
            let part = scored.iter().filter(|one| one.is_set_aside == is_set_aside);
            let (ours, rival): (Vec<f64>, Vec<f64>) =
                part.map(|one| (one.recommended, one.rival)).unzip();
            format!("{} ({})", number(mean(&ours), 3), number(mean(&rival), 3))
        }
    };
    let rows = [
        row("Records", &|scored| scored.len().to_string()),
        row("**Recommended**", &skill(|one| one.recommended)),
        row("Persistence", &skill(|one| one.persistence)),
        row("Simple rival", &skill(|one| one.rival)),
        row("Recommended (rival) on the development records", &of_part(false)),
        row("Recommended (rival) on those set aside", &of_part(true)),
        row("The 80% range held in", &|scored| {
            with_spread(values(scored, |one| one.coverage), &|share| percent(share, 0))
        }),
    ];
    table::print("Pinball skill: the mean of the records, and their range", &HEADINGS, &rows);
    let (_, authors) = all.iter().find(|(name, _)| name == AUTHORS).ok_or("no authors' record")?;
    print_authors(authors);
    Ok(())
}

fn print_authors(record: &Record) {
    let published = Method::Published(Tuning::default(), Grid::Full);
    let row = |name: &str, hindcast: &dyn Fn(u32) -> Vec<Point>| -> Vec<String> {
        let cells = LEADS_WEEKS.map(|lead| number(Score::of(&hindcast(lead)).r_squared, 2));
        [name.to_owned()].into_iter().chain(cells).collect()
    };
    let of = |method, lead| {
        let hindcast = Hindcast::new(record, method, lead);
        let folds = record.seasons(lead).into_iter().filter_map(|season| hindcast.season(season));
        folds.flat_map(|fold| fold.points).collect()
    };
    let rows = [
        row("**Recommended**", &|lead| of(Method::Recommended, lead)),
        row("Persistence", &|lead| points(record, &Hindcast::of_persistence(record, lead), lead)),
        row("Published", &|lead| of(published, lead)),
    ];
    table::print("R² on the authors' record, season unseen", &HEADINGS, &rows);
}

/// The records that `index.csv` lists, in order of name, as the product reads them.
fn read(records: &Records) -> Result<Vec<(String, Arc<Record>)>, Fault> {
    let file = |name: &str| records.file(&format!("records/smoke/{name}.csv"));
    let mut all = Vec::new();
    for line in String::from_utf8(file("index")?.bytes)?.lines().skip(1) {
        let [name, _, _, first_month, last_month, indices] =
            line.split(',').collect::<Vec<_>>()[..]
        else {
            return Err(format!("index.csv has an unexpected line: {line}").into());
        };
        let mut study = Study::<Smoke>::from_files([file(name)?, file(indices)?]);
        study.inputs[0].settings.role = Some(Role::Response);
        study.inputs[1].settings.role = Some(Role::Index);
        study.options.hindcast = false;
        let settings = &mut study.settings;
        (settings.first_month, settings.last_month) =
            (Some(first_month.parse()?), Some(last_month.parse()?));
        (settings.forecast, settings.comparisons, settings.penalty) =
            (false, false, Penalty::Lasso);
        all.push((name.to_owned(), complete(&study)?.subject.record.clone()));
    }
    all.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(all)
}

fn points(record: &Record, hindcast: &Hindcast, lead: u32) -> Vec<Point> {
    let seasons = record.seasons(lead).into_iter();
    seasons
        .filter_map(|season| hindcast.season_with_ranges(season))
        .flat_map(|fold| fold.points)
        .collect()
}

fn score(record: &Record, lead_weeks: u32, is_set_aside: bool) -> Scored {
    let calendar = record.calendar;
    let lead = calendar.periods_in(lead_weeks);
    let ours = points(record, &Hindcast::new(record, Method::Recommended, lead), lead);
    let persistence = points(record, &Hindcast::of_persistence(record, lead), lead);
    let own = |point: &Point| {
        point
            .range
            .map_or([f64::NAN; 5], |Range { q10, q25, q50, q75, q90 }| [q10, q25, q50, q75, q90])
    };
    let benchmark = loss(&ours, |point| climatology(calendar, &ours, point));
    let mut rival_loss = 0.0;
    for season in ours.chunk_by(|a, b| a.season == b.season) {
        let forecast = rival(record, lead, season[0].season);
        rival_loss += loss(season, |point| forecast(calendar.period(point.date)));
    }
    Scored {
        is_set_aside,
        recommended: gain(loss(&ours, own), benchmark),
        persistence: gain(loss(&persistence, own), benchmark),
        rival: gain(rival_loss, benchmark),
        coverage: Score::of(&ours).coverage.unwrap_or(f64::NAN),
    }
}

fn loss(points: &[Point], quantiles: impl Fn(&Point) -> [f64; 5]) -> f64 {
    let of_point = |point: &Point| -> f64 {
        let pairs = LEVELS.into_iter().zip(quantiles(point));
        pairs.map(|(level, value)| pinball_loss(level, value, point.observed)).sum()
    };
    points.iter().map(of_point).sum()
}

/// Whether two dates are in the same month of the year or, by week, within a week of the year.
fn are_alike(calendar: Calendar, first: NaiveDate, second: NaiveDate) -> bool {
    let week = |date: NaiveDate| (date.ordinal0() / 7).min(51);
    match calendar {
        Calendar::Monthly => first.month() == second.month(),
        Calendar::Weekly(_) => matches!(week(first).abs_diff(week(second)), 0 | 1 | 51),
    }
}

/// The median-unbiased quantiles of the other seasons' values at that time of year.
fn climatology(calendar: Calendar, all: &[Point], point: &Point) -> [f64; 5] {
    let is_peer = |other: &&Point| {
        other.season != point.season && are_alike(calendar, other.date, point.date)
    };
    let values = sorted(all.iter().filter(is_peer).map(|other| other.observed));
    let count = values.len() as f64;
    let share = |level: f64| ((count + 1.0 / 3.0) * level - 2.0 / 3.0) / (count - 1.0);
    LEVELS.map(|level| quantile(&values, share(level).clamp(0.0, 1.0)))
}

/// Takes logarithms of amounts, removes the seasonal cycle, regresses on the latest value and the
/// last quarter's mean, and adds the quantiles of the errors; all without one season.
fn rival(record: &Record, lead: u32, season: i32) -> impl Fn(Period) -> [f64; 5] {
    let (calendar, response) = (record.calendar, &record.response);
    let scaled = move |value: f64| if record.is_anomaly { value } else { value.ln_1p() };
    let others: Vec<(NaiveDate, f64)> = (response.dated(calendar).into_iter())
        .filter(|&(date, _)| record.months.season(date) != Some(season))
        .collect();
    let usual_on = |date: NaiveDate| {
        let alike = others.iter().filter(|other| are_alike(calendar, other.0, date));
        mean(&alike.map(|other| scaled(other.1)).collect::<Vec<_>>())
    };
    let leap_year = NaiveDate::from_ymd_opt(2020, 1, 1).unwrap_or_default().iter_days().take(366);
    let by_day: Vec<f64> = leap_year.map(usual_on).collect();
    let cycle = move |period: Period| {
        let date = calendar.date(period);
        by_day[date.with_year(2020).unwrap_or(date).ordinal0() as usize]
    };
    let usual = cycle.clone();
    let anomaly = move |period: Period| scaled(response.at(period)) - cycle(period);
    let training: Vec<Period> = record
        .observations()
        .filter(|seen| seen.season != season)
        .map(|seen| seen.period)
        .collect();
    let targets = DVector::from_iterator(training.len(), training.iter().map(|&at| anomaly(at)));
    let row = move |period: Period| {
        let recent = |periods: u32| {
            let window = (lead..lead + periods).map(|lag| anomaly(period - lag as Period));
            let known: Vec<f64> = window.filter(|value| !value.is_nan()).collect();
            if known.is_empty() { 0.0 } else { mean(&known) }
        };
        [1.0, recent(1), recent(calendar.periods_in(13))]
    };
    let design =
        DMatrix::from_row_iterator(training.len(), 3, training.iter().flat_map(|&at| row(at)));
    let fit = LeastSquares::fit(&design, &targets).ok();
    let errors = sorted(fit.iter().flat_map(|fit| fit.residuals.iter().copied()));
    move |period| {
        let centre = usual(period) + fit.as_ref().map_or(f64::NAN, |fit| fit.predict(&row(period)));
        let values = LEVELS.map(|level| centre + quantile(&errors, level));
        if record.is_anomaly { values } else { values.map(|value| value.exp_m1().max(0.0)) }
    }
}
