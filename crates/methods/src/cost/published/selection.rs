//! The paper's choice of terms.

use super::design::Design;
use super::{Equation, Term};
use crate::cost::diagnostics::correlation;
use crate::cost::{Error, Record};

const LEAST_CORRELATION: f64 = 0.30;
const LEAST_T_VALUE: f64 = 1.5;
const PRUNING_ROUNDS: usize = 2;
/// The first step stops adding terms while this many degrees of freedom are left.
const SPARE_YEARS: usize = 5;

/// Fills in an equation that [`selects`](Equation::selects), for a forecast of `year`.
///
/// Candidates whose correlation with the left side passes 0.30 enter, strongest first, unless they
/// are collinear or the degrees of freedom run short. Those with |t| < 1.5 by least squares are
/// dropped, twice. The year is a candidate like any other. Terms that were typed always stay.
pub(in crate::cost) fn select(
    given: &Equation,
    record: &Record,
    year: i32,
) -> Result<Equation, Error> {
    let mut equation = Equation { selects: false, ..given.clone() };
    if !given.selects {
        return Ok(equation);
    }
    for term in correlated_terms(given, record, year) {
        equation.terms.push(term);
        let fit = Design::new(&equation, record, None).least_squares();
        if !fit.is_ok_and(|fit| fit.degrees_of_freedom() >= SPARE_YEARS) {
            equation.terms.pop();
        }
    }
    for _ in 0..PRUNING_ROUNDS {
        let design = Design::new(&equation, record, None);
        let fit = design.least_squares()?;
        let t_values = fit.coefficients.component_div(&fit.standard_errors());
        for (term, t_value) in design.equation.terms.iter().zip(t_values.iter().skip(1)) {
            if t_value.abs() < LEAST_T_VALUE && !given.terms.contains(term) {
                equation.terms.retain(|kept| kept != term);
            }
        }
    }
    Ok(equation)
}

fn correlated_terms(equation: &Equation, record: &Record, year: i32) -> Vec<Term> {
    let Some(region) = record.region(&equation.response) else {
        return Vec::new();
    };
    let strength = |term: &Term| {
        let pair = |&year| equation.value(term, record, year).zip(equation.left_side(record, year));
        correlation(region.costs.keys().filter_map(pair)).abs()
    };
    let predictors = record.candidates(region, year).into_iter();
    let mut terms: Vec<(f64, Term)> = predictors
        .map(|predictor| Term::Predictor(predictor.name.clone()))
        .chain((!equation.has_trend()).then_some(Term::Year))
        .filter(|term| !equation.terms.contains(term))
        .map(|term| (strength(&term), term))
        .filter(|&(strength, _)| strength > LEAST_CORRELATION)
        .collect();
    terms.sort_by(|a, b| b.0.total_cmp(&a.0));
    terms.into_iter().map(|(_, term)| term).collect()
}
