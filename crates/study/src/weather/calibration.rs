//! A saved calibration: all that tomorrow's run needs of the archive.

use std::sync::Arc;

use methods::weather::archive::{Depth, Place, Position};
use methods::weather::verification::Verification;
use methods::weather::{Date, Daytime, History, Model, Recipe};
use serde::{Deserialize, Serialize};

use super::Findings;

/// Places whose coordinates differ by no more than this are the same, whatever their names.
const SAME_PLACE_DEGREES: f64 = 0.05;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Calibration {
    pub recipe: Recipe,
    pub depth: Depth,
    /// The date of the run whose outlook it was fitted for.
    pub issued: Date,
    /// In order of name.
    pub places: Vec<Arc<SavedPlace>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct SavedPlace {
    pub name: String,
    pub position: Option<Position>,
    pub daytime: Daytime,
    pub model: Arc<Model>,
    /// For the climatology.
    pub history: History,
    /// So that the daily outlook still shows its track record.
    pub verification: Verification,
}

impl Calibration {
    /// `None` if no place has been calibrated.
    pub fn from_findings(findings: &Findings) -> Option<Self> {
        let calibrated = findings.places.iter().filter(|place| !place.model.is_empty());
        let places = calibrated.map(|place| {
            Arc::new(SavedPlace {
                name: place.name.clone(),
                position: place.position,
                daytime: place.daytime.clone(),
                model: place.model.clone(),
                history: place.outlook.history.clone(),
                verification: place.hindcast.verification.clone(),
            })
        });
        let places = Some(places.collect::<Vec<_>>()).filter(|places| !places.is_empty())?;
        let basis = &findings.basis;
        Some(Self { recipe: basis.recipe, depth: basis.depth, issued: basis.issued, places })
    }

    /// The saved place with the same name or the same coordinates. Downloads often name no place,
    /// so a lone place also takes a lone calibration, unless coordinates tell them apart.
    pub fn find(&self, place: &Place, is_alone: bool) -> Option<&Arc<SavedPlace>> {
        let degrees_from = |saved: &SavedPlace| {
            let (a, b) = (saved.position?, place.position?);
            Some((a.latitude - b.latitude).abs().max((a.longitude - b.longitude).abs()))
        };
        let by_name = self.places.binary_search_by(|saved| saved.name.cmp(&place.name));
        let by_position = || {
            let distances =
                self.places.iter().filter_map(|saved| Some((degrees_from(saved)?, saved)));
            let (degrees, saved) = distances.min_by(|a, b| a.0.total_cmp(&b.0))?;
            (degrees <= SAME_PLACE_DEGREES).then_some(saved)
        };
        let by_default = || match &self.places[..] {
            // A model's grid point can lie half a degree from its station.
            [only] if is_alone && degrees_from(only).is_none_or(|degrees| degrees <= 0.5) => {
                Some(only)
            }
            _ => None,
        };
        by_name.ok().map(|index| &self.places[index]).or_else(by_position).or_else(by_default)
    }
}
