//! The maps that ship with the app. `scripts/maps/encode.mjs` writes these types as postcard.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::matching::{Gazetteer, best_gazetteer};
use crate::projection::Coordinates;
use crate::{BaseMap, Bounds, Match};

/// The names are built in, since reading a file needs them. The shapes are fetched when drawn.
static SHEETS: LazyLock<Vec<Sheet>> = LazyLock::new(|| {
    postcard::from_bytes(include_bytes!("../data/index.bin")).expect("the index is tested")
});

/// Built once, since every column of a table may be tried against them.
static GAZETTEERS: LazyLock<Vec<Gazetteer>> =
    LazyLock::new(|| SHEETS.iter().map(|sheet| Gazetteer::new(&sheet.names)).collect());

/// One map of the atlas, without its shapes.
#[derive(Debug, Deserialize)]
pub struct Sheet {
    /// `world`, or a country's ISO code in lower case, such as `mx` or `es-regions`.
    pub id: &'static str,
    english_title: &'static str,
    spanish_title: &'static str,
    /// West, south, east and north, if a backdrop may draw this sheet's borders.
    border_box: Option<[i16; 4]>,
    /// Each region's names and codes, the one to show first.
    names: Vec<Vec<&'static str>>,
}

impl Sheet {
    /// The id of the sheet of countries.
    pub const WORLD: &'static str = "world";

    /// Every sheet, the world first.
    pub fn all() -> &'static [Self] {
        &SHEETS
    }

    /// The sheet with this id.
    pub fn with_id(id: &str) -> Option<&'static Self> {
        SHEETS.iter().find(|sheet| sheet.id == id)
    }

    /// The sheet that knows most of these places, each given by its names and codes, if it knows
    /// at least half.
    pub fn find(places: &[&[String]]) -> Option<&'static Self> {
        let degrees = |sheet: &Self| sheet.border_bounds().map_or(0, |bounds| bounds.size() as u32);
        let gazetteers = GAZETTEERS.iter().zip(SHEETS.iter().map(degrees));
        best_gazetteer(gazetteers, places).map(|position| &SHEETS[position])
    }

    /// Where each place lies, given its names and codes. No region is given to two places.
    pub fn locate(&self, places: &[&[String]]) -> Vec<Option<Match>> {
        Gazetteer::new(&self.names).locate(places)
    }

    /// The name of each region, in the order of its [`BaseMap`].
    pub fn region_names(&self) -> impl Iterator<Item = &'static str> {
        self.names.iter().map(|names| names.first().copied().unwrap_or_default())
    }

    /// The name of a region in the language with this ISO 639-1 code. Only countries' names differ.
    pub fn region_name(&self, region: usize, language: &str) -> Option<&'static str> {
        let names = self.names.get(region)?;
        let in_spanish = |code: &&str| {
            let mut lines = include_str!("../data/countries-es.txt").lines();
            lines.find_map(|line| line.strip_prefix(*code)?.strip_prefix(' '))
        };
        let mut codes = names.iter().rev().filter(|name| name.len() == 2);
        let is_translated = language == "es" && self.id == Self::WORLD;
        is_translated.then(|| codes.find_map(in_spanish)).flatten().or(names.first().copied())
    }

    /// What its regions are called: `country`, `state`, `province`, `department` or `region`.
    pub fn division(&self) -> &'static str {
        const DIVISIONS: [(&str, &str); 4] = [
            ("country", "world"),
            ("state", "at au br de in mx my ng sd ss us ve"),
            (
                "province",
                "af ao ar be ca cd cn cr cu do dz ec es id ir it la mn mz nl pa pg ph th tr vn za zm zw",
            ),
            ("department", "bo co fr gt hn ht ni pe py sv uy"),
        ];
        let found = DIVISIONS.iter().find(|(_, ids)| ids.split(' ').any(|id| id == self.id));
        found.map_or("region", |(division, _)| division)
    }

    /// Whether `place` names the whole country that this sheet divides.
    pub fn is_whole(&self, place: &[String]) -> bool {
        let country = |labels: &[String]| {
            let found = Self::with_id(Self::WORLD)?.locate(&[labels])[0];
            found.filter(|found| !found.is_guess)
        };
        let code = self.id.split('-').take(1).map(str::to_owned);
        country(place).is_some_and(|found| Some(found) == country(&Vec::from_iter(code)))
    }

    /// The title in the language with this ISO 639-1 code, or else in English.
    pub fn title(&self, language: &str) -> &str {
        match language {
            "es" => self.spanish_title,
            _ => self.english_title,
        }
    }

    pub(crate) fn border_bounds(&self) -> Option<Bounds> {
        let [west, south, east, north] = self.border_box?.map(f64::from);
        Some(Bounds { west, south, east, north })
    }
}

/// Each region's rings, as a first point and then the moves from point to point.
#[derive(Deserialize)]
struct Shapes {
    steps_per_degree: u32,
    regions: Vec<Vec<Vec<[i32; 2]>>>,
}

type Files<'a> = Box<dyn Fn(&str) -> Option<&'a [u8]> + 'a>;

/// The shapes of the world's countries, and of the states or provinces of most.
pub struct Atlas<'a> {
    files: Files<'a>,
}

impl<'a> Atlas<'a> {
    /// `files` gives the contents of a path such as `maps/world.bin`.
    pub fn new(files: impl Fn(&str) -> Option<&'a [u8]> + 'a) -> Self {
        Self { files: Box::new(files) }
    }

    /// A sheet's regions, projected.
    pub fn map(&self, sheet: &Sheet) -> Option<BaseMap> {
        let owned = |names: &Vec<&str>| names.iter().copied().map(str::to_owned).collect();
        let names = sheet.names.iter().map(owned);
        Some(BaseMap::from_degrees(names.zip(self.rings(sheet)?).collect()))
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
