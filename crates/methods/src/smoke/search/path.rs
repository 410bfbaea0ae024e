//! One regularisation path under strong hierarchy: the RAMP algorithm of Hao, Feng and Zhang.
//!
//! Coordinate descent never touches a residual. It keeps xᵀr/n for every candidate column, and
//! corrects these by a row of the Gram matrix whenever a coefficient moves.

use super::gram::{ColumnId, Gram};
use super::term::Term;
use super::vector::subtract_scaled;

/// Coefficients have settled when none moves by more than this, in standard deviations.
const TOLERANCE: f64 = 1e-6;
const MOST_ACTIVE_SWEEPS: usize = 1000;
const MOST_FULL_SWEEPS: usize = 50;

/// The minimax concave penalty's coordinate update. An infinite concavity η gives the lasso's.
#[derive(Clone, Copy)]
struct Threshold {
    lambda: f64,
    /// ηλ, beyond which a coefficient is not shrunk.
    plateau: f64,
    /// v = xᵀx/n.
    mean_square: f64,
    /// 1/v.
    plain_gain: f64,
    /// 1/(v(1 − 1/η)).
    shrunk_gain: f64,
}

impl Threshold {
    fn new(lambda: f64, concavity: f64, mean_square: f64) -> Self {
        Self {
            lambda,
            plateau: concavity * lambda,
            mean_square,
            plain_gain: 1.0 / mean_square,
            shrunk_gain: 1.0 / (mean_square * (1.0 - 1.0 / concavity)),
        }
    }

    /// The next value of a coefficient whose column has `gradient` = xᵀr/n.
    fn update(self, coefficient: f64, gradient: f64, is_exempt: bool) -> f64 {
        let z = gradient + self.mean_square * coefficient;
        if is_exempt || z.abs() >= self.plateau {
            z * self.plain_gain
        } else if z.abs() > self.lambda {
            (z - self.lambda.copysign(z)) * self.shrunk_gain
        } else {
            0.0
        }
    }
}

/// The state of a path. Vectors hold every main effect and then the candidate products.
pub struct Path {
    concavity: f64,
    /// The model: its main effects in ascending order, and then its products.
    model: Vec<ColumnId>,
    /// The model's products, and then every other product of its main effects.
    products: Vec<ColumnId>,
    coefficients: Vec<f64>,
    /// xᵀr/n.
    gradients: Vec<f64>,
    /// Parents of the model's products carry no penalty.
    is_exempt: Vec<bool>,
    /// Rows of the Gram matrix, fetched when a coefficient first moves.
    rows: Vec<Vec<f64>>,
}

impl Path {
    /// The start of a path, with no terms.
    pub fn new(gram: &mut Gram, concavity: f64) -> Self {
        Self::at(gram, concavity, &[])
    }

    /// Lays out the candidates that a model with these coefficients allows.
    fn at(gram: &mut Gram, concavity: f64, solution: &[(ColumnId, f64)]) -> Self {
        let main_count = gram.main_count();
        let model: Vec<ColumnId> = solution.iter().map(|&(id, _)| id).collect();
        let (mains, active_products) = model.split_at(model.partition_point(|&id| id < main_count));
        let mut products = active_products.to_vec();
        for (rank, &first) in mains.iter().enumerate() {
            let ids = mains[rank..].iter().map(|&second| gram.product(first, second));
            products.extend(ids.filter(|id| !active_products.contains(id)));
        }
        let width = main_count + products.len();
        let mut is_exempt = vec![false; width];
        for parent in active_products.iter().flat_map(|&id| gram.term(id).parents()) {
            is_exempt[parent] = true;
        }
        let ids = (0..main_count).chain(products.iter().copied());
        let positions: Vec<usize> = mains.iter().copied().chain(main_count..width).collect();
        let mut path = Self {
            concavity,
            gradients: ids.map(|id| gram.covariance(id)).collect(),
            coefficients: vec![0.0; width],
            rows: vec![Vec::new(); width],
            model,
            products,
            is_exempt,
        };
        for (position, &(_, coefficient)) in positions.into_iter().zip(solution) {
            path.set(gram, position, coefficient);
        }
        path
    }

