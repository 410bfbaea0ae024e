//! The habits of agencies' tables. Every table here is invented.

use fire_outlook_study::Study;
use fire_outlook_study::area::{Area, Fault, Finding, Geography, Month, Part, Unit};
use fire_outlook_study::roles::Caution;

use crate::{fault, readings, records, report, table, territory};

const AREAS: [u32; 8] = [120, 45, 980, 310, 77, 1540, 260, 330];
const OTHERS: [u32; 8] = [60, 210, 35, 870, 140, 95, 1320, 48];
const EXPECTED: &str = "2008:120 2009:45 2010:980 2011:310 2012:77 2013:1540 2014:260 2015:330";

/// A table with some rows for each year, made from its count, its area and another number.
fn yearly(header: &str, rows: impl Fn(u32, u32, u32, u32) -> String) -> Study<Area> {
    let rows = (0..8).map(|at| rows(2008 + at, at + 1, AREAS[at as usize], OTHERS[at as usize]));
    table(&format!("{header}\n{}", Vec::from_iter(rows).join("\n")))
}

#[track_caller]
fn assert_reads(study: &Study<Area>, name: &str, unit: Unit) {
    assert_eq!((records(study), report(study).unit), (format!("{name} {EXPECTED}"), unit));
}

#[test]
fn counts_and_causes_across_are_not_territories() {
    for header in ["Jahr,Brände,Waldbrandfläche(ha)", "év,tüzek,terület (ha)"] {
        let study = yearly(header, |year, count, area, _| format!("{year},{count},{area}"));
        assert_reads(&study, "table", Unit::Hectares);
    }
    let study = yearly("Year,Lightning acres,Human acres,Total acres", |year, count, area, _| {
        format!("{year},{count},{},{area}", area - count)
    });
    assert_reads(&study, "table", Unit::Acres);
}

#[test]
fn a_list_with_no_places_is_about_one() {
    let study = yearly("cause,fire_no,size_ha,year,class,time,fuel", |year, n, area, _| {
        format!(
            "Lightning,K{n}0,{},{year},A,13:30,Pine\nPerson,K{n}1,5,{year},B,09:15,Heath",
            area - 5
        )
    });
    assert_reads(&study, "table", Unit::Hectares);
    assert_eq!(readings(&study)[0].findings, [Finding::PossibleTerritories(vec!["fuel".into()])]);
}

#[test]
fn two_unheaded_columns_of_names_are_a_question() {
    let study = yearly("year,first,second,ha", |year, _, area, other| {
        format!("{year},Elm,Oak,{area}\n{year},Elm,Ash,{other}\n{year},Fir,Oak,3")
    });
    assert!(matches!(fault(&study), Fault::NoSuchColumn { part: Part::Territory, .. }));
}

#[test]
fn names_are_preferred_to_codes_and_a_stored_code_still_counts() {
    let mut study = yearly("state code,nazwa,year,ha", |year, _, area, other| {
        format!("01,Northmark,{year},{area}\n02,Southmark,{year},{other}")
    });
    study.inputs[0].settings.set_aside = Some(vec!["02".into()]);
    assert_reads(&study, "Northmark", Unit::Hectares);
}

#[test]
fn a_polygons_own_area_is_not_the_fires() {
    let study = yearly("YEAR,FireName,GISACRES,Shape_Area", |year, n, area, _| {
        format!("{year},Creek {n},{area},{}", area * 7013)
    });
    assert_reads(&study, "table", Unit::Acres);
    let alone =
        yearly("YEAR,FireName,Shape_Area", |year, n, area, _| format!("{year},C{n},{area}"));
    assert!(matches!(fault(&alone), Fault::WhichArea(_)));
}

#[test]
fn a_weak_heading_is_a_question() {
    let study = yearly("year,state,injuries,sz,total_threatened", |year, n, area, other| {
        format!("{year},North,{n},{area},{other}")
    });
    assert!(matches!(fault(&study), Fault::WhichArea(_)));
}

