//! A copy of a module that tells which of its functions have run.

use crate::{Outcome, parse};
use std::path::Path;
use walrus::ir::{Const, GlobalSet, Value};
use walrus::{ConstExpr, ValType};

/// Function number n sets the exported global "ran n".
pub fn watch(module: &Path, out: &Path) -> Outcome {
    let mut module = parse(module)?;
    for (id, function) in module.funcs.iter_local_mut() {
        let global = module.globals.add_local(ValType::I32, true, false, ConstExpr::Value(Value::I32(0)));
        module.exports.add(&format!("ran {}", id.index()), global);
        let mut body = function.builder_mut().func_body();
        body.instr_at(0, Const { value: Value::I32(1) }).instr_at(1, GlobalSet { global });
    }
    Ok(module.emit_wasm_file(out)?)
}
