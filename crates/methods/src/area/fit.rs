//! The published fit: each family at its least Kolmogorov-Smirnov distance from the positive years.

use serde::{Deserialize, Serialize};

use super::least_distance::LogSample;
use super::{Distribution, Family, Record, Unfit, kolmogorov};

/// Distances closer than this are tied, as happens where repeated values set the distance.
const TIED_DISTANCE: f64 = 1e-6;

/// One family's best fit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    /// The fitted distribution.
    pub distribution: Distribution,
    /// D, the greatest gap between it and the empirical distribution function.
    pub ks_distance: f64,
}

impl Fit {
    /// Fits one family to the years with fire.
    pub fn new(family: Family, record: &Record) -> Result<Self, Unfit> {
        Ok(LogSample::of(record)?.fit(family))
    }
}

/// The best fit of every family to one record.
///
/// ```
/// use fire_outlook_methods::area::{Family, Fits, Record};
/// use fire_outlook_methods::numerics::normal;
///
/// // Twenty years at the midpoints of a lognormal's steps.
/// let score = |year| normal::quantile((f64::from(year) + 0.5) / 20.0);
/// let record: Record = (0..20).map(|year| (year, score(year).exp())).collect();
/// let best = Fits::new(&record).map(|fits| fits.best()).expect("twenty years are enough");
/// assert_eq!(best.distribution.family, Family::Lognormal);
/// assert!((best.ks_distance - 0.025).abs() < 1e-6);
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fits {
    fits: [Fit; 4],
    sample_size: usize,
}

impl Fits {
    /// Fits all four families to the years with fire.
    pub fn new(record: &Record) -> Result<Self, Unfit> {
        let sample = LogSample::of(record)?;
        Ok(Self { fits: Family::ALL.map(|family| sample.fit(family)), sample_size: sample.len() })
    }

    /// The fits, in the order of [`Family::ALL`].
    pub fn all(&self) -> &[Fit; 4] {
        &self.fits
    }

    /// The fit with the least distance.
    pub fn best(&self) -> Fit {
        let [first, others @ ..] = self.fits;
        others.into_iter().fold(first, |best, fit| if beats(&fit, &best) { fit } else { best })
    }

    /// The number of years fitted.
    pub fn sample_size(&self) -> usize {
        self.sample_size
    }

    /// The p-value that the paper reports. It treats the parameters as known in advance, and so is
    /// far too large; see [`super::bootstrap`].
    pub fn textbook_p_value(&self, fit: &Fit) -> f64 {
        kolmogorov::p_value(fit.ks_distance, self.sample_size)
    }
}

fn beats(fit: &Fit, rival: &Fit) -> bool {
    fit.ks_distance < rival.ks_distance - TIED_DISTANCE
}

/// How one family did over all territories: a row of the paper's Table 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FamilyRank {
    /// The family.
    pub family: Family,
    /// The sum of its ranks, 1 being the closest fit. Tied families share the better rank.
    pub rank_sum: usize,
    /// The share of territories that it fits best.
    pub best_share: f64,
}

/// Ranks the families over the territories, best first.
pub fn rank_families(territories: &[&Fits]) -> [FamilyRank; 4] {
    let mut ranks = std::array::from_fn(|position| {
        let family = Family::ALL[position];
        let rank = |fits: &&Fits| {
            let better = |rival: &&Fit| beats(rival, &fits.fits[position]);
            1 + fits.fits.iter().filter(better).count()
        };
        let wins = |fits: &&&Fits| fits.best().distribution.family == family;
        FamilyRank {
            family,
            rank_sum: territories.iter().map(rank).sum(),
            best_share: territories.iter().filter(wins).count() as f64
                / territories.len().max(1) as f64,
        }
    });
    ranks.sort_by_key(|rank| rank.rank_sum);
    ranks
}
