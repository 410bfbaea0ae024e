//! What each of the four outlooks provides.

use std::fmt::Debug;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Files, Kind, Study};

/// A piece of work that holds all it needs, so that any worker can do it.
///
/// Jobs and outputs travel as postcard, which does not describe itself: they cannot use serde's
/// `untagged`, `flatten` or `skip_serializing_if`.
pub trait Job: Serialize + DeserializeOwned + Send {
    /// What the work finds.
    type Output: Serialize + DeserializeOwned + Send;

    /// Does the work. The same job always gives the same output.
    fn run(self) -> Self::Output;
}

/// Jobs that do not depend on each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stage {
    /// The catalogue key of the words shown beside the progress bar.
    pub name: &'static str,
    /// How many jobs there are.
    pub jobs: usize,
}

/// A file's name and contents.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// The name, without its folder.
    pub name: String,
    /// The contents.
    pub bytes: Vec<u8>,
}

/// A study that ships with the app.
pub struct Example<O: Outlook> {
    /// The name used in links and on the command line.
    pub name: &'static str,
    /// Makes the study.
    pub build: fn() -> Study<O>,
}

/// An outlook at work on one study: it holds the data and whatever has been found so far.
///
/// [`Run`](crate::Run) calls `prepare` once; then, for each stage, `job` and `accept` for every
/// index. Outputs are accepted in the order of their indices, however the workers finish.
pub trait Outlook: Sized + 'static {
    /// Which outlook this is.
    const KIND: Kind;
    /// Whether [`Self::prepare_from`] reads the files where they lie. If not, the caller loads them
    /// into the study's inputs.
    const STREAMS: bool = false;

    /// The user's choices for the study. Missing JSON keys take their defaults.
    type Settings: Default + Serialize + DeserializeOwned;
    /// The user's choices for one file. Missing JSON keys take their defaults.
    type InputSettings: Default + Serialize + DeserializeOwned;
    /// How the files were understood.
    type Reading: Default;
    /// Why there is no result.
    type Problem: Debug;
    /// A piece of the work.
    type Job: Job;
    /// The result.
    type Report;

    /// Reads the inputs. `reading` keeps what was understood even when a problem follows, so that
    /// the user can correct it.
    fn prepare(study: &Study<Self>, reading: &mut Self::Reading) -> Result<Self, Self::Problem>;

    /// Like [`Self::prepare`], with the files beside the study.
    fn prepare_from(
        study: &Study<Self>,
        _files: &mut Files,
        reading: &mut Self::Reading,
    ) -> Result<Self, Self::Problem> {
        Self::prepare(study, reading)
    }

    /// Whether it would gain by having each file digested first, on several workers.
    fn wants_digests(_study: &Study<Self>, _files: &Files) -> bool {
        false
    }

    /// Reads the only input of a study, for [`Files::accept_digest`].
    fn digest(_study: &Study<Self>, _files: &Files) -> Vec<u8> {
        Vec::new()
    }

    /// Opens the next stage, or gives `None` when the work is complete.
    fn next_stage(&mut self) -> Result<Option<Stage>, Self::Problem>;

    /// One job of the open stage.
    fn job(&self, index: usize) -> Self::Job;

    /// Takes in the output of one job of the open stage.
    fn accept(&mut self, index: usize, output: <Self::Job as Job>::Output);

    /// The result so far, once there is one worth showing. Asked just after `next_stage`, and must
    /// be `Some` when that gave `None`.
    fn report(&self) -> Option<Self::Report>;

    /// The studies that ship with the app, the main one first.
    fn examples() -> Vec<Example<Self>>;

    /// A small file in the expected layout, for users to fill in.
    fn template() -> File;
}
