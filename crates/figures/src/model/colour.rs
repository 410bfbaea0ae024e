//! Colours named by what they mean.

use serde::{Deserialize, Serialize};

/// The role of a colour. The theme decides how it looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Colour {
    /// The outlook itself: blue.
    Forecast,
    /// What happened: the colour of text.
    Observed,
    /// Climatology and other background: grey.
    Reference,
    /// What the outlook is compared with: amber.
    Benchmark,
    /// A tail, a shortfall or a broken bound: vermilion.
    Danger,
    /// A good outcome: teal.
    Good,
    /// Above normal: red.
    Above,
    /// Near normal: grey.
    Normal,
    /// Below normal: blue.
    Below,
    /// One of several equals, counted from 0, in colours that colour-blind readers can tell
    /// apart. They repeat after eight.
    Series(usize),
}
