//! What each column of a cost study's files is used for, and whether the files are costs at all.

use document::{ColumnUse, Guidance};
use study::Study;
use study::cost::{
    Cost, FileReading, Holds, InputSettings, Notice, Obstacle, Problem, Reading, Report, Role,
};
use tables::{Heading, Kind};
use words::Words;

use crate::Suitability;
use crate::reading::columns::{self, NOT_USED, Roles, with};

const YEARS: &str = "cost-year";
const COSTS: &str = "cost-role-costs";
const PREDICTOR: &str = "cost-predictor";
const PRICES: &str = "cost-role-deflator";

type Input<'a> = (usize, &'a InputSettings);

pub(super) fn guide(
    study: &Study<Cost>,
    reading: &Reading,
    report: Option<&Report>,
    guidance: &mut Guidance,
    words: &Words,
) {
    for (index, (input, file)) in study.inputs.iter().zip(&reading.files).enumerate() {
        let Some(summary) = &file.summary else { continue };
        let used_for = if file.role == Some(Role::Costs) { in_costs } else { in_series };
        let used_for = |heading: &Heading| used_for(heading, (index, &input.settings), file, words);
        guidance.columns.insert(index, columns::of(summary, used_for, words));
    }
    if let Some(replaced) = reading.files.iter().find(|file| file.is_replaced) {
        guidance.rivals = (0..reading.files.len())
            .filter(|&at| reading.files[at].role == replaced.role)
            .collect();
    }
    guidance.hint("/view/budget").least = Some(0.0);
    let (regions, predictors) = match report.map(|report| &report.forecast.record) {
        Some(record) => (
            record.regions.iter().map(|region| region.name.clone()).collect(),
            record.predictors.iter().map(|predictor| predictor.name.clone()).collect(),
        ),
        None => {
            let all = |wanted| {
                reading.files.iter().flat_map(|file| holding(file, wanted)).collect::<Vec<_>>()
            };
            (all(Holds::Costs), all(Holds::Predictor))
        }
    };
    guidance.hint("/settings/equations").names =
        [&regions[..], &["year".to_owned()], &predictors].concat();
    guidance.hint("/settings/groups").names = regions;
}

fn holding(file: &FileReading, wanted: Holds) -> Vec<String> {
    file.columns.iter().filter(|(_, held)| *held == wanted).map(|(name, _)| name.clone()).collect()
}

fn in_costs(heading: &Heading, input: Input, file: &FileReading, words: &Words) -> ColumnUse {
    let name = &heading.name;
    // In a long table, the columns of money are not the regions.
    let amounts = file.amounts.iter().filter(|(_, is_used)| *is_used).map(|(name, _)| name.clone());
    let costs =
        if file.amounts.is_empty() { holding(file, Holds::Costs) } else { amounts.collect() };
    let predictors = holding(file, Holds::Predictor);
    let present = [
        (file.year_column.as_ref() == Some(name), YEARS),
        (costs.contains(name), COSTS),
        (predictors.contains(name), PREDICTOR),
        (holding(file, Holds::Prices).contains(name), PRICES),
    ];
    let present = present.into_iter().find_map(|(holds, key)| holds.then_some(key));
    let mut roles = Roles::new(input, name, present, words);
    roles.offer(YEARS, |settings| settings.year_column = Some(name.clone()));
    let is_only_cost = costs == [name.clone()];
    if heading.kind == Kind::Number && present != Some(YEARS) && !is_only_cost {
        for key in [COSTS, PREDICTOR, NOT_USED] {
            roles.offer(key, |settings| {
                settings.responses = with(&costs, name, key == COSTS);
                settings.predictors = Some(with(&predictors, name, key == PREDICTOR));
            });
        }
    }
    roles.finish()
}

fn in_series(heading: &Heading, input: Input, file: &FileReading, words: &Words) -> ColumnUse {
    let name = &heading.name;
    let used = if file.role == Some(Role::Deflator) { PRICES } else { "cost-role-index" };
    let feeds = |summary| columns::feeds(&file.chosen, heading, summary);
    let is_used = file.chosen.contains(name) || file.summary.iter().any(feeds);
    let present = is_used.then_some(used).or(columns::dating(heading));
    let mut roles = Roles::new(input, name, present, words);
    if file.offered.contains(name) && file.chosen != [name.clone()] {
        for key in [used, NOT_USED] {
            roles.offer(key, |settings| settings.series = with(&file.chosen, name, key == used));
        }
    }
    roles.finish()
}

pub(super) fn suitability(reading: &Reading, problem: Option<&Problem>) -> Suitability {
    let Some(costs) = reading.files.iter().rfind(|file| file.role == Some(Role::Costs)) else {
        let has_series = reading.files.iter().any(|file| !file.chosen.is_empty());
        return if has_series { Suitability::InPart } else { Suitability::No };
    };
    let is_doubt =
        |notice: &Notice| matches!(notice, Notice::NamedAsOther | Notice::UnmarkedCosts { .. });
    match (&costs.obstacle, problem) {
        (Some(Obstacle::NotMoney { .. }), _) | (None, Some(Problem::File { .. })) => {
            Suitability::No
        }
        (None, _) if !costs.unit.currency.is_empty() && !costs.notices.iter().any(is_doubt) => {
            Suitability::Yes
        }
        _ => Suitability::Perhaps,
    }
}
