//! What a cost study finds.

use std::collections::BTreeMap;
use std::sync::Arc;

use methods::cost::{
    Calendar, Distribution, Draws, Effect, Hindcast, Lead, Model, Pair, Record, Skill, Target,
    TrendYear, Yearly,
};

use methods::verification::Verdict;

use super::{Finding, Unit};

/// What a cost study finds.
#[derive(Clone, Debug)]
pub struct Report {
    /// The forecast.
    pub forecast: Arc<Forecast>,
    /// The published method's leave-one-out forecasts of the total, for each lead.
    pub leave_one_out: Vec<(Lead, Yearly)>,
    /// The hindcast, once it is done and if it was asked for.
    pub track_record: Option<TrackRecord>,
    /// The point forecast of the same year at each other lead whose months have come.
    pub other_forecasts: Vec<(Lead, f64)>,
}

/// The forecast of one year. Amounts are in the cost table's unit, deflated if there is a deflator.
#[derive(Debug)]
pub struct Forecast {
    /// The costs and predictors, with any years from the forecast's on.
    pub record: Arc<Record>,
    /// The year, and the last one that the model has seen.
    pub target: Target,
    /// When the forecast is made.
    pub lead: Lead,
    /// The fiscal years.
    pub calendar: Calendar,
    /// The fitted method.
    pub model: Model,
    /// The total's distribution.
    pub total: Distribution,
    /// Each region's, in the order of the record.
    pub regions: Vec<Distribution>,
    /// The draws behind the total.
    pub draws: Draws,
    /// The predictors that move the forecast, the most powerful first.
    pub effects: Vec<Effect>,
    /// The fitted totals with and without the trend.
    pub trend: Vec<TrendYear>,
    /// The cost table's unit.
    pub unit: Unit,
    /// The fiscal year whose money the amounts are in, if they were deflated.
    pub base_year: Option<i32>,
    /// The budget as it was given.
    pub budget: Option<f64>,
    /// For a budget in the forecast year's money, how much of that one unit of the base year's is.
    pub nominal_factor: Option<f64>,
    /// What the reader should know.
    pub findings: Vec<Finding>,
}

impl Forecast {
    /// The last year whose costs the model has seen.
    pub fn last_fitted_year(&self) -> i32 {
        let mut years = self.record.years().into_iter();
        years
            .rfind(|&year| year <= self.target.last_known_year)
            .unwrap_or(self.target.last_known_year)
    }

    /// The years from the last cost to the forecast: the lead's, or more if the costs end early.
    pub fn years_ahead(&self) -> i32 {
        self.target.year - self.last_fitted_year()
    }

    /// The mean total of the last ten known years.
    pub fn moving_average(&self) -> Option<f64> {
        self.record.moving_average(self.last_fitted_year())
    }

    /// One of the forecasts in each of some hindcasts, beside the outcomes.
    pub fn pairs(&self, hindcasts: &[Hindcast], value: impl Fn(&Hindcast) -> f64) -> Vec<Pair> {
        hindcasts.iter().filter_map(|past| self.pair(past.year, value(past))).collect()
    }

    /// A forecast of a past year's total, beside the outcome.
    pub fn pair(&self, year: i32, forecast: f64) -> Option<Pair> {
        let (observed, previous) = (self.record.total(year)?, self.record.total(year - 1));
        Some(Pair { forecast, observed, previous })
    }
}

/// Past years, each forecast from earlier ones alone.
#[derive(Clone, Debug, Default)]
pub struct TrackRecord {
    /// The hindcasts at the forecast's lead, in order of year.
    pub hindcasts: Vec<Hindcast>,
    /// The years for which the method failed.
    pub failed_years: Vec<i32>,
    /// How many known years a hindcast needs.
    pub training_years: u32,
    /// A 90% interval for the share by which the error is below the moving average's.
    pub gain_interval: Option<(f64, f64)>,
    /// The verdict at the forecast's own range, and then at each other that was tried.
    pub by_lead: Vec<LeadRecord>,
}

/// The hindcasts at one lead and distance from the last cost, and what they show.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LeadRecord {
    /// When each forecast was made.
    pub lead: Lead,
    /// The years from its last known cost to the one that it forecast.
    pub years_ahead: i32,
    /// How many known years each needed.
    pub training_years: u32,
    /// Whether that is fewer than usual, because the record is short.
    pub is_short: bool,
    /// The hindcasts, in order of year.
    pub hindcasts: Vec<Hindcast>,
    /// The years for which the method failed.
    pub failed_years: Vec<i32>,
    /// How they did.
    pub skill: Skill,
}

impl LeadRecord {
    /// Orders records by when their forecasts of one year can be made.
    fn moment(&self) -> (i32, bool) {
        (-self.years_ahead, self.lead == Lead::Spring)
    }
}

impl Report {
    /// The hindcasts that were made as the forecast is, once they are done.
    pub fn own_record(&self) -> Option<&LeadRecord> {
        self.track_record.as_ref()?.by_lead.first()
    }

    /// The first of the later forecasts that beat the ten-year average or, failing that, may have.
    pub fn later_skill(&self) -> Option<&LeadRecord> {
        let (own, others) = self.track_record.as_ref()?.by_lead.split_first()?;
        let first_with = |verdict| {
            let later = others.iter().filter(|other| other.moment() > own.moment());
            let skilled = later.filter(|other| other.skill.track_record.verdict() == verdict);
            skilled.min_by_key(|other| other.moment())
        };
        first_with(Verdict::Better).or_else(|| first_with(Verdict::Perhaps))
    }

    /// One of the hindcasts' forecasts, beside the outcomes.
    pub fn hindcast_pairs(&self, value: impl Fn(&Hindcast) -> f64) -> Vec<Pair> {
        let hindcasts = self.track_record.as_ref().map_or(&[][..], |record| &record.hindcasts);
        self.forecast.pairs(hindcasts, value)
    }

    /// The leave-one-out forecasts and then, under `None`, the moving average, for the years that
    /// all of them cover. It is empty if there are no such years.
    pub fn leave_one_out_pairs(&self) -> Vec<(Option<Lead>, Vec<Pair>)> {
        let Forecast { record, lead, .. } = &*self.forecast;
        let first_year = record.years().first().copied().unwrap_or_default();
        let mut pairs = BTreeMap::<usize, Vec<Pair>>::new();
        for year in record.years().into_iter().filter(|year| year - lead.years() >= first_year + 9)
        {
            let own = self.leave_one_out.iter().map(|(_, totals)| totals.get(&year).copied());
            let forecasts = own.chain([record.moving_average(year - lead.years())]);
            let row: Option<Vec<Pair>> =
                forecasts.map(|total| self.forecast.pair(year, total?)).collect();
            for (place, pair) in row.into_iter().flatten().enumerate() {
                pairs.entry(place).or_default().push(pair);
            }
        }
        let leads = self.leave_one_out.iter().map(|(lead, _)| Some(*lead)).chain([None]);
        leads.zip(pairs.into_values()).filter(|_| !self.leave_one_out.is_empty()).collect()
    }
}
