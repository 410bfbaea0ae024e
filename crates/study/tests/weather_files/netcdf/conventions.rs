//! Packing, names and places, as the CF conventions have them.

use super::*;

const GAP: f32 = f32::NAN;

/// Three hours of deficit at one place.
fn record() -> NetCdf {
    let file = NetCdf::default().axis("time", "hours since 2024-08-01", &[0.0, 1.0, 2.0]);
    file.variable("vpd", "time", "hPa", [9.0; 3])
}

fn winds(file: &NetCdf) -> Vec<f32> {
    read(&[file.named("a.nc")]).0.places[0].observed.values(Element::Wind).to_vec()
}

/// One time on a grid whose wind counts its points.
fn with_counted_weather(grid: NetCdf, dimensions: &str, count: usize) -> NetCdf {
    let counted = Values::Floats((0..count).map(|point| (point % 100) as f32).collect());
    (grid.axis("time", "hours since 2024-08-01", &[18.0]))
        .variable("wind", &format!("time {dimensions}"), "m/s", counted.clone())
        .variable("vpd", &format!("time {dimensions}"), "hPa", counted)
}

fn wind_by_place(archive: &Archive) -> Vec<(&str, f32)> {
    let wind = |place: &Place| place.observed.values(Element::Wind)[0];
    archive.places.iter().map(|place| (place.name.as_str(), wind(place))).collect()
}

#[test]
fn a_valid_range_holds_whether_it_is_packed_or_not() {
    // 2, 30 and 90 m/s.
    let packed = record().variable("wind", "time", "m s-1", Values::Shorts(vec![-300, 2500, 8500]));
    let packed = packed.with("scale_factor", [0.01]).with("add_offset", [5.0]);
    for (name, limits) in [
        ("valid_range", Values::Shorts(vec![-500, 5500])),
        ("valid_range", Values::Floats(vec![2.0, 30.0])),
        ("valid_range", Values::Shorts(vec![0, 60])),
        ("valid_max", Values::Shorts(vec![5500])),
        ("valid_max", Values::Floats(vec![60.0])),
    ] {
        let file = packed.clone().with(name, limits);
        assert_near(&winds(&file), &[2.0, 30.0, GAP], 1e-5);
        let notice = NetCdfNotice::OutsideValidRange { variable: "wind".to_owned() };
        assert_eq!(findings(&[file.named("a.nc")]), [DetailedNotice::NetCdf(notice)]);
    }
    let plain = record().variable("wind", "time", "m/s", Values::Floats(vec![0.1, 0.05, 7.0]));
    assert_near(&winds(&plain.with("valid_min", [0.1])), &[0.1, GAP, 7.0], 0.0);
}

#[test]
fn unsigned_bytes_and_every_kind_of_gap_are_read() {
    let bytes = record().variable("wind", "time", "m/s", Values::Bytes(vec![100, -56, -1]));
    let bytes = bytes.with("_Unsigned", "true").with("scale_factor", [0.1]);
    assert_near(
        &winds(&bytes.with("_FillValue", Values::Bytes(vec![-1]))),
        &[10.0, 20.0, GAP],
        1e-5,
    );
    let shorts = record().variable("wind", "time", "m/s", Values::Shorts(vec![5, 88, -32767]));
    let shorts = shorts.with("scale_factor", [0.001]).with("add_offset", [40.0]);
    assert_near(&winds(&shorts.with("missing_value", "88")), &[40.005, GAP, GAP], 1e-5);
}

#[test]
fn a_standard_name_outranks_a_vague_name() {
    let named = |file: NetCdf, name, standard_name, value| {
        file.variable(name, "time", "metre/second", [value; 3]).with("standard_name", standard_name)
    };
    let file = named(record(), "ws", "wind_speed_of_gust", 20.0);
    let file = named(named(file, "wind", "x_wind", 3.0), "other", "y_wind", 4.0);
    assert_eq!(winds(&file), [5.0; 3]);
}

