//! Answers the page's requests inside a web worker.

use briefing::{Assets, Context, Session, Toolkit};
use document::{Message, Severity};
use js_sys::{Array, Uint8Array};
use protocol::{Envelope, Export, Progress, Reply, Request, Shown};
use serde_json::Value;
use study::saved::{self, Bundle};
use study::{File, Kind};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};
use web_sys::{Blob, FileReaderSync};
use words::{Words, say};

use crate::buffers::{blob, buffer, bytes, release};
use crate::parse_manifest;

/// A file is read in pieces, so that it is never in memory twice.
const PIECE_BYTES: usize = 1 << 24;
/// Small jobs travel together, since each journey through the page costs about a millisecond.
const BATCHES_A_STAGE: usize = 64;
const BATCH_BYTES: usize = 1 << 20;

/// A reply and its attachments, or why the request is refused.
type Answer = Result<(Reply, Vec<Vec<u8>>), Message>;

/// What a worker keeps between requests.
#[wasm_bindgen]
#[derive(Default)]
pub struct Responder {
    session: Option<Box<dyn Session>>,
    assets: Assets,
    words: Option<Words>,
}

#[wasm_bindgen]
impl Responder {
    /// A worker that hosts no study yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Takes a request and its attachments, and gives the reply and its attachments.
    pub fn answer(&mut self, message: Array) -> Result<Vec<JsValue>, JsValue> {
        let (locale, request): Envelope = protocol::decode(&bytes(&message.shift()))
            .ok_or_else(|| JsError::new("the page and the engine are of different releases"))?;
        let words = self.words.take().filter(|words| words.locale() == locale);
        let words = words.unwrap_or_else(|| briefing::words(locale));
        let answer = self.respond(request, &message, &words);
        self.words = Some(words);

        let (reply, attachments) = answer.unwrap_or_else(|why| (Reply::Refused(why), Vec::new()));
        // The page keeps files as blobs, and would stall while it made a large one.
        let are_files = matches!(reply, Reply::Study { .. } | Reply::File { .. });
        let attach = |bytes: Vec<u8>| if are_files { blob(&bytes) } else { Ok(buffer(&bytes)) };
        let head = Ok(buffer(&protocol::encode(&reply)));
        std::iter::once(head).chain(attachments.into_iter().map(attach)).collect()
    }
}

impl Responder {
    fn respond(&mut self, request: Request, attachments: &Array, words: &Words) -> Answer {
        let explain = |error: saved::Error| briefing::explain_saved(&error, words);
        let toolkit = |outlook: &str| outlook.parse().map(Toolkit::of).map_err(explain);
        let attachment = attachments.get(0);
        Ok(match request {
            Request::Open { name } => {
                let file = read(&attachment.into(), &name, saved::LARGEST_UNPACKED_BYTES, words)?;
                let bundle = Bundle::open(&file).map_err(explain)?;
                Toolkit::of(bundle.kind().map_err(explain)?).check(&bundle).map_err(explain)?;
                study_reply(bundle)
            }
            Request::Example { outlook, name } => {
                study_reply(toolkit(&outlook)?.example(name.as_deref(), words)?)
            }
            Request::Template { outlook } => file_reply(toolkit(&outlook)?.template()),
            Request::Work { outlook } => {
                let toolkit = toolkit(&outlook)?;
                (Reply::Done, attachments.iter().map(|job| toolkit.run_job(&bytes(&job))).collect())
            }
            Request::Host { manifest } => {
                let manifest = parse_manifest(&manifest).map_err(explain)?;
                let mut bundle = Bundle { manifest, files: Vec::new() };
                let kind = bundle.kind().map_err(explain)?;
                bundle.files = read_inputs(kind, &bundle.manifest, attachments, words)?;
                self.session = Some(<dyn Session>::open(bundle).map_err(explain)?);
                (Reply::Done, Vec::new())
            }
            Request::Supply { path } => {
                self.assets.insert(path, bytes(&attachment));
                (Reply::Done, Vec::new())
            }
            Request::Exchange { finished } => {
                exchange(self.hosted().0, finished.unwrap_or_default(), attachments, words)
            }
            Request::Show { view } => {
                let (session, assets) = self.hosted();
                session.set_view(parse_manifest(&view).map_err(explain)?);
                (Reply::Shown(Box::new(show(session, Context { words, assets }))), Vec::new())
            }
            Request::Export(what) => {
                let (session, assets) = self.hosted();
                let file = export(session, what, Context { words, assets });
                file_reply(file.ok_or_else(|| refusal(say!(words, "nothing-to-export")))?)
            }
        })
    }

