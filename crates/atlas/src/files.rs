//! The maps that ship with the app. `scripts/maps/encode.mjs` writes these types as postcard.

use serde::Deserialize;

use crate::matching::{Gazetteer, best_gazetteer};
use crate::projection::Coordinates;
use crate::{BaseMap, Bounds};

const INDEX_PATH: &str = "maps/index.bin";

/// One map of the atlas, without its shapes.
#[derive(Debug, Deserialize)]
pub struct Sheet<'a> {
    /// `world`, or a country's ISO code in lower case, such as `mx` or `es-regions`.
    pub id: &'a str,
    english_title: &'a str,
    spanish_title: &'a str,
    /// West, south, east and north, if a backdrop may draw this sheet's borders.
    border_box: Option<[i16; 4]>,
    /// Each region's names and codes, the one to show first.
    #[serde(borrow)]
    names: Vec<Vec<&'a str>>,
}

impl Sheet<'_> {
    /// The id of the sheet of countries.
    pub const WORLD: &'static str = "world";

    /// The title in the language with this ISO 639-1 code, or else in English.
    pub fn title(&self, language: &str) -> &str {
        match language {
            "es" => self.spanish_title,
            _ => self.english_title,
        }
    }

    pub(crate) fn border_bounds(&self) -> Option<Bounds> {
        let [west, south, east, north] = self.border_box?.map(f64::from);
        Some(Bounds {
            west,
            south,
            east,
            north,
        })
    }
}

/// Each region's rings, as a first point and then the moves from point to point.
#[derive(Deserialize)]
struct Shapes {
    steps_per_degree: u32,
    regions: Vec<Vec<Vec<[i32; 2]>>>,
}

type Files<'a> = Box<dyn Fn(&str) -> Option<&'a [u8]> + 'a>;

/// The world's countries, and the states or provinces of most.
pub struct Atlas<'a> {
    files: Files<'a>,
    sheets: Vec<Sheet<'a>>,
}

impl<'a> Atlas<'a> {
    /// Reads the index. `files` gives the contents of a path such as `maps/world.bin`.
    pub fn open(files: impl Fn(&str) -> Option<&'a [u8]> + 'a) -> Option<Self> {
        Some(Self {
            sheets: postcard::from_bytes(files(INDEX_PATH)?).ok()?,
            files: Box::new(files),
        })
    }

    /// Every sheet, the world first.
    pub fn sheets(&self) -> &[Sheet<'a>] {
        &self.sheets
    }

    /// The sheet with this id.
    pub fn sheet(&self, id: &str) -> Option<&Sheet<'a>> {
        self.sheets.iter().find(|sheet| sheet.id == id)
    }

    /// The sheet that knows most of these places, each given by its names and codes, if it knows
    /// at least half.
    pub fn find(&self, places: &[&[String]]) -> Option<&Sheet<'a>> {
        let gazetteers = self.sheets.iter().map(|sheet| Gazetteer::new(&sheet.names));
        best_gazetteer(gazetteers, places).map(|position| &self.sheets[position])
    }

    /// A sheet's regions, projected.
    pub fn map(&self, sheet: &Sheet) -> Option<BaseMap> {
        let owned = |names: &Vec<&str>| names.iter().copied().map(str::to_owned).collect();
        let names = sheet.names.iter().map(owned);
        Some(BaseMap::from_degrees(
            names.zip(self.rings(sheet)?).collect(),
        ))
    }

    /// Each region's rings, in degrees.
    pub(crate) fn rings(&self, sheet: &Sheet) -> Option<Vec<Vec<Vec<Coordinates>>>> {
        let bytes = (self.files)(&format!("maps/{}.bin", sheet.id))?;
        let shapes: Shapes = postcard::from_bytes(bytes).ok()?;
        let to_degrees = |steps: f64| steps / f64::from(shapes.steps_per_degree);
        let ring = |moves: &Vec<[i32; 2]>| {
            let walk = |point: &mut Coordinates, &[east, north]: &[i32; 2]| {
                *point = [point[0] + f64::from(east), point[1] + f64::from(north)];
                Some(point.map(to_degrees))
            };
            moves.iter().scan([0.0; 2], walk).collect()
        };
        let region = |rings: &Vec<_>| rings.iter().map(ring).collect();
        Some(shapes.regions.iter().map(region).collect())
    }
}
