//! Tables of detections, of burned area by month, and of smoke.

use chrono::{Datelike, NaiveDate};
use fire_outlook_study::smoke::{FileReading, Notice, Problem, Reading, Smoke, Tally};
use fire_outlook_study::{Outlook, Run, Study};
use proptest::prelude::*;

use crate::record::{MONTH, Row, by, daily, fires, to_date};
use crate::template::{across, down};

fn study(files: &[(&str, &str)]) -> Study<Smoke> {
    let mut study = crate::study::<Smoke>(files);
    (study.settings.monthly, study.settings.forecast) = (true, false);
    study
}

fn table(text: &str) -> Study<Smoke> {
    study(&[("table.csv", text)])
}

/// The reading of the file that is forecast.
#[track_caller]
fn reading(study: &Study<Smoke>) -> FileReading {
    let mut reading = Reading::default();
    Smoke::prepare(study, &mut reading).map(|_| ()).unwrap();
    reading.files.into_iter().rfind(|file| file.response.is_some()).unwrap()
}

/// Checks that every month from July to September has the value that its fires give.
#[track_caller]
fn assert_reads(study: &Study<Smoke>, value: impl Fn(&Row) -> f64) {
    let record = Run::complete(study).unwrap().subject.record.clone();
    let months = by(MONTH).into_iter().filter(|row| (7..=9).contains(&row.date.month()));
    for row in months {
        let found = record.response.at(record.calendar.period(row.date));
        approx::assert_relative_eq!(found, value(&row), max_relative = 1e-9);
    }
}

/// A month's mean of the daily areas, which stand in for a concentration.
fn daily_mean(row: &Row) -> f64 {
    row.area / f64::from(row.date.num_days_in_month())
}

const FIRMS: [&str; 2] = [
    "latitude,longitude,brightness,scan,track,acq_date,acq_time,satellite,instrument,confidence,version,bright_t31,frp,daynight,type",
    "-1{noise*0.1},-6{noise*0.1},3{noise},1.1,1,%F,1035,{?Terra;Aqua},MODIS,{noise},6.03,29{noise*0.1},{area},{?D;N},0",
];

#[test]
fn firms_gives_a_file_for_each_year() {
    let fires = fires();
    let years = fires.chunk_by(|first, second| first.date.year() == second.date.year());
    let file = |rows: &[Row]| {
        (format!("modis_{}_Bolivia.csv", rows[0].date.year()), down(FIRMS[0], FIRMS[1], rows))
    };
    let files = Vec::from_iter(years.map(file));
    let mut files = Vec::from_iter(files.iter().map(|(name, text)| (name.as_str(), text.as_str())));
    files.swap(2, 11);
    files.push(files[4]);
    let study = study(&files);
    assert_reads(&study, |row| row.count);
    assert_eq!(reading(&study).tally, Some(Tally::Total(fires.len() as f64)));
}

#[test]
fn hazard_mapping_system_points() {
    let text = down(
        "        Lon,        Lat, YearDay, Time,       Satellite,          Method, Ecosystem,        FRP",
        " -11{noise*0.1},  4{noise*0.1}, %Y%j, 0301,       {?GOES-WEST;SUOMI NPP},  {?NGFS;VIIRS},  {noise},   {?-999.000;55.125;8.250}",
        &fires(),
    );
    assert_reads(&table(&text), |row| row.count);
}

#[test]
fn inpe_detections() {
    let text = down(
        "id,lat,lon,data_hora_gmt,satelite,municipio,estado,pais,municipio_id,estado_id,pais_id,numero_dias_sem_chuva,precipitacao,risco_fogo,bioma,frp",
        "f{n},  -{noise*0.1}, -5{noise*0.1},%F 17:00:00,AQUA_M-T,VILA {noise},{@PARÁ;ACRE;BAHIA},Brasil,15{noise},{@15;12;29},33,{?-999;3;21},0.0,{noise*0.01},Amazônia,{area}",
        &fires(),
    );
    assert_reads(&table(&text), |row| row.count);
}

#[test]
fn canadian_hotspots() {
    let text = down(
        "lat,lon,rep_date,source,sensor,fwi,fuel,ros,sfc,tfc,bfc,hfi,estarea",
        "5{noise*0.1},-11{noise*0.1},%F 12:00:00,NASA,{?VIIRS-I;MODIS},{noise},{?C2;D1},{noise},1,1,1,{noise*90},{noise*0.1}",
        &fires(),
    );
    assert_reads(&table(&text), |row| row.count);
}

#[test]
fn perimeters_with_labels_of_their_own_are_a_list() {
    let text = down(
        "VERSION_NO,FIRELABEL,LOAD_DATE,SIZE_HA,FIRE_DATE",
        "{?2007043101;2015061201},%Y-K{n},20210517,{area},%Y%m%d",
        &fires(),
    );
    assert_reads(&table(&text), |row| row.area);
    assert_eq!(reading(&table(&text)).summary.unwrap().suspects.count, 0);
}