    /// The non-zero terms and the parents of the non-zero products.
    pub fn model(&self) -> &[ColumnId] {
        &self.model
    }

    /// Moves to the next, smaller λ, and says whether that changed the model.
    pub fn advance(&mut self, gram: &mut Gram, lambda: f64) -> bool {
        let threshold = Threshold::new(lambda, self.concavity, gram.mean_square());
        self.sweep_all(gram, threshold);
        for _ in 0..MOST_FULL_SWEEPS {
            self.settle_active(gram, threshold);
            if !self.sweep_all(gram, threshold) {
                break;
            }
        }
        let solution = self.solution(gram);
        let has_changed = !solution.iter().map(|(id, _)| id).eq(&self.model);
        if has_changed {
            *self = Self::at(gram, self.concavity, &solution);
        }
        has_changed
    }

    /// Updates every column in turn, and says whether any entered or left.
    fn sweep_all(&mut self, gram: &mut Gram, threshold: Threshold) -> bool {
        let mut has_changed = false;
        for position in 0..self.coefficients.len() {
            let (old, gradient) = (self.coefficients[position], self.gradients[position]);
            let is_exempt = self.is_exempt[position];
            if old == 0.0 && gradient.abs() <= threshold.lambda && !is_exempt {
                continue;
            }
            let new = threshold.update(old, gradient, is_exempt);
            has_changed |= (old == 0.0) != (new == 0.0);
            self.set(gram, position, new);
        }
        has_changed
    }

    /// Sweeps the non-zero columns until they settle, on their own small block of the Gram matrix.
    fn settle_active(&mut self, gram: &mut Gram, threshold: Threshold) {
        let active: Vec<usize> = self.active().collect();
        let gather = |values: &[f64]| -> Vec<f64> { active.iter().map(|&at| values[at]).collect() };
        let block: Vec<Vec<f64>> = active.iter().map(|&at| gather(&self.rows[at])).collect();
        let (mut coefficients, mut gradients) =
            (gather(&self.coefficients), gather(&self.gradients));
        for _ in 0..MOST_ACTIVE_SWEEPS {
            let mut is_settled = true;
            for (rank, (coefficient, row)) in coefficients.iter_mut().zip(&block).enumerate() {
                let is_exempt = self.is_exempt[active[rank]];
                let new = threshold.update(*coefficient, gradients[rank], is_exempt);
                let change = new - std::mem::replace(coefficient, new);
                subtract_scaled(&mut gradients, change, row);
                is_settled &= change.abs() < TOLERANCE;
            }
            if is_settled {
                break;
            }
        }
        for (position, coefficient) in active.into_iter().zip(coefficients) {
            self.set(gram, position, coefficient);
        }
    }

    fn set(&mut self, gram: &mut Gram, position: usize, coefficient: f64) {
        let change = coefficient - std::mem::replace(&mut self.coefficients[position], coefficient);
        if change == 0.0 {
            return;
        }
        if self.rows[position].is_empty() {
            self.rows[position] = gram.row(self.id(gram, position), &self.products);
        }
        subtract_scaled(&mut self.gradients, change, &self.rows[position]);
    }

    fn id(&self, gram: &Gram, position: usize) -> ColumnId {
        position.checked_sub(gram.main_count()).map_or(position, |rank| self.products[rank])
    }

    fn active(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.coefficients.len()).filter(|&position| self.coefficients[position] != 0.0)
    }

    /// The model that the coefficients now make, in the order of [`Self::model`].
    fn solution(&self, gram: &Gram) -> Vec<(ColumnId, f64)> {
        let mut positions: Vec<usize> = self.active().collect();
        for rank in 0..positions.len() {
            if let Term::Product(first, second) = gram.term(self.id(gram, positions[rank])) {
                let parents = [first, second].into_iter();
                positions.extend(parents.filter(|&parent| self.coefficients[parent] == 0.0));
            }
        }
        positions.sort_unstable();
        positions.dedup();
        positions.into_iter().map(|at| (self.id(gram, at), self.coefficients[at])).collect()
    }
}
