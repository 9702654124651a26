// Loads and compiles the WebAssembly once, for all the workers.

import address from "../generated/engine_bg.wasm?url";
import { EngineError } from "./failure";

let compiled: Promise<WebAssembly.Module> | undefined;

const waiting = new Set<() => void>();

/** Calls back when a later try succeeds. It returns a function that cancels this. */
export function whenLoaded(then: () => void): () => void {
  waiting.add(then);
  return () => waiting.delete(then);
}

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
  const module =
    response.headers.get("Content-Type") === "application/wasm"
      ? await WebAssembly.compileStreaming(response)
      : await WebAssembly.compile(await response.arrayBuffer());
  for (const then of waiting) then();
  return module;
}
