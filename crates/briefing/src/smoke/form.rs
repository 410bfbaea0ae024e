//! How the files were read, and the settings.

use document::{Control, Field, FilePanel, Form};
use methods::smoke::Months;
use methods::smoke::published::GAMMAS;
use study::smoke::{FileReading, InputSettings, Notice, Reading, Role, Smoke};
use study::{Input, Kind, Study};
use words::{Words, say};

use super::files;
use crate::reading::{Source, series_field};
use crate::settings::Controls;

pub(super) fn form(study: &Study<Smoke>, reading: &Reading, words: &Words) -> Form {
    let files = study.inputs.iter().zip(&reading.files).enumerate();
    let settings = &study.settings;
    let mut controls = Controls::of(Kind::Smoke, settings, words);
    controls.found("first_month", reading.months.map(Months::first));
    controls.found("last_month", reading.months.map(Months::last));
    controls.found("anomaly", reading.is_anomaly);
    let own = (!GAMMAS.contains(&settings.gamma)).then_some(settings.gamma);
    let gammas = GAMMAS.into_iter().chain(own).map(|gamma| (gamma, words.editable(gamma)));
    controls.offer_one("gamma", &settings.gamma, gammas);
    controls.into_form(
        files.map(|(position, (input, file))| panel(position, input, file, words)).collect(),
    )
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
