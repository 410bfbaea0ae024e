//! Skill of the area outlook.

use fire_outlook_study::area::{Area, Report, TrackRecords};
use fire_outlook_study::{File, Study};
use methods::area::LastYear;
use methods::area::hindcast::{self, Case};
use methods::numerics::sample;
use methods::verification::TrackRecord;

use crate::records::{Fault, Records, complete};
use crate::table::{self, number, percent};

/// Publishers' files that are scored beside the tidy records.
const PUBLISHERS_FILES: [&str; 3] = [
    "area/canada_nfd_area_burned_by_cause.csv",
    "area/mexico_states_partial_1991_2023.csv",
    "area/usa_epa_wildfires_fig-4.csv",
];

/// A record is cut no earlier than this, since a last year is judged against three before it.
const FEWEST_CUT_YEARS: i32 = 4;

pub fn print(records: &Records) -> Result<(), Fault> {
    let mut files = records.files_in("records/area")?;
    for name in PUBLISHERS_FILES {
        files.push(records.file(name)?);
    }
    files.sort_by(|first, second| first.name.cmp(&second.name));
    let reports = files.iter().cloned().map(hindcast_of).collect::<Result<Vec<_>, _>>()?;
    print_records(&files, &reports);
    print_chances(&reports);
    print_false_alarms(&reports);
    Ok(())
}

fn hindcast_of(file: File) -> Result<Report, Fault> {
    let mut study = Study::<Area>::from_files([file]);
    (study.options.hindcast, study.options.bootstrap) = (true, Some(0));
    complete(&study)
}

fn print_records(files: &[File], reports: &[Report]) {
    let named = files.iter().zip(reports);
    let mut rows = Vec::from_iter(named.filter_map(|(file, report)| row(&file.name, &[report])));
    // Every third record by name took no part in the method's development.
    for (name, remainders) in
        [("Developed on", &[0, 1][..]), ("Set aside", &[2]), ("All", &[0, 1, 2])]
    {
        let group = reports.iter().enumerate().filter(|(at, _)| remainders.contains(&(at % 3)));
        rows.extend(row(&format!("**{name}**"), &Vec::from_iter(group.map(|(_, report)| report))));
    }
    let headings = "Record|Cases|Exceeded: recommended|published|benchmark|\
        Error: recommended|published|benchmark|Total exceeded";
    table::print("The 5% bound", &Vec::from_iter(headings.split('|')), &rows);
}

fn row(name: &str, reports: &[&Report]) -> Option<Vec<String>> {
    let cases = reports.iter().flat_map(|report| report.hindcast.iter().flatten());
    let scores = hindcast::scores(&Vec::from_iter(cases.copied()))?;
    let scores = [scores.recommended, scores.published, scores.percentile];
    let sums = reports.iter().filter(|report| report.territories.len() > 1);
    let totals: Vec<Case> = sums.flat_map(|report| report.total_hindcast.clone()).collect();
    let total = hindcast::scores(&totals).map(|scores| scores.recommended);

    let mut row = vec![name.trim_end_matches(".csv").to_owned(), scores[0].cases.to_string()];
    row.extend(scores.map(|score| percent(score.exceeded_share(), 1)));
    row.extend(scores.map(|score| number(score.pinball_loss, 3)));
    row.push(total.map_or(String::new(), |total| format!("{} of {}", total.exceeded, total.cases)));
    Some(row)
}

fn print_chances(reports: &[Report]) {
    let row = |(chance, &probability): (usize, &f64)| {
        let records = |report: &Report| -> TrackRecords { report.track_records[chance] };
        let territories = Vec::from_iter(reports.iter().map(|each| records(each).territories));
        let sums = reports.iter().filter(|report| report.territories.len() > 1);
        let totals = Vec::from_iter(sums.map(|each| records(each).total));
        let gains =
            sample::sorted(territories.iter().filter_map(|each| Some(each.comparison?.gain)));
        let [low, median, high] =
            [0.25, 0.5, 0.75].map(|at| percent(sample::quantile(&gains, at), 0));
        let gain = format!("{median} ({low} to {high})");
        vec![percent(probability, 0), exceeded(&territories), exceeded(&totals), gain]
    };
    let rows = reports.iter().take(1).flat_map(|first| first.probabilities.iter().enumerate());
    let headings = [
        "Chance",
        "Exceeded",
        "Total exceeded",
        "Gain over the benchmark: median record (quartiles)",
    ];
    table::print("The recommended bound at each chance", &headings, &Vec::from_iter(rows.map(row)));
}

fn exceeded(records: &[TrackRecord]) -> String {
    let checks = || records.iter().filter_map(|record| record.ranges);
    let misses: usize = checks().map(|check| check.misses).sum();
    percent(misses as f64 / checks().map(|check| check.cases).sum::<usize>() as f64, 1)
}

/// Cuts each record at each of its earlier years, all of which are whole.
fn print_false_alarms(reports: &[Report]) {
    let mut findings = Vec::new();
    for report in reports {
        for year in report.years.0 + FEWEST_CUT_YEARS - 1..report.years.1 {
            let cut = report.territories.iter().map(|each| each.record.through(year));
            findings.push(LastYear::from_areas(&Vec::from_iter(cut)));
        }
    }
    let count = |wanted| findings.iter().filter(|&&finding| finding == wanted).count();
    let counts = [findings.len(), count(LastYear::Unfinished), count(LastYear::Doubtful)];
    let headings = ["Whole last years", "Left out", "Kept with a warning"];
    table::print("False alarms", &headings, &[counts.map(|count| count.to_string()).to_vec()]);
}
