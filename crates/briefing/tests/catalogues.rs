//! Every sentence exists in both languages, with the same blanks.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};

type Blanks = BTreeSet<String>;

fn blanks(pattern: &Pattern<&str>) -> Blanks {
    let mut found = Blanks::new();
    for element in &pattern.elements {
        match element {
            PatternElement::Placeable { expression: Expression::Select { variants, .. } } => {
                found.extend(variants.iter().flat_map(|variant| blanks(&variant.value)));
            }
            PatternElement::Placeable {
                expression: Expression::Inline(InlineExpression::VariableReference { id }),
            } => found.extend([id.name.to_owned()]),
            _ => {}
        }
    }
    // Only English chooses between “a” and “an” before a number.
    found.remove("article");
    found
}

fn sentences(language: &str) -> std::io::Result<BTreeMap<String, Blanks>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../www/translations");
    let mut sentences = BTreeMap::new();
    for file in std::fs::read_dir(folder.join(language))? {
        let source = std::fs::read_to_string(file?.path())?;
        let resource = fluent_syntax::parser::parse(source.as_str());
        for entry in resource.unwrap_or_else(|(_, faults)| panic!("{faults:?}")).body {
            if let Entry::Message(message) = entry {
                let blanks = message.value.as_ref().map(blanks).unwrap_or_default();
                let twin = sentences.insert(message.id.name.to_owned(), blanks);
                assert_eq!(twin, None, "{} is defined twice", message.id.name);
            }
        }
    }
    Ok(sentences)
}

#[test]
fn spanish_matches_english() {
    let (english, spanish) = (sentences("en").unwrap(), sentences("es").unwrap());
    let keys: BTreeSet<_> = english.keys().chain(spanish.keys()).collect();
    let unlike: Vec<_> =
        keys.iter().filter(|key| english.get(**key) != spanish.get(**key)).collect();
    assert!(english.contains_key("title-area"));
    assert!(unlike.is_empty(), "{unlike:?}");
}
