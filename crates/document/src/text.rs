//! A briefing as a short summary for the terminal.

use words::Words;

use crate::Briefing;

/// The summary.
pub fn summary(briefing: &Briefing, _words: &Words) -> String {
    briefing.answer.clone()
}
