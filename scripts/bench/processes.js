// Times whole processes: reading the system, solving it, and writing the answer to a file.

import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, output, root } from "../lib/shell.js";

/** @typedef {import("./systems.js").System} System */
/** @typedef {import("./peers.js").Peer} Peer */

/**
 * @typedef {object} Job
 * @property {string} program
 * @property {string[]} args
 * @property {number} [threads]
 * @property {number} limit In milliseconds.
 * @property {(printed: string) => boolean} isAnswer
 */

/** @typedef {{ milliseconds: number, cut: boolean }} Time If `cut`, the limit at which it was ended. */

const PROGRAM = join(root, "target", "release", "proper-cover");
const FOLDER = join(root, "target", "bench");
const PRINTED = join(FOLDER, "printed.txt");

const MOST_ROUNDS = 7;
/** A job is not repeated once it has had this many milliseconds. */
const ENOUGH = 1500;

/**
 * @param {string} name
 * @param {string} text
 */
function saved(name, text) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, name), text);
  return join(FOLDER, name);
}

/** @param {System} system */
function input({ name, variables, characteristic = 0, polynomials }) {
  return [
    saved(`${name}.txt`, polynomials.join(",\n")),
    "--vars",
    variables.join(),
    "--char",
    String(characteristic),
  ];
}

/**
 * @param {System} system
 * @param {{ flags?: string[], threads?: number, program?: string, limit?: number }} [choices]
 * @returns {Job}
 */
export function ourJob(system, { flags = [], threads = 1, program = PROGRAM, limit = 60_000 } = {}) {
  const [command = "solve", ...asked] = system.command ?? [];
  const args = [command, ...input(system), ...asked, ...flags, "--json"];
  /** @param {string} printed */
  const isAnswer = (printed) => [undefined, JSON.parse(printed).solution_count].includes(system.solutions);
  return { program, args, threads, limit, isAnswer };
}

/**
 * @param {{ name: string, text: string, command: string[] }} question
 * @returns {Job}
 */
export function questionJob({ name, text, command: [command = "solve", ...flags] }) {
  const args = [command, saved(`${name}.txt`, text), ...flags, "--json"];
  return { program: PROGRAM, args, limit: 10_000, isAnswer: (printed) => printed.startsWith("{") };
}

/**
 * The variables, the characteristic, and then the expanded polynomials.
 * @param {System} system
 */
function forMsolve(system) {
  return (
    output(PROGRAM, ["export", ...input(system), "--to", "msolve"]) ?? fail(`Cannot export ${system.name}.`)
  );
}

/**
 * @param {Peer} msolve
 * @param {System} system
 * @returns {Job}
 */
export function msolveJob(msolve, system, limit = 20_000) {
  const args = ["-P", "2", "-t", "1", "-f", saved(`${system.name}.ms`, `${forMsolve(system)}\n`)];
  return { program: msolve.path, args, limit, isAnswer: (printed) => printed.startsWith("[0,") };
}

/**
 * @param {Peer} singular
 * @param {System} system
 * @returns {Job}
 */
export function singularJob(singular, system) {
  const [variables, , ...polynomials] = forMsolve(system).split("\n");
  const script = `ring r = 0, (${variables}), lp; ideal i = ${polynomials.join("")}; stdfglm(i); quit;`;
  const args = ["-q", "--no-rc", saved(`${system.name}.sing`, script)];
  return { program: singular.path, args, limit: 5_000, isAnswer: (printed) => printed.startsWith("_[1]=") };
}

/**
 * @param {Job} job
 * @returns {Time}
 */
function timeOnce({ program, args, threads = 1, limit, isAnswer }) {
  const file = openSync(PRINTED, "w");
  const start = performance.now();
  const run = spawnSync(program, args, {
    stdio: ["ignore", file, "pipe"],
    // Unlike the flag, this suits a build of any age.
    env: { ...process.env, RAYON_NUM_THREADS: String(threads) },
    timeout: limit,
    killSignal: "SIGKILL",
  });
  const milliseconds = performance.now() - start;
  closeSync(file);
  if (milliseconds >= limit) return { milliseconds: limit, cut: true };
  if (run.status !== 0 || !isAnswer(readFileSync(PRINTED, "utf8"))) {
    fail(`\`${program} ${args.join(" ")}\` gave no answer, or a wrong one. ${run.stderr ?? run.error}`);
  }
  return { milliseconds, cut: false };
}

/**
 * Runs the jobs in turn, round after round, so that a busy spell hits them alike. Gives each one's best.
 * @param {(Job | null)[]} jobs
 */
export function timeInTurn(jobs) {
  const runs = jobs.map((job) => ({ job, spent: 0, best: /** @type {Time | null} */ (null) }));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    for (const run of runs) {
      if (run.job === null || run.spent >= ENOUGH) continue;
      const time = timeOnce(run.job);
      run.spent += time.milliseconds;
      if (run.best === null || time.milliseconds < run.best.milliseconds) run.best = time;
    }
  }
  return runs.map(({ best }) => best);
}

/**
 * The most resident memory, and the size of the answer, in megabytes. The first is null without GNU time.
 * @param {Job} job
 */
export function sizes({ program, args }) {
  const options = /** @type {const} */ ({
    encoding: "utf8",
    maxBuffer: 1 << 30,
    env: { ...process.env, RAYON_NUM_THREADS: "1" },
  });
  const timed = spawnSync("/usr/bin/time", ["-f", "%M", program, ...args], options);
  const { stdout } = timed.status === 0 ? timed : spawnSync(program, args, options);
  return {
    memory: timed.status === 0 ? (Number(timed.stderr) * 1024) / 1e6 : null,
    answer: stdout.length / 1e6,
  };
}
