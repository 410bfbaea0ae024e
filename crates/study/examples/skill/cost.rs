//! Skill of the cost outlook.

use fire_outlook_study::cost::{Cost, LeadRecord};
use fire_outlook_study::{File, Method, Study};
use methods::cost::{DistributionScores, Pair, Scores, Skill};
use methods::numerics::sample;
use methods::verification::Comparison;

use crate::records::{Fault, Records, complete};
use crate::table::{self, number, percent};

const NATIONAL: &str = "cost/prepared_table.csv";

pub fn print(records: &Records) -> Result<(), Fault> {
    let national = records.file(NATIONAL)?;
    print_national(&national)?;

    let (mut rows, mut series) = (Vec::new(), Vec::new());
    for file in [national].into_iter().chain(records.files_in("records/cost")?) {
        let mut study = study(&file);
        let report = complete(&study)?;
        rows.push(row(&file.name, &hindcast(&study)?.skill));
        for region in &report.forecast.record.regions {
            study.inputs[0].settings.responses = vec![region.name.clone()];
            series.push(hindcast(&study)?.skill);
        }
    }
    let headings = [
        "Record",
        "Years",
        "Verdict",
        "RMSE gain over the average",
        "CRPS gain over the average",
        "CRPS gain over the trend",
        "90% range held",
    ];
    table::print("The total of each record", &headings, &rows);
    print_spread(&series);
    Ok(())
}

fn study(file: &File) -> Study<Cost> {
    let mut study = Study::<Cost>::from_files([file.clone()]);
    study.options.hindcast = true;
    study
}

fn hindcast(study: &Study<Cost>) -> Result<LeadRecord, Fault> {
    Ok(complete(study)?.own_record().ok_or("There is no hindcast.")?.clone())
}

fn gain(comparison: Option<Comparison>) -> f64 {
    comparison.map_or(f64::NAN, |comparison| comparison.gain)
}

/// The years within the 90% range, and all the years.
fn held(scores: &DistributionScores) -> (usize, usize) {
    scores.ranges.map_or((0, 0), |ranges| (ranges.cases - ranges.misses, ranges.cases))
}

fn row(name: &str, skill: &Skill) -> Vec<String> {
    let (held, years) = held(&skill.forecast);
    let verdict = serde_json::json!(skill.track_record.verdict());
    vec![
        name.to_owned(),
        years.to_string(),
        format!("`{}`", verdict.as_str().unwrap_or_default()),
        percent(gain(skill.moving_average.rmse), 0),
        percent(gain(skill.moving_average.crps), 0),
        percent(gain(skill.trend.crps), 0),
        held.to_string(),
    ]
}

fn print_national(file: &File) -> Result<(), Fault> {
    let row = |name: &str, pairs: &[Pair], scores: DistributionScores| {
        let amounts = [Scores::new(pairs).rmse, scores.crps, scores.range_width];
        let (held, years) = held(&scores);
        let cells = [name.to_owned()].into_iter().chain(amounts.map(|amount| number(amount, 0)));
        cells.chain([format!("{held} of {years}")]).collect::<Vec<_>>()
    };
    let (mut rows, mut benchmarks) = (Vec::new(), Vec::new());
    for (name, method, logs) in [
        ("Recommended", Method::Recommended, false),
        ("`--method published`", Method::Published, false),
        ("`--logs`", Method::Published, true),
    ] {
        let mut study = study(file);
        (study.options.method, study.settings.logs) = (method, logs);
        let report = complete(&study)?;
        let Skill { forecast, trend, moving_average, .. } =
            report.own_record().ok_or("There is no hindcast.")?.skill;
        rows.push(row(name, &report.hindcast_pairs(|past| past.forecast), forecast));
        let averages = report.hindcast_pairs(|past| past.moving_average);
        benchmarks = vec![
            row("Bare trend", &report.hindcast_pairs(|past| past.trend), trend.scores),
            row("Ten-year average", &averages, moving_average.scores),
        ];
    }
    rows.extend(benchmarks);
    let headings = ["Forecast", "RMSE", "CRPS", "Width of the 90% range", "It held in"];
    table::print("NIFC's total, in millions of 2023 dollars", &headings, &rows);
    Ok(())
}

fn print_spread(series: &[Skill]) {
    let share_held = |scores: fn(&Skill) -> DistributionScores| {
        let counts = series.iter().map(|skill| held(&scores(skill)));
        let (held, years) = counts.fold((0, 0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
        format!("{held} of {years}")
    };
    let row = |name: &str, of: fn(&Skill) -> Option<Comparison>| {
        let gains = sample::sorted(series.iter().map(|skill| gain(of(skill))));
        let gains = [0.5, 0.0, 1.0].map(|level| percent(sample::quantile(&gains, level), 0));
        [name.to_owned()].into_iter().chain(gains).collect()
    };
    let rows = [
        row("RMSE, over the average", |skill| skill.moving_average.rmse),
        row("RMSE, over the trend", |skill| skill.trend.rmse),
        row("CRPS, over the average", |skill| skill.moving_average.crps),
        row("CRPS, over the trend", |skill| skill.trend.crps),
    ];
    let title = format!("Each of the {} columns of costs, forecast alone", series.len());
    table::print(&title, &["Gain", "Median", "Least", "Greatest"], &rows);
    println!(
        "The 90% range held in {} years, the average's in {}, and the trend's in {}.\n",
        share_held(|skill| skill.forecast),
        share_held(|skill| skill.moving_average.scores),
        share_held(|skill| skill.trend.scores),
    );
}
