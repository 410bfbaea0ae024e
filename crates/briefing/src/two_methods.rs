//! The recommended and the published method, side by side.

use document::{Block, Field, Section};
use figures::{Cell, Table};
use study::{Kind, Method};
use words::{Words, say};

/// What each method does, with the two methods' scores if the outlook has them.
pub fn section(kind: Kind, used: Method, scores: Option<Table>, words: &Words) -> Option<Section> {
    let methods = [(Method::Recommended, "recommended"), (Method::Published, "published")];
    let name = |key: &str| say!(words, &format!("method-{key}"));
    let headings = methods.map(|(method, key)| match method == used {
        true => say!(words, "method-in-use", method = name(key)),
        false => name(key),
    });
    let accounts =
        methods.map(|(_, key)| Cell::text(say!(words, &format!("{}-method-{key}", kind.name()))));
    let table = Table::new("methods", say!(words, "methods-table"), headings).row(accounts);
    let (other, key) = methods[usize::from(used == Method::Recommended)];
    let switch = Field::button("/options/method", say!(words, &format!("method-use-{key}")), other);
    let blocks =
        [table].into_iter().chain(scores).map(Block::from).chain([Block::Controls(vec![switch])]);
    Some(Section::new("methods", say!(words, "methods-section"), blocks.collect()))
}
