//! An equation's rows of numbers.

use nalgebra::{DMatrix, DVector};

use super::{Equation, Term};
use crate::cost::{Error, Record};
use crate::numerics::least_squares::{LeastSquares, LeastSquaresError};
use crate::numerics::sample;

/// y and X for the years in which an equation has every value.
#[derive(Clone, Debug)]
pub(super) struct Design {
    /// The equation, with a dummy for each cost that has no logarithm and none for an absent year.
    pub equation: Equation,
    pub years: Vec<i32>,
    pub response: DVector<f64>,
    /// A column of ones, then one for each term.
    pub matrix: DMatrix<f64>,
}

impl Equation {
    /// The left side in a year, where it exists.
    pub(super) fn left_side(&self, record: &Record, year: i32) -> Option<f64> {
        let cost = *record.region(&self.response)?.costs.get(&year)?;
        if self.is_log { (cost > 0.0).then(|| cost.ln()) } else { Some(cost) }
    }

    pub(super) fn value(&self, term: &Term, record: &Record, year: i32) -> Option<f64> {
        match term {
            Term::Year => Some(year.into()),
            Term::LogYear => Some(f64::from(year).ln()),
            Term::Predictor(name) => record.predictor(name)?.values.get(&year).copied(),
            Term::Lag(years) => self.left_side(record, year - i32::from(*years)),
            Term::Dummy(dummy_year) => Some(f64::from(*dummy_year == year)),
        }
    }

    /// x for a year.
    pub(super) fn row(&self, record: &Record, year: i32) -> Result<DVector<f64>, Error> {
        let mut row = DVector::repeat(1 + self.terms.len(), 1.0);
        for (cell, term) in row.iter_mut().skip(1).zip(&self.terms) {
            *cell = self.value(term, record, year).ok_or_else(|| Error::MissingValue {
                region: self.response.clone(),
                term: term.to_string(),
                year,
            })?;
        }
        Ok(row)
    }
}

impl Design {
    pub fn new(equation: &Equation, record: &Record, left_out: Option<i32>) -> Self {
        let is_complete = |&year: &i32| {
            let has_value = |term| equation.value(term, record, year).is_some();
            Some(year) != left_out && equation.terms.iter().all(has_value)
        };
        let region = record.region(&equation.response).into_iter();
        let years = region.flat_map(|region| region.costs.keys().copied());
        let years: Vec<i32> = years.filter(is_complete).collect();
        let sides: Vec<_> = years.iter().map(|&year| equation.left_side(record, year)).collect();

        let mut equation = equation.clone();
        equation.terms.retain(|term| !matches!(term, Term::Dummy(year) if !years.contains(year)));
        for (&year, side) in years.iter().zip(&sides) {
            if side.is_none() && !equation.terms.contains(&Term::Dummy(year)) {
                equation.terms.push(Term::Dummy(year));
            }
        }
        // Its dummy absorbs whatever stands in for a logarithm. The mean leaves R² alone too.
        let stand_in = sample::mean(&sides.iter().flatten().copied().collect::<Vec<_>>());
        let response = DVector::from_fn(years.len(), |row, _| sides[row].unwrap_or(stand_in));
        let matrix = DMatrix::from_fn(years.len(), 1 + equation.terms.len(), |row, column| {
            let Some(term) = column.checked_sub(1) else { return 1.0 };
            equation.value(&equation.terms[term], record, years[row]).unwrap_or(f64::NAN)
        });
        Self { equation, years, response, matrix }
    }

    pub fn least_squares(&self) -> Result<LeastSquares, Error> {
        LeastSquares::fit(&self.matrix, &self.response).map_err(|error| {
            let region = self.equation.response.clone();
            match error {
                LeastSquaresError::Collinear { column } => {
                    Error::Collinear { region, term: self.column_name(column) }
                }
                LeastSquaresError::NotFinite => Error::Overflow { region },
                LeastSquaresError::Shape | LeastSquaresError::TooFewRows { .. } => {
                    let (years, coefficients) = self.matrix.shape();
                    Error::TooFewYears { region, years, needed: coefficients + 1 }
                }
            }
        })
    }

    pub fn column_name(&self, column: usize) -> String {
        let term = column.checked_sub(1).map(|term| &self.equation.terms[term]);
        term.map_or_else(|| "intercept".to_owned(), Term::to_string)
    }

    pub fn residuals(&self, coefficients: &DVector<f64>) -> DVector<f64> {
        &self.response - &self.matrix * coefficients
    }

    /// ρ = Σeₜeₜ₋₁ / Σeₜ², the products being those of adjacent years.
    pub fn autocorrelation(&self, coefficients: &DVector<f64>) -> f64 {
        let residuals = self.residuals(coefficients);
        let rows = (1..self.years.len()).filter(|&row| self.years[row] == self.years[row - 1] + 1);
        rows.map(|row| residuals[row] * residuals[row - 1]).sum::<f64>() / residuals.norm_squared()
    }

    /// Prais and Winsten's transformation, which turns AR(1) errors into their innovations.
    pub fn whitened(&self, autocorrelation: f64) -> Self {
        let mut whitened = self.clone();
        for (row, &year) in self.years.iter().enumerate() {
            let carry = self.carry(autocorrelation, year);
            let own = self.matrix.row(row) - self.matrix.row(carry.row) * carry.share;
            whitened.matrix.set_row(row, &(own / carry.spread));
            whitened.response[row] =
                (self.response[row] - self.response[carry.row] * carry.share) / carry.spread;
        }
        whitened
    }

    /// What the latest error before `year` says about that year's.
    pub fn carry(&self, autocorrelation: f64, year: i32) -> Carry {
        let row = self.years.partition_point(|&earlier| earlier < year).checked_sub(1);
        let share = row.map_or(0.0, |row| autocorrelation.powi(year - self.years[row]));
        let spread = ((1.0 - share.powi(2)) / (1.0 - autocorrelation.powi(2))).sqrt();
        Carry { row: row.unwrap_or(0), share, spread }
    }
}

/// The part of an AR(1) error that is carried over from d years before.
pub(super) struct Carry {
    /// The row of that earlier year.
    pub row: usize,
    /// ρᵈ, or zero if there is no earlier year.
    pub share: f64,
    /// The standard deviation of the rest, in innovations: √((1 − ρ²ᵈ)/(1 − ρ²)).
    pub spread: f64,
}
