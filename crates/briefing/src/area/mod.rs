//! Area at risk, in words, figures and tables.

mod answer;
mod charts;
mod details;
mod evidence;
mod form;
mod guide;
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

use document::{Briefing, Form, Guidance, Message, Tab, TabbedBriefing};
use study::area::{Area, FileReading, Problem, Report};
use study::roles::Question;
use study::{Kind, Study};
use words::{Words, say};

use self::evidence::Evidences;
use self::scene::{Scene, View};
use crate::reading::is_a_file_name;
use crate::{Context, Presenter, Suitability, two_methods};

impl Presenter for Area {
    type View = View;

    fn form(study: &Study<Self>, reading: &Vec<FileReading>, words: &Words) -> Form {
        form::form(study, reading, words)
    }

    fn explain(problem: &Problem, study: &Study<Self>, words: &Words) -> Message {
        problem::explain(problem, study, words)
    }

    fn question(study: &Study<Self>, reading: &Vec<FileReading>, words: &Words) -> Option<Message> {
        let (input, question) = Self::column_question(reading)?;
        Some(problem::ask(question, input, study, words))
    }

    fn brief(report: &Report, view: &View, context: Context) -> Briefing {
        Self::brief_in_tabs(&Study::default(), report, view, context).into()
    }

    fn brief_in_tabs(
        study: &Study<Self>,
        report: &Report,
        view: &View,
        context: Context,
    ) -> TabbedBriefing {
        let words = context.words;
        let mut scene = Scene::new(report, view, words);
        scene.is_nameless =
            matches!(&report.territories[..], [only] if is_a_file_name(&only.name, study));
        let scene = &scene;
        let evidences = &Evidences::of(scene);
        let briefing = Briefing {
            highlights: summary::highlights(scene),
            track_record: evidences.summary(scene),
            warnings: summary::warnings(scene, evidences),
            how_to_read: say!(words, "area-how-to-read"),
            credits: summary::credits(scene),
            ..Briefing::default()
        };
        let methods =
            two_methods::section(Kind::Area, report.method, track_record::scores(scene), words);
        TabbedBriefing::new(overview::cover(scene, evidences, context.assets), briefing)
            .tab(Tab::Outlook, [placing::section(scene), Some(territory::section(scene))])
            .tab(Tab::Outlook, [territory::total(scene), Some(overview::table(scene))])
            .tab(Tab::Outlook, [details::changes(scene)])
            .tab(
                Tab::TrackRecord,
                [track_record::section(scene), track_record::by_territory(scene)],
            )
            .tab(Tab::Method, [methods, territory::fits(scene), side_by_side::section(scene)])
            .tab(Tab::Method, [details::families(scene), details::regressions(scene)])
    }

    fn guide(
        study: &Study<Self>,
        reading: &Vec<FileReading>,
        _: Option<&Report>,
        guidance: &mut Guidance,
        words: &Words,
    ) {
        guide::guide(study, reading, guidance, words);
    }

    fn column_question(reading: &Vec<FileReading>) -> Option<(usize, &Question)> {
        reading.iter().enumerate().find_map(|(at, file)| Some((at, file.question.as_ref()?)))
    }

    fn suitability(reading: &Vec<FileReading>, problem: Option<&Problem>) -> Suitability {
        guide::suitability(reading, problem)
    }

    fn json(report: &Report, view: &View) -> serde_json::Value {
        json::report(report, view)
    }
}
