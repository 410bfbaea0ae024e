//! How the values of a map or a heat map become colours.

use serde::{Deserialize, Serialize};

use super::axis::NumberFormat;
use crate::Colour;

/// A run of colours that colour-blind readers can order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ramp {
    /// Pale yellow to dark red.
    Heat,
    /// Pale to dark blue.
    Blues,
    /// Blue through neutral to red: cold to hot.
    BlueRed,
    /// Brown through neutral to teal: worse to better.
    BrownTeal,
}

/// A third of the climatological distribution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tercile {
    /// The lowest third.
    Below,
    /// The middle third.
    Normal,
    /// The highest third.
    Above,
}

/// The words of a tercile legend.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TercileLabels {
    /// Such as "Below normal".
    pub below: String,
    /// Such as "Near normal".
    pub normal: String,
    /// Such as "Above normal".
    pub above: String,
    /// Such as "Equal chances".
    pub equal_chances: String,
}

impl TercileLabels {
    pub(crate) fn of(&self, favoured: Option<Tercile>) -> &str {
        match favoured {
            Some(Tercile::Below) => &self.below,
            Some(Tercile::Normal) => &self.normal,
            Some(Tercile::Above) => &self.above,
            None => &self.equal_chances,
        }
    }
}

/// What is known of one place or cell.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reading {
    /// Nothing.
    Missing,
    /// A number. One that is not finite counts as missing.
    Number(f64),
    /// An index into [`Shading::categories`].
    Category(usize),
    /// Three probabilities, for [`Shading::terciles`].
    Terciles {
        /// The chance of the lowest third.
        below: f64,
        /// The chance of the middle third.
        normal: f64,
        /// The chance of the highest third.
        above: f64,
        /// The class to shade, or `None` for equal chances.
        favoured: Option<Tercile>,
    },
}

impl Reading {
    pub(crate) fn number(self) -> Option<f64> {
        match self {
            Self::Number(number) if number.is_finite() => Some(number),
            _ => None,
        }
    }
}

impl From<f64> for Reading {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<Option<f64>> for Reading {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::Missing, Self::Number)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Scheme {
    Sequential(Ramp),
    Diverging { ramp: Ramp, centre: f64 },
    Classes { ramp: Ramp, breaks: Vec<f64> },
    Categories(Vec<(String, Colour)>),
    Ordered(Ramp, Vec<String>),
    Terciles(TercileLabels),
}

/// A legend: the rule that turns a [`Reading`] into a colour.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shading {
    pub(crate) label: String,
    pub(crate) scheme: Scheme,
    pub(crate) format: NumberFormat,
}

impl Shading {
    fn new(label: impl Into<String>, scheme: Scheme) -> Self {
        Self { label: label.into(), scheme, format: NumberFormat::default() }
    }

    /// Round classes that span the values: even steps, or even ratios where the values are
    /// positive and differ by orders of magnitude.
    pub fn sequential(label: impl Into<String>, ramp: Ramp) -> Self {
        Self::new(label, Scheme::Sequential(ramp))
    }

    /// Round classes, as many on each side of `centre`. A few extreme values do not stretch them.
    pub fn diverging(label: impl Into<String>, ramp: Ramp, centre: f64) -> Self {
        Self::new(label, Scheme::Diverging { ramp, centre })
    }

    /// One class more than there are `breaks`. A value on a break belongs to the class above it.
    pub fn classes(
        label: impl Into<String>,
        ramp: Ramp,
        breaks: impl IntoIterator<Item = f64>,
    ) -> Self {
        let breaks = breaks.into_iter().collect();
        Self::new(label, Scheme::Classes { ramp, breaks })
    }

    /// Named classes, for [`Reading::Category`].
    pub fn categories(
        label: impl Into<String>,
        classes: impl IntoIterator<Item = (impl Into<String>, Colour)>,
    ) -> Self {
        let classes = classes.into_iter().map(|(name, colour)| (name.into(), colour));
        Self::new(label, Scheme::Categories(classes.collect()))
    }

    /// Named classes that have an order, for [`Reading::Category`].
    pub fn ordered(
        label: impl Into<String>,
        ramp: Ramp,
        names: impl IntoIterator<Item = impl Into<String>>,
    ) -> Self {
        Self::new(label, Scheme::Ordered(ramp, names.into_iter().map(Into::into).collect()))
    }

    /// The style of NOAA's Climate Prediction Center: only the favoured class is shaded, in steps
    /// of 33, 40, 50 … 90%. Above is red, below blue, normal grey and equal chances white.
    pub fn terciles(label: impl Into<String>, labels: TercileLabels) -> Self {
        Self::new(label, Scheme::Terciles(labels)).percent()
    }

    /// Writes fractions as percentages.
    pub fn percent(mut self) -> Self {
        self.format.percent = true;
        self
    }

    /// Writes `unit` after each value on hover.
    pub fn unit(mut self, unit: impl Into<String>) -> Self {
        self.format.unit = unit.into();
        self
    }

    /// Rounds values on hover and in the table to this many places.
    pub fn decimals(mut self, decimals: u8) -> Self {
        self.format.decimals = Some(decimals);
        self
    }
}
