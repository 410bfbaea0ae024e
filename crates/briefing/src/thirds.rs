//! The chances of a milder, a normal and a worse outcome, as a cover shows them.

use document::{Odds, OddsTable};
use words::{Words, say};

/// From this chance, a class that has earned it is called likely.
pub const LIKELY: f64 = 0.6;

/// What a row's chances come to.
#[derive(Clone, Copy)]
pub enum Lean {
    /// The outlook has shown no skill, so it gives no chances.
    TooEarly,
    Unclear,
    /// The index of the favoured third, and whether the outlook is proven.
    Towards(usize, bool),
}

/// `chances` are in whole percent already, and add up to one.
pub fn row(label: String, chances: [f64; 3], lean: Lean, words: &Words) -> Odds {
    let percents = chances.map(|chance| (100.0 * chance).round() as u8);
    let note = match lean {
        Lean::TooEarly => {
            return Odds { label, percents: None, note: say!(words, "thirds-too-early") };
        }
        Lean::Unclear => say!(words, "thirds-unclear"),
        Lean::Towards(third, is_proven) => {
            let key = if is_proven && chances[third] >= LIKELY {
                "thirds-likely"
            } else {
                "thirds-leaning"
            };
            say!(words, key, class = classes(words)[third].to_lowercase())
        }
    };
    Odds { label, percents: Some(percents), note }
}

pub fn table(heading: String, rows: Vec<Odds>, words: &Words) -> Option<OddsTable> {
    (!rows.is_empty()).then(|| OddsTable { heading, classes: classes(words), rows })
}

fn classes(words: &Words) -> [String; 3] {
    ["milder", "normal", "worse"].map(|class| say!(words, &format!("thirds-{class}")))
}
