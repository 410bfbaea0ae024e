//! What the reader is looking at, and how its numbers are written.

use atlas::Sheet;
use figures::{Axis, Cell};
use methods::area::{Family, MIN_POSITIVE_YEARS, Unfit, hindcast};
use methods::verification::RangeCheck;
use schemars::JsonSchema;
use serde::Deserialize;
use study::area::{Bound, Estimate, Geography, Report, Territory, Unit};
use words::{Words, say};

use super::indicator::Indicator;

/// The pointer that a picked territory's name is written to.
pub const TERRITORY_PATH: &str = "/view/territory";

/// With fewer on the map, the territories are not called what its regions are.
const LEAST_SHARE_PLACED: f64 = 0.85;

/// The reader's picks.
#[derive(Default, Deserialize, JsonSchema)]
#[serde(default)]
pub struct View {
    /// What the map and the ranking show.
    indicator: Option<Indicator>,
    /// The chance of being exceeded, as a fraction.
    probability: Option<f64>,
    /// The period over which change is shown.
    change_years: Option<i32>,
    /// The name of the territory in focus.
    territory: Option<String>,
    /// The units that are shown.
    units: Units,
}

#[derive(Default, Deserialize, JsonSchema)]
#[serde(default)]
struct Units {
    /// The unit in which areas are shown. The JSON's numbers are always in the file's.
    area: Option<Unit>,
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
    /// The unit that the reader sees.
    pub shown_unit: Unit,
    /// Whether the only territory has no name but that of a file.
    pub is_nameless: bool,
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
            shown_unit: view.units.area.unwrap_or(report.unit),
            is_nameless: false,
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

    /// A territory's name, spelt out where the file has only a code, and translated if it is a country.
    pub fn label(&self, territory: &Territory) -> String {
        let name = &territory.name;
        let Some(place) = territory.place else {
            return if self.is_nameless {
                say!(self.words, "area-this-place")
            } else {
                name.clone()
            };
        };
        let (region, own) = (self.region_name(place.region), self.region_names[place.region]);
        let is_code = name.contains(char::is_numeric)
            || (name.len() <= 3 && !name.contains(char::is_lowercase));
        if is_code && region.len() > name.len() {
            format!("{region} ({name})")
        } else if self.is_nameless
            || (region != own && !place.is_guess && !territory.is_placed_by_hand)
        {
            region.to_owned()
        } else {
            name.clone()
        }
    }

    fn sheet(&self) -> Option<&'static Sheet> {
        match self.report.geography {
            Geography::Sheet(sheet) => Some(sheet),
            _ => None,
        }
    }

    /// The name of one of the map's regions, in the reader's language.
    pub fn region_name(&self, region: usize) -> &'a str {
        let translated =
            self.sheet().and_then(|sheet| sheet.region_name(region, self.words.language.code()));
        translated.unwrap_or(self.region_names[region])
    }

    /// What the territories are, for the catalogue: `state`, `country` and so on, or `place`.
    pub fn division(&self) -> &'static str {
        let territories = &self.report.territories;
        let placed = territories.iter().filter(|each| each.place.is_some()).count();
        let is_known = placed as f64 >= LEAST_SHARE_PLACED * territories.len() as f64;
        self.sheet().filter(|_| is_known).map_or("place", Sheet::division)
    }

    /// "State", "Country" and so on.
    pub fn division_name(&self) -> String {
        say!(self.words, "area-division", division = self.division())
    }

    pub fn unit(&self) -> String {
        unit_symbol(self.shown_unit, self.words)
    }

    /// What the report's areas are multiplied by to be in that unit.
    pub fn factor(&self) -> f64 {
        self.report.unit.hectares() / self.shown_unit.hectares()
    }

    /// An area with its unit, for a sentence.
    pub fn amount(&self, area: f64) -> String {
        amount(area * self.factor(), &self.unit(), self.words)
    }

    pub fn area_cell(&self, area: Option<f64>) -> Cell {
        self.number_cell(area.map(|area| area * self.factor()))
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
