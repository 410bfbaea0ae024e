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
        self.pick(0xeef4f9, 0x11161c)
    }

    pub(crate) fn land(self) -> Ink {
        self.pick(0xf7f5ef, 0x242b34)
    }

    /// Coasts and borders, which must show on pale shading in both themes.
    pub(crate) fn border(self) -> Ink {
        self.pick(0x4a5563, 0x6b7684)
    }

    /// The edge of a territory of this colour.
    pub(crate) fn edge_on(self, ground: Ink) -> Ink {
        if is_dark(ground) { faded(text_on(ground), 0.45) } else { faded(self.border(), 0.55) }
    }

    pub(crate) fn no_data(self) -> Ink {
        self.pick(0xd9dde2, 0x3a434f)
    }

    /// For legends in which grey already means "near normal".
    pub(crate) fn no_data_beside_grey(self) -> Ink {
        self.pick(0xe9dfc4, 0x4a4433)
    }

    pub(crate) fn equal_chances(self) -> Ink {
        self.pick(0xffffff, 0xf4f6f8)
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

pub(crate) fn ramp_ink(ramp: Ramp, index: usize, count: usize) -> Ink {
    let (gradient, ends) = match ramp {
        Ramp::Heat => (colorous::YELLOW_ORANGE_RED, (0.05, 0.95)),
        Ramp::Blues => (colorous::BLUES, (0.14, 0.92)),
        Ramp::BlueRed => (colorous::RED_BLUE, (0.92, 0.08)),
        Ramp::BrownTeal => (colorous::BROWN_GREEN, (0.08, 0.92)),
    };
    sample(gradient, ends, index, count)
}

pub(crate) fn tercile_ink(tercile: Tercile, step: usize, count: usize) -> Ink {
    let (gradient, ends) = match tercile {
        Tercile::Below => (colorous::BLUES, (0.24, 0.98)),
        Tercile::Normal => (colorous::GREYS, (0.26, 0.8)),
        Tercile::Above => (colorous::REDS, (0.2, 0.98)),
    };
    sample(gradient, ends, step, count)
}
