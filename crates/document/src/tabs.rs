//! A briefing as it is laid out: the answer on one screen, and the rest in tabs.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Block, Briefing, Fact, Field, FigureBlock, Section, Verdict};

/// One of the parts that a result is divided into.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Tab {
    /// The answer, then what a manager would ask next.
    #[default]
    Outlook,
    /// How it did on unseen years.
    TrackRecord,
    /// Equations, fits and the paper's figures.
    Method,
    /// The files, and what is in them.
    Data,
}

impl Tab {
    /// Every tab, in order.
    pub const ALL: [Self; 4] = [Self::Outlook, Self::TrackRecord, Self::Method, Self::Data];

    /// The name in addresses and catalogue keys.
    pub fn name(self) -> &'static str {
        match self {
            Self::Outlook => "outlook",
            Self::TrackRecord => "track-record",
            Self::Method => "method",
            Self::Data => "data",
        }
    }
}

/// All that a reader with a minute sees: the sentence, its picture and the verdict.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cover {
    /// What the outlook is of, and from when.
    pub subject: String,
    /// The claim, with whatever nobody should read it without.
    pub headline: String,
    /// What follows it in smaller type.
    pub detail: String,
    /// The chances of the three classes.
    pub odds: Option<OddsTable>,
    /// A few key figures.
    pub facts: Vec<Fact>,
    /// The track record in plain words, once it is known.
    pub verdict: Option<PlainVerdict>,
    /// What changes the pictures.
    pub controls: Vec<Field>,
    /// The picture that the headline speaks of, and perhaps a smaller one beside it.
    pub pictures: Vec<FigureBlock>,
    /// The choice that a presenter steps through from left to right, such as a period.
    pub steps_across: Option<Field>,
    /// The choice that they step through up and down, such as a place.
    pub steps_down: Option<Field>,
}

impl Cover {
    /// A cover with its sentences, of which empty ones are left out.
    pub fn new(headline: String, details: impl IntoIterator<Item = String>) -> Self {
        let details = Vec::from_iter(details.into_iter().filter(|detail| !detail.is_empty()));
        Self { headline, detail: details.join(" "), ..Self::default() }
    }
}

/// Rows of the chances of a milder, a normal and a worse outcome.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OddsTable {
    /// What the rows are.
    pub heading: String,
    /// The names of the three classes.
    pub classes: [String; 3],
    /// The rows.
    pub rows: Vec<Odds>,
}

/// One row of an [`OddsTable`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Odds {
    /// What the chances are of. A lone row may need no label.
    pub label: String,
    /// Whole percents that add up to 100, unless they should not be acted on.
    pub percents: Option<[u8; 3]>,
    /// What they come to, in a word or two.
    pub note: String,
}

/// A track record for someone who knows no statistics.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PlainVerdict {
    /// The outcome.
    pub verdict: Verdict,
    /// The outcome in a few words.
    pub label: String,
    /// What it rests on.
    pub sentence: String,
}

/// A briefing with a cover, and with each section in its tab.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TabbedBriefing {
    /// The first screen.
    pub cover: Cover,
    /// All but the cover's pictures and controls. Its answer is the cover's sentences.
    pub briefing: Briefing,
    /// Each section's tab, by the section's id.
    tabs: BTreeMap<String, Tab>,
}

impl TabbedBriefing {
    /// Takes a briefing that has no answer and no sections yet.
    pub fn new(cover: Cover, briefing: Briefing) -> Self {
        let answer = format!("{} {}", cover.headline, cover.detail).trim().to_owned();
        Self { cover, briefing: Briefing { answer, ..briefing }, tabs: BTreeMap::new() }
    }

    /// Adds whichever of these sections exist to the end of a tab.
    pub fn tab(mut self, tab: Tab, sections: impl IntoIterator<Item = Option<Section>>) -> Self {
        for section in sections.into_iter().flatten().filter(|section| !section.blocks.is_empty()) {
            self.tabs.insert(section.id.clone(), tab);
            self.briefing.sections.push(section);
        }
        let tabs = &self.tabs;
        self.briefing.sections.sort_by_key(|section| tabs.get(&section.id));
        self
    }

    /// The sections of a tab, in order.
    pub fn sections(&self, tab: Tab) -> impl Iterator<Item = &Section> {
        let tab_of = |section: &Section| self.tabs.get(&section.id).copied().unwrap_or_default();
        self.briefing.sections.iter().filter(move |section| tab_of(section) == tab)
    }
}

/// Everything goes in the first tab, under the answer.
impl From<Briefing> for TabbedBriefing {
    fn from(briefing: Briefing) -> Self {
        let mut cover = Cover::new(briefing.answer.clone(), []);
        cover.facts.clone_from(&briefing.highlights);
        Self { cover, briefing, tabs: BTreeMap::new() }
    }
}

/// The cover's controls and pictures become the first section.
impl From<TabbedBriefing> for Briefing {
    fn from(TabbedBriefing { cover, mut briefing, .. }: TabbedBriefing) -> Self {
        if !cover.pictures.is_empty() {
            let pictures = cover.pictures.into_iter().map(Block::from);
            let blocks = [Block::Controls(cover.controls)].into_iter().chain(pictures);
            briefing.sections.insert(0, Section::new("cover", cover.subject, blocks.collect()));
        }
        briefing
    }
}
