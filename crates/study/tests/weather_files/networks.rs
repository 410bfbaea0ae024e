//! One invented report in the layout of each station network.

use std::io::Write;

use fire_outlook_study::weather::intake::{FileReading, NetworkFault};
use serde_json::json;

use super::*;

/// At 00 UTC on 2 July 2024, a station at 39.5 N 119.8 W reports 30 °C, a dew point of 10 °C, which
/// is 29% humidity, and a wind of 36 km/h.
const REPORT: [f32; 2] = [10.0, 30.2];

const FORECAST: &str =
    "site,lat,lon,issued,lead_h,wind_ms_m1,vpd_hpa_m1 / A,39.5,-119.8,2024-07-01,24,5,20";
const ISD_HEADER: &str =
    "STATION,DATE,SOURCE,LATITUDE,LONGITUDE,NAME,REPORT_TYPE,WND,TMP,DEW,SLP,AA1,AA2";
const LCD_HEADER: &str = "STATION,DATE,LATITUDE,LONGITUDE,REPORT_TYPE,HourlyDewPointTemperature,\
    HourlyDryBulbTemperature,HourlyRelativeHumidity,HourlyWindSpeed,DailyAverageWindSpeed,\
    ShortDurationEndDate005,ShortDurationEndDate010,BackupLatitude";
const SYNOPTIC_HEADER: &str = "# STATION: KRNO / # LATITUDE: 39.5 / # LONGITUDE: -119.8 / \
    # ELEVATION [ft]: 4400 / Station_ID,Date_Time,air_temp_set_1,air_temp_set_2,\
    relative_humidity_set_1,wind_speed_set_1,wind_gust_set_1";
const POWER_HEADER: &str = "-BEGIN HEADER- / NASA/POWER Source Native Resolution Hourly Data / \
    Dates (month/day/year): 07/01/2024 through 07/02/2024 in ZONE / \
    Location: Latitude  39.5   Longitude -119.8 / \
    Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 1650.2 meters / \
    -END HEADER- / YEAR,MO,DY,HR,WS2M,T2M,T2MDEW,WS10M,WS50M";
const ISD_RECORD: &str = "0123724880231852024070200007+39500-119800FM-15+1344KRNO V0202705N01005220005\
    9N0160935N5+03005+01005101235ADDAA101000095";

/// A record of station 260108, whose `values` start with the temperature.
fn fw13(time: &str, values: &str, moisture_and_units: &str) -> String {
    format!("W13260108{time}R {values:38}{moisture_and_units}3 713200 10 ")
}

/// Reads a file beside a forecast for its place.
#[track_caller]
fn joined(file: Input<InputSettings>) -> (Place, FileReading) {
    let mut reading = Reading::default();
    let outcome = intake::read(&[file, csv(FORECAST)], &mut reading);
    let file = reading.files.remove(&0).unwrap();
    (outcome.unwrap_or_else(|problem| panic!("{problem:?} in {file:?}")).places.remove(0), file)
}

#[track_caller]
fn assert_is_the_report(layout: &str, file: Input<InputSettings>) -> Vec<NetworkNotice> {
    let (place, file) = joined(file);
    assert_eq!(file.details.layout.as_deref(), Some(layout));
    assert_near(&observed(&place, "2024-07-02 00"), &REPORT, 0.2);
    let is_doubt =
        |notice: &Notice| !matches!(notice, Notice::Paired { .. } | Notice::SameSite { .. });
    assert!(!file.notices.iter().any(is_doubt), "{:?}", file.notices);
    assert_eq!(file.table.as_ref().map_or(0, |table| table.suspects.count), 0);
    network_notices(&file)
}

