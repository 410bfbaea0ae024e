//! Spares WebAssembly the cost of growing its memory bit by bit.

/// Grows the heap in one step. WebAssembly's otherwise grows by 64 KB at a time, and for a large
/// file that takes as long as the reading.
pub fn widen(bytes: usize) {
    let mut block = Vec::<u8>::new();
    if block.try_reserve_exact(bytes).is_ok() {
        std::hint::black_box(block);
    }
}
