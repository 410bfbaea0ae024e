//! Numbers of any width, packed without gaps.

/// A position in a stream of bits, the most significant first. Past its end all are zero, so that a
/// loop need not check each read: ask [`Bits::is_overrun`] afterwards.
#[derive(Clone, Copy)]
pub struct Bits<'a> {
    bytes: &'a [u8],
    position: u64,
}

impl<'a> Bits<'a> {
    pub const WIDEST: u32 = 32;

    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, position: 0 }
    }

    /// The number at an index, where all are of one width.
    pub fn nth(mut self, index: usize, width: u32) -> u32 {
        self.skip(index as u64 * u64::from(width));
        self.read(width)
    }

    #[inline]
    pub fn read(&mut self, width: u32) -> u32 {
        let number = (self.peek() >> Self::WIDEST >> (Self::WIDEST - width)) as u32;
        self.position += u64::from(width);
        number
    }

    /// Counts the zeros before the next one, and passes both.
    #[inline]
    pub fn read_unary(&mut self) -> u64 {
        let start = self.position;
        while self.peek() == 0 && !self.is_overrun() {
            self.position += u64::from(Self::WIDEST);
        }
        self.position += u64::from(self.peek().leading_zeros()) + 1;
        self.position - start - 1
    }

    /// Passes so many unary numbers, by counting their ones a word at a time.
    #[inline]
    pub fn skip_unary(&mut self, mut count: u32) {
        while count > 0 && !self.is_overrun() {
            let mut word = (self.peek() >> Self::WIDEST) as u32;
            let ones = word.count_ones();
            if ones >= count {
                for _ in count..ones {
                    word &= word - 1;
                }
                self.position += u64::from(Self::WIDEST - word.trailing_zeros());
                return;
            }
            count -= ones;
            self.position += u64::from(Self::WIDEST);
        }
    }

    pub fn skip(&mut self, bits: u64) {
        self.position += bits;
    }

    pub fn align_to_byte(&mut self) {
        self.position = self.position.next_multiple_of(8);
    }

    /// How many bits are left, or `None` if more were read than there are.
    pub fn remaining(&self) -> Option<u64> {
        (8 * self.bytes.len() as u64).checked_sub(self.position)
    }

    pub fn is_overrun(&self) -> bool {
        self.remaining().is_none()
    }

    /// At least the next 57 bits, from the top of the word down.
    #[inline]
    fn peek(&self) -> u64 {
        let start = usize::try_from(self.position / 8).unwrap_or(usize::MAX);
        let rest = self.bytes.get(start..).unwrap_or_default();
        let word = rest.first_chunk().copied().unwrap_or_else(|| padded(rest));
        u64::from_be_bytes(word) << (self.position % 8)
    }
}

#[cold]
fn padded(tail: &[u8]) -> [u8; 8] {
    let mut word = [0; 8];
    word[..tail.len()].copy_from_slice(tail);
    word
}
