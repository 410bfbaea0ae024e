//! Area at risk, in words, figures and tables.

mod answer;
mod charts;
mod details;
mod evidence;
mod form;
mod indicator;
mod json;
mod overview;
mod placing;
mod problem;
mod scene;
mod side_by_side;
mod summary;
mod territory;
mod track_record;
mod understanding;

use document::{Briefing, Form, Message};
use study::Study;
use study::area::{Area, FileReading, Problem, Report};
use words::{Words, say};

use self::evidence::Evidences;
use self::scene::{Scene, View};
use crate::{Context, Presenter};

impl Presenter for Area {
    type View = View;

    fn form(study: &Study<Self>, reading: &Vec<FileReading>, words: &Words) -> Form {
        form::form(study, reading, words)
    }

    fn explain(problem: &Problem, study: &Study<Self>, words: &Words) -> Message {
        problem::explain(problem, study, words)
    }

    fn question(study: &Study<Self>, reading: &Vec<FileReading>, words: &Words) -> Option<Message> {
        let mut files = reading.iter().enumerate();
        let (input, question) = files.find_map(|(at, file)| Some((at, file.question.as_ref()?)))?;
        Some(problem::ask(question, input, study, words))
    }

    fn brief(report: &Report, view: &View, context: Context) -> Briefing {
        let words = context.words;
        let scene = &Scene::new(report, view, words);
        let evidences = &Evidences::of(scene);
        let sections = [
            Some(overview::section(scene, context.assets)),
            placing::section(scene),
            Some(territory::section(scene)),
            track_record::section(scene),
            territory::total(scene),
            Some(overview::table(scene)),
            side_by_side::section(scene),
            details::changes(scene),
            track_record::by_territory(scene),
            details::families(scene),
            details::regressions(scene),
        ];
        Briefing {
            answer: answer::answer(scene, evidences),
            highlights: summary::highlights(scene),
            track_record: evidences.summary(scene),
            warnings: summary::warnings(scene, evidences),
            how_to_read: say!(words, "area-how-to-read"),
            sections: sections.into_iter().flatten().collect(),
            credits: summary::credits(scene),
            simulated: None,
        }
    }

    fn json(report: &Report, view: &View) -> serde_json::Value {
        json::report(report, view)
    }
}
