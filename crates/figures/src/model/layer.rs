//! The marks that a chart is made of.

use serde::{Deserialize, Serialize};

use crate::Colour;

/// A range of `y` at one `x`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Interval {
    pub x: f64,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Mark {
    Line(Vec<(f64, f64)>),
    Steps(Vec<(f64, f64)>),
    Members(Vec<Vec<(f64, f64)>>),
    Band(Vec<Interval>),
    Area(Vec<(f64, f64)>),
    Tail {
        curve: Vec<(f64, f64)>,
        from: f64,
        to: f64,
    },
    Points(Vec<(f64, f64)>),
    ErrorBars(Vec<(Interval, f64)>),
    Bars(Vec<(f64, f64)>),
    /// The whisker, the box and the median.
    Boxes(Vec<(Interval, Interval, f64)>),
    Blocks(Vec<Interval>),
    XRule(f64),
    YRule(f64),
    Marker(f64),
    Span {
        from: f64,
        to: f64,
    },
    Diagonal,
}

/// One item of a layer: a value, a range, or both. What it lacks is NaN.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Datum {
    pub x: f64,
    pub y: f64,
    pub low: f64,
    pub high: f64,
}

impl Datum {
    fn value(&(x, y): &(f64, f64)) -> Self {
        Self { x, y, low: f64::NAN, high: f64::NAN }
    }

    fn ranged(Interval { x, low, high }: Interval, y: f64) -> Self {
        Self { x, y, low, high }
    }

    pub fn has_range(&self) -> bool {
        self.low.is_finite() && self.high.is_finite()
    }

    pub fn is_gap(&self) -> bool {
        !self.x.is_finite() || !(self.y.is_finite() || self.has_range())
    }
}

impl Mark {
    /// The data, as one series or one for each member. Rules and shading have none.
    pub fn series(&self) -> Vec<Vec<Datum>> {
        let values = |points: &Vec<(f64, f64)>| points.iter().map(Datum::value).collect();
        match self {
            Self::Line(points)
            | Self::Steps(points)
            | Self::Area(points)
            | Self::Points(points)
            | Self::Bars(points) => vec![values(points)],
            Self::Members(lines) => lines.iter().map(values).collect(),
            Self::Band(ranges) => {
                vec![ranges.iter().map(|&range| Datum::ranged(range, f64::NAN)).collect()]
            }
            Self::ErrorBars(bars) => {
                vec![bars.iter().map(|&(range, y)| Datum::ranged(range, y)).collect()]
            }
            Self::Boxes(boxes) => {
                vec![boxes.iter().map(|&(whisker, _, y)| Datum::ranged(whisker, y)).collect()]
            }
            Self::Blocks(blocks) => {
                // One that is open above is read by where it starts.
                let floor =
                    |block: Interval| if block.high.is_finite() { f64::NAN } else { block.low };
                vec![blocks.iter().map(|&block| Datum::ranged(block, floor(block))).collect()]
            }
            Self::Tail { .. }
            | Self::XRule(_)
            | Self::YRule(_)
            | Self::Marker(_)
            | Self::Span { .. }
            | Self::Diagonal => Vec::new(),
        }
    }

    pub fn has_data(&self) -> bool {
        self.series().iter().flatten().any(|datum| !datum.is_gap())
    }

    /// Whether the mark joins its items, so that their order along `x` has a meaning.
    pub fn is_continuous(&self) -> bool {
        matches!(
            self,
            Self::Line(_) | Self::Steps(_) | Self::Members(_) | Self::Band(_) | Self::Area(_)
        )
    }

