//! The published search for a sparse model among main effects, their products and their squares.

mod gram;
mod path;
mod term;
pub(super) mod vector;

use std::collections::BTreeSet;

use self::gram::{ColumnId, Gram};
use self::path::Path;
pub(super) use self::term::Term;
use crate::numerics::sample::variance;

const LAMBDA_COUNT: usize = 500;
/// A path goes on for this many terms past the largest model that counts, as terms can leave.
const SPARE_TERMS: usize = 3;

/// A model that some path passed through.
pub(super) struct Candidate {
    /// Main effects and then products, each in ascending order.
    pub terms: Vec<Term>,
    /// n·ln(RSS/n) + k·ln n.
    bic: f64,
    /// ln C(p + m(m + 1)/2, k), for k terms of which m are main effects.
    log_rivals: f64,
}

impl Candidate {
    /// The extended Bayesian information criterion.
    pub fn ebic(&self, gamma: f64) -> f64 {
        self.bic + 2.0 * gamma * self.log_rivals
    }
}

/// Every model on the paths of some concavities.
pub(super) struct Search {
    without_terms: Candidate,
    candidates: Vec<Candidate>,
}

impl Search {
    /// Follows one path for each concavity. Only models with fewer than √n terms count.
    pub fn run(standardised_mains: Vec<Vec<f64>>, response: &[f64], concavities: &[f64]) -> Self {
        let mut gram = Gram::new(standardised_mains, response);
        let most_terms = response.len().saturating_sub(1).isqrt();
        let lambdas = lambdas(&gram);
        let mut models = BTreeSet::new();
        for &concavity in concavities {
            let mut path = Path::new(&mut gram, concavity);
            for &lambda in &lambdas {
                if path.advance(&mut gram, lambda) && path.model().len() <= most_terms {
                    let mut model = path.model().to_vec();
                    model.sort_unstable();
                    models.insert(model);
                }
                if path.model().len() > most_terms + SPARE_TERMS {
                    break;
                }
            }
        }
        let total_squares = variance(response) * (response.len() as f64 - 1.0);
        let assess = |model: &Vec<ColumnId>| {
            let unexplained = gram.unexplained_share(model)?;
            Some(candidate(&gram, model, unexplained * total_squares))
        };
        Self {
            without_terms: candidate(&gram, &[], total_squares),
            candidates: models.iter().filter_map(assess).collect(),
        }
    }

    /// The model with the lowest EBIC.
    pub fn best(&self, gamma: f64) -> &Candidate {
        self.candidates.iter().fold(&self.without_terms, |best, next| {
            if next.ebic(gamma) < best.ebic(gamma) { next } else { best }
        })
    }
}

/// Log-spaced, down from the λ at which the first term enters. None if nothing varies.
fn lambdas(gram: &Gram) -> Vec<f64> {
    let sizes = (0..gram.main_count()).map(|main| gram.covariance(main).abs());
    let largest = sizes.fold(0.0, f64::max);
    let last_share = if gram.rows() < gram.main_count() { 1e-2 } else { 1e-4 };
    let lambdas = log_spaced(largest, largest * last_share, LAMBDA_COUNT);
    lambdas.filter(|&lambda| lambda > 0.0).collect()
}

pub(super) fn log_spaced(first: f64, last: f64, count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |step| first * libm::pow(last / first, step as f64 / (count - 1) as f64))
}

fn candidate(gram: &Gram, model: &[ColumnId], residual_squares: f64) -> Candidate {
    let mut terms: Vec<Term> = model.iter().map(|&id| gram.term(id)).collect();
    terms.sort_unstable();
    let mains = terms.iter().filter(|term| matches!(term, Term::Main(_))).count();
    let columns = (gram.main_count() + mains * (mains + 1) / 2) as f64;
    let (rows, size) = (gram.rows() as f64, terms.len() as f64);
    let log_factorial = |count: f64| libm::lgamma(count + 1.0);
    Candidate {
        terms,
        bic: rows * libm::log(residual_squares / rows) + size * libm::log(rows),
        log_rivals: log_factorial(columns) - log_factorial(size) - log_factorial(columns - size),
    }
}
