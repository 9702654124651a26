// Runs the exports in the real systems. Each must run without an error, pass its own checks, and give our basis.
//
//   npm run try:exports -- [--only singular,sage] [--cases REGEXP]
//
// PROGRAM names our program, and SINGULAR, M2, SAGE_PYTHON, SYMPY_PYTHON and MSOLVE the others, if they are not on the
// PATH. A system that is missing fails the run, unless --only leaves it out.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { CASES } from "./exports/cases.js";
import { SYSTEMS } from "./exports/systems.js";
import { fail, root, say } from "./lib/shell.js";

const PROGRAM = process.env.PROGRAM || join(root, "target", "release", "proper-cover");
const { values } = parseArgs({ options: { only: { type: "string" }, cases: { type: "string" } } });
const cases = CASES.filter(({ name }) => new RegExp(values.cases ?? "").test(name));
const chosen = values.only?.split(",") ?? Object.keys(SYSTEMS);

/** @param {string[]} args @param {string} input */
function ours([command = "", ...args], input) {
  const { status, stdout, stderr, error } = spawnSync(PROGRAM, [command, "-", ...args], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (error) fail(`${PROGRAM} does not start. Build it with cargo build --release, or set PROGRAM.`);
  if (status !== 0) throw new Error(`proper-cover ${command}: ${stderr}`);
  return stdout;
}

/**
 * A basis in a form that does not depend on who printed it: each element monic and expanded, in sorted order.
 * The reader expands and our program makes a lone polynomial monic, but no element meets another.
 * @param {string[]} basis @param {string[]} variables @param {number} characteristic
 */
function canonical(basis, variables, characteristic) {
  const numbered = variables.map((_, i) => `v${i}`);
  const rename = (/** @type {string} */ word) =>
    numbered[variables.indexOf(word)] ??
    numbered[variables.indexOf(word.slice(0, -1).replaceAll("$", "_"))] ??
    word;
  const flags = ["--vars", numbered.join(), "--char", String(characteristic), "--order", "lex", "--json"];
  const monic = (/** @type {string} */ f) =>
    JSON.parse(ours(["groebner", ...flags], f.replace(/[A-Za-z][\w$]*/g, rename))).basis;
  return basis.flatMap(monic).sort().join(", ");
}

/**
 * Our answer, with the basis that the script's first command must print. With parameters or roots the systems scale
 * their elements differently, so the script's own checks have to do.
 * @param {import("./exports/cases.js").Case} given
 */
function expected({ text, flags, ask }) {
  const isTextbook = ask.includes("--textbook") || flags.includes("--eliminate");
  const command = isTextbook ? ["groebner"] : ["solve", "--groebner", "--no-factor"];
  const report = JSON.parse(ours([...command, ...flags, "--json"], text));
  const { variables, characteristic, order, eliminated = [] } = report;
  const hasNumbers = isTextbook && report.helpers.some((/** @type {{name: string}} */ h) => h.name !== "u");
  const isComparable = !flags.includes("--parameters") && !hasNumbers;
  const basis = isComparable
    ? canonical(report.groebner_basis ?? report.basis, variables, characteristic)
    : null;
  const eliminant = canonical([report.eliminant ?? "0"], variables, characteristic);
  return {
    variables,
    characteristic,
    order,
    basis,
    eliminant,
    isBlock: !isTextbook,
    eliminated: eliminated.length,
  };
}

const answers = cases.map(expected);
const folder = mkdtempSync(join(tmpdir(), "proper-cover-exports-"));
let failures = 0;
for (const target of chosen) {
  const system = SYSTEMS[target] ?? fail(`${target} is not one of ${Object.keys(SYSTEMS).join(", ")}.`);
  if (!system.isThere()) {
    say(`${target}: MISSING, so nothing was tried. ${system.advice}`);
    failures += 1;
    continue;
  }
  const jobs = cases.flatMap((given, i) => {
    const answer = answers[i];
    if (answer === undefined || !system.takes(answer, given)) return [];
    return [[], given.ask.includes("--solutions") ? ["--solutions"] : ["--answer"]].map((solve) => {
      const ask = given.ask.filter(
        (flag) => flag !== "--solutions" && (solve.length > 0 || !/^--digits/.test(flag)),
      );
      const script = ours(["export", "--to", target, ...given.flags, ...ask, ...solve], given.text);
      return {
        name: `${given.name}, ${solve.length > 0 ? "answer" : "question"}`,
        script,
        answer,
        given,
        solve,
      };
    });
  });
  const count = { scripts: 0, bases: 0, checks: 0, points: 0, failed: 0 };
  for (const [i, result] of system.run(jobs, folder).entries()) {
    const { name, answer, given, solve } = jobs[i] ?? fail("A system gave more results than it had scripts.");
    const faults = result.error ? [result.error] : [];
    if (!result.error && answer.basis !== null) {
      const theirs = canonical(result.basis, answer.variables, answer.characteristic);
      const wanted = result.isEliminant ? answer.eliminant : answer.basis;
      if (theirs !== wanted) faults.push(`the basis ${theirs.slice(0, 300)} is not ${wanted.slice(0, 300)}`);
      count.bases += 1;
    }
    if (result.checks.includes(false)) faults.push(`a check fails: ${result.checks}`);
    if (result.residuals.some((size) => !(size < given.tolerance)))
      faults.push(`residuals ${result.residuals}`);
    if (solve.length > 0 && target !== "msolve") {
      if (result.checks.length === 0) faults.push("no check ran");
      if (result.residuals.length !== given.points)
        faults.push(`${result.residuals.length} points were put in`);
    }
    count.scripts += 1;
    count.checks += result.checks.length;
    count.points += result.residuals.length;
    count.failed += Math.min(faults.length, 1);
    for (const fault of faults) console.error(`${target}, ${name}: ${fault}`);
  }
  failures += count.failed + (count.scripts === jobs.length && jobs.length > 0 ? 0 : 1);
  const left = 2 * cases.length - jobs.length;
  say(
    `${target}: ${count.scripts} scripts, ${count.bases} bases compared, ${count.checks} checks, ${count.points} points; ` +
      `${count.failed} failed${left > 0 ? `; ${left} left out, which it cannot state` : ""}`,
  );
}
rmSync(folder, { recursive: true });
process.exit(failures > 0 ? 1 : 0);
