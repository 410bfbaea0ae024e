//! The pool of web workers.

mod worker;

use std::cell::RefCell;

use futures::future::try_join_all;
use leptos::prelude::window;
use protocol::{Progress, Reply, Request};
use wasm_bindgen::JsValue;

pub use self::worker::{Answer, Fault, Worker};
use crate::outlook::Outlook;
use crate::route;

const MOST_WORKERS: usize = 16;
/// With a second job queued, a worker does not wait while its output goes to the host.
const JOBS_IN_FLIGHT: usize = 2;

thread_local! {
    static IDLE: RefCell<Vec<Worker>> = const { RefCell::new(Vec::new()) };
}

/// Starts the workers that a first study will need, so that it does not wait for them.
pub async fn warm_up() {
    // A failure is reported when a worker is really needed.
    if let Ok(workers) = take_several(size() + 1).await {
        give_back(workers);
    }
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

/// Does every job of the host's open stage. Dropping the future ends the workers that it uses.
pub async fn finish_stage(
    host: &Worker,
    outlook: Outlook,
    on_progress: impl Fn(Progress),
) -> Result<(), Fault> {
    let workers = take_several(size()).await?;
    let lanes = workers.iter().cycle().take(workers.len() * JOBS_IN_FLIGHT);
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
    let (mut finished, mut output) = (None, Vec::new());
    loop {
        let (reply, job) = host.ask(Request::Exchange { finished }, &output).await?;
        let Reply::Work { job: index, progress } = reply else {
            return Err(Fault::Died);
        };
        progress.into_iter().for_each(on_progress);
        if index.is_none() {
            return Ok(());
        }
        let work = Request::Work { outlook: outlook.name().to_owned() };
        (finished, output) = (index, worker.ask(work, &job).await?.1);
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
