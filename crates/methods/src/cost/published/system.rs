//! Zellner's seemingly unrelated regression, and the Krinsky-Robb forecast from it.

use std::collections::BTreeMap;

use nalgebra::{DMatrix, DVector};
use serde::{Deserialize, Serialize};

use super::design::Design;
use super::fitted::Projection;
use super::{Equation, FittedEquation};
use crate::cost::predictive::Margin;
use crate::cost::{Error, Predictive, Record};

const MOST_STEPS: usize = 300;
/// Iteration ends when no coefficient moves by this share of its standard error.
const CONVERGED: f64 = 1e-8;
/// Errors count as absent, or as a copy of others, when less than this share of them is their own.
const NEGLIGIBLE: f64 = 1e-10;

/// How a system is estimated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Estimation {
    /// Whether to repeat the GLS step until it settles.
    pub iterate: bool,
    /// Whether each equation's errors are AR(1), as in the paper's equation 4.
    pub autoregressive: bool,
}

/// Equations estimated jointly by feasible generalised least squares.
///
/// b = (XᵀΩ⁻¹X)⁻¹XᵀΩ⁻¹y, where errors of one year have covariance Σ and those of different years
/// have none. Σᵢⱼ = eᵢᵀeⱼ / T comes from the least-squares residuals. Where equations cover
/// different years, the sum is over the years they share, T is the longer one's count, and each
/// year is weighted by the inverse of the part of Σ for the equations present.
#[derive(Clone, Debug)]
pub struct System {
    /// The equations, in the order given.
    pub equations: Vec<FittedEquation>,
    /// False if iteration was asked for and did not settle; the estimates are then of one step.
    pub has_converged: bool,
    /// The covariance of all the coefficients, equation after equation.
    covariance: DMatrix<f64>,
}

impl System {
    /// Fits equations to every year in which they have all their values.
    pub fn fit(
        equations: &[Equation],
        record: &Record,
        estimation: Estimation,
    ) -> Result<Self, Error> {
        Self::fit_without(None, equations, record, estimation)
    }

    pub(in crate::cost) fn fit_without(
        left_out: Option<i32>,
        equations: &[Equation],
        record: &Record,
        estimation: Estimation,
    ) -> Result<Self, Error> {
        let start = |equation| start(Design::new(equation, record, left_out), estimation);
        let first = Self::step(equations.iter().map(start).collect::<Result<_, _>>()?)?;
        if !estimation.iterate {
            return Ok(first);
        }
        Ok(first.iterated(estimation).unwrap_or(Self { has_converged: false, ..first }))
    }

    /// With many terms and few years the likelihood has no maximum, and Σ ends up singular.
    fn iterated(&self, estimation: Estimation) -> Option<Self> {
        let mut system = self.clone();
        for _ in 0..MOST_STEPS {
            let mut equations = system.equations.clone();
            if estimation.autoregressive {
                equations.iter_mut().try_for_each(update_autocorrelation).ok()?;
            }
            let next = Self::step(equations).ok()?;
            let has_settled = next.equations.iter().zip(&system.equations).all(|(new, old)| {
                let change = &new.coefficients - &old.coefficients;
                change.component_div(&new.standard_errors).amax() < CONVERGED
            });
            if has_settled {
                return Some(next);
            }
            system = next;
        }
        None
    }

