//! A last year that is not over.

use fire_outlook_study::area::Area;
use fire_outlook_study::{Method, Study};
use methods::area::{LastYear, Unfit};

use crate::{report, study, territory};

/// Two territories whose whole years from 2001 are followed by one that burned `last_share` of theirs.
fn ending(whole_years: i32, last_share: f64) -> Study<Area> {
    let mut text = String::from("zone,year,ha\n");
    for (zone, size) in [("North", 100.0), ("South", 30.0)] {
        for year in 1..=whole_years {
            text += &format!("{zone},{},{}\n", 2000 + year, size * f64::from(5 + year * 7 % 11));
        }
        text += &format!("{zone},{},{}\n", 2001 + whole_years, size * 10.0 * last_share);
    }
    study([("zones.csv", text)])
}

#[test]
fn an_unfinished_year_reaches_no_number() {
    for last_share in [0.0, 0.05] {
        let mut study = ending(18, last_share);
        study.options.hindcast = true;
        let left_out = report(&study);
        assert_eq!((left_out.left_out_year, left_out.coming_year()), (Some(2019), 2019));
        study.settings.last_year = Some(2018);
        let cut = report(&study);
        assert_eq!((cut.left_out_year, cut.ends_early), (None, false));
        assert_eq!(left_out.total.estimate, cut.total.estimate);
        assert_eq!(left_out.territories[0].estimate, cut.territories[0].estimate);
        assert_eq!(left_out.hindcast, cut.hindcast);
    }
}

#[test]
fn the_setting_or_naming_the_year_keeps_it_with_its_warning() {
    let with = |keep_unfinished_year, last_year| {
        let mut study = ending(18, 0.05);
        (study.settings.keep_unfinished_year, study.settings.last_year) =
            (keep_unfinished_year, last_year);
        let report = report(&study);
        (report.years.1, report.ends_early)
    };
    assert_eq!([with(true, None), with(false, Some(2019))], [(2019, true); 2]);
    assert_eq!(with(false, Some(2030)), (2018, true));
}

#[test]
fn a_year_that_may_just_be_quiet_is_kept() {
    let doubtful = report(&ending(4, 0.25));
    assert_eq!((doubtful.left_out_year, doubtful.ends_early), (None, true));
    assert!(!report(&ending(18, 0.45)).ends_early);
}

#[test]
fn leaving_out_the_tenth_year_costs_no_outlook() {
    for method in [Method::Recommended, Method::Published] {
        let mut study = ending(9, 0.05);
        (study.options.method, study.options.bootstrap) = (method, Some(20));
        let report = report(&study);
        for each in [territory(&report, "North"), &report.total] {
            assert_eq!(each.estimate.as_ref().unwrap().fits.sample_size(), 9);
            assert!(each.interval(1).is_some());
        }
    }
    let too_short = Err(Unfit::TooShort { positive_years: 8 });
    assert_eq!(report(&ending(8, 0.05)).territories[0].estimate, too_short);
}

#[test]
fn months_that_stop_early_give_it_away_however_much_burned() {
    const MONTHS: [&str; 12] =
        ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
    for (last_month, left_out) in [(8, Some(2006)), (12, None)] {
        let mut numbered = String::from("year,month,burned_ha\n");
        let (mut named, mut dated) = (numbered.clone(), String::from("date,burned_ha\n"));
        let mut across = format!("year,{}", MONTHS.join(","));
        for year in 2001..=2006 {
            across += &format!("\n{year}");
            for (month, name) in (1..).zip(MONTHS) {
                if year == 2006 && month > last_month {
                    across += ",";
                    continue;
                }
                let area = 10 * (year - 2000) + month;
                numbered += &format!("{year},{month},{area}\n");
                named += &format!("{year},{name},{area}\n");
                dated += &format!("{year}-{month:02}-01,{area}\n");
                across += &format!(",{area}");
            }
        }
        for text in [numbered, named, dated, across] {
            assert_eq!(report(&study([("months.csv", &text)])).left_out_year, left_out, "{text}");
        }
    }
}

#[test]
fn a_year_that_most_territories_have_yet_to_report_is_left_out() {
    let mut text = String::from("zone,year,ha\nA,2005,900\n");
    for (zone, year) in "ABCDE".chars().flat_map(|zone| (2001..2005).map(move |year| (zone, year)))
    {
        text += &format!("{zone},{year},{}\n", year - 1990);
    }
    assert_eq!(report(&study([("zones.csv", text)])).left_out_year, Some(2005));
}

#[test]
fn whole_years_of_real_records_are_seldom_left_out() {
    let Some(folder) = reference::path("data/records/area") else { return };
    let (mut cuts, mut left_out) = (0, 0);
    for entry in folder.read_dir().unwrap() {
        let report =
            report(&study([("record.csv", std::fs::read(entry.unwrap().path()).unwrap())]));
        assert_eq!(report.left_out_year, None);
        for year in report.years.0 + 3..report.years.1 {
            let cut =
                Vec::from_iter(report.territories.iter().map(|each| each.record.through(year)));
            cuts += 1;
            left_out += i32::from(LastYear::from_areas(&cut) == LastYear::Unfinished);
        }
    }
    assert!(cuts > 400 && 50 * left_out <= cuts, "{left_out} of {cuts}");
}
