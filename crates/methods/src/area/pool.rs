//! The recommended method's fit. It mends four causes of the published bound's being too low.
//!
//! | Cause | Remedy |
//! |---|---|
//! | Burned area drifts | Past years are brought to next year's level along a trend, shrunk towards the trend that all territories share |
//! | One family is picked on a short record | A Box-Cox power spans the families. It is averaged over a prior learnt from all territories, and the variance is shrunk towards theirs |
//! | The parameters are taken as exact | The forecast is a Student t, widened by the trend's uncertainty |
//! | The least-distance fit ignores the worst years | Moments are used, in which every year counts |
//!
//! Years without fire get a point mass.

use serde::{Deserialize, Serialize};

use super::form::{self, Centred, Form, Weights};
use super::predictive::inverse_box_cox;
use super::projection::{Projection, Restraint};
use super::spread::{Spread, Spreads};
use super::trend::{Slope, Trends};
use super::{Predictive, Record, Unfit};

/// What all territories together say about trends and about the shape of the distribution.
///
/// ```
/// use fire_outlook_methods::area::{Model, Pool, Record};
///
/// let areas = [30.0, 400.0, 90.0, 0.0, 1500.0, 220.0, 60.0, 700.0, 150.0, 45.0, 310.0];
/// let record: Record = (2010..).zip(areas).collect();
/// let predictive = Pool::learn([&record]).predict(&record).expect("ten years have fire");
/// assert!(Model::Recommended(predictive).at_risk(0.05) > 700.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pool {
    trends: Trends,
    form_prior: Weights,
    spreads: Option<Spreads>,
}

impl Pool {
    /// Learns from every record that is long enough to fit.
    pub fn learn<'a>(records: impl IntoIterator<Item = &'a Record>) -> Self {
        let samples: Vec<Vec<(i32, f64)>> = records
            .into_iter()
            .filter(|record| record.check().is_ok())
            .map(|record| record.positive().collect())
            .collect();
        let slopes: Vec<Slope> = samples.iter().map(|sample| Slope::of(sample)).collect();
        let trends = Trends::learn(&slopes);
        let centre =
            |(sample, slope): (&Vec<_>, _)| Centred::new(sample, trends.shrink(slope).mean);
        let centred: Vec<Centred> = samples.iter().zip(&slopes).map(centre).collect();
        let likelihoods: Vec<Weights> = centred.iter().map(Centred::likelihoods).collect();
        let form_prior = form::learn_prior(&likelihoods);
        let spread = |(centred, likelihoods): (&Centred, _)| Spread {
            variance: centred.moments(Form::likeliest(&form_prior, likelihoods)).variance,
            degrees_of_freedom: centred.degrees_of_freedom(),
        };
        let spreads: Vec<Spread> = centred.iter().zip(&likelihoods).map(spread).collect();
        Self { trends, form_prior, spreads: Spreads::learn(&spreads) }
    }

    /// The distribution for the year after the record's last, if the fitted trend and curve are
    /// right. The outlook takes neither on trust: see [`super::Forecaster`].
    pub fn predict(&self, record: &Record) -> Result<Predictive, Unfit> {
        Ok(self.predict_year(record.entries(), record.coming_year()?, Projection::Straight))
    }

    /// As [`Self::predict`], for entries that may repeat a year, as a bootstrap's do.
    pub(super) fn predict_year(
        &self,
        entries: &[(i32, f64)],
        year: i32,
        projection: Projection,
    ) -> Predictive {
        let has_fire = |&(_, area): &(i32, f64)| area > 0.0;
        let positive: Vec<(i32, f64)> = entries.iter().copied().filter(has_fire).collect();
        let rate = self.trends.shrink(&Slope::of(&positive));
        let centred = Centred::new(&positive, rate.mean);
        let form = Form::likeliest(&self.form_prior, &centred.likelihoods());
        let moments = centred.moments(form);
        let own =
            Spread { variance: moments.variance, degrees_of_freedom: centred.degrees_of_freedom() };
        let spread = self.spreads.map_or(own, |spreads| spreads.shrink(own));

        let count = positive.len() as f64;
        let lead_years = f64::from(year) - centred.mean_year;
        let variance = spread.variance * (1.0 + 1.0 / count) + rate.variance * lead_years.powi(2);
        let multiplied_rate = rate.mean - moments.added_rate;
        let Restraint { withheld_years, recent_level } =
            projection.restraint(&centred, form, moments.variance, year.into());
        let carried_years = lead_years - withheld_years;
        let lift = inverse_box_cox(moments.added_rate * carried_years + recent_level, form.power);
        // Scores are of area / median, so lifting the median shrinks them.
        let shrinkage = lift.powf(-form.power);
        Predictive {
            fire_chance: (count + 1.0) / (entries.len() as f64 + 1.0),
            growth_rate: rate.mean,
            power: form.power,
            multiplied_rate,
            added_rate: moments.added_rate * shrinkage,
            withheld_years,
            recent_level: recent_level * shrinkage,
            widening: 1.0,
            scale: moments.median * (multiplied_rate * carried_years).exp() * lift,
            spread: variance.sqrt() * shrinkage,
            degrees_of_freedom: spread.degrees_of_freedom,
        }
    }
}
