//! Ordinary least squares, by a QR decomposition of the design with its columns scaled to unit
//! length, so that the result does not depend on the columns' units.

use nalgebra::{DMatrix, DVector};

/// A column is collinear when less than this share of its length is new.
const COLLINEARITY_TOLERANCE: f64 = 1e-9;

/// Why a least-squares fit does not exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LeastSquaresError {
    /// The design has no column, or not one row for each response.
    #[error("the design does not match the response")]
    Shape,
    /// No degree of freedom is left for the residuals.
    #[error("{rows} rows are too few for {columns} coefficients")]
    TooFewRows {
        /// Rows in the design.
        rows: usize,
        /// Columns in the design.
        columns: usize,
    },
    /// A value is NaN or infinite.
    #[error("a value is not finite")]
    NotFinite,
    /// A column is zero or a combination of those before it.
    #[error("column {column} is a combination of earlier columns")]
    Collinear {
        /// The first such column, from zero.
        column: usize,
    },
}

/// The fit b = (XᵀX)⁻¹Xᵀy. The design holds its own column of ones if it needs an intercept.
///
/// ```
/// use fire_outlook_methods::numerics::least_squares::LeastSquares;
/// use nalgebra::{DMatrix, DVector};
///
/// let design = DMatrix::from_row_slice(3, 2, &[1.0, 0.0, 1.0, 1.0, 1.0, 2.0]);
/// let fit = LeastSquares::fit(&design, &DVector::from_vec(vec![1.0, 2.0, 6.0]))?;
/// assert!((fit.predict(&[1.0, 3.0]) - 8.0).abs() < 1e-12);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct LeastSquares {
    /// b, one for each column.
    pub coefficients: DVector<f64>,
    /// e = y − Xb.
    pub residuals: DVector<f64>,
    /// The diagonal of the hat matrix X(XᵀX)⁻¹Xᵀ.
    pub leverages: DVector<f64>,
    /// A root W of (XᵀX)⁻¹ = WWᵀ, which keeps leverages accurate where the inverse would not.
    inverse_root: DMatrix<f64>,
    total_sum_of_squares: f64,
}

impl LeastSquares {
    /// Fits `response` on the columns of `design`.
    pub fn fit(design: &DMatrix<f64>, response: &DVector<f64>) -> Result<Self, LeastSquaresError> {
        check(design, response)?;
        let lengths: Vec<f64> = design.column_iter().map(|column| column.norm()).collect();
        let mut scaled = design.clone();
        for (mut column, length) in scaled.column_iter_mut().zip(&lengths) {
            column /= length.max(f64::MIN_POSITIVE);
        }
        let (basis, triangle) = scaled.qr().unpack();
        let is_collinear =
            |&column: &usize| triangle[(column, column)].abs() < COLLINEARITY_TOLERANCE;
        if let Some(column) = (0..design.ncols()).find(is_collinear) {
            return Err(LeastSquaresError::Collinear { column });
        }

        let mut inverse_root = DMatrix::identity(design.ncols(), design.ncols());
        triangle.solve_upper_triangular_mut(&mut inverse_root);
        for (mut row, length) in inverse_root.row_iter_mut().zip(&lengths) {
            row /= *length;
        }
        let projection = basis.tr_mul(response);
        Ok(Self {
            coefficients: &inverse_root * &projection,
            residuals: response - &basis * projection,
            leverages: basis.component_mul(&basis).column_sum(),
            inverse_root,
            total_sum_of_squares: response.add_scalar(-response.mean()).norm_squared(),
        })
    }

    /// Rows less columns; at least one.
    pub fn degrees_of_freedom(&self) -> usize {
        self.residuals.len() - self.coefficients.len()
    }

    /// eᵀe.
    pub fn residual_sum_of_squares(&self) -> f64 {
        self.residuals.norm_squared()
    }

    /// s² = eᵀe / (n − k).
    pub fn residual_variance(&self) -> f64 {
        self.residual_sum_of_squares() / self.degrees_of_freedom() as f64
    }

    /// A root W of (XᵀX)⁻¹ = WWᵀ. The columns of XW are orthonormal.
    pub(crate) fn inverse_root(&self) -> &DMatrix<f64> {
        &self.inverse_root
    }

    /// (XᵀX)⁻¹.
    pub fn unscaled_covariance(&self) -> DMatrix<f64> {
        &self.inverse_root * self.inverse_root.transpose()
    }

