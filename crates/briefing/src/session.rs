//! A running study of any outlook, and everything that can be shown of it.

use document::{Briefing, Form, Guidance, Message, Section, Severity, TabbedBriefing};
use serde::Deserialize;
use serde_json::Value;
use study::schema::{OutOfBounds, UnknownKey};
use study::{File, Files, Job, Method, Progress, Run, Study, saved};
use words::{Locale, Words, say};

use crate::colophon::colophon;
use crate::releases::is_before_improvement;
use crate::{Assets, Context, Presenter, Suitability, file_lines, finishing, guidance, settings};

/// Turns an encoded job into its encoded output.
pub type JobRunner = fn(&[u8]) -> Vec<u8>;

/// A running study of any outlook. Jobs leave it and outputs return as bytes.
pub trait Session {
    /// The function that does this session's jobs.
    fn job_runner(&self) -> JobRunner;
    /// A job and its index, or `None` until the jobs already handed out have come back.
    fn next_job(&mut self) -> Option<(usize, Vec<u8>)>;
    /// Takes a job's output back. Says whether there is something new to show.
    fn accept(&mut self, index: usize, output: &[u8]) -> bool;
    /// How far the open stage has come, or `None` when the work is over.
    fn progress(&self) -> Option<Progress>;

    /// Changes what the reader is looking at.
    fn set_view(&mut self, view: Value);
    /// What looked wrong in the inputs, each with its file's name, and any unknown keys.
    fn file_warnings(&self, words: &Words) -> Vec<String>;
    /// How each input was understood, in one line that starts with its file's name.
    fn file_summaries(&self, _words: &Words) -> Vec<String> {
        Vec::new()
    }
    /// How the files were read, and the settings.
    fn form(&self, words: &Words) -> Form;
    /// Why there is no result, if the work has stopped at a problem.
    fn message(&self, words: &Words) -> Option<Message>;
    /// A picture by which that message can be answered.
    fn question_aid(&self, _context: Context) -> Option<Section> {
        None
    }
    /// The result so far.
    fn briefing(&self, context: Context) -> Option<Briefing>;
    /// The same with a cover and tabs.
    fn tabbed_briefing(&self, context: Context) -> Option<TabbedBriefing> {
        self.briefing(context).map(Into::into)
    }

    /// What helps to fill in this session's form, and to answer its message.
    fn guidance(&self, _form: &Form, _words: &Words) -> Guidance {
        Guidance::default()
    }

    /// How well the files suit this outlook.
    fn suitability(&self) -> Suitability {
        Suitability::Perhaps
    }

    /// The result as a self-contained HTML file.
    fn html(&self, context: Context) -> Option<String>;
    /// The result's numbers, with its answer and warnings in English.
    fn json(&self) -> Option<Value>;
    /// The result's numbers, with its answer and warnings as the reader sees them.
    fn json_in(&self, _context: Context) -> Option<Value> {
        self.json()
    }
    /// The file behind one of the briefing's download buttons.
    fn download(&self, id: &str) -> Option<File>;
    /// The study as a file that reopens to the same numbers. It is empty if [`Self::try_save`]
    /// fails, as it can only for a session from [`open_files`](#method.open_files).
    fn save(&self) -> Vec<u8>;
    /// The same, unless a file can no longer be read or the study is too large to open again.
    fn try_save(&self, _words: &Words) -> Result<Vec<u8>, Message> {
        Ok(self.save())
    }
    /// The name for a file that holds the whole outlook.
    fn export_name(&self, extension: &str, words: &Words) -> String;
}

impl dyn Session {
    /// Reads the study's inputs and opens its first stage.
    pub fn start<O: Presenter>(study: Study<O>) -> Box<Self> {
        Box::new(Typed::start(study, None, Origin::default()))
    }
}

/// What a manifest held beside its study.
#[derive(Default)]
pub(crate) struct Origin {
    /// The earlier release that first saved it.
    first_saved_by: Option<String>,
    unknown_keys: Vec<UnknownKey>,
}

impl Origin {
    pub fn of<O: Presenter>(manifest: &Value) -> Self {
        Self {
            first_saved_by: manifest[saved::FIRST_SAVED_BY].as_str().map(str::to_owned),
            unknown_keys: settings::unknown_keys(O::KIND, manifest),
        }
    }
}

/// Why a study has no result.
enum Stop<Problem> {
    Setting(OutOfBounds),
    Problem(Problem),
}

/// The [`JobRunner`] of one outlook.
pub(crate) fn run_job<O: Presenter>(job: &[u8]) -> Vec<u8> {
    encode(&decode::<O::Job>(job).run())
}

