//! Publishers' own files, against totals worked out apart from this reader.

use fire_outlook_tables::{
    Aside, Column, Doubt, Error, Kind, Options, SeriesFile, Step, Table, series,
};

fn table(path: &str) -> Option<Table> {
    reference::read(&format!("data/{path}")).map(crate::table)
}

fn series_file(path: &str) -> Option<Result<SeriesFile, Error>> {
    reference::read(&format!("data/{path}")).map(|bytes| series(&bytes, &Options::default()))
}

fn column<'a>(table: &'a Table, name: &str) -> &'a Column {
    &table.columns[table.find(name).unwrap_or_else(|| panic!("no column {name}"))]
}

/// The sum of a column, over the rows that have `label` in some cell if one is given.
fn total(table: &Table, name: &str, label: Option<&str>) -> f64 {
    let has = |row, label| {
        table.columns.iter().any(|column| column.text(row).is_some_and(|text| text == label))
    };
    let rows = table.data_rows().filter(|&row| label.is_none_or(|label| has(row, label)));
    let values = column(table, name);
    rows.filter_map(|row| values.number(row)).sum()
}

#[test]
fn burned_areas_sum_to_their_known_totals() {
    let files = [
        ("canada_nfd_area_burned_by_cause.csv", "Area (hectares)", Some("Alberta"), 10_262_578.6),
        ("usa_epa_wildfires_fig-4.csv", "CA", None, 24_226_924.0),
        ("owid_annual-area-burnt-by-wildfires.csv", "area", Some("Portugal"), 1_487_246.0),
        ("italy_incendi_2009_2016_per_regione.csv", "totale", Some("Sicilia"), 130_948.0),
        ("france_bdiff_2010_2019.csv", "Surface parcourue", Some("2B"), 166_900_011.0),
        ("argentina_hectareas_2017_2026_wide.csv", "hectáreas_2017", None, 1_696_572.0),
    ];
    for (file, name, label, expected) in files {
        let Some(table) = table(&format!("area/{file}")) else { return };
        let found = total(&table, name, label);
        assert!((found - expected).abs() < 0.5, "{file}: {found}");
    }
}

#[test]
fn every_table_has_its_rows_columns_and_years() {
    let files = [
        ("area/argentina_hectareas_2017_2026_wide.csv", 24, 11, Some((2017, 2026))),
        ("area/canada_NFDB_point_stats.xlsx", 67, 101, Some((1959, 2025))),
        ("area/canada_nfd_area_burned_by_cause.csv", 1145, 11, Some((1990, 2023))),
        ("area/france_bdiff_2010_2019.csv", 25_672, 24, Some((2010, 2019))),
        ("area/italy_incendi_2009_2016_per_regione.csv", 160, 10, Some((2009, 2016))),
        ("area/mexico_states_partial_1991_2023.csv", 557, 4, Some((1991, 2023))),
        ("area/owid_annual-area-burnt-by-wildfires.csv", 3612, 4, Some((2012, 2025))),
        ("area/spain_miteco_2006_2015.xlsx", 4376, 12, None),
        ("area/usa_epa_wildfires_fig-4.csv", 38, 46, Some((1984, 2021))),
        ("area/worldbank_forest_area_km2.csv", 264, 67, Some((1990, 2021))),
        ("cost/nifc_quoted.csv", 36, 6, Some((1985, 2020))),
        ("cost/nifc_suppression_costs.csv", 39, 6, Some((1985, 2023))),
        ("cost/prepared_table.csv", 39, 25, Some((1985, 2023))),
        ("weather/layouts/fems_raws.csv", 21, 22, Some((2026, 2026))),
        ("weather/layouts/gefs_nomads_long_fcre_20190901_00z.csv", 1365, 12, Some((2019, 2019))),
        ("weather/layouts/openmeteo_forecast_hourly_berlin.csv", 24, 40, Some((2024, 2024))),
        ("weather/layouts/wyoming_classic_OUN_1999050400.txt", 32, 11, None),
    ];
    for (file, rows, columns, years) in files {
        let Some(Table { summary, .. }) = table(file) else { return };
        let found = (summary.rows, summary.columns.len(), summary.years, summary.suspects.count);
        assert_eq!(found, (rows, columns, years, 0), "{file}");
    }
}

#[test]
fn the_canadian_workbook_has_a_block_of_columns_for_each_agency() {
    let Some(table) = table("area/canada_NFDB_point_stats.xlsx") else { return };
    let yukon = table.columns.iter().filter(|column| column.heading.parts[0] == "YT");
    let measures: Vec<&str> = yukon.map(|column| column.heading.parts[2].as_str()).collect();
    assert_eq!((measures.len(), measures[1]), (7, "TOTAL_HA"));
    assert_eq!(table.len() - table.data_rows().count(), 3);
    assert_eq!(table.columns[2].number(0), Some(700_305.85));
}

