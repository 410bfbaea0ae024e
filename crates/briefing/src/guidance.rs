//! The guidance that follows from the declarations and the form, whatever the outlook.

use document::{Control, Entry, Field, Form, Guidance, Message};
use study::Kind;
use study::roles::Question;
use study::schema::{Format, Member, Shape};
use words::Words;

use crate::reading::roles;

const MOST_EXAMPLES: usize = 3;

/// Gives each field the bounds and the format of its declaration.
pub fn add_declared<'a>(
    guidance: &mut Guidance,
    kind: Kind,
    fields: impl Iterator<Item = &'a Field>,
) {
    for Field { path, .. } in fields {
        let Some(member) = declaration(kind.shape(), path) else { continue };
        let (bounds, format) = (member.shape.bounds(), member.format);
        if bounds.is_none() && format.is_none() {
            continue;
        }
        let (hint, bounds) = (guidance.hint(path), bounds.unwrap_or_default());
        (hint.is_whole, hint.least, hint.most) = (bounds.is_whole, bounds.least, bounds.most);
        hint.entry = match format {
            Some(Format::Date) => Entry::Date(None),
            Some(Format::Days) => Entry::Days,
            Some(Format::Edges) => Entry::Edges,
            Some(Format::Positions) => Entry::Positions,
            _ => Entry::Plain,
        };
    }
}

/// Every field of a form and of its message.
pub fn fields<'a>(form: &'a Form, message: Option<&'a Message>) -> impl Iterator<Item = &'a Field> {
    let own = form.files.iter().flat_map(|file| &file.fields);
    let asked = message.into_iter().flat_map(|message| &message.fields);
    own.chain(&form.settings).chain(&form.expert_settings).chain(asked)
}

fn declaration<'a>(mut shape: &'a Shape, path: &str) -> Option<&'a Member> {
    let mut found = None;
    for key in path.split('/').skip(1) {
        (found, shape) = match shape {
            Shape::List { item, .. } | Shape::Map(item) => (None, &**item),
            _ => {
                let member = shape.members().iter().find(|member| member.key == key)?;
                (Some(member), &member.shape)
            }
        };
    }
    found
}

/// Sets some of the file's own values beside each choice of a message that names a column.
pub fn add_examples(
    guidance: &mut Guidance,
    message: &Message,
    question: Option<(&str, &Question)>,
    words: &Words,
) {
    guidance.short_question =
        question.map(|(file, asked)| roles::short_question(asked, file, words));
    for Field { path, control, .. } in &message.fields {
        let (Control::One(choices) | Control::Several(choices)) = control else { continue };
        let input =
            path.strip_prefix("/inputs/").and_then(|rest| rest.split('/').next()?.parse().ok());
        for choice in choices {
            let mut asked = question.iter().flat_map(|(_, asked)| &asked.choices);
            let examples = match asked.find(|column| column.name == choice.label) {
                Some(column) => column.examples.clone(),
                None => input
                    .and_then(|input| first_values(guidance, input, &choice.label))
                    .unwrap_or_default(),
            };
            if !examples.is_empty() {
                guidance.hint(path).examples.insert(choice.json.clone(), examples.join("; "));
            }
        }
    }
}

fn first_values(guidance: &Guidance, input: usize, column: &str) -> Option<Vec<String>> {
    let table = &guidance.columns.get(&input)?.table;
    let is_it = |heading: &String| {
        heading.strip_prefix(column).is_some_and(|rest| rest.is_empty() || rest.starts_with(" ("))
    };
    let column = table.columns.iter().position(is_it)?;
    let cells = table.rows.iter().filter_map(|row| row.cells.get(column));
    let mut values: Vec<String> =
        cells.map(|cell| cell.text.clone()).filter(|text| !text.is_empty()).collect();
    values.dedup();
    values.truncate(MOST_EXAMPLES);
    Some(values)
}