    /// One GLS step, with Σ from the equations' present coefficients.
    ///
    /// It is solved for orthonormal columns and errors of unit variance, so that neither the unit
    /// of money nor a column such as log(year) costs any accuracy.
    fn step(mut equations: Vec<FittedEquation>) -> Result<Self, Error> {
        let covariance = residual_covariance(&equations);
        let deviations = covariance.diagonal().map(f64::sqrt);
        let correlation = covariance.component_div(&(&deviations * deviations.transpose()));
        let starts = starts(&equations);
        let size = starts[equations.len()];

        let mut to_coefficients = DMatrix::zeros(size, size);
        let mut bases = Vec::new();
        for (index, equation) in equations.iter().enumerate() {
            let root = equation.alone.inverse_root();
            let mut block = to_coefficients.view_mut((starts[index], starts[index]), root.shape());
            block.copy_from(&(root * deviations[index]));
            bases.push(&equation.whitened.matrix * root);
        }

        let singular = || why_singular(&equations, &correlation);
        inverse(correlation.clone()).ok_or_else(singular)?;
        let (mut information, mut score) = (DMatrix::zeros(size, size), DVector::zeros(size));
        for (present, rows) in rows_by_equations_present(&equations) {
            let part = correlation.select_rows(&present).select_columns(&present);
            let weights = inverse(part).ok_or_else(singular)?;
            let mut basis = DMatrix::zeros(rows[0].len(), size);
            let mut responses = DMatrix::zeros(rows[0].len(), present.len());
            let mut slots = vec![0; size];
            for (slot, (&index, rows)) in present.iter().zip(&rows).enumerate() {
                let columns = starts[index]..starts[index + 1];
                basis.columns_range_mut(columns.clone()).copy_from(&bases[index].select_rows(rows));
                let response = equations[index].whitened.response.select_rows(rows);
                responses.set_column(slot, &(response / deviations[index]));
                slots[columns].fill(slot);
            }
            let weight = |i: usize, j: usize| weights[(slots[i], slots[j])];
            information += basis.tr_mul(&basis).map_with_location(|i, j, sum| sum * weight(i, j));
            let weighted = responses * &weights;
            score += DVector::from_fn(size, |i, _| basis.column(i).dot(&weighted.column(slots[i])));
        }

        let inverse = information.cholesky().ok_or_else(singular)?.inverse();
        let coefficients = &to_coefficients * (&inverse * score);
        let covariance = &to_coefficients * inverse * to_coefficients.transpose();
        let standard_errors = covariance.diagonal().map(f64::sqrt);
        for (equation, bounds) in equations.iter_mut().zip(starts.windows(2)) {
            equation.coefficients = coefficients.rows_range(bounds[0]..bounds[1]).into();
            equation.standard_errors = standard_errors.rows_range(bounds[0]..bounds[1]).into();
        }
        Ok(Self { equations, has_converged: true, covariance })
    }

    /// Σ, from the system's own residuals.
    pub fn residual_covariance(&self) -> DMatrix<f64> {
        residual_covariance(&self.equations)
    }

    /// The Krinsky-Robb (1986) distribution of the costs in `year`.
    ///
    /// Coefficients drawn from N(b, V), plus errors from N(0, Σ), make left sides that are jointly
    /// normal with mean Xb and covariance XVXᵀ + Σ. Drawing from that is the same Monte Carlo with
    /// one random number for each equation. Log equations are exponentiated with no correction.
    pub fn predictive(&self, record: &Record, year: i32) -> Result<Predictive, Error> {
        let project = |equation: &FittedEquation| equation.project(record, year);
        let projections: Vec<Projection> =
            self.equations.iter().map(project).collect::<Result<_, _>>()?;
        let mut rows = DMatrix::zeros(self.covariance.nrows(), projections.len());
        for (index, (projection, start)) in
            projections.iter().zip(starts(&self.equations)).enumerate()
        {
            rows.view_mut((start, index), projection.row.shape()).copy_from(&projection.row);
        }
        let errors = self.residual_covariance().map_with_location(|i, j, covariance| {
            covariance * projections[i].spread * projections[j].spread
        });
        let covariance = rows.tr_mul(&self.covariance) * &rows + errors;

        let (mut margins, mut points) = (Vec::new(), Vec::new());
        for (index, (fitted, projection)) in self.equations.iter().zip(&projections).enumerate() {
            let (mean, deviation) = (fitted.centre(projection), covariance[(index, index)].sqrt());
            let margin = if fitted.equation().is_log {
                Margin::LogNormal { log_mean: mean, log_deviation: deviation }
            } else {
                Margin::Normal { mean, deviation }
            };
            if !margin.is_finite() {
                return Err(Error::Overflow { region: fitted.equation().response.clone() });
            }
            margins.push(margin);
            points.push(fitted.point(projection));
        }
        Ok(Predictive::new(year, margins, &covariance, Some(points)))
    }
}

