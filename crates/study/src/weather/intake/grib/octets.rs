//! Numbers in a section, by the octets that the WMO's Manual on Codes gives them.

use super::GribFlaw;

/// A section. Its octets are counted from 1, so that the code can be checked against the manual.
#[derive(Clone, Copy)]
pub struct Octets<'a>(pub &'a [u8]);

impl Octets<'_> {
    pub fn byte(self, octet: usize) -> Result<u8, GribFlaw> {
        self.0.get(octet - 1).copied().ok_or(GribFlaw::Damaged)
    }

    /// The number in up to four octets, from the first to the last.
    pub fn unsigned(self, first: usize, last: usize) -> Result<u32, GribFlaw> {
        let bytes = self.0.get(first - 1..last).ok_or(GribFlaw::Damaged)?;
        Ok(bytes.iter().fold(0, |number, &byte| number << 8 | u32::from(byte)))
    }

    /// The same, or `None` where every bit is set, which marks it as missing.
    pub fn given(self, first: usize, last: usize) -> Result<Option<u32>, GribFlaw> {
        let number = self.unsigned(first, last)?;
        Ok((number.count_ones() as usize != 8 * (last + 1 - first)).then_some(number))
    }

    /// GRIB gives a sign and a magnitude, not two's complement.
    pub fn signed(self, first: usize, last: usize) -> Result<f64, GribFlaw> {
        let (number, sign) = (self.unsigned(first, last)?, 0x80 << (8 * (last - first)));
        let magnitude = f64::from(number & !sign);
        Ok(if number & sign == 0 { magnitude } else { -magnitude })
    }

    /// A count of decimal places in one octet, and the digits in the next four.
    pub fn scaled(self, first: usize) -> Result<Option<f64>, GribFlaw> {
        let places = if self.byte(first)? == u8::MAX { 0.0 } else { self.signed(first, first)? };
        let digits = self.given(first + 1, first + 4)?;
        Ok(digits.map(|digits| f64::from(digits) / 10_f64.powi(places as i32)))
    }

    /// A list of `count` numbers of `width` octets each.
    pub fn list(self, first: usize, count: usize, width: usize) -> Result<Vec<u32>, GribFlaw> {
        if first == 0 || !(1..=4).contains(&width) {
            return Err(GribFlaw::Damaged);
        }
        let starts = (first..).step_by(width).take(count);
        starts.map(|start| self.unsigned(start, start + width - 1)).collect()
    }
}
