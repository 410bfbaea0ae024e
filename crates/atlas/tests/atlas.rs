//! The maps that ship with the app, and users' own.

use std::collections::HashMap;
use std::path::Path;
use std::sync::LazyLock;

use fire_outlook_atlas::{Atlas, BaseMap, Bounds, GeoJsonError, Position, Projection, Sheet};

static FILES: LazyLock<HashMap<String, Vec<u8>>> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../www/maps");
    let read = |entry: std::fs::DirEntry| {
        let bytes = std::fs::read(entry.path()).expect("a map can be read");
        (format!("maps/{}", entry.file_name().display()), bytes)
    };
    folder.read_dir().expect("the maps are committed").flatten().map(read).collect()
});

fn atlas() -> Atlas<'static> {
    Atlas::new(|path| FILES.get(path).map(Vec::as_slice))
}

/// Runs `search` on places written as `name|name|...`.
fn with_places<Found>(names: &str, search: impl FnOnce(&[&[String]]) -> Found) -> Found {
    let names = Vec::from_iter(names.split('|').map(str::to_owned));
    search(&Vec::from_iter(names.chunks(1)))
}

/// The names of the regions found, with `?` after a guess and `-` for none.
fn located(map: &BaseMap, names: &str) -> String {
    let shown =
        with_places(names, |places| map.locate(places)).into_iter().map(|found| match found {
            Some(found) if found.is_guess => format!("{}?", map.regions[found.region].name()),
            Some(found) => map.regions[found.region].name().to_owned(),
            None => "-".to_owned(),
        });
    Vec::from_iter(shown).join("|")
}

fn found(names: &str) -> Option<String> {
    let atlas = atlas();
    let sheet = with_places(names, Sheet::find)?;
    Some(format!("{}: {}", sheet.id, located(&atlas.map(sheet)?, names)))
}

fn area_km2(ring: &[Position]) -> f32 {
    let cross = |edge: &[Position]| edge[0][0] * edge[1][1] - edge[0][1] * edge[1][0];
    ring.windows(2).map(cross).sum::<f32>().abs() / 2.0
}

#[test]
fn every_sheet_has_a_shape_for_each_name() {
    let atlas = atlas();
    assert!(Sheet::all().len() > 180);
    for sheet in Sheet::all() {
        for region in atlas.map(sheet).unwrap().regions {
            assert!(!region.name().is_empty() && !region.rings.is_empty(), "{}", sheet.id);
        }
    }
}

#[test]
fn the_map_is_found_from_names_and_codes() {
    let cases = [
        ("CA|az|US-OR|GA", "us: California|Arizona|Oregon|Georgia"),
        (
            "DISTRITO FEDERAL|Mexico|Michoacan de Ocampo|Nuevo Leon",
            "mx: Ciudad de México|Estado de México|Michoacán|Nuevo León",
        ),
        (
            "Colombie-Britannique|Quebec|Newfoundland|Parks Canada",
            "ca: British Columbia|Québec|Newfoundland and Labrador?|-",
        ),
        ("2A|6|83|974", "fr: Corse-du-Sud|Alpes-Maritimes|Var|La Réunion"),
        ("Sicilia|Puglia|Friuli V.Giulia", "it-regions: Sicilia|Puglia|Friuli-Venezia Giulia?"),
        ("Galicia|Andalucia|Principado de Asturias", "es-regions: Galicia|Andalucía|Asturias?"),
        (
            "Alemania|PRT|Korea, Rep.|Trinidad and Tobago|Georgia|AND",
            "world: Germany|Portugal|South Korea|Trinidad & Tobago|Georgia|Andorra",
        ),
    ];
    for (names, expected) in cases {
        assert_eq!(found(names).as_deref(), Some(expected));
    }
}

#[test]
fn names_that_could_be_anywhere_get_no_map() {
    for names in ["1|2|3|4|5|6|7|8|9|10|11|12", "A|B|C", "Upper Creek|Lower Creek|Utah"] {
        assert_eq!(found(names), None, "{names}");
    }
}

#[test]
fn a_part_or_a_repeat_does_not_take_a_region() {
    let expected = "us: Utah|Idaho|-|-";
    assert_eq!(found("Utah|Idaho|UT|Northern California").as_deref(), Some(expected));
}

