//! Spares WebAssembly the cost of growing its memory bit by bit.

use crate::Files;

/// Grows the heap in one step. WebAssembly's otherwise grows by 64 KB at a time, and for a large
/// file that takes as long as the reading.
pub fn widen(bytes: usize) {
    let mut block = Vec::<u8>::new();
    if block.try_reserve_exact(bytes).is_ok() {
        std::hint::black_box(block);
    }
}

/// Makes room for what is taken from some files, which may be a small part of large ones.
pub fn widen_for(files: &Files) {
    const MOST_BYTES: u64 = 256 << 20;
    widen(files.size_bytes().min(MOST_BYTES) as usize);
}
