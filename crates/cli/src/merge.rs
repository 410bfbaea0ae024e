//! The `merge` command.

use words::Words;

use crate::terminal::Failure;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn run(_arguments: Arguments, _words: &Words) -> Result<(), Failure> {
    Err(Failure("not built yet".to_owned()))
}