#[test]
fn regions_keep_their_areas() {
    let atlas = atlas();
    for (id, name, true_km2) in [("us", "Colorado", 269_600.0), ("es-regions", "Aragón", 47_700.0)]
    {
        let map = atlas.map(Sheet::with_id(id).unwrap()).unwrap();
        let region = map.regions.iter().find(|region| region.name() == name).unwrap();
        let mapped: f32 = region.rings.iter().map(|ring| area_km2(ring)).sum();
        assert!((mapped / true_km2 - 1.0).abs() < 0.02, "{name}: {mapped}");
    }
}

#[test]
fn a_backdrop_has_state_borders_where_they_belong() {
    let bounds = Bounds::around([[-125.0, 31.0], [-102.0, 49.0]]).unwrap();
    let backdrop = atlas().backdrop(bounds).unwrap();
    let [east, north] = Projection::fitting(bounds).project(-109.045, 36.999);
    let is_four_corners = |point: &Position| (point[0] - east).hypot(point[1] - north) < 3.0;
    assert!(backdrop.outlines.iter().flatten().any(is_four_corners));
    assert!(!backdrop.land.iter().flatten().any(is_four_corners));
    assert!(backdrop.land.iter().any(|ring| area_km2(ring) > 7e6));
}

#[test]
fn a_backdrop_waits_for_its_files() {
    let file = |path: &str| FILES.get(path).filter(|_| path != "maps/us.bin").map(Vec::as_slice);
    let utah = Bounds::around([[-112.0, 40.0]]).unwrap().padded(2.0);
    assert_eq!(Atlas::new(file).backdrop(utah), None);
}

fn squares(side: f64, properties: &[&str]) -> String {
    let feature = |(position, properties): (usize, &&str)| {
        let (west, east) = (position as f64 * side, (position + 1) as f64 * side);
        let ring = format!("[[{west},0],[{east},0],[{east},{side}],[{west},{side}],[{west},0]]");
        let geometry = format!(r#"{{"type":"Polygon","coordinates":[{ring}]}}"#);
        format!(r#"{{"type":"Feature","properties":{{{properties}}},"geometry":{geometry}}}"#)
    };
    let features = Vec::from_iter(properties.iter().enumerate().map(feature)).join(",");
    format!("\u{feff}{{\"type\":\"FeatureCollection\",\"features\":[{features}]}}")
}

#[test]
fn own_regions_are_named_by_the_property_that_matches() {
    let properties =
        [r#""name":"North","zone":7"#, r#""name":"South","zone":8"#, r#""name":"South","zone":8"#];
    for side in [1.0, 50_000.0] {
        let text = squares(side, &properties);
        let read =
            |names| with_places(names, |places| BaseMap::from_geojson(text.as_bytes(), places));
        assert_eq!(located(&read("08|07").unwrap(), "08|07"), "8|7");
        let unmatched = read("Elsewhere").unwrap();
        assert_eq!(located(&unmatched, "SOUTH|north"), "South|North");
        assert_eq!(unmatched.regions[1].rings.len(), 2);
    }
}

#[test]
fn a_file_without_polygons_is_refused() {
    let read = |text: &str| BaseMap::from_geojson(text.as_bytes(), &[]).unwrap_err();
    assert_eq!(read(r#"{"type":"Point","coordinates":[1,2]}"#), GeoJsonError::NoPolygons);
    assert!(matches!(read(r#"{"type":"Topology"}"#), GeoJsonError::Invalid { .. }));
    assert!(matches!(read("{"), GeoJsonError::Invalid { .. }));
}

#[test]
fn a_sheet_knows_its_country() {
    let is_whole = |id, name: &str| Sheet::with_id(id).unwrap().is_whole(&[name.to_owned()]);
    assert!(is_whole("ca", "CANADA") && is_whole("us", "USA") && is_whole("es-regions", "España"));
    assert!(!is_whole("ca", "Parks Canada") && !is_whole("us", "Georgia"));
}

#[test]
fn shared_codes_and_compass_points_pick_no_small_country() {
    assert_eq!(found("CA|OR").as_deref(), Some("us: California|Oregon"));
    assert_eq!(found("North|South|East"), None);
}
