//! Chooses, among the quantities of a table, the one that is its area.

use tables::Table;
use tables::names::{self, TOTAL};

use super::{columns, known, labels};
use crate::area::{Fault, Role, Unit};
use crate::roles::checks::{self, Ratio};
use crate::roles::vocabulary::{CUMULATIVE, GEOMETRY, PRESCRIBED, VALUE};
use crate::roles::{Caution, Decision, Label};

/// Joins the names of columns that are to be added.
pub const PLUS: &str = " + ";

/// The score of a well-known layout's own column, above any that words can give.
const WELL_KNOWN: i32 = 20;

/// The parts of one area score within this of each other: what a word for land cover takes off.
const PARTS_SPREAD: i32 = 3;

/// A column of areas. What its heading does not say, each row must.
#[derive(Clone)]
pub struct Source {
    pub column: usize,
    pub year: Option<i32>,
    pub territory: Option<String>,
}

/// The columns that hold one quantity.
#[derive(Clone)]
pub struct Measure {
    pub label: String,
    pub sources: Vec<Source>,
}

impl Measure {
    /// The label, with the unit of its first column.
    fn heading(&self, table: &Table) -> String {
        let unit = &table.columns[self.sources[0].column].heading.unit;
        format!("{} {}", self.label, unit.as_deref().unwrap_or_default())
    }

    /// A sample of its values, with NaN for a missing one.
    fn sample(&self, table: &Table) -> Vec<f64> {
        let rows = Vec::from_iter(columns::sampled_rows(table));
        let columns = self.sources.iter().map(|source| &table.columns[source.column]);
        let values = columns.flat_map(|column| rows.iter().map(|&row| column.number(row)));
        values.map(|value| value.unwrap_or(f64::NAN)).collect()
    }

    fn score(&self, table: &Table, role: Role) -> Option<i32> {
        if known::layout(table, &self.label).is_some() {
            return Some(WELL_KNOWN);
        }
        let heading = self.heading(table);
        let lesser = Label::new(&heading).weigh(&[(CUMULATIVE, -1), (PRESCRIBED, -3)]);
        Some(labels::area_score(&heading, role)? + lesser)
    }
}

/// The measure of this name, or the sum of several written as `forest + scrub`.
pub fn named(measures: &[Measure], wanted: &str) -> Option<Measure> {
    let find = |wanted: &str| {
        names::find(measures.iter().map(|each| each.label.as_str()), wanted).map(|at| &measures[at])
    };
    let parts = wanted.split(PLUS).map(|part| find(part.trim())).collect::<Option<Vec<_>>>();
    let parts = parts.or_else(|| Some(vec![find(wanted)?]))?;
    Some(Measure {
        label: Vec::from_iter(parts.iter().map(|part| part.label.as_str())).join(PLUS),
        sources: parts.iter().flat_map(|part| part.sources.clone()).collect(),
    })
}

/// The sum to offer where several columns could be areas and none is a total.
pub fn sum_of_parts(labels: &[String], role: Role) -> Option<String> {
    let parts =
        labels.iter().map(String::as_str).filter(|label| labels::area_score(label, role).is_some());
    let parts = Vec::from_iter(parts);
    (parts.len() > 1 && !parts.iter().any(|part| names::mentions(part, TOTAL)))
        .then(|| parts.join(PLUS))
}

