//! A picture with its title, caption and numbers.

use serde::{Deserialize, Serialize};

use super::shading::Scheme;
use crate::{Chart, HeatMap, Map, Panels, Table};

/// A chart or a map with the words that go with it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// A short name that is the same in every language; it names the downloaded files.
    pub id: String,
    /// What the figure shows, in a few words.
    pub title: String,
    /// How to read it. May be empty.
    pub caption: String,
    /// A mark drawn inside the picture so that it survives every export, such as "Simulated".
    pub stamp: Option<String>,
    /// The picture.
    pub content: Content,
    pub(crate) numbers: Option<Table>,
}

/// The kinds of picture.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Content {
    /// Layers over two axes.
    Chart(Chart),
    /// Several charts, one above another.
    Panels(Panels),
    /// A value for each row and column.
    HeatMap(HeatMap),
    /// A value for each place.
    Map(Map),
}

impl Figure {
    /// A figure of a [`Chart`], [`Panels`], a [`HeatMap`] or a [`Map`].
    pub fn new(
        id: impl Into<String>,
        title: impl Into<String>,
        content: impl Into<Content>,
    ) -> Self {
        Self {
            id: id.into(),
            title: title.into(),
            caption: String::new(),
            stamp: None,
            content: content.into(),
            numbers: None,
        }
    }

    /// Says how to read the figure.
    pub fn caption(mut self, caption: impl Into<String>) -> Self {
        self.caption = caption.into();
        self
    }

    /// Offers this table as the figure's numbers, instead of one derived from the picture.
    pub fn with_table(mut self, table: Table) -> Self {
        self.numbers = Some(table);
        self
    }

    /// The names of its axes, layers and legend, a line each.
    pub fn labels(&self) -> String {
        fn of(chart: &Chart) -> impl Iterator<Item = &str> {
            let layers = chart.layers.iter().map(|layer| &*layer.label);
            [&*chart.x.label, &*chart.y.label].into_iter().chain(layers)
        }
        let labels: Vec<&str> = match &self.content {
            Content::Chart(chart) => of(chart).collect(),
            Content::Panels(panels) => panels.charts.iter().flat_map(of).collect(),
            Content::HeatMap(map) => vec![&map.rows.label, &map.columns.label, &map.shading.label],
            Content::Map(map) => match &map.shading.scheme {
                Scheme::Terciles(labels) => vec![&map.shading.label, &labels.above],
                _ => vec![&map.shading.label],
            },
        };
        labels.join("\n")
    }

    /// Whether a [`Viewport`](crate::Viewport) has any effect on it.
    pub fn is_map(&self) -> bool {
        matches!(self.content, Content::Map(_))
    }
}

impl Content {
    /// Whether there is nothing to draw.
    pub(crate) fn is_blank(&self) -> bool {
        match self {
            Self::Chart(chart) => chart.is_blank(),
            Self::Panels(panels) => panels.charts.iter().all(Chart::is_blank),
            Self::HeatMap(heat_map) => heat_map.readings.iter().all(Vec::is_empty),
            Self::Map(map) => map.features.is_empty() && map.extent.is_none(),
        }
    }
}

impl From<Chart> for Content {
    fn from(chart: Chart) -> Self {
        Self::Chart(chart)
    }
}

impl From<Panels> for Content {
    fn from(panels: Panels) -> Self {
        Self::Panels(panels)
    }
}

impl From<HeatMap> for Content {
    fn from(heat_map: HeatMap) -> Self {
        Self::HeatMap(heat_map)
    }
}

impl From<Map> for Content {
    fn from(map: Map) -> Self {
        Self::Map(map)
    }
}
