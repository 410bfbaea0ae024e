//! Which rows of a large text file are looked at before it is read.

use crate::source::{Line, Source};

/// Up to this size, every row is.
const WHOLE_BYTES: usize = 2 << 20;
const HEAD_BYTES: usize = 1 << 19;
const TAIL_BYTES: usize = 1 << 16;
const SCATTERED_BYTES: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sample {
    Whole,
    /// Both ends of a text of this many bytes, and rows scattered between them.
    Part(usize),
}

impl Sample {
    pub fn of(source: &Source) -> Self {
        match source.separator() {
            Some(_) if source.size() > WHOLE_BYTES => Self::Part(source.size()),
            _ => Self::Whole,
        }
    }

    pub fn is_at_an_end(self, line: &Line) -> bool {
        match self {
            Self::Whole => true,
            Self::Part(size) => {
                line.start.offset < HEAD_BYTES || line.end.offset + TAIL_BYTES > size
            }
        }
    }

    pub fn includes(self, line: &Line) -> bool {
        let Self::Part(size) = self else {
            return true;
        };
        // Multiples of the golden ratio never fall in step with a cycle of sites or hours.
        let scattered = u64::from((line.start.row as u32).wrapping_mul(0x9e37_79b9));
        scattered.saturating_mul(size as u64) <= (SCATTERED_BYTES as u64) << 32
            || self.is_at_an_end(line)
    }
}
