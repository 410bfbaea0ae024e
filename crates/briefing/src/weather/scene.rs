//! What the reader is looking at.

use document::Field;
use figures::{Map, Reading, Shading};
use methods::weather::verification::Verification;
use methods::weather::{DayOutlook, Outlook, Period, PeriodOutlook, Variable};
use serde::Deserialize;
use study::weather::{Basis, PlaceFindings, Report};
use words::{Words, say};

use super::labels;
use super::maps::Canvas;
use crate::Context;

/// Where a clicked place's name is written.
pub const PLACE_PATH: &str = "/view/place";
/// What stands for the region among the places' names.
const REGION_KEY: &str = "";
/// A few stations may lie far apart, so their mean is not shown unasked.
const FEWEST_PLACES_TO_LEAD_WITH_REGION: usize = 10;

/// The reader's picks. One that names nothing in the report counts as none.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct View {
    place: Option<String>,
    variable: Variable,
    period: Option<Period>,
    /// Counted from 1.
    day: Option<usize>,
}

/// A report, with the reader's picks looked up in it.
pub struct Scene<'a> {
    pub report: &'a Report,
    pub basis: &'a Basis,
    pub words: &'a Words,
    pub canvas: Option<Canvas>,
    pub variable: Variable,
    pub period: Period,
    period_index: usize,
    /// The place in focus, or `None` for the region.
    pub place: Option<&'a PlaceFindings>,
    /// The forecast of the place or the region.
    pub outlook: &'a Outlook,
    pub periods: &'a [[Option<PeriodOutlook>; 3]],
    /// Its days, for each variable.
    all_days: [Vec<DayOutlook>; 3],
    picked_day: Option<usize>,
    is_picked: bool,
}

impl<'a> Scene<'a> {
    /// `None` if no place has the run, as can happen in a shard.
    pub fn new(report: &'a Report, view: &View, context: Context<'a>) -> Option<Self> {
        let (basis, places) = (&report.findings.basis, &report.findings.places);
        let mut with_runs = places.iter().filter(|place| place.issued.is_some());
        let picked = with_runs.clone().find(|place| Some(&place.name) == view.place.as_ref());
        let region = report.region.as_ref().filter(|region| {
            let leads =
                basis.region.is_chosen() || region.place_count >= FEWEST_PLACES_TO_LEAD_WITH_REGION;
            picked.is_none() && (leads || view.place.as_deref() == Some(REGION_KEY))
        });
        let (place, outlook, periods) = match region {
            Some(region) => (None, &region.outlook, &region.periods),
            None => {
                let place = picked.or_else(|| with_runs.next())?;
                (Some(&**place), &*place.outlook, &place.periods)
            }
        };
        let period_index =
            basis.periods.iter().position(|&period| Some(period) == view.period).unwrap_or(0);
        let located: Vec<_> =
            places.iter().map(|place| (place.name.as_str(), place.position)).collect();
        Some(Self {
            report,
            basis,
            words: context.words,
            canvas: (located.len() > 1).then(|| Canvas::new(&located, context)).flatten(),
            variable: view.variable,
            period: *basis.periods.get(period_index)?,
            period_index,
            place,
            outlook,
            periods,
            all_days: Variable::ALL.map(|variable| outlook.days(variable)),
            picked_day: view.day,
            is_picked: picked.is_some(),
        })
    }

    pub fn places(&self) -> impl ExactSizeIterator<Item = &'a PlaceFindings> + Clone + use<'a> {
        self.report.findings.places.iter().map(|place| &**place)
    }

    /// The name of the place or the region, for a title.
    pub fn name(&self) -> String {
        self.place.map_or_else(|| self.region_name(), |place| place.name.clone())
    }

    fn region_name(&self) -> String {
        let count = self.report.region.as_ref().map_or(0, |region| region.place_count);
        say!(self.words, "weather-region", count = self.words.number(count as f64, 0))
    }

