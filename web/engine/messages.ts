// What a page and its worker say to each other.

import type { ErrorKind } from "./failure";
import type { CallName, Request } from "./instance";

export interface Progress {
  /** Units of work, each roughly one product of machine words. */
  spent: number;
  /** The size of the engine's memory. */
  bytes: number;
  /** The work is waiting for a further part of the engine. */
  fetching: boolean;
}

/** Whoever fetches one of the engine's later parts passes it on. */
interface Part {
  kind: "part";
  part: number;
  module: WebAssembly.Module;
}

export type ToWorker =
  | { kind: "start"; module: WebAssembly.Module; memoryLimit: number; addresses: string[] }
  | Part
  | { kind: "call"; name: CallName; request: Request<CallName> };

/** Calls are answered in the order in which they were made. */
export type FromWorker =
  | Part
  | { kind: "progress"; progress: Progress }
  | { kind: "reply"; reply: unknown; bytes: number }
  | { kind: "error"; error: ErrorKind; message: string };
