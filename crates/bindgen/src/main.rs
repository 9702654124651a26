//! Writes the JavaScript bindings of a WebAssembly module.

use std::error::Error;
use std::path::Path;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = &arguments[..] else {
        return Err("usage: proper-cover-bindgen MODULE.wasm FOLDER".into());
    };
    let is_release = Path::new(module).parent().is_some_and(|profile| profile.ends_with("release"));
    let mut output = Bindgen::new()
        .input_path(module)
        .out_name("engine")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .reset_state_function(true)
        .remove_name_section(is_release)
        .remove_producers_section(true)
        .generate_output()?;

    // Only the build asks for the TypeScript types, so visitors need not download the code that writes them.
    output.wasm_mut().emit_wasm_file(Path::new(folder).join("declaring.wasm"))?;
    output.wasm_mut().exports.remove("declarations")?;
    walrus::passes::gc::run(output.wasm_mut());
    Ok(output.emit(folder)?)
}
