//! A control, and the place in the study that it sets.

use serde::{Deserialize, Serialize};

/// A labelled control that writes to one place in a study's manifest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Field {
    /// A JSON pointer, such as `/settings/lead_weeks` or `/inputs/0/table/sheet`. Missing objects on
    /// the way are created, and writing `null` removes the key, which restores its default.
    ///
    /// A change under `/view` only redraws. Any other change computes the study again.
    pub path: String,
    /// The words beside the control.
    pub label: String,
    /// A line of explanation.
    pub help: Option<String>,
    /// The control and its present value.
    pub control: Control,
}

/// A kind of control, holding its present value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Control {
    /// One of several values.
    One(Vec<Choice>),
    /// Any of several values, written as an array.
    Several(Vec<Choice>),
    /// On or off.
    Toggle(bool),
    /// A typed number, written as an integer where it is whole. Empty writes `null`.
    Number {
        /// The present value.
        value: Option<f64>,
        /// What an empty box means.
        placeholder: String,
    },
    /// Typed numbers, separated by spaces or semicolons and written as an array.
    Numbers(Vec<f64>),
    /// A number that is dragged.
    Slider {
        /// The present value.
        value: f64,
        /// The left end.
        minimum: f64,
        /// The right end.
        maximum: f64,
        /// The distance between stops.
        step: f64,
        /// The present value, formatted and with its unit.
        text: String,
    },
    /// A line of text. Empty writes `null`.
    Text {
        /// The present value.
        value: String,
        /// An example, or what an empty box means.
        placeholder: String,
    },
    /// Lines of text, written as an array without the blank ones.
    Lines {
        /// The present value.
        lines: Vec<String>,
        /// An example, or what an empty box means.
        placeholder: String,
    },
    /// A button that writes a fixed value.
    Button {
        /// The value, as JSON.
        json: String,
    },
}

/// One of the values on offer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    /// The words shown.
    pub label: String,
    /// The value, as JSON.
    pub json: String,
    /// Whether it is chosen now.
    pub chosen: bool,
}

impl Field {
    /// A field with any control.
    pub fn new(path: impl Into<String>, label: String, control: Control) -> Self {
        Self { path: path.into(), label, help: None, control }
    }

    /// A choice of one among values and their labels.
    pub fn one<Value: Serialize + PartialEq>(
        path: impl Into<String>,
        label: String,
        present: &Value,
        offered: impl IntoIterator<Item = (Value, String)>,
    ) -> Self {
        Self::new(path, label, Control::One(choices(std::slice::from_ref(present), offered)))
    }

    /// A choice of any among values and their labels.
    pub fn several<Value: Serialize + PartialEq>(
        path: impl Into<String>,
        label: String,
        present: &[Value],
        offered: impl IntoIterator<Item = (Value, String)>,
    ) -> Self {
        Self::new(path, label, Control::Several(choices(present, offered)))
    }

    /// An on-or-off switch.
    pub fn toggle(path: impl Into<String>, label: String, on: bool) -> Self {
        Self::new(path, label, Control::Toggle(on))
    }

    /// A typed number.
    pub fn number(path: impl Into<String>, label: String, value: Option<f64>) -> Self {
        Self::new(path, label, Control::Number { value, placeholder: String::new() })
    }

    /// A button that writes `value`.
    pub fn button(path: impl Into<String>, label: String, value: impl Serialize) -> Self {
        Self::new(path, label, Control::Button { json: serde_json::json!(value).to_string() })
    }

    /// Adds a line of explanation.
    pub fn help(self, help: String) -> Self {
        Self { help: Some(help), ..self }
    }
}

fn choices<Value: Serialize + PartialEq>(
    present: &[Value],
    offered: impl IntoIterator<Item = (Value, String)>,
) -> Vec<Choice> {
    let choice = |(value, label)| Choice {
        label,
        chosen: present.contains(&value),
        json: serde_json::json!(value).to_string(),
    };
    offered.into_iter().map(choice).collect()
}
