//! Goes from an outlook's name, known only at run time, to its types.

use document::{Message, Severity};
use study::saved::{self, Bundle};
use study::{File, Kind, Outlook};
use words::{Words, say};

use crate::session::run_job;
use crate::{JobRunner, Presenter, Session};

/// What can be done with an outlook without naming its types.
#[derive(Clone, Copy)]
pub struct Toolkit {
    start: fn(Bundle) -> Result<Box<dyn Session>, saved::Error>,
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

    fn new<O: Presenter>() -> Self {
        Self {
            start: |bundle| {
                let release = bundle.manifest[saved::FIRST_SAVED_BY].as_str().map(str::to_owned);
                Ok(<dyn Session>::resume(bundle.into_study::<O>()?, release))
            },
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
