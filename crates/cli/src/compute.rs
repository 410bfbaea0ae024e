//! Does a session's jobs on every core.

use std::sync::{Arc, mpsc};

use briefing::{Session, Toolkit};
use rayon::prelude::*;
use serde_json::Value;
use study::Files;
use words::{Words, say};

use crate::terminal::{self, Failure};

/// Enough that no core waits for its next job, and few enough to bound memory.
const JOBS_PER_THREAD: usize = 4;

/// Reads several files at once, where the study gains by it.
pub fn read_ahead(toolkit: Toolkit, manifest: &Value, files: &mut Files, words: &Words) {
    terminal::show_progress(&say!(words, "reading-stage"));
    if rayon::current_num_threads() > 1 {
        let jobs = toolkit.reading_jobs(manifest, files).into_par_iter().zip(files.handles());
        let digests: Vec<_> =
            jobs.map(|(job, file)| toolkit.run_reading_job(&job, Arc::clone(file))).collect();
        (0..).zip(digests).for_each(|(input, digest)| files.accept_digest(input, digest));
    }
}

/// Works until the session has its result or a problem, and prints what looked wrong in its files.
pub fn finish(session: &mut dyn Session, words: &Words) -> Result<(), Failure> {
    let run_job = session.job_runner();
    let most_running = JOBS_PER_THREAD * rayon::current_num_threads();
    let (sender, outputs) = mpsc::channel();
    let (mut running, mut shown) = (0, String::new());
    while let Some(progress) = session.progress() {
        let stage = say!(words, progress.stage.name);
        let line = format!("{stage} {}", words.percent(progress.share(), 0));
        if line != shown {
            terminal::show_progress(&line);
            shown = line;
        }

        while running < most_running
            && let Some((index, job)) = session.next_job()
        {
            let sender = sender.clone();
            rayon::spawn_fifo(move || drop(sender.send((index, run_job(&job)))));
            running += 1;
        }
        let (index, output) = outputs.recv().expect("a sender is kept here");
        running -= 1;
        session.accept(index, &output);
    }
    terminal::show_progress("");

    for warning in session.file_warnings(words) {
        terminal::warn(&warning, words);
    }
    session.message(words).map_or(Ok(()), |message| Err(Failure::from_message(message, words)))
}
