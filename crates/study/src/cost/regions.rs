//! The regions to forecast: grouped, and matched to their equations.

use methods::cost::{Ensemble, Equation, Region, Yearly};
use tables::names;

use super::intake::Costs;
use super::{Fault, Finding, Holds, LineFault, Problem, Settings};

const MOST_REGIONS: usize = 100;
/// A region with no cost in so many of the table's last years has been closed or merged.
const DISCONTINUED_YEARS: i32 = 5;

/// A region, and the equation that the user gave it with the line it came from.
pub(super) struct Chosen {
    pub region: Region,
    pub equation: Option<(Equation, String)>,
}

/// The regions in the total. Given equations, they are those with one and any others named.
pub(super) fn choose(
    costs: &Costs,
    settings: &Settings,
    are_named: bool,
    findings: &mut Vec<Finding>,
) -> Result<Vec<Chosen>, Problem> {
    let columns = costs.sheet.columns.iter().zip(&costs.holds);
    let mut pool: Vec<(Region, bool)> = columns
        .map(|(column, &held)| {
            (
                Region { name: column.name.clone(), costs: column.values.clone() },
                held == Holds::Costs,
            )
        })
        .collect();
    for text in &settings.groups {
        group(text, &mut pool).map_err(|fault| line_problem("groups", text, fault))?;
    }
    let mut chosen: Vec<Chosen> = Vec::new();
    for text in &settings.equations {
        let fail = |fault| line_problem("equations", text, fault);
        let mut equation: Equation = text.parse().map_err(LineFault::Syntax).map_err(fail)?;
        let place = find(&equation.response, &pool).map_err(fail)?;
        let region = pool[place].0.clone();
        if chosen.iter().any(|earlier| earlier.region.name == region.name) {
            return Err(fail(LineFault::RepeatedRegion { region: region.name }));
        }
        pool[place].1 = false;
        equation.response.clone_from(&region.name);
        chosen.push(Chosen { region, equation: Some((equation, text.clone())) });
    }

    let mut rest: Vec<Region> =
        pool.into_iter().filter(|entry| entry.1).map(|entry| entry.0).collect();
    if !are_named && chosen.is_empty() {
        set_aside_fragments(&mut rest, findings);
    } else if !are_named && !rest.is_empty() {
        let names = rest.drain(..).map(|region| region.name).collect();
        findings.push(Finding::RegionsWithoutEquation { names });
    }
    chosen.extend(rest.into_iter().map(|region| Chosen { region, equation: None }));
    if chosen.len() > MOST_REGIONS {
        let fault = Fault::TooManyRegions { regions: chosen.len(), limit: MOST_REGIONS };
        return Err(fault.in_input(costs.input));
    }
    findings.extend(chosen.iter().flat_map(|chosen| oddities(&chosen.region)));
    Ok(chosen)
}

pub(super) fn line_problem(setting: &'static str, text: &str, fault: LineFault) -> Problem {
    Problem::Line { setting, text: text.to_owned(), fault }
}

fn find(wanted: &str, pool: &[(Region, bool)]) -> Result<usize, LineFault> {
    names::find(pool.iter().map(|entry| entry.0.name.as_str()), wanted).ok_or_else(|| {
        let regions = pool.iter().filter(|entry| entry.1).map(|entry| entry.0.name.clone());
        LineFault::NoSuchRegion { wanted: wanted.to_owned(), regions: regions.collect() }
    })
}

/// Puts a sum in the place of its members. It has a cost in the years that they all do.
fn group(text: &str, pool: &mut Vec<(Region, bool)>) -> Result<(), LineFault> {
    let (name, members) = text.split_once('=').ok_or(LineFault::NotAGroup)?;
    let (mut costs, mut first_place) = (None::<Yearly>, pool.len());
    for member in members.split('+').map(str::trim) {
        if member.is_empty() || name.trim().is_empty() {
            return Err(LineFault::NotAGroup);
        }
        let place = find(member, pool)?;
        let own = pool.remove(place).0.costs;
        let add = |(year, sum): (i32, f64)| Some((year, sum + own.get(&year)?));
        let sums = costs.map(|sums| sums.into_iter().filter_map(add).collect());
        (costs, first_place) = (Some(sums.unwrap_or(own)), first_place.min(place));
    }
    let name = name.trim().to_owned();
    if pool.iter().any(|entry| entry.0.name == name) {
        return Err(LineFault::RepeatedRegion { region: name });
    }
    pool.insert(first_place, (Region { name, costs: costs.unwrap_or_default() }, true));
    Ok(())
}

/// Drops the regions that cannot be forecast, so long as one is left that can.
fn set_aside_fragments(regions: &mut Vec<Region>, findings: &mut Vec<Finding>) {
    let last_year = |region: &Region| region.costs.keys().next_back().copied();
    let recent = regions.iter().filter_map(last_year).max().map(|last| last - DISCONTINUED_YEARS);
    let is_fragment = |region: &Region| {
        region.costs.len() < Ensemble::FEWEST_YEARS || last_year(region) <= recent
    };
    if regions.iter().any(is_fragment) && !regions.iter().all(is_fragment) {
        let fragments = regions.extract_if(.., |region| is_fragment(region));
        findings.push(Finding::RegionsSetAside { names: fragments.map(|r| r.name).collect() });
    }
}

fn oddities(Region { name, costs }: &Region) -> impl Iterator<Item = Finding> {
    let pairs = costs.keys().zip(costs.keys().skip(1));
    let gaps: Vec<i32> = pairs.flat_map(|(&before, &after)| before + 1..after).collect();
    let negative: Vec<i32> =
        costs.iter().filter(|cost| *cost.1 < 0.0).map(|cost| *cost.0).collect();
    let gaps = (!gaps.is_empty()).then(|| Finding::Gaps { region: name.clone(), years: gaps });
    let negative = (!negative.is_empty())
        .then(|| Finding::NegativeCosts { region: name.clone(), years: negative });
    gaps.into_iter().chain(negative)
}
