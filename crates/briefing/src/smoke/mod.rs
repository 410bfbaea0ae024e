//! The smoke season outlook in words and figures.

mod answer;
mod data;
mod files;
mod forecast;
mod form;
mod guide;
mod json;
mod ladder;
mod leads;
mod problem;
mod season_record;
mod studies;
mod track_record;
mod warnings;
mod writer;

use document::{Briefing, Form, Guidance, Message, Severity, Tab, TabbedBriefing};
use methods::smoke::character;
use schemars::JsonSchema;
use serde::Deserialize;
use study::roles::Question;
use study::smoke::{Problem, Reading, Report, Smoke};
use study::{Kind, Study};
use words::{Words, say};

use self::writer::Writer;
use crate::reading::roles;
use crate::{Context, Presenter, Suitability, two_methods};

/// What the reader is looking at.
#[derive(Default, Deserialize, JsonSchema)]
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

    fn brief(report: &Report, view: &View, context: Context) -> Briefing {
        Self::brief_in_tabs(&Study::default(), report, view, context).into()
    }

    fn brief_in_tabs(
        _: &Study<Self>,
        report: &Report,
        view: &View,
        Context { words, .. }: Context,
    ) -> TabbedBriefing {
        let writer = Writer::new(report, view, words);
        let briefing = Briefing {
            highlights: writer.highlights(),
            track_record: writer.verdict(),
            warnings: writer.warnings(),
            how_to_read: say!(words, "smoke-how-to-read"),
            credits: vec![say!(words, "smoke-credit")],
            ..Briefing::default()
        };
        let methods = two_methods::section(
            Kind::Smoke,
            report.subject.options.method,
            writer.scores_table(),
            words,
        );
        TabbedBriefing::new(writer.cover(), briefing)
            .tab(Tab::Outlook, [writer.forecast_section(), writer.forecast_table_section()])
            .tab(Tab::TrackRecord, [writer.season_record_section(), writer.track_record_section()])
            .tab(Tab::TrackRecord, [writer.leads_section()])
            .tab(Tab::Method, [methods, writer.ladder_section(), writer.stability_section()])
            .tab(Tab::Method, [writer.comparisons_section()])
            .tab(Tab::Data, [Some(writer.data_section())])
    }

    fn guide(
        study: &Study<Self>,
        reading: &Reading,
        _: Option<&Report>,
        guidance: &mut Guidance,
        words: &Words,
    ) {
        guide::guide(study, reading, guidance, words);
    }

    fn column_question(reading: &Reading) -> Option<(usize, &Question)> {
        reading.files.iter().enumerate().find_map(|(at, file)| Some((at, file.question.as_ref()?)))
    }

    fn suitability(reading: &Reading, problem: Option<&Problem>) -> Suitability {
        guide::suitability(reading, problem)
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
