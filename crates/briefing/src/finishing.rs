//! What is done to every outlook's briefing once it is written.

use document::{Block, TabbedBriefing};
use words::{Words, say};

/// Gives each column of numbers one precision.
pub fn even_out_tables(tabbed: &mut TabbedBriefing, words: &Words) {
    for block in tabbed.briefing.sections.iter_mut().flat_map(|section| &mut section.blocks) {
        if let Block::Table { table, .. } = block {
            table.even_out(words.locale());
        }
    }
}

pub fn mark_simulated(TabbedBriefing { cover, briefing, .. }: &mut TabbedBriefing, words: &Words) {
    briefing.simulated = Some(say!(words, "simulated-notice"));
    let blocks = briefing.sections.iter_mut().flat_map(|section| &mut section.blocks);
    let stamps = blocks.filter_map(|block| match block {
        Block::Figure(block) => Some(&mut block.figure.stamp),
        Block::Table { table, .. } => Some(&mut table.stamp),
        _ => None,
    });
    for stamp in stamps.chain(cover.pictures.iter_mut().map(|block| &mut block.figure.stamp)) {
        *stamp = Some(say!(words, "simulated-stamp"));
    }
}
