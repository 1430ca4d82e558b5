//! Grows the wasm's memory ahead of need.
//!
//! The allocator grows it by a page at a time, and each time costs the browser far more than filling the page does.

use std::hint::black_box;

/// Small enough to fit into what earlier instances have left free.
const BLOCK_BYTES: usize = 1 << 20;

/// Has about so many bytes free afterwards, if the browser allows it. They take no real memory until they are used.
pub(super) fn make_room(bytes: usize) {
    let block = |_| {
        let mut block = Vec::<u8>::new();
        block.try_reserve_exact(BLOCK_BYTES).ok().map(|()| block)
    };
    black_box((0..bytes / BLOCK_BYTES).map_while(block).collect::<Vec<_>>());
}
