// Loads and compiles the WebAssembly once, for all the workers.

import { ADDRESSES } from "./addresses";
import { loadFailure } from "./failure";

let first: Promise<WebAssembly.Module> | undefined;

/** The later parts that are at hand, by their number. */
export const parts = new Map<number, WebAssembly.Module>();

const waiting = new Set<() => void>();

/** Calls back when a later try succeeds. It returns a function that cancels this. */
export function whenLoaded(then: () => void): () => void {
  waiting.add(then);
  return () => waiting.delete(then);
}

function announce() {
  for (const then of waiting) then();
}

/** The first part. A failure is not remembered, so asking again tries again. */
export function engineModule(): Promise<WebAssembly.Module> {
  first ??= compile(ADDRESSES[0]).then(
    (module) => {
      announce();
      return module;
    },
    (thrown: unknown) => {
      first = undefined;
      throw loadFailure("The engine", thrown);
    },
  );
  return first;
}

export function keepPart(part: number, module: WebAssembly.Module): void {
  if (parts.has(part)) return;
  parts.set(part, module);
  announce();
}

/** After it the engine needs no network. */
export async function fetchAllParts(): Promise<void> {
  await engineModule();
  for (const [part, address] of ADDRESSES.entries()) {
    if (part > 0 && !parts.has(part)) keepPart(part, await compile(address));
  }
}

async function compile(address: string): Promise<WebAssembly.Module> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming needs the right media type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
