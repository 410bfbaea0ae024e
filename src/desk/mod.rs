//! Each outlook's state, and what the user can do to it.
//!
//! Desks live as long as the app, so a worker's late reply never meets a disposed signal, and work
//! goes on while the user looks at another page.

mod compute;
mod draft;
mod exchange;
mod storage;

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use document::{Briefing, Form, Message, Section, Severity};
use futures::future::{AbortHandle, Either, select};
use leptos::prelude::*;
use protocol::Progress;
use serde_json::Value;

pub use self::draft::Draft;
use self::storage::{Refusal, Storage, Work};
use crate::browser::files::Upload;
use crate::browser::sleep;
use crate::chore::Chore;
use crate::language;
use crate::notices::Notice;
use crate::outlook::Outlook;
use crate::workers::Worker;

/// Some browsers neither open a database nor say why not.
const STORAGE_PATIENCE: Duration = Duration::from_secs(8);

/// What a desk is doing.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Activity {
    #[default]
    Idle,
    Reading,
    Working(Progress),
    Cancelled,
}

impl Activity {
    pub fn is_busy(&self) -> bool {
        matches!(self, Self::Reading | Self::Working(_))
    }
}

/// One outlook's files, settings and result.
#[derive(Clone, Copy)]
pub struct Desk {
    pub outlook: Outlook,
    pub draft: RwSignal<Draft, LocalStorage>,
    /// The user's own work, while an example or a fresh start has its place.
    pub set_aside: RwSignal<Option<Draft>, LocalStorage>,
    /// The last draft that nothing was wrong with.
    pub accepted: RwSignal<Draft, LocalStorage>,
    pub form: RwSignal<Form>,
    pub message: RwSignal<Option<Message>>,
    /// A picture by which the message can be answered.
    pub question_aid: RwSignal<Option<Section>>,
    /// The newest result. It stays on show while a change is computed, or if the change fails.
    pub briefing: RwSignal<Option<Arc<Briefing>>>,
    /// Whether the briefing is of an earlier draft.
    pub outdated: RwSignal<bool>,
    pub activity: RwSignal<Activity>,
    engine: StoredValue<Engine, LocalStorage>,
    storage: StoredValue<Option<Storage>, LocalStorage>,
    saving: Chore,
    refreshing: Chore,
}

#[derive(Default)]
struct Engine {
    task: Option<AbortHandle>,
    /// The worker that hosts the draft, once it has read the files.
    host: Option<Rc<Worker>>,
    /// The worker that wrote the briefing.
    author: Option<Rc<Worker>>,
    /// The last host, and the draft that it read. It serves again while only settings change.
    last_reader: Option<(Rc<Worker>, Draft)>,
}

/// The four desks.
#[derive(Clone, Copy)]
pub struct Desks([Desk; 4]);

/// Opens the browser's storage and reads what each outlook left there.
pub async fn restore() -> (Option<Storage>, [Work; 4]) {
    let read = async {
        let storage = Storage::open().await?;
        let mut work = <[Work; 4]>::default();
        for outlook in Outlook::ALL {
            work[outlook as usize] = storage.read(outlook).await?;
        }
        Ok::<_, Refusal>((Some(storage), work))
    };
    match select(Box::pin(read), Box::pin(sleep(STORAGE_PATIENCE))).await {
        Either::Left((Ok(restored), _)) => restored,
        _ => {
            Notice::NotSaving.post();
            Default::default()
        }
    }
}

impl Desks {
    pub fn new(storage: Option<Storage>, work: [Work; 4]) -> Self {
        let desk = |outlook| Desk::new(outlook, storage.clone(), work[outlook as usize].clone());
        Self(Outlook::ALL.map(desk))
    }

    pub fn get(self, outlook: Outlook) -> Desk {
        self.0[outlook as usize]
    }
}

