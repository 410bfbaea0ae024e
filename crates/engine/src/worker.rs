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

use crate::parse_manifest;

/// A file is read in pieces, so that it is never in memory twice.
const PIECE_BYTES: usize = 1 << 24;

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
    pub fn answer(&mut self, message: Array) -> Result<Vec<Uint8Array>, JsError> {
        let (locale, request): Envelope = protocol::decode(&bytes(&message.shift()))
            .ok_or_else(|| JsError::new("the page and the engine are of different releases"))?;
        let words = self.words.take().filter(|words| words.locale() == locale);
        let words = words.unwrap_or_else(|| briefing::words(locale));
        let answer = self.respond(request, &message, &words);
        self.words = Some(words);

        let (reply, attachments) = answer.unwrap_or_else(|why| (Reply::Refused(why), Vec::new()));
        let parts = std::iter::once(protocol::encode(&reply)).chain(attachments);
        Ok(parts.map(|part| Uint8Array::from(part.as_slice())).collect())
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
                (Reply::Done, vec![toolkit(&outlook)?.run_job(&bytes(&attachment))])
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
                exchange(self.hosted().0, finished.map(|index| (index, bytes(&attachment))), words)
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
    finished: Option<(usize, Vec<u8>)>,
    words: &Words,
) -> (Reply, Vec<Vec<u8>>) {
    // The next stage waits until the page has shown this one and has every worker ready.
    let stage_ended = finished.is_some_and(|(index, output)| session.accept(index, &output));
    let (job, attachment) = if stage_ended { None } else { session.next_job() }.unzip();
    let progress = session.progress().map(|progress| Progress {
        stage: say!(words, progress.stage.name),
        share: progress.share(),
    });
    (Reply::Work { job, progress }, attachment.into_iter().collect())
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
        Export::Json => ("json", format!("{:#}\n", session.json()?).into_bytes()),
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
    }
    Ok(bytes)
}

fn bytes(buffer: &JsValue) -> Vec<u8> {
    Uint8Array::new(buffer).to_vec()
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
