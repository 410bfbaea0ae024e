//! The commands for studies that already exist: saved ones, examples and templates.

use std::path::PathBuf;

use briefing::Toolkit;
use clap::Args;
use study::Kind;
use study::saved::{self, Bundle};
use words::Words;

use crate::terminal::{self, Failure};
use crate::{files, outlook, writing};

#[derive(Args)]
pub struct RunArguments {
    /// A study saved from the app, or with --save
    study: PathBuf,
    #[command(flatten)]
    flags: outlook::Flags,
}

#[derive(Args)]
pub struct ExampleArguments {
    /// weather, smoke, cost or area
    outlook: Kind,
    /// Which example, where there are several: area has us and mexico
    name: Option<String>,
    /// Also write the example's input files to this folder
    #[arg(long, value_name = "DIR")]
    files: Option<PathBuf>,
    #[command(flatten)]
    flags: outlook::Flags,
}

#[derive(Args)]
pub struct TemplateArguments {
    /// weather, smoke, cost or area
    outlook: Kind,
}

pub fn run(RunArguments { study, flags }: RunArguments, words: &Words) -> Result<(), Failure> {
    let file = files::read_replaceable(&study, saved::LARGEST_UNPACKED_BYTES, words)?;
    let bundle = Bundle::open(&file.bytes).map_err(|error| {
        Failure(format!("{}: {}", file.name, briefing::explain_saved(&error, words).text))
    })?;
    drop(file);
    flags.present_bundle(bundle, words)
}

pub fn example(arguments: ExampleArguments, words: &Words) -> Result<(), Failure> {
    let mut bundle = Toolkit::of(arguments.outlook)
        .example(arguments.name.as_deref(), words)
        .map_err(|message| Failure(message.text))?;
    if let Some(folder) = &arguments.files {
        for (index, bytes) in bundle.files.iter().enumerate() {
            let name = bundle.manifest["inputs"][index]["name"].as_str().unwrap_or_default();
            writing::write(&folder.join(name), bytes, words)?;
        }
    }
    bundle.manifest["options"]["hindcast"] = false.into();
    arguments.flags.present_bundle(bundle, words)
}

pub fn template(arguments: TemplateArguments, words: &Words) -> Result<(), Failure> {
    terminal::print(&Toolkit::of(arguments.outlook).template().bytes, words)
}
