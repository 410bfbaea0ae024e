//! Whole studies and other files, coming to a desk and leaving it.

use leptos::prelude::*;
use protocol::{Export, Reply, Request};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::compute::{explain, with_second_try};
use super::{Desk, Draft};
use crate::browser::files::{self, Upload};
use crate::browser::host;
use crate::notices::Notice;
use crate::outlook::Outlook;

use crate::workers::{self, Answer, Fault};

impl Desk {
    /// Shows an example: one of the engine's, or one that the host added.
    pub fn open_example(self, name: String) {
        self.begin(async move {
            match with_second_try(async || example(self.outlook, &name).await).await {
                Ok(draft) => {
                    self.replace(Draft { example: Some(name), ..draft }.in_preferred_units())
                }
                Err(fault) => {
                    report(fault);
                    self.compute();
                }
            }
        });
    }

    pub fn download_template(self) {
        let request = Request::Template { outlook: self.outlook.name().to_owned() };
        spawn_local(async move { deliver(workers::ask_lightly(request).await) });
    }

    /// The file name for a figure or table of the result on show.
    pub fn export_name(self, id: &str, extension: &str) -> String {
        let briefing = self.briefing.read_untracked();
        briefing
            .as_ref()
            .map(|tabbed| tabbed.briefing.export_name(id, extension))
            .unwrap_or_default()
    }

    /// Downloads a file made from the result on show.
    pub fn export(self, what: Export) {
        let Some(author) = self.engine.with_value(|engine| engine.author.clone()) else {
            return;
        };
        spawn_local(async move {
            match author.ask(Request::Export(what), &[]).await {
                Err(Fault::Died) => {
                    Notice::WorkerReplaced.post();
                    self.compute();
                }
                answer => deliver(answer),
            }
        });
    }
}

async fn example(outlook: Outlook, name: &str) -> Result<Draft, Fault> {
    let mut added = host::added_studies().into_iter();
    if let Some(study) = added.find(|study| study.outlook == outlook.name() && study.name == name) {
        let bytes = host::load(&study.path).await.map_err(|_| Fault::NotLoaded)?;
        return Ok(open(Upload { name: study.name, contents: files::blob(&bytes) }).await?.1);
    }
    let name = Some(name.to_owned());
    let request = Request::Example { outlook: outlook.name().to_owned(), name };
    draft(workers::ask_lightly(request).await?)
}

pub(super) async fn open(Upload { name, contents }: Upload) -> Result<(Outlook, Draft), Fault> {
    let draft = draft(workers::ask(Request::Open { name }, &[JsValue::from(contents)]).await?)?;
    Ok((draft.outlook().ok_or(Fault::Died)?, draft))
}

fn draft((reply, attachments): Answer) -> Result<Draft, Fault> {
    let Reply::Study { manifest } = reply else {
        return Err(Fault::Died);
    };
    let manifest = serde_json::from_str(&manifest).map_err(|_| Fault::Died)?;
    Ok(Draft::new(manifest, attachments.into_iter().map(Into::into).collect()))
}

fn deliver(answer: Result<Answer, Fault>) {
    match answer {
        Ok((Reply::File { name }, attachments)) => {
            attachments.into_iter().for_each(|file| files::download(&name, &file.into()));
        }
        Ok(_) => report(Fault::Died),
        Err(fault) => report(fault),
    }
}

pub(super) fn report(fault: Fault) {
    Notice::Refused(explain(fault).text).post();
}
