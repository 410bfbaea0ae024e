//! The properties of GeoJSON's features, one feature to a row. Geometries are passed over.

use std::collections::HashMap;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, SeqAccess, Visitor};
use serde_json::{Map, Value};

use super::Form;
use super::grid::Grid;
use crate::{Error, Foreign, MOST_COLUMNS, Remark, Summary};

#[derive(Deserialize)]
struct Collection {
    features: Rows,
    /// ArcGIS servers say here, or among the properties, that they gave only the first features.
    #[serde(default, rename = "exceededTransferLimit")]
    is_cut_short: bool,
    #[serde(default)]
    properties: Value,
}

#[derive(Deserialize)]
struct Feature {
    /// ArcGIS's own JSON calls them attributes.
    #[serde(alias = "attributes")]
    properties: Option<Map<String, Value>>,
}

/// The table as it grows, so that only one feature is held at a time.
#[derive(Default)]
struct Rows {
    grid: Grid,
    columns: HashMap<String, u32>,
    refusal: Option<Error>,
}

pub fn read(text: &str, summary: &mut Summary) -> Result<Grid, Error> {
    let collection: Collection =
        serde_json::from_str(text).map_err(|_| Error::NotATable { format: Foreign::Json })?;
    if let Some(refusal) = collection.features.refusal {
        return Err(refusal);
    }
    summary.remarks.push(Remark::GeoJson);
    if collection.is_cut_short || collection.properties["exceededTransferLimit"] == true {
        summary.remarks.push(Remark::CutShortByServer);
    }
    collection.features.grid.finish()
}

impl Rows {
    fn add(&mut self, row: u32, feature: Feature) -> Result<(), Error> {
        for (name, value) in feature.properties.unwrap_or_default() {
            let at = (row, self.column(name, row)?);
            match value {
                Value::Null => {}
                Value::Number(number) => match number.as_f64().filter(|_| number.is_f64()) {
                    Some(number) => self.grid.push(at, number, Form::Number)?,
                    None => self.grid.push(at, number, Form::Number)?,
                },
                Value::String(text) => self.grid.push(at, text, Form::Plain)?,
                other => self.grid.push(at, other, Form::Plain)?,
            }
        }
        Ok(())
    }

    fn column(&mut self, name: String, row: u32) -> Result<u32, Error> {
        if let Some(&column) = self.columns.get(&name) {
            return Ok(column);
        }
        if self.columns.len() == MOST_COLUMNS {
            return Err(Error::TooManyColumns { row: row as usize + 1, limit: MOST_COLUMNS });
        }
        let column = self.columns.len() as u32;
        self.grid.push((0, column), &name, Form::Plain)?;
        self.columns.insert(name, column);
        Ok(column)
    }
}

impl<'de> Deserialize<'de> for Rows {
    fn deserialize<D: Deserializer<'de>>(features: D) -> Result<Self, D::Error> {
        features.deserialize_seq(Self::default())
    }
}

impl<'de> Visitor<'de> for Rows {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a list of features")
    }

    fn visit_seq<List: SeqAccess<'de>>(mut self, mut features: List) -> Result<Self, List::Error> {
        let mut row = 0;
        while let Some(feature) = features.next_element()? {
            row += 1;
            if self.refusal.is_none() {
                self.refusal = self.add(row, feature).err();
            }
        }
        Ok(self)
    }
}