    /// Multiplies every `x` and every `y`.
    pub fn scale(&mut self, (across, up): (f64, f64)) {
        let point = |(x, y): &mut (f64, f64)| (*x, *y) = (*x * across, *y * up);
        let interval = |Interval { x, low, high }: &mut Interval| {
            (*x, *low, *high) = (*x * across, *low * up, *high * up);
        };
        match self {
            Self::Line(points)
            | Self::Steps(points)
            | Self::Area(points)
            | Self::Points(points)
            | Self::Bars(points) => points.iter_mut().for_each(point),
            Self::Members(lines) => lines.iter_mut().flatten().for_each(point),
            Self::Band(ranges) | Self::Blocks(ranges) => ranges.iter_mut().for_each(interval),
            Self::ErrorBars(bars) => {
                for (range, middle) in bars {
                    interval(range);
                    *middle *= up;
                }
            }
            Self::Boxes(boxes) => {
                for (whisker, half, median) in boxes {
                    [whisker, half].into_iter().for_each(interval);
                    *median *= up;
                }
            }
            Self::Tail { curve, from, to } => {
                curve.iter_mut().for_each(point);
                (*from, *to) = (*from * across, *to * across);
            }
            Self::Span { from, to } => (*from, *to) = (*from * across, *to * across),
            Self::XRule(x) | Self::Marker(x) => *x *= across,
            Self::YRule(y) => *y *= up,
            Self::Diagonal => {}
        }
    }

    pub fn is_bars(&self) -> bool {
        matches!(self, Self::Bars(_))
    }
}

/// One set of marks, with one entry in the legend. An empty label keeps it out of the legend.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    pub(crate) label: String,
    pub(crate) mark: Mark,
    pub(crate) colour: Colour,
    pub(crate) item_colours: Vec<Colour>,
    pub(crate) item_names: Vec<String>,
    pub(crate) dashed: bool,
    pub(crate) light: bool,
    pub(crate) is_decoration: bool,
}

impl Layer {
    fn new(label: impl Into<String>, colour: Colour, mark: Mark) -> Self {
        Self {
            label: label.into(),
            mark,
            colour,
            item_colours: Vec::new(),
            item_names: Vec::new(),
            dashed: false,
            light: false,
            is_decoration: false,
        }
    }

