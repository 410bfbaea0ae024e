//! Cuts a code stream down to the blocks that some points depend on.
//!
//! Nearly all of a decoder's time goes into blocks of wavelet coefficients, and a point depends on
//! only a few in each band. Without the others the picture is wrong elsewhere, and exact there.

use super::Octets;
use super::packet::{self, Band};

const SIZE: u32 = 0xff51;
const CODING_STYLE: u32 = 0xff52;
const QUANTISATION: u32 = 0xff5c;
const COMMENT: u32 = 0xff64;
const START_OF_TILE: u32 = 0xff90;
const START_OF_DATA: u32 = 0xff93;
const END: [u8; 2] = [0xff, 0xd9];
/// From the marker that starts a tile to its data.
const TILE_HEADER_BYTES: usize = 14;
/// A longer picture is cut into precincts, each with packets of its own.
const LONGEST_SIDE: usize = 1 << 15;

/// Columns and rows.
type Size = [usize; 2];

/// A stream as GRIB's writers make it: one tile, with one packet for each resolution.
struct Layout {
    size: Size,
    /// How many times the picture was halved.
    levels: u32,
    block: Size,
    tile_start: usize,
}

/// `None` for a stream that is laid out otherwise, or is damaged. The decoder then gets all of it.
pub fn to_points(stream: &[u8], wanted: &[usize]) -> Option<Vec<u8>> {
    let layout = Layout::of(stream)?;
    let (headers, rest) = stream.split_at_checked(layout.tile_start + TILE_HEADER_BYTES)?;
    let tile_bytes = Octets(&headers[layout.tile_start..]).unsigned(7, 10).ok()? as usize;
    let (mut packets, end) = rest.split_at_checked(tile_bytes.checked_sub(TILE_HEADER_BYTES)?)?;

    let mut pruned = headers.to_vec();
    for bands in layout.resolutions(wanted) {
        packets = packet::copy_needed(packets, &bands, &mut pruned)?;
    }
    let tile_bytes = u32::try_from(pruned.len() - layout.tile_start).ok()?;
    pruned[layout.tile_start + 6..][..4].copy_from_slice(&tile_bytes.to_be_bytes());
    pruned.extend(END);
    (packets.is_empty() && end.starts_with(&END)).then_some(pruned)
}

impl Layout {
    fn of(stream: &[u8]) -> Option<Self> {
        let (mut size, mut coding, mut start) = (None, None, 2);
        loop {
            let segment = Octets(stream.get(start..)?);
            let number = |first, last| segment.unsigned(first, last).ok();
            match number(1, 2)? {
                SIZE => {
                    let [columns, rows] = [number(7, 10)?, number(11, 14)?];
                    let is_one_tile = number(23, 26)? >= columns && number(27, 30)? >= rows;
                    size = is_one_tile.then_some([columns as usize, rows as usize]);
                }
                CODING_STYLE => {
                    // No precincts or markers, one layer, plain blocks, and the lossless wavelet.
                    let options = [number(5, 5)?, number(7, 8)?, number(13, 13)?, number(14, 14)?];
                    let (levels, block) = (number(10, 10)?, [number(11, 11)?, number(12, 12)?]);
                    let is_plain = options == [0, 1, 0, 1] && block[0] + block[1] <= 8;
                    coding = is_plain.then_some((levels, block));
                }
                QUANTISATION | COMMENT => {}
                START_OF_TILE if number(13, 14)? == START_OF_DATA => break,
                _ => return None,
            }
            start += 2 + number(3, 4)? as usize;
        }
        let (size, (levels, block)) = size.zip(coding)?;
        let block = block.map(|exponent| 4 << exponent);
        let is_one_precinct = size.iter().all(|&side| side <= LONGEST_SIDE);
        is_one_precinct.then_some(Self { size, levels, block, tile_start: start })
    }

    /// The bands of each packet, from the coarsest.
    fn resolutions(&self, wanted: &[usize]) -> Vec<Vec<Band>> {
        // The first and the last corner of the coefficients that each point depends on.
        let corner = |&index: &usize| [index % self.size[0], index / self.size[0]];
        let mut reaches: Vec<[Size; 2]> = wanted.iter().map(|index| [corner(index); 2]).collect();
        let (mut size, mut resolutions) = (self.size, Vec::new());
        for _ in 0..self.levels {
            // A sample is made of the coefficients at half its position, and their neighbours.
            for [first, last] in &mut reaches {
                *first = first.map(|at| (at / 2).saturating_sub(1));
                *last = last.map(|at| at / 2 + 1);
            }
            reaches.dedup();
            let (low, high) = (size.map(|side| side.div_ceil(2)), size.map(|side| side / 2));
            let details = [[high[0], low[1]], [low[0], high[1]], high];
            resolutions.push(details.map(|size| self.band(size, &reaches)).into());
            size = low;
        }
        resolutions.push(vec![self.band(size, &reaches)]);
        resolutions.reverse();
        resolutions
    }

    fn band(&self, size: Size, reaches: &[[Size; 2]]) -> Band {
        let [columns, rows] = [0, 1].map(|axis| size[axis].div_ceil(self.block[axis]));
        let mut is_needed = vec![false; columns * rows];
        for [first, last] in reaches {
            let blocks = |axis: usize, count: usize| {
                first[axis] / self.block[axis]..count.min(last[axis] / self.block[axis] + 1)
            };
            for row in blocks(1, rows) {
                blocks(0, columns).for_each(|column| is_needed[row * columns + column] = true);
            }
        }
        Band { columns, rows, is_needed }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// That the points' values are unchanged is tested with every packing.
    #[test]
    fn a_corner_needs_less_than_half_of_a_picture() {
        let file = include_bytes!(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/tests/weather_files/data/grib/fields.grib"
        ));
        let of_301_columns = b"\xff\x4f\xff\x51\0\x29\0\0\0\0\x01\x2d";
        let stream = &file[file.windows(12).position(|bytes| bytes == of_301_columns).unwrap()..];
        let everywhere = Vec::from_iter((0..301 * 271).step_by(7));
        let [corner, whole] =
            [&[0], &everywhere[..]].map(|at| to_points(stream, at).unwrap().len());
        assert!(2 * corner < whole, "{corner} of {whole} bytes");
    }
}
