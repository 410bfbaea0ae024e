//! Places that a shard lists, but whose values it does not keep.

use std::collections::BTreeSet;

use methods::weather::archive::Hour;
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

/// What is noted of a place whose values are another shard's concern.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Hollow {
    pub runs: BTreeSet<Hour>,
    pub has_forecasts: bool,
}

/// Which of a file's places have their values kept.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Keep {
    #[default]
    All,
    /// By their order of appearance.
    Only(FxHashSet<usize>),
}

impl Keep {
    pub fn none() -> Self {
        Self::Only(FxHashSet::default())
    }

    pub fn holds(&self, place: usize) -> bool {
        match self {
            Self::All => true,
            Self::Only(places) => places.contains(&place),
        }
    }
}
