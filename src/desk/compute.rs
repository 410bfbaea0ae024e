//! Has the workers turn a desk's draft into its form and briefing.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use document::{Message, Severity};
use futures::FutureExt;
use futures::future::abortable;
use leptos::prelude::*;
use protocol::{Call, Described, Reply, Request, Response};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use words::say;

use super::{Activity, Desk, Draft};
use crate::browser::host;
use crate::language::words;
use crate::pacing;
use crate::workers::{self, Fault, Worker};

/// Each step of the progress bar repaints the page, which takes a core from the workers.
const PROGRESS_INTERVAL_MS: f64 = 250.0;
/// How long a first result may have the cores to itself, to be drawn before the work goes on.
const HEAD_START: Duration = Duration::from_millis(200);

impl Desk {
    /// Computes the draft, in place of whatever was being computed.
    pub fn compute(self) {
        self.engine.update_value(|engine| {
            engine.host = None;
            let is_changed =
                |read: &Draft| self.draft.with_untracked(|draft| !draft.reads_as(read));
            engine.last_reader.take_if(|(_, read)| is_changed(read));
        });
        self.outdated.set(true);
        self.begin(async move {
            if self.draft.with_untracked(|draft| !draft.is_empty())
                && let Err(fault) = with_second_try(async || self.run().await).await
            {
                self.question_aid.set(None);
                self.tell(Some(explain(fault)));
            }
        });
    }

    /// Ends the workers. What has been found so far stays on show.
    pub fn cancel(self) {
        self.abort();
        // A host that is reading can answer nothing else until it is done.
        if self.activity.get_untracked() == Activity::Reading {
            self.engine.update_value(|engine| engine.last_reader = None);
        }
        self.activity.set(Activity::Cancelled);
    }

    /// Makes `work` the desk's one task.
    pub(super) fn begin(self, work: impl Future<Output = ()> + 'static) {
        self.abort();
        self.activity.set(Activity::Reading);
        let (work, handle) = abortable(work);
        self.engine.update_value(|engine| engine.task = Some(handle.clone()));
        spawn_local(work.map(move |_| {
            // A task may end by beginning the next one, which is then the desk's.
            if !handle.is_aborted() {
                self.activity.set(Activity::Idle);
            }
        }));
    }

    /// Asks again for what is on show, after a change of view or language.
    pub(super) fn refresh(self) {
        self.refreshing.request(async move || {
            // Without its host a result cannot answer the reader, so it is computed again.
            if matches!(self.show().await, Err(Fault::Died))
                && !self.activity.with_untracked(Activity::is_busy)
            {
                self.compute();
            }
        });
    }

    fn abort(self) {
        self.engine.with_value(|engine| engine.task.iter().for_each(|task| task.abort()));
    }

    async fn run(self) -> Result<(), Fault> {
        let host = self.find_host().await.inspect_err(|_| {
            self.engine.update_value(|engine| engine.last_reader = None);
        })?;
        self.engine.update_value(|engine| engine.host = Some(Rc::clone(&host)));

        let mut had_result = self.briefing.with_untracked(Option::is_some);
        while self.show().await? {
            if !had_result && self.briefing.with_untracked(Option::is_some) {
                had_result = true;
                pacing::quiet(HEAD_START).await;
            }
            self.finish_stage(&host).await?;
        }
        Ok(())
    }

    /// A worker that hosts the draft: the one that has read its files, or else a new one.
    async fn find_host(self) -> Result<Rc<Worker>, Fault> {
        let draft = self.draft.get_untracked();
        let last_reader = self.engine.with_value(|engine| engine.last_reader.clone());
        let (host, files) = match last_reader.filter(|(worker, _)| !worker.is_dead()) {
            Some((worker, _)) => (worker, Vec::new()),
            None => {
                (Rc::new(workers::take().await?), draft.files.iter().map(JsValue::from).collect())
            }
        };
        let request = Request::Host { manifest: draft.manifest.to_string() };
        if let (Reply::Work { .. }, _) = host.ask(request, &files).await? {
            self.finish_stage(&host).await?;
        }
        self.engine.update_value(|engine| engine.last_reader = Some((Rc::clone(&host), draft)));
        Ok(host)
    }

