//! The suppression cost outlook, in words and figures.

mod answer;
mod budget;
mod climate;
mod cross_validation;
mod explain;
mod findings;
mod form;
mod guide;
mod history;
mod json;
mod model;
mod money;
mod notices;
mod regions;
mod track_record;

use std::collections::BTreeMap;

use document::{Briefing, Form, Guidance, Message, Tab, TabbedBriefing};
use methods::cost::{Fit, Lead};
use schemars::JsonSchema;
use serde::Deserialize;
use study::cost::{Cost, Obstacle, Problem, Reading, Report};
use study::roles::Question;
use study::{File, Kind, Method, Study};
use words::{Words, say};

use self::budget::Budget;
use self::money::Money;
use crate::{Context, Presenter, Suitability, two_methods};

/// What the reader has picked or dragged.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default)]
pub struct View {
    /// The budget, in the unit of its field on the page. It overrides the study's own.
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

    fn brief(report: &Report, view: &View, context: Context) -> Briefing {
        Self::brief_in_tabs(&Study::default(), report, view, context).into()
    }

    fn brief_in_tabs(
        _: &Study<Self>,
        report: &Report,
        view: &View,
        Context { words, .. }: Context,
    ) -> TabbedBriefing {
        let forecast = &*report.forecast;
        let money = &Money::real(forecast, words);
        let budget = &Budget::new(forecast, track_record::evidence(report), view, words);
        let briefing = Briefing {
            highlights: answer::highlights(forecast, budget),
            track_record: track_record::summary(report, words),
            warnings: findings::warnings(report, words),
            how_to_read: how_to_read(money),
            credits: vec![say!(words, "cost-credit")],
            ..Briefing::default()
        };
        let method = match forecast.model.fit {
            Fit::System(_) => Method::Published,
            Fit::Ensemble(_) => Method::Recommended,
        };
        TabbedBriefing::new(answer::cover(report, budget), briefing)
            .tab(Tab::Outlook, [Some(budget.section()), regions::section(forecast, view, budget)])
            .tab(Tab::Outlook, [climate::effects(forecast, view, budget)])
            .tab(Tab::TrackRecord, [Some(track_record::section(report, money))])
            .tab(Tab::Method, [two_methods::section(Kind::Cost, method, None, words)])
            .tab(Tab::Method, [Some(model::section(report, money))])
            .tab(Tab::Method, [cross_validation::section(report, money)])
            .tab(Tab::Method, [climate::phases(forecast, money), model::trend(forecast, money)])
    }

    fn guide(
        study: &Study<Self>,
        reading: &Reading,
        report: Option<&Report>,
        guidance: &mut Guidance,
        words: &Words,
    ) {
        guide::guide(study, reading, report, guidance, words);
    }

    fn column_question(reading: &Reading) -> Option<(usize, &Question)> {
        let mut obstacles = reading
            .files
            .iter()
            .enumerate()
            .filter_map(|(at, file)| Some((at, file.obstacle.as_ref()?)));
        match obstacles.next()? {
            (input, Obstacle::Question(question)) => Some((input, question)),
            _ => None,
        }
    }

    fn suitability(reading: &Reading, problem: Option<&Problem>) -> Suitability {
        guide::suitability(reading, problem)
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
        Lead::Fall => "cost-setting-lead-fall",
        Lead::Spring => "cost-setting-lead-spring",
        Lead::YearAhead => "cost-setting-lead-year-ahead",
    };
    say!(words, key)
}

/// The sentences for keys that have no blanks, such as a table's headings.
fn headings<const N: usize>(keys: [&str; N], words: &Words) -> [String; N] {
    keys.map(|key| say!(words, key))
}
