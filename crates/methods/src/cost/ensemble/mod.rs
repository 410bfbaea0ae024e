//! The recommended method: an average over model forms and small sets of predictors.
//!
//! Each region is fitted in twelve [`Form`]s. Within a form, sets of predictors are averaged by
//! their evidence, which shrinks the forecast toward the trend unless the climate signal is clear.
//! Each form gives a t distribution, whose spread follows its recent errors most. The region's is
//! the weighted mean of their quantiles. Regions are joined by the correlation of their residuals.

mod history;
mod member;
mod slope;
mod subsets;

use std::collections::BTreeMap;

use history::History;
use member::Member;
pub use member::{Form, Scale};
use nalgebra::{DMatrix, DVector};

use super::diagnostics::{correlation, two_sided_p_value};
use super::predictive::{Margin, t_quantiles};
use super::{Coefficient, Diagnostics, Error, Predictive, Predictor, Record, Region, TrendYear};

/// Forms are weighted by this power of their evidence. None of them is the truth, and an average
/// forecasts better than the one that fitted best.
const TEMPERING: f64 = 0.5;

/// The recommended model of every region, fitted for the forecast of one year.
#[derive(Clone, Debug)]
pub struct Ensemble {
    /// The regions, in the order of the record.
    pub regions: Vec<RegionEnsemble>,
    year: i32,
    correlations: DMatrix<f64>,
}

/// The recommended model of one region.
#[derive(Clone, Debug)]
pub struct RegionEnsemble {
    region: Region,
    /// Each candidate's name, and its value for the forecast.
    predictors: Vec<(String, f64)>,
    /// The members, each with its weight.
    members: Vec<(f64, Member)>,
    /// The quantiles of Student's t at the knots.
    t_quantiles: Vec<f64>,
}

impl Ensemble {
    /// The fewest years of costs that a region can be forecast from.
    pub const FEWEST_YEARS: usize = 6;

    pub(super) fn fit(record: &Record, year: i32) -> Result<Self, Error> {
        let fit = |region| RegionEnsemble::fit(region, &record.candidates(region, year), year);
        let regions: Vec<_> = record.regions.iter().map(fit).collect::<Result<_, _>>()?;
        let scores: Vec<_> = regions.iter().map(RegionEnsemble::scores).collect();
        let correlations = DMatrix::from_fn(regions.len(), regions.len(), |i, j| {
            let pair = |(year, &score): (_, &f64)| Some((score, *scores[j].get(year)?));
            if i == j { 1.0 } else { correlation(scores[i].iter().filter_map(pair)) }
        });
        Ok(Self { regions, year, correlations })
    }

    /// The distribution, for the values that the predictors have in `record`.
    pub(super) fn predictive(&self, record: &Record) -> Result<Predictive, Error> {
        let margin = |region: &RegionEnsemble| region.margin(record, self.year);
        let margins = self.regions.iter().map(margin).collect::<Result<_, _>>()?;
        Ok(Predictive::new(self.year, margins, &self.correlations, None))
    }
}

impl RegionEnsemble {
    fn fit(region: &Region, candidates: &[&Predictor], year: i32) -> Result<Self, Error> {
        let (name, years) = (region.name.clone(), region.costs.len());
        if years < Ensemble::FEWEST_YEARS {
            return Err(Error::TooFewYears { region: name, years, needed: Ensemble::FEWEST_YEARS });
        }
        let overflow = || Error::Overflow { region: name.clone() };
        let history = History::new(region, candidates, year).ok_or_else(overflow)?;
        let members = Form::all().filter_map(|form| Member::fit(form, &history));
        let members: Vec<_> = members.filter(|member| member.log_evidence.is_finite()).collect();
        let best = members.iter().map(|member| member.log_evidence).reduce(f64::max);
        let best = best.ok_or_else(overflow)?;
        let weight = |member: &Member| (TEMPERING * (member.log_evidence - best)).exp();
        let total: f64 = members.iter().map(weight).sum();

        let named = |predictor: &&Predictor| (predictor.name.clone(), predictor.values[&year]);
        Ok(Self {
            region: region.clone(),
            predictors: candidates.iter().map(named).collect(),
            members: members.into_iter().map(|member| (weight(&member) / total, member)).collect(),
            t_quantiles: t_quantiles(history.degrees_of_freedom()).ok_or_else(overflow)?,
        })
    }