#[test]
fn a_total_is_used_alone_and_one_amount_once() {
    let study = yearly("year,fire,acre_own,acre_fed,ba_acres", |year, n, area, _| {
        format!("{year},{n},{},{},{area}", area / 3 + n, area - area / 3 - n)
    });
    assert_reads(&study, "table", Unit::Acres);
    assert!(matches!(readings(&study)[0].cautions[..], [Caution::Total { .. }]));

    let total_first = yearly("year,fire,ba_acres,acre_own,acre_fed", |year, n, area, _| {
        format!("{year},{n},{area},{},{}", area / 3 + n, area - area / 3 - n)
    });
    assert_reads(&total_first, "table", Unit::Acres);

    for header in ["state,year,ha,m2", "state,year,ha,burned area"] {
        let study = yearly(header, |year, _, area, _| format!("North,{year},{area},{area}0000"));
        assert_reads(&study, "North", Unit::Hectares);
    }
}

#[test]
fn subtotals_are_found_whatever_they_are_called() {
    let causes = yearly("state,year,cause,ha", |year, n, area, _| {
        let rest = area - 4 * n;
        format!("N1,{year},Blitz,{}\nN1,{year},Mensch,{rest}\nN1,{year},Zusammen,{area}", 4 * n)
    });
    assert_reads(&causes, "N1", Unit::Hectares);
    let regions = yearly("year,Elm,Oak,Woods,Moor", |year, n, area, other| {
        format!("{year},{area},{other},{},{}", area + other, 3000 + 170 * n)
    });
    assert_eq!(readings(&regions)[0].contents.as_ref().unwrap().set_aside, ["Woods"]);
}

#[test]
fn the_fires_date_is_used_and_not_the_day_of_loading() {
    for header in ["state,load_date,fire_date,ha", "state,one,other,ha"] {
        let study =
            yearly(header, |year, n, area, _| format!("North,2021-03-0{n},{year}-07-1{n},{area}"));
        assert_reads(&study, "North", Unit::Hectares);
    }
    let only = yearly("state,updated,ha", |_, n, area, _| format!("North,2021-03-0{n},{area}"));
    assert!(matches!(fault(&only), Fault::NoSuchColumn { part: Part::Year, .. }));
}

#[test]
fn running_totals_are_not_added_up() {
    let weeks = |year, area: u32, weeks: u32| {
        let row = |week| format!("North,{year},{week},{}", area * week / weeks);
        Vec::from_iter((1..=weeks).rev().map(row)).join("\n")
    };
    for (header, count) in [("state,year,week,ha", 9), ("state,year,week,cumulative ha", 3)] {
        let study = yearly(header, |year, _, area, _| weeks(year, area, count));
        assert_reads(&study, "North", Unit::Hectares);
        assert!(matches!(readings(&study)[0].cautions[..], [Caution::Cumulative { .. }]));
    }
    // A short season that builds up is no running total.
    let rising = yearly("state,year,month,ha", |year, _, area, _| {
        format!("North,{year},5,1\nNorth,{year},6,4\nNorth,{year},7,{}", area - 5)
    });
    assert_reads(&rising, "North", Unit::Hectares);
    let over_years = yearly("year,cumulative ha", |year, n, _, _| format!("{year},{}", 70 * n));
    assert!(matches!(fault(&over_years), Fault::WhichArea(_)));
}

#[test]
fn a_well_known_layout_brings_its_unit() {
    let study = yearly("FOD_ID,FIRE_YEAR,FIRE_SIZE,STATE", |year, n, area, _| {
        format!("90{n},{year},{area},CA")
    });
    assert_reads(&study, "CA", Unit::Acres);
    assert_eq!(readings(&study)[0].known_layout, Some("FPA-FOD"));
}

