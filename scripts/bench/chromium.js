// Times the WebAssembly engine in Chromium, through the npm library's `solve`.

import { join } from "node:path";
import { fail, root } from "../lib/shell.js";
import { median } from "./median.js";

/** @typedef {import("./systems.js").System} System */
/** @typedef {{ browser: import("@playwright/test").Browser, url: string }} Site */

const ROUNDS = 4;
const TABS = 3;

/**
 * In a new tab, so that the first call runs on code that the browser has not yet optimised.
 * @param {Site} site
 * @param {System} system
 * @param {{ order?: import("../../npm/index.js").Order, warmedUp?: boolean, rounds?: number }} how
 */
export async function timeInChromium(
  { browser, url },
  system,
  { order = "grevlex", warmedUp = false, rounds = ROUNDS } = {},
) {
  const page = await browser.newPage();
  const [blank, library] = [`${url}bench.html`, `${url}library.js`];
  await page.route(blank, (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.route(library, (route) => route.fulfill({ path: join(root, "npm", "dist", "index.js") }));
  await page.goto(blank);
  const { times, solutions, megabytes } = await page.evaluate(solveRepeatedly, {
    library,
    system,
    order,
    warmedUp,
    rounds,
  });
  await page.close();
  if (![undefined, solutions].includes(system.solutions)) fail(`Chromium miscounts ${system.name}.`);
  return { first: times[0] ?? Number.NaN, best: Math.min(...times), megabytes };
}

/**
 * Runs in the page.
 * @param {{ library: string, system: System, order: import("../../npm/index.js").Order, warmedUp: boolean, rounds: number }} job
 */
async function solveRepeatedly({ library, system: { polynomials, variables }, order, warmedUp, rounds }) {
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
  const { solve, warmUp } = await import(library);
  await (warmedUp ? warmUp() : solve("z"));

  const times = [];
  let solutions;
  while (times.length < rounds && times.reduce((sum, time) => sum + time, 0) < 3000) {
    const start = performance.now();
    solutions = (await solve(polynomials, { variables, order })).solution_count;
    times.push(performance.now() - start);
  }
  return { times, solutions, megabytes: Math.max(...memories.map(({ buffer }) => buffer.byteLength)) / 1e6 };
}

/**
 * The first call in a new tab, without the library's warm-up and with it. One such call is noisy, so each is a median.
 * @param {Site} site
 * @param {System} system
 * @param {import("../../npm/index.js").Order} order
 */
export async function firstCalls(site, system, order) {
  /** @param {boolean} warmedUp */
  const typical = async (warmedUp) => {
    const times = [];
    while (times.length < TABS)
      times.push((await timeInChromium(site, system, { order, warmedUp, rounds: 1 })).first);
    return median(times);
  };
  return { cold: await typical(false), warmedUp: await typical(true) };
}
