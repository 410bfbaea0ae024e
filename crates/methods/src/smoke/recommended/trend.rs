//! A steady change from season to season, which stands for land use, policy and the instrument.

use super::ensemble::Row;
use crate::numerics::sample::mean;

/// A trend counts once its squared t statistic passes this, which luck does about one time in ten.
const DOUBT: f64 = 3.0;
/// A slope and its standard error need three seasons.
const FEWEST_SEASONS: usize = 3;

/// A straight line through the seasons' means, its slope shrunk by max(0, 1 − 3/t²).
pub struct Trend {
    /// The year and the mean of each season.
    seasons: Vec<(f64, f64)>,
    middle_season: f64,
    /// The share of the slope that is kept.
    shown_share: f64,
    pub slope: f64,
}

impl Trend {
    /// Fits what the `effects` leave of the rows' anomalies.
    ///
    /// With `shown_before`, the trend is no steeper than the seasons before that one show. A line
    /// through later seasons fills in a past season far better than it could have foretold it.
    pub fn fit(rows: &[Row], effects: &[f64], shown_before: Option<i32>) -> Self {
        let pairs: Vec<(&Row, &f64)> = rows.iter().zip(effects).collect();
        let mean_remainder = |season: &[(&Row, &f64)]| {
            let (mut sum, mut total_weight) = (0.0, 0.0);
            for (row, effect) in season {
                let weight = row.amplitude.powi(-2);
                sum += weight * (row.anomaly - *effect);
                total_weight += weight;
            }
            (f64::from(season[0].0.season), sum / total_weight)
        };
        let seasons: Vec<(f64, f64)> =
            pairs.chunk_by(|a, b| a.0.season == b.0.season).map(mean_remainder).collect();
        let middle_season = mean(&seasons.iter().map(|&(year, _)| year).collect::<Vec<_>>());
        let whole = slope(&seasons);
        let shown_share = match shown_before {
            Some(season) if whole != 0.0 => {
                let earlier = seasons.partition_point(|&(year, _)| year < f64::from(season));
                (slope(&seasons[..earlier]) / whole).clamp(0.0, 1.0)
            }
            _ => 1.0,
        };
        Self { seasons, middle_season, shown_share, slope: shown_share * whole }
    }

    pub fn at(&self, season: i32) -> f64 {
        self.slope * (f64::from(season) - self.middle_season)
    }

    /// The same by the slope of the other seasons.
    pub fn left_out_at(&self, season: i32) -> f64 {
        let year = f64::from(season);
        let others: Vec<_> = self.seasons.iter().copied().filter(|other| other.0 != year).collect();
        self.shown_share * slope(&others) * (year - self.middle_season)
    }
}

fn slope(points: &[(f64, f64)]) -> f64 {
    if points.len() < FEWEST_SEASONS {
        return 0.0;
    }
    let (years, values): (Vec<f64>, Vec<f64>) = points.iter().copied().unzip();
    let (middle, level) = (mean(&years), mean(&values));
    let centred = || points.iter().map(|(x, y)| (x - middle, y - level));
    let spread: f64 = centred().map(|(x, _)| x * x).sum();
    let slope = centred().map(|(x, y)| x * y).sum::<f64>() / spread;
    let residual_squares: f64 = centred().map(|(x, y)| (y - slope * x).powi(2)).sum();
    let doubt = DOUBT * residual_squares / (points.len() as f64 - 2.0) / spread;
    if slope * slope > doubt { slope - doubt / slope } else { 0.0 }
}
