//! Several files, and changes to a table that must not change what is read. All are invented.

use fire_outlook_study::Run;
use fire_outlook_study::area::{Fault, Finding, Problem};
use proptest::prelude::*;

use crate::{readings, records, study, table};

#[test]
fn a_later_file_adds_years_and_revises_those_it_shares() {
    let study = study([
        ("old.csv", "state,year,ha,status\nNorth,2001,10,final\nNorth,2002,25,provisional"),
        ("new.csv", "year,state,ha,status\n2002,NORTH,30,final\n2003,NORTH,5,final"),
    ]);
    assert_eq!(records(&study), "NORTH 2001:10 2002:30 2003:5");
    assert!(readings(&study)[0].findings.contains(&Finding::Superseded(1)));
}

#[test]
fn a_file_given_twice_counts_once() {
    let list = "date,ha\n2001-07-03,4\n2001-07-03,4\n2002-08-15,6";
    let study = study([("a.csv", list), ("b.csv", list)]);
    assert_eq!(records(&study), "b 2001:8 2002:6");
    assert!(readings(&study)[0].is_replaced);
}

#[test]
fn files_without_names_are_one_place_unless_they_disagree() {
    let north = ("north.csv", "year,ha\n2001,10\n2002,30");
    let later = ("later.csv", "year,ha\n2002,31\n2003,5");
    assert_eq!(records(&study([north, later])), "later 2001:10 2002:31 2003:5");
    let south = ("south.csv", "year,ha\n2001,7\n2002,0");
    assert_eq!(records(&study([north, south])), "north 2001:10 2002:30; south 2001:7 2002:0");
}

#[test]
fn wide_files_and_other_units_are_joined() {
    let wide = [("a.csv", "state,2001,2002\nNorth,10,30"), ("b.csv", "state,2003\nNorth,5")];
    assert_eq!(records(&study(wide)), "North 2001:10 2002:30 2003:5");
    let units = [
        ("a.csv", "state,year,fires,km2\nNorth,2001,1,2"),
        ("b.csv", "state,year,fires,ha\nNorth,2002,1,30"),
    ];
    assert_eq!(records(&study(units)), "North 2001:200 2002:30");
}

const HEADINGS: [&str; 12] = [
    "date",
    "district",
    "size_ha",
    "fire_id",
    "cause",
    "load_date",
    "Shape_Area",
    "crews",
    "size_class",
    "alarm time",
    "latitude",
    "total_cost",
];

/// A fire's cell under each of the headings. The first three are all that is needed.
fn cells(number: usize, place: usize, area: u32) -> [String; 12] {
    [
        format!("{}-07-{:02}", 2001 + number / 6, 1 + number * 5 % 28),
        ["Northmark", "Southmark", "Eastfold"][place].into(),
        area.to_string(),
        format!("F{number}"),
        ["Lightning", "Human"][number % 2].into(),
        format!("2020-03-{:02}", 13 + number % 9),
        (area * 17_345).to_string(),
        (number % 4).to_string(),
        ["A", "B", "C"][area as usize % 3].into(),
        format!("{}:30", 10 + number % 3),
        format!("41.{number}"),
        (area * 31 + 5000).to_string(),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn decoys_order_and_splitting_change_nothing(
        fires in prop::collection::vec((0..3_usize, 1..1500_u32), 48),
        decoys in prop::sample::subsequence(Vec::from_iter(3..12_usize), 0..=9),
        order in Just(Vec::from_iter(0..12_usize)).prop_shuffle(),
        split in 1..48_usize,
    ) {
        let rows = fires.iter().enumerate().map(|(number, &(place, area))| cells(number, place, area));
        let rows = Vec::from_iter(rows);
        let text = |columns: &[usize], rows: &[[String; 12]]| {
            let header = HEADINGS.map(String::from);
            let line = |row: &[String; 12]| Vec::from_iter(columns.iter().map(|&at| row[at].clone())).join(",");
            Vec::from_iter([&header].into_iter().chain(rows).map(line)).join("\n")
        };
        let columns = Vec::from_iter(order.into_iter().filter(|at| *at < 3 || decoys.contains(at)));
        let changed = study([("a.csv", text(&columns, &rows[..split])), ("b.csv", text(&columns, &rows[split..]))]);
        let is_question = matches!(Run::complete(&changed), Err(Problem::File { fault: Fault::WhichArea(_), .. }));
        if !is_question {
            prop_assert_eq!(records(&changed), records(&table(&text(&[0, 1, 2], &rows))));
        }
    }
}
