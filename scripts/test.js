// Builds everything, and runs the Rust, TypeScript and browser tests.

import { existsSync } from "node:fs";
import { testBrowserPath } from "./lib/browser.js";
import { installDependencies } from "./lib/dependencies.js";
import { attempt, fail, say, startTool } from "./lib/shell.js";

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
await findBrowser();
// The browser keeps about one core busy, and the other tests share the rest.
say("Running the browser tests, and beside them the Rust and then the TypeScript tests");
const browser = startTool("playwright", ["test"], { ...inView, env: { ...process.env, SITE: "built" } });
const withLatex = process.env.LATEX ? ["--", "--include-ignored"] : [];
const passed = {
  Rust: attempt("cargo", ["test", ...withLatex], inView),
  TypeScript: await startTool("vitest", ["run"], inView),
  browser: await browser,
};
const failed = Object.entries(passed).flatMap(([kind, ok]) => (ok ? [] : [kind]));
if (failed.length > 0) fail(`The ${failed.join(" and the ")} tests failed.`);
