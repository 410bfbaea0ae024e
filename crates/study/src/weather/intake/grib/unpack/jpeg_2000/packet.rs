//! A packet of JPEG 2000, as in annex B.10 of ITU-T T.800: a header, and then its blocks' bytes.
//!
//! For each block the header says whether it is there, how many of its bit planes are zero, and its
//! numbers of passes and of bytes. The first two are coded in trees that neighbours share.

/// The blocks of one band of coefficients, row by row.
pub struct Band {
    pub columns: usize,
    pub rows: usize,
    pub is_needed: Vec<bool>,
}

/// Copies the first packet with only its needed blocks, and gives what follows it.
pub fn copy_needed<'a>(packets: &'a [u8], bands: &[Band], copy: &mut Vec<u8>) -> Option<&'a [u8]> {
    let mut header = Header { bytes: packets, byte: 0, unread_bits: 0, read: Vec::new() };
    let has_blocks = header.bit()?;
    let (mut bits, mut blocks) = (vec![has_blocks], Vec::new());
    for band in bands.iter().take_while(|_| has_blocks) {
        let [mut presence, mut planes, mut new_presence, mut new_planes] =
            [(); 4].map(|()| TagTree::new(band));
        for (block, &is_needed) in band.is_needed.iter().enumerate() {
            let is_present = presence.read(block, 1, &mut header)? == 0;
            new_presence.write_parents(block, &mut bits);
            bits.push(is_present && is_needed);
            if !is_present {
                continue;
            }
            let zero_planes = planes.read(block, u8::MAX, &mut header)?;
            header.read.clear();
            blocks.push((header.block_bytes()?, is_needed));
            if is_needed {
                new_planes.write_parents(block, &mut bits);
                bits.extend(std::iter::repeat_n(false, zero_planes.into()).chain([true]));
                bits.extend(&header.read);
            }
        }
    }

    write_header(&bits, copy);
    let mut rest = header.end()?;
    for (length, is_needed) in blocks {
        let bytes = rest.split_off(..length)?;
        if is_needed {
            copy.extend(bytes);
        }
    }
    Some(rest)
}

/// The byte after 0xFF holds only seven bits, so that no marker can arise.
fn bits_after(byte: u8) -> usize {
    if byte == 0xff { 7 } else { 8 }
}

fn write_header(mut bits: &[bool], copy: &mut Vec<u8>) {
    let mut byte = 0;
    while !bits.is_empty() || byte == 0xff {
        let width = bits_after(byte);
        byte = (0..width).fold(0, |byte, at| byte << 1 | u8::from(bits.get(at) == Some(&true)));
        bits = bits.get(width..).unwrap_or_default();
        copy.push(byte);
    }
}

/// A position in a header.
struct Header<'a> {
    bytes: &'a [u8],
    byte: u8,
    unread_bits: usize,
    /// The latest bits, for copying.
    read: Vec<bool>,
}

impl<'a> Header<'a> {
    fn bit(&mut self) -> Option<bool> {
        if self.unread_bits == 0 {
            self.unread_bits = bits_after(self.byte);
            self.byte = *self.bytes.split_off_first()?;
        }
        self.unread_bits -= 1;
        let bit = self.byte >> self.unread_bits & 1 == 1;
        self.read.push(bit);
        Some(bit)
    }

    fn number(&mut self, width: u32) -> Option<usize> {
        (0..width)
            .try_fold(0, |number: usize, _| Some(number.checked_mul(2)? | self.bit()? as usize))
    }

    /// Reads a block's number of passes, on which the width of its number of bytes depends.
    fn block_bytes(&mut self) -> Option<usize> {
        let mut passes = 1_usize;
        for width in [1, 1, 2, 5, 7] {
            let more = self.number(width)?;
            passes += more;
            if more != (1 << width) - 1 {
                break;
            }
        }
        let mut width = 3 + passes.ilog2();
        while self.bit()? {
            width += 1;
        }
        self.number(width)
    }

    fn end(self) -> Option<&'a [u8]> {
        self.bytes.get(usize::from(self.byte == 0xff)..)
    }
}

/// A number for each block, coded as its excess over that of a parent which four blocks share, and
/// so on up to a root.
struct TagTree {
    columns: usize,
    /// From the blocks up.
    levels: Vec<Vec<Tag>>,
}

#[derive(Clone, Copy, Default)]
struct Tag {
    least: u8,
    is_known: bool,
}

impl TagTree {
    fn new(&Band { columns, rows, .. }: &Band) -> Self {
        let root_level = columns.max(rows).next_power_of_two().ilog2();
        let count = |level: u32| columns.div_ceil(1 << level) * rows.div_ceil(1 << level);
        let levels = (0..=root_level).map(|level| vec![Tag::default(); count(level)]);
        Self { columns, levels: levels.collect() }
    }

    /// The tags from the root down to a block's own.
    fn path(&mut self, block: usize) -> impl ExactSizeIterator<Item = &mut Tag> {
        let (columns, column, row) = (self.columns, block % self.columns, block / self.columns);
        self.levels.iter_mut().enumerate().rev().map(move |(level, tags)| {
            &mut tags[(row >> level) * columns.div_ceil(1 << level) + (column >> level)]
        })
    }

    /// A block's number, or `limit` if it is no less than that.
    fn read(&mut self, block: usize, limit: u8, header: &mut Header) -> Option<u8> {
        let mut least = 0;
        for tag in self.path(block) {
            tag.least = tag.least.max(least);
            while !tag.is_known && tag.least < limit {
                tag.is_known = header.bit()?;
                tag.least += u8::from(!tag.is_known);
            }
            least = tag.least;
        }
        Some(least)
    }

    /// Says that a block's parents are zero, which leaves its own number to be written in full.
    fn write_parents(&mut self, block: usize, bits: &mut Vec<bool>) {
        let parent_count = self.levels.len() - 1;
        for tag in self.path(block).take(parent_count) {
            if !std::mem::replace(&mut tag.is_known, true) {
                bits.push(true);
            }
        }
    }
}
