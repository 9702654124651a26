// How soon Stop takes effect on a system that is far too hard.

const TRIES = 5;

/** Dense in four variables, so that the exact engine soon spends its time in long multiplications. */
const SYSTEM = [1, 2, 3, 4]
  .map((i) => `(w+${i}*x-${i * i}*y+${i ** 3}*z+${i + 4})^6-${i}*x*y^${i}-z`)
  .join(",");

/** @param {{ page: import("@playwright/test").Page, url: string }} site */
export default async function stop({ page, url }) {
  const [shown, answered] = /** @type {[number[], number[]]} */ ([[], []]);
  for (let count = 0; count < TRIES; count++) {
    await page.goto("about:blank");
    await page.goto(`${url}#v=1&engine=exact&view=answer&f=${encodeURIComponent(SYSTEM)}`);
    const button = page.getByRole("region", { name: "Answer" }).getByRole("button", { name: "Stop" });
    await button.waitFor();
    await page.waitForTimeout(2000);
    shown.push(await button.evaluate(timeToStop));
    const start = performance.now();
    await page.getByRole("textbox", { name: "Polynomial system" }).fill("y*z - 1, y^2 + z^2 - 4");
    await page.waitForSelector("[data-eliminant]");
    answered.push(performance.now() - start);
  }
  const worst = (/** @type {number[]} */ times) => `${Math.round(Math.max(...times))} ms`;
  return {
    title: "Stopping the exact engine on four dense sextics",
    header: [`The worst of ${TRIES}`, "Measured"],
    rows: [
      ["From the click on Stop until the page shows it stopped", worst(shown)],
      ["From then typing a small system until its answer", worst(answered)],
    ],
  };
}

/**
 * Runs in the page.
 * @param {HTMLElement} button
 */
async function timeToStop(button) {
  const start = performance.now();
  button.click();
  // A task queued in an animation frame runs once that frame is painted.
  do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  while (document.querySelector('[data-failure="stopped"]') === null);
  return performance.now() - start;
}