#[test]
fn axes_named_x_and_y_are_known_by_their_units() {
    for (north, east) in
        [("degrees_north", "degrees_east"), ("degreeN", "degreeE"), ("degrees", "degrees")]
    {
        let grid = NetCdf::default().axis("Y", north, &[40.0]).axis("X", east, &[239.0, 240.0]);
        let archive = read(&[with_counted_weather(grid, "Y X", 2).named("a.nc")]).0;
        assert_eq!(wind_by_place(&archive), [("40N 120W", 1.0), ("40N 121W", 0.0)]);
    }
}

#[test]
fn a_projected_grid_takes_its_latitudes_and_never_its_own_axes() {
    let grid = (NetCdf::default().axis("rlat", "degrees", &[1.0, 2.0]))
        .with("standard_name", "grid_latitude")
        .axis("rlon", "degrees", &[1.0, 2.0])
        .with("standard_name", "grid_longitude");
    let axes = ["rlat", "rlon"].map(str::to_owned);
    let bare = with_counted_weather(grid.clone(), "rlat rlon", 4).named("a.nc");
    assert_eq!(cause(bare), DetailedFault::NetCdf(NetCdfFault::NoLatitudes { axes }));

    let placed = (grid.variable("phi", "rlat rlon", "degrees_north", [40.0, 40.1, 41.0, 41.1]))
        .variable("lambda", "rlat rlon", "degrees_east", [5.0, 6.0, 4.9, 5.9]);
    let file = with_counted_weather(placed, "rlon rlat", 4).named("a.nc");
    let expected = [("40.1N 6E", 2.0), ("40N 5E", 0.0), ("41.1N 5.9E", 3.0), ("41N 4.9E", 1.0)];
    assert_eq!(wind_by_place(&read(&[file]).0), expected);
}

#[test]
fn ragged_records_find_their_stations() {
    let stations =
        (NetCdf::default().dimension("station", 2).dimension("obs", 3).dimension("letters", 4))
            .variable("code", "station letters", "", "AltoBajo")
            .with("cf_role", "timeseries_id")
            .variable("time", "obs", "hours since 2024-08-01", [0.0, 1.0, 0.0])
            .variable("vpd", "obs", "hPa", [9.0; 3])
            .variable("wind", "obs", "m/s", [1.0, 2.0, 3.0]);
    for file in [
        stations
            .clone()
            .variable("row_size", "station", "", [2.0, 1.0])
            .with("sample_dimension", "obs"),
        stations
            .variable("owner", "obs", "", [0.0, 0.0, 1.0])
            .with("instance_dimension", "station"),
    ] {
        assert_eq!(wind_by_place(&read(&[file.named("a.nc")]).0), [("Alto", 1.0), ("Bajo", 3.0)]);
    }
}

#[test]
fn a_coarse_global_grid_is_read_whole() {
    let grid = NetCdf::default().axis("lat", "degrees_north", &[-90.0, 0.0, 90.0]);
    let grid = grid.axis("lon", "degrees_east", &[0.0, 120.0, 240.0]);
    let file = with_counted_weather(grid, "lat lon", 9).named("a.nc");
    let archive = intake::read(&[file], &mut Reading::default()).unwrap();
    assert_eq!(archive.places.len(), 9);
}

#[test]
fn a_fine_global_grid_needs_a_box_and_gives_only_what_is_chosen() {
    let steps = |count: u32, first: f64| {
        Vec::from_iter((0..count).map(|step| first + f64::from(step) / 2.0))
    };
    let grid = (NetCdf::default().axis("lat", "degrees_north", &steps(361, -90.0))).axis(
        "lon",
        "degrees_east",
        &steps(720, 0.0),
    );
    let file = with_counted_weather(grid, "lat lon", 361 * 720).named("a.nc");
    let needed = SelectionFault::Needed { count: 361 * 720 };
    assert_eq!(cause(file.clone()), DetailedFault::Selection(needed));

    let selection = json!({"box": [40, 40, -0.5, 0], "places": ["Camp=-30.1,151.4"]});
    let selection = serde_json::from_value(selection).unwrap();
    let archive = intake::read_selection(&[file], &selection, &mut Reading::default()).unwrap();
    // Their indices are 260 × 720 + 719, 260 × 720, and 120 × 720 + 303.
    assert_eq!(wind_by_place(&archive), [("40N 0.5W", 19.0), ("40N 0E", 0.0), ("Camp", 3.0)]);
}

