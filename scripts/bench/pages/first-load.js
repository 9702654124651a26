// How much a first visit downloads, and how soon it shows the first example.

import { brotliCompressSync, gzipSync } from "node:zlib";

const VISITS = 5;

/** @param {{ page: import("@playwright/test").Page, url: string }} site */
export default async function firstLoad({ page, url }) {
  const browser = page.context().browser();
  if (browser === null) throw new Error("The page has no browser.");
  const bodies = await downloads(page, url);
  const visits = [];
  for (let count = 0; count < VISITS; count++) visits.push(await visit(browser, url));
  /** @param {(body: Buffer) => Buffer} compress */
  const size = (compress) =>
    `${Math.round(bodies.reduce((sum, body) => sum + compress(body).length, 0) / 1000)} kB`;
  /** @param {number[]} times */
  const median = (times) => `${Math.round(times.toSorted((a, b) => a - b)[times.length >> 1] ?? 0)} ms`;
  return {
    title: "First load",
    header: [`With an empty cache, from a local server; times are the median of ${VISITS}`, "Measured"],
    rows: [
      ["All files, with Brotli", size((body) => brotliCompressSync(body))],
      ["All files, with gzip", size((body) => gzipSync(body, { level: 9 }))],
      ["Until the first example's answer shows", median(visits.map(({ answer }) => answer))],
      ["Until its first step shows", median(visits.map(({ step }) => step))],
    ],
  };
}

/**
 * Copying the files out of the browser slows a visit down, so this one is not timed.
 * @param {import("@playwright/test").Page} page
 * @param {string} url
 */
async function downloads(page, url) {
  /** @type {Promise<Buffer>[]} */
  const copying = [];
  page.on("response", (response) => response.url().startsWith("http") && copying.push(response.body()));
  await page.goto(url);
  await page.waitForSelector("[data-step]");
  await page.waitForLoadState("networkidle");
  const bodies = await Promise.all(copying);
  await page.goto("about:blank");
  return bodies;
}

/**
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 */
async function visit(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(() => {
    const mark = () => {
      for (const name of ["data-eliminant", "data-step"]) {
        if (document.querySelector(`[${name}]`)) performance.mark(name);
      }
    };
    new MutationObserver(mark).observe(document, { subtree: true, childList: true, attributes: true });
  });
  await page.goto(url);
  await page.waitForSelector("[data-eliminant]");
  await page.waitForSelector("[data-step]");
  await page.waitForLoadState("networkidle");
  /** @param {string} name */
  const time = (name) =>
    page.evaluate((name) => performance.getEntriesByName(name)[0]?.startTime ?? Number.NaN, name);
  const result = {
    answer: await time("data-eliminant"),
    step: await time("data-step"),
  };
  await page.close();
  return result;
}