#[test]
fn a_workbook_without_years_has_no_series() {
    let Some(found) = series_file("area/spain_miteco_2006_2015.xlsx") else { return };
    assert_eq!(found, Err(Error::NoDates));
}

#[test]
fn french_departments_stay_codes() {
    let Some(table) = table("area/france_bdiff_2010_2019.csv") else { return };
    let departments = column(&table, "Département");
    assert_eq!(departments.kind(), Kind::Text);
    assert!(table.data_rows().any(|row| departments.text(row).unwrap() == "06"));
}

#[test]
fn costs_lose_their_dollar_signs_and_commas() {
    for file in ["cost/nifc_suppression_costs.csv", "cost/nifc_quoted.csv"] {
        let Some(table) = table(file) else { return };
        assert_eq!(crate::lines(&table)[1], "1985|82591|2896147|161505000|78438000|239943000");
        assert_eq!(table.columns[3].heading.unit.as_deref(), Some("$"));
        assert!(table.columns[5].heading.is_total);
    }
}

#[test]
fn a_damaged_year_is_reported() {
    let Some(table) = table("cost/nifc_lightning_caused_acres.csv") else { return };
    let [suspect] = &table.summary.suspects.first[..] else { panic!("{:?}", table.summary) };
    assert_eq!((suspect.row, suspect.text.as_str(), suspect.doubt), (8, "038", Doubt::NotAYear));
}

#[test]
fn every_index_has_its_values_and_dates() {
    use Step::{Month, Quarter, Week, Year};
    let files = [
        ("indices/0405-pdsi-all-1-1900-2018.csv#value", Month, 1417, "2018-01-01 -2.78"),
        ("indices/PDO.latest.txt", Month, 1409, "2017-05-01 0.88"),
        ("indices/ao.long.csv#AO", Month, 910, "2025-10-01 0.064"),
        ("indices/climdiv-pdsist-v1.0.0-20230106.txt#004", Month, 1536, "2022-12-01 -2.96"),
        ("indices/ersst.v5.pdo.dat", Month, 2067, "2026-03-01 -1.44"),
        ("indices/monthly.ao.index.b50.current.ascii", Month, 842, "2020-02-01 3.4172"),
        ("indices/nina3.anom.data", Month, 896, "2024-08-01 -0.26"),
        ("indices/norm.nao.monthly.b5001.current.ascii", Month, 913, "2026-01-01 -0.3602"),
        ("indices/oni.ascii.txt#anom", Month, 903, "2025-04-01 -0.19"),
        ("indices/soi.txt#standardized", Month, 903, "2026-03-01 1.2"),
        ("indices/sstoi.indices.txt#nino3.4 anom", Month, 531, "2026-03-01 0.03"),
        ("cost/GDPDEF.csv", Quarter, 316, "2025-10-01 130.651"),
        ("cost/A191RD3A086NBEA.csv", Year, 97, "2025-01-01 128.986"),
        (
            "smoke/MSEA_V8JMOPITT_weeklyanomalies_WEDCEN_nofill.csv#anomaly_co",
            Week,
            944,
            "2019-12-25 -8.24697",
        ),
        ("smoke/aao_weekly_avg.csv", Week, 2153, "2020-04-01 0.990333"),
        ("smoke/dmi_weekly_avg.csv", Week, 2007, "2020-04-15 0.000345022"),
        ("smoke/msea_olr.csv", Week, 2390, "2020-12-30 -4.78536193837489"),
        ("smoke/nino34_weekly_avg.csv", Week, 2007, "2020-04-15 0.809802"),
        ("smoke/tsa_weekly_avg.csv", Week, 2007, "2020-04-15 0.0364228"),
    ];
    for (source, step, count, last) in files {
        let (path, name) =
            source.split_once('#').map_or((source, None), |(path, name)| (path, Some(name)));
        let Some(file) = series_file(path).map(Result::unwrap) else { return };
        let series = file.choose(name).unwrap();
        let (date, value) = series.points[series.points.len() - 1];
        let found = (series.step, series.points.len(), format!("{date} {value}"));
        assert_eq!(found, (step, count, last.to_owned()), "{source}");
        assert_eq!(file.summary.suspects.count, 0, "{source}");
    }
}

#[test]
fn an_area_of_the_drought_file_matches_the_prepared_table() {
    let Some(prepared) = table("cost/prepared_table.csv") else { return };
    let file = series_file("indices/climdiv-pdsist-v1.0.0-20230106.txt").unwrap().unwrap();
    let points = &file.choose(Some("120")).unwrap().points;
    let march = points.iter().find(|(date, _)| date.to_string() == "1984-03-01").unwrap();
    assert_eq!(Some(march.1), column(&prepared, "pdsi_mar_1").number(0));
}

#[test]
fn a_value_without_a_date_is_set_aside() {
    let Some(file) = series_file("smoke/msea_olr.csv") else { return };
    let aside = &file.unwrap().summary.set_aside.first[0];
    assert_eq!((aside.row, aside.reason), (2, Aside::Undated));
}
