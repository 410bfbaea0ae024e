//! The `merge` command.

use std::path::PathBuf;

use study::weather::Weather;
use words::{Words, say};

use crate::terminal::Failure;
use crate::{files, outlook};

const SHARD_EXTENSION: &str = "fireshard";

#[derive(clap::Args)]
pub struct Arguments {
    /// The files that `weather --shard` wrote, or folders of them
    #[arg(required = true, value_name = "SHARD")]
    shards: Vec<PathBuf>,
    #[command(flatten)]
    flags: outlook::Flags,
}

pub fn run(Arguments { shards, flags }: Arguments, words: &Words) -> Result<(), Failure> {
    let mut paths = Vec::new();
    for path in shards {
        let Ok(folder) = path.read_dir() else {
            paths.push(path);
            continue;
        };
        let mut found: Vec<PathBuf> = folder.flatten().map(|entry| entry.path()).collect();
        found.retain(|path| path.extension().is_some_and(|extension| extension == SHARD_EXTENSION));
        if found.is_empty() {
            return Err(Failure(say!(
                words,
                "weather-files-no-shards",
                path = path.display().to_string()
            )));
        }
        found.sort();
        paths.extend(found);
    }
    let (study, files) = files::study_on_disk::<Weather>(&paths, words)?;
    flags.output(&*flags.compute_from(study, files, words)?, words)
}
