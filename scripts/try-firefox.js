// Tries the main path in the system's Firefox.

import { launch } from "puppeteer-core";
import { tryMainPath } from "./lib/main-path.js";
import { fail, findProgram } from "./lib/shell.js";

const executablePath =
  process.env.FIREFOX ||
  findProgram(["firefox-esr", "firefox"]) ||
  fail(
    "No Firefox was found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX to its path.",
  );

// Playwright needs its own build of Firefox. Puppeteer drives an ordinary one.
const browser = await launch({
  browser: "firefox",
  executablePath,
  defaultViewport: { width: 1280, height: 720 },
});
try {
  const page = await browser.newPage();
  const { keyboard } = page;
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await tryMainPath({
    browser: await browser.version(),
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.click(selector),
    pressRight: () => keyboard.press("ArrowRight"),
    async typeOver(text) {
      await keyboard.down(modifier);
      await keyboard.press("a");
      await keyboard.up(modifier);
      await keyboard.type(text);
    },
    screenshot: () => page.screenshot(),
  });
} finally {
  await browser.close();
}
