//! Area at risk, in words, figures and tables.

mod charts;
mod details;
mod form;
mod indicator;
mod json;
mod overview;
mod placing;
mod problem;
mod scene;
mod summary;
mod territory;
mod track_record;

use document::{Briefing, Form, Message};
use study::Study;
use study::area::{Area, FileReading, Problem, Report};
use words::{Words, say};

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

    fn brief(report: &Report, view: &View, context: Context) -> Briefing {
        let words = context.words;
        let scene = &Scene::new(report, view, words);
        let sections = [
            Some(overview::section(scene, context.assets)),
            placing::section(scene),
            Some(territory::section(scene)),
            track_record::section(scene),
            territory::total(scene),
            Some(overview::table(scene)),
            details::changes(scene),
            track_record::by_territory(scene),
            details::families(scene),
            details::regressions(scene),
        ];
        Briefing {
            answer: summary::answer(scene),
            highlights: summary::highlights(scene),
            track_record: track_record::verdict(scene),
            warnings: summary::warnings(scene),
            how_to_read: say!(words, "area-how-to-read"),
            sections: sections.into_iter().flatten().collect(),
            credits: summary::credits(scene),
            simulated: None,
        }
    }

    fn json(report: &Report, _view: &View) -> serde_json::Value {
        json::report(report)
    }
}
