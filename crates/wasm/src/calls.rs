//! Calls by name. One list of them serves both to dispatch and to declare, so the types cannot drift.

use crate::failure::{Failure, FailureKind};
use js_sys::Function;
use proper_cover_core::Budget;
use serde::Serialize;
use serde::de::DeserializeOwned;
use ts_rs::TS;
use wasm_bindgen::JsValue;

pub type Handler<Request, Reply> = fn(Request, &Budget) -> Result<Reply, Failure>;

pub trait Calls {
    /// The handler's budget reports progress and never runs out: a call is stopped by ending its worker.
    fn add<Request, Reply>(&mut self, name: &'static str, handler: Handler<Request, Reply>)
    where
        Request: DeserializeOwned + TS + 'static,
        Reply: Serialize + TS + 'static;
}

/// Makes one call, when the list comes to its name.
pub struct Dispatch<'a> {
    name: &'a str,
    request: JsValue,
    progress: &'a Function,
    outcome: Option<Result<JsValue, Failure>>,
}

impl<'a> Dispatch<'a> {
    pub fn new(name: &'a str, request: JsValue, progress: &'a Function) -> Self {
        Self { name, request, progress, outcome: None }
    }

    pub fn finish(self) -> Result<JsValue, JsValue> {
        let unknown = || Err(Failure::new(FailureKind::Crash, format!("There is no call {}.", self.name)));
        self.outcome.unwrap_or_else(unknown).map_err(|failure| to_js(&failure))
    }

    /// Inlined, every handler would be in one function, and so in the engine's first part.
    #[inline(never)]
    fn make<Request: DeserializeOwned, Reply: Serialize>(
        &self,
        handler: Handler<Request, Reply>,
    ) -> Result<JsValue, Failure> {
        let request = serde_wasm_bindgen::from_value(self.request.clone()).map_err(|error| {
            let cause = error.to_string();
            Failure::input(format!("The request is malformed: {}.", cause.trim_start_matches("Error: ")))
        })?;
        let go_on = |spent: u64| {
            let reply = self.progress.call1(&JsValue::NULL, &JsValue::from_f64(spent as f64));
            reply.is_ok_and(|reply| reply != JsValue::FALSE)
        };
        let budget = Budget::watched(&go_on);
        let reply = handler(request, &budget).map_err(|failure| {
            budget.cause().map_or(failure, |cause| Failure::new(FailureKind::Limit, cause))
        });
        Ok(to_js(&reply?))
    }
}

impl Calls for Dispatch<'_> {
    fn add<Request, Reply>(&mut self, name: &'static str, handler: Handler<Request, Reply>)
    where
        Request: DeserializeOwned,
        Reply: Serialize,
    {
        if name == self.name {
            self.outcome = Some(self.make(handler));
        }
    }
}

/// In the shapes of JSON, which are those that the declarations promise.
fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).expect("a reply is valid JSON")
}
