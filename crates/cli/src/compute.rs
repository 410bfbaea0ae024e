//! Does a session's jobs on every core.

use briefing::Session;
use rayon::prelude::*;
use words::{Words, say};

use crate::terminal::{self, Failure};

/// Enough that cores seldom wait at the end of a batch, and few enough to bound memory.
const JOBS_PER_THREAD: usize = 16;

/// Works until the session has its result or a problem, and prints what looked wrong in its files.
pub fn finish(session: &mut dyn Session, words: &Words) -> Result<(), Failure> {
    let run_job = session.job_runner();
    let batch_size = JOBS_PER_THREAD * rayon::current_num_threads();
    while let Some(progress) = session.progress() {
        let stage = say!(words, progress.stage.name);
        terminal::show_progress(&format!("{stage} {}", words.percent(progress.share(), 0)));

        let jobs: Vec<_> = std::iter::from_fn(|| session.next_job()).take(batch_size).collect();
        let outputs: Vec<_> =
            jobs.into_par_iter().map(|(index, job)| (index, run_job(&job))).collect();
        for (index, output) in outputs {
            session.accept(index, &output);
        }
    }
    terminal::show_progress("");

    for warning in session.file_warnings(words) {
        terminal::warn(&warning, words);
    }
    session.message(words).map_or(Ok(()), |message| Err(Failure::from_message(message, words)))
}
