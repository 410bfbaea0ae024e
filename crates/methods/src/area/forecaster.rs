//! The recommended method: the pool's fit, with its trend held back and its bounds calibrated.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::calibration::{self, Misses, REMEMBERED_YEARS};
use super::projection::Projection;
use super::{Pool, Predictive, Record, Unfit};

/// What all territories' records, up to the end of some year, say about the next. The outlook and
/// its hindcast are both made by it.
///
/// ```
/// use fire_outlook_methods::area::{Forecaster, Model, Record};
///
/// let areas = [30.0, 400.0, 90.0, 0.0, 1500.0, 220.0, 60.0, 700.0, 150.0, 45.0, 310.0];
/// let records: [Record; 1] = [(2010..).zip(areas).collect()];
/// let forecaster = Forecaster::as_of(&records, 2020);
/// let predictive = forecaster.predict(&records[0]).expect("ten years have fire");
/// assert!(Model::Recommended(predictive).at_risk(0.05) > 700.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecaster {
    pool: Pool,
    widening: f64,
}

impl Forecaster {
    /// Learns from the years up to `last_year`, and from no later one.
    pub fn as_of(records: &[Record], last_year: i32) -> Self {
        Self::as_of_each(records, &[last_year])[0]
    }

    /// [`Self::as_of`] for each of several years, which share the work of finding earlier misses.
    pub fn as_of_each(records: &[Record], last_years: &[i32]) -> Vec<Self> {
        let is_remembered = |year: &i32| {
            last_years.iter().any(|last| (0..REMEMBERED_YEARS).contains(&(last - year)))
        };
        let recorded = records.iter().flat_map(Record::entries).map(|&(year, _)| year);
        let years = BTreeSet::from_iter(recorded.filter(is_remembered));
        let misses = Misses::from_iter(years.into_iter().map(|year| (year, needs(records, year))));
        let learn = |&last_year: &i32| Self {
            pool: Pool::learn(&through(records, last_year)),
            widening: calibration::widening(&misses, last_year),
        };
        last_years.iter().map(learn).collect()
    }

    /// The distribution for the year after the record's last.
    pub fn predict(&self, record: &Record) -> Result<Predictive, Unfit> {
        Ok(self.predict_year(record.entries(), record.coming_year()?))
    }

    /// As [`Self::predict`], for entries that may repeat a year, as a bootstrap's do.
    pub(super) fn predict_year(&self, entries: &[(i32, f64)], year: i32) -> Predictive {
        let predictive = self.pool.predict_year(entries, year, Projection::Restrained);
        Predictive { widening: self.widening, ..predictive }
    }
}

pub(super) fn through(records: &[Record], last_year: i32) -> Vec<Record> {
    records.iter().map(|record| record.through(last_year)).collect()
}

/// Forecasts `year` from the years before it, and gives the widening that each territory needed.
fn needs(records: &[Record], year: i32) -> Vec<f64> {
    let earlier = through(records, year - 1);
    let unwidened = Forecaster { pool: Pool::learn(&earlier), widening: 1.0 };
    let need = |(record, earlier): (&Record, &Record)| {
        let observed = record.area_in(year)?;
        calibration::needed_widening(&unwidened.predict(earlier).ok()?, observed)
    };
    records.iter().zip(&earlier).filter_map(need).collect()
}
