//! Several files as one archive.

use serde_json::json;

use super::*;

const TWO_SITES: &str = "site,lat,lon,init,lead,wind_ms_m01,vpd_hpa_m01 / \
                         Alto,40,-105,2024-08-01,18,5,20 / Bajo,41,-105,2024-08-01,18,6,21";
const ONE_STATION: &str = "time,wind_ms,vpd_hpa / 2024-08-01T18:00Z,4,25";

/// The wind observed at each place.
fn winds(inputs: &[Input<InputSettings>]) -> Vec<Option<f32>> {
    let at = |place: &Place| place.observed.at(Element::Wind, hour("2024-08-01 18"));
    read(inputs).0.places.iter().map(at).collect()
}

#[test]
fn runs_and_variables_may_each_have_a_file() {
    let (archive, _) = read(&[
        input("wind_kmh.csv", "init,lead,m01,m02\n2024-08-02,18,18,36\n"),
        csv("init,lead,wind_ms_1,wind_ms_2,vpd_hpa_1,vpd_hpa_2 / 2024-08-01,18,1,2,3,4"),
        input("vpd_kpa.csv", "init,lead,m01,m02\n2024-08-02,18,2,3\n"),
    ]);
    let members =
        |element| [0, 1].map(|run| archive.places[0].forecasts.members(element, run, 0)).concat();
    assert_eq!(Element::ALL.map(members), [[1.0, 2.0, 5.0, 10.0], [3.0, 4.0, 20.0, 30.0]]);
}

#[test]
fn members_may_each_have_a_file() {
    let member = |name: &str| Input {
        name: name.to_owned(),
        ..csv(&ONE_STATION.replace(",4,", &format!(",{},", &name[9..10])))
    };
    let archive = read(&[member("gefs_ens02.csv"), member("gefs_ens01.csv")]).0;
    assert_eq!(archive.places[0].forecasts.members(Element::Wind, 0, 0), [1.0, 2.0]);
}

#[test]
fn a_file_given_twice_changes_nothing_but_other_forecasts_are_refused() {
    assert_eq!(read(&[csv(TWO_SITES), csv(TWO_SITES)]).0.places.len(), 2);
    let other = csv(&TWO_SITES.replace(",6,", ",7,"));
    assert_eq!(
        fault(&[csv(TWO_SITES), other]),
        Fault::Contradicts { issued: hour("2024-08-01 00") }
    );
}

#[test]
fn stations_find_their_sites_by_name_or_else_by_distance_in_any_order() {
    let by_name = "station,time,wind_ms,vpd_hpa / BÁJO.,2024-08-01T18:00Z,4,25";
    let by_distance =
        "station,lat,lon,time,wind_ms,vpd_hpa / Torre,40.6,255,2024-08-01T18:00Z,4,25";
    for stations in [by_name, by_distance] {
        assert_eq!(winds(&[csv(stations), csv(TWO_SITES)]), [None, Some(4.0)]);
    }
    let far = csv(&by_distance.replace("40.6", "45"));
    assert!(matches!(fault(&[csv(TWO_SITES), far]), Fault::NoSharedPlace { .. }));
}

#[test]
fn a_nameless_station_is_placed_by_its_file_name_or_by_the_user() {
    let sites = vec!["Alto".to_owned(), "Bajo".to_owned()];
    assert_eq!(fault(&[csv(TWO_SITES), csv(ONE_STATION)]), Fault::WhichSite { sites });
    for station in [
        Input { name: "alto_hourly.csv".to_owned(), ..csv(ONE_STATION) },
        corrected(csv(ONE_STATION), json!({"site": "alto"})),
        corrected(csv(ONE_STATION), json!({"coordinates": ["40.1, -105.1"]})),
    ] {
        assert_eq!(winds(&[csv(TWO_SITES), station]), [Some(4.0), None]);
    }
}

#[test]
fn one_station_belongs_to_the_only_site_and_says_so() {
    let run = csv("site,init,lead_h,wind_ms_m01,vpd_hpa_m01 / Alto,2024-08-01,18,5,20");
    let (archive, notices) =
        read(&[csv(ONE_STATION), corrected(run, json!({"coordinates": ["alto=40,-105"]}))]);
    assert_eq!(notices, [Notice::SameSite { site: "Alto".to_owned() }]);
    assert_eq!(observed(&archive.places[0], "2024-08-01 18"), [4.0, 25.0]);
    assert_eq!(archive.places[0].position.unwrap().name(), "40N 105W");
}

#[test]
fn a_station_that_was_renamed_keeps_its_whole_record() {
    let run =
        csv("site,lat,lon,init,lead_h,wind_ms_m1,vpd_hpa_m1 / A,39.4,-119.8,2024-08-01,21,3,20");
    let station = csv(
        "name,lat,lon,time,wind_ms,vpd_hpa / RENO WSO,39.5,-119.8,2024-07-30T21:00Z,1,10 \
         / RENO AIRPORT,39.5,-119.8,2024-07-31T21:00Z,2,11 / ELKO,40.8,-115.8,2024-08-01T21:00Z,9,12",
    );
    let (archive, _) = read(&[run, station]);
    assert_eq!(archive.places[0].observed.values(Element::Wind), [1.0, 2.0]);
}