    /// The coefficients' covariance, s²(XᵀX)⁻¹.
    pub fn covariance(&self) -> DMatrix<f64> {
        self.unscaled_covariance() * self.residual_variance()
    }

    /// The square roots of the diagonal of [`Self::covariance`].
    pub fn standard_errors(&self) -> DVector<f64> {
        self.covariance().diagonal().map(f64::sqrt)
    }

    /// The share of the variation about the mean that is explained; zero for a constant response.
    pub fn r_squared(&self) -> f64 {
        if self.total_sum_of_squares == 0.0 {
            return 0.0;
        }
        1.0 - self.residual_sum_of_squares() / self.total_sum_of_squares
    }

    /// xᵀb for a new row x, which has one value for each column.
    pub fn predict(&self, row: &[f64]) -> f64 {
        dot(row, self.coefficients.iter())
    }

    /// xᵀ(XᵀX)⁻¹x for a new row x. A forecast's error has variance s²(1 + leverage).
    pub fn leverage(&self, row: &[f64]) -> f64 {
        let columns = self.inverse_root.column_iter();
        columns.map(|column| dot(row, column.iter()).powi(2)).sum()
    }
}

fn check(design: &DMatrix<f64>, response: &DVector<f64>) -> Result<(), LeastSquaresError> {
    let (rows, columns) = design.shape();
    if columns == 0 || rows != response.len() {
        Err(LeastSquaresError::Shape)
    } else if rows <= columns {
        Err(LeastSquaresError::TooFewRows { rows, columns })
    } else if !(design.norm_squared() + response.norm_squared()).is_finite() {
        Err(LeastSquaresError::NotFinite)
    } else {
        Ok(())
    }
}

fn dot<'a>(row: &[f64], weights: impl Iterator<Item = &'a f64>) -> f64 {
    row.iter().zip(weights).map(|(x, weight)| x * weight).sum()
}

#[cfg(test)]
mod tests {
    use approx::assert_relative_eq;

    use super::*;

    #[test]
    fn a_line_matches_the_textbook_formulas() {
        let design = DMatrix::from_row_slice(3, 2, &[1.0, 0.0, 1.0, 1.0, 1.0, 2.0]);
        let fit = LeastSquares::fit(&design, &DVector::from_vec(vec![1.0, 2.0, 6.0])).unwrap();
        assert_relative_eq!(fit.coefficients, DVector::from_vec(vec![0.5, 2.5]), epsilon = 1e-12);
        assert_relative_eq!(
            fit.residuals,
            DVector::from_vec(vec![0.5, -1.0, 0.5]),
            epsilon = 1e-12
        );
        assert_relative_eq!(
            fit.leverages,
            DVector::from_vec(vec![5.0, 2.0, 5.0]) / 6.0,
            epsilon = 1e-12
        );
        assert_relative_eq!(fit.standard_errors()[1], 0.75_f64.sqrt(), epsilon = 1e-12);
        assert_relative_eq!(fit.r_squared(), 12.5 / 14.0, epsilon = 1e-12);
        assert_relative_eq!(fit.leverage(&[1.0, 3.0]), 7.0 / 3.0, epsilon = 1e-12);
    }

    #[test]
    fn unusable_designs_are_named() {
        let response = DVector::from_vec(vec![1.0, 2.0, 6.0]);
        let error = |design| LeastSquares::fit(&design, &response).unwrap_err();
        let second = LeastSquaresError::Collinear { column: 1 };
        assert_eq!(error(DMatrix::from_row_slice(3, 2, &[1.0, 1e9, 1.0, 1e9, 1.0, 1e9])), second);
        assert_eq!(error(DMatrix::from_row_slice(3, 2, &[1.0, 0.0, 1.0, 0.0, 1.0, 0.0])), second);
        assert_eq!(
            error(DMatrix::from_row_slice(3, 1, &[1.0, f64::NAN, 1.0])),
            LeastSquaresError::NotFinite
        );
        assert_eq!(error(DMatrix::from_row_slice(2, 1, &[1.0, 1.0])), LeastSquaresError::Shape);
        assert_eq!(
            error(DMatrix::identity(3, 3)),
            LeastSquaresError::TooFewRows { rows: 3, columns: 3 }
        );
    }
}
