//! Complex packing, with spatial differencing or without: templates 5.2 and 5.3.
//!
//! Values come in groups, each with a reference, a width and a length. With differencing, what is
//! packed is each value's first or second difference from those before it.

use grib_reader::data::ComplexPackingParams;

use super::GribFlaw;
use super::bits::Bits;

struct Group {
    reference: u32,
    width: u32,
    length: u64,
}

/// The three lists that describe the groups.
#[derive(Clone)]
struct Groups<'a> {
    packing: &'a ComplexPackingParams,
    references: Bits<'a>,
    widths: Bits<'a>,
    lengths: Bits<'a>,
    remaining: usize,
}

/// Undoes the differencing, one value at a time.
struct Sums {
    order: u8,
    /// The first values are given outright, the next one last.
    given: Vec<i64>,
    least_difference: i64,
    latest: i64,
    slope: i64,
}

/// The packed numbers at the `wanted` indices, which are in rising order. A missing one is NaN.
pub fn unpack(
    data: &[u8],
    packing: &ComplexPackingParams,
    wanted: &[usize],
) -> Result<Vec<f64>, GribFlaw> {
    // The other way makes a group of each row, and no centre uses it.
    if packing.group_splitting_method != 1 {
        return Err(GribFlaw::UnknownPacking);
    }
    let mut bits = Bits::new(data);
    let mut sums = Sums::read(&mut bits, packing)?;
    let groups = Groups::read(&mut bits, packing)?;
    groups.check(bits)?;

    let (mut found, mut numbers, mut start) = (Vec::with_capacity(wanted.len()), Vec::new(), 0);
    for group in groups {
        let Some(&next) = wanted.get(found.len()) else { break };
        let end = start + group.length as usize;
        if sums.order == 0 && next >= end {
            bits.skip(group.length * u64::from(group.width));
        } else {
            numbers.clear();
            read_group(&group, packing, &mut bits, &mut sums, &mut numbers);
            let within = wanted[found.len()..].iter().take_while(|&&index| index < end);
            let values = within.map(|&index| numbers[index - start]);
            found.extend(
                values.map(|number| if number == MISSING { f64::NAN } else { number as f64 }),
            );
        }
        start = end;
    }
    Ok(found)
}

const MISSING: i64 = i64::MIN;

fn read_group(
    group: &Group,
    packing: &ComplexPackingParams,
    bits: &mut Bits,
    sums: &mut Sums,
    numbers: &mut Vec<i64>,
) {
    // The largest number of a width marks a missing value, and so may the next largest.
    let least_mark = |width: u32| (1_i64 << width) - i64::from(packing.missing_value_management);
    let reference = i64::from(group.reference);
    if group.width == 0 && reference >= least_mark(packing.group_reference_bits.into()) {
        numbers.resize(group.length as usize, MISSING);
        return;
    }
    let least_mark = if group.width == 0 { 1 } else { least_mark(group.width) };
    numbers.extend((0..group.length).map(|_| match i64::from(bits.read(group.width)) {
        packed if packed >= least_mark => MISSING,
        packed => sums.next(reference + packed),
    }));
}

impl Sums {
    fn read(bits: &mut Bits, packing: &ComplexPackingParams) -> Result<Self, GribFlaw> {
        let mut sums =
            Self { order: 0, given: Vec::new(), least_difference: 0, latest: 0, slope: 0 };
        let Some(differencing) = packing.spatial_differencing else { return Ok(sums) };
        let width = 8 * u32::from(differencing.descriptor_octets);
        if width > Bits::WIDEST {
            return Err(GribFlaw::Damaged);
        }
        sums.order = differencing.order;
        sums.given = (0..sums.order).map(|_| bits.read(width).into()).collect();
        sums.given.reverse();
        if width > 0 {
            let sign = if bits.read(1) == 1 { -1 } else { 1 };
            sums.least_difference = sign * i64::from(bits.read(width - 1));
        }
        Ok(sums)
    }

    /// Only a damaged field can overflow.
    #[inline]
    fn next(&mut self, packed: i64) -> i64 {
        let difference = packed + self.least_difference;
        self.slope = match (self.given.pop(), self.order) {
            (Some(given), _) => given - self.latest,
            (None, 0) => return packed,
            (None, 1) => difference,
            (None, _) => self.slope.wrapping_add(difference),
        };
        self.latest = self.latest.wrapping_add(self.slope);
        self.latest
    }
}

impl<'a> Groups<'a> {
    /// Leaves `bits` at the first group's values.
    fn read(bits: &mut Bits<'a>, packing: &'a ComplexPackingParams) -> Result<Self, GribFlaw> {
        let remaining = packing.num_groups;
        let mut list = |width: u8| {
            if u32::from(width) > Bits::WIDEST || remaining > packing.encoded_values {
                return Err(GribFlaw::Damaged);
            }
            let start = *bits;
            bits.skip(remaining as u64 * u64::from(width));
            bits.align_to_byte();
            Ok(start)
        };
        let references = list(packing.group_reference_bits)?;
        let widths = list(packing.group_width_bits)?;
        let lengths = list(packing.scaled_group_length_bits)?;
        Ok(Self { packing, references, widths, lengths, remaining })
    }

    /// Refuses groups that do not add up to the field, or whose values are not all there.
    fn check(&self, mut values: Bits) -> Result<(), GribFlaw> {
        let mut room = self.packing.encoded_values as u64;
        for group in self.clone() {
            room = room.checked_sub(group.length).ok_or(GribFlaw::Damaged)?;
            values.skip(group.length * u64::from(group.width));
            if group.width > Bits::WIDEST || values.is_overrun() {
                return Err(GribFlaw::Damaged);
            }
        }
        if room == 0 { Ok(()) } else { Err(GribFlaw::Damaged) }
    }
}

impl Iterator for Groups<'_> {
    type Item = Group;

    #[inline]
    fn next(&mut self) -> Option<Group> {
        self.remaining = self.remaining.checked_sub(1)?;
        let packing = self.packing;
        let extra_width = self.widths.read(packing.group_width_bits.into());
        let increments = self.lengths.read(packing.scaled_group_length_bits.into());
        let length = u64::from(packing.group_length_reference)
            + u64::from(increments) * u64::from(packing.group_length_increment);
        Some(Group {
            reference: self.references.read(packing.group_reference_bits.into()),
            width: extra_width.saturating_add(packing.group_width_reference.into()),
            length: if self.remaining == 0 {
                packing.true_length_last_group.into()
            } else {
                length
            },
        })
    }
}
