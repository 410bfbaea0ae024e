//! Simulated files, laid out as wgrib2, THREDDS and Copernicus write theirs.

use std::io::{Cursor, Write};

use zip::CompressionMethod::{Deflated, Stored};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::*;

/// 2024-08-01 18 UTC.
const RUN_SECONDS: f64 = 1_722_535_200.0;

fn point() -> NetCdf {
    let file = NetCdf::default().axis("latitude", "degrees_north", &[40.0]);
    file.axis("longitude", "degrees_east", &[-120.0])
}

/// One lead. The air at 2 m has a deficit of 15.85 hPa, and other levels come first as decoys.
fn wgrib2(lead_hours: f64, wind: f64) -> NetCdf {
    let valid = [RUN_SECONDS + 3600.0 * lead_hours];
    let mut file = (point().axis("time", "seconds since 1970-01-01 00:00:00.0 0:00", &valid))
        .with("reference_time", [RUN_SECONDS])
        .with("reference_time_type", [3.0]);
    for (name, long_name, level, units, value) in [
        ("TMP_surface", "Temperature", "surface", "K", 320.0),
        ("TMP_tropopause", "Temperature", "tropopause", "K", 210.0),
        ("TMAX_2maboveground", "Maximum Temperature", "2 m above ground", "K", 305.0),
        ("UGRD_maxwind", "U-Component of Wind", "max wind", "m/s", 50.0),
        ("UGRD_80maboveground", "U-Component of Wind", "80 m above ground", "m/s", 30.0),
        ("TMP_2maboveground", "Temperature", "2 m above ground", "K", 298.15),
        ("RH_2maboveground", "Relative Humidity", "2 m above ground", "percent", 50.0),
        ("UGRD_10maboveground", "U-Component of Wind", "10 m above ground", "m/s", 0.6 * wind),
        ("VGRD_10maboveground", "V-Component of Wind", "10 m above ground", "m/s", 0.8 * wind),
    ] {
        file = (file.variable(name, "time latitude longitude", units, [value]))
            .with("short_name", name)
            .with("long_name", long_name)
            .with("level", level);
    }
    file
}

