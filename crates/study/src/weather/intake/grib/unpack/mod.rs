//! A field's values at a few of its points.
//!
//! `grib-reader` parses and checks the description of every packing, and unpacks the rare ones
//! whole. The usual ones are unpacked here, since most of a field can then be passed over.

mod bits;
mod ccsds;
mod complex;
mod jpeg_2000;
mod png;

use grib_reader::data::{DataRepresentation, ScaledPackingParams};

use super::GribFlaw;
use super::scan::{Field, Packing};
use super::window::Window;
use bits::Bits;

/// The octets before the values in their section, in editions 1 and 2.
const HEADER_BYTES: [usize; 2] = [11, 5];

/// The values at `indices`, which are in rising order, of a field of `point_count` points.
pub fn values_at(
    field: &Field,
    point_count: usize,
    indices: &[usize],
    window: &mut Window,
) -> Result<Vec<f64>, GribFlaw> {
    let Some(bitmap) = field.bitmap else { return unpack(field, point_count, indices, window) };
    let (ranks, value_count) = ranks(window.read(bitmap)?, point_count, indices)?;
    let wanted: Vec<usize> = ranks.iter().flatten().copied().collect();
    if wanted.is_empty() {
        return Ok(vec![f64::NAN; indices.len()]);
    }
    let mut values = unpack(field, value_count, &wanted, window)?.into_iter();
    Ok(ranks.iter().map(|rank| rank.and_then(|_| values.next()).unwrap_or(f64::NAN)).collect())
}

/// Where each point's value is among those that a bitmap leaves, and how many it leaves.
fn ranks(
    bitmap: &[u8],
    point_count: usize,
    indices: &[usize],
) -> Result<(Vec<Option<usize>>, usize), GribFlaw> {
    if bitmap.len() < point_count.div_ceil(8) {
        return Err(GribFlaw::Damaged);
    }
    let (mut bits, mut passed, mut rank) = (Bits::new(bitmap), 0, 0);
    let mut rank_at = |index: usize| {
        while passed < index {
            let width = (index - passed).min(Bits::WIDEST as usize);
            rank += bits.read(width as u32).count_ones() as usize;
            passed += width;
        }
        (rank, bits.nth(0, 1) == 1)
    };
    let found = indices.iter().map(|&index| rank_at(index));
    let ranks = found.map(|(rank, is_present)| is_present.then_some(rank)).collect();
    Ok((ranks, rank_at(point_count).0))
}

/// The `wanted` ones of the `count` values that a field packs.
fn unpack(
    field: &Field,
    count: usize,
    wanted: &[usize],
    window: &mut Window,
) -> Result<Vec<f64>, GribFlaw> {
    let (representation, header_bytes) = match field.packing {
        Packing::Edition1 { decimal_scale } => {
            let section = window.read(field.data)?;
            let parsed = grib_reader::BinaryDataSection::parse(section, decimal_scale, count);
            // Centres have second-order packings of their own, which look like damaged ones.
            let is_simple = section.get(3).is_none_or(|flags| flags & 0xc0 == 0);
            let flaw = if is_simple { GribFlaw::Damaged } else { GribFlaw::UnknownPacking };
            (parsed.map_err(|_| flaw)?.1, HEADER_BYTES[0])
        }
        Packing::Edition2 { representation } => {
            let parsed = DataRepresentation::parse(window.read(representation)?);
            (parsed.map_err(|_| GribFlaw::Damaged)?, HEADER_BYTES[1])
        }
        Packing::Unknown => return Err(GribFlaw::UnknownPacking),
    };
    if representation.encoded_values().ok_or(GribFlaw::UnknownPacking)? != count {
        return Err(GribFlaw::Damaged);
    }
    let data = window.read(field.data)?.get(header_bytes..).ok_or(GribFlaw::Damaged)?;

    decode(data, &representation, count, wanted)
}

fn decode(
    data: &[u8],
    representation: &DataRepresentation,
    count: usize,
    wanted: &[usize],
) -> Result<Vec<f64>, GribFlaw> {
    use DataRepresentation::*;
    let Some(scale) = Scale::of(representation) else {
        let all = grib_reader::grib1::decode_simple_field(data, representation, None, count);
        let all = all.map_err(|_| GribFlaw::UnknownPacking)?;
        return Ok(wanted.iter().map(|&index| all[index]).collect());
    };
    if scale.is_constant {
        // Writers leave such a field's reference value unscaled.
        return Ok(vec![scale.reference; wanted.len()]);
    }
    let mut values = match representation {
        SimplePacking(packing) => simple(data, packing, wanted)?,
        ComplexPacking(packing) => complex::unpack(data, packing, wanted)?,
        CcsdsPacking(coding) => ccsds::unpack(data, coding, wanted)?,
        PngPacking(_) => png::unpack(data, count, wanted)?,
        _ => jpeg_2000::unpack(data, count, wanted)?,
    };
    for value in &mut values {
        *value = (scale.reference + *value * scale.binary_factor) * scale.decimal_factor;
    }
    Ok(values)
}

/// A packed number X stands for the value (R + X · 2^E) · 10^−D.
struct Scale {
    reference: f64,
    binary_factor: f64,
    decimal_factor: f64,
    /// Whether all values are the same, and none is packed.
    is_constant: bool,
}

impl Scale {
    /// `None` for the packings that are left to `grib-reader`.
    fn of(representation: &DataRepresentation) -> Option<Self> {
        let new = |reference: f32, binary: i16, decimal: i16, is_constant| Self {
            reference: reference.into(),
            binary_factor: libm::scalbn(1.0, binary.into()),
            decimal_factor: libm::pow(10.0, -f64::from(decimal)),
            is_constant,
        };
        let plain = match representation {
            DataRepresentation::SimplePacking(packing) => packing,
            DataRepresentation::CcsdsPacking(coding) => coding.packing(),
            DataRepresentation::PngPacking(coding) => &coding.packing,
            DataRepresentation::Jpeg2000Packing(coding) => &coding.packing,
            DataRepresentation::ComplexPacking(packing) => {
                let (binary, decimal) = (packing.binary_scale, packing.decimal_scale);
                return Some(new(
                    packing.reference_value,
                    binary,
                    decimal,
                    packing.num_groups == 0,
                ));
            }
            _ => return None,
        };
        let is_constant = plain.bits_per_value == 0;
        Some(new(plain.reference_value, plain.binary_scale, plain.decimal_scale, is_constant))
    }
}

fn simple(
    data: &[u8],
    packing: &ScaledPackingParams,
    wanted: &[usize],
) -> Result<Vec<f64>, GribFlaw> {
    /// Edition 1 pads a long message to a multiple of 120 octets. More means a wrong grid.
    const MOST_SPARE_BITS: u64 = 8 * 120;
    let width = u32::from(packing.bits_per_value);
    if width > Bits::WIDEST {
        return Err(GribFlaw::UnknownPacking);
    }
    let mut end = Bits::new(data);
    end.skip(packing.encoded_values as u64 * u64::from(width));
    if end.remaining().is_none_or(|spare| spare > MOST_SPARE_BITS) {
        return Err(GribFlaw::Damaged);
    }
    Ok(wanted.iter().map(|&index| Bits::new(data).nth(index, width).into()).collect())
}
