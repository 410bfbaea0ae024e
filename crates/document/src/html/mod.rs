//! A briefing as one self-contained HTML file.

use words::Words;

use crate::{Briefing, Colophon};

/// The report.
pub fn report(briefing: &Briefing, _colophon: &Colophon, _words: &Words) -> String {
    briefing.answer.clone()
}
