//! Goes from an outlook's name, known only at run time, to its types.

use std::sync::Arc;

use document::{Message, Severity};
use serde_json::Value;
use study::saved::{self, Bundle};
use study::{File, Files, Kind, Outlook, ReadAt};
use words::{Words, say};

use crate::session::{Origin, Typed, run_job};
use crate::{JobRunner, Presenter, Session, explain_saved, opening};

type Opener = fn(Value, &mut Files, &Words) -> Result<Box<dyn Session>, Message>;

/// What can be done with an outlook without naming its types.
#[derive(Clone, Copy)]
pub struct Toolkit {
    start: fn(Bundle) -> Result<Box<dyn Session>, saved::Error>,
    open: Opener,
    reading_jobs: fn(&Value, &Files) -> Vec<Vec<u8>>,
    run_reading_job: fn(&[u8], &Files) -> Vec<u8>,
    check: fn(&Bundle) -> Result<(), saved::Error>,
    example: fn(Option<&str>, &Words) -> Result<Bundle, Message>,
    template: fn() -> File,
    run_job: JobRunner,
}

impl Toolkit {
    /// The toolkit of one outlook.
    pub fn of(kind: Kind) -> Self {
        match kind {
            Kind::Weather => Self::new::<study::weather::Weather>(),
            Kind::Smoke => Self::new::<study::smoke::Smoke>(),
            Kind::Cost => Self::new::<study::cost::Cost>(),
            Kind::Area => Self::new::<study::area::Area>(),
        }
    }

    /// The toolkit of the outlook that a manifest is for.
    pub fn of_manifest(manifest: &Value) -> Result<Self, saved::Error> {
        manifest["outlook"].as_str().unwrap_or_default().parse().map(Self::of)
    }

    fn new<O: Presenter>() -> Self {
        Self {
            start: |bundle| {
                let origin = Origin::of::<O>(&bundle.manifest);
                Ok(Box::new(Typed::start(bundle.into_study::<O>()?, None, origin)))
            },
            open: opening::open::<O>,
            reading_jobs: opening::reading_jobs::<O>,
            run_reading_job: opening::run_reading_job::<O>,
            check: |bundle| bundle.settings::<O>().map(drop),
            example: example::<O>,
            template: O::template,
            run_job: run_job::<O>,
        }
    }

    /// Checks that a bundle's settings can be read, without starting it.
    pub fn check(self, bundle: &Bundle) -> Result<(), saved::Error> {
        (self.check)(bundle)
    }

    /// The example of this name, or the main one.
    pub fn example(self, name: Option<&str>, words: &Words) -> Result<Bundle, Message> {
        (self.example)(name, words)
    }

    /// A small file in the expected layout, for users to fill in.
    pub fn template(self) -> File {
        (self.template)()
    }

    /// One encoded job for each file, if the study would gain by having them read on several
    /// workers before it is opened. Their outputs are for [`Files::accept_digest`].
    pub fn reading_jobs(self, manifest: &Value, files: &Files) -> Vec<Vec<u8>> {
        (self.reading_jobs)(manifest, files)
    }

    /// Does such a job on its file.
    pub fn run_reading_job(self, job: &[u8], file: Arc<dyn ReadAt>) -> Vec<u8> {
        (self.run_reading_job)(job, &Files::new([file]))
    }

    /// Does an encoded job, and gives its encoded output.
    pub fn run_job(self, job: &[u8]) -> Vec<u8> {
        (self.run_job)(job)
    }
}

impl dyn Session {
    /// Starts whichever outlook a bundle is for, with its view.
    pub fn open(bundle: Bundle) -> Result<Box<Self>, saved::Error> {
        let view = bundle.manifest["view"].clone();
        let mut session = (Toolkit::of(bundle.kind()?).start)(bundle)?;
        session.set_view(view);
        Ok(session)
    }

    /// The same for files that stay where they are, and may serve again.
    pub fn open_files(
        manifest: Value,
        files: &mut Files,
        words: &Words,
    ) -> Result<Box<Self>, Message> {
        let toolkit = Toolkit::of_manifest(&manifest).map_err(|why| explain_saved(&why, words))?;
        let view = manifest["view"].clone();
        let mut session = (toolkit.open)(manifest, files, words)?;
        session.set_view(view);
        Ok(session)
    }
}

fn example<O: Outlook>(name: Option<&str>, words: &Words) -> Result<Bundle, Message> {
    let examples = O::examples();
    let found = examples.iter().find(|example| name.is_none_or(|name| name == example.name));
    found.map(|example| (example.build)().into()).ok_or_else(|| {
        let names = words.list(examples.iter().map(|example| example.name));
        let text = say!(words, "no-such-example", name = name.unwrap_or_default(), names = names);
        Message::new(Severity::Unusable, text)
    })
}
