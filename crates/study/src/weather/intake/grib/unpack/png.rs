//! Values packed as the pixels of a PNG picture: template 5.41.

use std::io::Cursor;

use super::GribFlaw;
use super::bits::Bits;

/// The packed numbers at the `wanted` indices, which are in rising order, of `count` in all.
pub fn unpack(data: &[u8], count: usize, wanted: &[usize]) -> Result<Vec<f64>, GribFlaw> {
    let decoder = ::png::Decoder::new(Cursor::new(data));
    let mut reader = decoder.read_info().map_err(|_| GribFlaw::Damaged)?;
    let info = reader.info();
    // Writers round the stated width up to one that a picture can have.
    let (columns, width) = (info.width as usize, info.bits_per_pixel() as u32);
    if u64::from(info.width) * u64::from(info.height) != count as u64 {
        return Err(GribFlaw::Damaged);
    } else if info.interlaced || width > Bits::WIDEST {
        return Err(GribFlaw::UnknownPacking);
    }

    let (mut found, mut start) = (Vec::with_capacity(wanted.len()), 0);
    while let Some(row) = reader.next_row().map_err(|_| GribFlaw::Damaged)? {
        let within = wanted[found.len()..].iter().take_while(|&&index| index < start + columns);
        let pixels = Bits::new(row.data());
        found.extend(within.map(|&index| f64::from(pixels.nth(index - start, width))));
        start += columns;
    }
    if found.len() == wanted.len() { Ok(found) } else { Err(GribFlaw::Damaged) }
}
