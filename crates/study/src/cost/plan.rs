//! From files and settings to a record, a recipe and a year to forecast.

use std::ops::RangeInclusive;

use methods::cost::{Calendar, Equation, Estimation, Lead, Recipe, Record, Target, Term};

use super::deflator::Deflator;
use super::files::Files;
use super::predictors::Predictors;
use super::regions::{self, Chosen};
use super::{Cost, Fault, Finding, Holds, Notice, Problem, Reading, Settings};
use crate::{Method, Study};

/// A forecast reaches no further past the last cost.
const MOST_YEARS_AHEAD: i32 = 10;
const MOST_PREDICTORS: usize = 1000;

/// What is to be forecast, and how.
pub(super) struct Plan {
    pub record: Record,
    pub recipe: Recipe,
    pub target: Target,
    pub calendar: Calendar,
    /// The record at each of the paper's leads, fall and spring, but for the forecast's own.
    pub other_leads: Vec<(Lead, Record)>,
    /// The year whose money the costs are in, and how much of the target year's one unit of it is.
    pub prices: Option<(i32, Option<f64>)>,
    pub findings: Vec<Finding>,
}

pub(super) fn check(
    setting: &'static str,
    value: i64,
    range: RangeInclusive<i32>,
) -> Result<(), Problem> {
    let (least, most) = range.into_inner();
    let is_inside = (least.into()..=most.into()).contains(&value);
    is_inside.then_some(()).ok_or(Problem::OutOfRange { setting, least, most })
}

impl Plan {
    pub fn new(study: &Study<Cost>, files: &Files, reading: &mut Reading) -> Result<Self, Problem> {
        let (settings, mut findings) = (&study.settings, Vec::new());
        let calendar = Calendar::starting_in(files.costs.sheet.first_month)
            .ok_or(Problem::OutOfRange { setting: "fiscal_year_start", least: 1, most: 12 })?;
        let are_named = files.costs.are_named;
        let chosen = regions::choose(&files.costs, settings, are_named, &mut findings)?;
        let regions = chosen.iter().map(|chosen| chosen.region.clone()).collect();
        let mut record = Record { regions, predictors: Vec::new() };
        let years = record.years();
        let (Some(&first), Some(&last)) = (years.first(), years.last()) else {
            return Err(Fault::NoCosts.in_input(files.costs.input));
        };
        reading.cost_years = Some((first, last));
        let totals = record.regions.iter().flat_map(|region| region.costs.values());
        reading.files[files.costs.input].total = Some(totals.sum());
        if files.costs.sheet.is_year_start_in_doubt && !files.indices.is_empty() {
            reading.files[files.costs.input].notices.push(Notice::YearStartAssumed);
        }
        if let Some(year) = settings.year {
            check("year", year.into(), first + 1..=last + MOST_YEARS_AHEAD)?;
        }

        let predictors_at = |lead| {
            Predictors::new(
                files,
                calendar,
                lead,
                settings.wide_search,
                first..=last + MOST_YEARS_AHEAD,
            )
        };
        let mut predictors = predictors_at(settings.lead);
        predictors.built.retain(|name, _| record.regions.iter().all(|region| region.name != *name));
        if predictors.built.len() > MOST_PREDICTORS {
            return Err(Problem::TooManyPredictors {
                predictors: predictors.built.len(),
                limit: MOST_PREDICTORS,
            });
        }
        let equations = equations(chosen, settings, &mut predictors)?;
        let is_published = study.options.method == Method::Published;
        let needs = Needs::new(&equations, &predictors);
        let year =
            settings.year.unwrap_or_else(|| needs.default_year(last, settings.lead, &mut findings));
        reading.forecast_year = Some(year);

        let base_year = settings.base_year.or(files.costs.prices.year()).unwrap_or(last);
        if settings.base_year.is_some() {
            check("base_year", base_year.into(), first - 100..=last + MOST_YEARS_AHEAD)?;
        }
        let deflator = Deflator::new(files, calendar, base_year, &mut reading.files)?;
        reading.has_deflator = deflator.is_some();
        if let Some(deflator) = &deflator {
            deflator.apply(&mut record.regions, years)?;
            if settings.nominal_budget {
                deflator.require(vec![year, base_year])?;
            }
            let latest = last.max(base_year).max(if settings.nominal_budget { year } else { last });
            if deflator.is_projected(latest) {
                findings.push(Finding::PricesProjected { year: latest });
            }
        } else if settings.nominal_budget {
            return Err(Problem::NominalWithoutDeflator);
        } else if !files.costs.holds.contains(&Holds::Predictor) && !files.costs.prices.is_real() {
            findings.push(Finding::NoDeflator);
        }

        let target = settings.lead.target(year);
        findings.extend(needs.findings(&record.until(target.last_known_year), year)?);
        if target.last_known_year > last {
            findings.push(Finding::StaleCosts { last_year: last });
        }
        if !settings.equations.is_empty() && !is_published {
            findings.push(Finding::EquationsImplyPublished);
        }
        record.predictors = predictors.built.into_values().collect();

        let mut other_leads = Vec::new();
        for lead in [Lead::Fall, Lead::Spring] {
            if lead == settings.lead || !(is_published || study.options.hindcast) {
                continue;
            }
            // Typed equations name their terms, whatever the lead.
            let predictors = if settings.equations.is_empty() {
                predictors_at(lead).built.into_values().collect()
            } else {
                record.predictors.clone()
            };
            other_leads.push((lead, Record { regions: record.regions.clone(), predictors }));
        }
        let Settings { iterate, autoregressive, .. } = *settings;
        Ok(Self {
            recipe: if is_published || !settings.equations.is_empty() {
                Recipe::Published { equations, estimation: Estimation { iterate, autoregressive } }
            } else {
                Recipe::Recommended
            },
            other_leads,
            prices: deflator.map(|deflator| (deflator.base_year, deflator.factor(year))),
            record,
            target,
            calendar,
            findings,
        })
    }
}

