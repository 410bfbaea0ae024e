//! What the four outlooks' commands share: their flags, and the way from a study to its output.

use std::path::{Path, PathBuf};

use briefing::{Assets, Context, Presenter, Session};
use clap::{Args, ValueEnum};
use include_dir::{Dir, include_dir};
use serde_json::Value;
use study::Study;
use study::saved::Bundle;
use words::{Words, say};

use crate::terminal::{self, Failure};
use crate::{compute, export, files};

static MAPS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../www/maps");

/// The flags that every outlook takes.
#[derive(Args)]
#[command(next_help_heading = "Options for every outlook")]
pub struct Flags {
    /// Whose method makes the outlook [default: recommended]
    #[arg(long)]
    method: Option<Method>,
    /// Score the method on years it has not seen
    #[arg(long)]
    hindcast: bool,
    /// The root of every random stream [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Bootstrap samples, or 0 for none
    #[arg(long, value_name = "N")]
    bootstrap: Option<u32>,
    /// Set anything in the study by its JSON pointer, as in /inputs/0/table/sheet=Costs
    #[arg(long = "set", value_name = "POINTER=VALUE", value_parser = parse_assignment)]
    assignments: Vec<(String, Value)>,
    /// Print the numbers as JSON, in place of the summary
    #[arg(long)]
    json: bool,
    /// Write the report, figures and tables to this folder
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Save the study, to reopen in the app or with `run`
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    Recommended,
    Published,
}

/// A value that is not JSON is taken as text, which spares the user a layer of quotes.
fn parse_assignment(text: &str) -> Result<(String, Value), &'static str> {
    let (path, value) = text.split_once('=').ok_or("expected POINTER=VALUE")?;
    Ok((path.to_owned(), serde_json::from_str(value).unwrap_or_else(|_| value.into())))
}

impl Flags {
    /// Computes a study built from the command line, and prints and writes its result.
    pub fn present<O: Presenter>(&self, mut study: Study<O>, words: &Words) -> Result<(), Failure> {
        study.options.hindcast = false;
        let mut session = self.start::<O>(study.into(), words)?;
        compute::finish(&mut *session, words)?;
        self.output(&*session, words)
    }

    /// The folder given by `--out`.
    pub fn folder(&self) -> Option<&Path> {
        self.out.as_deref()
    }

    /// Starts a study, with whatever the flags change in it.
    pub fn start<O: Presenter>(
        &self,
        mut bundle: Bundle,
        words: &Words,
    ) -> Result<Box<dyn Session>, Failure> {
        for (path, value) in &self.assignments {
            if !document::assign(&mut bundle.manifest, path, value.clone()) {
                return Err(Failure(say!(words, "command-no-such-setting", path = path)));
            }
        }
        let view = bundle.manifest["view"].take();
        let mut study = bundle
            .into_study::<O>()
            .map_err(|error| Failure(briefing::explain_saved(&error, words).text))?;
        let options = &mut study.options;
        options.method = match self.method {
            Some(Method::Recommended) => study::Method::Recommended,
            Some(Method::Published) => study::Method::Published,
            None => options.method,
        };
        options.hindcast |= self.hindcast;
        options.seed = self.seed.unwrap_or(options.seed);
        options.bootstrap = self.bootstrap.or(options.bootstrap);

        let mut session = <dyn Session>::start(study);
        session.set_view(view);
        Ok(session)
    }

    /// Prints and writes a finished session's result.
    pub fn output(&self, session: &dyn Session, words: &Words) -> Result<(), Failure> {
        let mut assets = Assets::default();
        for file in MAPS.files() {
            assets.insert(format!("maps/{}", file.path().display()), file.contents());
        }
        let context = Context { words, assets: &assets };
        let briefing = session.briefing(context).unwrap_or_default();
        for warning in &briefing.warnings {
            terminal::warn(warning, words);
        }
        if let Some(path) = &self.save {
            files::write(path, session.save(), words)?;
        }
        if let Some(folder) = &self.out {
            export::write_folder(folder, session, &briefing, context)?;
        }
        let text = if self.json {
            format!("{:#}", session.json().unwrap_or_default())
        } else {
            terminal::printable(document::text::summary(&briefing, words).trim_end())
        };
        terminal::print(format!("{text}\n").as_bytes(), words)
    }
}
