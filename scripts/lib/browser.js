import { existsSync } from "node:fs";
import { findProgram } from "./shell.js";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** The system's Chromium. Undefined leaves it to Playwright's own download. */
export function chromiumPath() {
  const names = ["chromium", "chromium-browser", "google-chrome-stable", "google-chrome"];
  return process.env.CHROMIUM || findProgram(names) || (existsSync(MAC_CHROME) ? MAC_CHROME : undefined);
}

/** Chromium's headless shell has the same engine without the window around it, so a test costs far less in it. */
export function testBrowserPath() {
  return process.env.CHROMIUM || findProgram(["chromium-headless-shell"]) || chromiumPath();
}
