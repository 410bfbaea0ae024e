//! Values packed as the pixels of a JPEG 2000 picture: template 5.40.

mod packet;
mod prune;

use hayro_jpeg2000::{DecodeSettings, DecoderContext, Image};

use super::GribFlaw;
use crate::weather::intake::grib::octets::Octets;

/// The packed numbers at the `wanted` indices, of `count` in all.
pub fn unpack(data: &[u8], count: usize, wanted: &[usize]) -> Result<Vec<f64>, GribFlaw> {
    check_size_marker(Octets(data), count)?;
    let is_worth_pruning = wanted.len() < count / 4;
    let pruned = if is_worth_pruning { prune::to_points(data, wanted) } else { None };
    let data = pruned.as_deref().unwrap_or(data);
    // Leniency would make up values for a damaged stream.
    let settings = DecodeSettings { strict: true, ..DecodeSettings::default() };
    let image = Image::new(data, &settings).map_err(|_| GribFlaw::Damaged)?;
    let mut context = DecoderContext::default();
    let decoded = image.decode(&mut context).map_err(|_| GribFlaw::Damaged)?;
    let samples = decoded.components().first().map_or(&[][..], |grey| grey.samples());
    let sample = |&index: &usize| samples.get(index).map(|&sample| f64::from(sample).round());
    wanted.iter().map(sample).collect::<Option<_>>().ok_or(GribFlaw::Damaged)
}

/// The decoder allocates whatever this marker claims, so it must claim one grey picture of the field.
fn check_size_marker(stream: Octets, count: usize) -> Result<(), GribFlaw> {
    const START_AND_SIZE_MARKERS: u32 = 0xff4f_ff51;
    const MOST_TILES: u64 = 4096;
    let number = |first| stream.unsigned(first, first + 3).map(u64::from);
    let (columns, rows) = (number(9)?, number(13)?);
    let tiles = columns.div_ceil(number(25)?.max(1)) * rows.div_ceil(number(29)?.max(1));
    let offsets = [number(17)?, number(21)?, number(33)?, number(37)?];
    let is_grey = stream.unsigned(41, 42)? == 1 && stream.unsigned(44, 45)? == 0x0101;
    let is_sound = stream.unsigned(1, 4)? == START_AND_SIZE_MARKERS
        && columns * rows == count as u64
        && tiles <= MOST_TILES
        && offsets == [0; 4]
        && is_grey;
    if is_sound { Ok(()) } else { Err(GribFlaw::Damaged) }
}