    pub fn days_of(&self, variable: Variable) -> &[DayOutlook] {
        &self.all_days[variable as usize]
    }

    /// The day with the highest median.
    pub fn peak(&self) -> Option<&DayOutlook> {
        self.days_of(self.variable)
            .iter()
            .max_by(|a, b| a.quantile(0.5).total_cmp(&b.quantile(0.5)))
    }

    /// The day that was picked, or else the peak.
    pub fn day(&self) -> Option<&DayOutlook> {
        let mut days = self.days_of(self.variable).iter();
        days.find(|day| Some(day.day + 1) == self.picked_day).or_else(|| self.peak())
    }

    /// Of a place's or the region's tercile outlooks, the one for the picked period and variable.
    pub fn pick(&self, periods: &[[Option<PeriodOutlook>; 3]]) -> Option<PeriodOutlook> {
        periods.get(self.period_index)?[self.variable as usize]
    }

    /// The scores of the picked place with its name, or those of all places.
    pub fn verification(&self) -> (&'a Verification, Option<&'a str>) {
        match self.place.filter(|_| self.is_picked || self.places().len() == 1) {
            Some(place) => (&place.hindcast.verification, Some(&place.name)),
            None => (&self.report.verification, None),
        }
    }

    /// A map of every place, with the one in focus marked.
    pub fn map(
        &self,
        shading: Shading,
        reading: impl Fn(&PlaceFindings) -> Reading,
    ) -> Option<Map> {
        let map = self
            .canvas
            .as_ref()?
            .map(shading, |index| reading(&self.report.findings.places[index]));
        Some(match self.place {
            Some(place) => map.selected(&place.name),
            None => map,
        })
    }

    /// "All 74 places", for the middle of a sentence.
    pub fn all_places(&self) -> String {
        say!(
            self.words,
            "weather-every-place",
            count = self.words.number(self.places().len() as f64, 0)
        )
    }

    /// The controls that set the view, but for the day.
    pub fn controls(&self) -> Vec<Field> {
        let words = self.words;
        let variables = Variable::ALL.map(|variable| (variable, self.variable_name(variable)));
        let periods =
            self.basis.periods.iter().map(|&period| (period, labels::period(period, words)));
        let mut fields = vec![
            Field::one(
                "/view/variable",
                say!(words, "weather-variable"),
                &self.variable,
                variables,
            ),
            Field::one("/view/period", say!(words, "weather-period"), &self.period, periods),
        ];
        if self.places().len() > 1 {
            let region = self.report.region.as_ref().map(|_| (REGION_KEY, self.region_name()));
            let places = self.places().filter(|place| place.issued.is_some());
            let offered =
                region.into_iter().chain(places.map(|place| (&*place.name, place.name.clone())));
            let present = self.place.map_or(REGION_KEY, |place| &place.name);
            fields.push(Field::one(PLACE_PATH, say!(words, "weather-place"), &present, offered));
        }
        fields
    }

    /// "Surface HDW", "Wind" and so on.
    pub fn variable_name(&self, variable: Variable) -> String {
        labels::variable(variable, self.basis.depth, self.words)
    }

    /// The name with its unit, for an axis or a column.
    pub fn variable_heading(&self, variable: Variable) -> String {
        format!("{} ({})", self.variable_name(variable), labels::unbroken_unit(variable))
    }

    /// The first and last date of a period: "3 Sep to 7 Sep".
    pub fn dates(&self, period: Period) -> String {
        let days = period.days();
        let [first, last] = [days.start, days.end - 1]
            .map(|day| self.words.short_date((self.outlook.first_date + day).civil()));
        if days.len() == 1 {
            first
        } else {
            say!(self.words, "weather-dates", first = first, last = last)
        }
    }

    /// Marks the title of a figure or table whose forecast is the raw ensemble's.
    pub fn marked(&self, title: String) -> String {
        match self.outlook.calibrated {
            Some(_) => title,
            None => say!(self.words, "weather-marked-uncalibrated", title = title),
        }
    }
}
