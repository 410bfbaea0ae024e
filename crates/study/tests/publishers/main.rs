//! One simulated record of fires, written out in many publishers' layouts. Each must be read back
//! as that record, or else be a question. The headings are the publishers'; no figure is.

#![allow(clippy::unwrap_used, reason = "a helper that fails should fail its test")]

mod area;
mod cost;
mod joining;
mod prices;
mod record;
mod smoke;
mod template;

use fire_outlook_study::{File, Outlook, Study};

/// A study of these files, without the hindcast and the bootstrap.
fn study<O: Outlook>(files: &[(&str, &str)]) -> Study<O> {
    let file = |&(name, text): &(&str, &str)| File { name: name.into(), bytes: text.into() };
    let mut study = Study::from_files(files.iter().map(file));
    (study.options.hindcast, study.options.bootstrap) = (false, Some(0));
    study
}