    async fn finish_stage(self, host: &Worker) -> Result<(), Fault> {
        let shown_ms = Cell::new(0.0);
        let on_progress = |progress| {
            let now_ms = js_sys::Date::now();
            if (now_ms - shown_ms.get()).abs() >= PROGRESS_INTERVAL_MS {
                shown_ms.set(now_ms);
                self.activity.set(Activity::Working(progress));
            }
        };
        workers::finish_stage(host, self.outlook, on_progress).await
    }

    /// Brings the form, the message and the briefing up to date. Says whether there are jobs left.
    async fn show(self) -> Result<bool, Fault> {
        let hosts =
            || self.engine.with_value(|engine| (engine.host.clone(), engine.author.clone()));
        let is = |worker: &Rc<Worker>, other: Option<Rc<Worker>>| {
            other.is_some_and(|other| Rc::ptr_eq(worker, &other))
        };

        let mut unfinished = false;
        if let Some(host) = hosts().0 {
            let shown = self.describe(&host).await?;
            if !is(&host, hosts().0) {
                return Ok(false);
            }
            unfinished = shown.unfinished;
            let is_current = shown.message.is_none();
            set_if_changed(self.guidance, shown.guidance);
            set_if_changed(self.form, shown.form);
            self.tell(shown.message);
            set_if_changed(self.question_aid, shown.question_aid);
            if is_current && shown.result.is_some() {
                self.engine.update_value(|engine| engine.author = Some(host));
                self.briefing.set(shown.result.map(Arc::new));
                self.outdated.set(false);
                self.accepted.set(self.draft.get_untracked());
                return Ok(unfinished);
            }
        }
        // An earlier result still follows the view and the language, for as long as it can.
        if let Some(author) = hosts().1.filter(|_| !unfinished)
            && let Ok(shown) = self.describe(&author).await
            && is(&author, hosts().1)
            && let Some(briefing) = shown.result
        {
            self.briefing.set(Some(Arc::new(briefing)));
        }
        Ok(unfinished)
    }

    /// What a host has to show, once it has the base maps that it wants.
    async fn describe(self, worker: &Worker) -> Result<Box<Described>, Fault> {
        let mut supplied = Vec::new();
        loop {
            let view = self.draft.with_untracked(|draft| draft.manifest["view"].to_string());
            let (Response::Described(mut shown), _) =
                worker.call(Call::Describe { view }, &[]).await?
            else {
                return Err(Fault::Died);
            };
            shown.missing_assets.retain(|path| !supplied.contains(path));
            if shown.missing_assets.is_empty() {
                return Ok(shown);
            }
            for path in shown.missing_assets {
                // A result without its map is better than none.
                if let Ok(bytes) = host::load(&path).await {
                    worker.ask(Request::Supply { path: path.clone() }, &[bytes.into()]).await?;
                }
                supplied.push(path);
            }
        }
    }

    fn tell(self, message: Option<Message>) {
        let severity = message.as_ref().map(|message| message.severity);
        if severity == Some(Severity::Incomplete) {
            self.accepted.set(self.draft.get_untracked());
            self.forget_briefing();
        }
        if self.message.with_untracked(|old| *old != message) {
            self.message.set(message);
            self.autosave();
        }
        self.review_arrivals();
    }
}

/// Each step of a drag brings the same form again, which need wake no view.
fn set_if_changed<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if *signal.read_untracked() != value {
        signal.set(value);
    }
}

/// A worker that dies is replaced once. A second death has its cause in the study.
pub(super) async fn with_second_try<T>(
    attempt: impl AsyncFn() -> Result<T, Fault>,
) -> Result<T, Fault> {
    match attempt().await {
        Err(Fault::Died) => attempt().await,
        outcome => outcome,
    }
}

pub(super) fn explain(fault: Fault) -> Message {
    match fault {
        Fault::Refused(message) => message,
        Fault::Died => Message::new(Severity::Unusable, say!(words(), "worker-died-again")),
        Fault::NotLoaded => Message::new(Severity::Question, say!(words(), "engine-not-loaded")),
    }
}
