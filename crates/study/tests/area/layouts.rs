//! Small tables in every layout.

use fire_outlook_study::area::{Fault, Flaw, Notice, Part, Problem, Unit};

use crate::{fault, problem, readings, records, report, table};

const EXPECTED: &str = "North 2001:10 2002:30 2003:5; South 2001:7 2002:0 2003:12";

#[test]
fn every_layout_gives_the_same_records() {
    let layouts = [
        // Long, shuffled, in two spellings and with a count beside the areas.
        "Año;Estado;Incendios;Superficie (ha)\n2003;South;2;12\n2001;North;4;10\n2002;NORTH;9;30\n\
         2001;South;1;7\n2003;North;1;5\n2002;South;0;0",
        // Causes to add, with their subtotals.
        "region,year,cause,ha\nNorth,2001,Human,4\nNorth,2001,Lightning,6\nNorth,2001,All causes,10\n\
         North,2002,Total,30\nNorth,2003,Human,5\nSouth,2001,Human,7\nSouth,2002,Human,0\n\
         South,2003,Prescribed burn,12",
        // One column for several quantities.
        "zone,year,what,value\nNorth,2001,Number of fires,3\nNorth,2001,Area burned (ha),10\n\
         North,2002,Area burned (ha),30\nNorth,2003,Area burned (ha),5\n\
         South,2001,Area burned (ha),7\nSouth,2002,Area burned (ha),0\n\
         South,2003,Area burned (ha),12\nSouth,2003,Number of fires,8",
        // Management units, and not units of area.
        "unit,year,value\nNorth,2001,10\nNorth,2002,30\nNorth,2003,5\nSouth,2001,7\nSouth,2002,0\n\
         South,2003,12",
        // Named fires.
        "Fire,Year,State,Acres\nElk,2001,North,10\nOak,2002,North,30\nAsh,2003,North,5\n\
         Fox,2001,South,7\nBox,2003,South,12",
        // A pivot table.
        "State,Year,Hectares\nNorth,2001,10\n,2002,30\n,2003,5\nSouth,2001,7\n,2002,0\n,2003,12",
        "name,2001,2002,2003,Total\nNorth,10,30,5,45\nSouth,7,0,12,19\nTotal,17,30,17,64",
        "name,fires_2001,ha_2001,fires_2002,ha_2002,fires_2003,ha_2003\n\
         North,1,10,2,30,3,5\nSouth,4,7,0,0,6,12",
        "Year,North,South,Total\n2001,10,7,17\n2002,30,0,30\n2003,5,12,17\nMean,15,6,21",
        // A column of remarks, and years under a heading in another language.
        "Year,North,South,Checked by\n2001,10,7,office\n2002,30,0,field\n2003,5,12,office",
        "ha,Gebiet,Jahr\n10,North,2001\n30,North,2002\n5,North,2003\n7,South,2001\n0,South,2002\n\
         12,South,2003",
        // A sum that is not called one.
        "Year,Utopia,North,South\n2001,17,10,7\n2002,30.1,30,0\n2003,17,5,12",
        "Year,North fires,North (ha),South fires,South (ha)\n2001,1,10,1,7\n2002,2,30,0,0\n2003,3,5,4,12",
        ",North,,South,\nYear,Fires,Hectares,Fires,Hectares\n2001,1,10,1,7\n2002,2,30,0,0\n2003,3,5,4,12",
        "state,year,Jan,Feb,Mar,Apr\nNorth,2001,1,2,3,4\nNorth,2002,0,30,0,0\nNorth,2003,5,,,\n\
         South,2001,0,0,0,7\nSouth,2002,0,0,0,0\nSouth,2003,6,6,0,0",
        // Single fires, of which the South had none in 2002.
        "date,district,size_ha\n2001-07-03,North,4\n2001-08-15,North,6\n2001-08-21,South,7\n\
         2002-06-09,North,30\n2003-07-30,North,5\n2003-09-12,South,12",
    ];
    for layout in layouts {
        assert_eq!(records(&table(layout)), EXPECTED, "{layout}");
    }
}

#[test]
fn a_missing_year_is_unknown_in_a_table_of_years() {
    let study = table("state,year,ha\nNorth,2001,10\nNorth,2003,5\nSouth,2002,7\nSouth,2003,");
    assert_eq!(records(&study), "North 2001:10 2003:5; South 2002:7");
}

