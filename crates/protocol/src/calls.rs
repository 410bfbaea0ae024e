//! Every message that travels. [`Request`] and [`Reply`] are a closed set, which these extend.

use document::{Form, Guidance, Message, Section, TabbedBriefing};
use figures::Figure;
use serde::{Deserialize, Serialize};

use crate::{Reply, Request, Shown};

/// What the page asks of a worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Call {
    /// Gives [`Response::Reply`].
    Request(Request),
    /// Describe the hosted study as it stands. Gives [`Response::Described`].
    Describe {
        /// The JSON of what the reader is looking at.
        view: String,
    },
    /// Say which outlooks the attached files suit. Gives [`Response::Recognised`].
    Recognise {
        /// The files' names.
        names: Vec<String>,
    },
    /// Draw the attached base map of the world in degrees. Gives [`Response::Figure`].
    WorldMap,
}

impl From<Request> for Call {
    fn from(request: Request) -> Self {
        Self::Request(request)
    }
}

/// What a worker answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Response {
    /// The reply to a request, or the refusal of any call.
    Reply(Reply),
    /// The hosted study, in words and figures.
    Described(Box<Described>),
    /// The outlooks that some files suit.
    Recognised(Recognised),
    /// A figure.
    Figure(Box<Figure>),
}

/// All that the page shows of a study.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Described {
    /// How the files were read, and the settings.
    pub form: Form,
    /// What helps to fill those in.
    pub guidance: Guidance,
    /// Why there is no result.
    pub message: Option<Message>,
    /// A picture by which the message can be answered.
    pub question_aid: Option<Section>,
    /// The result so far. Beside a message, it is the host's last result.
    pub result: Option<TabbedBriefing>,
    /// Base maps to supply before asking again.
    pub missing_assets: Vec<String>,
    /// Whether there are jobs left.
    pub unfinished: bool,
}

impl From<Described> for Shown {
    fn from(described: Described) -> Self {
        let Described { form, message, question_aid, result, missing_assets, unfinished, .. } =
            described;
        let aid = question_aid
            .map(|aid| document::Briefing { sections: vec![aid], ..Default::default() });
        Self { form, message, briefing: aid.or(result.map(Into::into)), missing_assets, unfinished }
    }
}

/// The outlooks that some files suit best.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recognised {
    /// Their names. There are none if no outlook can read the files.
    pub outlooks: Vec<String>,
    /// Whether the files say what they hold, and do not merely have a shape that would serve.
    pub is_sure: bool,
}
