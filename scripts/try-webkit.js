// Tries the main path in the system's WebKitGTK, which has Safari's engine. It is driven over plain WebDriver.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { tryMainPath } from "./lib/main-path.js";
import { fail, findProgram } from "./lib/shell.js";

/** WebDriver's codes for these keys. */
const [CONTROL, RIGHT] = ["\uE009", "\uE014"];

const program =
  findProgram(["WebKitWebDriver"]) ??
  fail("No WebKitWebDriver was found. Install it (on Debian: apt-get install webkit2gtk-driver).");
if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  fail("WebKitGTK needs a display. Without one, run `xvfb-run -a npm run try:webkit`.");
}

const probe = createServer().listen(0, "127.0.0.1");
await once(probe, "listening");
const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
await once(probe.close(), "close");
const driver = spawn(program, [`--port=${port}`], { stdio: "ignore" });
process.on("exit", () => driver.kill());

/**
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<unknown>}
 */
async function command(path, body, method = body ? "POST" : "GET") {
  const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver's ${path} failed: ${value.error}: ${value.message}`);
  return value;
}

for (let tries = 0; !(await command("status").catch(() => false)); tries++) {
  if (tries === 100) fail("WebKitWebDriver did not start.");
  await setTimeout(100);
}
const { sessionId, capabilities } =
  /** @type {{ sessionId: string, capabilities: Record<string, string> }} */ (
    await command("session", { capabilities: {} })
  );
const session = `session/${sessionId}`;

/** Each chord's keys go down in turn, and then come up. @param {string[][]} chords */
function press(chords) {
  const actions = chords.flatMap((keys) => [
    ...keys.map((value) => ({ type: "keyDown", value })),
    ...keys.toReversed().map((value) => ({ type: "keyUp", value })),
  ]);
  return command(`${session}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
}

try {
  await command(`${session}/window/rect`, { width: 1280, height: 760 });
  await tryMainPath({
    browser: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => command(`${session}/url`, { url }),
    reload: () => command(`${session}/refresh`, {}),
    evaluate: (expression) =>
      command(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    async click(value) {
      const element = await command(`${session}/element`, { using: "css selector", value });
      await command(`${session}/element/${Object.values(Object(element))[0]}/click`, {});
    },
    pressRight: () => press([[RIGHT]]),
    typeOver: (text) => press([[CONTROL, "a"], ...[...text].map((key) => [key])]),
    screenshot: async () => Buffer.from(String(await command(`${session}/screenshot`)), "base64"),
  });
} finally {
  await command(session, undefined, "DELETE");
  driver.kill();
}
