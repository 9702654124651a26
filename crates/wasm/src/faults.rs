//! Turns a panic, or the end of memory, into a JavaScript exception. After either, the instance is of no use.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use wasm_bindgen::prelude::*;

/// web/engine/instance.ts knows the memory limit by these words.
const OUT_OF_MEMORY: &str = "out of memory";
const PAGE: usize = 1 << 16;

static MOST_PAGES: AtomicUsize = AtomicUsize::new(usize::MAX);

/// To be called once, before any other call.
#[wasm_bindgen]
pub fn prepare(memory_limit_bytes: f64) {
    MOST_PAGES.store((memory_limit_bytes / PAGE as f64) as usize, Relaxed);
    std::panic::set_hook(Box::new(|panic| {
        console_error_panic_hook::hook(panic);
        wasm_bindgen::throw_str(&panic.to_string().replace('\n', " "));
    }));
}

/// The usual allocator, held to a limit that is met before the browser ends the whole tab.
struct Limited;

#[global_allocator]
static ALLOCATOR: Limited = Limited;

/// Pages that were never written to cost nothing, so it is soon enough to look after the allocation.
#[inline]
fn checked(block: *mut u8) -> *mut u8 {
    #[cfg(target_arch = "wasm32")]
    let pages = std::arch::wasm32::memory_size(0);
    #[cfg(not(target_arch = "wasm32"))]
    let pages = 0;
    if block.is_null() || pages > MOST_PAGES.load(Relaxed) {
        wasm_bindgen::throw_str(OUT_OF_MEMORY);
    }
    block
}

// SAFETY: every call goes unchanged to the usual allocator, under the caller's own guarantees. The exception
// runs no Rust code on its way out, and the instance is not entered again.
unsafe impl GlobalAlloc for Limited {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        checked(unsafe { System.alloc(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        checked(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}
