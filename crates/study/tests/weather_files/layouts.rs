//! The same few numbers in every layout of table.

use fire_outlook_study::weather::example;
use methods::weather::archive::Depth;
use serde_json::json;

use super::*;

/// The run of 1 August 2024 has, at 18 hours, winds of 5 and 10 m/s and deficits of 20 and 30 hPa.
#[track_caller]
fn assert_is_the_run(file: Input<InputSettings>) -> Place {
    let place = read(&[file]).0.places.remove(0);
    let forecasts = &place.forecasts;
    assert_eq!(
        (forecasts.runs(), forecasts.lead_hours()),
        (&[hour("2024-08-01 00")][..], &[18][..])
    );
    assert_near(forecasts.members(Element::Wind, 0, 0), &[5.0, 10.0], 0.01);
    assert_near(forecasts.members(Element::Vpd, 0, 0), &[20.0, 30.0], 0.05);
    place
}

#[test]
fn members_in_columns_or_rows_with_their_observations() {
    for rows in [
        "init,lead_h,wind_obs,wind_1,wind_2,vpd_hpa_obs,vpd_hpa_1,vpd_hpa_2 / 2024-08-01,18,4,5,10,25,20,30",
        "init,lead,member,wind,vpd_kpa,obs_wind,obs_vpd_kpa / 2024-08-01,18,1,5,2,4,2.5 / 2024-08-01,18,2,10,3,4,2.5",
        "run,valid,member,wind,vpd_pa / 2024-08-01,2024-08-01T18:00Z,control,5,2000 / \
         2024-08-01,2024-08-01T18:00Z,p01,10,3000 / 2024-08-01,2024-08-01T18:00Z,mean,7.5,2500 / \
         2024-08-01,2024-08-01T18:00Z,obs,4,2500",
        "date,lead,variable,obs,m01,m02 / 2024-08-01,18,wind_ms,4,5,10 / 2024-08-01,18,vpd_hpa,25,20,30",
        "issued,lead,wind,wind_m0,wind_m1,wind_mean,vpd_hpa,vpd_hpa_m0,vpd_hpa_m1 / 2024-08-01,18,4,5,10,7.5,25,20,30",
    ] {
        let place = assert_is_the_run(csv(rows));
        assert_eq!(observed(&place, "2024-08-01 18"), [4.0, 25.0], "{rows}");
    }
}

#[test]
fn variables_named_down_a_column() {
    let rows = [
        ("wind_speed", "km/h", [18.0, 36.0]),
        ("vpd", "kPa", [2.0, 3.0]),
        ("rain", "mm", [0.0, 1.0]),
    ]
    .into_iter()
    .flat_map(|(name, unit, values)| {
        [0, 1].map(|member| {
            format!("2024-08-01,2024-08-01T18:00Z,a,{member},{name},{unit},{}", values[member])
        })
    });
    let rows = Vec::from_iter(rows).join(" / ");
    assert_is_the_run(csv(&format!(
        "reference_datetime,datetime,site_id,parameter,variable,unit,prediction / {rows}"
    )));
}

#[test]
fn times_in_every_usual_form() {
    for (header, cells) in [
        ("init,step", "2024080100,18"),
        ("init_date,init_hour,fhr", "20240801,0,18"),
        ("date,cycle,forecast_hour", "2024-08-01,0,f018"),
        ("issued,lead_days", "2024-08-01,0.75"),
        ("issued,hour", "2024-08-01,18"),
        ("time,step,valid_time", "2024-08-01,0 days 18:00:00,2024-08-01 18:00:00"),
        ("valid,lead", "2024-08-01T12:00-06:00,18"),
        ("emisión,fecha,hora", "2024-08-01,2024-08-01,18:00"),
        ("run,year,month,day,hour", "2024-08-01,2024,8,1,18"),
        ("forecast_date,valid_date", "2024-08-01,2024-08-01 18:00"),
        ("time", "1722535200"),
    ] {
        println!("{header}");
        assert_is_the_run(csv(&format!(
            "{header},wind_m01,wind_m02,vpd_hpa_m01,vpd_hpa_m02 / {cells},5,10,20,30"
        )));
    }
}

#[test]
fn wind_and_moisture_in_every_usual_form() {
    for (header, first, second) in [
        ("u10,v10,t2m,d2m", "3,-4,303.15,292.51", "-6,8,303.15,283.37"),
        ("Wind (mph),Temp (°F),RH (%)", "11.18,86,52.9", "22.37,86,29.3"),
        ("viento_kt,temperatura,humedad", "9.72,30,0.529", "19.44,30,0.293"),
        ("wspd,tair,specific_humidity,sp", "5,30,0.01567,90000", "10,30,0.00865,90000"),
        ("ws,t,mixing_ratio (g/kg),pressure_kpa", "5,30,15.92,90", "10,30,8.73,90"),
    ] {
        println!("{header}");
        assert_is_the_run(csv(&format!(
            "init,lead,member,{header} / 2024-08-01,18,1,{first} / 2024-08-01,18,2,{second}"
        )));
    }
}

