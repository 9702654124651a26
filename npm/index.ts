// The npm package. What it exports must keep working in every later release.

import { EngineError } from "../web/engine/failure.js";
import type {
  Algorithm,
  Engine,
  Order,
  Report,
  SecondPass,
  StepRecord,
  SystemText,
} from "../web/generated/types.js";
import { type Host, loadHost, Recording } from "./engine.js";

export type {
  Algorithm,
  Engine,
  Event,
  Order,
  Report,
  SecondPass,
  StepRecord,
} from "../web/generated/types.js";
export { EngineError };

/** Each choice made here wins over what the text states. */
export interface Options {
  /** Greatest first; the last is the parameter. By default those of the text, in natural order. */
  variables?: readonly string[];
  /** 0 for Q, which is the default, or a prime below 2³². */
  characteristic?: number;
  /** The order on the main variables; grevlex by default. */
  order?: Order;
  secondPass?: SecondPass;
  /** Seconds allowed for each call, after which it throws an error of the kind "stopped". */
  timeout?: number;
  /** Is told how anything that could mean two things was read. By default `console.warn`. */
  onNote?: (note: string) => void;
}

export interface SolveOptions extends Options {
  engine?: Engine;
  /** Adds `groebner_basis`, the reduced Gröbner basis. */
  groebner?: boolean;
  /** Adds `solutions`. */
  solutions?: boolean;
}

export interface WatchOptions extends Options {
  algorithm?: Algorithm;
}

/** A run that can be stepped through. Iterating over it steps to the end. */
export interface Session extends Iterable<StepRecord> {
  /** The next step, or null after the last. */
  step(): StepRecord | null;
  /** The step with this number, from 0, which `step` then follows. Null, and no move, if the run is shorter. */
  seek(step: number): StepRecord | null;
  /** Frees the recorded steps now, rather than when the session is garbage. */
  close(): void;
}

const COMMON_OPTIONS = ["variables", "characteristic", "order", "secondPass", "timeout", "onNote"];

/** The eliminant and a proper basis of a system, given as text or as a list of polynomials. */
export async function solve(system: string | readonly string[], options: SolveOptions = {}): Promise<Report> {
  const host = await loadHost();
  const source = read(host, system, options, ["engine", "groebner", "solutions"]);
  const { engine = "auto", secondPass = "auto", groebner = false, solutions = false, timeout } = options;
  return host.call(
    "report",
    { problem: { source, engine, second_pass: secondPass }, groebner, solutions },
    timeout,
  );
}

const unreachable = new FinalizationRegistry<Recording>((recording) => recording.free());

/** A run of an algorithm on a system, before its first step. */
export async function watch(
  system: string | readonly string[],
  options: WatchOptions = {},
): Promise<Session> {
  const host = await loadHost();
  const source = read(host, system, options, ["algorithm"]);
  const { algorithm = "proper-cover", secondPass = "auto", timeout } = options;
  const recording = new Recording(host, { source, algorithm, second_pass: secondPass });
  let next = 0;
  const session: Session = {
    step: () => session.seek(next),
    seek(step) {
      if (!Number.isInteger(step) || step < 0)
        throw new EngineError("input", "A step is a whole number from 0.");
      const record = recording.step(Math.min(step, 2 ** 31), timeout);
      if (record !== null) next = step + 1;
      return record;
    },
    close: () => recording.free(),
    *[Symbol.iterator]() {
      for (let record = session.step(); record !== null; record = session.step()) yield record;
    },
  };
  unreachable.register(session, recording);
  return session;
}

function read(
  host: Host,
  system: string | readonly string[],
  options: Options,
  ownOptions: string[],
): SystemText {
  // A misspelt option would silently solve another problem.
  const known = [...COMMON_OPTIONS, ...ownOptions];
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new EngineError("input", `There is no option "${unknown}". The options are ${known.join(", ")}.`);
  }
  const { variables, characteristic = null, order = null, timeout = 1, onNote = console.warn } = options;
  if (!(timeout > 0)) throw new EngineError("input", "The timeout is a positive number of seconds.");
  const text = Array.isArray(system) ? system.join(",\n") : system;
  if (typeof text !== "string") throw new EngineError("input", "A system is a string, or a list of strings.");
  const source = { text, options: { variables: variables?.slice() ?? null, characteristic, order } };
  for (const note of host.call("notes", source)) onNote(note);
  return source;
}
