//! The pool of web workers.

mod worker;

use std::cell::RefCell;
use std::sync::Once;

use futures::future::try_join_all;
use leptos::prelude::window;
use protocol::{Progress, Reply, Request};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

pub use self::worker::{Answer, Fault, Worker};
use crate::outlook::Outlook;
use crate::route;

const MOST_WORKERS: usize = 16;
/// With a second batch queued, a worker does not wait while its output goes to the host.
const BATCHES_IN_FLIGHT: usize = 2;

thread_local! {
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

/// Loads the engine and starts the workers for a first study, once the user seems about to ask
/// for one. The first screen does without them.
pub fn warm_up() {
    static BEGUN: Once = Once::new();
    BEGUN.call_once(|| {
        // A failure is reported when a worker is really needed.
        spawn_local(async { take_several(size() + 1).await.into_iter().for_each(give_back) });
    });
}

/// An idle worker, or a new one. It is the caller's until given back; dropping it ends it.
pub async fn take() -> Result<Worker, Fault> {
    let idle = IDLE.with_borrow_mut(|idle| {
        idle.retain(|worker| !worker.is_dead());
        idle.pop()
    });
    match idle {
        Some(worker) => Ok(worker),
        None => Worker::start().await,
    }
}

/// Puts one request to any worker.
pub async fn ask(request: Request, attachments: &[JsValue]) -> Result<Answer, Fault> {
    // The worker is not given back: wasm memory never shrinks, and this may be a large file.
    take().await?.ask(request, attachments).await
}

/// Like [`ask`], for a request that needs little memory. Its worker stays, warmed up, for the next.
pub async fn ask_lightly(request: Request) -> Result<Answer, Fault> {
    let worker = take().await?;
    let answer = worker.ask(request, &[]).await;
    give_back(vec![worker]);
    answer
}

/// Does every job of the host's open stage. Dropping the future ends the workers that it uses.
pub async fn finish_stage(
    host: &Worker,
    outlook: Outlook,
    on_progress: impl Fn(Progress),
) -> Result<(), Fault> {
    let workers = take_several(size()).await?;
    let lanes = workers.iter().cycle().take(workers.len() * BATCHES_IN_FLIGHT);
    try_join_all(lanes.map(|worker| relay(host, worker, outlook, &on_progress))).await?;
    give_back(workers);
    Ok(())
}

/// Carries jobs from the host to a worker, and outputs back, until the host has no more.
async fn relay(
    host: &Worker,
    worker: &Worker,
    outlook: Outlook,
    on_progress: &impl Fn(Progress),
) -> Result<(), Fault> {
    let (mut finished, mut outputs) = (None, Vec::new());
    loop {
        let (reply, jobs) = host.ask(Request::Exchange { finished }, &outputs).await?;
        let Reply::Work { job: index, progress } = reply else {
            return Err(Fault::Died);
        };
        progress.into_iter().for_each(on_progress);
        if index.is_none() {
            return Ok(());
        }
        let work = Request::Work { outlook: outlook.name().to_owned() };
        (finished, outputs) = (index, worker.ask(work, &jobs).await?.1);
    }
}

async fn take_several(count: usize) -> Result<Vec<Worker>, Fault> {
    try_join_all((0..count).map(|_| take())).await
}

fn give_back(workers: Vec<Worker>) {
    IDLE.with_borrow_mut(|idle| {
        idle.extend(workers);
        idle.truncate(size() + 1);
    });
}

/// How many workers do jobs: one for each core, unless the address says `?workers=N`.
fn size() -> usize {
    let query = window().location().search().unwrap_or_default();
    let asked = route::parameter(&query, "workers").and_then(|count| count.parse().ok());
    asked.unwrap_or(window().navigator().hardware_concurrency() as usize).clamp(1, MOST_WORKERS)
}
