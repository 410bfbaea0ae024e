//! Cuts a variable into blocks that are cheap to read and small enough to hold.

use std::ops::Range;

/// How many values are decoded at a time.
const SLAB_VALUES: usize = 1_000_000;

/// A range along each of a variable's dimensions.
pub type Block = Vec<Range<usize>>;

/// Numbers the combinations of some of a variable's dimensions.
pub struct Numbering {
    strides: Vec<usize>,
    pub count: usize,
}

impl Numbering {
    /// `axes` are in order from the slowest to the fastest.
    pub fn new(shape: &[usize], axes: impl DoubleEndedIterator<Item = usize>) -> Self {
        let mut numbering = Self { strides: vec![0; shape.len()], count: 1 };
        for axis in axes.rev() {
            numbering.strides[axis] = numbering.count;
            numbering.count = numbering.count.saturating_mul(shape[axis]);
        }
        numbering
    }

    #[inline]
    pub fn of(&self, position: &[usize]) -> usize {
        self.strides.iter().zip(position).map(|(stride, index)| stride * index).sum()
    }

    /// How far the number moves with each step along an axis.
    pub fn stride(&self, axis: usize) -> usize {
        self.strides[axis]
    }

    pub fn spans(&self, axis: usize) -> bool {
        self.strides[axis] != 0
    }

    /// Where along an axis that it spans the combination with this number lies.
    pub fn index_along(&self, axis: usize, number: usize, shape: &[usize]) -> usize {
        number / self.strides[axis] % shape[axis]
    }
}

/// The shape of the largest block of whole `pieces` that fits a slab, or of one piece if none does.
///
/// It grows first along `member_axes`, since members share the work of finding their place and
/// time, and then in the order in which values are stored.
pub fn fitting_shape(shape: &[usize], piece: &[usize], member_axes: &[usize]) -> Vec<usize> {
    let mut fitting: Vec<usize> =
        piece.iter().zip(shape).map(|(&piece, &size)| piece.min(size)).collect();
    for axis in member_axes.iter().copied().chain((0..shape.len()).rev()) {
        let room = SLAB_VALUES / fitting.iter().copied().fold(1, usize::saturating_mul);
        fitting[axis] = shape[axis].min(fitting[axis] * room.max(1));
    }
    fitting
}

/// The parts into which a lattice of blocks of one shape, laid from the origin, cuts a region.
pub fn cut<'a>(region: &'a [Range<usize>], shape: &'a [usize]) -> impl Iterator<Item = Block> + 'a {
    let cells =
        |(range, &size): (&Range<usize>, &usize)| range.start / size..range.end.div_ceil(size);
    let lattice: Block = region.iter().zip(shape).map(cells).collect();
    let axes: Vec<usize> = (0..shape.len()).collect();
    let mut next = Some(corner(&lattice));
    std::iter::from_fn(move || {
        let cell = next.as_mut()?;
        let part = |axis: usize| {
            let start = cell[axis] * shape[axis];
            start.max(region[axis].start)..(start + shape[axis]).min(region[axis].end)
        };
        let block = axes.iter().copied().map(part).collect();
        if !advance(cell, &axes, &lattice) {
            next = None;
        }
        Some(block)
    })
}

/// A block's first position.
pub fn corner(block: &[Range<usize>]) -> Vec<usize> {
    block.iter().map(|range| range.start).collect()
}

pub fn lengths(block: &[Range<usize>]) -> Vec<usize> {
    block.iter().map(Range::len).collect()
}

/// Steps to a block's next position along some axes. After the last, it starts over and says no.
#[inline]
pub fn advance(position: &mut [usize], axes: &[usize], block: &[Range<usize>]) -> bool {
    for &axis in axes.iter().rev() {
        position[axis] += 1;
        if position[axis] < block[axis].end {
            return true;
        }
        position[axis] = block[axis].start;
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slabs_are_whole_chunks_and_take_members_first() {
        assert_eq!(fitting_shape(&[400, 10, 100, 100], &[1; 4], &[1]), [10, 10, 100, 100]);
        assert_eq!(fitting_shape(&[31, 9, 721, 1440], &[1; 4], &[0]), [31, 1, 22, 1440]);
        assert_eq!(fitting_shape(&[366, 585, 1386], &[61, 30, 40], &[]), [61, 30, 520]);
        assert_eq!(fitting_shape(&[744, 721, 1440], &[248, 241, 480], &[]), [248, 241, 480]);
    }

    #[test]
    fn a_region_is_cut_on_the_chunks_edges() {
        let parts: Vec<Block> = cut(&[3..9, 0..2], &[4, 5]).collect();
        assert_eq!(parts, [[3..4, 0..2], [4..8, 0..2], [8..9, 0..2]]);
        assert_eq!(cut(&[], &[]).count(), 1);
    }
}
