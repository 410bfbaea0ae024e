//! The suppression cost outlook, in words and figures.

mod answer;
mod budget;
mod climate;
mod cross_validation;
mod explain;
mod findings;
mod form;
mod history;
mod json;
mod model;
mod money;
mod notices;
mod regions;
mod track_record;

use std::collections::BTreeMap;

use document::{Briefing, Form, Message};
use methods::cost::Lead;
use serde::Deserialize;
use study::cost::{Cost, Problem, Reading, Report};
use study::{File, Study};
use words::{Words, say};

use self::budget::Budget;
use self::money::Money;
use crate::{Context, Presenter};

/// What the reader has picked or dragged.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct View {
    /// The budget, in the unit that the page shows. It overrides the study's own.
    budget: Option<f64>,
    /// How sure a budget should be to hold, in percent.
    confidence_percent: Option<f64>,
    /// The region whose distribution is shown.
    region: Option<String>,
    /// Other values for predictors, by name.
    what_if: BTreeMap<String, f64>,
}

impl Presenter for Cost {
    type View = View;

    fn form(study: &Study<Self>, reading: &Reading, words: &Words) -> Form {
        form::form(study, reading, words)
    }

    fn explain(problem: &Problem, study: &Study<Self>, words: &Words) -> Message {
        explain::problem(problem, study, words)
    }

    fn question(study: &Study<Self>, reading: &Reading, words: &Words) -> Option<Message> {
        let mut files = study.inputs.iter().zip(&reading.files).enumerate();
        files.find_map(|(index, (input, file))| notices::obstacle(index, &input.name, file, words))
    }

    fn brief(report: &Report, view: &View, Context { words, .. }: Context) -> Briefing {
        let forecast = &*report.forecast;
        let money = &Money::real(forecast, words);
        let budget = Budget::new(forecast, track_record::evidence(report), view, words);
        let sections = [
            Some(budget.section()),
            Some(track_record::section(report, money)),
            regions::section(forecast, view, &budget),
            climate::effects(forecast, view, &budget),
            cross_validation::section(report, money),
            climate::phases(forecast, money),
            model::trend(forecast, money),
            Some(model::section(report, money)),
        ];
        Briefing {
            answer: answer::sentence(report, &budget),
            highlights: answer::highlights(forecast, &budget),
            track_record: track_record::summary(report, words),
            warnings: findings::warnings(report, words),
            how_to_read: how_to_read(money),
            sections: sections.into_iter().flatten().collect(),
            credits: vec![say!(words, "cost-credit")],
            simulated: None,
        }
    }

    fn json(report: &Report, view: &View) -> serde_json::Value {
        json::report(report, view)
    }

    fn download(report: &Report, id: &str) -> Option<File> {
        (id == model::PREPARED_TABLE).then(|| model::prepared_table(&report.forecast))
    }
}

fn how_to_read(money: &Money) -> String {
    let [text, no_unit] = headings(["cost-how-to-read", "cost-unit-unknown"], money.words);
    if money.unit().is_empty() { format!("{text} {no_unit}") } else { text }
}

fn lead_name(lead: Lead, words: &Words) -> String {
    let key = match lead {
        Lead::Fall => "cost-lead-fall",
        Lead::Spring => "cost-lead-spring",
        Lead::YearAhead => "cost-lead-year-ahead",
    };
    say!(words, key)
}

/// The sentences for keys that have no blanks, such as a table's headings.
fn headings<const N: usize>(keys: [&str; N], words: &Words) -> [String; N] {
    keys.map(|key| say!(words, key))
}
