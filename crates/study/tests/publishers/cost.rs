//! Tables of spending.

use std::collections::BTreeMap;

use chrono::{Datelike, Months};
use fire_outlook_study::cost::{Cost, Multiple, Obstacle, Reading};
use fire_outlook_study::{Outlook, Run, Study};
use proptest::prelude::*;

use crate::record::{MONTH, QUARTER, Row, YEAR, by, by_place, fires, to_date, yearly};
use crate::template::{across, down};

/// A study by calendar years.
pub fn study(files: &[(&str, &str)]) -> Study<Cost> {
    let mut study = crate::study::<Cost>(files);
    (study.settings.fiscal_year_start, study.settings.draws) = (1, 1000);
    study
}

fn table(text: &str) -> Study<Cost> {
    study(&[("table.csv", text)])
}

/// Each year's cost over all regions, in whole units of money, and the number of regions.
#[track_caller]
pub fn costs(study: &Study<Cost>) -> (BTreeMap<i32, f64>, usize) {
    let forecast = Run::complete(study).unwrap().forecast;
    let mut sums = BTreeMap::<i32, f64>::new();
    for (&year, cost) in forecast.record.regions.iter().flat_map(|region| &region.costs) {
        *sums.entry(year).or_default() += cost * forecast.unit.multiple.size();
    }
    sums.values_mut().for_each(|sum| *sum = sum.round());
    (sums, forecast.record.regions.len())
}

pub fn spent(multiple: Multiple) -> BTreeMap<i32, f64> {
    let sums = yearly(&fires(), |fire| fire.cost).into_iter();
    sums.map(|(year, cost)| (year, cost * multiple.size())).collect()
}

#[track_caller]
fn assert_reads(study: &Study<Cost>, regions: usize) {
    assert_eq!(costs(study), (spent(Multiple::Ones), regions));
}

fn is_question(study: &Study<Cost>) -> bool {
    let mut reading = Reading::default();
    Cost::prepare(study, &mut reading).is_err()
        && reading.files.iter().any(|file| matches!(file.obstacle, Some(Obstacle::Question(_))))
}

fn of_place(rows: &[Row], place: usize) -> Vec<Row> {
    rows.iter().copied().filter(|row| row.place == place).collect()
}

#[test]
fn cal_fires_emergency_fund_ends_with_an_estimate() {
    let ending = |row: &Row| Row { date: row.date - Months::new(12), ..*row };
    let text = down(
        "Emergency Fund Fire Suppression Expenditures\n\nFiscal Year,Expenditures",
        "%Y-{+366 %y},${cost}",
        &Vec::from_iter(by(YEAR).iter().map(ending)),
    );
    assert_reads(&table(&(text + "2019-20*,$2000000\n\n*Estimate\n")), 1);
}

#[test]
fn a_congressional_table_has_obligations_under_appropriations() {
    let (rows, years) = (by_place(YEAR), by(YEAR));
    let mut text = format!("(nominal dollars in thousands)\n,{}\n", across(",FY%Y", &years));
    for (place, agency) in ["FS", "DOI", "FEMA"].iter().enumerate() {
        let own = of_place(&rows, place);
        text += &format!("{agency},Appropriations{}\n", across(",{noise*20000}", &own));
        text += &format!("{agency},Obligations{}\n", across(",{cost}", &own));
    }
    text += &format!("Total,Obligations{}\n", across(",{cost}", &years));
    assert_eq!(costs(&table(&text)), (spent(Multiple::Thousands), 3));
}

#[test]
fn accounts_that_are_called_on_budget_are_a_question() {
    let rows = by_place(YEAR);
    let mut text = format!(
        "Agency Code,Agency Name,Bureau Code,Bureau Name,Account Code,Account Name,Subfunction Code,BEA Category,On- or Off- Budget,TQ{}\n",
        across(",%Y", &by(YEAR))
    );
    let accounts = [
        "005,Department of Agriculture,96,Forest Service,1115,Wildland Fire Management",
        "005,Department of Agriculture,96,Forest Service,1120,FLAME Wildfire Suppression Reserve Fund",
        "010,Department of the Interior,95,Department-Wide Programs,1125,Wildland Fire Management",
    ];
    for (place, account) in accounts.iter().enumerate() {
        let cells = across(",{cost}", &of_place(&rows, place));
        text += &format!("{account},302,Discretionary,On-budget,0{cells}\n");
    }
    let mut study = table(&text);
    assert!(is_question(&study));
    let names = ["Forest Service Wildland", "FLAME", "Interior"];
    study.inputs[0].settings.responses = names.map(String::from).to_vec();
    assert_reads(&study, 3);
}

#[test]
fn wfigs_incidents_are_summed_by_state() {
    let text = down(
        "OBJECTID,IncidentName,IncidentTypeCategory,FireDiscoveryDateTime,ModifiedOnDateTime_dt,DiscoveryAcres,IncidentSize,POOState,InitialLatitude,EstimatedCostToDate,TotalIncidentPersonnel",
        "{n},Fire {n},WF,%-m/%-d/%Y 6:10:00 PM,3/14/2023 1:00:00 AM,{noise*0.1},{area},{@US-CA;US-OR;US-ID},4{noise*0.1},{cost},{noise}",
        &fires(),
    );
    assert_reads(&table(&text), 3);
}

