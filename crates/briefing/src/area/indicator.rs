//! What the map and the ranking can show.

use figures::{Axis, Ramp, Shading};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use study::area::Territory;
use words::say;

use super::scene::Scene;

/// A number that each territory may have.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Indicator {
    /// SeR.
    AtRisk,
    /// PSeR.
    Share,
    /// ISeR.
    Change,
    /// IPSeR.
    ShareChange,
    /// The mean of the years beyond SeR.
    MeanBeyond,
    /// The mean of the recorded years.
    Mean,
    /// The worst recorded year.
    Largest,
}

impl Indicator {
    pub const ALL: [Self; 7] = [
        Self::AtRisk,
        Self::Share,
        Self::Change,
        Self::ShareChange,
        Self::MeanBeyond,
        Self::Mean,
        Self::Largest,
    ];

    pub fn of<'a>(self, territory: &'a Territory, scene: &Scene<'a>) -> Option<f64> {
        let bound = scene.bound(territory);
        let per_forest = |whole: Self| Some(whole.of(territory, scene)? / territory.forest_area?);
        match self {
            Self::AtRisk => Some(bound?.area),
            Self::Share => per_forest(Self::AtRisk),
            Self::Change => *bound?.changes.get(scene.period)?,
            Self::ShareChange => per_forest(Self::Change),
            Self::MeanBeyond => Some(bound?.mean_beyond),
            Self::Mean => territory.record.mean(),
            Self::Largest => territory.record.areas().reduce(f64::max),
        }
    }

    /// What its values are multiplied by to be in the reader's unit.
    pub fn factor(self, scene: &Scene) -> f64 {
        if self.is_share() { 1.0 } else { scene.factor() }
    }

    /// Whether any territory has it.
    pub fn applies(self, scene: &Scene) -> bool {
        scene.report.territories.iter().any(|territory| self.of(territory, scene).is_some())
    }

    pub fn is_share(self) -> bool {
        matches!(self, Self::Share | Self::ShareChange)
    }

    pub fn is_change(self) -> bool {
        matches!(self, Self::Change | Self::ShareChange)
    }

    /// Whether it is a fact of the record, and so the same at any chance.
    pub fn is_recorded(self) -> bool {
        matches!(self, Self::Mean | Self::Largest)
    }

    fn say(self, part: &str, scene: &Scene) -> String {
        let name = match self {
            Self::AtRisk => "at-risk",
            Self::Share => "share",
            Self::Change => "change",
            Self::ShareChange => "share-change",
            Self::MeanBeyond => "mean-beyond",
            Self::Mean => "mean",
            Self::Largest => "largest",
        };
        say!(
            scene.words,
            &format!("area-{part}-{name}"),
            odds = scene.odds(scene.probability()),
            year = scene.report.coming_year(),
            years = scene.report.periods.get(scene.period).copied().unwrap_or_default(),
        )
    }

    pub fn name(self, scene: &Scene) -> String {
        self.say("indicator", scene)
    }

    /// What it means, in a sentence.
    pub fn meaning(self, scene: &Scene) -> String {
        self.say("meaning", scene)
    }

    /// Its name with its unit.
    pub fn heading(self, scene: &Scene) -> String {
        if self.is_share() { self.name(scene) } else { scene.with_unit(self.name(scene)) }
    }

    pub fn axis(self, scene: &Scene) -> Axis {
        let heading = self.heading(scene);
        if self.is_share() {
            Axis::percent(heading)
        } else {
            Axis::linear(heading).unit(scene.unit())
        }
    }

    pub fn shading(self, scene: &Scene) -> Shading {
        let shading = if self.is_change() {
            Shading::diverging(self.heading(scene), Ramp::BlueRed, 0.0)
        } else {
            Shading::sequential(self.heading(scene), Ramp::Heat)
        };
        if self.is_share() { shading.percent() } else { shading.unit(scene.unit()) }
    }
}
