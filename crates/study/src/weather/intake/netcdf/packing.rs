//! From a variable's stored numbers to its values: signs, gaps, scaling and valid ranges.

use std::ops::RangeInclusive;

use netcdf_reader::unpack::SignParams;
use netcdf_reader::{NcAttrValue, NcType, NcVariable};

use super::attributes;
use crate::weather::intake::{Quantity, Unit};

/// Unwritten floating-point values hold a default fill of about 1e37, with no attribute to say so.
const LEAST_FILL: f64 = 1e30;
/// A valid range that spans less than this share of what the air can have is not meant as one.
const NARROWEST_RANGE_SHARE: f64 = 1.0 / 6.0;
const ANY_VALUE: RangeInclusive<f64> = f64::NEG_INFINITY..=f64::INFINITY;

pub struct Packing {
    sign: Option<SignParams>,
    /// The stored numbers that mark a gap.
    gaps: Vec<f64>,
    scale: f64,
    offset: f64,
    /// The least and the greatest valid number, as stored.
    valid: RangeInclusive<f64>,
    /// Whether any value that was no gap lay outside the valid range.
    pub met_invalid: bool,
}

impl Packing {
    /// `measure` is what the variable holds and its unit, where both are known.
    pub fn of(variable: &NcVariable, measure: Option<(Quantity, Unit)>) -> Self {
        let own = &variable.attributes;
        let mut packing = Self {
            sign: SignParams::from_variable(variable),
            gaps: Vec::new(),
            scale: attributes::number(own, "scale_factor").unwrap_or(1.0),
            offset: attributes::number(own, "add_offset").unwrap_or(0.0),
            valid: ANY_VALUE,
            met_invalid: false,
        };
        let fill = attributes::number(own, "_FillValue").or(default_fill(&variable.dtype));
        let gaps = fill.into_iter().chain(attributes::numbers(own, "missing_value"));
        packing.gaps = gaps.map(|gap| packing.as_stored(gap, variable)).collect();
        packing.valid = packing.valid_range(variable, measure);
        packing
    }

    pub fn allow_any_value(&mut self) {
        self.valid = ANY_VALUE;
    }

    /// The value that a stored number stands for, or NaN.
    #[inline]
    pub fn unpack(&mut self, stored: f64) -> f64 {
        let stored = self.signed(stored);
        if stored.is_nan() || stored.abs() >= LEAST_FILL || self.gaps.contains(&stored) {
            return f64::NAN;
        }
        if !self.valid.contains(&stored) {
            self.met_invalid = true;
            return f64::NAN;
        }
        stored * self.scale + self.offset
    }

    #[inline]
    fn signed(&self, stored: f64) -> f64 {
        self.sign.map_or(stored, |sign| sign.reinterpret(stored))
    }

    /// An attribute's number in the variable's own precision and sign.
    fn as_stored(&self, number: f64, variable: &NcVariable) -> f64 {
        if variable.dtype == NcType::Float { f64::from(number as f32) } else { self.signed(number) }
    }

    /// CF has a packed variable state its range in stored numbers, but many state it in values.
    fn valid_range(
        &self,
        variable: &NcVariable,
        measure: Option<(Quantity, Unit)>,
    ) -> RangeInclusive<f64> {
        let own = &variable.attributes;
        let stated = match attributes::numbers(own, "valid_range")[..] {
            [least, greatest] => [Some(least), Some(greatest)],
            _ => ["valid_min", "valid_max"].map(|name| attributes::number(own, name)),
        };
        let limits = |convert: &dyn Fn(f64) -> f64| {
            [stated[0].map_or(f64::NEG_INFINITY, convert), stated[1].map_or(f64::INFINITY, convert)]
        };
        let (stored, values) =
            (limits(&|limit| self.as_stored(limit, variable)), limits(&|limit| limit));

        let is_packed = self.scale != 1.0 || self.offset != 0.0;
        let is_whole = !matches!(variable.dtype, NcType::Float | NcType::Double);
        let is_fractional = |name: &&str| {
            let value = attributes::find(own, name).map(|attribute| &attribute.value);
            matches!(value, Some(NcAttrValue::Floats(_) | NcAttrValue::Doubles(_)))
        };
        let has_values_type =
            is_whole && ["valid_range", "valid_min", "valid_max"].iter().any(is_fractional);
        let fits_only_as_values = measure.is_some_and(|measure| {
            let as_stored = likeness(stored.map(|limit| limit * self.scale + self.offset), measure);
            as_stored < NARROWEST_RANGE_SHARE && as_stored < likeness(values, measure)
        });
        if !is_packed || !(has_values_type || fits_only_as_values) {
            return stored[0]..=stored[1];
        }
        let [one, other] = values.map(|limit| (limit - self.offset) / self.scale);
        // A value on the limit may have been rounded past it when it was packed.
        let rounding = if is_whole { 0.5 } else { 0.0 };
        one.min(other) - rounding..=one.max(other) + rounding
    }
}

/// How alike a range is to what the air can have, from 0 to 1: their overlap over their union.
fn likeness(limits: [f64; 2], (quantity, unit): (Quantity, Unit)) -> f64 {
    let possible = quantity.possible();
    let (least, greatest) = (f64::from(*possible.start()), f64::from(*possible.end()));
    let [low, high] = limits.map(|limit| unit.convert(limit));
    let [low, high] = [low.min(high), low.max(high)];
    // A side that is left open says nothing.
    let low = if low.is_finite() { low } else { least };
    let high = if high.is_finite() { high } else { greatest };
    (high.min(greatest) - low.max(least)).max(0.0) / (high.max(greatest) - low.min(least))
}

/// What the NetCDF library leaves in whole numbers that were never written. Bytes have no such mark.
fn default_fill(dtype: &NcType) -> Option<f64> {
    match dtype {
        NcType::Short => Some(f64::from(i16::MIN + 1)),
        NcType::UShort => Some(f64::from(u16::MAX)),
        NcType::Int => Some(f64::from(i32::MIN + 1)),
        NcType::UInt => Some(f64::from(u32::MAX)),
        NcType::Int64 => Some(i64::MIN as f64),
        NcType::UInt64 => Some(u64::MAX as f64),
        _ => None,
    }
}
