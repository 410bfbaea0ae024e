//! What the four outlooks' commands share: their flags, and the way from a study to its output.

use std::path::{Path, PathBuf};

use briefing::{Assets, Context, Presenter, Session, Toolkit};
use clap::Args;
use include_dir::{Dir, include_dir};
use serde_json::Value;
use study::saved::Bundle;
use study::{Files, Study};
use words::{Words, say};

use crate::settings::{Given, Options};
use crate::terminal::{self, Failure};
use crate::{compute, export, writing};

static MAPS: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../www/maps");

/// The flags that every outlook takes.
#[derive(Args)]
#[command(next_help_heading = "Options for every outlook")]
pub struct Flags {
    #[command(flatten)]
    options: Given<Options>,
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

/// A value that is not JSON is taken as text, which spares the user a layer of quotes.
fn parse_assignment(text: &str) -> Result<(String, Value), &'static str> {
    let (path, value) = text.split_once('=').ok_or("expected POINTER=VALUE")?;
    Ok((path.to_owned(), serde_json::from_str(value).unwrap_or_else(|_| value.into())))
}

impl Flags {
    /// Takes in an outlook's own flags. `--set` still has the last word.
    pub fn with<O>(mut self, settings: Given<O>) -> Self {
        self.assignments.splice(..0, settings.values);
        self
    }

    /// Computes a study built from the command line, and prints and writes its result.
    pub fn present<O: Presenter>(&self, mut study: Study<O>, words: &Words) -> Result<(), Failure> {
        study.options.hindcast = false;
        self.present_bundle(study.into(), words)
    }

    /// Computes a study of any outlook, and prints and writes its result.
    pub fn present_bundle(&self, bundle: Bundle, words: &Words) -> Result<(), Failure> {
        let mut session = self.start(bundle, words)?;
        compute::finish(&mut *session, words)?;
        self.output(&*session, words)
    }

    /// The folder given by `--out`.
    pub fn folder(&self) -> Option<&Path> {
        self.out.as_deref()
    }

    /// Starts a study, with whatever the flags change in it.
    pub fn start(&self, mut bundle: Bundle, words: &Words) -> Result<Box<dyn Session>, Failure> {
        self.apply(&mut bundle.manifest, words)?;
        <dyn Session>::open(bundle)
            .map_err(|error| Failure(briefing::explain_saved(&error, words).text))
    }

    /// Computes a study built from the command line, whose files stay on disk.
    pub fn compute_from<O: Presenter>(
        &self,
        mut study: Study<O>,
        mut files: Files,
        words: &Words,
    ) -> Result<Box<dyn Session>, Failure> {
        study.options.hindcast = false;
        let mut manifest = study.manifest();
        self.apply(&mut manifest, words)?;
        compute::read_ahead(Toolkit::of(O::KIND), &manifest, &mut files, words);
        let mut session = <dyn Session>::open_files(manifest, &mut files, words)
            .map_err(|message| Failure(message.text))?;
        compute::finish(&mut *session, words)?;
        Ok(session)
    }

    fn apply(&self, manifest: &mut Value, words: &Words) -> Result<(), Failure> {
        for (path, value) in self.options.values.iter().chain(&self.assignments) {
            if !document::assign(manifest, path, value.clone()) {
                return Err(Failure(say!(words, "command-no-such-setting", path = path)));
            }
        }
        Ok(())
    }

    /// Prints and writes a finished session's result.
    pub fn output(&self, session: &dyn Session, words: &Words) -> Result<(), Failure> {
        let mut assets = Assets::default();
        for file in MAPS.files() {
            assets.insert(format!("maps/{}", file.path().display()), file.contents());
        }
        let context = Context { words, assets: &assets };
        let briefing = session.briefing(context).unwrap_or_default();
        if briefing.simulated.is_none() {
            session.file_summaries(words).iter().for_each(|line| terminal::note(line));
        }
        for warning in &briefing.warnings {
            terminal::warn(warning, words);
        }
        if let Some(path) = &self.save {
            let study = session.try_save(words).map_err(|message| Failure(message.text))?;
            writing::write(path, study, words)?;
        }
        if let Some(folder) = &self.out {
            export::write_folder(folder, session, &briefing, context)?;
        }
        let text = if self.json {
            terminal::printable_json(&format!("{:#}", session.json_in(context).unwrap_or_default()))
        } else {
            terminal::printable(document::text::summary(&briefing, words).trim_end())
        };
        terminal::print(format!("{text}\n").as_bytes(), words)
    }
}
