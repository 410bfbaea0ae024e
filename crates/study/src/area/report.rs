//! The result.

use atlas::Match;
use methods::area::bootstrap::Interval;
use methods::area::hindcast::{self, ByMethod, Case, Forecast};
use methods::area::regression::Regression;

use methods::area::{FamilyRank, Record, Unfit, rank_families};
use methods::verification::TrackRecord;

use super::{Estimate, Geography, Uncertainty, Unit};
use crate::Method;

/// The area at risk in every territory. Areas are in [`Report::unit`].
#[derive(Clone, Debug)]
pub struct Report {
    /// Whose method made it.
    pub method: Method,
    /// The unit of the input.
    pub unit: Unit,
    /// The file's own note on where its figures come from.
    pub source: Option<String>,
    /// The first and last year used.
    pub years: (i32, i32),
    /// Whether the file's last year seems not to be over.
    pub ends_early: bool,
    /// That year, if it was left out.
    pub left_out_year: Option<i32>,
    /// The chances of being exceeded: the paper's four, and then the user's.
    pub probabilities: Vec<f64>,
    /// The chance to show first: the user's last, or else 5%.
    pub main_probability: f64,
    /// The periods of change, in years.
    pub periods: Vec<i32>,
    /// The map.
    pub geography: Geography,
    /// The territories, in the order of their names.
    pub territories: Vec<Territory>,
    /// All territories together, as one without a name.
    pub total: Territory,
    /// The paper's regressions of the last year on the one before.
    pub regressions: Vec<Regression>,
    /// The forecasts of past years, once they are made.
    pub hindcast: Option<Vec<Case>>,
    /// The forecasts of past years' totals.
    pub total_hindcast: Vec<Case>,
    /// How the bounds at each of the chances did, in order; empty until a hindcast has finished.
    pub track_records: Vec<TrackRecords>,
}

/// How the bounds at one chance did in years that they had not seen.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct TrackRecords {
    /// The territories' own bounds, pooled.
    pub territories: TrackRecord,
    /// The bound on their total.
    pub total: TrackRecord,
}

/// One territory.
#[derive(Clone, Debug)]
pub struct Territory {
    /// Its name in the file.
    pub name: String,
    /// Where it is on the map.
    pub place: Option<Match>,
    /// Whether the user chose that place.
    pub is_placed_by_hand: bool,
    /// What burned.
    pub record: Record,
    /// Its forest area.
    pub forest_area: Option<f64>,
    /// Its outlook, or why it has none.
    pub estimate: Result<Estimate, Unfit>,
    /// What the bootstrap says, once it has run.
    pub uncertainty: Option<Uncertainty>,
}

impl Territory {
    /// A territory that is not on the map, and whose outlook is still to be made.
    pub(super) fn new(name: String, record: Record) -> Self {
        Self {
            name,
            place: None,
            is_placed_by_hand: false,
            record,
            forest_area: None,
            estimate: Err(Unfit::NoYears),
            uncertainty: None,
        }
    }

    /// The bootstrap interval of the bound at this position among the report's chances.
    pub fn interval(&self, chance: usize) -> Option<Interval> {
        self.uncertainty.as_ref()?.intervals.get(chance).copied()
    }
}

impl Report {
    /// The year that the outlook is for.
    pub fn coming_year(&self) -> i32 {
        self.years.1 + 1
    }

    /// The territories that have an outlook.
    pub fn fitted(&self) -> impl Iterator<Item = (&Territory, &Estimate)> {
        self.territories.iter().filter_map(|each| Some((each, each.estimate.as_ref().ok()?)))
    }

    /// Whether any territory has an outlook.
    pub fn has_outlook(&self) -> bool {
        self.fitted().next().is_some()
    }

    /// The families, from the one that fits the territories best.
    pub fn family_ranks(&self) -> [FamilyRank; 4] {
        rank_families(&Vec::from_iter(self.fitted().map(|(_, estimate)| &estimate.fits)))
    }

    /// What each of the regressions forecasts for a territory's coming year.
    pub fn regression_forecasts(&self, estimate: &Estimate) -> Option<Vec<f64>> {
        let predictors = estimate.predictors[1].filter(|_| !self.regressions.is_empty())?;
        let forecast = |model: &Regression| model.forecast_ha(&predictors) / self.unit.hectares();
        Some(self.regressions.iter().map(forecast).collect())
    }

    /// The value that belongs to this report's method.
    pub fn own<T>(&self, values: ByMethod<T>) -> T {
        match self.method {
            Method::Published => values.published,
            Method::Recommended => values.recommended,
        }
    }

    pub(super) fn add_hindcast(&mut self, of_territories: &[Forecast], of_total: &[Forecast]) {
        let cases = |forecasts: &[Forecast], probability| {
            let mut cases = Vec::from_iter(forecasts.iter().map(|each| each.case(probability)));
            cases.sort_by_key(|case| (case.territory, case.year));
            cases
        };
        let judge = |&probability: &f64| {
            let [territories, total] = [of_territories, of_total].map(|forecasts| {
                hindcast::track_record(&cases(forecasts, probability), probability, |bounds| {
                    self.own(bounds)
                })
            });
            TrackRecords { territories, total }
        };
        self.track_records = self.probabilities.iter().map(judge).collect();
        self.hindcast = Some(cases(of_territories, hindcast::PROBABILITY));
        self.total_hindcast = cases(of_total, hindcast::PROBABILITY);
    }

    pub(super) fn fit_regressions(&mut self) {
        let row = |(territory, estimate): (&Territory, &Estimate)| {
            let area_ha = territory.record.area_in(self.years.1)? * self.unit.hectares();
            Some((estimate.predictors[0]?, area_ha))
        };
        self.regressions = Regression::fit_all(&Vec::from_iter(self.fitted().filter_map(row)));
    }
}