impl Desk {
    fn new(outlook: Outlook, storage: Option<Storage>, [current, set_aside]: Work) -> Self {
        let draft = current.unwrap_or_else(|| Draft::empty(outlook));
        let desk = Self {
            outlook,
            accepted: RwSignal::new_local(draft.clone()),
            draft: RwSignal::new_local(draft),
            set_aside: RwSignal::new_local(set_aside),
            form: RwSignal::default(),
            message: RwSignal::default(),
            question_aid: RwSignal::default(),
            briefing: RwSignal::default(),
            outdated: RwSignal::default(),
            activity: RwSignal::default(),
            engine: StoredValue::new_local(Engine::default()),
            storage: StoredValue::new_local(storage),
            saving: Chore::default(),
            refreshing: Chore::default(),
        };
        Effect::watch(language::locale, move |_, _, _| desk.refresh(), false);
        desk
    }

    /// Computes restored work when its page is first visited.
    pub fn visit(self) {
        if self.engine.with_value(|engine| engine.task.is_none()) {
            self.compute();
        }
    }

    /// Adds files to the user's work. They replace an example, or a file that was just refused.
    pub fn add_files(self, uploads: Vec<Upload>) {
        let (mut draft, accepted) = (self.draft.get_untracked(), self.accepted.get_untracked());
        if self.is_unusable() && draft.files_beyond(&accepted) == 1 {
            draft = accepted;
        }
        if draft.example.is_some() {
            draft = Draft::empty(self.outlook);
        }
        draft.add(uploads);
        self.change_files(draft);
    }

    pub fn remove_file(self, index: usize) {
        let mut draft = self.draft.get_untracked();
        draft.remove(index);
        if draft.is_empty() { self.start_over() } else { self.change_files(draft) }
    }

    /// Writes a field's value. A change of view only asks for the briefing again.
    pub fn set(self, path: &str, value: Value) {
        self.draft.update(|draft| {
            document::assign(&mut draft.manifest, path, value);
        });
        if path == "/view" || path.starts_with("/view/") {
            self.refresh();
        } else {
            self.compute();
        }
        self.autosave();
    }

    /// Goes back to the last draft that nothing was wrong with.
    pub fn undo(self) {
        self.change_files(self.accepted.get_untracked());
    }

    pub fn start_over(self) {
        self.replace(Draft::empty(self.outlook));
    }

    /// Brings back the work that was set aside.
    pub fn bring_back(self) {
        if let Some(draft) = self.set_aside.try_update(Option::take).flatten() {
            self.replace(draft);
        }
    }

    /// Puts another study on the desk, setting the user's own work aside.
    fn replace(self, draft: Draft) {
        let own_work = self.work_to_keep();
        if own_work.is_own_work() {
            self.set_aside.set(Some(own_work));
        }
        self.forget_briefing();
        self.form.set(Form::default());
        self.accepted.set(draft.clone());
        self.change_files(draft);
    }

    fn change_files(self, draft: Draft) {
        self.draft.set(draft);
        self.form.update(|form| form.files.clear());
        self.message.set(None);
        self.compute();
        self.autosave();
    }

    fn forget_briefing(self) {
        self.briefing.set(None);
        self.engine.update_value(|engine| engine.author = None);
    }

    fn is_unusable(self) -> bool {
        let message = self.message.read_untracked();
        message.as_ref().is_some_and(|message| message.severity == Severity::Unusable)
    }

    /// The draft, unless it was refused and the user had something before it.
    fn work_to_keep(self) -> Draft {
        let accepted = self.accepted.get_untracked();
        if self.is_unusable() && !accepted.is_empty() {
            accepted
        } else {
            self.draft.get_untracked()
        }
    }

    fn autosave(self) {
        self.saving.request(async move || {
            let current = Some(self.work_to_keep()).filter(|draft| !draft.is_empty());
            if let Some(storage) = self.storage.get_value()
                && storage
                    .write(self.outlook, [current, self.set_aside.get_untracked()])
                    .await
                    .is_err()
            {
                Notice::NotSaving.post();
            }
        });
    }
}