/// The positions are PROJ's.
#[test]
fn a_grid_mapping_places_a_grid_that_has_no_latitudes() {
    let (origin, parallel) = ("latitude_of_projection_origin", "standard_parallel");
    let meridian = "longitude_of_central_meridian";
    type Parameters<'a> = &'a [(&'a str, &'a [f64])];
    let mappings: [(&str, Parameters, &str); 5] = [
        (
            "lambert_conformal_conic",
            &[(parallel, &[38.5]), (meridian, &[262.5]), (origin, &[38.5])],
            "40.642N 121.4559W",
        ),
        (
            "lambert_conformal_conic",
            &[
                (parallel, &[25.0, 60.0]),
                (meridian, &[-100.0]),
                (origin, &[42.5]),
                ("false_easting", &[100.0]),
                ("semi_major_axis", &[6_378_137.0]),
                ("inverse_flattening", &[298.257_223_563]),
            ],
            "43.8712N 127.9191W",
        ),
        (
            "polar_stereographic",
            &[
                ("straight_vertical_longitude_from_pole", &[210.0]),
                (origin, &[90.0]),
                ("scale_factor_at_projection_origin", &[0.933]),
            ],
            "70.325N 105.9638E",
        ),
        (
            "mercator",
            &[("longitude_of_projection_origin", &[-150.0]), (parallel, &[20.0])],
            "4.7795N 169.1401W",
        ),
        (
            "rotated_latitude_longitude",
            &[("grid_north_pole_latitude", &[39.25]), ("grid_north_pole_longitude", &[-162.0])],
            "54.5745N 0.6362E",
        ),
    ];
    for (name, parameters, expected) in mappings {
        let (units, x, y) = if name.starts_with("rotated") {
            ("degrees", -10.0, 5.0)
        } else {
            ("km", -2000.0, 500.0)
        };
        let grid = (NetCdf::default()
            .axis("y", units, &[y])
            .with("standard_name", "projection_y_coordinate"))
        .axis("x", units, &[x])
        .with("standard_name", "projection_x_coordinate");
        let mut grid = grid.variable("crs", "", "", [0.0]).with("grid_mapping_name", name);
        for (parameter, numbers) in parameters {
            grid = grid.with(parameter, Values::Doubles(numbers.to_vec()));
        }
        let file = with_counted_weather(grid, "y x", 1).with("grid_mapping", "crs");
        assert_eq!(read(&[file.named("a.nc")]).0.places[0].name, expected);
    }
}

#[test]
fn a_mast_on_a_mountain_is_still_at_the_surface() {
    let file = (record().with("coordinates", "alt").variable("alt", "", "m", [1800.0]))
        .with("positive", "up")
        .variable("z", "", "m", [30.0])
        .with("standard_name", "height")
        .variable("wind", "time", "m/s", [1.0, 2.0, 3.0])
        .with("coordinates", "alt z");
    assert_eq!(observed(&read(&[file.named("a.nc")]).0.places[0], "2024-08-01 01"), [2.0, 9.0]);
}

#[test]
fn a_direction_in_degrees_north_is_no_latitude() {
    let file = (record().variable("wind_dir", "time", "degrees_north", [10.0, 20.0, 30.0]))
        .variable("lat", "", "degrees_north", [40.0])
        .variable("lon", "", "degrees_east", [5.0])
        .variable("wind", "time", "m/s", [1.0, 2.0, 3.0]);
    assert_eq!(wind_by_place(&read(&[file.named("a.nc")]).0), [("40N 5E", 1.0)]);
}
