//! How the files were read, and the settings.

use document::{Control, Field, FilePanel, Form};
use methods::smoke::Months;
use methods::smoke::published::{GAMMAS, Penalty};
use study::smoke::{FileReading, Gaps, InputSettings, Notice, Reading, Role, Settings, Smoke};
use study::{Input, Study};
use words::{Words, say};

use super::files;
use crate::reading::{Source, series_field};

pub(super) fn form(study: &Study<Smoke>, reading: &Reading, words: &Words) -> Form {
    let files = study.inputs.iter().zip(&reading.files).enumerate();
    Form {
        files: files.map(|(position, (input, file))| panel(position, input, file, words)).collect(),
        settings: settings(&study.settings, reading.months, words),
        expert_settings: expert_settings(&study.settings, reading.is_anomaly, words),
    }
}

fn panel(
    position: usize,
    input: &Input<InputSettings>,
    file: &FileReading,
    words: &Words,
) -> FilePanel {
    let mut panel = Source::new(position, input).panel(file.summary.as_ref(), words);
    if let Some(line) = files::line(file, words) {
        panel.summary = line;
    }
    panel.warnings.splice(..0, files::warnings(file, words));
    let roles = [
        (Some(Role::Response), "smoke-role-response"),
        (Some(Role::Index), "smoke-role-index"),
        (Some(Role::Ignored), "smoke-role-ignored"),
    ];
    let is_joined = matches!(file.notices[..], [Notice::JoinedWith(_)]);
    let unsettled = if is_joined { "tables-automatic" } else { "tables-choose" };
    let unsettled = file.role.is_none().then_some((None, unsettled));
    let roles = unsettled.into_iter().chain(roles).map(|(role, key)| (role, say!(words, key)));
    let mut fields =
        vec![Field::one(path(position, "role"), say!(words, "smoke-role"), &file.role, roles)];
    if file.series.len() > 1 {
        if file.role == Some(Role::Response) {
            fields.push(response_field(position, &file.series, file.response.as_deref(), words));
        }
        let is_other = |name: &&String| Some(*name) != file.response.as_ref();
        let others: Vec<String> = file.series.iter().filter(is_other).cloned().collect();
        fields.push(indices_field(position, &others, &file.indices, words));
    }
    if let [name] = &file.index_names[..] {
        let control = text(input.settings.name.as_deref(), name.clone());
        fields.push(Field::new(path(position, "name"), say!(words, "smoke-index-name"), control));
    }
    panel.fields.splice(..0, fields);
    panel
}

fn path(position: usize, key: &str) -> String {
    format!("/inputs/{position}/settings/{key}")
}

pub(super) fn response_field(
    position: usize,
    names: &[String],
    chosen: Option<&str>,
    words: &Words,
) -> Field {
    let field = series_field(path(position, "response"), names, chosen, words);
    Field { label: say!(words, "smoke-response-field"), ..field }
}

pub(super) fn indices_field(
    position: usize,
    names: &[String],
    chosen: &[String],
    words: &Words,
) -> Field {
    let offered = names.iter().map(|name| (name.clone(), name.clone()));
    Field::several(path(position, "indices"), say!(words, "smoke-indices-field"), chosen, offered)
}

fn text(value: Option<&str>, placeholder: String) -> Control {
    Control::Text { value: value.unwrap_or_default().to_owned(), placeholder }
}

/// A setting's pointer and label.
fn setting(key: &str, words: &Words) -> (String, String) {
    (format!("/settings/{key}"), say!(words, &format!("smoke-setting-{}", key.replace('_', "-"))))
}

fn settings(settings: &Settings, found: Option<Months>, words: &Words) -> Vec<Field> {
    let found = found.unwrap_or(Months::SEPTEMBER_TO_DECEMBER);
    let month = |key, present: u32| {
        let (path, label) = setting(key, words);
        Field::one(
            path,
            label,
            &present,
            (1..=12).map(|month| (month, words.month(month).to_owned())),
        )
    };
    let (path, label) = setting("lead_weeks", words);
    vec![
        month("first_month", settings.first_month.unwrap_or(found.first())),
        month("last_month", settings.last_month.unwrap_or(found.last())),
        Field::number(path, label, Some(settings.lead_weeks.into()))
            .help(say!(words, "smoke-lead-help")),
    ]
}

fn expert_settings(settings: &Settings, is_anomaly: Option<bool>, words: &Words) -> Vec<Field> {
    let typed = |key, value: Option<&str>, placeholder| {
        let (path, label) = setting(key, words);
        Field::new(path, label, text(value, say!(words, placeholder)))
    };
    let toggle = |key, is_on| {
        let (path, label) = setting(key, words);
        Field::toggle(path, label, is_on)
    };
    let (path, label) = setting("penalty", words);
    let penalties = [(Penalty::Mcp, "smoke-mcp"), (Penalty::Lasso, "smoke-lasso")];
    let penalties = penalties.map(|(penalty, key)| (penalty, say!(words, key)));
    let penalty = Field::one(path, label, &settings.penalty, penalties);
    let (path, label) = setting("gamma", words);
    let own = (!GAMMAS.contains(&settings.gamma)).then_some(settings.gamma);
    let gammas = GAMMAS.into_iter().chain(own).map(|gamma| (gamma, words.editable(gamma)));
    let gaps = [
        (None, "tables-automatic"),
        (Some(Gaps::Zero), "smoke-gaps-zero"),
        (Some(Gaps::Missing), "smoke-gaps-missing"),
    ];
    let (gaps_path, gaps_label) = setting("gaps", words);
    let issued = settings.issued.map(|date| date.to_string());
    vec![
        typed("issued", issued.as_deref(), "smoke-issued-example")
            .help(say!(words, "smoke-issued-help")),
        typed("unit", settings.unit.as_deref(), "smoke-unit-example"),
        toggle("anomaly", settings.anomaly.or(is_anomaly).unwrap_or(false))
            .help(say!(words, "smoke-anomaly-help")),
        toggle("monthly", settings.monthly),
        Field::one(
            gaps_path,
            gaps_label,
            &settings.gaps,
            gaps.map(|(gaps, key)| (gaps, say!(words, key))),
        ),
        toggle("keep_unfinished", settings.keep_unfinished),
        penalty,
        Field::one(path, label, &settings.gamma, gammas).help(say!(words, "smoke-gamma-help")),
        toggle("forecast", settings.forecast),
        toggle("comparisons", settings.comparisons),
        toggle("sweep", settings.sweep).help(say!(words, "smoke-sweep-help")),
    ]
}