#[test]
fn prescribed_burns_are_left_out_of_a_list_unless_they_are_chosen() {
    let mut study = yearly("year,fire_name,fire_type,acres", |year, n, area, other| {
        let wild = ["Wildfire", "", "Escaped prescribed fire"][n as usize % 3];
        format!("{year},Elk {n},{wild},{area}\n{year},Unit {n},Prescribed,{other}")
    });
    assert_reads(&study, "table", Unit::Acres);
    assert_eq!(readings(&study)[0].cautions, [Caution::PrescribedBurns { rows: 8 }]);
    study.inputs[0].settings.only.insert("fire_type".into(), vec!["Prescribed".into()]);
    assert_eq!(territory(&report(&study), "table").record.area_in(2008), Some(60.0));
}

#[test]
fn a_numbered_fire_that_is_copied_counts_once() {
    let study = yearly("fire_id,year,ha", |year, n, area, _| {
        vec![format!("F{n},{year},{area}"); if n == 3 { 2 } else { 1 }].join("\n")
    });
    assert_reads(&study, "table", Unit::Hectares);
    assert_eq!(readings(&study)[0].cautions, [Caution::RepeatedFires { names: vec!["F3".into()] }]);
}

#[test]
fn empty_years_a_change_of_unit_and_a_provisional_year_are_told() {
    let mut study = yearly("year,ha", |year, _, area, _| format!("{year},{area}"));
    study.inputs[0].bytes.extend(b"\n2016,0\n2017,0");
    assert_reads(&study, "table", Unit::Hectares);
    assert_eq!(readings(&study)[0].cautions, [Caution::TrailingZeros { years: vec![2016, 2017] }]);

    let step = yearly("year,ha", |year, n, area, _| {
        format!("{year},{}", if n > 4 { 1000 * area } else { area })
    });
    assert!(matches!(
        readings(&step)[0].cautions[..],
        [Caution::ThousandfoldStep { year: 2012, .. }]
    ));

    let marked = yearly("year,ha,status", |year, n, area, _| {
        format!("{year},{area},{}", if n == 8 { "provisional" } else { "final" })
    });
    assert_eq!(readings(&marked)[0].findings, [Finding::Provisional(2015)]);
}

#[test]
fn a_southern_season_is_kept_whole() {
    let dates = yearly("date,ha", |year, n, area, _| {
        format!("{}-12-1{n},40\n{year}-01-1{n},{}", year - 1, area - 40)
    });
    let months = yearly("year,month,ha", |year, _, area, _| {
        format!("{},7,40\n{year},6,{}", year - 1, area - 40)
    });
    let seasons = yearly("season,month,ha", |year, _, area, _| {
        format!("{year},12,40\n{year},1,{}", area - 40)
    });
    for mut study in [dates, months, seasons] {
        study.settings.year_starts = Month::try_from(7).ok();
        assert_reads(&study, "table", Unit::Hectares);
    }
    assert!(Month::try_from(13).is_err() && "julio".parse() == Month::try_from(7));
}

#[test]
fn calendar_years_give_no_half_seasons() {
    let mut study = yearly("year,month,ha", |year, _, area, other| {
        format!("{year},1,{area}\n{year},3,9\n{year},10,9\n{year},12,{other}")
    });
    assert_eq!(readings(&study)[0].findings, [Finding::SeasonCrossesNewYear]);
    study.settings.year_starts = Month::try_from(7).ok();
    assert_eq!(readings(&study)[0].findings, [Finding::LateStart(2008)]);
    assert_eq!((report(&study).years, report(&study).left_out_year), ((2009, 2015), Some(2016)));

    let mut undated = yearly("year,ha", |year, _, area, _| format!("{year},{area}"));
    undated.settings.year_starts = study.settings.year_starts;
    assert_eq!(readings(&undated)[0].findings, [Finding::YearsNotDivided]);
}

#[test]
fn many_small_agencies_do_not_hide_the_map() {
    let large =
        ["Alberta", "Manitoba", "Ontario", "Quebec", "Yukon"].map(|name| format!("{name},900"));
    let small = (10..20).map(|number| format!("PK{number},1"));
    let rows = Vec::from_iter(large.into_iter().chain(small)).join("\n");
    let report = report(&table(&format!("agency,2001\n{rows}")));
    assert!(matches!(report.geography, Geography::Sheet(sheet) if sheet.id == "ca"));
}
