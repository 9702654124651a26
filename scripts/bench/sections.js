// What each part of the benchmark measures, as Markdown.

import { readdirSync } from "node:fs";
import { say } from "../lib/shell.js";
import { timeInChromium } from "./chromium.js";
import { msolveJob, ourJob, singularJob, sizes, timeInTurn } from "./processes.js";
import { FINITE, GROWTH, PAPER, TALL, WIDE } from "./systems.js";

/** @typedef {import("./systems.js").System} System */
/** @typedef {import("./processes.js").Time} Time */

/**
 * @typedef {object} Bench
 * @property {import("./chromium.js").Site} site
 * @property {import("./peers.js").Peer | null} msolve
 * @property {import("./peers.js").Peer | null} singular
 * @property {RegExp} filter On the names of systems.
 */

const ORDERS = /** @type {const} */ (["grevlex", "grlex", "lex"]);
const EXACT_LIMIT = 5000;

/** @type {Record<string, (bench: Bench) => Promise<string>>} */
export const SECTIONS = {
  paper: (bench) => againstPeers(bench, FINITE, 1),
  tall: (bench) => againstPeers(bench, TALL, 0.5),
  wide: (bench) => againstPeers(bench, WIDE, 5),
  cells,
  growth,
  pages,
};

/**
 * @param {Bench} bench
 * @param {System[]} systems
 */
function* chosen({ filter }, systems) {
  for (const system of systems.filter(({ name }) => filter.test(name))) {
    say(`Measuring ${system.name}`);
    yield system;
  }
}

/**
 * @param {Bench} bench
 * @param {System[]} systems
 * @param {number} target The most that the ratio to msolve may be.
 */
async function againstPeers(bench, systems, target) {
  const { site, msolve, singular } = bench;
  const [rows, toMsolve, toNative] = /** @type {[string[][], number[], number[]]} */ ([[], [], []]);
  for (const system of chosen(bench, systems)) {
    const job = ourJob(system);
    const times = timeInTurn([
      job,
      msolve && msolveJob(msolve, system),
      singular && singularJob(singular, system),
    ]);
    const [ours = Number.NaN, theirs] = times.map((time) => time?.milliseconds);
    const { first, best, megabytes } = await timeInChromium(site, system);
    if (theirs) toMsolve.push(ours / theirs);
    toNative.push(best / ours);
    const memory = `${rounded(sizes(job).memory)} / ${rounded(megabytes)}`;
    const inChromium = [`${rounded(best)} (${rounded(first)})`, rounded(best / ours)];
    rows.push([
      system.name,
      ...times.map(shown),
      theirs ? (ours / theirs).toFixed(2) : "–",
      ...inChromium,
      memory,
    ]);
  }
  const header = [
    "System",
    "Native",
    "msolve",
    "Singular",
    "Native ÷ msolve",
    "Chromium (first)",
    "Chromium ÷ native",
    "MB",
  ];
  const verdicts = [verdict("Native ÷ msolve", toMsolve, target), verdict("Chromium ÷ native", toNative, 3)];
  return `${table(header, rows)}\n\n${verdicts.join("\n")}`;
}

/** @param {Bench} bench */
async function cells(bench) {
  const rows = [];
  const slowest = { native: 0, chromium: 0, exact: 0 };
  for (const system of chosen(bench, PAPER)) {
    const row = [system.name];
    for (const order of ORDERS) {
      const exactly = ourJob(system, { order, engine: "exact", limit: EXACT_LIMIT });
      const [native, exact] = timeInTurn([ourJob(system, { order }), exactly]);
      const { first } = await timeInChromium(bench.site, system, order);
      slowest.native = Math.max(slowest.native, native?.milliseconds ?? 0);
      slowest.chromium = Math.max(slowest.chromium, first);
      slowest.exact = Math.max(slowest.exact, exact?.cut === false ? exact.milliseconds : 0);
      row.push(`${shown(native)} / ${rounded(first)}`, shown(exact));
    }
    rows.push(row);
  }
  const unfinished = rows.flat().filter((cell) => cell.startsWith(">")).length;
  return [
    table(["System", ...ORDERS.flatMap((order) => [order, "exact"])], rows),
    "",
    `- The slowest cell takes ${rounded(slowest.native)} ms natively and ${rounded(slowest.chromium)} ms in Chromium. The target is 1000 ms.`,
    `- The exact engine finishes ${ORDERS.length * rows.length - unfinished} cells within ${EXACT_LIMIT} ms, the slowest in ${rounded(slowest.exact)} ms.`,
  ].join("\n");
}

/** @param {Bench} bench */
async function growth(bench) {
  const rows = [];
  for (const system of chosen(bench, GROWTH)) {
    const job = ourJob(system);
    const times = timeInTurn([job, bench.msolve && msolveJob(bench.msolve, system)]);
    const { memory, answer } = sizes(job);
    const { best, megabytes } = await timeInChromium(bench.site, system);
    const held = `${rounded(memory)} / ${rounded(megabytes)}`;
    rows.push([
      system.name,
      String(system.solutions),
      answer.toFixed(2),
      ...times.map(shown),
      rounded(best),
      held,
    ]);
  }
  return table(["System", "Solutions", "Answer, MB", "Native", "msolve", "Chromium", "MB"], rows);
}

/**
 * Each file of pages/ measures the built site in a tab of its own.
 * @param {Bench} bench
 */
async function pages({ site }) {
  const parts = [];
  for (const file of readdirSync(new URL("pages", import.meta.url)).sort()) {
    say(`Measuring the page: ${file}`);
    const { default: measure } = await import(`./pages/${file}`);
    const page = await site.browser.newPage();
    const { title, header, rows } = await measure({ page, url: site.url });
    await page.close();
    parts.push(`### ${title}\n\n${table(header, rows, "---")}`);
  }
  return parts.join("\n\n");
}

/**
 * @param {string} name
 * @param {number[]} ratios
 * @param {number} target
 */
function verdict(name, ratios, target) {
  if (ratios.length === 0) return `- ${name}: not measured.`;
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  const outcome = `The target for the mean, ${target}, is ${mean <= target ? "met" : "missed"}.`;
  return `- ${name}: geometric mean ${mean.toFixed(2)}, worst ${Math.max(...ratios).toFixed(2)}. ${outcome}`;
}

/** @param {number | null} number */
function rounded(number) {
  return number === null ? "–" : number.toFixed(number < 9.95 ? 1 : 0);
}

/** @param {Time | null | undefined} time */
function shown(time) {
  return time ? `${time.cut ? "> " : ""}${rounded(time.milliseconds)}` : "–";
}

/**
 * @param {string[]} header
 * @param {string[][]} rows
 * @param {string} alignment Of each column but the first.
 */
function table(header, rows, alignment = "--:") {
  const rule = header.map((_, column) => (column === 0 ? "---" : alignment));
  return [header, rule, ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
