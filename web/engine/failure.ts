import type { FailureKind } from "../generated/types.js";

/** The engine's own kinds, and two that only its host can see. */
export type ErrorKind = FailureKind | "memory" | "load";

/** Why a call has no reply. The message is whole sentences, ready to show. */
export class EngineError extends Error {
  readonly kind: ErrorKind;

  constructor(kind: ErrorKind, message: string) {
    super(message);
    this.name = "EngineError";
    this.kind = kind;
  }

  static from(thrown: unknown): EngineError {
    if (thrown instanceof EngineError) return thrown;
    const cause = thrown instanceof Error ? thrown.message : String(thrown);
    return new EngineError("crash", `The engine failed, through no fault of your input: ${cause}`);
  }

  /** The engine broke off in the middle of its work, and must be replaced. */
  get isFatal(): boolean {
    return this.kind === "crash" || this.kind === "memory" || this.kind === "load";
  }
}

export const ADVICE = "Try grevlex, a prime field such as 32003, or another variable as the parameter.";
