// How try-exports.js runs scripts in each system, and reads what they print.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @typedef {{variables: string[], characteristic: number, order: string, isBlock: boolean, eliminated: number,
 *   basis: string | null, eliminant: string}} Answer
 * @typedef {{script: string, answer: Answer}} Job
 * @typedef {{error?: string, basis: string[], checks: boolean[], residuals: number[], isEliminant?: boolean}} Result
 * @typedef {object} System
 * @property {string} advice
 * @property {() => boolean} isThere
 * @property {(answer: Answer, given: import("./cases.js").Case) => boolean} takes
 * @property {(jobs: Job[], folder: string) => Result[]} run
 */

const { SINGULAR = "Singular", M2 = "M2", MSOLVE = "msolve" } = process.env;
const { SAGE_PYTHON = "python3", SYMPY_PYTHON = "python3" } = process.env;

/** @param {string} program @param {string[]} args */
function call(program, args) {
  const options = { input: "", timeout: 600_000, maxBuffer: 1 << 28 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  return { ok: status === 0, out: String(stdout ?? ""), err: String(error ?? stderr) };
}

/** @param {string} folder @param {string} name @param {string} text */
function saved(folder, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** @param {string} error @returns {Result} */
const failed = (error) => ({ error: error.trim().slice(-500), basis: [], checks: [], residuals: [] });

/**
 * From the values that a script printed, one a line: the basis, any remainder, and then checks and points.
 * @param {string[]} lines @param {string} script @returns {Result}
 */
function result([basis = "", ...rest], script) {
  const lines = rest.slice(script.includes("just when its remainder is 0") ? 1 : 0);
  const isCheck = (/** @type {string} */ line) => /^(true|false|[01])$/i.test(line);
  const numbers = (/** @type {string} */ line) =>
    line.match(/\d*\.?\d+(e[-+]?\d+)?/g)?.map(Number) ?? [Number.NaN];
  return {
    basis: basis
      .replace(/^\[|\]$/g, "")
      .split(",")
      .filter(Boolean),
    checks: lines.filter(isCheck).map((line) => /true|1/i.test(line)),
    residuals: lines.filter((line) => !isCheck(line)).map((line) => Math.max(...numbers(line))),
  };
}

/** @type {System} */
const singular = {
  advice: "Install it, or set SINGULAR.",
  isThere: () => call(SINGULAR, ["-q"]).ok,
  takes: () => true,
  run: (jobs, folder) =>
    jobs.map(({ script }) => {
      const { ok, out, err } = call(SINGULAR, ["-q", saved(folder, "export.sing", script)]);
      if (!ok || /^\s*(\?|\/\/ \*\*)/m.test(out)) return failed(out + err);
      // An ideal prints one generator a line, and x2y for x^2*y if it can.
      const names = /ring \w+ = .*?, \((.*?)\), /.exec(script)?.[1]?.split(", ") ?? [];
      const [first = "", ...rest] = out
        .replace(/\n_\[(?!1\])\d+\]=/g, ",")
        .trim()
        .split("\n");
      const basis = first.replace("_[1]=", "");
      const long = basis.replace(/([a-z])(\d*)/gi, (_, name, power) => `*${name}^${power || 1}`);
      const isShort = names.every((name) => name.length === 1) && !/[*^]/.test(basis);
      const lines = rest.map((line) => line.replace(/^_\[1\]=(.*)/, "[$1]"));
      return result([isShort ? long.replace(/(^|[-+,])\*/g, "$1") : basis, ...lines], script);
    }),
};

const NEXT = "--next--";
/** Of processor time, for one script in Python. */
const MOST_SECONDS = 60;

/**
 * For a system that is slow to start: one session runs every script.
 * @param {{ok: boolean, out: string, err: string}} session @param {Job[]} jobs
 */
function results({ out, err }, jobs) {
  const parts = out.split(`${NEXT}\n`);
  return jobs.map(({ script }, i) => {
    const part = i + 1 < parts.length ? parts[i] : undefined;
    if (part === undefined || part.includes("ERROR")) return failed(part ?? err);
    return result(part.trim().split("\n"), script);
  });
}

/** @param {Job[]} jobs @param {string} folder @param {string} extension */
const files = (jobs, folder, extension) =>
  jobs.map(({ script }, i) => saved(folder, `${i}.${extension}`, script));

/** @type {System} */
const macaulay2 = {
  advice: "Install it, or set M2.",
  isThere: () => call(M2, ["--version"]).ok,
  takes: () => true,
  run(jobs, folder) {
    // A matrix prints as a list here. What a script has assigned is forgotten before the next.
    const session = `
      net Matrix := matrixToPrint -> "[" | demark(",", apply(flatten entries matrixToPrint, toString)) | "]";
      net RingElement := toString;
      printWidth = 0;
      scan({${files(jobs, folder, "m2").map((file) => JSON.stringify(file))}}, scriptFile -> (
        outerPath := dictionaryPath;
        dictionaryPath = prepend(new Dictionary, outerPath);
        try load scriptFile else print "ERROR";
        scan(values first dictionaryPath, eachSymbol -> eachSymbol <- eachSymbol);
        dictionaryPath = outerPath;
        print "${NEXT}"))`;
    return results(call(M2, ["--script", saved(folder, "session.m2", session)]), jobs);
  },
};

/**
 * @param {string} python @param {string} advice
 * @param {string} opening Defines `start`, the names that a script starts with, and `prepare`, which gives its Python.
 * @returns {System}
 */
function inPython(python, advice, opening) {
  const session = `${opening}
import signal, sys, traceback
def stop(*_):
    raise TimeoutError('It took too long.')
signal.signal(signal.SIGVTALRM, stop)
def show(value):
    print('[' + ','.join(map(str, value)) + ']' if isinstance(value, list) else value)
for path in sys.argv[1:]:
    signal.setitimer(signal.ITIMER_VIRTUAL, ${MOST_SECONDS})
    try:
        exec(compile(prepare(open(path).read()), path, 'exec'), {**start, 'print': show})
    except Exception:
        print('ERROR', traceback.format_exc())
    print('${NEXT}')`;
  return {
    advice,
    isThere: () => call(python, ["-c", opening]).ok,
    takes: () => true,
    run: (jobs, folder) => results(call(python, ["-c", session, ...files(jobs, folder, "txt")]), jobs),
  };
}

const SAGE = `
try:
    from sage.all import *
except ImportError:
    from passagemath_singular import *
    from passagemath_modules import *
from sage.repl.preparse import preparse_file as prepare
from sage.misc.verbose import set_verbose
set_verbose(-1)
start = dict(globals())`;

/** @type {System} */
const msolve = {
  advice: "Install it, or set MSOLVE.",
  isThere: () => call(MSOLVE, ["-h"]).out.includes("msolve"),
  takes: ({ order, characteristic, basis, eliminated }, { text }) =>
    order === "grevlex" &&
    Boolean(basis) &&
    characteristic < 2 ** 31 &&
    !(eliminated > 0 && /u|\//.test(text)),
  run: (jobs, folder) =>
    jobs.map(({ script, answer }) => {
      const variables = script.slice(0, script.indexOf("\n")).split(",");
      const block = answer.isBlock ? variables.length - 1 : answer.eliminated;
      const { ok, out, err } = call(MSOLVE, [
        "-g",
        "2",
        "-e",
        `${block}`,
        "-f",
        saved(folder, "export.ms", script),
      ]);
      if (!ok) return failed(out + err);
      const { basis, ...rest } = result([out.replace(/^#.*|\s|:/gm, "")], script);
      const gone = variables.slice(0, answer.eliminated);
      const remains = (/** @type {string} */ f) => !f.split(/\W/).some((name) => gone.includes(name));
      // Over Q it prints only the elements that lack the first block.
      return {
        ...rest,
        basis: basis.filter(remains),
        isEliminant: answer.isBlock && answer.characteristic === 0,
      };
    }),
};

/** @type {Record<string, System>} */
export const SYSTEMS = {
  singular,
  macaulay2,
  sage: inPython(
    SAGE_PYTHON,
    "Set SAGE_PYTHON to Sage's Python, or to one with passagemath-singular, -repl, -modules, -pari and -flint.",
    SAGE,
  ),
  sympy: inPython(SYMPY_PYTHON, "Install it, or set SYMPY_PYTHON.", "import sympy\nstart, prepare = {}, str"),
  msolve,
};
