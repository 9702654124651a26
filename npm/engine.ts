// The library's one instance of the engine, on the caller's thread.

import { EngineError } from "../web/engine/failure.js";
import { type CallName, Instance, type Reply, type Request } from "../web/engine/instance.js";
import inlined from "../web/generated/engine_bg.wasm?url&inline";

const MEMORY_LIMIT = 4e9;

export type Call = <Name extends CallName>(
  name: Name,
  request: Request<Name>,
  timeout?: number,
) => Reply<Name>;

let loaded: Promise<Call> | undefined;

export function loadEngine(): Promise<Call> {
  loaded ??= load();
  return loaded;
}

async function load(): Promise<Call> {
  const binary = atob(inlined.slice(inlined.indexOf(",") + 1));
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  const module = await WebAssembly.compile(bytes).catch((thrown: unknown) => {
    throw new EngineError("load", `The engine could not be loaded: ${thrown}`);
  });
  const instance = new Instance(module, MEMORY_LIMIT);
  return (name, request, timeout = Number.POSITIVE_INFINITY) => {
    const deadline = performance.now() + 1000 * timeout;
    try {
      return instance.call(name, request, () => performance.now() < deadline);
    } catch (thrown) {
      const error = EngineError.from(thrown);
      if (error.isFatal) instance.reset();
      if (error.kind !== "stopped") throw error;
      throw new EngineError("stopped", `The time limit of ${timeout} s was reached.`);
    }
  };
}
