//! One form of model for one region, averaged over sets of predictors.

use nalgebra::{DMatrix, DVector};

use super::history::History;
use super::slope::RestrainedTrend;
use super::subsets::{Average, Regression};
use crate::numerics::least_squares::LeastSquares;

/// How a form's level moves, apart from its trend.
#[derive(Clone, Copy)]
struct Walk {
    /// The variance of its yearly step, as a share of that of the noise.
    step_share: f64,
    /// The logarithm of its weight before any cost is seen.
    log_prior: f64,
}

const FIXED: Walk = Walk { step_share: 0.0, log_prior: 0.0 };
/// The level is an exponentially weighted mean with about the memory of a ten-year average.
const SLOW: Walk = Walk { step_share: 0.05, log_prior: 0.0 };
/// The level follows the last two or three years, as outlays do that are set from the last budget.
/// Most costs follow the weather instead, so this walk must fit clearly better to be taken.
const FAST: Walk = Walk { step_share: 1.0, log_prior: -1.0 };
/// Past this many scales above its centre, a log form's cost grows linearly. The exponential of a
/// t variable would have no mean.
const EXPONENTIAL_REACH: f64 = 2.5;
/// Residuals smaller than this share of the response are rounding error.
const NEGLIGIBLE: f64 = 1e-10;

/// How a form's costs vary about their trend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// A straight trend, with a constant spread.
    Level,
    /// A straight trend, with a spread and climate effects that grow with the level's square root,
    /// as those of a sum over more and more fires would.
    Root,
    /// A straight trend, with a spread and climate effects in proportion to the level.
    Proportional,
    /// A straight trend in the logarithm: steady growth in percent.
    Log,
}

/// The form of one member of the ensemble.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    /// How costs vary about their trend.
    pub scale: Scale,
    /// Whether there is a trend at all.
    pub has_trend: bool,
    /// Whether the level also takes a random walk, so that recent years count for more.
    pub wanders: bool,
}

impl Form {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        // A spread can follow the level only where there is a trend.
        let trending =
            [Scale::Level, Scale::Root, Scale::Proportional, Scale::Log].map(|scale| (scale, true));
        let kinds = trending.into_iter().chain([(Scale::Level, false), (Scale::Log, false)]);
        kinds.flat_map(|(scale, has_trend)| {
            [false, true].map(|wanders| Self { scale, has_trend, wanders })
        })
    }
}

/// A fitted form. Its *side* is the cost, or for a log form the logarithm of the offset cost.
#[derive(Clone, Debug)]
pub(super) struct Member {
    pub form: Form,
    /// The logarithm of the costs' marginal likelihood, by Schwarz's approximation for the trend.
    pub log_evidence: f64,
    /// The centre and scale of the side's t distribution in the year of the forecast.
    pub centre: f64,
    pub spread: f64,
    /// The change in the centre for a unit of each predictor and then for a year, with variances.
    pub slopes: DVector<f64>,
    pub slope_variances: DVector<f64>,
    pub inclusion: DVector<f64>,
    /// The fitted sides, and the residuals in standard deviations.
    pub fitted: DVector<f64>,
    pub scores: DVector<f64>,
    offset: f64,
}

/// A form's fit without predictors, by generalised least squares. The forecast year is whitened
/// along with the rest, which turns its row into the part that the past does not foretell.
struct BareFit {
    /// The Cholesky root of the covariance of the errors.
    root: DMatrix<f64>,
    trend: DMatrix<f64>,
    trend_row: DVector<f64>,
    response: DVector<f64>,
    /// The part of the forecast year that the level's past steps foretell.
    foretold: f64,
    fit: LeastSquares,
    /// The logarithm of the walk's prior weight times the likelihood of the scaled sides.
    log_weight: f64,
}

impl BareFit {
    fn new(
        walk: Walk,
        trend: &DMatrix<f64>,
        response: &DVector<f64>,
        elapsed: &DVector<f64>,
    ) -> Option<Self> {
        let years = response.len() - 1;
        let covariance = DMatrix::from_fn(years + 1, years + 1, |i, j| {
            f64::from(i == j) + walk.step_share * elapsed[i.min(j)]
        });
        let root = covariance.cholesky()?.unpack();
        let (trend, trend_row) = split_last(root.solve_lower_triangular(trend)?);
        let response = root.solve_lower_triangular(response)?;
        let (foretold, response) = (-response[years], response.remove_row(years));

        let fit = LeastSquares::fit(&trend, &response).ok()?;
        let noise = fit.residuals.norm().max(NEGLIGIBLE * response.norm()).max(f64::MIN_POSITIVE);
        let log_determinant = root.diagonal().rows(0, years).map(f64::ln).sum();
        let log_weight = walk.log_prior - years as f64 * noise.ln() - log_determinant;
        Some(Self { root, trend, trend_row, response, foretold, fit, log_weight })
    }
}

