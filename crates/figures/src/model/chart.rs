//! Layers over two axes.

use serde::{Deserialize, Serialize};

use super::layer::Mark;
use crate::{Axis, Layer};

/// Layers over two axes, drawn in the order given. Rules are drawn last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    pub(crate) x: Axis,
    pub(crate) y: Axis,
    pub(crate) layers: Vec<Layer>,
    pub(crate) horizontal: bool,
    pub(crate) stacked: bool,
    pub(crate) keys: Vec<String>,
    pub(crate) selected: Option<String>,
    pub(crate) header: Option<Box<Header>>,
    /// The first category that is faded, and why.
    pub(crate) faded: Option<(usize, String)>,
}

/// The categories' names above the plot, each over a chance if there are any.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Header {
    pub label: String,
    pub chances: Vec<f64>,
    /// The chances from which a cell is tinted, and then twice darkened.
    pub steps: [f64; 3],
}

impl Chart {
    /// An empty chart. `x` is what varies freely and `y` what is measured.
    pub fn new(x: Axis, y: Axis) -> Self {
        Self {
            x,
            y,
            layers: Vec::new(),
            horizontal: false,
            stacked: false,
            keys: Vec::new(),
            selected: None,
            header: None,
            faded: None,
        }
    }

    /// Adds a layer above the others.
    pub fn layer(mut self, layer: Layer) -> Self {
        self.layers.push(layer);
        self
    }

    /// Adds several layers, or an optional one.
    pub fn layers(mut self, layers: impl IntoIterator<Item = Layer>) -> Self {
        self.layers.extend(layers);
        self
    }

    /// Turns the chart on its side: `x` runs down the left, its first category on top, and bars
    /// grow to the right. The data stay `(x, y)`. The chart is as tall as its categories need.
    pub fn horizontal(mut self) -> Self {
        self.horizontal = true;
        self
    }

    /// Stacks the layers of bars, which otherwise stand side by side.
    pub fn stacked(mut self) -> Self {
        self.stacked = true;
        self
    }

    /// Lets the categories of `x` be clicked: a key for each, in order.
    pub fn pick_keys(mut self, keys: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.keys = keys.into_iter().map(Into::into).collect();
        self
    }

    /// Highlights the category with this key.
    pub fn selected(mut self, key: impl Into<String>) -> Self {
        self.selected = Some(key.into());
        self
    }

    /// Names the categories above the plot, as days are: a name's first word over its last. Under
    /// each goes its chance, coloured from each of `steps` on. There may be none.
    pub fn headed_by_chances(
        mut self,
        label: impl Into<String>,
        chances: impl IntoIterator<Item = f64>,
        steps: [f64; 3],
    ) -> Self {
        let chances = chances.into_iter().collect();
        self.header = Some(Box::new(Header { label: label.into(), chances, steps }));
        self
    }

    /// Fades the boxes and chances from this category on, and says why beneath them.
    pub fn faded_from(mut self, category: usize, reason: impl Into<String>) -> Self {
        self.faded = Some((category, reason.into()));
        self
    }

    /// Multiplies the layers' `x` and `y`, as a change of unit does.
    pub fn scaled(mut self, x_factor: f64, y_factor: f64) -> Self {
        self.layers.iter_mut().for_each(|layer| layer.mark.scale((x_factor, y_factor)));
        self
    }

    pub(crate) fn is_faded(&self, category: usize) -> bool {
        self.faded.as_ref().is_some_and(|(first, _)| category >= *first)
    }

    pub(crate) fn is_blank(&self) -> bool {
        !self.has(|mark| mark.has_data() || matches!(mark, Mark::Tail { .. }))
    }

    pub(crate) fn has(&self, is_wanted: impl Fn(&Mark) -> bool) -> bool {
        self.layers.iter().any(|layer| is_wanted(&layer.mark))
    }
}

/// Short charts, one above another, with one legend and one range of `x`. Each is headed by the
/// label of its `y` axis.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Panels {
    pub(crate) charts: Vec<Chart>,
}

impl Panels {
    /// Panels from the top down.
    pub fn new(charts: impl IntoIterator<Item = Chart>) -> Self {
        Self { charts: charts.into_iter().collect() }
    }
}
