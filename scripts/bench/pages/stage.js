// How soon the stage paints a step of Katsura-5 in grevlex, and how much memory the tab then holds.

import { readFileSync } from "node:fs";
import examples from "../../../crates/examples/data/examples.json" with { type: "json" };

/** The run is visited at this many evenly spread places, in a scrambled order. */
const PLACES = Number(process.env.PLACES ?? 400);
/** The first places are visited again after a new load, with a pause between moves as a person would make. */
const [PACED_PLACES, PAUSE_MS] = [50, 500];

/** @param {{ page: import("@playwright/test").Page, url: string }} site */
export default async function stage({ page, url }) {
  const start = performance.now();
  const last = await open(page, url);
  const recorded = performance.now() - start;
  await page.waitForSelector("[data-eliminant]");
  const places = Array.from(
    { length: PLACES },
    (_, index) => Math.round((((index * 151 + PLACES - 1) % PLACES) * (last - 3)) / (PLACES - 1)) + 2,
  );

  const before = processorTimes();
  const [seeks, steps] = /** @type {[number[], number[]]} */ ([[], []]);
  const samples = [await memory(page)];
  for (const [index, place] of places.entries()) {
    seeks.push(await page.evaluate(timeToPaint, place));
    steps.push(await page.evaluate(timeToPaint, null));
    if (index % 20 === 19) samples.push(await memory(page));
  }

  await page.goto("about:blank");
  await open(page, url);
  await page.waitForSelector("[data-eliminant]");
  const paced = [];
  for (const move of places.slice(0, PACED_PLACES).flatMap((place) => [place, null])) {
    await page.waitForTimeout(PAUSE_MS);
    paced.push(await page.evaluate(timeToPaint, move));
  }
  const after = processorTimes();
  const stolen = (after.stolen - before.stolen) / (after.wanted - before.wanted);

  const peak = (/** @type {"own" | "resident"} */ kind) =>
    samples[0]
      ? `${Math.max(...samples.map((sample) => sample?.[kind] ?? 0)).toFixed(0)} MB`
      : "measured only on Linux";
  return {
    title: `The stage on Katsura-5 in grevlex (${last + 1} steps)`,
    header: ["Measure", "Result"],
    rows: [
      ["From opening the page to the whole run recorded", `${(recorded / 1000).toFixed(1)} s`],
      [`From a key to the paint, ${PLACES} steps`, spread(steps)],
      [`From the timeline to the paint, ${PLACES} seeks`, spread(seeks)],
      [`The same with ${PAUSE_MS} ms between them, ${paced.length} seeks and steps`, spread(paced)],
      ["Most private memory of the tab, workers included", peak("own")],
      ["The same with the browser's shared code", peak("resident")],
      [
        "Processor time that the host withheld meanwhile",
        Number.isNaN(stolen) ? "unknown" : `${(100 * stolen).toFixed(1)}%`,
      ],
    ],
  };
}

/**
 * Opens the run, waits until it is recorded, and gives its last step.
 * @param {import("@playwright/test").Page} page
 * @param {string} url
 */
async function open(page, url) {
  const system = examples.find(({ id }) => id === "katsura-5");
  if (system === undefined) throw new Error("Katsura-5 is not among the examples.");
  await page.goto(
    `${url}#v=1&f=${encodeURIComponent(system.polynomials.join("\n"))}&vars=${system.variables}`,
  );
  await page.waitForSelector('[data-recording="complete"]', { timeout: 300_000 });
  return Number(await page.getAttribute(".scrubber", "max"));
}

/** Linux's count of the time that a virtual machine wanted a processor, and of the part that it did not get one. */
function processorTimes() {
  const line = process.platform === "linux" ? readFileSync("/proc/stat", "utf8") : "";
  const [user = 0, nice = 0, system = 0, , , , , stolen = 0] = line.match(/\d+/g)?.map(Number) ?? [];
  return { wanted: user + nice + system + stolen, stolen };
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
