//! Goes through a file's messages, reading their headers and passing over their values.

use rustc_hash::FxHashMap;

use super::octets::Octets;
use super::product::Product;
use super::window::{Span, Window};
use super::{GribFault, GribFlaw};

/// `GRIB`, three octets that differ by edition, and the edition.
const INDICATOR_BYTES: usize = 8;
const END: &[u8] = b"7777";
/// Bulletins' headings are text, and padding is zeros. More binary bytes than a few markers of
/// records would make are the remains of a message.
const MOST_STRAY_BYTES: usize = 32;
/// How much is searched for a message at a time.
pub const SEARCH_BYTES: usize = 1024;

/// One variable at one level and time, and where its values are.
pub struct Field {
    /// The message that holds it, counted from 1.
    pub message: usize,
    pub product: Product,
    /// Its index among the inventory's grids.
    pub grid: usize,
    pub packing: Packing,
    /// One bit for each point, set where it has a value.
    pub bitmap: Option<Span>,
    /// The whole section of values.
    pub data: Span,
}

/// Where to learn how a field's values are packed.
#[derive(Clone, Copy)]
pub enum Packing {
    /// In the section of values itself, but for the power of ten.
    Edition1 { decimal_scale: i16 },
    /// In a section of its own.
    Edition2 { representation: Span },
    /// From a centre's own table of bitmaps, which no file holds.
    Unknown,
}

/// A grid as a message describes it. It is parsed only if a field on it is needed.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct GridSection {
    pub edition: u8,
    pub bytes: Vec<u8>,
}

/// What a file holds.
#[derive(Default)]
pub struct Inventory {
    pub fields: Vec<Field>,
    /// Each distinct grid once.
    pub grids: Vec<GridSection>,
    grid_indices: FxHashMap<GridSection, usize>,
}

/// Whether a message starts within the first bytes, after nothing but a heading or padding.
pub fn starts_with_message(head: &[u8]) -> bool {
    let head = &head[..head.len().min(SEARCH_BYTES)];
    find_indicator(head).is_some_and(|start| stray_bytes(&head[..start]) <= MOST_STRAY_BYTES)
}

pub fn inventory(window: &mut Window) -> Result<Inventory, GribFault> {
    let mut inventory = Inventory::default();
    let mut offset = 0;
    for message in 1.. {
        match inventory.add_next(window, offset, message).map_err(|flaw| flaw.of(message))? {
            Some(end) => offset = end,
            None => break,
        }
    }
    Ok(inventory)
}

impl Inventory {
    /// Adds the first message after an offset, if there is one, and says where it ends.
    fn add_next(
        &mut self,
        window: &mut Window,
        offset: u64,
        message: usize,
    ) -> Result<Option<u64>, GribFlaw> {
        let Some(start) = next_message(window, offset)? else { return Ok(None) };
        let end = match window.read(Span { start, length: INDICATOR_BYTES })?[7] {
            1 => self.add_edition_1(window, start, message)?,
            _ => self.add_edition_2(window, start, message)?,
        };
        if window.read(Span { start: end, length: END.len() })? != END {
            return Err(GribFlaw::Damaged);
        }
        Ok(Some(end + END.len() as u64))
    }

    /// Gives the offset at which the message's closing `7777` is due.
    fn add_edition_1(
        &mut self,
        window: &mut Window,
        start: u64,
        message: usize,
    ) -> Result<u64, GribFlaw> {
        const HAS_GRID: u8 = 0x80;
        const HAS_BITMAP: u8 = 0x40;
        let stated_length = Octets(window.read(Span { start, length: 7 })?).unsigned(5, 7)?;
        let mut offset = start + INDICATOR_BYTES as u64;
        let mut next_section = |window: &mut Window| {
            let length = Octets(window.read(Span { start: offset, length: 3 })?).unsigned(1, 3)?;
            let span = Span { start: offset, length: length as usize };
            offset = span.end();
            Ok(span)
        };

        let definition = next_section(window)?;
        let definition = Octets(window.read(definition)?);
        let (product, flags) = (Product::of_edition_1(definition)?, definition.byte(8)?);
        let mut packing = Packing::Edition1 { decimal_scale: definition.signed(27, 28)? as i16 };
        let mut grid = GridSection { edition: 1, bytes: Vec::new() };
        if flags & HAS_GRID != 0 {
            let section = next_section(window)?;
            grid.bytes = window.read(section)?.to_vec();
        }
        let mut bitmap = None;
        if flags & HAS_BITMAP != 0 {
            let section = next_section(window)?;
            bitmap = Some(after_six_octets(section)?);
            if Octets(window.read(Span { length: 6, ..section })?).unsigned(5, 6)? != 0 {
                packing = Packing::Unknown;
            }
        }
        let mut data = next_section(window)?;
        let end = match long_message_bytes(stated_length, data.length) {
            Some(length) => start + length - END.len() as u64,
            None if data.end() + END.len() as u64 == start + u64::from(stated_length) => data.end(),
            None => return Err(GribFlaw::Damaged),
        };
        data.length = end.checked_sub(data.start).ok_or(GribFlaw::Damaged)? as usize;
        let grid = self.grid_index(grid);
        self.fields.push(Field { message, product, grid, packing, bitmap, data });
        Ok(end)
    }

