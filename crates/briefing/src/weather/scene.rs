//! What is in focus, with the words and the base map to show it by.

use std::ops::Deref;

use document::Field;
use figures::{Map, Reading, Shading};
use methods::weather::{Period, Variable};
use study::weather::PlaceFindings;
use words::{Words, say};

use super::focus::{Focus, REGION_KEY};
use super::labels;
use super::maps::Canvas;
use crate::Context;

/// Where a clicked place's name is written.
pub const PLACE_PATH: &str = "/view/place";

/// A [`Focus`], ready to be written and drawn.
pub struct Scene<'a> {
    focus: Focus<'a>,
    pub words: &'a Words,
    pub canvas: Option<Canvas>,
}

impl<'a> Deref for Scene<'a> {
    type Target = Focus<'a>;

    fn deref(&self) -> &Focus<'a> {
        &self.focus
    }
}

impl<'a> Scene<'a> {
    pub fn new(focus: Focus<'a>, context: Context<'a>) -> Self {
        let located: Vec<_> =
            focus.places().map(|place| (place.name.as_str(), place.position)).collect();
        let canvas = (located.len() > 1).then(|| Canvas::new(&located, context)).flatten();
        Self { focus, words: context.words, canvas }
    }

    /// The name of the place or the region, for a title.
    pub fn name(&self) -> String {
        self.place.map_or_else(|| self.region_name(), |place| place.name.clone())
    }

    fn region_name(&self) -> String {
        let count = self.report.region.as_ref().map_or(0, |region| region.place_count);
        say!(self.words, "weather-region", count = self.words.number(count as f64, 0))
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
        let periods = self
            .periods_in_order()
            .into_iter()
            .map(|period| (period, labels::period(period, words)));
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

    /// The date of a day that is counted from 0: "3 Sep".
    pub fn date(&self, day: usize) -> String {
        self.words.short_date((self.outlook.first_date + day).civil())
    }

    /// The first and last date of a period: "3 Sep to 7 Sep".
    pub fn dates(&self, period: Period) -> String {
        let days = period.days();
        let [first, last] = [days.start, days.end - 1].map(|day| self.date(day));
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
