//! The method of Daniels, Buchholz, Worden, Ahamad and Hammerling (2022):
//!
//! y(t) = μ + Σ aₖ·χₖ(t − τₖ) + Σ bᵢⱼ·χᵢ(t − τᵢ)·χⱼ(t − τⱼ) + ε(t),
//!
//! where the χ are standardised indices. Penalised paths propose the lags τ and the products, the
//! extended Bayesian information criterion (EBIC) chooses among them, and least squares gives the
//! coefficients.

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::point::{Point, Score, points};
use super::record::{Case, Normal, Record, Training};
use super::scale::Scale;
use super::search::{self, Search, log_spaced};
use crate::numerics::least_squares::LeastSquares;

/// The values of the EBIC's γ that make the ladder. A larger one asks for a smaller model.
pub const GAMMAS: [f64; 11] =
    [0.0, 0.369, 0.602, 0.749, 0.842, 0.9, 0.937, 0.96, 0.975, 0.984, 0.99];

/// The penalty whose paths propose the models.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Penalty {
    /// The minimax concave penalty, over a grid of concavities.
    #[default]
    Mcp,
    /// The lasso.
    Lasso,
}

/// The choices that the published method leaves open.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tuning {
    /// The penalty.
    pub penalty: Penalty,
    /// The γ of the model that makes the predictions.
    pub gamma: f64,
}

/// How many of the concavities a search tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Grid {
    /// All 88.
    Full,
    /// Every eleventh, for studies that need hundreds of searches.
    Coarse,
}

impl Penalty {
    fn concavities(self, grid: Grid) -> Vec<f64> {
        let all = log_spaced(1.001, 18.0, 140).take(88);
        match (self, grid) {
            (Self::Lasso, _) => vec![f64::INFINITY],
            (Self::Mcp, Grid::Full) => all.collect(),
            (Self::Mcp, Grid::Coarse) => all.skip(5).step_by(11).collect(),
        }
    }
}

/// One index, some periods before the response.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Lag {
    /// The position of the index in the record.
    pub index: usize,
    /// Weeks or months.
    pub periods: u32,
}

/// A main effect, a product or a square.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Term {
    /// One lag.
    Main(Lag),
    /// The product of two lags, which are the same in a square.
    Product(Lag, Lag),
}

/// A least-squares coefficient, for standardised lags and their plain products.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coefficient {
    /// In the response's unit.
    pub estimate: f64,
    /// As if the terms had been fixed in advance and the errors were independent.
    pub standard_error: f64,
}

/// The model chosen at one γ.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Model {
    /// The EBIC's γ.
    pub gamma: f64,
    /// n·ln(RSS/n) + k·ln n + 2γ·ln C(p + m(m + 1)/2, k).
    pub ebic: f64,
    /// In sample.
    pub r_squared: f64,
    /// 1 − (1 − R²)(n − 1)/(n − k − 1).
    pub adjusted_r_squared: f64,
    /// μ.
    pub intercept: Coefficient,
    /// Main effects and then products.
    pub terms: Vec<(Term, Coefficient)>,
}

/// The method as its paper scores it, with the terms chosen on all seasons.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Analysis {
    /// The model for each of [`GAMMAS`].
    pub ladder: Vec<Model>,
    /// The model for the [`Tuning`]'s γ.
    pub model: Model,
    /// Its predictions of the observations that it was fitted to.
    pub fitted: Vec<Point>,
    /// Its error in each season, with the terms kept and the coefficients fitted without it.
    pub refitted_by_season: BTreeMap<i32, f64>,
    /// The same, over all seasons.
    pub refitted: Score,
}

/// Searches all seasons at one lead. `None` if there are too few observations to fit anything.
pub fn analyse(record: &Record, lead: u32, tuning: Tuning) -> Option<Analysis> {
    let cases = record.cases(lead, record.usable(lead));
    let training = Training::new(&cases, record.is_anomaly);
    let search = run_search(&training, tuning.penalty, Grid::Full)?;
    let model = |gamma| {
        let best = search.best(gamma);
        let regression = Regression::fit(&training, &best.terms)?;
        Some(regression.describe(record, lead, gamma, best.ebic(gamma)))
    };
    let terms = &search.best(tuning.gamma).terms;
    let refit = |season: i32| {
        let others = training.without(|other| other == season);
        let left_out = cases.iter().filter(|case| case.observation.season == season);
        Some((season, Regression::fit(&others, terms)?.points(record, &others, left_out)))
    };
    let refits: Vec<_> = training.seasons().into_iter().filter_map(refit).collect();
    Some(Analysis {
        ladder: GAMMAS.into_iter().map(model).collect::<Option<_>>()?,
        model: model(tuning.gamma)?,
        fitted: Regression::fit(&training, terms)?.points(record, &training, &cases),
        refitted_by_season: (refits.iter())
            .map(|(season, points)| (*season, Score::of(points).rmse))
            .collect(),
        refitted: Score::of(refits.iter().flat_map(|(_, points)| points)),
    })
}

