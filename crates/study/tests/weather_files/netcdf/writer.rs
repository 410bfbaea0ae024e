//! Writes small simulated files in NetCDF's classic format.

use super::{Input, InputSettings, input};

const DIMENSIONS: u32 = 10;
const VARIABLES: u32 = 11;
const ATTRIBUTES: u32 = 12;

/// The values of a variable or an attribute.
#[derive(Clone)]
pub enum Values {
    Bytes(Vec<i8>),
    Text(String),
    Shorts(Vec<i16>),
    Floats(Vec<f32>),
    Doubles(Vec<f64>),
}

impl From<&str> for Values {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl<const N: usize> From<[f64; N]> for Values {
    fn from(numbers: [f64; N]) -> Self {
        Self::Doubles(numbers.to_vec())
    }
}

impl Values {
    /// The code of their type, their number, and their bytes.
    fn encoded(&self) -> (u32, usize, Vec<u8>) {
        match self {
            Self::Bytes(all) => {
                (1, all.len(), all.iter().flat_map(|one| one.to_be_bytes()).collect())
            }
            Self::Text(text) => (2, text.len(), text.clone().into_bytes()),
            Self::Shorts(all) => {
                (3, all.len(), all.iter().flat_map(|one| one.to_be_bytes()).collect())
            }
            Self::Floats(all) => {
                (5, all.len(), all.iter().flat_map(|one| one.to_be_bytes()).collect())
            }
            Self::Doubles(all) => {
                (6, all.len(), all.iter().flat_map(|one| one.to_be_bytes()).collect())
            }
        }
    }
}

#[derive(Clone)]
struct Variable {
    name: String,
    dimensions: Vec<usize>,
    values: Values,
    attributes: Vec<(String, Values)>,
}

#[derive(Clone, Default)]
pub struct NetCdf {
    dimensions: Vec<(String, usize)>,
    attributes: Vec<(String, Values)>,
    variables: Vec<Variable>,
}

impl NetCdf {
    pub fn dimension(mut self, name: &str, size: usize) -> Self {
        self.dimensions.push((name.to_owned(), size));
        self
    }

    /// A dimension with its coordinate variable.
    pub fn axis(self, name: &str, units: &str, numbers: &[f64]) -> Self {
        self.dimension(name, numbers.len()).variable(
            name,
            name,
            units,
            Values::Doubles(numbers.to_vec()),
        )
    }

    /// `dimensions` are separated by spaces.
    pub fn variable(
        mut self,
        name: &str,
        dimensions: &str,
        units: &str,
        values: impl Into<Values>,
    ) -> Self {
        let index = |name| self.dimensions.iter().position(|(own, _)| own == name).unwrap();
        let dimensions = dimensions.split_whitespace().map(index).collect();
        let attributes = vec![("units".to_owned(), units.into())];
        self.variables.push(Variable {
            name: name.to_owned(),
            dimensions,
            values: values.into(),
            attributes,
        });
        self
    }

    /// Gives the latest variable an attribute, or the file if there is no variable yet.
    pub fn with(mut self, name: &str, values: impl Into<Values>) -> Self {
        let latest = self.variables.last_mut().map(|variable| &mut variable.attributes);
        latest.unwrap_or(&mut self.attributes).push((name.to_owned(), values.into()));
        self
    }

    pub fn named(&self, name: &str) -> Input<InputSettings> {
        input(name, self.bytes())
    }

    pub fn bytes(&self) -> Vec<u8> {
        let (header, _) = self.parts(0);
        let (header, body) = self.parts(header.len());
        [header, body].concat()
    }

    /// The header and the values, if these start at an offset.
    fn parts(&self, body_offset: usize) -> (Vec<u8>, Vec<u8>) {
        let (mut header, mut body) = (b"CDF\x01\0\0\0\0".to_vec(), Vec::new());
        put_list(&mut header, DIMENSIONS, self.dimensions.len());
        for (name, size) in &self.dimensions {
            put_name(&mut header, name);
            put_number(&mut header, *size);
        }
        put_attributes(&mut header, &self.attributes);
        put_list(&mut header, VARIABLES, self.variables.len());
        for variable in &self.variables {
            put_name(&mut header, &variable.name);
            put_number(&mut header, variable.dimensions.len());
            variable.dimensions.iter().for_each(|&index| put_number(&mut header, index));
            put_attributes(&mut header, &variable.attributes);
            let (code, _, bytes) = variable.values.encoded();
            for number in [code as usize, bytes.len().next_multiple_of(4), body_offset + body.len()]
            {
                put_number(&mut header, number);
            }
            put_padded(&mut body, &bytes);
        }
        (header, body)
    }
}

fn put_attributes(out: &mut Vec<u8>, attributes: &[(String, Values)]) {
    put_list(out, ATTRIBUTES, attributes.len());
    for (name, values) in attributes {
        let (code, count, bytes) = values.encoded();
        put_name(out, name);
        put_number(out, code as usize);
        put_number(out, count);
        put_padded(out, &bytes);
    }
}

fn put_list(out: &mut Vec<u8>, tag: u32, length: usize) {
    put_number(out, if length == 0 { 0 } else { tag as usize });
    put_number(out, length);
}

fn put_name(out: &mut Vec<u8>, name: &str) {
    put_number(out, name.len());
    put_padded(out, name.as_bytes());
}

fn put_number(out: &mut Vec<u8>, number: usize) {
    out.extend((number as u32).to_be_bytes());
}

fn put_padded(out: &mut Vec<u8>, bytes: &[u8]) {
    out.extend(bytes);
    out.resize(out.len().next_multiple_of(4), 0);
}