    /// A line through `(x, y)`, broken where a value is not finite.
    pub fn line(label: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Colour::Forecast, Mark::Line(Vec::from_iter(points)))
    }

    /// A line that holds each `y` until the next `x`, as an empirical distribution does.
    pub fn steps(label: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Colour::Observed, Mark::Steps(Vec::from_iter(points)))
    }

    /// Many faint lines: an ensemble's members, or past years. See [`Layer::names`].
    pub fn members(
        label: impl Into<String>,
        lines: impl IntoIterator<Item = impl IntoIterator<Item = (f64, f64)>>,
    ) -> Self {
        let lines = lines.into_iter().map(Vec::from_iter).collect();
        Self::new(label, Colour::Reference, Mark::Members(lines))
    }

    /// A translucent band through `(x, low, high)`. Add bands of one colour, the widest first,
    /// to make a fan.
    pub fn band(
        label: impl Into<String>,
        ranges: impl IntoIterator<Item = (f64, f64, f64)>,
    ) -> Self {
        let intervals = ranges.into_iter().map(|(x, low, high)| Interval { x, low, high });
        Self::new(label, Colour::Forecast, Mark::Band(intervals.collect()))
    }

    /// A curve, lightly filled down to zero: a density.
    pub fn area(label: impl Into<String>, curve: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Colour::Forecast, Mark::Area(Vec::from_iter(curve)))
    }

    /// The part under `curve` from one `x` to another, shaded: a tail or a central interval.
    /// Either end may be infinite.
    pub fn area_between(
        label: impl Into<String>,
        curve: impl IntoIterator<Item = (f64, f64)>,
        from: f64,
        to: f64,
    ) -> Self {
        let curve = Vec::from_iter(curve);
        Self::new(label, Colour::Forecast, Mark::Tail { curve, from, to })
    }

    /// Dots at `(x, y)`. See [`Layer::names`].
    pub fn points(label: impl Into<String>, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Colour::Forecast, Mark::Points(Vec::from_iter(points)))
    }

    /// A dot with whiskers at each `(x, low, middle, high)`; a middle of NaN leaves out the dot.
    /// On categories, several such layers stand side by side.
    pub fn error_bars(
        label: impl Into<String>,
        ranges: impl IntoIterator<Item = (f64, f64, f64, f64)>,
    ) -> Self {
        let bars =
            ranges.into_iter().map(|(x, low, middle, high)| (Interval { x, low, high }, middle));
        Self::new(label, Colour::Forecast, Mark::ErrorBars(bars.collect()))
    }

    /// Bars from zero to each `(x, y)`.
    pub fn bars(label: impl Into<String>, bars: impl IntoIterator<Item = (f64, f64)>) -> Self {
        Self::new(label, Colour::Forecast, Mark::Bars(Vec::from_iter(bars)))
    }

    /// A box on a whisker for each category, in order, from five ascending values: the whisker's
    /// foot, the box's foot, the median, the box's top and the whisker's top.
    pub fn boxes(label: impl Into<String>, values: impl IntoIterator<Item = [f64; 5]>) -> Self {
        let shape = |(x, [least, low, median, high, most]): (f64, [f64; 5])| {
            (Interval { x, low: least, high: most }, Interval { x, low, high }, median)
        };
        let boxes = (0_u32..).map(f64::from).zip(values).map(shape);
        Self::new(label, Colour::Forecast, Mark::Boxes(boxes.collect()))
    }

    /// A backdrop for each category, in order, from a low to a high value, which may be infinite.
    pub fn blocks(label: impl Into<String>, ranges: impl IntoIterator<Item = (f64, f64)>) -> Self {
        let blocks =
            (0_u32..).zip(ranges).map(|(x, (low, high))| Interval { x: x.into(), low, high });
        Self::new(label, Colour::Reference, Mark::Blocks(blocks.collect()))
    }

    /// A bar for each category, in order.
    pub fn category_bars(label: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        Self::bars(label, (0_u32..).map(f64::from).zip(values))
    }

    /// A dashed line across the chart at this `x`, with its label beside it.
    pub fn x_rule(label: impl Into<String>, x: f64) -> Self {
        Self::new(label, Colour::Reference, Mark::XRule(x)).dashed()
    }

    /// A dashed line across the chart at this `y`, with its label beside it.
    pub fn y_rule(label: impl Into<String>, y: f64) -> Self {
        Self::new(label, Colour::Reference, Mark::YRule(y)).dashed()
    }

    /// A line at this `x` with a handle that invites dragging. It does not stretch the axis,
    /// which would move under the pointer.
    pub fn marker(label: impl Into<String>, x: f64) -> Self {
        Self::new(label, Colour::Observed, Mark::Marker(x))
    }

    /// A faint backdrop from one `x` to another.
    pub fn span(label: impl Into<String>, from: f64, to: f64) -> Self {
        Self::new(label, Colour::Reference, Mark::Span { from, to })
    }

    /// The line `y = x`. It gives both axes the same range.
    pub fn diagonal(label: impl Into<String>) -> Self {
        Self::new(label, Colour::Reference, Mark::Diagonal).dashed()
    }

    /// Sets the colour.
    pub fn colour(mut self, colour: Colour) -> Self {
        self.colour = colour;
        self
    }

    /// Gives each bar, point or error bar its own colour, in order.
    pub fn colours(mut self, colours: impl IntoIterator<Item = Colour>) -> Self {
        self.item_colours = colours.into_iter().collect();
        self
    }

    /// Names each point or member, in order, for hovering and for the table.
    pub fn names(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.item_names = names.into_iter().map(Into::into).collect();
        self
    }

    /// Writes what lies on each side of a marker, in large type.
    pub fn sides(self, before: impl Into<String>, after: impl Into<String>) -> Self {
        self.names([before.into(), after.into()])
    }

    /// Dashes a line.
    pub fn dashed(mut self) -> Self {
        self.dashed = true;
        self
    }

    /// Plays the layer down: thin lines, hollow points, pale bars.
    pub fn light(mut self) -> Self {
        self.light = true;
        self
    }

    /// Keeps the layer out of the table and from under the pointer: it only leads the eye.
    pub fn decoration(mut self) -> Self {
        self.is_decoration = true;
        self
    }

    pub(crate) fn colour_of(&self, item: usize) -> Colour {
        self.item_colours.get(item).copied().unwrap_or(self.colour)
    }
}