fn zipped(files: &[(&str, NetCdf)], method: CompressionMethod) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(method);
    zip.start_file("README.txt", options).unwrap();
    for (name, file) in files {
        zip.start_file(*name, options).unwrap();
        zip.write_all(&file.bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

#[test]
fn wgrib2_gives_its_run_in_an_attribute_and_its_member_in_its_name() {
    let files = [("sfc_c00_f06.nc", wgrib2(6.0, 5.0)), ("sfc_p01_f06.nc", wgrib2(6.0, 10.0))];
    let apart = Vec::from_iter(files.iter().map(|(name, file)| file.named(name)));
    for inputs in [apart, vec![input("run.zip", zipped(&files, Deflated))]] {
        let (archive, notices) = read(&inputs);
        let forecasts = &archive.places[0].forecasts;
        assert_eq!(
            (forecasts.runs(), forecasts.lead_hours()),
            (&[hour("2024-08-01 18")][..], &[6][..])
        );
        assert_near(forecasts.members(Element::Wind, 0, 0), &[5.0, 10.0], 1e-5);
        assert_near(forecasts.members(Element::Vpd, 0, 0), &[15.85; 2], 0.02);
        assert_eq!((archive.depth, notices), (Depth::Surface, vec![]));
    }
    let mean = wgrib2(6.0, 5.0).named("geavg.t18z.nc");
    assert_eq!(cause(mean), DetailedFault::NetCdf(NetCdfFault::NoMember));
}

#[test]
fn thredds_gives_each_variable_its_own_times_and_heights() {
    let since = "Hour since 2024-08-01T00:00:00Z";
    let mut file = (point().axis("time", since, &[6.0]).axis("time1", since, &[6.0, 12.0]))
        .axis("height_above_ground", "m", &[2.0])
        .axis("height_above_ground1", "m", &[80.0, 10.0])
        .axis("isobaric", "Pa", &[85_000.0, 100_000.0])
        .variable("reftime", "", since, [-6.0])
        .with("standard_name", "forecast_reference_time")
        .variable("reftime1", "", since, [0.0])
        .with("standard_name", "forecast_reference_time");
    let above_ground = ("height_above_ground", "Specified height level above ground");
    for (parameter, (suffix, level), axis, units, values) in [
        ("Temperature", ("surface", "Ground or water surface"), "", "K", vec![320.0; 2]),
        ("Temperature", ("isobaric", "Isobaric surface"), "isobaric", "K", vec![330.0; 4]),
        ("Temperature", above_ground, "height_above_ground", "K", vec![298.15; 2]),
        ("Relative humidity", above_ground, "height_above_ground", "%", vec![50.0; 2]),
        (
            "u-component of wind",
            above_ground,
            "height_above_ground1",
            "m/s",
            vec![30.0, 3.0, 30.0, 6.0],
        ),
        (
            "v-component of wind",
            above_ground,
            "height_above_ground1",
            "m/s",
            vec![40.0, 4.0, 40.0, 8.0],
        ),
    ] {
        let name = format!("{}_{suffix}", parameter.replace(' ', "_"));
        file = (file.variable(
            &name,
            &format!("time1 {axis} latitude longitude"),
            units,
            Values::Doubles(values),
        ))
        .with("long_name", format!("{parameter} @ {level}").as_str())
        .with("coordinates", "reftime1 time1");
    }
    let archive = read(&[file.named("gfs.nc")]).0;
    let forecasts = &archive.places[0].forecasts;
    assert_eq!(
        (forecasts.runs(), forecasts.lead_hours()),
        (&[hour("2024-08-01 00")][..], &[6, 12][..])
    );
    assert_near(forecasts.members(Element::Wind, 0, 1), &[10.0], 1e-5);
    assert_near(forecasts.members(Element::Vpd, 0, 1), &[15.85], 0.02);
}

#[test]
fn members_may_be_in_the_names_of_variables_or_in_attributes() {
    let run = |file: NetCdf| file.axis("time", "hours since 2024-08-01", &[18.0]);
    let weather = |file: NetCdf, suffix: &str, value| {
        let file = file.variable(&format!("wind{suffix}"), "time", "m/s", [value]);
        file.variable(&format!("vpd{suffix}"), "time", "hPa", [value])
    };
    let in_names = weather(weather(run(NetCdf::default()), "_m01", 1.0), "_m02", 2.0);
    let member =
        |number| weather(run(NetCdf::default().with("ensemble_member", [number])), "", number);
    for inputs in
        [vec![in_names.named("a.nc")], vec![member(2.0).named("a.nc"), member(1.0).named("b.nc")]]
    {
        assert_eq!(read(&inputs).0.places[0].forecasts.members(Element::Wind, 0, 0), [1.0, 2.0]);
    }
}

#[test]
fn era5s_final_values_outrank_its_provisional_ones() {
    let values = [1.0, f64::NAN, 2.0, 7.0, f64::NAN, 3.0];
    let file = (point().axis("time", "hours since 2024-08-01", &[0.0, 1.0, 2.0]).axis(
        "expver",
        "",
        &[1.0, 5.0],
    ))
    .variable("si10", "time expver", "m s**-1", values)
    .variable("vpd", "time expver", "hPa", values);
    let (archive, notices) = read(&[file.named("era5.nc")]);
    assert_eq!(
        (archive.places[0].observed.values(Element::Wind), notices),
        (&[1.0, 2.0, 3.0][..], vec![])
    );
}

#[test]
fn copernicus_sends_a_zip_of_several_files_under_the_name_of_one() {
    let times = || point().axis("valid_time", "hours since 2024-08-01", &[18.0]);
    let instant = (times().variable("t2m", "valid_time", "K", [298.15]))
        .variable("r2", "valid_time", "%", [50.0])
        .variable("si10", "valid_time", "m s**-1", [4.0]);
    let highest = (times().variable("mx2t", "valid_time", "K", [310.0]))
        .with("standard_name", "air_temperature")
        .with("long_name", "Maximum temperature at 2 metres since previous post-processing");
    let rain = times().variable("tp", "valid_time", "m", [0.0]);
    let files = [
        ("stepType-max.nc", highest),
        ("stepType-accum.nc", rain),
        ("stepType-instant.nc", instant.clone()),
    ];
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(&instant.bytes()).unwrap();
    for bytes in [zipped(&files, Stored), zipped(&files, Deflated), gzip.finish().unwrap()] {
        let archive = read(&[input("download.nc", bytes.clone())]).0;
        assert_near(&observed(&archive.places[0], "2024-08-01 18"), &[4.0, 15.85], 0.02);
    }
}
