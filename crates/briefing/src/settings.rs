//! The controls and messages that follow from the settings' declarations.
//!
//! A setting's words are under the key `OUTLOOK-setting-KEY`, where the options that every outlook
//! has count as the outlook `common`. That key may be followed by `-help`, by `-example` for what
//! an empty box shows, by `-unset` for the choice of no value, and by each value of a choice.

use std::sync::OnceLock;

use document::{Choice, Control, Field, FilePanel, Form, Message, Severity};
use serde::Serialize;
use serde_json::{Value, json};
use study::schema::{self, Format, Member, OutOfBounds, Shape, Shelf};
use study::{Kind, Options, Outlook, Study, saved};
use words::{Words, say};

use crate::Presenter;

/// The JSON Schema of an outlook's whole manifest.
pub fn schema(kind: Kind) -> Value {
    let mut whole = kind.schema();
    let view = match kind {
        Kind::Weather => schema::of::<<study::weather::Weather as Presenter>::View>(),
        Kind::Smoke => schema::of::<<study::smoke::Smoke as Presenter>::View>(),
        Kind::Cost => schema::of::<<study::cost::Cost as Presenter>::View>(),
        Kind::Area => schema::of::<<study::area::Area as Presenter>::View>(),
    };
    let keys = &mut whole["properties"];
    keys["outlook"] = json!({ "const": kind.name() });
    keys["view"] = json!({ "type": ["object", "null"], "properties": view["properties"] });
    keys[saved::FIRST_SAVED_BY] = json!({ "type": "string" });
    json!({ "title": kind.name(), "type": "object", "required": ["outlook"], "properties": keys })
}

/// The keys of a manifest that nothing reads, each with the nearest that something does.
pub fn unknown_keys(kind: Kind, manifest: &Value) -> Vec<schema::UnknownKey> {
    static SHAPES: [OnceLock<Shape>; 4] = [const { OnceLock::new() }; 4];
    SHAPES[kind as usize].get_or_init(|| Shape::of(&schema(kind))).unknown_keys(manifest)
}

/// The words beside the control of the setting at a pointer, if it has one.
pub fn label(kind: Kind, path: &str, words: &Words) -> Option<String> {
    words.optional(&catalogue_key(kind, path))
}

fn catalogue_key(kind: Kind, path: &str) -> String {
    let (scope, key) = match path.strip_prefix("/options/") {
        Some(key) => ("common", key),
        None => (kind.name(), path.trim_start_matches("/settings/")),
    };
    format!("{scope}-setting-{}", key.replace(['_', '/'], "-"))
}

/// A control for each setting, which an outlook then fits to what its files hold.
pub struct Controls<'a> {
    fields: Vec<(Shelf, Field)>,
    words: &'a Words,
}

impl<'a> Controls<'a> {
    /// Those of an outlook's own settings.
    pub fn of(kind: Kind, settings: &impl Serialize, words: &'a Words) -> Self {
        Self::within(kind, &json!({ "settings": settings }), words)
    }

    fn within(kind: Kind, manifest: &Value, words: &'a Words) -> Self {
        let is_given =
            |path: &str| path.split('/').nth(1).is_some_and(|group| manifest.get(group).is_some());
        let shown = kind.settings().into_iter();
        let shown = shown.filter(|(path, member)| member.shelf != Shelf::None && is_given(path));
        let field = |(path, member): (String, &Member)| {
            let key = catalogue_key(kind, &path);
            let control =
                control(member, manifest.pointer(&path).unwrap_or(&Value::Null), &key, words);
            let help = words.optional(&format!("{key}-help"));
            (member.shelf, Field { help, ..Field::new(path, say!(words, &key), control) })
        };
        Self { fields: shown.map(field).collect(), words }
    }

    fn find(&mut self, key: &str) -> &mut (Shelf, Field) {
        let found =
            self.fields.iter_mut().find(|(_, field)| field.path.splitn(3, '/').last() == Some(key));
        found.expect("the key is that of a setting with a control")
    }

    /// The control of a setting, to be changed.
    pub fn field(&mut self, key: &str) -> &mut Field {
        &mut self.find(key).1
    }

    /// Moves a setting to another shelf, or out of sight, if a condition holds.
    pub fn shelve_if(&mut self, condition: bool, key: &str, shelf: Shelf) {
        if condition {
            self.find(key).0 = shelf;
        }
    }

    /// Says what was found in the data for a setting that is left unset.
    pub fn found(&mut self, key: &str, value: Option<impl Serialize>) {
        let (Some(json), words) = (value.map(|value| json!(value).to_string()), self.words) else {
            return;
        };
        match &mut self.field(key).control {
            Control::Number { placeholder, .. } => *placeholder = json,
            Control::One(choices) if choices[0].chosen => {
                if let Some(found) = choices.iter().find(|choice| choice.json == json) {
                    choices[0].label = say!(words, "tables-detected", name = &found.label);
                }
            }
            _ => {}
        }
    }

