//! The smoke season outlook in words and figures.

mod answer;
mod data;
mod files;
mod forecast;
mod form;
mod json;
mod ladder;
mod leads;
mod problem;
mod season_record;
mod studies;
mod track_record;
mod warnings;
mod writer;

use document::{Briefing, Form, Message, Severity};
use methods::smoke::character;
use serde::Deserialize;
use study::Study;
use study::smoke::{Problem, Reading, Report, Smoke};
use words::{Words, say};

use self::writer::Writer;
use crate::reading::roles;
use crate::{Context, Presenter};

/// What the reader is looking at.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct View {
    /// The past season that is shown week by week: the year in which it starts, as a number or as
    /// the text that a clicked mark gives.
    season: serde_json::Value,
    /// The name of the index that is left out.
    without: Option<String>,
    /// Whose predictions the heat map shows.
    predictions: Option<leads::Predictions>,
}

impl View {
    fn season(&self) -> Option<i32> {
        i32::deserialize(&self.season).ok().or_else(|| self.season.as_str()?.parse().ok())
    }
}

impl Presenter for Smoke {
    type View = View;

    fn form(study: &Study<Self>, reading: &Reading, words: &Words) -> Form {
        form::form(study, reading, words)
    }

    fn explain(problem: &Problem, study: &Study<Self>, words: &Words) -> Message {
        problem::explain(problem, study, words)
    }

    fn question(study: &Study<Self>, reading: &Reading, words: &Words) -> Option<Message> {
        let mut files = reading.files.iter().zip(&study.inputs).enumerate();
        files.find_map(|(position, (file, input))| {
            let text = roles::question_text(file.question.as_ref()?, &input.name, words);
            let field = form::response_field(position, &file.series, None, words);
            Some(Message::new(Severity::Question, text).field(field).flag("--response COL"))
        })
    }

    fn brief(report: &Report, view: &View, Context { words, .. }: Context) -> Briefing {
        let writer = Writer::new(report, view, words);
        let sections = [
            writer.forecast_section(),
            writer.season_record_section(),
            writer.track_record_section(),
            writer.leads_section(),
            writer.ladder_section(),
            writer.stability_section(),
            writer.comparisons_section(),
            writer.forecast_table_section(),
            Some(writer.data_section()),
        ];
        Briefing {
            answer: writer.answer(),
            highlights: writer.highlights(),
            track_record: writer.verdict(),
            warnings: writer.warnings(),
            how_to_read: say!(words, "smoke-how-to-read"),
            sections: sections.into_iter().flatten().collect(),
            credits: vec![say!(words, "smoke-credit")],
            ..Briefing::default()
        }
    }

    /// The first release did not look for the months in which an amount is greatest.
    fn change_since_first_release(report: &Report, words: &Words) -> Option<String> {
        let (record, settings) = (&report.subject.record, &report.subject.settings);
        let old = character::season(&record.response.dated(record.calendar));
        let old_first = settings.first_month.unwrap_or(old.first());
        let old_last = settings.last_month.unwrap_or(old.last());
        let (first, last) = (record.months.first(), record.months.last());
        if (first, last) == (old_first, old_last) {
            return None;
        }
        let [first, last, old_first, old_last] =
            [first, last, old_first, old_last].map(|month| words.month(month));
        let key = "smoke-season-found-afresh";
        Some(say!(
            words,
            key,
            first = first,
            last = last,
            old_first = old_first,
            old_last = old_last
        ))
    }

    fn json(report: &Report, _view: &View) -> serde_json::Value {
        json::json(report)
    }
}