#[test]
fn tables_of_each_network() {
    let lcd = |station, values| {
        format!("{LCD_HEADER} / {station},2024-07-01T15:55:00,39.5,-119.8,FM-15,{values},,,,")
    };
    let power = |zone, time| {
        format!("{} / {time},7.1,30.0,10.0,10.0,13.2", POWER_HEADER.replace("ZONE", zone))
    };
    let synoptic =
        |units, time, values| format!("{SYNOPTIC_HEADER} / ,,{units} / KRNO,{time},{values}");
    let fw21 = |time| {
        format!(
            "DateTime,Temperature(F),RelativeHumidity(%),Precipitation(in),WindSpeed(mph),\
         WindAzimuth(degrees),SolarRadiation(W/m2),SnowFlag,GustSpeed(mph) / {time},86,29,0,22.4,270,700,0,31"
        )
    };
    for (layout, rows) in [
        ("RAWS FW21", fw21("2024-07-01T16:00:00-08:00")),
        ("RAWS FW21", fw21("20240701T160000-08:00")),
        ("RAWS FW21", fw21("20240702T000000Z")),
        ("RAWS FW21", fw21("2024-07-01T16:00:00")),
        ("Synoptic", synoptic("Fahrenheit,Fahrenheit,%,Miles/hour,Miles/hour", "07/01/2024 17:00 PDT", "86,99,29,22.4,31")),
        ("Synoptic", synoptic("Celsius,Celsius,%,m/s,m/s", "2024-07-02T00:00:00Z", "30,37,29,10,14")),
        ("Synoptic", synoptic("Celsius,Celsius,%,knots,knots", "2024-07-01T17:00:00-0700", "30,37,29,19.4,27")),
        ("NOAA LCD (°F, mph)", lcd("72488023185", "50,86,29,22.4")),
        ("NOAA LCD (°F, mph)", lcd("USW00023185", "50,86,29,22.4")),
        ("NOAA LCD (°F, mph)", lcd("72488023185", ",86,29,22.4")),
        (
            "NOAA LCD (°F, mph)",
            "STATION,DATE,HOURLYDRYBULBTEMPF,HOURLYDRYBULBTEMPC,HOURLYRelativeHumidity,HOURLYWindSpeed / \
             WBAN:23185,2024-07-01 15:55,86,30.0,29,22.4".into(),
        ),
        ("NOAA LCD (°C, m/s)", lcd("72488023185", "10,30,29,10")),
        ("NOAA LCD (°C, m/s)", lcd("USW00023185", ",30,29,10")),
        (
            "NOAA GHCNh",
            "STATION|Station_name|DATE|LATITUDE|LONGITUDE|temperature|temperature_Quality_Code|\
             temperature_Source_Station_ID|dew_point_temperature|wind_speed|pres_wx_MW1|pres_wx_MW2 / \
             USW00023185|RENO|2024-07-01T23:55:00|39.5|-119.8|30.0|5|ICAO-KRNO|10.0|10.0|5|10".into(),
        ),
        (
            "Environment Canada",
            "Longitude (x),Latitude (y),Station Name,Date/Time (UTC),Time (UTC),Temp (°C),Temp Flag,\
             Rel Hum (%),Wind Spd (km/h) / -119.8,39.5,RENO,2024-07-02 00:00,00:00,30.0,,29,36".into(),
        ),
        (
            "Environment Canada",
            "Longitude (x),Latitude (y),Nom de la Station,Date/Heure (HNL),Année,Mois,Jour,Heure (HNL),\
             Temp (°C),Temp Indicateur,Point de rosée (°C),Hum. rel (%),Vit. du vent (km/h) / \
             \"-119,8\",\"39,5\",RENO,2024-07-01 16:00,2024,07,01,16:00,\"30,0\",,\"10,0\",29,36".into(),
        ),
        (
            "Environment Canada",
            "\"Station Name\",\"RENO\" / \"Province\",\"NEVADA\" / \"Latitude\",\"39.50\" / \
             \"Longitude\",\"-119.80\" / \"Elevation\",\"1344.00\" /  / \"Legend\" / \"M\",\"Missing\" /  / \
             Date/Time,Year,Month,Day,Time,Temp (°C),Rel Hum (%),Wind Spd (km/h)".to_owned()
                + &String::from_iter((8..=16).map(|hour| {
                    format!(" / 2024-07-01 {hour:02}:00,2024,07,01,{hour:02}:00,{},29,36", 14 + hour)
                })),
        ),
        (
            "Environment Canada (GeoMet)",
            "x,y,STATION_NAME,CLIMATE_IDENTIFIER,ID,LOCAL_DATE,LOCAL_HOUR,UTC_DATE,TEMP,TEMP_FLAG,\
             DEW_POINT_TEMP,WIND_SPEED,WINDCHILL / \
             -119.8,39.5,RENO,1,1.2024.7.1.16,2024-07-01 16:00:00,16,2024-07-02T00:00:00,30,,10,36,".into(),
        ),
        (
            "BC Wildfire Service",
            "STATION_CODE,STATION_NAME,DATE_TIME,HOURLY_TEMPERATURE,HOURLY_RELATIVE_HUMIDITY,\
             HOURLY_WIND_SPEED,HOURLY_WIND_GUST,TEMPERATURE,WIND_SPEED / 322,AFTON,2024070116,30,29,36,50,,".into(),
        ),
        (
            "Canadian Forest Service",
            "id,lat,long,timezone,yr,mon,day,hr,temp,rh,ws,prec / R,39.5,-119.8,-7,2024,7,1,17,30,29,36,0".into(),
        ),
        (
            "Canadian Forest Service",
            "long,lat,yr,mon,day,hr,temp,rh,ws,prec / -119.8,39.5,2024,7,1,16,30,29,36,0".into(),
        ),
        ("Meteostat", "time,temp,dwpt,rhum,wspd,wpgt,pres / 2024-07-02 00:00:00,30,10,29,36,50,1012".into()),
        ("Meteostat", "2024-07-02,00,30.0,10.0,29,,,270,36.0,50.0,1012.0,,1".into()),
        ("NASA POWER", power("LST", "2024,7,1,16")),
        ("NASA POWER", power("UTC", "2024,7,2,0")),
    ] {
        println!("{rows}");
        assert_is_the_report(layout, csv(&rows));
    }
}

