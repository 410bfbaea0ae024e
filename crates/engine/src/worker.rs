//! Answers the page's requests inside a web worker.

use briefing::{Assets, Context, Session, Suitability, Toolkit};
use document::{Message, Severity};
use js_sys::Array;
use protocol::{Call, Described, Export, Recognised, Reply, Request, Response};
use study::saved::{self, Bundle};
use study::{File, Files};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};
use words::{Locale, Words, say};

use crate::buffers::{blob, buffer, bytes};
use crate::host::{Answer, Host};
use crate::{blobs, parse_manifest};

/// What a worker keeps between requests.
#[wasm_bindgen]
#[derive(Default)]
pub struct Responder {
    host: Option<Host>,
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
        let (locale, call): (Locale, Call) = protocol::decode(&bytes(&message.shift()))
            .ok_or_else(|| JsError::new("the page and the engine are of different releases"))?;
        let words = self.words.take().filter(|words| words.locale() == locale);
        let words = words.unwrap_or_else(|| briefing::words(locale));
        let answer = self.take_call(call, &message, &words);
        self.words = Some(words);
        let refusal = |why| (Response::Reply(Reply::Refused(why)), Vec::new());
        let (response, attachments) = answer.unwrap_or_else(refusal);
        Ok([vec![buffer(&protocol::encode(&response))], attachments].concat())
    }
}

impl Responder {
    fn take_call(
        &mut self,
        call: Call,
        attachments: &Array,
        words: &Words,
    ) -> Result<(Response, Vec<JsValue>), Message> {
        let response = match call {
            Call::Request(request) => {
                let (reply, attachments) = self.respond(request, attachments, words)?;
                return Ok((Response::Reply(reply), attachments));
            }
            Call::Describe { view } => Response::Described(Box::new(self.describe(&view, words)?)),
            Call::Recognise { names } => {
                let files = Files::new(attachments.iter().map(blobs::file));
                let (suitability, kinds) = briefing::recognise(&names, files, words);
                let outlooks = kinds.into_iter().map(|kind| kind.name().to_owned()).collect();
                Response::Recognised(Recognised {
                    outlooks,
                    is_sure: suitability == Suitability::Yes,
                })
            }
            Call::WorldMap => {
                Response::Figure(Box::new(briefing::world_map(&bytes(&attachments.get(0)), words)))
            }
            _ => return Err(no_result(words)),
        };
        Ok((response, Vec::new()))
    }

    fn describe(&mut self, view: &str, words: &Words) -> Result<Described, Message> {
        let view = parse_manifest(view).map_err(|error| briefing::explain_saved(&error, words))?;
        let (host, assets) = self.hosted();
        host.describe(&view, Context { words, assets }).ok_or_else(|| no_result(words))
    }

    fn respond(&mut self, request: Request, attachments: &Array, words: &Words) -> Answer {
        let explain = |error: saved::Error| briefing::explain_saved(&error, words);
        let toolkit = |outlook: &str| outlook.parse().map(Toolkit::of).map_err(explain);
        let no_result = || no_result(words);
        let attachment = attachments.get(0);
        match request {
            Request::Open { name } => {
                let (file, limit_bytes) = (blobs::file(attachment), saved::LARGEST_UNPACKED_BYTES);
                let file = briefing::load_file(&Files::new([file]), 0, &name, limit_bytes, words)?;
                let bundle = Bundle::open(&file).map_err(explain)?;
                Toolkit::of(bundle.kind().map_err(explain)?).check(&bundle).map_err(explain)?;
                Ok(study_reply(bundle))
            }
            Request::Example { outlook, name } => {
                toolkit(&outlook)?.example(name.as_deref(), words).map(study_reply)
            }
            Request::Template { outlook } => Ok(file_reply(toolkit(&outlook)?.template())),
            Request::Work { outlook } => Ok((Reply::Done, work(toolkit(&outlook)?, attachments))),
            Request::Host { manifest } => {
                let manifest = parse_manifest(&manifest).map_err(explain)?;
                let toolkit = Toolkit::of_manifest(&manifest).map_err(explain)?;
                self.host.take_if(|_| attachments.length() > 0);
                let host = self.host.get_or_insert_with(|| Host::new(attachments.clone()));
                host.start(toolkit, manifest, words)
            }
            Request::Supply { path } => {
                self.assets.insert(path, bytes(&attachment));
                Ok((Reply::Done, Vec::new()))
            }
            Request::Exchange { finished } => {
                self.hosted().0.exchange(finished.unwrap_or_default(), attachments, words)
            }
            Request::Show { view } => {
                Ok((Reply::Shown(Box::new(self.describe(&view, words)?.into())), Vec::new()))
            }
            Request::Export(what) => {
                let (host, assets) = self.hosted();
                let session = host.author().ok_or_else(no_result)?;
                let file = export(session, what, Context { words, assets })?;
                file.map(file_reply).ok_or_else(no_result)
            }
        }
    }

    fn hosted(&mut self) -> (&mut Host, &Assets) {
        (self.host.as_mut().expect("the page asks only a host about its study"), &self.assets)
    }
}

fn no_result(words: &Words) -> Message {
    Message::new(Severity::Unusable, say!(words, "nothing-to-export"))
}

/// Does some jobs. One that reads a file is followed by that file.
fn work(toolkit: Toolkit, attachments: &Array) -> Vec<JsValue> {
    let (mut parts, mut outputs) = (attachments.iter().peekable(), Vec::new());
    while let Some(job) = parts.next() {
        let output = match parts.next_if(blobs::is_file) {
            Some(file) => toolkit.run_reading_job(&bytes(&job), blobs::file(file)),
            None => toolkit.run_job(&bytes(&job)),
        };
        outputs.push(buffer(&output));
    }
    outputs
}

fn export(session: &dyn Session, what: Export, context: Context) -> Result<Option<File>, Message> {
    let (extension, bytes) = match what {
        Export::Download(id) => return Ok(session.download(&id)),
        Export::Report => ("html", session.html(context).map(String::into_bytes)),
        Export::Json => ("json", session.json_in(context).map(|json| format!("{json:#}\n").into())),
        Export::Study => (saved::EXTENSION, Some(session.try_save(context.words)?)),
    };
    Ok(bytes.map(|bytes| File { name: session.export_name(extension, context.words), bytes }))
}

// The page keeps files as blobs, and would stall while it made a large one.

fn study_reply(Bundle { manifest, files }: Bundle) -> (Reply, Vec<JsValue>) {
    let files = files.into_iter().map(|bytes| blob(&bytes));
    (Reply::Study { manifest: manifest.to_string() }, files.collect())
}

fn file_reply(File { name, bytes }: File) -> (Reply, Vec<JsValue>) {
    (Reply::File { name }, vec![blob(&bytes)])
}
