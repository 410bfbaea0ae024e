//! The contents of a section.

use figures::{Figure, Style};
use words::{Words, say};

use super::markup::{Markup, tag};
use super::table;
use crate::Block;

/// The widths that the style sheet gives to a figure: alone in its row, and in a pair or on a phone.
const WIDE_PX: u32 = 760;
const NARROW_PX: u32 = 364;
/// Enough for every country, and few enough to print.
const MOST_TABLE_ROWS: usize = 300;
const MOST_FIGURE_ROWS: usize = 60;

/// Every block that means something on paper.
pub(super) fn all(blocks: &[Block], words: &Words) -> Markup {
    let mut blocks = blocks
        .iter()
        .filter(|block| !matches!(block, Block::Controls(_) | Block::Download { .. }))
        .peekable();
    let mut parts = Vec::new();
    while let Some(block) = blocks.next() {
        let partner = half(block).and_then(|_| blocks.next_if(|next| half(next).is_some()));
        parts.push(match partner {
            Some(partner) => pair([block, partner], words),
            None => single(block, words),
        });
    }
    Markup::from_iter(parts)
}

fn half(block: &Block) -> Option<&Figure> {
    match block {
        Block::Figure(block) if block.half_width => Some(&block.figure),
        _ => None,
    }
}

fn pair(blocks: [&Block; 2], words: &Words) -> Markup {
    let halves = blocks.into_iter().filter_map(half);
    tag("div")
        .class("pair")
        .around_all(halves.map(|half| figure(half, drawing(half, NARROW_PX, words), words)))
}

fn single(block: &Block, words: &Words) -> Markup {
    match block {
        Block::Text(text) => tag("p").around_any(text),
        Block::Note(text) => tag("p").class("note").around_any(text),
        Block::Table { table, .. } => table::with_caption(table, MOST_TABLE_ROWS, words),
        Block::Figure(block) => whole_width(&block.figure, words),
        Block::Controls(_) | Block::Download { .. } => Markup::default(),
    }
}

/// A wide drawing shrunk to a phone could not be read, so the style sheet picks one of two.
pub(super) fn whole_width(shown: &Figure, words: &Words) -> Markup {
    let drawings = [("wide", WIDE_PX), ("narrow", NARROW_PX)]
        .map(|(class, width_px)| tag("div").class(class).around(drawing(shown, width_px, words)));
    figure(shown, Markup::from_iter(drawings), words)
}

fn drawing(figure: &Figure, width_px: u32, words: &Words) -> Markup {
    let style = Style { locale: words.locale(), titled: false, ..Style::default() };
    Markup::trusted(figure.to_svg(&style, width_px))
}

fn figure(figure: &Figure, drawing: Markup, words: &Words) -> Markup {
    let numbers = [
        tag("summary").around(say!(words, "report-numbers")),
        table::bare(&figure.table(words.locale()), MOST_FIGURE_ROWS, words),
    ];
    tag("figure").class(if figure.is_map() { "map" } else { "" }).around_all([
        tag("figcaption").around(&figure.title),
        drawing,
        tag("p").class("note").around_any(&figure.caption),
        tag("details").around_all(numbers),
    ])
}