/// An equation for each region, with its predictors under their exact names.
fn equations(
    chosen: Vec<Chosen>,
    settings: &Settings,
    predictors: &mut Predictors,
) -> Result<Vec<Equation>, Problem> {
    let resolve = |Chosen { region, equation }| {
        let Some((mut equation, text)) = equation else {
            return Ok(Equation::selecting(&region.name, settings.logs));
        };
        for term in &mut equation.terms {
            if let Term::Predictor(name) = term {
                let fail = |fault| regions::line_problem("equations", &text, fault);
                *name = predictors.require(name).map_err(fail)?;
            }
        }
        Ok(equation)
    };
    chosen.into_iter().map(resolve).collect()
}

/// The predictors that a forecast must have, and those that it may choose from.
struct Needs<'a> {
    predictors: &'a Predictors<'a>,
    required: Vec<String>,
    /// `None` where every term is given.
    candidates: Option<Vec<String>>,
}

impl<'a> Needs<'a> {
    fn new(equations: &[Equation], predictors: &'a Predictors<'a>) -> Self {
        let terms = || equations.iter().flat_map(|equation| &equation.terms);
        let is_required =
            |name: &&String| terms().any(|term| *term == Term::Predictor((*name).clone()));
        let candidates = predictors.built.values().filter(|predictor| predictor.is_candidate);
        let selects = equations.iter().any(|equation| equation.selects);
        Self {
            predictors,
            required: predictors.built.keys().filter(is_required).cloned().collect(),
            candidates: selects.then(|| candidates.map(|found| found.name.clone()).collect()),
        }
    }

    /// The next year without costs, unless the predictors stop short of it at a recent year.
    fn default_year(&self, last_year: i32, lead: Lead, findings: &mut Vec<Finding>) -> i32 {
        let candidates = self.candidates.as_deref().unwrap_or_default();
        let is_in_reach = |&year: &i32| {
            let has_value = |name: &String| self.predictors.has_value(name, year);
            self.required.iter().all(has_value)
                && (candidates.is_empty() || candidates.iter().any(has_value))
        };
        let next_year = last_year + lead.years();
        let year = (last_year..=next_year).rev().find(is_in_reach).unwrap_or(next_year);
        if year < next_year {
            findings.push(Finding::NextYearOutOfReach { next_year });
            let missing =
                self.predictors.missing_months(&[&self.required, candidates].concat(), next_year);
            findings.extend(missing.into_iter().map(Finding::MissingMonths));
        }
        year
    }

    /// What is left out of the forecast of `year`, or the months that a required predictor lacks.
    fn findings(&self, known: &Record, year: i32) -> Result<Vec<Finding>, Problem> {
        let predictors = self.predictors;
        if let Some(missing) = predictors.missing_months(&self.required, year).into_iter().next() {
            return Err(Problem::MissingMonths(missing));
        }
        let mut findings = Vec::new();
        let mut report =
            |finding: fn(Vec<String>) -> Finding, from: &[String], test: &dyn Fn(&str) -> bool| {
                let names: Vec<String> = from.iter().filter(|name| test(name)).cloned().collect();
                findings.extend((!names.is_empty()).then(|| finding(names)));
            };
        report(|names| Finding::OutcomesUsed { names }, &self.required, &|name| {
            predictors.is_outcome(name)
        });
        let Some(candidates) = &self.candidates else {
            return Ok(findings);
        };
        report(|names| Finding::LatePredictors { names }, &predictors.late, &|_| true);
        report(|names| Finding::MissingPredictors { names }, candidates, &|name| {
            !predictors.has_value(name, year) && !predictors.is_from_months(name)
        });
        report(|names| Finding::ShortPredictors { names }, candidates, &|name| {
            !known.regions.iter().any(|region| predictors.built[name].covers(region))
        });
        findings.extend(
            predictors.missing_months(candidates, year).into_iter().map(Finding::MissingMonths),
        );
        findings.extend(candidates.is_empty().then_some(Finding::NoPredictors));
        Ok(findings)
    }
}
