//! Why a weather file cannot be used, with the control and the flag that settle it.

use document::Severity::{Question, Unusable};
use document::{Field, Message, Severity};
use study::weather::Weather;
use study::weather::intake::{Fault, FileReading, InputSettings, Need, Role};
use study::{Input, Study};
use words::{Words, say};

use super::fields::Fields;
use super::labels;
use crate::reading::{Source, first_few};

/// The file that a fault is about.
pub struct Subject<'a> {
    pub study: &'a Study<Weather>,
    pub index: usize,
    pub file: &'a FileReading,
    pub words: &'a Words,
}

impl Subject<'_> {
    /// A message that starts with the file's name.
    pub fn message(&self, severity: Severity, text: String) -> Message {
        let file = &self.study.inputs[self.index].name;
        Message::new(severity, say!(self.words, "tables-in-file", file = file, text = text))
    }

    /// The controls that correct the file.
    pub fn fields(&self) -> Fields<'_> {
        let settings = &self.study.inputs[self.index].settings;
        Fields { index: self.index, settings, words: self.words }
    }
}

pub fn explain(
    fault: &Fault,
    index: usize,
    input: &Input<InputSettings>,
    words: &Words,
) -> Message {
    let fields = Fields { index, settings: &input.settings, words };
    let message = |severity, text: String| {
        Message::new(severity, say!(words, "tables-in-file", file = &input.name, text = text))
    };
    let set = |path: String, values: &str| format!("--set '{path}={values}'");
    let set_role = |column: &str, role: &str| set(fields.column_path(column) + "/role", role);
    let ask_unit = |text, column: &str, role: Role, unit| {
        let symbols = Vec::from_iter(role.units().iter().map(labels::spelling)).join("|");
        let flag = set(fields.column_path(column) + "/unit", &symbols);
        message(Question, text).field(fields.unit(column, role, unit)).flag(&flag)
    };
    let ask_issue = |text| {
        message(Question, text).field(fields.issued()).flag(&set(fields.path("issued"), "DATE"))
    };
    let ask_site = |text, sites| message(Question, text).field(fields.site_among(sites));

    match fault {
        Fault::Table(error) => Source::new(index, input).explain(error, words),
        Fault::Damaged { detail } => {
            message(Unusable, say!(words, "weather-files-damaged", detail = detail))
        }
        Fault::Grib => message(Unusable, say!(words, "weather-files-grib")),
        Fault::TooManyValues { limit_millions } => {
            message(Unusable, say!(words, "weather-files-too-many", limit = *limit_millions))
        }
        Fault::NoWeather => message(Unusable, say!(words, "weather-files-no-weather")),
        Fault::NoValues => message(Unusable, say!(words, "weather-files-no-values")),
        Fault::Calendar { variable, text } => message(
            Unusable,
            say!(words, "weather-files-calendar", variable = variable, text = text),
        ),
        Fault::Scattered => message(Question, say!(words, "weather-files-scattered")),
        Fault::NoTime => message(Question, say!(words, "weather-files-no-time"))
            .flag(&set_role("COLUMN", "valid")),
        Fault::NoIssueTime => {
            ask_issue(say!(words, "weather-files-no-issue")).field(fields.holds())
        }
        Fault::BadIssueTime { text } => {
            ask_issue(say!(words, "weather-files-bad-issue", text = text))
        }
        Fault::BadOffset => {
            message(Question, say!(words, "weather-files-bad-offset")).field(fields.offset())
        }
        Fault::Lacks { holds, need } => {
            let key = match need {
                Need::Wind => "weather-files-lacks-wind",
                Need::Humidity => "weather-files-lacks-humidity",
                Need::Temperature => "weather-files-lacks-temperature",
            };
            let cause = say!(words, key, holds = labels::holds(*holds, words));
            message(Question, format!("{cause} {}", say!(words, "weather-files-lacks-remedy")))
        }
        Fault::BadCell { row, column, text, role } => {
            let name = labels::role(*role, words);
            let text = say!(
                words,
                "weather-files-bad-cell",
                row = *row,
                column = column,
                text = text,
                role = name
            );
            message(Question, text).field(fields.role(column, column.clone(), *role))
        }
        Fault::NoSuchColumn { column } => {
            let forget =
                Field::button(fields.column_path(column), say!(words, "weather-files-forget"), ());
            message(Question, say!(words, "weather-files-no-such-column", column = column))
                .field(forget)
        }
        Fault::UnknownUnit { column, role, text } => {
            let name = labels::role(*role, words);
            ask_unit(
                say!(
                    words,
                    "weather-files-unknown-unit",
                    column = column,
                    text = text,
                    role = name
                ),
                column,
                *role,
                None,
            )
        }
        Fault::WrongUnit { column, role, unit, value } => {
            let text = say!(
                words,
                "weather-files-wrong-unit",
                column = column,
                role = labels::role(*role, words),
                unit = labels::spelling(unit),
                value = words.significant(*value, 5),
            );
            ask_unit(text, column, *role, Some(*unit))
        }
        Fault::Repeated { row, column } => {
            let cause = match row {
                Some(row) => say!(words, "weather-files-repeated-row", row = *row, column = column),
                None => say!(words, "weather-files-repeated", column = column),
            };
            message(Question, format!("{cause} {}", say!(words, "weather-files-repeated-remedy")))
                .flag(&set_role("COLUMN", "site|member|issued|lead"))
        }
        Fault::Contradicts { issued } => {
            let text = say!(words, "weather-files-contradicts", time = labels::time(*issued));
            message(Question, text).flag(&set(fields.path("site"), "NAME"))
        }
        Fault::UnknownDimension { variable, dimension } => message(
            Question,
            say!(
                words,
                "weather-files-unknown-dimension",
                variable = variable,
                dimension = dimension
            ),
        )
        .flag(&set_role(dimension, "site|member|lead")),
        Fault::WhichSite { sites } => ask_site(
            say!(words, "weather-files-which-site", sites = first_few(sites, words)),
            sites,
        )
        .flag(&set(fields.path("site"), "NAME")),
        Fault::NoSharedPlace { stations, sites } => {
            let (listed, wanted) = (first_few(stations, words), first_few(sites, words));
            let text =
                say!(words, "weather-files-no-shared-place", stations = listed, sites = wanted);
            let asked =
                if stations.len() == 1 { ask_site(text, sites) } else { message(Question, text) };
            asked.field(fields.coordinates()).flag("--coordinates NAME=LATITUDE,LONGITUDE")
        }
        Fault::BadCoordinates { line } => {
            message(Question, say!(words, "weather-files-bad-coordinates", line = line))
                .field(fields.coordinates())
        }
    }
}