#[test]
fn air_quality_system_monitors_of_one_site() {
    let row = |monitor: u32, factor: f64| {
        format!(
            "%m/%d/%Y,AQS,060070008,{monitor},{{area*{factor}}},ug/m3 LC,{{noise}},Chico,1,100,88101,PM2.5 - Local Conditions,06,California,39.76,-121.84"
        )
    };
    let text = down(
        "Date,Source,Site ID,POC,Daily Mean PM2.5 Concentration,Units,Daily AQI Value,Local Site Name,Daily Obs Count,Percent Complete,AQS Parameter Code,AQS Parameter Description,State FIPS Code,State,Site Latitude,Site Longitude",
        &format!("{}\n{}", row(1, 0.5), row(3, 1.5)),
        &daily(),
    );
    assert_reads(&table(&text), daily_mean);
}

#[test]
fn air_quality_index_by_county() {
    let text = down(
        "State Name,county Name,State Code,County Code,Date,AQI,Category,Defining Parameter,Defining Site,Number of Sites Reporting",
        "California,Butte,06,007,%F,{area},{?Good;Moderate},{?PM2.5;Ozone},06-007-0008,{?2;3;4}",
        &daily(),
    );
    assert_reads(&table(&text), daily_mean);
}

#[test]
fn aeronet_wavelengths_are_a_question() {
    let text = down(
        "AERONET Version 3\nAlta_Floresta\nVersion 3: AOD Level 2.0\nDaily Averages,UNITS can be found at,,, units.html\nAERONET_Site,Date(dd:mm:yyyy),Time(hh:mm:ss),Day_of_Year,AOD_870nm,AOD_500nm,AOD_412nm,Precipitable_Water(cm)",
        "Alta_Floresta,%d:%m:%Y,12:00:00,%-j,{noise*0.01},{area},-999.,{noise*0.1}",
        &daily(),
    );
    let mut study = table(&text);
    assert!(matches!(Run::complete(&study), Err(Problem::WhichResponse { .. })));
    study.inputs[0].settings.response = Some("AOD_500nm".into());
    assert_reads(&study, daily_mean);
}

#[test]
fn hourly_measurements_are_averaged() {
    let row = |hour: u32, factor: f64| {
        format!("2178,Del Norte,pm25,{{area*{factor}}},µg/m³,%FT{hour}:00:00Z,35.13,-106.58")
    };
    let text = down(
        "location_id,location_name,parameter,value,unit,datetimeUtc,latitude,longitude",
        &format!("{}\n{}", row(10, 0.5), row(16, 1.5)),
        &daily(),
    );
    assert_reads(&table(&text), daily_mean);
}

#[test]
fn smoke_that_is_listed_only_on_smoky_days_is_named() {
    let text = down("GEOID,date,smokePM_pred", "06007,%Y%m%d,{area}", &by(|date| date));
    let notices = reading(&table(&text)).notices;
    assert!(matches!(notices[..], [Notice::GapsUnknown(_)]), "{notices:?}");
}

#[test]
fn situation_reports_run_from_the_start_of_the_year() {
    let text = down("date,agency,ytd_hectares", "%F,BC,{area}", &to_date(daily()));
    assert_reads(&table(&text), daily_mean);
}

#[test]
fn months_across_may_come_before_their_year() {
    let mut text = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Year\n".to_owned();
    for year in by(MONTH).chunks(12) {
        text += &format!("{}{}\n", across("{count},", year), year[0].date.year());
    }
    assert_reads(&study(&[("fires.csv", &text)]), |row| row.count);
}

#[test]
fn a_sparse_lists_last_month_is_kept() {
    // Most Novembers have a fire or two, and the weeks before them have many.
    let mut rows = fires();
    rows.retain(|fire| fire.date.year() < 2019 || fire.date.month() < 10);
    let october = NaiveDate::from_ymd_opt(2019, 10, 20).unwrap();
    rows.extend(october.iter_days().take(13).map(|date| Row { date, ..fires()[0] }));
    let tally = reading(&table(&down(FIRMS[0], FIRMS[1], &rows))).tally;
    assert_eq!(tally, Some(Tally::Total(rows.len() as f64)));
}

/// Headings with their fields. The first two are all that is needed.
const COLUMNS: [(&str, &str); 9] = [
    ("date", "%F"),
    ("burned area (ha)", "{area}"),
    ("load_date", "2021-03-15"),
    ("crews", "{noise}"),
    ("status", "{?final;audited}"),
    ("cost", "{cost}"),
    ("temperature", "{noise*0.4}"),
    ("id", "{n}"),
    ("country", "Chile"),
];

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn decoys_order_and_splitting_change_nothing(
        decoys in prop::sample::subsequence(Vec::from_iter(2..COLUMNS.len()), 0..=7),
        order in Just(Vec::from_iter(0..COLUMNS.len())).prop_shuffle(),
        is_list: bool,
        split in 0.1..0.9,
    ) {
        let kept = order.into_iter().filter(|at| *at < 2 || decoys.contains(at));
        let (headings, fields): (Vec<_>, Vec<_>) = kept.map(|at| COLUMNS[at]).unzip();
        let rows = if is_list { fires() } else { by(MONTH) };
        let (first, second) = rows.split_at((split * rows.len() as f64) as usize);
        let [first, second] = [first, second].map(|rows| down(&headings.join(","), &fields.join(","), rows));
        let study = study(&[("a.csv", &first), ("b.csv", &second)]);
        if !matches!(Run::complete(&study), Err(Problem::WhichResponse { .. })) {
            assert_reads(&study, |row| row.area);
        }
    }
}
