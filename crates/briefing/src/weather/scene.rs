//! What is in focus, with the words and the base map to show it by.

use std::ops::Deref;

use document::Field;
use figures::{Cell, Map, Reading, Shading};
use methods::weather::{Period, Variable};
use study::Study;
use study::weather::{PlaceFindings, Weather};
use words::{Words, say};

use super::focus::{Focus, REGION_KEY, View};
use super::labels;
use super::maps::Canvas;
use super::units::WindUnit;
use crate::Context;
use crate::reading::is_a_file_name;

/// Where a clicked place's name is written.
pub const PLACE_PATH: &str = "/view/place";

/// A [`Focus`], ready to be written and drawn.
pub struct Scene<'a> {
    focus: Focus<'a>,
    pub words: &'a Words,
    pub canvas: Option<Canvas>,
    /// Whether the only place has no name but that of a file.
    pub is_nameless: bool,
    wind_unit: WindUnit,
}

impl<'a> Deref for Scene<'a> {
    type Target = Focus<'a>;

    fn deref(&self) -> &Focus<'a> {
        &self.focus
    }
}

impl<'a> Scene<'a> {
    pub fn new(
        focus: Focus<'a>,
        study: &Study<Weather>,
        view: &View,
        context: Context<'a>,
    ) -> Self {
        let located: Vec<_> =
            focus.places().map(|place| (place.name.as_str(), place.position)).collect();
        let canvas = (located.len() > 1).then(|| Canvas::new(&located, context)).flatten();
        let is_nameless = matches!(located[..], [(name, _)] if is_a_file_name(name, study));
        Self { focus, words: context.words, canvas, is_nameless, wind_unit: view.units.wind }
    }

    /// The name of the place or the region, for a title.
    pub fn name(&self) -> String {
        match self.place {
            Some(_) if self.is_nameless => say!(self.words, "weather-this-place"),
            Some(place) => place.name.clone(),
            None => self.region_name(),
        }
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

    /// The choice of a place, where there are several.
    pub fn place_field(&self) -> Option<Field> {
        let whole = || match self.basis.region.is_chosen() {
            true => self.region_name(),
            false => say!(self.words, "weather-all-places"),
        };
        let region = self.report.region.as_ref().map(|_| (REGION_KEY, whole()));
        let places = self.places().filter(|place| place.issued.is_some());
        let offered =
            region.into_iter().chain(places.map(|place| (&*place.name, place.name.clone())));
        let present = self.place.map_or(REGION_KEY, |place| &place.name);
        let label = say!(self.words, "weather-place");
        (self.places().len() > 1).then(|| Field::one(PLACE_PATH, label, &present, offered))
    }

    pub fn unit_field(&self) -> Option<Field> {
        let offered = WindUnit::ALL.map(|unit| (unit, unit.symbol().to_owned()));
        Some(Field::one(
            "/view/units/wind",
            say!(self.words, "unit-shown"),
            &self.wind_unit,
            offered,
        ))
    }

    /// A variable's unit as the reader sees it, which no line break splits.
    pub fn unit(&self, variable: Variable) -> String {
        match variable {
            Variable::Wind => self.wind_unit.symbol().to_owned(),
            _ => labels::unit(variable).replace(' ', "\u{a0}"),
        }
    }

    /// What a value is multiplied by to be in that unit.
    pub fn factor(&self, variable: Variable) -> f64 {
        if variable == Variable::Wind { self.wind_unit.factor() } else { 1.0 }
    }

    /// A value of the variable in focus, without its unit.
    pub fn amount(&self, value: f64) -> String {
        labels::amount(value * self.factor(self.variable), self.words)
    }

    /// The same for a sentence. The index's unit would tell most readers nothing.
    pub fn plain_amount(&self, value: f64) -> String {
        match self.variable {
            Variable::Hdw => self.amount(value),
            other => format!("{}\u{a0}{}", self.amount(value), self.unit(other)),
        }
    }

    pub fn amount_cell(&self, variable: Variable, value: Option<f64>) -> Cell {
        labels::amount_cell(value.map(|value| value * self.factor(variable)), self.words)
    }

    /// "Fire weather", "Wind" or "Dryness", for the variable in focus.
    pub fn short_name(&self) -> String {
        say!(self.words, &format!("weather-short-{}", labels::variable_key(self.variable)))
    }

    /// A variable's name with no initials in it.
    pub fn plain_name(&self, variable: Variable) -> String {
        say!(self.words, &format!("weather-plain-{}", labels::variable_key(variable)))
    }

    /// "Surface HDW", "Wind" and so on.
    pub fn variable_name(&self, variable: Variable) -> String {
        labels::variable(variable, self.basis.depth, self.words)
    }

    /// The name with its unit, for an axis or a column.
    pub fn variable_heading(&self, variable: Variable) -> String {
        format!("{} ({})", self.variable_name(variable), self.unit(variable))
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
