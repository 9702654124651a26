//! The boundary between the engine and JavaScript. Every call goes through [`call`], and [`declarations`] types them.

mod answer;
mod calls;
mod declarations;
mod equations;
mod export;
mod failure;
mod family;
mod faults;
mod host;
mod last;
mod library;
mod picture;
mod points;
mod question;
mod reading;
mod solving;
mod trace;
mod uses;

use calls::Calls;
use wasm_bindgen::prelude::*;

fn register(calls: &mut impl Calls) {
    answer::register(calls);
    equations::register(calls);
    export::register(calls);
    family::register(calls);
    library::register(calls);
    picture::register(calls);
    points::register(calls);
    question::register(calls);
    reading::register(calls);
    trace::register(calls);
    uses::register(calls);
}

/// Makes the call of this name, and throws a `Failure` if it fails. `progress` is told the work spent so far.
#[wasm_bindgen]
pub fn call(name: &str, request: JsValue, progress: &js_sys::Function) -> Result<JsValue, JsValue> {
    let mut dispatch = calls::Dispatch::new(name, request, progress);
    register(&mut dispatch);
    dispatch.finish()
}

/// The TypeScript types of every call, for the build.
#[wasm_bindgen]
pub fn declarations() -> String {
    let mut declarations = declarations::Declarations::default();
    register(&mut declarations);
    declarations.finish()
}
