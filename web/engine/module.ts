// Loads and compiles the WebAssembly once, for all the workers.

import address from "../generated/engine_bg.wasm?url";
import { EngineError } from "./failure";

let compiled: Promise<WebAssembly.Module> | undefined;

/** A failure is not remembered, so asking again tries again. */
export function engineModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((thrown: unknown) => {
    compiled = undefined;
    const cause = thrown instanceof Error ? thrown.message : String(thrown);
    throw new EngineError(
      "load",
      `The engine could not be loaded (${cause}). Check your connection, and that WebAssembly is allowed in this browser.`,
    );
  });
  return compiled;
}

async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming needs the right media type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