fn run_search(training: &Training, penalty: Penalty, grid: Grid) -> Option<Search> {
    let column = |main: usize| {
        let values: Vec<f64> = training.cases.iter().map(|case| case.lags[main]).collect();
        Scale::standardise(&values)
    };
    let mains: Vec<_> = (0..training.cases.first()?.lags.len()).map(column).collect();
    if mains.is_empty() {
        return None;
    }
    Some(Search::run(mains, &training.anomalies, &penalty.concavities(grid)))
}

/// Given terms, fitted by least squares.
pub(super) struct Regression {
    design: Design,
    fit: LeastSquares,
}

/// Each term with the scales of its parents.
struct Design(Vec<(search::Term, Vec<Scale>)>);

impl Design {
    fn new(training: &Training, terms: &[search::Term]) -> Self {
        let scale = |main: usize| Scale::of(training.cases.iter().map(|case| case.lags[main]));
        Self(terms.iter().map(|&term| (term, term.parents().map(scale).collect())).collect())
    }

    /// One for the intercept, and then each term's value.
    fn row(&self, case: &Case) -> Vec<f64> {
        let value = |(term, scales): &(search::Term, Vec<Scale>)| {
            let parents = term.parents().zip(scales);
            parents.map(|(main, scale)| scale.apply(case.lags[main])).product()
        };
        std::iter::once(1.0).chain(self.0.iter().map(value)).collect()
    }
}

impl Regression {
    /// Searches for the terms and fits them.
    pub fn select(training: &Training, tuning: Tuning, grid: Grid) -> Option<Self> {
        Self::fit(training, &run_search(training, tuning.penalty, grid)?.best(tuning.gamma).terms)
    }

    fn fit(training: &Training, terms: &[search::Term]) -> Option<Self> {
        let design = Design::new(training, terms);
        let values = training.cases.iter().flat_map(|case| design.row(case));
        let matrix = DMatrix::from_row_iterator(training.cases.len(), terms.len() + 1, values);
        let response = DVector::from_column_slice(&training.anomalies);
        Some(Self { fit: LeastSquares::fit(&matrix, &response).ok()?, design })
    }

    /// The expected departure from the seasonal cycle.
    pub fn anomaly(&self, case: &Case) -> f64 {
        self.fit.predict(&self.design.row(case))
    }

    /// The expected response.
    pub fn expected(&self, normal: &Normal, case: &Case) -> f64 {
        normal.restore(case.observation.day, self.anomaly(case))
    }

    /// What it predicts for `cases`, having been fitted to `training`.
    pub fn points<'a>(
        &self,
        record: &Record,
        training: &Training,
        cases: impl IntoIterator<Item = &'a Case>,
    ) -> Vec<Point> {
        let predict = |case: &Case| (case.observation, self.expected(&training.normal, case));
        points(record, training, cases.into_iter().map(predict))
    }

    /// The terms, by index and lag.
    pub fn terms(&self, record: &Record, lead: u32) -> Vec<Term> {
        let lags = record.calendar.periods_a_year() as usize;
        let lag = |main: usize| Lag { index: main / lags, periods: lead + (main % lags) as u32 };
        let name = |(term, _): &(search::Term, _)| match *term {
            search::Term::Main(only) => Term::Main(lag(only)),
            search::Term::Product(first, second) => Term::Product(lag(first), lag(second)),
        };
        self.design.0.iter().map(name).collect()
    }

    fn describe(&self, record: &Record, lead: u32, gamma: f64, ebic: f64) -> Model {
        let standard_errors = self.fit.standard_errors();
        let coefficient = |column: usize| Coefficient {
            estimate: self.fit.coefficients[column],
            standard_error: standard_errors[column],
        };
        let r_squared = self.fit.r_squared();
        let inflation =
            (self.fit.residuals.len() - 1) as f64 / self.fit.degrees_of_freedom() as f64;
        Model {
            gamma,
            ebic,
            r_squared,
            adjusted_r_squared: 1.0 - (1.0 - r_squared) * inflation,
            intercept: coefficient(0),
            terms: self.terms(record, lead).into_iter().zip((1..).map(coefficient)).collect(),
        }
    }
}
