//! The `schema` command: the settings' declarations, for other programs and for the manual.

use clap::ValueEnum;
use serde_json::json;
use study::Kind;
use study::schema::{Bounds, Member, Shape};
use words::Words;

use crate::settings::{default_text, is_repeated, placeholder, under};
use crate::terminal::{self, Failure};

const NOTICE: &str = "Written by `make settings` from the settings' declarations.";

#[derive(clap::Args)]
pub struct Arguments {
    /// What to write it as
    #[arg(long = "as", value_name = "FORM", default_value = "json")]
    form: Form,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    Json,
    Typescript,
    Markdown,
}

pub fn run(Arguments { form }: Arguments, words: &Words) -> Result<(), Failure> {
    let text = match form {
        Form::Json => json_schema(),
        Form::Typescript => typescript(),
        Form::Markdown => markdown(words),
    };
    terminal::print(text.as_bytes(), words)
}

fn json_schema() -> String {
    let schema = json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "$comment": NOTICE,
        "title": "A Fire Outlook study",
        "oneOf": Kind::ALL.map(briefing::schema),
    });
    format!("{schema:#}\n")
}

fn typescript() -> String {
    let mut text = format!("// {NOTICE}\n");
    let part = |shape: &Shape, key: &str| {
        shape.members().iter().find(|member| member.key == key).map(|member| member.shape.clone())
    };
    let input = |shape: &Shape, key: &str| match part(shape, "inputs")? {
        Shape::List { item, .. } => part(&item, key),
        _ => None,
    };
    let shapes = Kind::ALL.map(|kind| (kind.name(), Shape::of(&briefing::schema(kind))));
    let mut declare = |name: &str, comment: &str, body: String| {
        text += &format!("\n/** {comment} */\nexport type {name} = {body};\n");
    };
    let common = |shape: Option<Shape>| type_of(&shape.unwrap_or(Shape::Any), "");
    let by_outlook = |pick: &dyn Fn(&Shape) -> Option<Shape>| {
        let line = |(name, shape): &(&str, Shape)| {
            format!("  {name}: {};\n", type_of(&pick(shape).unwrap_or(Shape::Any), "  "))
        };
        format!("{{\n{}}}", shapes.iter().map(line).collect::<String>())
    };
    let any = &shapes[0].1;
    declare("Options", "The settings that every outlook has.", common(part(any, "options")));
    declare(
        "Settings",
        "Each outlook's own settings.",
        by_outlook(&|shape| part(shape, "settings")),
    );
    declare("View", "What the reader is looking at.", by_outlook(&|shape| part(shape, "view")));
    let table = common(input(any, "table"));
    declare("TableSettings", "Corrections to how a file's bytes become a table.", table);
    let meaning = by_outlook(&|shape| input(shape, "settings"));
    declare("InputSettings", "Corrections to what a file means.", meaning);
    text
}

fn type_of(shape: &Shape, indent: &str) -> String {
    match shape {
        Shape::Switch => "boolean".to_owned(),
        Shape::Number(_) => "number".to_owned(),
        Shape::Text => "string".to_owned(),
        Shape::Choice(words) => {
            Vec::from_iter(words.iter().map(|word| format!("{word:?}"))).join(" | ")
        }
        Shape::List { item, .. } => format!("Array<{}>", type_of(item, indent)),
        Shape::Map(item) => format!("Record<string, {}>", type_of(item, indent)),
        Shape::Record(members) => {
            let inner = format!("{indent}  ");
            let line = |Member { key, description, shape, .. }: &Member| {
                format!("{inner}/** {description} */\n{inner}{key}?: {};\n", type_of(shape, &inner))
            };
            format!("{{\n{}{indent}}}", members.iter().map(line).collect::<String>())
        }
        _ => "unknown".to_owned(),
    }
}

fn markdown(words: &Words) -> String {
    let mut text = format!(
        "# Settings\n\n<!-- {NOTICE} -->\n\n\
         A setting has a key in a [study](saved-studies.md), and most have a flag and a control on \
         the page. `--set POINTER=VALUE` takes the key, under `/options` or `/settings`. A key that \
         is not known gets a warning that names the nearest known one. `fire-outlook schema` prints \
         all of this as a JSON Schema, with the corrections to each file too.\n\n\
         On the command line, `hindcast` and `comparisons` are off until their flags are given.\n"
    );
    let own = Kind::ALL
        .map(|kind| (words.say(&format!("title-{}", kind.name()), &[]), kind, "/settings/"));
    for (title, kind, prefix) in
        [("Every outlook".to_owned(), Kind::Area, "/options/")].into_iter().chain(own)
    {
        text +=
            &format!("\n## {title}\n\n| Key | Flag | On the page | Values | Default | Meaning |\n");
        text += "|---|---|---|---|---|---|\n";
        for (path, member) in under(prefix, kind) {
            let cells = [
                format!("`{}`", &path[prefix.len()..]),
                usage(member),
                briefing::setting_label(kind, &path, words).unwrap_or_default(),
                values(&member.shape),
                default_text(member).unwrap_or_default(),
                member.description.clone(),
            ];
            text += &format!("| {} |\n", cells.map(|cell| cell.replace('|', "\\|")).join(" | "));
        }
    }
    text
}

fn usage(member: &'static Member) -> String {
    let Some(flag) = &member.flag else { return String::new() };
    let value = placeholder(member).map(|value| format!(" {value}")).unwrap_or_default();
    format!("`--{}{value}`{}", flag.name, if is_repeated(member) { ", repeated" } else { "" })
}

fn values(shape: &Shape) -> String {
    match shape {
        Shape::Switch => "true or false".to_owned(),
        Shape::Number(Bounds { least: Some(least), most: Some(most), .. }) => {
            format!("{least} to {most}")
        }
        Shape::Number(Bounds { is_whole: true, .. }) => "a whole number".to_owned(),
        Shape::Number(_) => "a number".to_owned(),
        Shape::Text => "text".to_owned(),
        Shape::Choice(words) => {
            Vec::from_iter(words.iter().map(|word| format!("`{word}`"))).join(", ")
        }
        Shape::List { item, .. } if matches!(**item, Shape::List { .. }) => {
            "a list of pairs".to_owned()
        }
        Shape::List { item, most: Some(most) } => {
            format!("a list of up to {most}, each {}", values(item))
        }
        Shape::List { item, .. } => format!("a list, each {}", values(item)),
        _ => "an object".to_owned(),
    }
}
