//! Real files as their publishers lay them out.

use fire_outlook_study::weather::intake::{Holds, Need};
use methods::weather::archive::Depth;
use serde_json::json;

use super::*;

fn real(name: &str) -> Option<Input<InputSettings>> {
    Some(input(
        name.trim_start_matches("layouts/"),
        reference::read(&format!("data/weather/{name}"))?,
    ))
}

fn shape(place: &Place) -> [usize; 3] {
    let forecasts = &place.forecasts;
    [forecasts.runs().len(), forecasts.lead_hours().len(), forecasts.member_count()]
}

#[test]
fn the_oun_sounding_gives_156_5_through_the_layer_and_44_4_at_the_surface() {
    let Some(classic) = real("layouts/wyoming_classic_OUN_1999050400.txt") else { return };
    let index = |input, time| {
        let (archive, notices) = read(&[input]);
        assert_eq!(notices, []);
        (archive.depth, observed(&archive.places[0], time).iter().product::<f32>())
    };
    let (depth, layer) = index(classic.clone(), "1999-05-04 00");
    let (_, surface) = index(corrected(classic, json!({"depth": "surface"})), "1999-05-04 00");
    assert_eq!(depth, Depth::Layer);
    assert_near(&[layer, surface], &[156.5, 44.4], 0.05);
    // The CSV rounds 40 knots up to 20.6 m/s.
    let (_, from_csv) =
        index(real("layouts/wyoming_new_OUN_1999050400.csv").unwrap(), "1999-05-03 23");
    assert_near(&[from_csv], &[layer * 20.6 / 20.578], 0.01);
}

#[test]
fn an_archive_with_members_in_columns() {
    let Some(file) = real("fcr_gefs11_wind_vpd.csv") else { return };
    let (archive, notices) = read(&[file]);
    let [place] = &archive.places[..] else { panic!() };
    assert_eq!((place.name.as_str(), shape(place), notices), ("fcre", [838, 42, 11], vec![]));
    assert_eq!(place.forecasts.members(Element::Vpd, 0, 1)[..2], [0.83, 1.4]);
    assert_eq!(observed(place, "2018-04-23 18"), [3.44, 6.82]);
}

#[test]
fn temperature_and_humidity_give_the_published_deficit() {
    let Some(file) = real("fcr_gefs21_t_rh_wind_2018.csv") else { return };
    let place = &read(&[file]).0.places[0];
    assert_eq!(place.forecasts.member_count(), 21);
    assert_near(&place.forecasts.members(Element::Vpd, 0, 0)[..3], &[1.42, 1.62, 1.26], 0.015);
    assert_near(&observed(place, "2018-04-23 12"), &[2.0, 3.98], 0.015);
}

#[test]
fn one_gefs_run_is_the_same_from_long_csv_and_from_netcdf_4() {
    let Some(long) = real("layouts/gefs_nomads_long_fcre_20190901_00z.csv") else { return };
    let (csv, notices) = read(&[long]);
    assert_eq!(notices, [Notice::IssueAssumed { issued: hour("2019-09-01 00") }]);
    let (netcdf, notices) = read(&[real("layouts/gefs_fcr_201909_REPACKED_netcdf4.nc").unwrap()]);
    let (csv, netcdf) = (&csv.places[0], &netcdf.places[0]);
    assert_eq!((shape(csv), shape(netcdf), notices), ([1, 65, 21], [30, 65, 21], vec![]));
    assert_eq!(netcdf.name, "37N 80W");
    for (element, lead) in
        Element::ALL.into_iter().flat_map(|element| (0..65).map(move |lead| (element, lead)))
    {
        assert_eq!(
            csv.forecasts.members(element, 0, lead),
            netcdf.forecasts.members(element, 0, lead)
        );
    }
}

#[test]
fn a_station_is_the_same_from_csv_and_from_netcdf_3_and_serves_the_nearest_cell() {
    let Some(station) = real("layouts/fcr_observed_met_netcdf3.nc") else { return };
    let (archive, notices) =
        read(&[station, real("layouts/gefs_fcr_201909_REPACKED_netcdf4.nc").unwrap()]);
    assert!(
        notices
            .iter()
            .any(|notice| matches!(notice, Notice::Paired { distance_km: 31.0..32.0, .. }))
    );
    let table = read(&[real("fcr_station_hourly_2015_2020.csv").unwrap()]).0;
    for time in ["2015-07-07 20", "2019-09-15 18"] {
        assert_near(&observed(&archive.places[0], time), &observed(&table.places[0], time), 0.03);
    }
}

#[test]
fn fems_and_raws_stations() {
    let Some(fems) = real("layouts/fems_raws.csv") else { return };
    let (archive, notices) = read(&[fems, real("layouts/fems_gap.csv").unwrap()]);
    let names: Vec<&str> = archive.places.iter().map(|place| place.name.as_str()).collect();
    assert_eq!(
        (names, notices),
        (vec!["KENOSHA PASS", "PORCUPINE CR.", "STORM KING MOUNTAIN"], vec![])
    );
    assert_near(&observed(&archive.places[2], "2026-09-03 07"), &[5.812, 5.61], 0.001);
    assert_near(&observed(&archive.places[1], "2026-08-28 11"), &[f32::NAN; 2], 0.0);
    assert_near(&observed(&archive.places[1], "2026-08-28 14"), &[1.788, 3.99], 0.001);

    let raws = read(&[real("layouts/raws_saddle_mountain_rawsmet.csv").unwrap()]).0;
    assert_near(&observed(&raws.places[0], "2020-01-01 08"), &[9.84, 5.22], 0.01);
}

#[test]
fn open_meteo_ensembles_are_the_same_as_csv_and_as_json() {
    let Some(table) = real("layouts/openmeteo_ensemble_berlin_RECONSTRUCTED.csv") else { return };
    for file in [table, real("layouts/openmeteo_ensemble_berlin_trimmed.json").unwrap()] {
        let (archive, notices) = read(&[file]);
        let place = &archive.places[0];
        assert_eq!(notices, [Notice::IssueAssumed { issued: hour("2026-10-01 00") }]);
        assert_eq!((place.name.as_str(), shape(place)), ("52.5N 13.375E", [1, 22, 6]));
        // 02:00 in Berlin is 00 UTC.
        assert_eq!(
            place.forecasts.members(Element::Wind, 0, 0),
            [2.33, 2.09, 2.06, 2.24, 2.47, 2.21]
        );
    }
}

#[test]
fn open_meteo_winds_aloft_count_only_when_asked_for() {
    let Some(file) = real("layouts/openmeteo_forecast_hourly_berlin.csv") else { return };
    let wind = |file| read(&[file]).0.places[0].forecasts.members(Element::Wind, 0, 0)[0];
    let winds = [wind(file.clone()), wind(corrected(file, json!({"depth": "layer"})))];
    assert_near(&winds, &[6.7 / 3.6, 29.0 / 3.6], 1e-5);
}

#[test]
fn files_without_humidity_are_declined_for_that_reason() {
    let Some(archive) = real("fl_nh_gefs11_wind_vpd_vs_analysis.csv") else { return };
    let lacks = Fault::Lacks { holds: Holds::Observations, need: Need::Humidity };
    let daily = real("layouts/openmeteo_archive_daily_berlin.csv").unwrap();
    assert_eq!(fault(&[archive, daily]), lacks);
    assert_eq!(fault(&[real("layouts/era5_cds_u10_v10_netcdf4.nc").unwrap()]), lacks);
}