impl Member {
    /// A wandering form takes the walk that suits its costs best, and then its predictors.
    pub fn fit(form: Form, history: &History) -> Option<Self> {
        let years = history.costs.len();
        let unit = |row: usize| -> f64 {
            match form.scale {
                Scale::Level | Scale::Log => 1.0,
                Scale::Root => f64::sqrt(history.levels[row]),
                Scale::Proportional => history.levels[row],
            }
        };
        let shifted = history.costs.add_scalar(history.offset);
        let (sides, log_jacobian) = match form.scale {
            Scale::Log => (shifted.map(f64::ln), -shifted.map(f64::ln).sum()),
            _ => (history.costs.clone(), -(0..years).map(|row| unit(row).ln()).sum::<f64>()),
        };
        let elapsed = &history.years_elapsed;
        let trend = DMatrix::from_fn(years + 1, 1 + usize::from(form.has_trend), |row, power| {
            elapsed[row].powi(power as i32) / unit(row)
        });
        let response = sides.map_with_location(|row, _, side| side / unit(row)).push(0.0);
        let walks: &[Walk] = if form.wanders { &[SLOW, FAST] } else { &[FIXED] };
        let fits = walks.iter().filter_map(|&walk| BareFit::new(walk, &trend, &response, elapsed));
        let BareFit { root, trend, trend_row, response, foretold, fit: bare, log_weight } =
            fits.max_by(|a, b| a.log_weight.total_cmp(&b.log_weight))?;

        let (predictors, row) = split_last(root.solve_lower_triangular(&history.predictors)?);
        let along_trend = bare.unscaled_covariance() * trend.tr_mul(&predictors);
        let average = Regression {
            predictors: &without_rounding(&predictors - &trend * &along_trend, &predictors),
            response: &bare.residuals,
            degrees_of_freedom: bare.degrees_of_freedom(),
            row: &(&row - along_trend.tr_mul(&trend_row)),
            leverage: bare.leverage(trend_row.as_slice()),
        }
        .average();
        let Average { coefficients, coefficient_variances, inclusion, .. } = average;
        let rest = &response - predictors * &coefficients;
        let fit = LeastSquares::fit(&trend, &rest).ok()?;
        let size = if form.scale == Scale::Log { 1.0 } else { history.costs.abs().mean() };
        let line = RestrainedTrend::new(&fit, &trend_row, size);
        let residuals = rest - &trend * &line.coefficients;
        let variance =
            average.variance * line.variance_share * recent_share(&fit, &history.recency);

        let (count, step) = (years as f64, root[(years, years)] * unit(years));
        let surprise = |row: usize| residuals[row] * root[(row, row)] * unit(row);
        Some(Self {
            form,
            log_evidence: log_jacobian + log_weight - 0.5 * trend.ncols() as f64 * count.ln()
                + average.log_evidence,
            centre: step * (foretold + trend_row.dot(&line.coefficients) + row.dot(&coefficients)),
            spread: step * variance.sqrt(),
            slopes: (coefficients * unit(years)).push(line.slope),
            slope_variances: (coefficient_variances * unit(years).powi(2))
                .push(line.slope_variance),
            inclusion: inclusion.push(f64::from(form.has_trend)),
            fitted: sides.map_with_location(|row, _, side| side - surprise(row)),
            scores: &fit.residuals / fit.residual_variance().sqrt().max(f64::MIN_POSITIVE),
            offset: history.offset,
        })
    }

    /// The cost for a side, at `t` scales above it.
    pub fn cost(&self, side: f64, t: f64) -> f64 {
        if self.form.scale != Scale::Log {
            return side + self.spread * t;
        }
        let reach = t.min(EXPONENTIAL_REACH);
        (side + self.spread * reach).exp() * (1.0 + self.spread * (t - reach)) - self.offset
    }

    /// The change in the median cost for a unit change in the centre.
    pub fn gain(&self) -> f64 {
        if self.form.scale == Scale::Log { self.centre.exp() } else { 1.0 }
    }
}

/// The variance of the errors with recent years counting for more, over that with all counting
/// alike. A residual's variance is 1 − h of its error's, h being its leverage.
fn recent_share(fit: &LeastSquares, recency: &DVector<f64>) -> f64 {
    let squares = fit.residuals.map(|residual| residual * residual).dot(recency);
    let recent = squares / fit.leverages.map(|leverage| 1.0 - leverage).dot(recency);
    let share = recent / fit.residual_variance();
    // An exact fit leaves no errors to weigh.
    if share.is_finite() && share > 0.0 { share } else { 1.0 }
}

fn split_last(matrix: DMatrix<f64>) -> (DMatrix<f64>, DVector<f64>) {
    let last = matrix.nrows() - 1;
    let row = matrix.row(last).transpose();
    (matrix.remove_row(last), row)
}

/// Zeroes the columns of which only rounding error is left, such as a predictor that is the year.
fn without_rounding(mut rest: DMatrix<f64>, whole: &DMatrix<f64>) -> DMatrix<f64> {
    for (mut rest, whole) in rest.column_iter_mut().zip(whole.column_iter()) {
        if rest.norm() <= NEGLIGIBLE.sqrt() * whole.norm() {
            rest.fill(0.0);
        }
    }
    rest
}
