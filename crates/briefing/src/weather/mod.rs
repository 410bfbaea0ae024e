//! Fire weather, in words and pictures.

mod answer;
mod box_map;
mod calibration;
mod climate;
mod cover;
mod danger;
mod focus;
mod form;
mod guide;
mod highlights;
mod json;
mod labels;
mod maps;
mod meteogram;
mod outlook;
mod plume;
mod problems;
mod reading;
mod reliability;
mod scene;
mod skill;
mod skill_by_place;
mod subject;
mod units;
mod warnings;
mod whereabouts;

use document::{Briefing, Cover, Form, Guidance, Message, Section, Tab, TabbedBriefing};
use methods::weather::Recipe;
use study::weather::{Problem, Reading, Report, StoredFile, Weather};
use study::{File, Kind, Method, Study};
use words::{Words, say};

use self::focus::{Focus, View};
pub use self::reading::explain_grib;
use self::scene::Scene;
use self::subject::Subject;
use crate::{Context, Presenter, Suitability, two_methods};

impl Presenter for Weather {
    type View = View;

    fn form(study: &Study<Self>, reading: &Reading, words: &Words) -> Form {
        form::form(study, reading, words)
    }

    fn explain(problem: &Problem, study: &Study<Self>, words: &Words) -> Message {
        problems::explain(problem, study, words)
    }

    fn question(study: &Study<Self>, reading: &Reading, words: &Words) -> Option<Message> {
        reading::detailed_fault(study, &reading.weather, words)
    }

    fn question_aid(_: &Study<Self>, reading: &Reading, context: Context) -> Option<Section> {
        box_map::section(&reading.weather, context)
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
        let Some(focus) = Focus::new(report, view) else {
            let cover = Cover::new(say!(words, "weather-answer-empty"), []);
            let empty = TabbedBriefing::new(cover, Briefing::default());
            return empty.tab(Tab::Outlook, [calibration::shard(report, words)]);
        };
        let subject = Subject::of(&focus);
        let scene = &Scene::new(focus, study, view, context);
        let map_credit = scene.canvas.as_ref().and_then(|canvas| canvas.credit(words));
        let briefing = Briefing {
            highlights: highlights::all(scene),
            track_record: answer::track_record(scene, &subject),
            warnings: warnings::all(scene),
            how_to_read: say!(words, "weather-how-to-read"),
            credits: [say!(words, "weather-credit")].into_iter().chain(map_credit).collect(),
            ..Briefing::default()
        };
        let method = match scene.basis.recipe {
            Recipe::Recommended => Method::Recommended,
            Recipe::Published(_) => Method::Published,
        };
        let cover = cover::cover(scene, &subject);
        let outlook = outlook::section(scene, &cover);
        TabbedBriefing::new(cover, briefing)
            .tab(
                Tab::Outlook,
                [Some(outlook), Some(plume::days(scene)), outlook::every_place(scene)],
            )
            .tab(Tab::Outlook, [calibration::shard(report, words)])
            .tab(Tab::TrackRecord, [skill::section(scene), skill_by_place::section(scene)])
            .tab(Tab::TrackRecord, [reliability::section(scene)])
            .tab(Tab::Method, [Some(plume::members(scene)), calibration::section(scene)])
            .tab(Tab::Method, [two_methods::section(Kind::Weather, method, None, words)])
            .tab(Tab::Data, [climate::section(scene)])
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

    fn suitability(reading: &Reading, _: Option<&Problem>) -> Suitability {
        guide::suitability(reading)
    }

    fn json(report: &Report, view: &View) -> serde_json::Value {
        json::report(report, Focus::new(report, view).as_ref())
    }

    fn is_fitted_afresh(report: &Report, reading: &Reading) -> bool {
        let is_merged = reading.stored.values().any(|file| matches!(file, StoredFile::Shard(_)));
        let mut places = report.findings.places.iter();
        !is_merged
            && places.any(|place| {
                place.outlook.calibrated.is_some() && place.training.saved_as.is_none()
            })
    }

    fn download(report: &Report, id: &str) -> Option<File> {
        match id {
            calibration::CALIBRATION => report.calibration_file(),
            calibration::SHARD => report.shard_file(),
            _ => None,
        }
    }
}
