//! One equation of a fitted system: its table, and its forecast.

use nalgebra::DVector;

use super::design::Design;
use super::{Equation, Term};
use crate::cost::diagnostics::two_sided_p_value;
use crate::cost::{Coefficient, Diagnostics, Error, Record, TrendYear};
use crate::numerics::least_squares::LeastSquares;
use crate::numerics::sample;

/// One equation of a fitted [`System`](super::System).
#[derive(Clone, Debug)]
pub struct FittedEquation {
    pub(super) design: Design,
    /// The design with the autocorrelation taken out, and its own fit by least squares.
    pub(super) whitened: Design,
    pub(super) alone: LeastSquares,
    pub(super) autocorrelation: f64,
    pub(super) coefficients: DVector<f64>,
    pub(super) standard_errors: DVector<f64>,
}

/// The left side in some year is `rowᵀb + offset`, plus `spread` times an innovation.
pub(super) struct Projection {
    pub row: DVector<f64>,
    pub offset: f64,
    pub spread: f64,
}

impl FittedEquation {
    /// The equation as it was fitted.
    pub fn equation(&self) -> &Equation {
        &self.design.equation
    }

    /// The years that it covers.
    pub fn years(&self) -> &[i32] {
        &self.design.years
    }

    /// ρ of its AR(1) errors, or zero.
    pub fn autocorrelation(&self) -> f64 {
        self.autocorrelation
    }

    /// The intercept, then each term.
    pub fn coefficients(&self) -> Vec<Coefficient> {
        let inverse = self.design.least_squares().map(|fit| fit.unscaled_covariance()).ok();
        let coefficient = |column: usize| {
            let (estimate, standard_error) =
                (self.coefficients[column], self.standard_errors[column]);
            let values = self.design.matrix.column(column);
            let squares = values.add_scalar(-values.mean()).norm_squared();
            let inverse = inverse.as_ref().filter(|_| column > 0);
            Coefficient {
                term: self.design.column_name(column),
                estimate,
                standard_error,
                p_value: two_sided_p_value(estimate / standard_error, self.degrees_of_freedom()),
                variance_inflation: inverse.map(|inverse| inverse[(column, column)] * squares),
            }
        };
        (0..self.coefficients.len()).map(coefficient).collect()
    }

    /// The fit's statistics. With AR(1) errors, the residuals are the innovations.
    pub fn diagnostics(&self) -> Diagnostics {
        let (response, coefficients) = (&self.design.response, self.coefficients.len() as f64);
        Diagnostics::new(response.as_slice(), self.innovations().as_slice(), coefficients)
    }

    fn degrees_of_freedom(&self) -> usize {
        self.alone.degrees_of_freedom()
    }

    pub(super) fn innovations(&self) -> DVector<f64> {
        self.whitened.residuals(&self.coefficients)
    }

    pub(super) fn project(&self, record: &Record, year: i32) -> Result<Projection, Error> {
        let carry = self.design.carry(self.autocorrelation, year);
        let carried = self.design.matrix.row(carry.row).transpose() * carry.share;
        Ok(Projection {
            row: self.equation().row(record, year)? - carried,
            offset: self.design.response[carry.row] * carry.share,
            spread: carry.spread,
        })
    }

    pub(super) fn centre(&self, projection: &Projection) -> f64 {
        projection.row.dot(&self.coefficients) + projection.offset
    }

    /// The point forecast. From logs it is exp(xᵀb + s²(1 − h)/2 − s⁴/(4n)) after Karlberg (2000),
    /// with s² the residual variance, h the leverage of x and n the number of years.
    pub(super) fn point(&self, projection: &Projection) -> f64 {
        if !self.equation().is_log {
            return self.centre(projection);
        }
        let variance = self.innovations().norm_squared() / self.degrees_of_freedom() as f64;
        let leverage = self.alone.leverage(projection.row.as_slice());
        let correction = variance * (projection.spread.powi(2) - leverage) / 2.0
            - variance.powi(2) / (4.0 * self.years().len() as f64);
        (self.centre(projection) + correction).exp()
    }

    /// The change in the point forecast for one more unit of a predictor.
    pub(in crate::cost) fn slope(&self, predictor: &str, point: f64) -> Option<f64> {
        let is_wanted = |term: &Term| matches!(term, Term::Predictor(name) if name == predictor);
        let column = 1 + self.equation().terms.iter().position(is_wanted)?;
        Some(self.coefficients[column] * if self.equation().is_log { point } else { 1.0 })
    }

    /// The fitted costs, and those with the year held at `first_year`.
    pub(in crate::cost) fn trend(&self, record: &Record, first_year: i32) -> Vec<TrendYear> {
        let equation = self.equation();
        let trend = |year| -> f64 {
            let terms = equation.terms.iter().zip(self.coefficients.iter().skip(1));
            let trends = terms.filter(|(term, _)| term.is_trend());
            trends
                .filter_map(|(term, slope)| Some(slope * equation.value(term, record, year)?))
                .sum()
        };
        let variance = sample::variance(self.design.residuals(&self.coefficients).as_slice());
        let cost = |side: f64| if equation.is_log { (side + variance / 2.0).exp() } else { side };
        let sides = &self.design.matrix * &self.coefficients;
        let fitted = self.years().iter().zip(&sides).map(|(&year, &side)| TrendYear {
            year,
            fitted: cost(side),
            without_trend: cost(side - trend(year) + trend(first_year)),
        });
        fitted.collect()
    }
}
