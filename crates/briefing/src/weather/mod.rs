//! Fire weather, in words and pictures.

mod answer;
mod box_map;
mod calibration;
mod climate;
mod danger;
mod focus;
mod form;
mod highlights;
mod json;
mod labels;
mod maps;
mod outlook;
mod plume;
mod problems;
mod reading;
mod reliability;
mod scene;
mod skill;
mod skill_by_place;
mod subject;
mod warnings;

use document::{Briefing, Form, Message, Section};
use study::weather::{Problem, Reading, Report, StoredFile, Weather};
use study::{File, Study};
use words::{Words, say};

use self::focus::{Focus, View};
pub use self::reading::explain_grib;
use self::scene::Scene;
use self::subject::Subject;
use crate::{Context, Presenter};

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
        let words = context.words;
        let Some(focus) = Focus::new(report, view) else {
            let answer = say!(words, "weather-answer-empty");
            return Briefing {
                answer,
                sections: Vec::from_iter(calibration::shard(report, words)),
                ..Briefing::default()
            };
        };
        let subject = Subject::of(&focus);
        let scene = Scene::new(focus, context);
        let sections = [
            Some(outlook::section(&scene)),
            Some(plume::section(&scene)),
            outlook::every_place(&scene),
            skill::section(&scene),
            skill_by_place::section(&scene),
            reliability::section(&scene),
            calibration::section(&scene),
            calibration::shard(report, words),
        ];
        let map_credit = scene.canvas.as_ref().and_then(|canvas| canvas.credit(words));
        Briefing {
            answer: answer::sentence(&scene, &subject),
            highlights: highlights::all(&scene),
            track_record: answer::track_record(&scene, &subject),
            warnings: warnings::all(&scene),
            how_to_read: say!(words, "weather-how-to-read"),
            sections: sections.into_iter().flatten().collect(),
            credits: [say!(words, "weather-credit")].into_iter().chain(map_credit).collect(),
            simulated: None,
        }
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