#[test]
fn ics_209_incidents() {
    let text = down(
        "INCIDENT_ID,INCIDENT_NAME,FINAL_ACRES,CAUSE,DISCOVERY_DATE,DISCOVERY_DOY,FATALITIES,PROJECTED_FINAL_IM_COST,POO_STATE,START_YEAR,STR_DESTROYED_TOTAL,WF_PEAK_PERSONNEL",
        "%Y_{n}_OAK,Oak {n},{area},{?H;L;U},%F 15:00:00,%-j,0,{cost},{@CA;OR;ID},%Y,{noise},{noise}",
        &fires(),
    );
    assert_reads(&table(&text), 3);
}

#[test]
fn spains_fires_have_costs_beside_losses() {
    let text = down(
        "id,superficie,fecha,lat,lng,municipio,causa,muertos,time_ctrl,personal,gastos,perdidas",
        "{n},{area},%F,4{noise*0.01},-{noise*0.1},VILA {n},{?1;2;4},0,{noise},{noise},{cost},{noise*900}",
        &fires(),
    );
    assert_reads(&table(&text), 1);
}

#[test]
fn quarters_are_summed_whether_numbered_named_or_running() {
    for (quarter, rows) in [("%q", by(QUARTER)), ("Q%q", by(QUARTER)), ("%q", to_date(by(QUARTER)))]
    {
        let text =
            down("fiscal_year,quarter,obligations", &format!("%Y,{quarter},{{cost}}"), &rows);
        let mut study = table(&text);
        study.settings.fiscal_year_start = 10;
        assert_reads(&study, 1);
    }
}

#[test]
fn statistics_canada_gives_the_multiple_in_a_column() {
    let text = down(
        "REF_DATE,GEO,DGUID,Function,UOM,UOM_ID,SCALAR_FACTOR,SCALAR_ID,VECTOR,COORDINATE,VALUE,STATUS,SYMBOL,TERMINATED,DECIMALS",
        "%Y,{@Alberta;Ontario;Quebec},2016A0002{@48;35;24},Fire protection services,Dollars,81,millions,6,v10{@1;2;3},{@2;3;4}.1,{cost},,,,0",
        &by_place(YEAR),
    );
    assert_eq!(costs(&table(&text)), (spent(Multiple::Millions), 3));
}

#[test]
fn eurostat_gives_the_unit_as_a_code() {
    let text = down(
        "DATAFLOW,LAST UPDATE,freq,unit,sector,cofog99,na_item,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
        "ESTAT:GOV_10A_EXP(1.0),22/04/24 11:00:00,A,MIO_EUR,S13,GF0302,TE,{@EL;ES;PT},%Y,{cost},",
        &by_place(YEAR),
    );
    assert_eq!(costs(&table(&text)), (spent(Multiple::Millions), 3));
}

#[test]
fn brazils_stages_of_one_payment_are_never_added() {
    let text = down(
        "Ano;Órgão;Dotação Atual;Valor Empenhado (R$);Valor Liquidado (R$);Valor Pago (R$)",
        "%Y;{@IBAMA;ICMBio;SFB};{noise*90000};{noise*70000};{noise*60000};{cost}",
        &by_place(YEAR),
    );
    let mut study = table(&text);
    assert!(is_question(&study));
    study.inputs[0].settings.responses = vec!["Pago".into()];
    assert_reads(&study, 3);
}

#[test]
fn a_remark_among_amounts_in_words_loses_only_its_own_year() {
    let text = down("Year,Fires,Total cost", "%Y,{count},${cost} thousand", &by(YEAR));
    assert_eq!(costs(&table(&(text + "2020,12,pending\n"))), (spent(Multiple::Thousands), 1));
}

#[test]
fn months_across_may_come_before_their_year() {
    let mut text = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Year\n".to_owned();
    for year in by(MONTH).chunks(12) {
        text += &format!("{}{}\n", across("${cost},", year), year[0].date.year());
    }
    assert_reads(&table(&text), 1);
}

/// Headings with their fields. The first three are all that is needed.
const COLUMNS: [(&str, &str); 11] = [
    ("Year", "%Y"),
    ("Region", "{@Northmark;Southmark;Eastfold}"),
    ("Suppression cost ($)", "{cost}"),
    ("Budget ($)", "{noise*20000}"),
    ("Acres", "{area}"),
    ("Fires", "{count}"),
    ("Cost per acre", "{noise}"),
    ("Personnel", "{noise*3}"),
    ("Updated", "2021-03-15"),
    ("Status", "{?final;audited}"),
    ("Damages ($)", "{noise*31000}"),
];

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn decoys_order_and_splitting_change_nothing(
        decoys in prop::sample::subsequence(Vec::from_iter(3..COLUMNS.len()), 0..=8),
        order in Just(Vec::from_iter(0..COLUMNS.len())).prop_shuffle(),
        is_list: bool,
        split in 0.1..0.9,
    ) {
        let kept = order.into_iter().filter(|at| *at < 3 || decoys.contains(at));
        let (mut headings, mut fields): (Vec<_>, Vec<_>) = kept.map(|at| COLUMNS[at]).unzip();
        if is_list {
            headings.push("Fire name");
            fields.push("Creek {n}");
        }
        let rows = if is_list { fires() } else { by_place(YEAR) };
        let (first, second) = rows.split_at((split * rows.len() as f64) as usize);
        let [first, second] = [first, second].map(|rows| down(&headings.join(","), &fields.join(","), rows));
        let study = study(&[("a.csv", &first), ("b.csv", &second)]);
        if !is_question(&study) {
            prop_assert_eq!(costs(&study), (spent(Multiple::Ones), 3));
        }
    }
}
