//! The choice between the two methods.

use serde::{Deserialize, Serialize};

use super::published::{Grid, Tuning};

/// A way to get from past seasons to a prediction.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Method {
    /// See [`super::recommended`].
    Recommended,
    /// See [`super::published`].
    Published(Tuning, Grid),
}
