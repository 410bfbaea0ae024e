//! A finished outlook, in reading order.

use figures::{Figure, Table};
use serde::{Deserialize, Serialize};

use crate::Field;

/// A finished outlook: the answer first, then the evidence.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Briefing {
    /// The answer in one sentence, with units and sensible rounding.
    pub answer: String,
    /// Two to four key figures, shown large under the answer.
    pub highlights: Vec<Fact>,
    /// Whether the method beat its benchmark on unseen years, once that is known.
    pub track_record: Option<TrackRecord>,
    /// What the reader should know before trusting the result.
    pub warnings: Vec<String>,
    /// How to read the result, in plain words.
    pub how_to_read: String,
    /// The main figure, the track record and the details, in that order.
    pub sections: Vec<Section>,
    /// Credits for the method, and for any data or maps that ship with the app.
    pub credits: Vec<String>,
    /// The notice that the data is simulated, if it is.
    pub simulated: Option<String>,
}

impl Briefing {
    /// Every block, in reading order.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        self.sections.iter().flat_map(|section| &section.blocks)
    }

    /// The file name for an exported figure or table, which says so if the data is simulated.
    pub fn export_name(&self, id: &str, extension: &str) -> String {
        let mark = if self.simulated.is_some() { "simulated-" } else { "" };
        // An id may hold a name from a file, which must not become a path.
        let stem = id.replace(|character: char| !character.is_alphanumeric(), "-");
        format!("{mark}{stem}.{extension}")
    }

    /// Every figure, in reading order.
    pub fn figures(&self) -> impl Iterator<Item = &Figure> {
        self.blocks().filter_map(|block| match block {
            Block::Figure(block) => Some(&block.figure),
            _ => None,
        })
    }
}

/// A labelled value.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fact {
    /// What the value is.
    pub label: String,
    /// The value, formatted and with its unit.
    pub value: String,
}

impl Fact {
    /// A labelled value.
    pub fn new(label: impl Into<String>, value: impl Into<String>) -> Self {
        Self { label: label.into(), value: value.into() }
    }
}

/// How the method did on years it had not seen.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct TrackRecord {
    /// The outcome.
    pub verdict: Verdict,
    /// The outcome in one plain sentence.
    pub sentence: String,
}

/// The outcome of a hindcast.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    /// It beat the benchmark.
    Better,
    /// It was about level, or the record is too short to tell.
    Unclear,
    /// It did not beat the benchmark.
    Worse,
}

/// A titled part of a briefing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Section {
    /// A name that is unique in the briefing and the same in every language.
    pub id: String,
    /// The heading.
    pub title: String,
    /// Whether the page hides the contents until asked.
    pub folded: bool,
    /// The contents.
    pub blocks: Vec<Block>,
}

impl Section {
    /// A section that is shown open.
    pub fn new(id: &str, title: String, blocks: Vec<Block>) -> Self {
        Self { id: id.to_owned(), title, folded: false, blocks }
    }

    /// Hides the contents until the reader asks, as suits details for experts.
    pub fn folded(self) -> Self {
        Self { folded: true, ..self }
    }
}

/// One item of a section.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    /// A paragraph.
    Text(String),
    /// Small print.
    Note(String),
    /// A row of controls. Reports leave it out.
    Controls(Vec<Field>),
    /// A chart or map.
    Figure(Box<FigureBlock>),
    /// A table, which the page lets the reader sort and download.
    Table {
        /// The contents.
        table: Table,
        /// The JSON pointer that a clicked row's key is written to.
        on_pick: Option<String>,
    },
    /// A button that saves something made from the report, such as a calibration.
    Download {
        /// What the presenter is asked for.
        id: String,
        /// The words on the button.
        label: String,
    },
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table { table, on_pick: None }
    }
}

/// A figure with its place on the page and what the pointer does to it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FigureBlock {
    /// What is drawn.
    pub figure: Figure,
    /// Whether it shares a row with its neighbour on a wide screen.
    pub half_width: bool,
    /// The JSON pointer that a clicked mark's key is written to, as a string.
    pub on_pick: Option<String>,
    /// The JSON pointer that a dragged x value is written to, as a number.
    pub on_drag: Option<String>,
}

impl FigureBlock {
    /// A figure that has a row to itself.
    pub fn full(figure: Figure) -> Self {
        Self { figure, half_width: false, on_pick: None, on_drag: None }
    }

    /// A figure that shares a row with its neighbour on a wide screen.
    pub fn half(figure: Figure) -> Self {
        Self { half_width: true, ..Self::full(figure) }
    }

    /// Writes a clicked mark's key to `path`. Offer a [`Field`] too, for the keyboard.
    pub fn on_pick(self, path: &str) -> Self {
        Self { on_pick: Some(path.to_owned()), ..self }
    }

    /// Writes a dragged x value to `path`. Offer a [`Field`] too, for the keyboard.
    pub fn on_drag(self, path: &str) -> Self {
        Self { on_drag: Some(path.to_owned()), ..self }
    }
}

impl From<FigureBlock> for Block {
    fn from(block: FigureBlock) -> Self {
        Self::Figure(Box::new(block))
    }
}

impl From<Figure> for Block {
    fn from(figure: Figure) -> Self {
        FigureBlock::full(figure).into()
    }
}

/// What a report says about itself, so that it stands alone.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Colophon {
    /// The outlook's name.
    pub title: String,
    /// The program and its version.
    pub made_with: String,
    /// Each input file, and how it was read.
    pub sources: Vec<Fact>,
    /// Each setting, and its value.
    pub settings: Vec<Fact>,
}