#[test]
fn records_and_replies_plain_or_gzipped() {
    let power = json!({
        "type": "Feature", "geometry": {"coordinates": [-119.8, 39.5, 1650.2]},
        "properties": {"parameter": {
            "T2M": {"2024070116": 30.0}, "RH2M": {"2024070116": 29.0}, "WS10M": {"2024070116": 10.0},
        }},
        "header": {"time_standard": "LST"}, "parameters": {"T2M": {"units": "C"}},
    });
    let synoptic = json!({
        "STATION": [{"STID": "KRNO", "LATITUDE": "39.5", "LONGITUDE": "-119.8", "OBSERVATIONS": {
            "date_time": ["2024-07-02T00:00:00Z"], "air_temp_set_1": [86],
            "relative_humidity_set_1": [29], "wind_speed_set_1": [19.4],
        }}],
        "UNITS": {"air_temp": "Fahrenheit", "relative_humidity": "%", "wind_speed": "knots"},
    });
    let isd_row = r#"72488023185,2024-07-02T00:00:00,7,39.5,-119.8,RENO,FM-15,"270,5,N,0100,5","+0300,5","+0100,5","10123,5",,"#;
    for (layout, text) in [
        ("RAWS FW13", fw13("202407011600", " 30 29270 36", "22")),
        ("RAWS FW13", fw13("202407011600", " 30 10270 36", "34")),
        ("NOAA ISD", ISD_RECORD.to_owned()),
        ("NOAA ISD", format!("{ISD_HEADER}\n{isd_row}")),
        (
            "NOAA ISD-Lite",
            "2024 07 02 00   300   100 10123   270   100     0     0 -9999".to_owned(),
        ),
        ("NASA POWER", power.to_string()),
        ("Synoptic", synoptic.to_string()),
    ] {
        println!("{text}");
        let text = text + "\r\n";
        let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        packed.write_all(text.as_bytes()).unwrap();
        assert_is_the_report(layout, input("station", text));
        assert_is_the_report(layout, input("station.gz", packed.finish().unwrap()));
    }
}

