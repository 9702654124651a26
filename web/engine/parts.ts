// The site's engine comes in parts, and all but the first are added when their code is first reached.
// crates/bindgen/src/parts.rs cuts them, and says how they fit together.

/** `(module (import "" "f" (func)) (export "f" (func 0)))`, since a table takes only WebAssembly's own functions. */
const WRAPPER = "\0asm\x01\0\0\0\x01\x04\x01\x60\0\0\x02\x06\x01\0\x01f\0\0\x07\x05\x01\x01f\0\0";

/** What the first part exports for this. */
interface First {
  parts: WebAssembly.Table;
  discount: (milliseconds: number) => void;
}

/** `obtain` is called in the middle of the engine's work. If it throws, the instance is of no further use. */
export function expectParts(
  exports: object,
  count: number,
  obtain: (part: number) => WebAssembly.Module,
): void {
  const first = exports as First & WebAssembly.ModuleImports;
  const wrapper = new WebAssembly.Module(Uint8Array.from(WRAPPER, (character) => character.charCodeAt(0)));
  for (let part = 1; part < count; part++) {
    const f = () => {
      const start = performance.now();
      new WebAssembly.Instance(obtain(part), { first });
      first.discount(performance.now() - start);
    };
    first.parts.set(part, new WebAssembly.Instance(wrapper, { "": { f } }).exports.f);
  }
}
