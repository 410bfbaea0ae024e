//! Skill of the fire weather outlook, for HDW.

use std::collections::BTreeMap;

use fire_outlook_study::weather::{Report, Weather};
use fire_outlook_study::{File, Method, Study};
use methods::numerics::sample::sorted;
use methods::verification::scores::sample_crps;
use methods::weather::verification::{Bootstrap, DayTally};
use methods::weather::{Case, Variable};

use crate::records::{Fault, Records, complete};
use crate::table::{self, number, percent};

const ARCHIVES: [(&str, &str); 3] = [
    ("Falling Creek", "weather/fcr_gefs11_wind_vpd.csv"),
    ("Florida and New Hampshire", "weather/fl_nh_gefs11_wind_vpd_vs_analysis.csv"),
    ("Florida station", "records/weather/florida_station.csv"),
];
const DAYS: [u16; 6] = [1, 3, 5, 7, 10, 14];

pub fn print(records: &Records) -> Result<(), Fault> {
    let (mut skills, mut ratios) = (Vec::new(), Vec::new());
    for (name, path) in ARCHIVES {
        let file = records.file(path)?;
        let ours = hindcast(&file, Method::Recommended)?;
        let theirs = hindcast(&file, Method::Published)?;
        skills
            .extend([skill_row(name, "Recommended", &ours), skill_row(name, "Published", &theirs)]);
        let days = DAYS.map(Some).into_iter().chain([None]);
        let cells = days.map(|day| number(crps_ratio(&ours, &theirs, day), 3));
        ratios.push([name.to_owned()].into_iter().chain(cells).collect());
    }
    let days = ["Day 1", "3", "5", "7", "10", "14"];
    let more = ["Against raw, all days", "83% range held"];
    let headings = [&["Archive", "Method"][..], &days, &more].concat();
    table::print("Skill against climatology", &headings, &skills);
    let headings = [&["Archive"][..], &days, &["All days"]].concat();
    table::print("The recommended method's CRPS over the published one's", &headings, &ratios);
    Ok(())
}

fn hindcast(file: &File, method: Method) -> Result<Report, Fault> {
    let mut study = Study::<Weather>::from_files([file.clone()]);
    study.options.method = method;
    complete(&study)
}

fn skill_row(archive: &str, method: &str, report: &Report) -> Vec<String> {
    let skill = |tally: &DayTally| tally.scores.skill(None, Bootstrap::NONE);
    let on_day = |day: u16| {
        let skill =
            report.verification.days(Variable::Hdw).nth(usize::from(day - 1)).and_then(skill);
        skill.map_or_else(String::new, |skill| number(skill.against_climatology.value, 2))
    };
    let all_days = report.verification.over(Variable::Hdw, None);
    let mut row = vec![archive.to_owned(), method.to_owned()];
    row.extend(DAYS.map(on_day));
    row.extend(skill(&all_days).map(|skill| number(skill.against_raw.value, 2)));
    row.push(percent(all_days.coverage[0][0].share(), 0));
    row
}

/// On the cases that both have, of one day ahead or of all.
fn crps_ratio(ours: &Report, theirs: &Report, day: Option<u16>) -> f64 {
    let losses = |report: &Report| {
        let mut losses = BTreeMap::new();
        for place in &report.findings.places {
            let cases = place.hindcast.cases.iter();
            for case in cases.filter(|case| day.is_none_or(|day| day == case.day)) {
                losses.insert((place.name.clone(), case.issued, case.day), crps(case));
            }
        }
        losses
    };
    let (ours, theirs) = (losses(ours), losses(theirs));
    let shared = ours.iter().filter_map(|(case, loss)| Some((loss, theirs.get(case)?)));
    let (ours, theirs) = shared.fold((0.0, 0.0), |sums, pair| (sums.0 + pair.0, sums.1 + pair.1));
    ours / theirs
}

fn crps(case: &Case) -> f64 {
    sample_crps(&sorted(case.members.iter().copied().map(f64::from)), case.observed.into())
}
