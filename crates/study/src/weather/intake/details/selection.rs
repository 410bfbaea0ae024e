//! Why a grid's points cannot be chosen.

use serde::{Deserialize, Serialize};

/// What is wrong with the box or the places, for one file's grid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's comment names its fields")]
pub enum SelectionFault {
    /// Nothing is selected, and the grid's `count` points are too many or cover the globe.
    Needed { count: usize },
    /// The box holds `count` points, which are too many.
    BoxTooLarge { count: usize },
    /// The box's edges are not four degrees in order.
    BadBox,
    /// The box holds no point of the grid.
    EmptyBox,
    /// A typed `line` is not a latitude and a longitude.
    BadPlace { line: String },
    /// The place in a typed `line` is off the grid.
    PlaceOutside { line: String },
    /// A typed `line` gives an earlier place's name to another point.
    NameRepeated { line: String },
}