    fn mean(&self, value: impl Fn(&Member) -> f64) -> f64 {
        self.members.iter().map(|(weight, member)| weight * value(member)).sum()
    }

    fn scores(&self) -> BTreeMap<i32, f64> {
        let years = self.region.costs.keys().enumerate();
        years.map(|(row, &year)| (year, self.mean(|member| member.scores[row]))).collect()
    }

    fn margin(&self, record: &Record, year: i32) -> Result<Margin, Error> {
        let change = |(name, fitted_for): &(String, f64)| {
            Some(record.predictor(name)?.values.get(&year)? - fitted_for)
        };
        let changes = self.predictors.iter().map(|predictor| change(predictor).unwrap_or(0.0));
        let changes = DVector::from_iterator(self.predictors.len(), changes).push(0.0);
        let cost = |member: &Member, t| member.cost(member.centre + member.slopes.dot(&changes), t);

        let floor = self.region.least_possible_cost();
        let curve = self.t_quantiles.iter().map(|&t| self.mean(|member| cost(member, t)));
        // `clamp` keeps a NaN, which `max` would hide from the check below.
        let margin = Margin::Curve(curve.map(|cost| cost.clamp(floor, f64::INFINITY)).collect());
        if !margin.is_finite() {
            return Err(Error::Overflow { region: self.region.name.clone() });
        }
        Ok(margin)
    }

    /// The region's name.
    pub fn name(&self) -> &str {
        &self.region.name
    }

    /// The weight of the forms that pass a test.
    pub fn weight(&self, is_wanted: impl Fn(Form) -> bool) -> f64 {
        self.mean(|member| f64::from(is_wanted(member.form)))
    }

    /// What a unit more of each predictor, and then of the year, adds to the median forecast; and
    /// the weight of the models that hold the term.
    pub fn coefficients(&self) -> Vec<(Coefficient, f64)> {
        let terms = self.predictors.iter().map(|(name, _)| name.as_str()).chain(["year"]);
        let coefficient = |(index, term): (usize, &str)| {
            let estimate = self.mean(|member| member.gain() * member.slopes[index]);
            let variance = self.mean(|member| {
                let own = member.gain().powi(2) * member.slope_variances[index];
                own + (member.gain() * member.slopes[index] - estimate).powi(2)
            });
            let coefficient = Coefficient {
                term: term.to_owned(),
                estimate,
                standard_error: variance.sqrt(),
                p_value: two_sided_p_value(estimate / variance.sqrt(), self.region.costs.len() - 2),
                variance_inflation: None,
            };
            (coefficient, self.mean(|member| member.inclusion[index]))
        };
        terms.enumerate().map(coefficient).collect()
    }

    /// The statistics of the members' mean fit, in money.
    pub fn diagnostics(&self) -> Diagnostics {
        let costs: Vec<f64> = self.region.costs.values().copied().collect();
        let residual =
            |(row, cost)| cost - self.mean(|member| member.cost(member.fitted[row], 0.0));
        let residuals: Vec<f64> = costs.iter().enumerate().map(residual).collect();
        Diagnostics::new(&costs, &residuals, 1.0 + self.mean(|member| member.inclusion.sum()))
    }

    /// The fitted costs, and those with the year held at `first_year`.
    pub(super) fn trend(&self, first_year: i32) -> Vec<TrendYear> {
        let held_back = |row: usize, years: i32| {
            self.mean(|member| {
                let growth = member.slopes[self.predictors.len()] * f64::from(years);
                member.cost(member.fitted[row] - growth, 0.0)
            })
        };
        let fitted = self.region.costs.keys().enumerate().map(|(row, &year)| TrendYear {
            year,
            fitted: held_back(row, 0),
            without_trend: held_back(row, year - first_year),
        });
        fitted.collect()
    }
}
