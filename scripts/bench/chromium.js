// Times the WebAssembly engine in Chromium, through the npm library's `solve`.

import { join } from "node:path";
import { fail, root } from "../lib/shell.js";

/** @typedef {import("./systems.js").System} System */
/** @typedef {{ browser: import("@playwright/test").Browser, url: string }} Site */

const ROUNDS = 4;

/**
 * In a new tab, so that the first call runs on code that the browser has not yet optimised.
 * @param {Site} site
 * @param {System} system
 * @param {import("../../npm/index.js").Order} order
 */
export async function timeInChromium({ browser, url }, system, order = "grevlex") {
  const page = await browser.newPage();
  const [blank, library] = [`${url}bench.html`, `${url}library.js`];
  await page.route(blank, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.route(library, (route) => route.fulfill({ path: join(root, "npm", "dist", "index.js") }));
  await page.goto(blank);
  const { times, solutions, megabytes } = await page.evaluate(solveRepeatedly, {
    library,
    system,
    order,
    rounds: ROUNDS,
  });
  await page.close();
  if (![undefined, solutions].includes(system.solutions)) fail(`Chromium miscounts ${system.name}.`);
  return { first: times[0] ?? Number.NaN, best: Math.min(...times), megabytes };
}

/**
 * Runs in the page.
 * @param {{ library: string, system: System, order: import("../../npm/index.js").Order, rounds: number }} job
 */
async function solveRepeatedly({ library, system: { polynomials, variables }, order, rounds }) {
  // The library keeps its memory to itself, so it is noted as the instance is made.
  /** @type {WebAssembly.Memory[]} */
  const memories = [];
  WebAssembly.Instance = class extends WebAssembly.Instance {
    /** @param {ConstructorParameters<typeof WebAssembly.Instance>} args */
    constructor(...args) {
      super(...args);
      memories.push(...Object.values(this.exports).filter((part) => part instanceof WebAssembly.Memory));
    }
  };
  /** @type {typeof import("../../npm/index.js")} */
  const { solve } = await import(library);
  await solve("z");

  const times = [];
  let solutions;
  while (times.length < rounds && times.reduce((sum, time) => sum + time, 0) < 3000) {
    const start = performance.now();
    solutions = (await solve(polynomials, { variables, order })).solution_count;
    times.push(performance.now() - start);
  }
  return { times, solutions, megabytes: Math.max(...memories.map(({ buffer }) => buffer.byteLength)) / 1e6 };
}
