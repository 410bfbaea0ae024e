//! The recommended method: an average over model forms and small sets of predictors.
//!
//! Each region is fitted in twelve [`Form`]s. Within a form, sets of predictors are averaged by
//! their evidence, which shrinks the forecast toward the trend unless the climate signal is clear.
//! Each form gives a t distribution, and the region's is the weighted mean of their quantiles,
//! widened for their disagreement. Regions are joined by the correlation of their residuals.

mod member;
mod subsets;

use std::collections::BTreeMap;

pub use member::{Form, Scale};
use member::{Member, Sample};
use nalgebra::{DMatrix, DVector};
use statrs::distribution::{ContinuousCDF, StudentsT};

use super::diagnostics::{correlation, two_sided_p_value};
use super::predictive::{Margin, knots, mean_over_knots};
use super::{Coefficient, Diagnostics, Error, Predictive, Predictor, Record, Region, TrendYear};
use crate::numerics::least_squares::LeastSquares;
use crate::numerics::{normal, sample};

/// Forms are weighted by this power of their evidence. None of them is the truth, and an average
/// forecasts better than the one that fitted best.
const TEMPERING: f64 = 0.5;
/// Where a cost is zero or less, all are raised until the lowest is this share of their mean size.
const LOWEST_SHARE: f64 = 0.25;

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
        let sample = sample_of(region, candidates, year).ok_or_else(overflow)?;
        let members = Form::all().filter_map(|form| Member::fit(form, &sample));
        let members: Vec<_> = members.filter(|member| member.log_evidence.is_finite()).collect();
        let best = members.iter().map(|member| member.log_evidence).reduce(f64::max);
        let best = best.ok_or_else(overflow)?;
        let weight = |member: &Member| (TEMPERING * (member.log_evidence - best)).exp();
        let total: f64 = members.iter().map(weight).sum();

        let student = StudentsT::new(0.0, 1.0, (years - 2) as f64).map_err(|_| overflow())?;
        let named = |predictor: &&Predictor| (predictor.name.clone(), predictor.values[&year]);
        Ok(Self {
            region: region.clone(),
            predictors: candidates.iter().map(named).collect(),
            members: members.into_iter().map(|member| (weight(&member) / total, member)).collect(),
            t_quantiles: knots().map(|knot| student.inverse_cdf(normal::cdf(knot))).collect(),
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

        let curve: Vec<f64> =
            self.t_quantiles.iter().map(|&t| self.mean(|member| cost(member, t))).collect();
        let median = self.mean(|member| cost(member, 0.0));
        let between = self.mean(|member| (cost(member, 0.0) - median).powi(2));
        let within = mean_over_knots(curve.iter().map(|cost| (cost - median).powi(2)));
        let widening = if within > 0.0 { (1.0 + between / within).sqrt() } else { 1.0 };
        let was_ever_negative = self.region.costs.values().any(|&cost| cost < 0.0);
        let floor = if was_ever_negative { f64::NEG_INFINITY } else { 0.0 };

        let widened = curve.iter().map(|cost| (median + widening * (cost - median)).max(floor));
        let margin = Margin::Curve(widened.collect());
        if !(margin.is_finite() && widening.is_finite()) {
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

fn sample_of(region: &Region, candidates: &[&Predictor], year: i32) -> Option<Sample> {
    let years: Vec<i32> = region.costs.keys().copied().chain([year]).collect();
    let years_elapsed = DVector::from_fn(years.len(), |row, _| f64::from(years[row] - years[0]));
    let costs = DVector::from_iterator(region.costs.len(), region.costs.values().copied());
    let size = if costs.amax() > 0.0 { costs.abs().mean() } else { 1.0 };
    let offset = if costs.min() > 0.0 { 0.0 } else { LOWEST_SHARE * size - costs.min() };

    let mut predictors = DMatrix::zeros(years.len(), candidates.len());
    for (mut column, predictor) in predictors.column_iter_mut().zip(candidates) {
        let past = predictor.values_in(region.costs.keys());
        // The mean of equal values may differ from them by rounding, which would pass for a signal.
        if past.iter().any(|&value| value != past[0]) {
            let mean = sample::mean(&past);
            for (cell, year) in column.iter_mut().zip(&years) {
                *cell = predictor.values.get(year).map_or(0.0, |value| value - mean);
            }
        }
    }
    let levels = levels(&costs.add_scalar(offset), &years_elapsed)?;
    Some(Sample { costs, years_elapsed, predictors, offset, levels })
}

/// A straight line through positive costs, by their relative errors. Steady growth through the same
/// costs gives the weights, and a floor that keeps the line above zero.
fn levels(costs: &DVector<f64>, years_elapsed: &DVector<f64>) -> Option<DVector<f64>> {
    let design =
        DMatrix::from_fn(costs.len(), 2, |row, power| years_elapsed[row].powi(power as i32));
    let growth = LeastSquares::fit(&design, &costs.map(f64::ln)).ok()?;
    let curve: DVector<f64> = years_elapsed.map(|elapsed| growth.predict(&[1.0, elapsed]).exp());
    let relative = |row: usize, _: usize, value: f64| -> f64 { value / curve[row] };
    let line =
        LeastSquares::fit(&design.map_with_location(relative), &costs.map_with_location(relative))
            .ok()?;
    Some(
        years_elapsed.zip_map(&curve, |elapsed: f64, level: f64| {
            line.predict(&[1.0, elapsed]).max(0.5 * level)
        }),
    )
}
