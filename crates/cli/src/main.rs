//! Fire Outlook on the command line.

mod area;
mod compute;
mod cost;
mod disk;
mod export;
mod files;
mod merge;
mod outlook;
mod schema;
mod series;
mod settings;
mod smoke;
mod stored;
mod table;
mod terminal;
mod weather;
mod writing;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use words::Locale;

use crate::terminal::Failure;

/// Probabilistic fire outlooks from your own tables, each with its track record.
#[derive(Parser)]
#[command(name = "fire-outlook", version)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
    /// Language and number format: en, es, or es with a region such as es-MX
    #[arg(long, global = true, value_name = "TAG", default_value = "en")]
    language: String,
}

#[derive(Subcommand)]
enum Command {
    /// Fire weather: will the coming days be hotter, drier and windier than normal?
    Weather(weather::Arguments),
    /// Smoke season: how intense will this fire season be, week by week?
    Smoke(smoke::Arguments),
    /// Suppression cost: what will the season cost, and will the budget hold?
    Cost(cost::Arguments),
    /// Area at risk: how much could burn in a 1-in-20 year, and where?
    Area(area::Arguments),
    /// Compute a saved study again
    Run(stored::RunArguments),
    /// Compute one of the examples
    Example(stored::ExampleArguments),
    /// Print a small file in the layout that an outlook expects
    Template(stored::TemplateArguments),
    /// Join the shards of a fire weather study
    Merge(merge::Arguments),
    /// Print a table as it was understood, as clean CSV
    Table(table::Arguments),
    /// Print a file's dated series as CSV: series,date,value
    Series(series::Arguments),
    /// Print every setting of a study, as a JSON Schema
    Schema(schema::Arguments),
}

fn main() -> ExitCode {
    let CommandLine { command, language } = CommandLine::parse();
    let words = &briefing::words(Locale::from_tag(&language));
    let outcome = match command {
        Command::Weather(arguments) => weather::run(arguments, words),
        Command::Smoke(arguments) => smoke::run(arguments, words),
        Command::Cost(arguments) => cost::run(arguments, words),
        Command::Area(arguments) => area::run(arguments, words),
        Command::Run(arguments) => stored::run(arguments, words),
        Command::Example(arguments) => stored::example(arguments, words),
        Command::Template(arguments) => stored::template(arguments, words),
        Command::Merge(arguments) => merge::run(arguments, words),
        Command::Table(arguments) => table::run(arguments, words),
        Command::Series(arguments) => series::run(arguments, words),
        Command::Schema(arguments) => schema::run(arguments, words),
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