/// An equation fitted on its own.
fn start(design: Design, estimation: Estimation) -> Result<FittedEquation, Error> {
    let alone = design.least_squares()?;
    if alone.residuals.norm() <= NEGLIGIBLE * design.response.norm() {
        return Err(Error::ExactFit { region: design.equation.response });
    }
    let mut equation = FittedEquation {
        whitened: design.clone(),
        design,
        autocorrelation: 0.0,
        coefficients: alone.coefficients.clone(),
        standard_errors: alone.standard_errors(),
        alone,
    };
    if estimation.autoregressive {
        update_autocorrelation(&mut equation)?;
        equation.coefficients = equation.alone.coefficients.clone();
    }
    Ok(equation)
}

fn update_autocorrelation(equation: &mut FittedEquation) -> Result<(), Error> {
    equation.autocorrelation = equation.design.autocorrelation(&equation.coefficients);
    equation.whitened = equation.design.whitened(equation.autocorrelation);
    equation.alone = equation.whitened.least_squares()?;
    Ok(())
}

/// Where each equation's coefficients start among all of them, and then their number.
fn starts(equations: &[FittedEquation]) -> Vec<usize> {
    let mut starts = vec![0];
    for (index, equation) in equations.iter().enumerate() {
        starts.push(starts[index] + equation.coefficients.len());
    }
    starts
}

fn residual_covariance(equations: &[FittedEquation]) -> DMatrix<f64> {
    let residuals: Vec<_> = equations.iter().map(FittedEquation::innovations).collect();
    DMatrix::from_fn(equations.len(), equations.len(), |i, j| {
        let (years, others) = (equations[i].years(), equations[j].years());
        let products = years.iter().zip(&residuals[i]).filter_map(|(year, residual)| {
            Some(residual * residuals[j][others.binary_search(year).ok()?])
        });
        products.sum::<f64>() / years.len().max(others.len()) as f64
    })
}

/// Groups the years by which equations cover them, and gives each such equation's rows.
fn rows_by_equations_present(
    equations: &[FittedEquation],
) -> BTreeMap<Vec<usize>, Vec<Vec<usize>>> {
    let mut years = BTreeMap::<i32, (Vec<usize>, Vec<usize>)>::new();
    for (index, equation) in equations.iter().enumerate() {
        for (row, &year) in equation.years().iter().enumerate() {
            years.entry(year).or_default().extend([(index, row)]);
        }
    }
    let mut groups = BTreeMap::new();
    for (present, rows) in years.into_values() {
        let group = groups.entry(present).or_insert_with(|| vec![Vec::new(); rows.len()]);
        group.iter_mut().zip(rows).for_each(|(rows, row)| rows.push(row));
    }
    groups
}

/// The inverse of a correlation matrix that is clearly positive definite.
fn inverse(correlation: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let cholesky = correlation.cholesky()?;
    (cholesky.l_dirty().diagonal().min().powi(2) > NEGLIGIBLE).then(|| cholesky.inverse())
}

fn why_singular(equations: &[FittedEquation], correlation: &DMatrix<f64>) -> Error {
    let years = equations.iter().map(|equation| equation.years().len()).max().unwrap_or(0);
    let room = equations.iter().map(|equation| equation.alone.degrees_of_freedom()).min();
    let is_dependent =
        |&last: &usize| inverse(correlation.view_range(0..=last, 0..=last).into()).is_none();
    match (0..equations.len()).find(is_dependent) {
        Some(index) if Some(index) < room => {
            Error::DependentRegion { region: equations[index].equation().response.clone() }
        }
        _ => Error::TooManyEquations { equations: equations.len(), years },
    }
}
