//! The files and settings behind a report.

use document::{Colophon, Control, Fact, Field, Form};
use study::Kind;
use words::{Words, say};

/// Lists what the form shows, so that a report names its sources and settings.
pub fn colophon(kind: Kind, file_names: &[&str], form: &Form, words: &Words) -> Colophon {
    let files = file_names.iter().zip(&form.files);
    let fields = form.settings.iter().chain(&form.expert_settings);
    Colophon {
        title: say!(words, &format!("title-{}", kind.name())),
        made_with: say!(words, "made-with", version = env!("CARGO_PKG_VERSION")),
        sources: files.map(|(name, panel)| Fact::new(*name, &panel.summary)).collect(),
        settings: fields.filter_map(|field| setting(field, words)).collect(),
    }
}

fn setting(field: &Field, words: &Words) -> Option<Fact> {
    let value = match &field.control {
        Control::One(choices) | Control::Several(choices) => {
            words.list(choices.iter().filter(|choice| choice.chosen).map(|choice| &choice.label))
        }
        Control::Toggle(true) => say!(words, "yes"),
        Control::Toggle(false) => say!(words, "no"),
        Control::Number { value, .. } => words.editable((*value)?),
        Control::Numbers(values) => words.list(values.iter().map(|value| words.editable(*value))),
        Control::Slider { text, .. } => text.clone(),
        Control::Text { value, .. } => value.clone(),
        Control::Lines { lines, .. } => lines.join("; "),
        Control::Button { .. } => return None,
    };
    (!value.is_empty()).then(|| Fact::new(&field.label, value))
}
