//! Calibrations and shards of format version 1, which release 0.1.0 wrote.
//!
//! **Frozen.** The contents are postcard, which has no names: the order and the types of the fields
//! here are the format, and no live type may stand in for one. Each is read, and then written under
//! the names of version 2, from which the live types take it as they take any file of version 2.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use methods::weather::version_1::Model as RecommendedModel;
use serde::{Deserialize, Serialize};

/// Days from the start of 1970.
type Date = i32;
/// Hours from the start of 1970.
type Hour = i32;
/// Months from the start of year 0.
type Month = i32;
type Period = (u16, u16);

#[derive(Serialize, Deserialize)]
pub(super) struct Calibration {
    recipe: Recipe,
    depth: Depth,
    issued: Date,
    places: Vec<SavedPlace>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct ShardFile {
    shard: Shard,
    findings: Findings,
}

#[derive(Serialize, Deserialize)]
struct SavedPlace {
    name: String,
    position: Option<Position>,
    daytime: Daytime,
    model: Model,
    history: History,
    verification: Verification,
}

#[derive(Serialize, Deserialize)]
struct Shard {
    index: u32,
    count: u32,
}

#[derive(Serialize, Deserialize)]
struct Findings {
    basis: Basis,
    places: Vec<PlaceFindings>,
}

#[derive(Serialize, Deserialize)]
struct Basis {
    recipe: Recipe,
    seed: u64,
    bootstrap_samples: u32,
    depth: Depth,
    issued: Date,
    periods: Vec<Period>,
    periods_out_of_reach: Vec<Period>,
    region: Region,
    midday_utc: Option<u8>,
    has_hindcast: bool,
    keeps_cases: bool,
    calibrated_on: Option<Date>,
    inputs_checksum: u32,
}

#[derive(Serialize, Deserialize)]
struct Region {
    names: Vec<String>,
    bounds: Option<[f64; 4]>,
}

#[derive(Serialize, Deserialize)]
struct PlaceFindings {
    name: String,
    position: Option<Position>,
    daytime: Daytime,
    issued: Option<Hour>,
    outlook: Outlook,
    periods: Vec<[Option<PeriodOutlook>; 3]>,
    training: TrainingNotes,
    hindcast: Hindcast,
    model: Model,
}

#[derive(Serialize, Deserialize)]
struct TrainingNotes {
    pairs: usize,
    is_widened: bool,
    uses_own_year: bool,
    powers: [Vec<Option<f64>>; 2],
    saved_as: Option<String>,
}

#[derive(Serialize, Deserialize)]
enum Recipe {
    Recommended,
    Published(Training),
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Training {
    Month,
    Operational,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Depth {
    Surface,
    Layer,
}

#[derive(Serialize, Deserialize)]
struct Position {
    latitude: f64,
    longitude: f64,
}

#[derive(Serialize, Deserialize)]
struct Daytime {
    hours: Vec<i32>,
}

#[derive(Serialize, Deserialize)]
struct History {
    days: Vec<(Date, [f32; 3])>,
}

#[derive(Serialize, Deserialize)]
enum Model {
    RecommendedVersion1(RecommendedModel),
    Published(PublishedModel),
}

#[derive(Serialize, Deserialize)]
struct PublishedModel {
    training: Training,
    parts: BTreeMap<usize, [Vec<Option<Margin>>; 2]>,
}

#[derive(Serialize, Deserialize)]
struct Margin {
    power: usize,
    coefficients: Coefficients,
    pair_count: usize,
    is_widened: bool,
}

#[derive(Serialize, Deserialize)]
struct Coefficients {
    a: f64,
    b: f64,
    c: f64,
    d: f64,
}

#[derive(Serialize, Deserialize)]
struct Outlook {
    first_date: Date,
    raw: Ensemble,
    calibrated: Option<Ensemble>,
    history: History,
    withheld: RangeInclusive<Date>,
}

#[derive(Serialize, Deserialize)]
struct Ensemble {
    member_count: usize,
    values: [Vec<f32>; 3],
}

#[derive(Serialize, Deserialize)]
struct PeriodOutlook {
    chances: Chances,
    terciles: Terciles,
    median: f64,
    observed: Option<f32>,
}

#[derive(Serialize, Deserialize)]
struct Chances {
    counts: [u32; 3],
}

#[derive(Serialize, Deserialize)]
struct Terciles {
    lower: f64,
    upper: f64,
}

#[derive(Serialize, Deserialize)]
struct Hindcast {
    verification: Verification,
    cases: Vec<Case>,
}

#[derive(Serialize, Deserialize)]
struct Case {
    issued: Hour,
    day: u16,
    observed: f32,
    members: Vec<f32>,
    raw: Vec<f32>,
    climatology: Vec<f32>,
}

#[derive(Serialize, Deserialize)]
struct Verification {
    days: Vec<[DayTally; 3]>,
    periods: BTreeMap<Period, [PeriodTally; 3]>,
}

#[derive(Serialize, Deserialize)]
struct DayTally {
    scores: BTreeMap<Month, MonthSums>,
    ranks: [[u32; 12]; 2],
    pit: [u32; 12],
    coverage: [[Coverage; 3]; 2],
}

#[derive(Serialize, Deserialize)]
struct PeriodTally {
    scores: BTreeMap<Month, MonthSums>,
    reliability: [[Reliability; 10]; 3],
}

#[derive(Serialize, Deserialize)]
struct MonthSums {
    cases: u32,
    losses: [f32; 3],
}

#[derive(Serialize, Deserialize)]
struct Coverage {
    cases: u32,
    hits: u32,
    width: f32,
}

#[derive(Serialize, Deserialize)]
struct Reliability {
    cases: u32,
    events: u32,
    chances: f32,
}
