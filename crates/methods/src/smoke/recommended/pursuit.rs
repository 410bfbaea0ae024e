//! Finds a few sharp lags that act on the response, by forward selection.

use nalgebra::{DMatrix, DVector};

use super::signal::{Sample, Signal};
use crate::smoke::search::vector::subtract_scaled;

const MOST_LAGS: usize = 3;
/// A lag is a near copy of those already chosen once less than this share of it is new.
const LEAST_NEW_SHARE: f64 = 1e-4;

/// A sum for each lag, kept by season so that one season can be taken out.
struct Sums {
    by_season: Vec<DVector<f64>>,
    total: DVector<f64>,
}

impl Sums {
    fn of(seasons: &[Vec<Sample>], add: impl Fn(&mut [f64], Sample)) -> Self {
        let zeros = DVector::zeros(seasons[0][0].0.len());
        let sum = |season: &Vec<Sample>| {
            let mut sums = zeros.clone();
            season.iter().for_each(|&sample| add(sums.as_mut_slice(), sample));
            sums
        };
        let by_season: Vec<_> = seasons.iter().map(sum).collect();
        Self { total: by_season.iter().fold(zeros, |total, part| total + part), by_season }
    }

    /// Of each lag times a factor.
    fn weighted(seasons: &[Vec<Sample>], factor: impl Fn(Sample) -> f64) -> Self {
        Self::of(seasons, |sums, sample| subtract_scaled(sums, -factor(sample), sample.0))
    }

    fn without(&self, season: Option<usize>) -> DVector<f64> {
        season.map_or_else(|| self.total.clone(), |season| &self.total - &self.by_season[season])
    }
}

/// Selects lags with any one season left out. Of the lags' products with each other, it works out
/// only those of the few that are chosen.
pub struct Pursuit<'a> {
    seasons: Vec<Vec<Sample<'a>>>,
    plain: Sums,
    squares: Sums,
    with_target: Sums,
    with_lag: Vec<Option<Sums>>,
}

impl<'a> Pursuit<'a> {
    /// Takes at least one season, none of them empty.
    pub fn new(seasons: Vec<Vec<Sample<'a>>>) -> Self {
        let add_squares = |sums: &mut [f64], (lags, _): Sample| {
            sums.iter_mut().zip(lags).for_each(|(sum, lag)| *sum += lag * lag);
        };
        Self {
            plain: Sums::weighted(&seasons, |_| 1.0),
            squares: Sums::of(&seasons, add_squares),
            with_target: Sums::weighted(&seasons, |(_, target)| target),
            with_lag: seasons[0][0].0.iter().map(|_| None).collect(),
            seasons,
        }
    }

    /// The least-squares fit on a few lags, each the one that then adds most.
    pub fn signal(&mut self, left_out: Option<usize>) -> Signal {
        let kept = self.seasons.iter().enumerate().filter(|&(season, _)| Some(season) != left_out);
        let targets = kept.flat_map(|(_, samples)| samples).map(|&(_, target)| target);
        let (count, target_sum) = targets.fold((0.0, 0.0), |(n, sum), y| (n + 1.0, sum + y));
        let means = self.plain.without(left_out) / count;
        let mean_squares = self.squares.without(left_out) / count;

        // What the chosen lags leave of each lag's variance and of its covariance with the target.
        let mut variances = &mean_squares - means.component_mul(&means);
        let mut covariances = (self.with_target.without(left_out) - target_sum * &means) / count;
        let least_variances = LEAST_NEW_SHARE * &variances + 1e-12 * mean_squares;
        // The columns of a Cholesky factor, and the target's coordinates along them.
        let mut factor: Vec<DVector<f64>> = Vec::new();
        let (mut chosen, mut coordinates) = (Vec::new(), Vec::new());
        while chosen.len() < MOST_LAGS {
            let open = (0..means.len()).filter(|&lag| variances[lag] > least_variances[lag]);
            let gains = open.map(|lag| (lag, covariances[lag].powi(2) / variances[lag]));
            let Some((best, _)) = gains.max_by(|a, b| a.1.total_cmp(&b.1)) else { break };
            let products = self.with_lag[best]
                .get_or_insert_with(|| Sums::weighted(&self.seasons, |(lags, _)| lags[best]));
            let mut column = products.without(left_out) / count - means[best] * &means;
            factor.iter().for_each(|earlier| column.axpy(-earlier[best], earlier, 1.0));
            let deviation = variances[best].sqrt();
            column /= deviation;
            let coordinate = covariances[best] / deviation;
            covariances.axpy(-coordinate, &column, 1.0);
            variances -= column.component_mul(&column);
            chosen.push(best);
            coordinates.push(coordinate);
            factor.push(column);
        }
        let size = chosen.len();
        let triangle = DMatrix::from_fn(size, size, |row, column| factor[row][chosen[column]]);
        let unit = DVector::from_vec(coordinates).try_normalize(0.0);
        let weights = unit.and_then(|unit| triangle.solve_upper_triangular(&unit));
        let terms = chosen.into_iter().zip(weights.iter().flatten().copied());
        Signal::of_lags(terms.collect(), means.as_slice())
    }
}