fn encode(value: &impl serde::Serialize) -> Vec<u8> {
    postcard::to_stdvec(value).expect("jobs and outputs are plain data")
}

fn decode<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> T {
    postcard::from_bytes(bytes).expect("these bytes came from `encode`")
}

pub(crate) struct Typed<O: Presenter> {
    study: Study<O>,
    /// The inputs' contents, where the study does not hold them.
    files: Option<Files>,
    reading: O::Reading,
    run: Result<Run<O>, Stop<O::Problem>>,
    view: Value,
    origin: Origin,
}

impl<O: Presenter> Typed<O> {
    /// Without `files`, the study holds its inputs' contents.
    pub fn start(study: Study<O>, mut files: Option<&mut Files>, origin: Origin) -> Self {
        let mut reading = O::Reading::default();
        let run = match (O::KIND.out_of_bounds(&study.options, &study.settings), &mut files) {
            (Some(fault), _) => Err(Stop::Setting(fault)),
            (None, Some(files)) => {
                Run::start_from(&study, files, &mut reading).map_err(Stop::Problem)
            }
            (None, None) => Run::start(&study, &mut reading).map_err(Stop::Problem),
        };
        let files = files.filter(|_| O::STREAMS).map(|files| files.share());
        Self { study, files, reading, run, view: Value::Null, origin }
    }

    fn warnings_beside(&self, form: &Form, words: &Words) -> Vec<String> {
        let unknown = |UnknownKey { path, nearest, .. }: &UnknownKey| {
            say!(words, "setting-unknown", path = path, nearest = nearest)
        };
        let of_files = file_lines::warnings(&self.file_names(), &form.files, words);
        self.origin.unknown_keys.iter().map(unknown).chain(of_files).collect()
    }

    pub fn read_failure(&self, words: &Words) -> Option<Message> {
        let file = &self.study.inputs[self.files.as_ref()?.failure()?].name;
        Some(Message::new(Severity::Unusable, say!(words, "file-gone", file = file)))
    }

    fn pack(&self) -> std::io::Result<Vec<u8>> {
        let mut manifest = self.study.manifest();
        manifest["view"] = self.view.clone();
        if let Some(release) = &self.origin.first_saved_by {
            manifest[saved::FIRST_SAVED_BY] = release.as_str().into();
        }
        let held = self.study.inputs.iter().map(|input| input.bytes.as_slice());
        match &self.files {
            Some(files) => saved::pack_files(manifest, files),
            None => Ok(saved::pack(manifest, held)),
        }
    }

    fn report(&self) -> Option<&O::Report> {
        self.run.as_ref().ok()?.report()
    }

    fn file_names(&self) -> Vec<&str> {
        self.study.inputs.iter().map(|input| input.name.as_str()).collect()
    }

    fn marked(&self, file_name: String) -> String {
        if self.study.is_simulated() { format!("simulated-{file_name}") } else { file_name }
    }

    /// Says so if the study gave other numbers in the release that saved it.
    fn improvement_notice(&self, words: &Words) -> Option<String> {
        let release = self.origin.first_saved_by.as_deref()?;
        let is_changed = self.study.options.method == Method::Recommended
            && is_before_improvement(release)
            && O::is_fitted_afresh(self.report()?, &self.reading);
        is_changed.then(|| say!(words, "saved-method-improved", release = release))
    }

    /// A view holds nothing that cannot be picked again, so a faulty one is no reason to stop.
    fn view(&self) -> O::View {
        O::View::deserialize(&self.view).unwrap_or_default()
    }
}

impl<O: Presenter> Session for Typed<O> {
    fn job_runner(&self) -> JobRunner {
        run_job::<O>
    }

    fn next_job(&mut self) -> Option<(usize, Vec<u8>)> {
        let (index, job) = self.run.as_mut().ok()?.next_job()?;
        Some((index, encode(&job)))
    }

    fn accept(&mut self, index: usize, output: &[u8]) -> bool {
        let Ok(run) = &mut self.run else {
            return false;
        };
        run.accept(index, decode(output)).unwrap_or_else(|problem| {
            self.run = Err(Stop::Problem(problem));
            true
        })
    }

    fn progress(&self) -> Option<Progress> {
        self.run.as_ref().ok()?.progress()
    }

    fn set_view(&mut self, view: Value) {
        self.view = view;
    }

    fn file_warnings(&self, words: &Words) -> Vec<String> {
        self.warnings_beside(&self.form(words), words)
    }

