//! The columns of the search and their inner products, each worked out once for all paths.

use nalgebra::{DMatrix, DVector};

use super::term::Term;
use super::vector::dot;
use crate::smoke::scale::Scale;

/// A column's place in the [`Gram`]. Main effects come first, so theirs is their own number.
pub type ColumnId = usize;

struct Column {
    term: Term,
    /// Standardised.
    values: Vec<f64>,
    /// xᵀy / n.
    covariance: f64,
    /// xᵀx′ / n for each other column x′: empty until this one enters a model, and then NaN for
    /// the products that it has not yet met.
    inner_products: Vec<f64>,
}

/// A cache of standardised main effects and products.
pub struct Gram {
    columns: Vec<Column>,
    main_count: usize,
    /// The column of each product made so far, by its first parent and then its second.
    products: Vec<Vec<Option<ColumnId>>>,
    /// Standardised, so that tolerances do not depend on its unit.
    response: Vec<f64>,
}

impl Gram {
    pub fn new(standardised_mains: Vec<Vec<f64>>, response: &[f64]) -> Self {
        let main_count = standardised_mains.len();
        let mut gram = Self {
            columns: Vec::new(),
            main_count,
            products: vec![Vec::new(); main_count],
            response: Scale::standardise(response),
        };
        for (main, values) in standardised_mains.into_iter().enumerate() {
            gram.push(Term::Main(main), values);
        }
        gram
    }

    fn push(&mut self, term: Term, values: Vec<f64>) -> ColumnId {
        let covariance = dot(&values, &self.response) / self.rows() as f64;
        self.columns.push(Column { term, values, covariance, inner_products: Vec::new() });
        self.columns.len() - 1
    }

    pub fn rows(&self) -> usize {
        self.response.len()
    }

    pub fn main_count(&self) -> usize {
        self.main_count
    }

    /// v = xᵀx / n = (n − 1)/n, for any standardised column.
    pub fn mean_square(&self) -> f64 {
        1.0 - 1.0 / self.rows() as f64
    }

    pub fn term(&self, id: ColumnId) -> Term {
        self.columns[id].term
    }

    pub fn covariance(&self, id: ColumnId) -> f64 {
        self.columns[id].covariance
    }

    /// The column of the product of two main effects, `first` ≤ `second`.
    pub fn product(&mut self, first: usize, second: usize) -> ColumnId {
        self.products[first].resize(self.main_count, None);
        if let Some(id) = self.products[first][second] {
            return id;
        }
        let pairs = self.columns[first].values.iter().zip(&self.columns[second].values);
        let values: Vec<f64> = pairs.map(|(a, b)| a * b).collect();
        let id = self.push(Term::Product(first, second), Scale::standardise(&values));
        self.products[first][second] = Some(id);
        id
    }

    /// The inner products of a column with every main effect and then with `products`.
    pub fn row(&mut self, id: ColumnId, products: &[ColumnId]) -> Vec<f64> {
        let mut known = std::mem::take(&mut self.columns[id].inner_products);
        let compute = |other: ColumnId| self.compute(id, other);
        if known.is_empty() {
            known.extend((0..self.main_count).map(compute));
        }
        known.resize(self.columns.len(), f64::NAN);
        let mut row = Vec::with_capacity(self.main_count + products.len());
        row.extend_from_slice(&known[..self.main_count]);
        row.extend(products.iter().map(|&other| {
            if known[other].is_nan() {
                known[other] = compute(other);
            }
            known[other]
        }));
        self.columns[id].inner_products = known;
        row
    }

    fn compute(&self, a: ColumnId, b: ColumnId) -> f64 {
        dot(&self.columns[a].values, &self.columns[b].values) / self.rows() as f64
    }

    fn inner_product(&self, a: ColumnId, b: ColumnId) -> f64 {
        match self.columns[a].inner_products.get(b) {
            Some(&known) if !known.is_nan() => known,
            _ => self.compute(a, b),
        }
    }

    /// 1 − R² of the least-squares fit on these columns; `None` if they are collinear.
    pub fn unexplained_share(&self, model: &[ColumnId]) -> Option<f64> {
        const SMALLEST_PIVOT: f64 = 1e-6;
        let size = model.len();
        let lower = |row: usize, column: usize| {
            if column <= row { self.inner_product(model[row], model[column]) } else { 0.0 }
        };
        let factor = DMatrix::from_fn(size, size, lower).cholesky()?.unpack();
        if factor.diagonal().iter().any(|&pivot| pivot < SMALLEST_PIVOT) {
            return None;
        }
        let covariances = DVector::from_iterator(size, model.iter().map(|&id| self.covariance(id)));
        let explained = factor.solve_lower_triangular(&covariances)?.norm_squared();
        Some((1.0 - explained / self.mean_square()).max(f64::EPSILON))
    }
}
