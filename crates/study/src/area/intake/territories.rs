//! Finds the column of territories, and the other names that they go by.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use tables::{Column, Kind, Table, names};

use super::{columns, labels};
use crate::area::{Fault, Part, Role, Unit};
use crate::roles::vocabulary::{CATEGORY, CODE, NAME, VARIABLE};
use crate::roles::{Label, Profile, Survey, territory_rank};

/// The score of recurring names under a heading that says nothing, which no map knows.
const MERE_NAMES: i32 = 2;

/// The rank of a heading of regions, and the score that no column with a lesser one can beat.
const REGION_RANK: i32 = 3;
const SURE: i32 = 10;

/// Capitals up to this length are a code, as `CA` and `AFG` are.
const LONGEST_CODE: usize = 3;

/// What was found of a table's territories.
#[derive(Default)]
pub struct Found {
    /// Their column, unless the table is about one place.
    pub column: Option<usize>,
    /// Columns of a list of fires that could name territories, but may as well be anything else.
    pub passed_over: Vec<usize>,
}

pub fn rank(heading: &str) -> i32 {
    territory_rank(&Label::heading(heading))
}

/// The column that tells places apart, or else the one that names the only place.
pub fn find(
    table: &Table,
    survey: &Survey,
    year: Option<usize>,
    is_list: bool,
) -> Result<Found, Fault> {
    let scores = scores(survey, year);
    let could_be = |&at: &usize| {
        Some(at) != year && scores[at] >= Some(0) && could_name_places(&survey.profiles[at])
    };
    let varies = |at: usize| {
        let column = &table.columns[at];
        survey.profiles[at].texts().len() > 1 || columns::distinct_texts(column, 1).is_none()
    };
    let mut ranked = Vec::from_iter((0..scores.len()).filter(could_be));
    ranked.sort_by_cached_key(|&at| {
        Reverse((varies(at), scores[at], rank(table.columns[at].name())))
    });
    let is_weak = |at: usize| rank(table.columns[at].name()) == 0 && scores[at] <= Some(MERE_NAMES);

    let mut found = Found::default();
    if is_list {
        // A list has many columns of recurring words, and its total is right without any of them.
        found.passed_over.extend(ranked.iter().filter(|&&at| is_weak(at) && varies(at)));
        ranked.retain(|&at| !is_weak(at));
    }
    let Some(&best) = ranked.first() else { return Ok(found) };
    if varies(best) {
        found.passed_over.clear();
    }
    let are_yearly = year.is_some_and(|year| columns::has_one_row_a_year(table, year));
    if is_weak(best) && varies(best) && !are_yearly {
        let is_rival = |&at: &usize| {
            let is_twin = at != best && are_paired(table, &table.columns[best], &table.columns[at]);
            scores[at] == scores[best] && varies(at) && !is_twin
        };
        let rivals = Vec::from_iter(ranked.iter().copied().filter(is_rival));
        if rivals.len() > 1 {
            return Err(columns::which(table, Part::Territory, &rivals));
        }
    }
    found.column = Some(names_for_codes(table, survey, best).unwrap_or(best));
    Ok(found)
}

/// Each column's score. A heading of states or regions over several places settles the matter
/// against the columns with lesser headings, which are then not looked at.
fn scores(survey: &Survey, year: Option<usize>) -> Vec<Option<i32>> {
    let all = || 0..survey.profiles.len();
    let ranks = Vec::from_iter(all().map(|at| rank(survey.profiles[at].column.name())));
    let score = |at: usize, least_rank: i32| {
        (ranks[at] >= least_rank).then(|| survey.territory_score(at, year)).flatten()
    };
    let headed = Vec::from_iter(all().map(|at| score(at, REGION_RANK)));
    let is_settled = all().any(|at| {
        let profile = &survey.profiles[at];
        headed[at] >= Some(SURE) && could_name_places(profile) && profile.texts().len() > 1
    });
    if is_settled { headed } else { all().map(|at| score(at, 0)).collect() }
}

/// Rules out what only a table of areas has: columns of areas, and of the measures' names.
fn could_name_places(profile: &Profile) -> bool {
    let heading = profile.column.name();
    if profile.column.kind() != Kind::Text {
        // "Department" and "State code" hold codes, while "Northern Territory" holds areas.
        return names::words(heading).iter().all(|word| CODE.has(word) || rank(word) > 0);
    }
    if rank(heading) > 0 {
        return true;
    }
    let is_measure = |text: &String| match VARIABLE.occurs_in(heading) {
        true => labels::names_a_measure(text),
        false => Unit::written_in(text).is_some() && labels::is_about_fire(text),
    };
    !profile.texts().iter().any(is_measure) && labels::area_score(heading, Role::Burned) < Some(3)
}

fn holds_codes(profile: &Profile) -> bool {
    let is_code = |text: &&String| {
        text.contains(|letter: char| letter.is_ascii_digit())
            || (text.len() <= LONGEST_CODE && !text.contains(char::is_lowercase))
    };
    let texts = profile.texts();
    2 * texts.iter().filter(is_code).count() > texts.len()
}

/// The column that names what this one only codes.
fn names_for_codes(table: &Table, survey: &Survey, codes: usize) -> Option<usize> {
    let coded = &survey.profiles[codes];
    if !holds_codes(coded) {
        return None;
    }
    survey.profiles.iter().position(|profile| {
        let heading = Label::new(profile.column.name());
        // Any two constant columns are paired, so there the heading must speak.
        let is_headed = heading.says(NAME) || territory_rank(&heading) > 0;
        profile.column.kind() == Kind::Text
            && (is_headed || (coded.texts().len() > 1 && !heading.says(CATEGORY)))
            && !labels::identifies_fires(heading.text)
            && !holds_codes(profile)
            && table
                .data_rows()
                .all(|row| coded.column.text(row).is_none() || profile.column.text(row).is_some())
            && are_paired(table, coded.column, profile.column)
    })
}

/// Whether each value of one column always goes with one value of the other.
fn are_paired(table: &Table, first: &Column, second: &Column) -> bool {
    let (mut seconds, mut firsts) = (FxHashMap::default(), FxHashMap::default());
    table.data_rows().all(|row| match (first.identity(row), second.identity(row)) {
        (Some(first), Some(second)) => {
            *seconds.entry(first).or_insert(second) == second
                && *firsts.entry(second).or_insert(first) == first
        }
        _ => true,
    })
}

/// The other columns that name or code the same territories.
pub fn aliases(table: &Table, territory: usize) -> Vec<&Column> {
    let names = &table.columns[territory];
    let is_alias = |column: &&Column| {
        let heading = column.name();
        let is_label = match column.kind() {
            Kind::Text => CODE.occurs_in(heading) || rank(heading) > 0,
            Kind::Number => rank(heading) > 0 && names::words(heading).len() == 1,
            _ => false,
        };
        is_label && heading != names.name() && are_paired(table, names, column)
    };
    table.columns.iter().filter(is_alias).collect()
}
