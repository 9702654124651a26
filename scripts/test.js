// Builds everything, and runs the Rust, TypeScript and browser tests.

import { existsSync } from "node:fs";
import { testBrowserPath } from "./lib/browser.js";
import { installDependencies } from "./lib/dependencies.js";
import { attempt, fail, run, say, startTool } from "./lib/shell.js";

async function findBrowser() {
  const { chromium } = await import("@playwright/test");
  if (existsSync(testBrowserPath() ?? chromium.executablePath())) return;
  say("No Chromium was found. Fetching Playwright's");
  const playwright = ["node_modules/playwright/cli.js", "install", "chromium"];
  if (process.env.CHROMIUM || !attempt(process.execPath, playwright, { timeout: 300_000 })) {
    fail(
      "The browser tests need Chromium. Install it (on Debian: apt-get install chromium), or set CHROMIUM to its path.",
    );
  }
}

installDependencies();
await import("./build.js");

const inView = /** @type {const} */ ({ stdio: "inherit" });
say("Running the Rust tests");
run("cargo", ["test"], inView);
await findBrowser();
// Each keeps about one core busy.
say("Running the TypeScript and the browser tests");
const [units, browser] = await Promise.all([
  startTool("vitest", ["run"], inView),
  startTool("playwright", ["test"], { ...inView, env: { ...process.env, SITE: "built" } }),
]);
if (!units) fail("The TypeScript tests failed.");
if (!browser) fail("The browser tests failed.");
