//! The clock and the randomness that the core does without. Pages, workers and Node all have them.

use std::cell::Cell;
use wasm_bindgen::prelude::*;

thread_local! {
    static DISCOUNTED: Cell<f64> = const { Cell::new(0.0) };
}

fn global<T: JsCast>(name: &str) -> T {
    js_sys::Reflect::get(&js_sys::global(), &name.into())
        .expect("the global object can be read")
        .unchecked_into()
}

pub fn milliseconds() -> f64 {
    global::<web_sys::Performance>("performance").now() - DISCOUNTED.get()
}

/// Takes the wait for a download off the clock, so that it is in no algorithm's time or time limit.
#[wasm_bindgen]
pub fn discount(milliseconds: f64) {
    DISCOUNTED.set(DISCOUNTED.get() + milliseconds);
}

pub fn entropy() -> u64 {
    let mut bytes = [0; 8];
    global::<web_sys::Crypto>("crypto").get_random_values_with_u8_array(&mut bytes).expect("8 random bytes");
    u64::from_le_bytes(bytes)
}
