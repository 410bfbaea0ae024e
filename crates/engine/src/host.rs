//! The study that a worker hosts: its files, which outlast a change of settings, and its session.

use briefing::{Context, Session, Toolkit};
use document::Message;
use js_sys::Array;
use protocol::{Described, Progress, Reply};
use serde_json::Value;
use study::Files;
use wasm_bindgen::JsValue;
use words::{Words, say};

use crate::blobs;
use crate::buffers::{buffer, bytes};

/// Small jobs travel together, since each journey through the page costs about a millisecond.
const BATCHES_A_STAGE: usize = 64;
const BATCH_BYTES: usize = 1 << 20;

/// A reply and its attachments, or why the request is refused.
pub type Answer = Result<(Reply, Vec<JsValue>), Message>;

pub struct Host {
    blobs: Array,
    files: Files,
    reading: Option<Reading>,
    session: Option<Box<dyn Session>>,
    /// Whether that session has shown a result.
    has_result: bool,
    /// Until it has, the last session that did.
    earlier: Option<Box<dyn Session>>,
}

/// The stage before a session, in which other workers each read some of the files.
struct Reading {
    manifest: Value,
    /// One for each file.
    jobs: Vec<Vec<u8>>,
    handed_out: usize,
    digests: Vec<(usize, Vec<u8>)>,
}

impl Host {
    pub fn new(blobs: Array) -> Self {
        let files = Files::new(blobs.iter().map(blobs::file)).remembering();
        Self { blobs, files, reading: None, session: None, has_result: false, earlier: None }
    }

    /// Starts a study of the files, in place of any before it.
    pub fn start(&mut self, toolkit: Toolkit, manifest: Value, words: &Words) -> Answer {
        let jobs = toolkit.reading_jobs(&manifest, &self.files);
        if jobs.is_empty() {
            self.open(manifest, words)?;
            return Ok((Reply::Done, Vec::new()));
        }
        self.reading = Some(Reading { manifest, jobs, handed_out: 0, digests: Vec::new() });
        Ok((Reply::Work { job: None, progress: None }, Vec::new()))
    }

    fn open(&mut self, manifest: Value, words: &Words) -> Result<(), Message> {
        self.reading = None;
        let session = self.session.take();
        if std::mem::take(&mut self.has_result) {
            self.earlier = session;
        }
        self.session = Some(<dyn Session>::open_files(manifest, &mut self.files, words)?);
        Ok(())
    }

    /// Takes outputs back, and hands out the next jobs.
    pub fn exchange(&mut self, first_index: usize, outputs: &Array, words: &Words) -> Answer {
        let outputs = (first_index..).zip(outputs.iter().map(|output| bytes(&output)));
        if let Some(mut reading) = self.reading.take() {
            reading.digests.extend(outputs);
            return self.go_on_reading(reading, words);
        }
        let session = self.session.as_deref_mut().expect("jobs are only asked of an open study");
        let mut stage_ended = false;
        for (index, output) in outputs {
            stage_ended |= session.accept(index, &output);
        }
        // The next stage waits until the page has shown this one and has every worker ready.
        let (indices, jobs) = if stage_ended { Default::default() } else { next_batch(session) };
        let progress = session.progress().map(|progress| Progress {
            stage: say!(words, progress.stage.name),
            share: progress.share(),
        });
        Ok((Reply::Work { job: indices.first().copied(), progress }, jobs))
    }

    fn go_on_reading(&mut self, mut reading: Reading, words: &Words) -> Answer {
        let count = reading.jobs.len();
        if reading.digests.len() == count {
            for (input, digest) in reading.digests {
                self.files.accept_digest(input, digest);
            }
            self.open(reading.manifest, words)?;
            return Ok((Reply::Work { job: None, progress: None }, Vec::new()));
        }
        let start = reading.handed_out;
        reading.handed_out = count.min(start + count.div_ceil(BATCHES_A_STAGE));
        let batch = start..reading.handed_out;
        let job = (!batch.is_empty()).then_some(start);
        let with_file = |input: usize| [buffer(&reading.jobs[input]), self.blobs.get(input as u32)];
        let attachments = batch.flat_map(with_file).collect();
        let share = reading.digests.len() as f64 / count as f64;
        let progress = Some(Progress { stage: say!(words, "reading-stage"), share });
        self.reading = Some(reading);
        Ok((Reply::Work { job, progress }, attachments))
    }

    pub fn describe(&mut self, view: &Value, context: Context) -> Option<Described> {
        for session in self.session.iter_mut().chain(&mut self.earlier) {
            session.set_view(view.clone());
        }
        let session = self.session.as_deref().or(self.earlier.as_deref())?;
        let mut described = Described::default();
        described.form = session.form(context.words);
        described.guidance = session.guidance(&described.form, context.words);
        described.message = session.message(context.words);
        described.unfinished = session.progress().is_some();
        if described.message.is_some() {
            described.question_aid = session.question_aid(context);
            described.result = self.earlier.as_ref().and_then(|last| last.tabbed_briefing(context));
        } else {
            described.result = session.tabbed_briefing(context);
            if described.result.is_some() && self.session.is_some() {
                (self.has_result, self.earlier) = (true, None);
            }
        }
        described.missing_assets = context.assets.take_missing();
        Some(described)
    }

    /// The session whose result is on show.
    pub fn author(&self) -> Option<&dyn Session> {
        self.earlier.as_deref().or(self.session.as_deref())
    }
}

/// The next few jobs, whose indices follow one another.
fn next_batch(session: &mut dyn Session) -> (Vec<usize>, Vec<JsValue>) {
    let stage_jobs = session.progress().map_or(0, |progress| progress.stage.jobs);
    let mut batch_bytes = 0;
    let jobs = std::iter::from_fn(|| {
        let (index, job) = (batch_bytes < BATCH_BYTES).then(|| session.next_job())??;
        batch_bytes += job.len();
        Some((index, buffer(&job)))
    });
    jobs.take(stage_jobs.div_ceil(BATCHES_A_STAGE)).unzip()
}
