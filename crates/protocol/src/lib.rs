//! The messages between the page and its workers.
//!
//! Every worker runs the same program and answers each request once, in order. A message is an
//! array: the encoded [`Call`] with its locale, or [`Response`], then any attachments, which are never copied through
//! the page's memory. A user's file travels as a blob, and anything else as a buffer.
//!
//! One worker *hosts* a study: it reads the files, hands out jobs and writes the briefing. The
//! others only do jobs, so the host stays free to answer the reader while they work.

mod calls;

use document::{Briefing, Form, Message};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use words::Locale;

pub use self::calls::{Call, Described, Recognised, Response};

/// What the page asks of a worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Unpack the attached saved study. Gives [`Reply::Study`].
    Open {
        /// The file's name.
        name: String,
    },
    /// Make a study that ships with the app. Gives [`Reply::Study`].
    Example {
        /// The outlook's name.
        outlook: String,
        /// The example's name, unless it is the main one.
        name: Option<String>,
    },
    /// Make a file for the user to fill in. Gives [`Reply::File`].
    Template {
        /// The outlook's name.
        outlook: String,
    },
    /// Host a study, whose files are attached. With none, they are those that the worker already
    /// hosts, and it redoes only what the changed settings touch.
    ///
    /// Gives [`Reply::Done`], or [`Reply::Work`] if a stage of jobs must first read the files.
    Host {
        /// The study's JSON.
        manifest: String,
    },
    /// Take back the attached outputs, if any, and hand out jobs. Gives [`Reply::Work`].
    Exchange {
        /// The index of the job whose output is attached first. The others follow in order.
        finished: Option<usize>,
    },
    /// Do the attached jobs, of which one that reads a file is followed by that file. Gives
    /// [`Reply::Done`] with their outputs attached.
    Work {
        /// The outlook's name.
        outlook: String,
    },
    /// Describe the hosted study as it stands. Gives [`Reply::Shown`].
    Show {
        /// The JSON of what the reader is looking at.
        view: String,
    },
    /// Keep the attached base map. Gives [`Reply::Done`].
    Supply {
        /// The path that [`Shown::missing_assets`] named.
        path: String,
    },
    /// Make a file from the hosted study. Gives [`Reply::File`].
    Export(Export),
}

/// A file that a hosted study can give.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Export {
    /// The self-contained HTML report.
    Report,
    /// The numbers, as the command prints them.
    Json,
    /// The study, to reopen later.
    Study,
    /// The file behind one of the briefing's download buttons.
    Download(String),
}

/// A request, with the language to answer it in.
pub type Envelope = (Locale, Request);

/// What a worker answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The request was carried out.
    Done,
    /// The request cannot be met.
    Refused(Message),
    /// A study, with its files attached.
    Study {
        /// The study's JSON.
        manifest: String,
    },
    /// An attached file.
    File {
        /// The name to save it under.
        name: String,
    },
    /// The state of the work, with the next jobs attached if there are any.
    Work {
        /// The first attached job's index. There is none once the stage has no more to hand out.
        job: Option<usize>,
        /// How far the stage has come, unless the work is over.
        progress: Option<Progress>,
    },
    /// The hosted study, in words and figures.
    Shown(Box<Shown>),
}

/// How far a stage has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// What is being done.
    pub stage: String,
    /// The share of its jobs that have come back.
    pub share: f64,
}

/// All that the page shows of a study.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shown {
    /// How the files were read, and the settings.
    pub form: Form,
    /// Why there is no result.
    pub message: Option<Message>,
    /// The result so far. Beside a message it is the host's last result or, if it has no answer,
    /// a picture by which the message can be answered.
    pub briefing: Option<Briefing>,
    /// Base maps to supply before asking again.
    pub missing_assets: Vec<String>,
    /// Whether there are jobs left.
    pub unfinished: bool,
}

/// The bytes of an [`Envelope`] or a [`Reply`].
pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(message).expect("messages are plain data")
}

/// The message in some bytes, if they came from [`encode`].
pub fn decode<Message: DeserializeOwned>(bytes: &[u8]) -> Option<Message> {
    postcard::from_bytes(bytes).ok()
}
