//! Why there is no cost outlook, and what to do.

use std::cmp::Reverse;

use document::{Field, Message, Severity};
use methods::cost::{Error, SyntaxError};
use study::Study;
use study::cost::{Cost, Fault, LineFault, Problem};
use words::{Words, say};

use super::{findings, form};
use crate::reading::{Source, first_few};
use crate::settings;

fn question(text: String) -> Message {
    Message::new(Severity::Question, text)
}

pub(super) fn problem(problem: &Problem, study: &Study<Cost>, words: &Words) -> Message {
    let reset = |setting: &str| Field::button(setting, say!(words, "cost-use-default"), ());
    match problem {
        Problem::NoCostTable => Message::new(Severity::Incomplete, say!(words, "cost-no-table")),
        Problem::File { input, fault } => file(*input, fault, study, words),
        Problem::OutOfRange { setting, least, most } => {
            let place = if *setting == "bootstrap" { "options" } else { "settings" };
            settings::outside([*least, *most].map(f64::from), setting, study, words)
                .field(reset(&format!("/{place}/{setting}")))
        }
        Problem::TooManyPredictors { predictors, limit } => question(say!(
            words,
            "cost-too-many-predictors",
            predictors = *predictors,
            limit = *limit
        ))
        .flag("--predictor COL"),
        Problem::Budget => {
            question(say!(words, "cost-bad-budget")).field(reset("/settings/budget"))
        }
        Problem::NominalWithoutDeflator => {
            Message::new(Severity::Incomplete, say!(words, "cost-nominal-without-deflator"))
                .field(reset("/settings/nominal_budget"))
                .flag("--deflator FILE")
        }
        Problem::Line { setting, text, fault } => {
            let field = settings::field(study, setting, words);
            question(say!(words, "cost-bad-line", line = text, cause = line(fault, words)))
                .field(field)
        }
        Problem::MissingMonths(missing) => {
            let remedy = say!(words, "cost-months-needed");
            question(format!("{} {remedy}", findings::missing_months(missing, words)))
                .field(settings::field(study, "year", words))
        }
        Problem::Method(error) => method(error, study, words),
    }
}

fn line(fault: &LineFault, words: &Words) -> String {
    match fault {
        LineFault::NotAGroup => say!(words, "cost-not-a-group"),
        LineFault::Syntax(SyntaxError::Shape) => say!(words, "cost-not-an-equation"),
        LineFault::Syntax(SyntaxError::Term(term)) => say!(words, "cost-not-a-term", term = term),
        LineFault::NoSuchRegion { wanted, regions } => {
            say!(words, "cost-no-such-region", wanted = wanted, names = first_few(regions, words))
        }
        LineFault::RepeatedRegion { region } => {
            say!(words, "cost-repeated-region", region = region)
        }
        LineFault::NoSuchPredictor { wanted, predictors } => {
            let mut names: Vec<&String> = predictors.iter().collect();
            let shared =
                |name: &str| name.chars().zip(wanted.chars()).take_while(|(a, b)| a == b).count();
            names.sort_by_key(|name| Reverse(shared(name)));
            let (count, names) = (names.len(), first_few(names, words));
            say!(words, "cost-no-such-predictor", wanted = wanted, count = count, names = names)
        }
        LineFault::TooLate { predictor } => say!(words, "cost-too-late", predictor = predictor),
    }
}

fn method(error: &Error, study: &Study<Cost>, words: &Words) -> Message {
    let text = match error {
        Error::TooFewYears { region, years, needed } => {
            say!(words, "cost-too-few-years", region = region, years = *years, needed = *needed)
        }
        Error::TooManyEquations { equations, years } => {
            say!(words, "cost-too-many-equations", equations = *equations, years = *years)
        }
        Error::Collinear { region, term } => {
            say!(words, "cost-collinear", region = region, term = term)
        }
        Error::ExactFit { region } => say!(words, "cost-exact-fit", region = region),
        Error::DependentRegion { region } => say!(words, "cost-dependent-region", region = region),
        Error::MissingValue { region, term, year } => {
            say!(words, "cost-missing-value", region = region, term = term, year = *year)
        }
        Error::Overflow { region } => say!(words, "cost-overflow", region = region),
    };
    let (settings, field) = (&study.settings, |key| settings::field(study, key, words));
    match error {
        Error::MissingValue { .. } => question(text).field(field("year")),
        Error::TooManyEquations { .. } => question(text).field(field("groups")),
        _ if !settings.equations.is_empty() => question(text).field(field("equations")),
        Error::TooFewYears { .. } if settings.year.is_none() => {
            Message::new(Severity::Unusable, text)
        }
        _ => question(text),
    }
}

fn file(index: usize, fault: &Fault, study: &Study<Cost>, words: &Words) -> Message {
    let input = &study.inputs[index];
    let file = &input.name;
    let unusable = |text| Message::new(Severity::Unusable, text);
    match fault {
        Fault::Table(error) => {
            let message = Source::new(index, input).explain(error, words);
            match error {
                tables::Error::SeveralSeries { names }
                | tables::Error::NoSuchSeries { names, .. } => message
                    .field(form::series(index, names, &[], words))
                    .flag("--index NAME=FILE#SERIES"),
                _ => message,
            }
        }
        Fault::NoYears { columns } => {
            unusable(say!(words, "cost-no-years", file = file, names = first_few(columns, words)))
                .flag("--year COL")
        }
        Fault::NoCosts => {
            unusable(say!(words, "cost-no-costs", file = file)).flag("--response COL")
        }
        Fault::NoSuchColumn { wanted, columns } => question(say!(
            words,
            "cost-no-such-column",
            file = file,
            wanted = wanted,
            names = first_few(columns, words)
        )),
        Fault::RepeatedYear { year, column, row } => unusable(say!(
            words,
            "cost-repeated-year",
            file = file,
            row = *row,
            column = column,
            year = *year
        )),
        Fault::TooManyYears { first, last, limit } => unusable(say!(
            words,
            "cost-too-many-years",
            file = file,
            first = *first,
            last = *last,
            limit = *limit
        )),
        Fault::TooManyRegions { regions, limit } => question(say!(
            words,
            "cost-too-many-regions",
            file = file,
            regions = *regions,
            limit = *limit
        ))
        .flag("--response COL"),
        Fault::MixedUnits { first, second } => {
            unusable(say!(words, "cost-mixed-units", file = file, first = first, second = second))
        }
        Fault::Weights { series } => {
            question(say!(words, "cost-bad-weights", file = file, count = *series))
                .field(form::weights(index, &input.settings, words))
        }
        Fault::NotPrices => unusable(say!(words, "cost-not-prices", file = file)),
        Fault::PricesMissing { years } => unusable(say!(
            words,
            "cost-prices-missing",
            file = file,
            years = findings::years(years, words)
        )),
    }
}
