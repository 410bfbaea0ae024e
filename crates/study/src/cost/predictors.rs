//! Builds the predictors that a forecast at some lead may use.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use chrono::Datelike;
use methods::cost::{Calendar, Family, Lead, Month, Monthly, Predictor, Window, Yearly};

use super::files::Files;
use super::index::{Index, Values};
use super::intake::YearlyColumn;
use super::{Holds, LineFault, MissingMonths, naming};

/// The predictors for one lead, in the order of their names.
pub(super) struct Predictors<'a> {
    files: &'a Files,
    calendar: Calendar,
    lead: Lead,
    years: RangeInclusive<i32>,
    pub built: BTreeMap<String, Predictor>,
    /// The index and window behind each predictor that was built from months.
    windows: BTreeMap<String, (&'a Index, &'a Monthly, Window)>,
    /// Prepared predictors that come after the forecast is made.
    pub late: Vec<String>,
}

impl<'a> Predictors<'a> {
    /// The candidates, with values for these fiscal years.
    pub fn new(
        files: &'a Files,
        calendar: Calendar,
        lead: Lead,
        wide_search: bool,
        years: RangeInclusive<i32>,
    ) -> Self {
        let (built, windows, late) = Default::default();
        let mut predictors = Self { files, calendar, lead, years, built, windows, late };
        for (column, _) in predictors.columns().filter(|column| column.1 == Holds::Predictor) {
            predictors.add_prepared(&column.name, &column.values, true);
        }
        for index in &files.indices {
            match &index.values {
                Values::Yearly(values)
                    if index.is_forecast || Window::parse(&index.name).is_some() =>
                {
                    predictors.add_prepared(&index.name, values, true);
                }
                Values::Yearly(values) => predictors.add_calendar_years(index, values),
                Values::Monthly(_) if index.is_forecast && lead == Lead::YearAhead => {
                    predictors.late.push(index.name.clone());
                }
                Values::Monthly(months) if index.is_forecast => {
                    predictors.add_window(index, months, Window::COMING_WINTER, true);
                }
                Values::Monthly(months) => {
                    for window in calendar.candidates(index.family, lead, wide_search) {
                        predictors.add_window(index, months, window, true);
                    }
                }
            }
        }
        predictors
    }

