// The main path through the page, for the browsers that the tests do not use: on the built site and on the single file.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { serve } from "../../npm/server.js";
import { root, say } from "./shell.js";

/**
 * What each browser's driver provides.
 * @typedef {object} Tab
 * @property {string} browser Its name and version.
 * @property {(url: string) => Promise<unknown>} goto
 * @property {() => Promise<unknown>} reload
 * @property {(expression: string) => Promise<unknown>} evaluate
 * @property {(selector: string) => Promise<unknown>} click
 * @property {() => Promise<unknown>} pressRight
 * @property {(text: string) => Promise<unknown>} typeOver Selects all where the focus is, and types.
 * @property {() => Promise<Uint8Array>} screenshot
 */

const PATIENCE_MS = 180_000;

const NOTE_ERRORS = `window.errors = [];
for (const type of ["error", "unhandledrejection", "securitypolicyviolation"]) {
  addEventListener(type, (event) => errors.push(String(event.message ?? event.reason ?? event.blockedURI)));
}`;

/** @param {Tab} tab */
export async function tryMainPath(tab) {
  const site = await serve({ host: "127.0.0.1", port: 0 });
  try {
    for (const url of [site.url, pathToFileURL(join(root, "dist", "proper-cover.html")).href]) {
      await walk(tab, url);
      say(`${tab.browser} runs ${url}`);
    }
  } finally {
    site.close();
  }
}

/**
 * @param {Tab} tab
 * @param {string} url
 */
async function walk(tab, url) {
  /** @param {string} selector */
  const see = async (selector) => {
    const deadline = performance.now() + PATIENCE_MS;
    while (!(await tab.evaluate(`document.querySelector(${JSON.stringify(selector)}) !== null`))) {
      if (performance.now() > deadline) {
        assert.fail(`${url} shows no ${selector}, but:\n${await tab.evaluate("document.body.innerText")}`);
      }
      await setTimeout(100);
    }
  };
  /** @param {() => Promise<unknown>} load @param {() => Promise<void>} work */
  const visit = async (load, work) => {
    await load();
    await tab.evaluate(`(() => { ${NOTE_ERRORS} })()`);
    await work();
    assert.deepEqual(await tab.evaluate("errors"), []);
    assert.equal(await tab.evaluate("document.querySelector('[data-failure]')?.innerText ?? null"), null);
  };
  /** @param {string} link */
  const open = (link) => () => tab.goto("about:blank").then(() => tab.goto(`${url}#v=1&${link}`));

  // On the site, a worker fetches further parts of the engine for this one.
  await visit(open("f=k*x+y-1,x+k*y-1&params=k&view=answer"), () => see(".figure-member[data-at]"));
  await visit(open("f=x*z-y,x*y-z,y^2+z^2-x-1&step=21"), async () => {
    await see('[data-eliminant="z^5 - z^3"]');
    await see('[data-step="21"]');
    await tab.pressRight();
    await see('[data-step="22"]');
    if (process.env.SCREENSHOT) writeFileSync(process.env.SCREENSHOT, await tab.screenshot());
    await see(".cm-content");
    await tab.click(".cm-content");
    await tab.typeOver("a^2 + b^2 = 4, ab = 1");
    await see('[data-eliminant="b^4 - 4*b^2 + 1"]');
  });
  await visit(tab.reload, () => see('[data-eliminant="b^4 - 4*b^2 + 1"]'));
}
