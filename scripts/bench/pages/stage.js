// How soon the stage paints a step of Katsura-5 in grevlex, and how much memory the tab then holds.

import { readFileSync } from "node:fs";
import examples from "../../../examples/examples.json" with { type: "json" };

/** The run is visited at this many evenly spread places, in a scrambled order. */
const PLACES = 400;

/** @param {{ page: import("@playwright/test").Page, url: string }} site */
export default async function stage({ page, url }) {
  const system = examples.find(({ id }) => id === "katsura-5");
  if (system === undefined) throw new Error("Katsura-5 is not among the examples.");
  const start = performance.now();
  await page.goto(
    `${url}#v=1&f=${encodeURIComponent(system.polynomials.join("\n"))}&vars=${system.variables}`,
  );
  await page.waitForSelector('[data-recording="complete"]', { timeout: 300_000 });
  const recorded = performance.now() - start;
  await page.waitForSelector("[data-eliminant]");
  const last = Number(await page.getAttribute(".scrubber", "max"));

  const [seeks, steps] = /** @type {[number[], number[]]} */ ([[], []]);
  const samples = [await memory(page)];
  for (let index = 0; index < PLACES; index++) {
    const place = Math.round((((index * 151 + PLACES - 1) % PLACES) * (last - 3)) / (PLACES - 1)) + 2;
    seeks.push(await page.evaluate(timeToPaint, place));
    steps.push(await page.evaluate(timeToPaint, null));
    if (index % 20 === 19) samples.push(await memory(page));
  }
  const peak = (/** @type {"own" | "resident"} */ kind) =>
    samples[0]
      ? `${Math.max(...samples.map((sample) => sample?.[kind] ?? 0)).toFixed(0)} MB`
      : "measured only on Linux";
  return {
    title: `The stage on Katsura-5 in grevlex (${last + 1} steps)`,
    header: ["Measure", "Result", "Target"],
    rows: [
      ["From opening the page to the whole run recorded", `${(recorded / 1000).toFixed(1)} s`, ""],
      [`From a key to the paint, ${PLACES} steps`, spread(steps), "50 ms"],
      [`From the timeline to the paint, ${PLACES} seeks`, spread(seeks), "50 ms"],
      ["Most private memory of the tab, workers included", peak("own"), "300 MB"],
      ["The same with the browser's shared code", peak("resident"), ""],
    ],
  };
}

/**
 * Runs in the page. Seeks to a step, or with null steps forward, and waits until that has been painted.
 * @param {number | null} step
 */
async function timeToPaint(step) {
  const stage = /** @type {HTMLElement} */ (document.querySelector(".stage"));
  const scrubber = /** @type {HTMLInputElement} */ (document.querySelector(".scrubber"));
  const drawn = new Promise((resolve) => {
    const observer = new MutationObserver(() => resolve(observer.disconnect()));
    observer.observe(stage, { attributeFilter: ["data-step"] });
  });
  const start = performance.now();
  if (step === null) dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
  else {
    scrubber.value = String(step);
    scrubber.dispatchEvent(new Event("input", { bubbles: true }));
  }
  await drawn;
  // A task queued in an animation frame runs once that frame is painted.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

/** @param {number[]} times */
function spread(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, most, worst] = [0.5, 0.99, 1].map((part) =>
    sorted[Math.ceil(part * sorted.length) - 1]?.toFixed(0),
  );
  return `median ${median} ms, 99% within ${most} ms, worst ${worst} ms`;
}

/**
 * The megabytes of the largest renderer, which is this tab's, from Linux's accounts. The private part is what
 * Chromium's task manager calls the footprint. The rest is the browser's own code, which all tabs share.
 * @param {import("@playwright/test").Page} page
 */
async function memory(page) {
  const session = await page.context().browser()?.newBrowserCDPSession();
  if (session === undefined || process.platform !== "linux") return undefined;
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  const accounts = renderers.map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"));
  const most = (/** @type {RegExp} */ field) =>
    (Math.max(...accounts.map((account) => Number(field.exec(account)?.[1]))) * 1024) / 1e6;
  return { own: most(/RssAnon:\s*(\d+)/), resident: most(/VmRSS:\s*(\d+)/) };
}
