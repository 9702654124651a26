// How soon a first visit shows the first example.

import { median } from "../median.js";

const VISITS = 5;

/** @param {{ page: import("@playwright/test").Page, url: string }} site */
export default async function firstLoad({ page, url }) {
  const browser = page.context().browser();
  if (browser === null) throw new Error("The page has no browser.");
  const visits = [];
  for (let count = 0; count < VISITS; count++) visits.push(await visit(browser, url));
  /** @param {number[]} times */
  const typical = (times) => `${Math.round(median(times))} ms`;
  return {
    title: "First load",
    header: [`With an empty cache, from a local server; the median of ${VISITS}`, "Measured"],
    rows: [
      ["Until the first example's answer shows", typical(visits.map(({ answer }) => answer))],
      ["Until its first step shows", typical(visits.map(({ step }) => step))],
    ],
  };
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
