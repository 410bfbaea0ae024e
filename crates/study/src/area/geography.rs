//! Which map the territories are on, and where.

use std::sync::Arc;

use atlas::{BaseMap, Match, Sheet};

use super::intake::{Series, labels_of};
use super::{Fault, Problem, Settings};

/// A map will do if it knows the territories that have this share of the burned area.
const MAIN_SHARE: f64 = 0.95;

/// Fewer names than this can be on a map by chance.
const FEWEST_MAIN_TERRITORIES: usize = 5;

/// The map that the territories are drawn on.
#[derive(Clone, Debug)]
pub enum Geography {
    /// None.
    Unmapped,
    /// One that ships with the app.
    Sheet(&'static Sheet),
    /// The user's own.
    Own(Arc<BaseMap>),
}

impl Geography {
    /// `own` is the user's GeoJSON, with its position among the inputs.
    pub(super) fn choose(
        settings: &Settings,
        own: Option<(usize, &[u8])>,
        territories: &[Series],
    ) -> Result<Self, Problem> {
        let places = &labels_of(territories);
        match (settings.map.as_deref(), own) {
            (Some(Settings::NO_MAP), _) => Ok(Self::Unmapped),
            (Some(id), _) => {
                Sheet::with_id(id).map(Self::Sheet).ok_or_else(|| Problem::NoSuchMap(id.to_owned()))
            }
            (None, Some((input, bytes))) => BaseMap::from_geojson(bytes, places)
                .map(|map| Self::Own(Arc::new(map)))
                .map_err(|error| Problem::File { input, fault: Fault::Map(error) }),
            (None, None) => {
                let sheet = Sheet::find(places).or_else(|| sheet_of_largest(territories));
                Ok(sheet.map_or(Self::Unmapped, Self::Sheet))
            }
        }
    }

    /// The name of each region of the map.
    pub fn region_names(&self) -> Vec<&str> {
        match self {
            Self::Unmapped => Vec::new(),
            Self::Sheet(sheet) => sheet.region_names().collect(),
            Self::Own(map) => map.regions.iter().map(atlas::Region::name).collect(),
        }
    }

    /// Where each place lies. One that is placed by hand takes its region from any other.
    pub(super) fn locate(&self, settings: &Settings, places: &[&[String]]) -> Vec<Option<Match>> {
        let mut matches = match self {
            Self::Unmapped => vec![None; places.len()],
            Self::Sheet(sheet) => sheet.locate(places),
            Self::Own(map) => map.locate(places),
        };
        let names = self.region_names();
        for (position, labels) in places.iter().enumerate() {
            // A stored study may know a territory by its code.
            let wanted = labels.iter().find_map(|label| settings.places.get(label));
            let Some(wanted) = wanted else { continue };
            let region = names.iter().position(|name| name == wanted);
            if region.is_none() && !wanted.is_empty() {
                continue;
            }
            for other in &mut matches {
                other.take_if(|other| Some(other.region) == region);
            }
            matches[position] = region.map(|region| Match { region, is_guess: false });
        }
        matches
    }
}

/// The map of the territories that burn most, which many small parks or agencies can outnumber.
fn sheet_of_largest(territories: &[Series]) -> Option<&'static Sheet> {
    let mut largest = Vec::from_iter(territories);
    largest.sort_by(|first, second| second.record.total().total_cmp(&first.record.total()));
    let mut wanted = MAIN_SHARE * largest.iter().map(|each| each.record.total()).sum::<f64>();
    let mut places = Vec::new();
    for territory in largest {
        if wanted <= 0.0 {
            break;
        }
        wanted -= territory.record.total();
        places.push(territory.labels.as_slice());
    }
    if places.len() < FEWEST_MAIN_TERRITORIES {
        return None;
    }
    Sheet::find(&places)
}