    fn hosted(&mut self) -> (&mut dyn Session, &Assets) {
        let session = self.session.as_deref_mut();
        (session.expect("the page asks only a host about its study"), &self.assets)
    }
}

fn exchange(
    session: &mut dyn Session,
    first_index: usize,
    outputs: &Array,
    words: &Words,
) -> (Reply, Vec<Vec<u8>>) {
    let mut stage_ended = false;
    for (index, output) in (first_index..).zip(outputs.iter()) {
        stage_ended |= session.accept(index, &bytes(&output));
    }
    // The next stage waits until the page has shown this one and has every worker ready.
    let (indices, jobs) = if stage_ended { Default::default() } else { next_batch(session) };
    let progress = session.progress().map(|progress| Progress {
        stage: say!(words, progress.stage.name),
        share: progress.share(),
    });
    (Reply::Work { job: indices.first().copied(), progress }, jobs)
}

/// The next few jobs, whose indices follow one another.
fn next_batch(session: &mut dyn Session) -> (Vec<usize>, Vec<Vec<u8>>) {
    let stage_jobs = session.progress().map_or(0, |progress| progress.stage.jobs);
    let mut batch_bytes = 0;
    let jobs = std::iter::from_fn(|| {
        let (index, job) = (batch_bytes < BATCH_BYTES).then(|| session.next_job())??;
        batch_bytes += job.len();
        Some((index, job))
    });
    jobs.take(stage_jobs.div_ceil(BATCHES_A_STAGE)).unzip()
}

fn show(session: &dyn Session, context: Context) -> Shown {
    Shown {
        form: session.form(context.words),
        message: session.message(context.words),
        briefing: session.briefing(context),
        missing_assets: context.assets.take_missing(),
        unfinished: session.progress().is_some(),
    }
}

fn export(session: &dyn Session, what: Export, context: Context) -> Option<File> {
    let (extension, bytes) = match what {
        Export::Download(id) => return session.download(&id),
        Export::Report => ("html", session.html(context)?.into_bytes()),
        Export::Json => ("json", format!("{:#}\n", session.json_in(context)?).into_bytes()),
        Export::Study => (saved::EXTENSION, session.save()),
    };
    Some(File { name: session.export_name(extension, context.words), bytes })
}

fn read_inputs(
    kind: Kind,
    manifest: &Value,
    blobs: &Array,
    words: &Words,
) -> Result<Vec<Vec<u8>>, Message> {
    let read_input = |(index, blob): (usize, JsValue)| {
        let name = manifest["inputs"][index]["name"].as_str().unwrap_or_default();
        read(&blob.into(), name, kind.largest_file_bytes(), words)
    };
    blobs.iter().enumerate().map(read_input).collect()
}

/// Reads a file, refusing one past the limit before any of it is in memory.
fn read(blob: &Blob, name: &str, limit_bytes: u64, words: &Words) -> Result<Vec<u8>, Message> {
    if blob.size() > limit_bytes as f64 {
        let megabytes = words.number(limit_bytes as f64 / 1e6, 0);
        return Err(refusal(say!(words, "file-too-large", file = name, megabytes = megabytes)));
    }
    let length = blob.size() as usize;
    let mut bytes = Vec::new();
    if bytes.try_reserve_exact(length).is_err() {
        return Err(refusal(say!(words, "file-beyond-memory", file = name)));
    }
    while bytes.len() < length {
        let start = bytes.len();
        let end = length.min(start + PIECE_BYTES);
        let piece = blob
            .slice_with_f64_and_f64(start as f64, end as f64)
            .and_then(|piece| FileReaderSync::new()?.read_as_array_buffer(&piece))
            .map_err(|_| refusal(say!(words, "file-gone", file = name)))?;
        bytes.resize(end, 0);
        Uint8Array::new(&piece).copy_to(&mut bytes[start..]);
        release(&piece);
    }
    Ok(bytes)
}

fn refusal(text: String) -> Message {
    Message::new(Severity::Unusable, text)
}

fn study_reply(Bundle { manifest, files }: Bundle) -> (Reply, Vec<Vec<u8>>) {
    (Reply::Study { manifest: manifest.to_string() }, files)
}

fn file_reply(File { name, bytes }: File) -> (Reply, Vec<Vec<u8>>) {
    (Reply::File { name }, vec![bytes])
}