/// The measure that is surely the area, or `None` if that is a question.
pub fn likeliest<'a>(
    table: &Table,
    measures: &'a [Measure],
    role: Role,
    cautions: &mut Vec<Caution>,
) -> Result<Option<&'a Measure>, Fault> {
    let scores = Vec::from_iter(measures.iter().map(|measure| measure.score(table, role)));
    match measures {
        [] => return Err(Fault::NoNumbers),
        [only] if role == Role::Forest && labels::is_ratio(&only.label) => {
            return Err(Fault::ForestIsShare(only.label.clone()));
        }
        // A polygon's own area is in the unit of its projection, which no heading gives.
        [only] if scores[0].is_some() && !GEOMETRY.occurs_in(&only.label) => return Ok(Some(only)),
        _ => {}
    }
    let sample = |(measure, score): (&Measure, &Option<i32>)| {
        score.map_or(Vec::new(), |_| measure.sample(table))
    };
    let samples = Vec::from_iter(measures.iter().zip(&scores).map(sample));
    let rivals = Rivals { table, measures, scores, samples };
    let (best, is_sure) = match Decision::among(&rivals.scores, |a, b| rivals.are_same(a, b)) {
        Decision::Absent => return Ok(None),
        Decision::Sure(best) => (best, true),
        Decision::Unsure(ranked) => (ranked[0], rivals.is_plain(ranked[0])),
    };
    if role == Role::Burned
        && let Some(sum) = rivals.total_over(best, is_sure)
    {
        let parts = sum.parts.iter().map(|&part| measures[part].label.clone()).collect();
        cautions.push(Caution::Total { name: measures[sum.total].label.clone(), parts });
        return Ok(Some(&measures[sum.total]));
    }
    if !is_sure {
        return Ok(None);
    }
    // Of one amount in two columns, the one that names its unit can be trusted.
    let twin = (0..measures.len()).find(|&other| rivals.is_converted(best, other));
    let Some(twin) = twin else { return Ok(Some(&measures[best])) };
    let (used, other) = if rivals.unit(best).is_some() { (best, twin) } else { (twin, best) };
    if rivals.scores[used] <= rivals.scores[other] {
        let [used, left_out] = [used, other].map(|at| measures[at].label.clone());
        cautions.push(Caution::SameAmount { used, left_out });
    }
    Ok(Some(&measures[used]))
}

/// A table's measures with their evidence. One that cannot be the area has no sample.
struct Rivals<'a> {
    table: &'a Table,
    measures: &'a [Measure],
    scores: Vec<Option<i32>>,
    samples: Vec<Vec<f64>>,
}

impl Rivals<'_> {
    fn unit(&self, at: usize) -> Option<(Unit, f64)> {
        Unit::written_in(&self.measures[at].heading(self.table))
    }

    /// Whether two hold the same numbers, as the two languages of one table do, or the same amount.
    fn are_same(&self, first: usize, second: usize) -> bool {
        let bits = |at: usize| self.samples[at].iter().map(|value| value.to_bits());
        bits(first).eq(bits(second)) || self.is_converted(first, second)
    }

    /// Whether the second names a unit, and is the first in that unit.
    fn is_converted(&self, first: usize, second: usize) -> bool {
        let Some((unit, multiple)) = self.unit(second) else { return false };
        if self.scores[first] == Some(WELL_KNOWN) || self.unit(first) == self.unit(second) {
            return false;
        }
        let Some(Ratio::Steady(ratio)) = checks::ratio(&self.samples[first], &self.samples[second])
        else {
            return false;
        };
        let fits = |(own, own_multiple): (Unit, f64)| {
            let expected = unit.hectares() * multiple / (own.hectares() * own_multiple);
            (ratio / expected - 1.0).abs() < 0.02
        };
        self.unit(first).map_or_else(|| Unit::ALL.iter().any(|&own| fits((own, 1.0))), fits)
    }

    /// Whether the best says no more than "value" or "total", or nothing at all as the headings of
    /// a wide table do, and has no equal. Such a label at least names nothing else.
    fn is_plain(&self, best: usize) -> bool {
        let is_plain = |word: &String| VALUE.has(word) || TOTAL.contains(&word.as_str());
        let mut equals = (0..self.scores.len()).filter(|&at| self.scores[at] == self.scores[best]);
        names::words(&self.measures[best].label).iter().all(is_plain)
            && equals.all(|at| self.are_same(best, at))
    }

    /// The widest total of which this measure is a part, if its other parts are areas as well.
    /// One that is not sure by its heading may also be that total itself.
    fn total_over(&self, part: usize, is_sure: bool) -> Option<checks::Sum> {
        let length = self.samples[part].len();
        let alike = |sample: &Vec<f64>| match sample.len() == length {
            true => sample.clone(),
            false => vec![f64::NAN; length],
        };
        let least = self.scores[part].map(|score| (score - PARTS_SPREAD).max(1));
        let sums = checks::sums(&Vec::from_iter(self.samples.iter().map(alike)));
        sums.into_iter().rfind(|sum| {
            (sum.parts.contains(&part) || (!is_sure && sum.total == part))
                && sum.parts.iter().all(|&each| self.scores[each] >= least)
        })
    }
}
