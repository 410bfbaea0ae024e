//! What the reader is looking at, and how its numbers are written.

use figures::{Axis, Cell};
use methods::area::{Family, MIN_POSITIVE_YEARS, Unfit, hindcast};
use methods::verification::RangeCheck;
use serde::Deserialize;
use study::area::{Bound, Estimate, Report, Territory, Unit};
use words::{Words, say};

use super::indicator::Indicator;

/// The pointer that a picked territory's name is written to.
pub const TERRITORY_PATH: &str = "/view/territory";

/// The reader's picks.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct View {
    indicator: Option<Indicator>,
    probability: Option<f64>,
    change_years: Option<i32>,
    territory: Option<String>,
}

/// A report with every pick settled.
pub struct Scene<'a> {
    pub report: &'a Report,
    pub words: &'a Words,
    pub indicator: Indicator,
    /// The position of the chance among the report's.
    pub chance: usize,
    /// The position of the period of change among the report's.
    pub period: usize,
    /// The position of the picked territory.
    pub picked: usize,
    pub region_names: Vec<&'a str>,
}

impl<'a> Scene<'a> {
    pub fn new(report: &'a Report, view: &View, words: &'a Words) -> Self {
        let chance_of = |wanted| report.probabilities.iter().position(|&each| each == wanted);
        let period = report.periods.iter().position(|&years| Some(years) == view.change_years);
        let mut scene = Self {
            report,
            words,
            indicator: Indicator::Mean,
            chance: (view.probability.and_then(chance_of))
                .or_else(|| chance_of(report.main_probability))
                .unwrap_or_default(),
            period: period.unwrap_or(report.periods.len().saturating_sub(1)),
            picked: 0,
            region_names: report.geography.region_names(),
        };
        let preferred = [Indicator::Share, Indicator::AtRisk];
        let mut indicators = view.indicator.into_iter().chain(preferred);
        scene.indicator = indicators.find(|each| each.applies(&scene)).unwrap_or(Indicator::Mean);

        let position = |name| report.territories.iter().position(|each| each.name == name);
        let worst = scene.worst().map(|(territory, _)| territory.name.as_str());
        scene.picked = (view.territory.as_deref().and_then(position))
            .or_else(|| position(worst?))
            .unwrap_or_default();
        scene
    }

    pub fn probability(&self) -> f64 {
        self.report.probabilities[self.chance]
    }

    pub fn territory(&self) -> &'a Territory {
        &self.report.territories[self.picked]
    }

    /// All territories together, if they are several and have an outlook.
    pub fn total(&self) -> Option<(&'a Territory, &'a Estimate)> {
        let total = Some(&self.report.total).filter(|_| self.report.territories.len() > 1)?;
        Some((total, total.estimate.as_ref().ok()?))
    }

    pub fn bound(&self, territory: &'a Territory) -> Option<&'a Bound> {
        territory.estimate.as_ref().ok()?.bounds.get(self.chance)
    }

    /// How often a territory's own years exceeded its bound, if that is too often for chance.
    pub fn often_exceeded(&self, territory: &'a Territory) -> Option<RangeCheck> {
        hindcast::often_exceeded(&territory.record, self.bound(territory)?.area, self.probability())
    }

    /// The territories that have this indicator, from its highest value.
    pub fn ranked(&self, indicator: Indicator) -> Vec<(&'a Territory, f64)> {
        let valued = |territory| Some((territory, indicator.of(territory, self)?));
        let mut ranked = Vec::from_iter(self.report.territories.iter().filter_map(valued));
        ranked.sort_by(|(_, first), (_, second)| second.total_cmp(first));
        ranked
    }

    /// The territory with most at risk or, if none could be fitted, the one that burns most.
    pub fn worst(&self) -> Option<(&'a Territory, f64)> {
        let first = |indicator| self.ranked(indicator).into_iter().next();
        first(Indicator::AtRisk).or_else(|| first(Indicator::Mean))
    }

    /// A territory's name, spelt out where the file has only a code.
    pub fn label(&self, territory: &Territory) -> String {
        let name = &territory.name;
        let is_code = name.contains(char::is_numeric)
            || (name.len() <= 3 && !name.contains(char::is_lowercase));
        match territory.place.map(|place| self.region_names[place.region]) {
            Some(region) if is_code && region.len() > name.len() => format!("{region} ({name})"),
            _ => name.clone(),
        }
    }

    pub fn unit(&self) -> String {
        unit_symbol(self.report.unit, self.words)
    }

    /// An area with its unit, for a sentence.
    pub fn amount(&self, area: f64) -> String {
        amount(area, &self.unit(), self.words)
    }

    /// A heading with the unit in brackets.
    pub fn with_unit(&self, heading: String) -> String {
        format!("{heading} ({})", self.unit())
    }

    pub fn burned_axis(&self, scale: fn(String) -> Axis) -> Axis {
        scale(self.with_unit(say!(self.words, "area-burned"))).unit(self.unit())
    }

    /// A share as a percentage with three significant digits, so that 0.5% does not read as 0%.
    pub fn percent(&self, share: f64) -> String {
        self.words.percent(0.0, 0).replace('0', &self.words.rounded(100.0 * share))
    }

    /// A chance with its return period: "5% (1 year in 20)".
    pub fn odds(&self, probability: f64) -> String {
        let (chance, years) = (self.percent(probability), self.words.rounded(probability.recip()));
        say!(self.words, "area-odds", chance = chance, years = years)
    }

    /// The chance that the hindcast tests, as a percentage.
    pub fn tested_chance(&self) -> String {
        self.percent(hindcast::PROBABILITY)
    }

    pub fn family(&self, family: Family) -> String {
        say!(self.words, &format!("area-family-{}", family.key()))
    }

    pub fn number_cell(&self, number: Option<f64>) -> Cell {
        number.map_or_else(Cell::empty, |number| Cell::number(number, self.words.rounded(number)))
    }

    pub fn percent_cell(&self, share: f64, decimals: usize) -> Cell {
        Cell::number(share, self.words.percent(share, decimals))
    }

    pub fn fixed_cell(&self, number: f64, decimals: usize) -> Cell {
        Cell::number(number, self.words.number(number, decimals))
    }

    pub fn count_cell(&self, count: usize) -> Cell {
        self.fixed_cell(count as f64, 0)
    }
}

pub fn unit_symbol(unit: Unit, words: &Words) -> String {
    say!(words, &format!("area-symbol-{}", unit.key()))
}

/// Why a territory has no outlook.
pub fn reason(unfit: Unfit, words: &Words) -> String {
    match unfit {
        Unfit::NoYears => say!(words, "area-unfit-no-years"),
        Unfit::AllZero => say!(words, "area-unfit-all-zero"),
        Unfit::Constant => say!(words, "area-unfit-constant"),
        Unfit::TooShort { positive_years } => {
            say!(words, "area-unfit-too-short", count = positive_years, needed = MIN_POSITIVE_YEARS)
        }
    }
}

/// An area with its unit, in millions if it has that many.
pub fn amount(area: f64, unit: &str, words: &Words) -> String {
    if area < 1e6 {
        return format!("{}\u{a0}{unit}", words.rounded(area));
    }
    say!(words, "area-millions", number = words.rounded(area / 1e6), unit = unit)
}