    fn columns(&self) -> impl Iterator<Item = (&'a YearlyColumn, Holds)> + use<'a> {
        let costs = &self.files.costs;
        costs.sheet.columns.iter().zip(costs.holds.iter().copied())
    }

    /// Adds a column whose rows are already the years that it helps to forecast. For a forecast a
    /// year further ahead, it serves the row below.
    fn add_prepared(&mut self, name: &str, values: &Yearly, is_candidate: bool) {
        let is_known = |window| self.calendar.is_known(window, self.lead);
        let is_ahead = self.lead == Lead::YearAhead;
        let slug = naming::slug(name);
        let usable = match Window::parse(&slug) {
            _ if naming::is_forecast(name) => (!is_ahead).then(|| (name.to_owned(), 0)),
            Some((_, window)) if is_known(window) => Some((name.to_owned(), 0)),
            Some((index, window)) => (is_ahead && is_known(window.year_earlier()))
                .then(|| (window.year_earlier().name(index), 1)),
            None if is_ahead => Some((format!("{name}_previous"), 1)),
            None => Some((name.to_owned(), 0)),
        };
        match usable {
            Some((name, shift)) => self.insert(name, shifted(values, shift), is_candidate),
            None => self.late.push(name.to_owned()),
        }
    }

    /// Adds the last calendar year of a yearly index that is over when the forecast is made.
    fn add_calendar_years(&mut self, index: &Index, values: &Yearly) {
        let year = *self.years.end();
        let next_month = self.calendar.last_known_month(self.lead, year).plus(1);
        let lag = year - (next_month.first_day().year() - 1);
        self.insert(format!("{}_{lag}", index.name), shifted(values, lag), true);
    }

    fn add_window(
        &mut self,
        index: &'a Index,
        months: &'a Monthly,
        window: Window,
        is_candidate: bool,
    ) {
        let name = window.name(&index.name);
        // A prepared column keeps its name, and is not topped up from another source.
        if !self.built.contains_key(&name) {
            let mean = |year| Some((year, months.mean(self.calendar.window(window, year))?));
            self.insert(name.clone(), self.years.clone().filter_map(mean).collect(), is_candidate);
            self.windows.insert(name, (index, months, window));
        }
    }

    fn insert(&mut self, name: String, mut values: Yearly, is_candidate: bool) {
        let family = match naming::family(&name) {
            Family::Nino if naming::is_forecast(&name) => Family::NinoForecast,
            family => family,
        };
        let empty = Predictor { name: name.clone(), family, is_candidate, values: Yearly::new() };
        self.built.entry(name).or_insert(empty).values.append(&mut values);
    }

    /// The exact name of a predictor that an equation asks for, which is built if need be. It may
    /// be any column of the table, or any window of an index.
    pub fn require(&mut self, wanted: &str) -> Result<String, LineFault> {
        let is_wanted = |name: &str| naming::is_same(name, wanted);
        let too_late = || LineFault::TooLate { predictor: wanted.to_owned() };
        if self.built.contains_key(wanted) {
            return Ok(wanted.to_owned());
        }
        if let Some(name) = self.built.keys().find(|name| is_wanted(name)) {
            return Ok(name.clone());
        }
        if let Some((column, held)) = self.columns().find(|(column, _)| is_wanted(&column.name)) {
            if held != Holds::Predictor {
                self.add_prepared(&column.name, &column.values, false);
            }
            return self
                .built
                .get(&column.name)
                .map(|found| found.name.clone())
                .ok_or_else(too_late);
        }
        if let Some((name, window)) = Window::parse(wanted)
            && let Some(index) = self.files.indices.iter().find(|i| naming::is_same(&i.name, name))
            && let Values::Monthly(months) = &index.values
        {
            if !(index.is_forecast || self.calendar.is_known(window, self.lead)) {
                return Err(too_late());
            }
            self.add_window(index, months, window, false);
            return Ok(window.name(&index.name));
        }
        let predictors = self.built.keys().cloned().collect();
        Err(LineFault::NoSuchPredictor { wanted: wanted.to_owned(), predictors })
    }

    /// For each index, the months that these predictors need for `year` and it lacks.
    pub fn missing_months(&self, names: &[String], year: i32) -> Vec<MissingMonths> {
        let mut missing = BTreeMap::<_, BTreeSet<Month>>::new();
        for &(index, months, window) in names.iter().filter_map(|name| self.windows.get(name)) {
            for month in months.missing(self.calendar.window(window, year)) {
                missing.entry((&index.name, &index.file)).or_default().insert(month);
            }
        }
        let described = missing.into_iter().map(|((index, file), months)| MissingMonths {
            index: index.clone(),
            file: file.clone(),
            year,
            months: months.into_iter().map(Month::first_day).collect(),
        });
        described.collect()
    }

    /// Whether a predictor was built from the months of an index.
    pub fn is_from_months(&self, name: &str) -> bool {
        self.windows.contains_key(name)
    }

    /// Whether a predictor is a column that is known only once the season is over.
    pub fn is_outcome(&self, name: &str) -> bool {
        let is_late = |held| matches!(held, Holds::Outcome | Holds::Costs | Holds::Total);
        self.columns().any(|(column, held)| column.name == name && is_late(held))
    }

    pub fn has_value(&self, name: &str, year: i32) -> bool {
        self.built.get(name).is_some_and(|predictor| predictor.values.contains_key(&year))
    }
}

fn shifted(values: &Yearly, years: i32) -> Yearly {
    values.iter().map(|(year, &value)| (year + years, value)).collect()
}
