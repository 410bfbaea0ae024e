//! Adaptive entropy coding, as in CCSDS 121.0-B: template 5.42.
//!
//! Samples come in blocks, each coded in the way that suits it. Blocks come in intervals, each of
//! which starts afresh from a reference sample, so one without a wanted point is only walked past.

use grib_reader::data::{CcsdsFlags, CcsdsPackingParams};

use super::GribFlaw;
use super::bits::Bits;

/// A run of blocks of zeros ends with a segment of this many blocks, at the latest.
const SEGMENT_BLOCKS: usize = 64;

struct Decoder<'a> {
    bits: Bits<'a>,
    sample_width: u32,
    /// The width of the number that says how a block is coded.
    option_width: u32,
    block_samples: usize,
    interval_blocks: usize,
    /// Whether samples are coded as their differences from the one before.
    is_predicted: bool,
    /// Those of the present interval, if it is being kept.
    samples: Vec<u64>,
}

/// The packed numbers at the `wanted` indices, which are in rising order.
pub fn unpack(
    data: &[u8],
    coding: &CcsdsPackingParams,
    wanted: &[usize],
) -> Result<Vec<f64>, GribFlaw> {
    let flags = coding.flags();
    if flags.contains(CcsdsFlags::SIGNED) {
        return Err(GribFlaw::UnknownPacking);
    }
    let sample_width = u32::from(coding.packing().bits_per_value);
    let mut decoder = Decoder {
        bits: Bits::new(data),
        sample_width,
        option_width: match (sample_width, flags.contains(CcsdsFlags::RESTRICTED)) {
            (..=2, true) => 1,
            (..=4, true) => 2,
            (..=8, _) => 3,
            (..=16, _) => 4,
            _ => 5,
        },
        block_samples: coding.block_size().samples().into(),
        interval_blocks: coding.reference_sample_interval().into(),
        is_predicted: flags.contains(CcsdsFlags::PREPROCESS),
        samples: Vec::new(),
    };

    let count = coding.packing().encoded_values;
    let interval_samples = decoder.block_samples * decoder.interval_blocks;
    let mut found = Vec::with_capacity(wanted.len());
    for start in (0..count).step_by(interval_samples) {
        let end = count.min(start + interval_samples);
        let rest = &wanted[found.len()..];
        let within = &rest[..rest.partition_point(|&index| index < end)];
        decoder.interval(end - start, !within.is_empty())?;
        found.extend(within.iter().map(|&index| decoder.samples[index - start] as f64));
        if flags.contains(CcsdsFlags::PAD_RSI) {
            decoder.bits.align_to_byte();
        }
    }
    // The walk goes to the end because damage anywhere is likely to make it end elsewhere. A writer
    // may have filled up the last interval.
    let most_spare_bits = (count.next_multiple_of(interval_samples) - count + 64) as u64 * 8;
    match decoder.bits.remaining() {
        Some(spare) if spare <= most_spare_bits => Ok(found),
        _ => Err(GribFlaw::Damaged),
    }
}

impl Decoder<'_> {
    fn interval(&mut self, sample_count: usize, is_kept: bool) -> Result<(), GribFlaw> {
        self.samples.clear();
        let mut block = 0;
        while block * self.block_samples < sample_count {
            block += self.blocks(block, is_kept);
            if block > self.interval_blocks || self.bits.is_overrun() {
                return Err(GribFlaw::Damaged);
            }
        }
        if !is_kept {
            return Ok(());
        }
        let largest = (1 << self.sample_width) - 1;
        if self.samples.iter().any(|&sample| sample > largest) {
            return Err(GribFlaw::Damaged);
        }
        if self.is_predicted {
            for index in 1..self.samples.len() {
                self.samples[index] = unfold(self.samples[index], self.samples[index - 1], largest);
            }
        }
        Ok(())
    }

    /// Reads the block with this number in its interval, or a run of them, and says how many.
    fn blocks(&mut self, block: usize, is_kept: bool) -> usize {
        let option = self.bits.read(self.option_width);
        let is_paired = option == 0 && self.bits.read(1) == 1;
        let has_reference = self.is_predicted && block == 0;
        if has_reference {
            self.samples.push(self.bits.read(self.sample_width).into());
        }
        let count = self.block_samples - usize::from(has_reference);
        let is_verbatim = option == (1 << self.option_width) - 1;
        match option {
            0 if !is_paired => return self.zero_blocks(block, is_kept),
            0 if is_kept => self.pairs(has_reference),
            0 => self.bits.skip_unary(self.block_samples as u32 / 2),
            _ if is_verbatim && is_kept => {
                for _ in 0..count {
                    self.samples.push(self.bits.read(self.sample_width).into());
                }
            }
            _ if is_verbatim => self.bits.skip(count as u64 * u64::from(self.sample_width)),
            _ if is_kept => self.split(count, option - 1),
            _ => {
                self.bits.skip_unary(count as u32);
                self.bits.skip(count as u64 * u64::from(option - 1));
            }
        }
        1
    }

    fn zero_blocks(&mut self, block: usize, is_kept: bool) -> usize {
        let to_interval_end = self.interval_blocks - block;
        let count = match self.bits.read_unary() {
            code @ ..4 => code as usize + 1,
            4 => to_interval_end.min(SEGMENT_BLOCKS - block % SEGMENT_BLOCKS),
            code => code.min(to_interval_end as u64 + 1) as usize,
        };
        if is_kept {
            self.samples.resize((block + count) * self.block_samples, 0);
        }
        count
    }

    /// The second extension: one unary number for two samples, counted along the diagonals of their
    /// table. A reference takes the place of the very first.
    fn pairs(&mut self, has_reference: bool) {
        for pair in 0..self.block_samples / 2 {
            let (mut second, mut sum) = (self.bits.read_unary(), 0);
            while second > sum {
                sum += 1;
                second -= sum;
            }
            if pair > 0 || !has_reference {
                self.samples.push(sum - second);
            }
            self.samples.push(second);
        }
    }

    /// Every sample's high bits in unary, and then every sample's low bits as they are.
    fn split(&mut self, count: usize, low_width: u32) {
        let start = self.samples.len();
        self.samples.extend((0..count).map(|_| self.bits.read_unary() << low_width));
        for sample in &mut self.samples[start..] {
            *sample |= u64::from(self.bits.read(low_width));
        }
    }
}

/// Differences are numbered 0, −1, 1, −2, 2 and so on, until one side has no room for more.
fn unfold(code: u64, previous: u64, largest: u64) -> u64 {
    let room = previous.min(largest - previous);
    match code {
        _ if code > 2 * room && room == previous => code,
        _ if code > 2 * room => largest - code,
        _ if code.is_multiple_of(2) => previous + code / 2,
        _ => previous - code.div_ceil(2),
    }
}