#[test]
fn corrections_name_what_the_headers_do_not() {
    let file = csv("a,b,c,d,e / 2024-08-01,18,1,18,20 / 2024-08-01,18,2,36,30");
    assert_eq!(fault(std::slice::from_ref(&file)), Fault::NoWeather);
    let columns = json!({
        "a": {"role": "issued"}, "b": {"role": "lead"}, "c": {"role": "member"},
        "d": {"role": "wind", "unit": "km/h"}, "e": {"role": "vpd"},
    });
    assert_is_the_run(corrected(file, json!({"columns": columns})));
}

#[test]
fn local_times_take_the_offset_that_is_typed() {
    let file = csv("local_time,wind_ms,vpd_hpa / 2024-08-01 11:00,4,25");
    assert_eq!(read(std::slice::from_ref(&file)).1, [Notice::LocalTime]);
    let (archive, notices) = read(&[corrected(file, json!({"utc_offset_hours": -7}))]);
    assert_eq!((observed(&archive.places[0], "2024-08-01 18"), notices), ([4.0, 25.0], vec![]));
}

#[test]
fn a_stations_forecast_rows_are_not_observations() {
    let rows = "time,type,wind_ms,vpd_hpa / 2024-08-01T18:00Z,O,4,25 / 2024-08-01T19:00Z,F,9,35";
    let (archive, notices) = read(&[csv(rows)]);
    assert_eq!(archive.places[0].observed.times(), [hour("2024-08-01 18")]);
    assert_eq!(notices, [Notice::ForecastRows { count: 1 }]);
}

#[test]
fn levels_in_rows_in_columns_or_from_a_drifting_balloon_give_one_layer() {
    // At 900 hPa, 10 °C with a dew point of 0 °C comes down to 14.41 °C and 6.452 hPa of vapour.
    for rows in [
        "time,pressure_hpa,t_c,td_c,wind_ms / 2024-08-01T00:00Z,950,12,5,3 / 2024-08-01T00:00Z,900,10,0,9 / \
         2024-08-01T00:00Z,850,9,-9,20",
        "time,sp_hpa,t2m_c,d2m_c,wind_10m,t_900hPa,td_900hPa,wind_900hPa,t_850hPa,td_850hPa,wind_850hPa / \
         2024-08-01T00:00Z,950,12,5,3,10,0,9,9,-9,20",
        "time,lat,lon,pressure_hpa,height_m,t_c,td_c,wind_ms / 2024-08-01T00:00Z,35,-97,950,500,12,5,3 / \
         2024-08-01T00:02Z,35.01,-97,900,950,10,0,9 / 2024-08-01T00:04Z,35.03,-97.01,850,1420,9,-9,20",
    ] {
        let archive = read(&[csv(rows)]).0;
        assert_eq!((archive.depth, archive.places.len()), (Depth::Layer, 1), "{rows}");
        assert_near(&observed(&archive.places[0], "2024-08-01 00"), &[9.0, 9.95], 0.02);
    }
}

#[test]
fn the_template_and_a_written_grid_read_without_a_doubt() {
    let (template, notices) = read(&[example::template().into()]);
    let site = &template.places[0];
    assert_eq!(
        (site.name.as_str(), site.forecasts.runs().len(), notices),
        ("Example site", 2, vec![])
    );

    let mut bytes = Vec::new();
    example::write_grid(6, 41, &mut bytes).unwrap();
    let (grid, notices) = read(&[input("simulated.csv", bytes)]);
    let forecasts = &grid.places[5].forecasts;
    assert_eq!((grid.places.len(), notices), (6, vec![]));
    assert_eq!(
        [forecasts.runs().len(), forecasts.lead_hours().len(), forecasts.member_count()],
        [41, 42, 11]
    );
}

#[test]
fn open_meteo_lists_several_places_each_in_its_own_zone() {
    let table = csv("location_id,latitude,longitude,elevation,utc_offset_seconds,timezone / \
         0,40.0,-105.0,1600.0,-21600,America/Denver / 1,40.0,-4.0,600.0,7200,Europe/Madrid /  / \
         location_id,time,wind_speed_10m (m/s),vapour_pressure_deficit (kPa) / \
         0,2024-08-01T12:00,4,2.5 / 0,2024-08-01T13:00,1,1 / 1,2024-08-01T20:00,4,2.5 / 1,2024-08-01T21:00,1,1");
    let reply = |longitude, offset, time| {
        json!({
            "hourly": {"time": [time], "wind_speed_10m": [4], "vapour_pressure_deficit": [2.5]},
            "hourly_units": {"wind_speed_10m": "m/s", "vapour_pressure_deficit": "kPa"},
            "latitude": 40, "longitude": longitude, "utc_offset_seconds": offset,
        })
    };
    let replies =
        json!([reply(-105, -21600, "2024-08-01T12:00"), reply(-4, 7200, "2024-08-01T20:00")]);
    let utf_16 =
        format!("\u{feff}{replies}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    for file in [table, input("reply.json", replies.to_string()), input("reply.json", utf_16)] {
        let places = read(&[file]).0.places;
        let found =
            places.iter().map(|place| (place.name.as_str(), observed(place, "2024-08-01 18")));
        assert_eq!(Vec::from_iter(found), [("40N 105W", [4.0, 25.0]), ("40N 4W", [4.0, 25.0])]);
    }
}
