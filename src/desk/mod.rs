//! Each outlook's state, and what the user can do to it.
//!
//! Desks live as long as the app, so a worker's late reply never meets a disposed signal, and work
//! goes on while the user looks at another page.

mod arrivals;
mod compute;
mod draft;
mod exchange;
mod history;
mod storage;

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use document::{Form, Guidance, Message, Section, Severity, TabbedBriefing};
use futures::future::{AbortHandle, Either, select};
use leptos::prelude::*;
use protocol::Progress;
use serde_json::Value;

pub use self::arrivals::Parcel;
pub use self::draft::Draft;
use self::history::History;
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
    accepted: RwSignal<Draft, LocalStorage>,
    pub form: RwSignal<Form>,
    pub guidance: RwSignal<Guidance>,
    pub message: RwSignal<Option<Message>>,
    /// A picture by which the message can be answered.
    pub question_aid: RwSignal<Option<Section>>,
    /// The newest result. It stays on show while a change is computed, or if the change fails.
    pub briefing: RwSignal<Option<Arc<TabbedBriefing>>>,
    /// Whether the briefing is of an earlier draft.
    pub outdated: RwSignal<bool>,
    pub activity: RwSignal<Activity>,
    /// The newest files, if they suit another outlook better.
    pub misplaced: RwSignal<Option<Parcel>, LocalStorage>,
    /// Whether the user has added files here, and so is asked about any that are rivals.
    pub has_new_files: RwSignal<bool>,
    pub are_settings_open: RwSignal<bool>,
    /// The path of the setting that is to have the focus, once its new value is on show.
    pub wanted_focus: RwSignal<Option<String>>,
    /// The newest files, until they have been read.
    arrivals: StoredValue<Vec<Upload>, LocalStorage>,
    history: RwSignal<History, LocalStorage>,
    engine: StoredValue<Engine, LocalStorage>,
    storage: StoredValue<Option<Storage>, LocalStorage>,
    /// Whether the last write to storage failed.
    is_unsaved: StoredValue<bool>,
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

/// Every desk.
#[derive(Clone, Copy)]
pub struct Desks {
    own: [Desk; 4],
    /// Desks that keep nothing, on which examples are presented without displacing anyone's work.
    spare: [Desk; 4],
    /// Files that were given on no outlook's page.
    pub unsorted: RwSignal<Option<Parcel>, LocalStorage>,
}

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
        let spare = Outlook::ALL.map(|outlook| Desk::new(outlook, None, Work::default()));
        Self { own: Outlook::ALL.map(desk), spare, unsorted: RwSignal::new_local(None) }
    }

    pub fn get(self, outlook: Outlook) -> Desk {
        self.own[outlook as usize]
    }

    /// A desk that shows one of an outlook's examples.
    pub fn exhibit(self, outlook: Outlook, example: &str) -> Desk {
        let desk = self.spare[outlook as usize];
        if desk.draft.read_untracked().example.as_deref() != Some(example) {
            desk.forget_briefing();
            desk.open_example(example.to_owned());
        }
        desk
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
            guidance: RwSignal::default(),
            message: RwSignal::default(),
            question_aid: RwSignal::default(),
            briefing: RwSignal::default(),
            outdated: RwSignal::default(),
            activity: RwSignal::default(),
            misplaced: RwSignal::new_local(None),
            has_new_files: RwSignal::default(),
            are_settings_open: RwSignal::default(),
            wanted_focus: RwSignal::default(),
            arrivals: StoredValue::new_local(Vec::new()),
            history: RwSignal::new_local(History::default()),
            engine: StoredValue::new_local(Engine::default()),
            storage: StoredValue::new_local(storage),
            is_unsaved: StoredValue::default(),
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

    pub fn has_own_work(self) -> bool {
        self.draft.read_untracked().is_own_work()
    }

    /// Adds files to the user's work. They replace an example, or a file that was just refused.
    pub fn add_files(self, uploads: Vec<Upload>) {
        let (mut draft, accepted) = (self.draft.get_untracked(), self.accepted.get_untracked());
        if self.is_unusable() && draft.files_beyond(&accepted) == 1 {
            draft = accepted;
        }
        if !draft.is_own_work() {
            draft = if draft.is_empty() { draft } else { Draft::empty(self.outlook) }
                .in_preferred_units();
        }
        self.remember(None);
        let earlier = draft.file_names();
        if let Some(namesake) = uploads.iter().find(|upload| earlier.contains(&upload.name)) {
            Notice::Replaced(namesake.name.clone()).post();
        }
        draft.add(uploads.clone());
        self.arrivals.set_value(uploads);
        self.has_new_files.set(true);
        self.change_files(draft);
    }

    /// Starts another study with these files.
    pub fn start_with(self, uploads: Vec<Upload>) {
        let mut draft = Draft::empty(self.outlook).in_preferred_units();
        draft.add(uploads);
        self.replace(draft);
        self.has_new_files.set(true);
    }

    /// Removes the files at some indices, which ascend.
    pub fn remove_files(self, indices: &[usize]) {
        let mut draft = self.draft.get_untracked();
        indices.iter().rev().for_each(|&index| draft.remove(index));
        if draft.is_empty() {
            return self.start_over();
        }
        self.remember(None);
        self.change_files(draft);
    }

    /// Writes a field's value. A change of view only asks for the briefing again.
    pub fn set(self, path: &str, value: Value) {
        self.remember(Some(path));
        self.draft.update(|draft| {
            document::assign(&mut draft.manifest, path, value);
            draft.note_preferred_units(path);
        });
        if path == "/view" || path.starts_with("/view/") {
            self.refresh();
        } else {
            self.compute();
        }
        self.autosave();
    }

    pub fn start_over(self) {
        self.replace(Draft::empty(self.outlook));
    }

    /// Brings back the work that was set aside.
    pub fn bring_back(self) {
        if let Some(draft) = self.set_aside.get_untracked() {
            self.remember(None);
            self.set_aside.set(None);
            self.swap_in(draft);
        }
    }

    /// Puts another study on the desk, setting the user's own work aside.
    fn replace(self, draft: Draft) {
        self.remember(None);
        self.swap_in(draft);
    }

    fn swap_in(self, draft: Draft) {
        let own_work = self.work_to_keep();
        if own_work.is_own_work() {
            self.set_aside.set(Some(own_work));
        }
        self.has_new_files.set(false);
        self.show_afresh(draft);
    }

    /// Shows a study that has nothing to do with the last.
    fn show_afresh(self, draft: Draft) {
        self.forget_briefing();
        self.form.set(Form::default());
        self.accepted.set(draft.clone());
        self.change_files(draft);
    }

    fn change_files(self, draft: Draft) {
        if self.draft.read_untracked().files != draft.files {
            self.form.update(|form| form.files.clear());
            self.guidance.set(Guidance::default());
        }
        self.draft.set(draft);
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
            let Some(storage) = self.storage.get_value() else { return };
            match storage.write(self.outlook, [current, self.set_aside.get_untracked()]).await {
                Ok(()) if self.is_unsaved.try_update_value(std::mem::take) == Some(true) => {
                    Notice::NotSaving.dismiss()
                }
                Ok(()) => {}
                Err(Refusal) => {
                    self.is_unsaved.set_value(true);
                    Notice::NotSaving.post();
                }
            }
        });
    }
}
