//! The colours of each theme.

use plotters::style::{RGBAColor, RGBColor};

use crate::{Colour, Ramp, Tercile, Theme};

/// A colour with its opacity.
pub(crate) type Ink = RGBAColor;

const fn ink(hex: u32) -> Ink {
    RGBAColor((hex >> 16) as u8, (hex >> 8) as u8, hex as u8, 1.0)
}

/// The same colour, with this opacity.
pub(crate) fn faded(RGBAColor(red, green, blue, _): Ink, opacity: f64) -> Ink {
    RGBAColor(red, green, blue, opacity)
}

fn is_dark(RGBAColor(red, green, blue, _): Ink) -> bool {
    0.3 * f64::from(red) + 0.59 * f64::from(green) + 0.11 * f64::from(blue) < 125.0
}

/// White or near black, whichever can be read on this ground.
pub(crate) fn text_on(ground: Ink) -> Ink {
    ink(if is_dark(ground) { 0xffffff } else { 0x11161c })
}

/// Okabe and Ito's hues, with a brown for their yellow, which is too faint for a line on white.
const SERIES: [(u32, u32); 8] = [
    (0x0072b2, 0x56a9e8),
    (0xe69f00, 0xf0b43c),
    (0x009e73, 0x35c49b),
    (0xcc79a7, 0xd983b8),
    (0x56b4e9, 0xb0def7),
    (0xd55e00, 0xe8702e),
    (0x3b4450, 0xf4f1ea),
    (0x6b4a12, 0xa08a5c),
];

impl Theme {
    fn pick(self, light: u32, dark: u32) -> Ink {
        ink(match self {
            Self::Light => light,
            Self::Dark => dark,
        })
    }

    /// The colour behind every figure, for whatever surrounds it to match.
    pub fn background(self) -> RGBColor {
        let RGBAColor(red, green, blue, _) = self.paper();
        RGBColor(red, green, blue)
    }

    pub(crate) fn paper(self) -> Ink {
        self.pick(0xffffff, 0x171c23)
    }

    pub(crate) fn text(self) -> Ink {
        self.pick(0x1c2430, 0xe8ecf1)
    }

    pub(crate) fn muted(self) -> Ink {
        self.pick(0x566170, 0xa3adba)
    }

    pub(crate) fn axis(self) -> Ink {
        self.pick(0x9aa4b1, 0x5f6b7a)
    }

    pub(crate) fn grid(self) -> Ink {
        self.pick(0xe7eaee, 0x29313b)
    }

    pub(crate) fn sea(self) -> Ink {
        self.pick(0xe3eef7, 0x10161e)
    }

    pub(crate) fn land(self) -> Ink {
        self.pick(0xece7db, 0x2b2a26)
    }

    /// Coasts and borders, which must show on pale shading in both themes.
    pub(crate) fn border(self) -> Ink {
        self.pick(0x4a5563, 0x8b96a4)
    }

    /// The edge of a territory of this colour.
    pub(crate) fn edge_on(self, ground: Ink) -> Ink {
        if is_dark(ground) { faded(text_on(ground), 0.45) } else { faded(self.border(), 0.55) }
    }

    pub(crate) fn no_data(self) -> Ink {
        self.pick(0xd9dde2, 0x2f3742)
    }

    /// For legends in which grey already means "near normal".
    pub(crate) fn no_data_beside_grey(self) -> Ink {
        self.pick(0xd8c69a, 0x5c5134)
    }

    pub(crate) fn equal_chances(self) -> Ink {
        self.pick(0xffffff, 0x39424e)
    }

    /// The ground of a chance that has passed so many of three steps.
    pub(crate) fn alarm(self, steps_passed: usize) -> Ink {
        match steps_passed {
            0 => self.pick(0xeef1f4, 0x252d37),
            1 => self.pick(0xfbdcc4, 0x5c3622),
            2 => self.pick(0xf08a55, 0xe0743f),
            _ => self.pick(0x9c1c1c, 0xffc48a),
        }
    }

    /// The stamp's ground and its letters.
    pub(crate) fn stamp(self) -> (Ink, Ink) {
        (self.pick(0xfdf0d0, 0x42340f), self.pick(0x7a4e00, 0xf5cf73))
    }

