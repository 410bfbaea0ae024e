//! What a reader is shown, as plain data: briefings, forms and messages.
//!
//! A worker builds these, already translated. The page, the HTML report and the terminal each
//! render them without knowing which outlook they came from.

pub mod html;
pub mod text;

mod briefing;
mod field;
mod form;
mod glossary;
mod guidance;
mod manifest;
mod tabs;
mod warnings;

pub use briefing::{Block, Briefing, Colophon, Fact, FigureBlock, Section, TrackRecord, Verdict};
pub use field::{Choice, Control, Field};
pub use form::{FilePanel, Form, Message, Severity};
pub use glossary::{Glossary, Term};
pub use guidance::{ColumnUse, Entry, FileColumns, Guidance, Hint};
pub use manifest::{assign, pointer_segment};
pub use tabs::{Cover, Odds, OddsTable, PlainVerdict, Tab, TabbedBriefing};
pub use warnings::gathered;
