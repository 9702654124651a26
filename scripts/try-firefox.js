// Tries the main path in the system's Firefox, on the built site and on the single file.

import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { serve } from "../npm/server.js";
import { fail, findProgram, root, say } from "./lib/shell.js";

const executablePath =
  process.env.FIREFOX ||
  findProgram(["firefox-esr", "firefox"]) ||
  fail(
    "No Firefox was found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX to its path.",
  );

const site = await serve({ host: "127.0.0.1", port: 0 });
// Playwright needs its own build of Firefox. Puppeteer drives an ordinary one.
const browser = await launch({
  browser: "firefox",
  executablePath,
  defaultViewport: { width: 1280, height: 720 },
});
try {
  for (const url of [site.url, pathToFileURL(join(root, "dist", "proper-cover.html")).href]) {
    const page = await browser.newPage();
    /** @type {string[]} */
    const errors = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    await page.goto(`${url}#v=1&f=x*z-y,x*y-z,y^2+z^2-x-1&step=21`);
    await page.waitForSelector('[data-eliminant="z^5 - z^3"]');
    await page.waitForSelector('[data-step="21"]');
    await page.keyboard.press("ArrowRight");
    await page.waitForSelector('[data-step="22"]');
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
    await page.click(".cm-content", { count: 3 });
    await page.keyboard.type("a^2 + b^2 = 4, ab = 1");
    await page.waitForSelector('[data-eliminant="b^4 - 4*b^2 + 1"]');
    await page.reload();
    await page.waitForSelector('[data-eliminant="b^4 - 4*b^2 + 1"]');
    assert.deepEqual(errors, []);
    say(`${await browser.version()} runs ${url}`);
    await page.close();
  }
} finally {
  await browser.close();
  site.close();
}
