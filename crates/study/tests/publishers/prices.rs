//! Price indices, each beside the same table of costs.

use fire_outlook_study::cost::{Cost, Fault, Problem};
use fire_outlook_study::{Run, Study};

use crate::cost::costs;
use crate::record::{MONTH, QUARTER, YEAR, YEARS, by, price};
use crate::template::{across, down, fill};

fn study(name: &str, prices: &str) -> Study<Cost> {
    crate::cost::study(&[("costs.csv", &down("Year,Cost", "%Y,{cost}", &by(YEAR))), (name, prices)])
}

#[track_caller]
fn assert_deflates(study: &Study<Cost>) {
    let (found, _) = costs(study);
    for (year, row) in YEARS.zip(by(YEAR)) {
        let expected = row.cost * price(*YEARS.end()) / price(year);
        approx::assert_relative_eq!(found[&year], expected, max_relative = 1e-5);
    }
}

#[track_caller]
fn fault(study: &Study<Cost>) -> Fault {
    match Run::complete(study).map(|_| ()).unwrap_err() {
        Problem::File { input: 1, fault } => fault,
        other => panic!("{other:?} does not blame the prices"),
    }
}

#[test]
fn the_bureau_of_labor_statistics_with_months_across() {
    let text = down(
        "Consumer Price Index for All Urban Consumers (CPI-U)\nSeries Id:,CUUR0000SA0\nBase Period:,1982-84=100\n\nYear,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,HALF1,HALF2",
        &format!("%Y{}", ",{price*2.37}".repeat(14)),
        &by(YEAR),
    );
    assert_deflates(&study("SeriesReport.csv", &text));
}

#[test]
fn the_bureau_of_labor_statistics_with_periods_down() {
    let header = "Series ID,Year,Period,Label,Value";
    let text = down(header, "CUUR0000SA0,%Y,M%m,%Y %b,{price*2.37}", &by(MONTH));
    assert_deflates(&study("file.csv", &text));

    let mut flat = "series_id\tyear\tperiod\tvalue\tfootnote_codes\n".to_owned();
    for year in by(MONTH).chunks(12) {
        flat += &across("CUUR0000SA0\t%Y\tM%m\t{price*2.37}\t\n", year);
        flat += &fill("CUUR0000SA0\t%Y\tM13\t{price*2.37}\t\n", &year[0]);
    }
    assert_deflates(&study("cu.data.txt", &flat));
}

#[test]
fn the_office_for_national_statistics_with_years_quarters_and_months() {
    let header = "\"Title\",\"CPI INDEX 00: ALL ITEMS 2015=100\"\n\"CDID\",\"D7BT\"\n\"PreUnit\",\"\"\n\"Unit\",\"Index, base year = 100\"\n\"Release date\",\"19-08-2020\"\n\"Important notes\",";
    let text = down(header, "\"%Y\",\"{price*1.00001}\"", &by(YEAR))
        + &across("\"%Y Q%q\",\"{price*1.00002}\"\n", &by(QUARTER))
        + &across("\"%Y %b\",\"{price}\"\n", &by(MONTH));
    assert_deflates(&study("series-190820.csv", &text));
}

#[test]
fn eurostat_levels_and_rates() {
    let header = "DATAFLOW,LAST UPDATE,freq,unit,coicop,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG";
    let row = "ESTAT:PRC_HICP_MIDX(1.0),16/02/26 23:00:00,M,I15,CP00,ES,%Y-%m,{price},";
    assert_deflates(&study("estat.csv", &down(header, row, &by(MONTH))));
    let row = "ESTAT:PRC_HICP_MANR(1.0),16/02/26 23:00:00,M,RCH_A,CP00,ES,%Y-%m,{rate},";
    assert_eq!(fault(&study("estat.csv", &down(header, row, &by(MONTH)))), Fault::NotPrices);
}

#[test]
fn the_oecd_with_a_rate_beside_the_level() {
    let text = down(
        "LOCATION,INDICATOR,SUBJECT,MEASURE,FREQUENCY,TIME,Value,Flag Codes",
        "AUS,CPI,TOT,AGRWTH,A,%Y,{rate},\nAUS,CPI,TOT,IDX2015,A,%Y,{price},",
        &by(YEAR),
    );
    assert_deflates(&study("DP_LIVE.csv", &text));
}

#[test]
fn the_world_banks_countries_are_a_question() {
    let years = by(YEAR);
    let mut text = format!(
        "Data Source,World Development Indicators,\n\nLast Updated Date,2024-06-28,\n\nCountry Name,Country Code,Indicator Name,Indicator Code{},\n",
        across(",%Y", &years)
    );
    for (country, cell) in [("Chile,CHL", ",{price}"), ("Peru,PER", ",{price*1.2}")] {
        let cells = across(cell, &years);
        text += &format!(
            "{country},GDP deflator (base year varies by country),NY.GDP.DEFL.ZS{cells},\n"
        );
    }
    let mut study = study("API_NY.GDP.DEFL.ZS_DS2_en_csv_v2.csv", &text);
    assert!(matches!(fault(&study), Fault::Table(tables::Error::SeveralSeries { .. })));
    study.inputs[1].settings.series = vec!["Chile".into()];
    assert_deflates(&study);
}

#[test]
fn the_world_economic_outlook_ends_with_a_column_of_years() {
    let years = by(YEAR);
    let text = format!(
        "Country\tSubject Descriptor\tUnits\tScale{}\tEstimates Start After\nChile\tGross domestic product, deflator\tIndex\t{}\t2018\nChile\tInflation, average consumer prices\tPercent change\t{}\t2018\n",
        across("\t%Y", &years),
        across("\t{price}", &years),
        across("\t{rate}", &years),
    );
    assert_deflates(&study("WEO_Data.xls", &text));
}

#[test]
fn an_index_on_the_previous_year_is_no_price_level() {
    for header in ["Year,CPI (previous year = 100)", "Year,CPI"] {
        let text = down(header, "%Y,{index}", &by(YEAR));
        assert_eq!(fault(&study("prices.csv", &text)), Fault::NotPrices, "{header}");
    }
}