#[test]
fn facts_about_one_territory_are_not_territories() {
    let study = table("Year,Fires,Acres,Rain,Heat,Wind\n2001,3,10,1,2,3\n2002,4,30,4,5,6");
    assert_eq!(records(&study), "table 2001:10 2002:30");
    assert_eq!(report(&study).unit, Unit::Acres);
}

#[test]
fn places_named_like_units_stay_places() {
    let study = table("Year,Acre,Amazonas,Black Forest\n2001,3,10,1\n2002,4,30,4");
    assert_eq!(report(&study).territories.len(), 3);
    assert_eq!(readings(&study)[0].notices, [Notice::UnitAssumed(Unit::Hectares)]);
}

#[test]
fn rows_in_different_units_are_not_mixed() {
    let study = table("state,year,area,unit\nNorth,2001,10,ha\nSouth,2001,7,acres");
    assert!(matches!(fault(&study), Fault::MixedUnits(category) if category.column == "unit"));
}

#[test]
fn thousands_are_multiplied_out() {
    let study = table("year,burned (thousand acres)\n2001,1.5\n2002,30");
    assert_eq!(records(&study), "table 2001:1500 2002:30000");
}

#[test]
fn flawed_values_are_reported_with_their_place() {
    let study = table(
        "state,year,ha\nNorth,2001,10\nNorth,2002,-4\n,2002,3\nSouth,,8\nNorth,2001,10\nSouth,2001,1",
    );
    let flawed =
        |flaw, row, column: &str| Notice::Flawed { flaw, count: 1, row, column: column.into() };
    let expected = [
        flawed(Flaw::Negative, 3, "ha"),
        flawed(Flaw::NoTerritory, 4, "state"),
        flawed(Flaw::NoYear, 5, "year"),
        flawed(Flaw::Duplicate, 6, "ha"),
    ];
    assert_eq!(readings(&study)[0].notices, expected);
    assert_eq!(records(&study), "North 2001:20; South 2001:1");
}

#[test]
fn rival_columns_are_a_question_that_a_name_settles() {
    let mut study = table("state,year,satellite ha,ground ha\nNorth,2001,10,12\nNorth,2002,3,4");
    let offered = ["satellite ha", "ground ha", "satellite ha + ground ha"];
    assert_eq!(fault(&study), Fault::WhichArea(offered.map(String::from).to_vec()));
    study.inputs[0].settings.area = Some("satellite + ground".into());
    assert_eq!(records(&study), "North 2001:22 2002:7");
    study.inputs[0].settings.area = Some("ground".into());
    assert_eq!(records(&study), "North 2001:12 2002:4");
    study.inputs[0].settings.year = Some("season".into());
    assert!(matches!(fault(&study), Fault::NoSuchColumn { part: Part::Year, .. }));
}

#[test]
fn a_count_of_fires_is_not_taken_for_an_area() {
    let study = table("state,year,number of fires\nNorth,2001,10\nNorth,2002,3");
    assert_eq!(fault(&study), Fault::WhichArea(vec!["number of fires".into()]));
}

#[test]
fn rows_and_names_can_be_left_out() {
    let mut study = table(
        "state,year,cause,ha\nNorth,2001,Wild,4\nNorth,2001,Planned,6\nNorth,2002,Wild,5\n\
         South,2001,Wild,7",
    );
    let settings = &mut study.inputs[0].settings;
    settings.only.insert("cause".into(), vec!["Wild".into()]);
    settings.set_aside = Some(vec!["South".into()]);
    study.settings.last_year = Some(2001);
    assert_eq!(records(&study), "North 2001:4");
    study.settings.first_year = Some(2002);
    assert_eq!(problem(&study), Problem::NothingLeft);
}

#[test]
fn a_list_that_stops_in_spring_ends_early() {
    let list = |last: &str| {
        let dates = ["2001-09-03", "2002-10-15", "2003-09-21", "2004-03-09", last];
        table(&format!("date,ha\n{}", dates.map(|date| format!("{date},50\n")).concat()))
    };
    assert!(report(&list("2004-04-11")).ends_early);
    assert!(!report(&list("2004-09-11")).ends_early);
}