    /// The same. A message may hold several fields, each of which repeats only the later sections.
    fn add_edition_2(
        &mut self,
        window: &mut Window,
        start: u64,
        message: usize,
    ) -> Result<u64, GribFlaw> {
        let indicator = Octets(window.read(Span { start, length: 16 })?);
        let discipline = indicator.byte(7)?;
        let length =
            u64::from(indicator.unsigned(9, 12)?) << 32 | u64::from(indicator.unsigned(13, 16)?);
        if length > window.file_bytes() - start {
            return Err(GribFlaw::Truncated);
        }
        let end = (start + length).saturating_sub(END.len() as u64);

        let (mut identification, mut local) = (Vec::new(), Vec::new());
        let (mut grid, mut product, mut packing) = (None, None, None);
        let (mut bitmap, mut latest_bitmap) = (None, None);
        let (mut offset, mut previous) = (start + 16, 0);
        while offset < end {
            let header = Octets(window.read_some(offset, 6)?);
            let section = Span { start: offset, length: header.unsigned(1, 4)? as usize };
            let (number, bitmap_indicator) = (header.byte(5)?, header.byte(6)?);
            let is_due =
                number == previous + 1 || matches!((previous, number), (1, 3) | (7, 2..=4));
            if !is_due || section.length < 5 || section.end() > end {
                return Err(GribFlaw::Damaged);
            }
            match number {
                1 => identification = window.read(section)?.to_vec(),
                2 => local = window.read(section)?.to_vec(),
                3 => {
                    let bytes = window.read(section)?.to_vec();
                    grid = Some(self.grid_index(GridSection { edition: 2, bytes }));
                }
                4 => {
                    let sections = [&identification, &local, window.read(section)?].map(Octets);
                    product = Some(Product::of_edition_2(discipline, sections)?);
                }
                5 => packing = Some(Packing::Edition2 { representation: section }),
                6 => match bitmap_indicator {
                    0 => {
                        latest_bitmap = Some(after_six_octets(section)?);
                        bitmap = latest_bitmap;
                    }
                    254 => bitmap = Some(latest_bitmap.ok_or(GribFlaw::Damaged)?),
                    255 => bitmap = None,
                    _ => packing = Some(Packing::Unknown),
                },
                7 => {
                    let parts = product.take().zip(grid).zip(packing);
                    let ((product, grid), packing) = parts.ok_or(GribFlaw::Damaged)?;
                    let data = section;
                    self.fields.push(Field { message, product, grid, packing, bitmap, data });
                }
                _ => return Err(GribFlaw::Damaged),
            }
            (offset, previous) = (section.end(), number);
        }
        if previous == 7 { Ok(end) } else { Err(GribFlaw::Damaged) }
    }

    fn grid_index(&mut self, section: GridSection) -> usize {
        *self.grid_indices.entry(section).or_insert_with_key(|section| {
            self.grids.push(section.clone());
            self.grids.len() - 1
        })
    }
}

/// ECMWF gives a length that three octets cannot hold in blocks, and the excess as that of the data.
fn long_message_bytes(stated_length: u32, stated_data_length: usize) -> Option<u64> {
    const IS_LONG: u32 = 0x80_0000;
    const BLOCK_BYTES: u64 = 120;
    let excess = stated_data_length as u64;
    if stated_length & IS_LONG == 0 || excess >= BLOCK_BYTES {
        return None;
    }
    let length = (u64::from(stated_length - IS_LONG) * BLOCK_BYTES).checked_sub(excess)?;
    Some(length + END.len() as u64)
}

/// The bits of a bitmap's section.
fn after_six_octets(section: Span) -> Result<Span, GribFlaw> {
    let length = section.length.checked_sub(6).ok_or(GribFlaw::Damaged)?;
    Ok(Span { start: section.start + 6, length })
}

fn next_message(window: &mut Window, mut offset: u64) -> Result<Option<u64>, GribFlaw> {
    let mut stray = 0;
    loop {
        let bytes = window.read_some(offset, SEARCH_BYTES)?;
        let (found, is_last) = (find_indicator(bytes), bytes.len() < SEARCH_BYTES);
        // An indicator may straddle the end of what was searched.
        let searched = if is_last { bytes.len() } else { SEARCH_BYTES - INDICATOR_BYTES };
        let passed = found.unwrap_or(searched);
        stray += stray_bytes(&bytes[..passed]);
        if stray > MOST_STRAY_BYTES {
            return Err(GribFlaw::Damaged);
        }
        offset += passed as u64;
        if found.is_some() {
            return Ok(Some(offset));
        } else if is_last {
            return if ends_in_indicator(bytes) { Err(GribFlaw::Truncated) } else { Ok(None) };
        }
    }
}

fn find_indicator(bytes: &[u8]) -> Option<usize> {
    let is_indicator = |bytes: &[u8]| matches!(bytes, [b'G', b'R', b'I', b'B', _, _, _, 1 | 2]);
    bytes.windows(INDICATOR_BYTES).position(is_indicator)
}

fn ends_in_indicator(bytes: &[u8]) -> bool {
    let mut tails = (1..INDICATOR_BYTES.min(bytes.len() + 1)).map(|n| &bytes[bytes.len() - n..]);
    tails.any(|tail| tail.starts_with(b"GRIB") || b"GRIB".starts_with(tail))
}

fn stray_bytes(bytes: &[u8]) -> usize {
    let is_filler = |byte: &u8| *byte == 0 || byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    bytes.iter().filter(|byte| !is_filler(byte)).count()
}
