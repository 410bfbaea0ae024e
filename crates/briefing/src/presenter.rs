//! What each outlook provides so that people can read it.

use document::{Briefing, Form, Guidance, Message, Section, TabbedBriefing};
use serde::de::DeserializeOwned;
use study::roles::Question;
use study::{File, Outlook, Study};
use words::Words;

use crate::{Assets, Suitability};

/// What a briefing is written with.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The reader's language and number format.
    pub words: &'a Words,
    /// The base maps.
    pub assets: &'a Assets,
}

/// Words and pictures for one outlook.
pub trait Presenter: Outlook {
    /// What the reader is looking at: a picked place, a dragged budget. It is the manifest's `view`.
    /// It outlasts changes to the files, so it may name things that are no longer there.
    type View: Default + DeserializeOwned;

    /// How the files were read, and this outlook's settings. The common options are added later.
    fn form(study: &Study<Self>, reading: &Self::Reading, words: &Words) -> Form;

    /// Why there is no result, and what to do.
    fn explain(problem: &Self::Problem, study: &Study<Self>, words: &Words) -> Message;

    /// A question that the reading holds, with the file's values. It is shown in place of the
    /// problem's own explanation.
    fn question(_study: &Study<Self>, _reading: &Self::Reading, _words: &Words) -> Option<Message> {
        None
    }

    /// A picture by which the open question can be answered, such as a map to click.
    fn question_aid(
        _study: &Study<Self>,
        _reading: &Self::Reading,
        _context: Context,
    ) -> Option<Section> {
        None
    }

    /// The outlook itself. It runs at every step of a drag, so it must take milliseconds.
    /// Simulated data is marked later.
    fn brief(report: &Self::Report, view: &Self::View, context: Context) -> Briefing;

    /// The same with a cover and tabs, which is what a session shows.
    fn brief_in_tabs(
        _study: &Study<Self>,
        report: &Self::Report,
        view: &Self::View,
        context: Context,
    ) -> TabbedBriefing {
        Self::brief(report, view, context).into()
    }

    /// Adds what only this outlook knows: the columns' roles, rival files and further hints.
    fn guide(
        _study: &Study<Self>,
        _reading: &Self::Reading,
        _report: Option<&Self::Report>,
        _guidance: &mut Guidance,
        _words: &Words,
    ) {
    }

    /// The open question of which column has a role, with its input's index.
    fn column_question(_reading: &Self::Reading) -> Option<(usize, &Question)> {
        None
    }

    /// How well the files suit this outlook, given what stopped it, if anything did.
    fn suitability(_reading: &Self::Reading, problem: Option<&Self::Problem>) -> Suitability {
        if problem.is_some() { Suitability::No } else { Suitability::Perhaps }
    }

    /// The numbers, under the keys that scripts rely on.
    fn json(report: &Self::Report, view: &Self::View) -> serde_json::Value;

    /// Whether this release's method made the numbers, and not a fit that the study holds.
    fn is_fitted_afresh(_report: &Self::Report, _reading: &Self::Reading) -> bool {
        true
    }

    /// What is now found otherwise in the data of a study that the first release saved.
    fn change_since_first_release(_report: &Self::Report, _words: &Words) -> Option<String> {
        None
    }

    /// The file behind one of the briefing's download buttons.
    fn download(_report: &Self::Report, _id: &str) -> Option<File> {
        None
    }
}