    /// Makes a setting a choice of one among values that its declaration cannot know.
    pub fn offer_one<Item: Serialize + PartialEq>(
        &mut self,
        key: &str,
        present: &Item,
        offered: impl IntoIterator<Item = (Item, String)>,
    ) {
        self.field(key).control = Field::one("", String::new(), present, offered).control;
    }

    /// The same for a choice of any.
    pub fn offer_several<Item: Serialize + PartialEq>(
        &mut self,
        key: &str,
        present: &[Item],
        offered: impl IntoIterator<Item = (Item, String)>,
    ) {
        self.field(key).control = Field::several("", String::new(), present, offered).control;
    }

    pub fn into_form(self, files: Vec<FilePanel>) -> Form {
        let mut form = Form { files, ..Form::default() };
        for (shelf, field) in self.fields {
            match shelf {
                Shelf::Common => form.settings.push(field),
                Shelf::Expert => form.expert_settings.push(field),
                _ => {}
            }
        }
        form
    }
}

/// The control of one of a study's settings, for a message to offer.
pub fn field<O: Outlook>(study: &Study<O>, key: &str, words: &Words) -> Field {
    let manifest = json!({ "options": study.options, "settings": study.settings });
    Controls::within(O::KIND, &manifest, words).field(key).clone()
}

/// Puts the method first among the settings, and the other options last among the experts'.
pub fn add_options(form: &mut Form, kind: Kind, options: &Options, words: &Words) {
    let options =
        Controls::within(kind, &json!({ "options": options }), words).into_form(Vec::new());
    form.settings.splice(..0, options.settings);
    form.expert_settings.extend(options.expert_settings);
}

fn control(member: &Member, value: &Value, key: &str, words: &Words) -> Control {
    let optional = |part: &str| words.optional(&format!("{key}-{part}"));
    let one = |offered: Vec<(Value, String)>| {
        let unset = optional("unset").unwrap_or_else(|| say!(words, "tables-automatic"));
        let offered = member.is_nullable.then_some((Value::Null, unset)).into_iter().chain(offered);
        let choice = |(each, label): (Value, _)| Choice {
            label,
            chosen: each == *value,
            json: each.to_string(),
        };
        Control::One(offered.map(choice).collect())
    };
    let (items, placeholder) =
        (value.as_array().into_iter().flatten(), optional("example").unwrap_or_default());
    match &member.shape {
        _ if member.format == Some(Format::Month) => {
            one((1..=12).map(|month| (month.into(), words.month(month).to_owned())).collect())
        }
        Shape::Switch if member.is_nullable => {
            one(vec![(true.into(), say!(words, "yes")), (false.into(), say!(words, "no"))])
        }
        Shape::Switch => Control::Toggle(*value == true),
        Shape::Choice(values) => {
            let name = |value: &str| say!(words, &format!("{key}-{}", value.replace('_', "-")));
            one(values.iter().map(|value| (value.as_str().into(), name(value))).collect())
        }
        Shape::Number(_) => Control::Number { value: value.as_f64(), placeholder },
        Shape::List { item, .. } if **item == Shape::Text => Control::Lines {
            lines: items.filter_map(Value::as_str).map(str::to_owned).collect(),
            placeholder,
        },
        Shape::List { .. } => Control::Numbers(items.filter_map(Value::as_f64).collect()),
        _ => Control::Text { value: value.as_str().unwrap_or_default().to_owned(), placeholder },
    }
}

/// Says what a setting may be, and offers its control.
pub fn out_of_bounds<O: Outlook>(fault: &OutOfBounds, study: &Study<O>, words: &Words) -> Message {
    let (shape, key) = (&fault.member.shape, fault.path.splitn(3, '/').last().unwrap_or_default());
    let bounds = shape.bounds().unwrap_or_default();
    let ends = [bounds.least.unwrap_or(f64::NEG_INFINITY), bounds.most.unwrap_or(f64::INFINITY)];
    let mut message = outside(ends, key, study, words);
    if let Shape::List { most: Some(most), .. } = shape {
        message.text = format!("{} {}", message.text, say!(words, "setting-at-most", most = *most));
    }
    message
}

/// The same for bounds that depend on the data.
pub fn outside<O: Outlook>(ends: [f64; 2], key: &str, study: &Study<O>, words: &Words) -> Message {
    let mut settings = O::KIND.settings().into_iter();
    let declared = settings.find(|(path, _)| path.splitn(3, '/').last() == Some(key));
    let has_control = declared.is_some_and(|(_, member)| member.shelf != Shelf::None);
    let field = has_control.then(|| field(study, key, words));
    let setting = field.as_ref().map_or(key, |field| &field.label);
    let [low, high] = ends.map(|end| words.editable(end));
    let text = match ends.map(f64::is_finite) {
        [true, false] => say!(words, "setting-at-least", setting = setting, low = low),
        [false, true] => say!(words, "setting-up-to", setting = setting, high = high),
        _ => say!(words, "setting-out-of-range", setting = setting, low = low, high = high),
    };
    Message { fields: Vec::from_iter(field), ..Message::new(Severity::Question, text) }
}
