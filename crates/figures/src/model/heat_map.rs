//! A value for each row and column.

use serde::{Deserialize, Serialize};

use crate::{Reading, Shading};

/// The labelled rows or columns of a heat map.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Side {
    pub label: String,
    pub names: Vec<String>,
}

/// A grid of shaded cells.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HeatMap {
    pub(crate) columns: Side,
    pub(crate) rows: Side,
    pub(crate) readings: Vec<Vec<Reading>>,
    pub(crate) shading: Shading,
}

impl HeatMap {
    /// A heat map with these columns, from the left, and no rows yet. The labels say what the
    /// rows and the columns are.
    pub fn new(
        row_label: impl Into<String>,
        column_label: impl Into<String>,
        column_names: impl IntoIterator<Item = impl Into<String>>,
        shading: Shading,
    ) -> Self {
        Self {
            columns: Side {
                label: column_label.into(),
                names: column_names.into_iter().map(Into::into).collect(),
            },
            rows: Side { label: row_label.into(), names: Vec::new() },
            readings: Vec::new(),
            shading,
        }
    }

    /// Adds a row below the others, with a value for each column.
    pub fn row(
        mut self,
        name: impl Into<String>,
        values: impl IntoIterator<Item = impl Into<Reading>>,
    ) -> Self {
        let mut readings: Vec<Reading> = values.into_iter().map(Into::into).collect();
        readings.resize(self.columns.names.len(), Reading::Missing);
        self.rows.names.push(name.into());
        self.readings.push(readings);
        self
    }
}