    fn file_summaries(&self, words: &Words) -> Vec<String> {
        file_lines::summaries(&self.file_names(), &self.form(words).files, words)
    }

    fn form(&self, words: &Words) -> Form {
        let mut form = O::form(&self.study, &self.reading, words);
        settings::add_options(&mut form, O::KIND, &self.study.options, words);
        form
    }

    fn message(&self, words: &Words) -> Option<Message> {
        let problem = match self.run.as_ref().err()? {
            Stop::Setting(fault) => {
                return Some(settings::out_of_bounds(fault, &self.study, words));
            }
            Stop::Problem(problem) => problem,
        };
        let question = O::question(&self.study, &self.reading, words);
        Some(question.unwrap_or_else(|| O::explain(problem, &self.study, words)))
    }

    fn question_aid(&self, context: Context) -> Option<Section> {
        self.run.as_ref().err()?;
        O::question_aid(&self.study, &self.reading, context)
    }

    fn briefing(&self, context: Context) -> Option<Briefing> {
        self.tabbed_briefing(context).map(Into::into)
    }

    fn tabbed_briefing(&self, context: Context) -> Option<TabbedBriefing> {
        let (report, words) = (self.report()?, context.words);
        let mut tabbed = O::brief_in_tabs(&self.study, report, &self.view(), context);
        let warnings = &mut tabbed.briefing.warnings;
        warnings.extend(self.improvement_notice(words));
        if self.origin.first_saved_by.as_deref().is_some_and(is_before_improvement) {
            warnings.extend(O::change_since_first_release(report, words));
        }
        finishing::even_out_tables(&mut tabbed, words);
        if self.study.is_simulated() {
            finishing::mark_simulated(&mut tabbed, words);
        }
        Some(tabbed)
    }

    fn guidance(&self, form: &Form, words: &Words) -> Guidance {
        let (mut guidance, message) = (Guidance::default(), self.message(words));
        guidance.warnings = self.warnings_beside(form, words);
        guidance.is_in_doubt = self.suitability() != Suitability::Yes;
        guidance::add_declared(&mut guidance, O::KIND, guidance::fields(form, message.as_ref()));
        O::guide(&self.study, &self.reading, self.report(), &mut guidance, words);
        if let Some(message) = &message {
            let question = O::column_question(&self.reading);
            let question = question.map(|(input, asked)| (&*self.study.inputs[input].name, asked));
            guidance::add_examples(&mut guidance, message, question, words);
        }
        guidance
    }

    fn suitability(&self) -> Suitability {
        match &self.run {
            Ok(_) => O::suitability(&self.reading, None),
            Err(Stop::Problem(problem)) => O::suitability(&self.reading, Some(problem)),
            Err(Stop::Setting(_)) => Suitability::Perhaps,
        }
    }

    fn html(&self, context: Context) -> Option<String> {
        let (words, form) = (context.words, self.form(context.words));
        let mut tabbed = self.tabbed_briefing(context)?;
        tabbed.briefing.warnings.extend(self.warnings_beside(&form, words));
        let colophon = colophon(O::KIND, &self.file_names(), &form, words);
        Some(document::html::tabbed_report(&tabbed, &colophon, words))
    }

    fn json(&self) -> Option<Value> {
        self.json_in(Context { words: &crate::words(Locale::ENGLISH), assets: &Assets::default() })
    }

    fn json_in(&self, context: Context) -> Option<Value> {
        let mut json = O::json(self.report()?, &self.view());
        let Briefing { answer, track_record, warnings, .. } = self.briefing(context)?;
        json["answer"]["text"] = answer.into();
        json["track_record"]["text"] = track_record.map(|record| record.sentence).into();
        json["warnings"] = [self.file_warnings(context.words), warnings].concat().into();
        json["simulated"] = self.study.is_simulated().into();
        Some(json)
    }

    fn download(&self, id: &str) -> Option<File> {
        let File { name, bytes } = O::download(self.report()?, id)?;
        Some(File { name: self.marked(name), bytes })
    }

    fn export_name(&self, extension: &str, words: &Words) -> String {
        let title = say!(words, &format!("title-{}", O::KIND.name()));
        self.marked(format!("{}.{extension}", title.to_lowercase().replace(' ', "-")))
    }

    fn save(&self) -> Vec<u8> {
        self.pack().unwrap_or_default()
    }

    fn try_save(&self, words: &Words) -> Result<Vec<u8>, Message> {
        let too_large = || Message::new(Severity::Unusable, say!(words, "too-large-to-save"));
        self.pack().map_err(|_| self.read_failure(words).unwrap_or_else(too_large))
    }
}