    pub(crate) fn colour(self, colour: Colour) -> Ink {
        match colour {
            Colour::Forecast => self.pick(0x1668b0, 0x5fb0f2),
            Colour::Observed => self.text(),
            Colour::Reference => self.pick(0x76818f, 0x929dab),
            Colour::Benchmark => self.pick(0xd99100, 0xf0b43c),
            Colour::Danger => self.pick(0xcf4520, 0xff7d57),
            Colour::Good => self.pick(0x0b8a72, 0x3cc9a7),
            Colour::Above => self.pick(0xcb3b2f, 0xf0685a),
            Colour::Normal => self.pick(0xa6abb2, 0x8e959e),
            Colour::Below => self.pick(0x2f78bd, 0x5aa3e6),
            Colour::Series(index) => {
                let (light, dark) = SERIES[index % SERIES.len()];
                self.pick(light, dark)
            }
        }
    }
}

/// The colour of class `index` among `count`. The palest and darkest ends are left out, since
/// they vanish into one theme or the other.
fn sample(gradient: colorous::Gradient, (from, to): (f64, f64), index: usize, count: usize) -> Ink {
    let fraction = if count > 1 { index as f64 / (count - 1) as f64 } else { 0.5 };
    let colour = gradient.eval_continuous(from + fraction * (to - from));
    RGBAColor(colour.r, colour.g, colour.b, 1.0)
}

/// The same along some colours, evenly spaced.
fn blend(stops: &[u32], index: usize, count: usize) -> Ink {
    let fraction = if count > 1 { index as f64 / (count - 1) as f64 } else { 0.5 };
    let along = fraction * (stops.len() - 1) as f64;
    let first = (along as usize).min(stops.len() - 2);
    let (from, to, share) = (ink(stops[first]), ink(stops[first + 1]), along - first as f64);
    let mixed = |from: u8, to: u8| (f64::from(from) * (1.0 - share) + f64::from(to) * share) as u8;
    RGBAColor(mixed(from.0, to.0), mixed(from.1, to.1), mixed(from.2, to.2), 1.0)
}

/// The highest class stands out most: it is the darkest on white, and the brightest on black.
impl Theme {
    pub(crate) fn ramp_ink(self, ramp: Ramp, index: usize, count: usize) -> Ink {
        let from = |gradient, ends| sample(gradient, ends, index, count);
        let along = |stops: &[u32]| blend(stops, index, count);
        match (self, ramp) {
            (Self::Light, Ramp::Heat) => from(colorous::YELLOW_ORANGE_RED, (0.05, 0.95)),
            (Self::Light, Ramp::Blues) => from(colorous::BLUES, (0.14, 0.92)),
            (Self::Light, Ramp::BlueRed) => from(colorous::RED_BLUE, (0.92, 0.08)),
            (Self::Light, Ramp::BrownTeal) => from(colorous::BROWN_GREEN, (0.08, 0.92)),
            (Self::Dark, Ramp::Heat) => from(colorous::INFERNO, (0.24, 0.94)),
            (Self::Dark, Ramp::Blues) => from(colorous::BLUES, (0.95, 0.14)),
            (Self::Dark, Ramp::BlueRed) => {
                along(&[0xa8d8ff, 0x3f84c8, 0x343a44, 0xc8503c, 0xffc0a0])
            }
            (Self::Dark, Ramp::BrownTeal) => {
                along(&[0xf5d08a, 0xa8742a, 0x343a44, 0x1f8f88, 0xa0f0e4])
            }
        }
    }

    pub(crate) fn tercile_ink(self, tercile: Tercile, step: usize, count: usize) -> Ink {
        let from = |gradient, ends| sample(gradient, ends, step, count);
        let along = |stops: &[u32]| blend(stops, step, count);
        match (self, tercile) {
            (Self::Light, Tercile::Below) => from(colorous::BLUES, (0.24, 0.98)),
            (Self::Light, Tercile::Normal) => from(colorous::GREYS, (0.26, 0.8)),
            (Self::Light, Tercile::Above) => from(colorous::REDS, (0.2, 0.98)),
            (Self::Dark, Tercile::Below) => along(&[0x1b3a6b, 0x2f7ad0, 0xa5d8ff]),
            (Self::Dark, Tercile::Normal) => along(&[0x555555, 0xd0d0d0]),
            (Self::Dark, Tercile::Above) => along(&[0x6b2318, 0xe04f26, 0xffd08a]),
        }
    }
}