#[test]
fn fw13_in_us_units_with_a_wet_bulb_and_a_line_cut_short() {
    let lines = [
        fw13("202407011600", " 86 29270 22", "21"),
        fw13("202407011700", " 86 63270   ", "11"),
        "W13260108202407011800R  8".to_owned(),
    ];
    let (place, file) = joined(input("raws.fw13", lines.join("\n")));
    assert_near(&observed(&place, "2024-07-02 00"), &[9.83, 30.14], 0.01);
    // A wet bulb of 17.2 °C under a dry one of 30 °C leaves 19.64 − 7.74 hPa of vapour.
    assert_near(&observed(&place, "2024-07-02 01"), &[f32::NAN, 30.55], 0.02);
    let expected = [
        NetworkNotice::StrayLines { count: 1, first_line: 3 },
        NetworkNotice::StandardTime { offsets_hours: vec![-8.0] },
    ];
    assert_eq!(network_notices(&file), expected);
}

#[test]
fn fw13_takes_its_zone_from_its_namesake_or_the_user_or_else_asks() {
    let station = || input("raws.fw13", fw13("202407011600", " 30 29270 36", "22"));
    let sites = |name| csv(&format!("{FORECAST} / {name},43.6,-116.2,2024-07-01,24,5,20"));
    let at_boise = |inputs: &[_]| observed(&read(inputs).0.places[0], "2024-07-01 23");
    assert_near(&at_boise(&[station(), sites("260108")]), &REPORT, 0.2);
    for settings in [json!({"coordinates": ["43.6, -116.2"]}), json!({"utc_offset_hours": -7})] {
        assert_near(&at_boise(&[corrected(station(), settings)]), &REPORT, 0.2);
    }
    assert_eq!(network_fault(&[station(), sites("B")]), NetworkFault::NoPosition);
}

#[test]
fn flagged_values_summaries_and_second_reports_are_left_out() {
    let isd = [
        r#"2024-07-02T00:00:00,7,39.5,-119.8,R,FM-12,"270,5,N,0400,3","+0300,A","+9999,9""#,
        r#"2024-07-02T00:00:00,7,39.5,-119.8,R,FM-15,"270,5,N,0100,5","+0250,5","+0100,1""#,
        r#"2024-07-02T08:00:00,7,39.5,-119.8,R,SOD  ,"270,5,N,0050,5","-0050,5","-0100,5""#,
    ];
    let lcd = [
        "2024-07-01T16:00:00,39.5,-119.8,FM-12,50,86,29,90s,",
        "2024-07-01T16:00:00,39.5,-119.8,FM-15,50,77,39,22.4,",
        "2024-07-01T23:59:00,39.5,-119.8,SOD  ,40,60,48,9,9.1",
    ];
    let ghcnh = "Station_ID|Year|Month|Day|Hour|Minute|temperature|dew_point_temperature|wind_speed|\
        wind_speed_Quality_Code / U|2024|7|1|23|58|30|10|40|S / U|2024|7|1|23|45|25|10|10|1";
    let rows = |rows: [&str; 3], end| rows.map(|row| format!("72488023185,{row}{end}")).join(" / ");
    for (layout, rows) in [
        ("NOAA ISD", format!("{ISD_HEADER} / {}", rows(isd, ",,,"))),
        ("NOAA LCD (°F, mph)", format!("{LCD_HEADER} / {}", rows(lcd, ",,,"))),
        ("NOAA GHCNh", ghcnh.to_owned()),
    ] {
        let notices = assert_is_the_report(layout, csv(&rows));
        assert!(notices.contains(&NetworkNotice::Flagged { count: 1, first_row: 2 }), "{layout}");
        assert_eq!(joined(csv(&rows)).0.observed.times().len(), 1, "{layout}");
    }
}

#[test]
fn meteostat_says_which_values_are_a_models() {
    let rows = "year,month,day,hour,temp,temp_source,rhum,rhum_source,wspd,wspd_source / \
        2024,7,2,0,30,metar,29,metar,36,dwd_mosmix";
    assert_eq!(
        assert_is_the_report("Meteostat", csv(rows)),
        [NetworkNotice::Modelled { count: 1 }]
    );
}

#[test]
fn a_calm_in_isd_is_no_wind_rather_than_no_value() {
    let calm = ISD_RECORD.replace("2705N01005", "9999C99999");
    assert_near(&observed(&joined(input("isd", calm)).0, "2024-07-02 00"), &[0.0, REPORT[1]], 0.05);
}
