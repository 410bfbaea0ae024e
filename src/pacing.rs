//! Spreads the building and drawing of a page over many short tasks, so that it keeps answering.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::pin::pin;
use std::sync::LazyLock;
use std::time::Duration;

use futures::channel::oneshot;
use futures::future::select;
use js_sys::Date;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::browser::{host, sleep};

const FRAME_MS: f64 = 16.0;

/// What a turn is wanted for, the most urgent first.
#[derive(Clone, Copy)]
pub enum Purpose {
    Drawing,
    Building,
    DrawingOutOfSight,
    Waiting,
}

#[derive(Default)]
struct Queues {
    waiting: [VecDeque<oneshot::Sender<()>>; 4],
    is_served: bool,
}

thread_local! {
    static QUEUES: RefCell<Queues> = RefCell::default();
}

static UNBUILT: LazyLock<ArcRwSignal<usize>> = LazyLock::new(ArcRwSignal::default);

/// Waits for a task of the browser's that nothing else here shares.
pub async fn turn(purpose: Purpose) {
    let (call, called) = oneshot::channel();
    let was_served = QUEUES.with_borrow_mut(|queues| {
        queues.waiting[purpose as usize].push_back(call);
        std::mem::replace(&mut queues.is_served, true)
    });
    if !was_served {
        spawn_local(serve());
    }
    let _ = called.await;
}

async fn serve() {
    let mut frame_ms = Date::now();
    loop {
        host::next_task().await;
        // A browser puts off showing what is ready for as long as tasks keep coming.
        let is_drawing =
            QUEUES.with_borrow(|queues| !queues.waiting[Purpose::Drawing as usize].is_empty());
        if !is_drawing && Date::now() - frame_ms > FRAME_MS {
            host::next_frame().await;
            frame_ms = Date::now();
        }
        let next = QUEUES.with_borrow_mut(|queues| {
            let next = queues.waiting.iter_mut().find_map(VecDeque::pop_front);
            queues.is_served = next.is_some();
            next
        });
        let Some(call) = next else { return };
        let _ = call.send(());
    }
}

/// Waits until nothing is left to build or draw, but no longer than `patience`.
pub async fn quiet(patience: Duration) {
    // A hidden tab draws nothing, and its timers can take a minute.
    if !document().hidden() {
        select(pin!(turn(Purpose::Waiting)), pin!(sleep(patience))).await;
    }
}

/// A view that is built when its turn comes.
pub fn paced(build: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    let is_due = RwSignal::new(false);
    *UNBUILT.write() += 1;
    spawn_local(async move {
        turn(Purpose::Building).await;
        is_due.try_set(true);
        *UNBUILT.write() -= 1;
    });
    (move || is_due.get().then(|| untrack(&build))).into_any()
}

/// Whether any view still waits for its turn. A view that calls this follows its changes.
pub fn is_building() -> bool {
    UNBUILT.get() > 0
}
