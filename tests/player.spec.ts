// Moving through a run.

import { expect, test } from "@playwright/test";
import { link } from "./page";
import { allOf, atStep, engineSteps, firstOf, openRun, seek } from "./stage";
import { cyclic } from "./systems";

test("the keys work without a click, and each has a button", async ({ page }) => {
  await openRun(page, "covers");
  const last = Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max"));
  const keys = {
    ArrowRight: 1,
    PageDown: 2,
    ArrowDown: 3,
    ArrowLeft: 2,
    PageUp: 1,
    End: last,
    ArrowUp: last - 1,
    Home: 0,
  };
  for (const [key, step] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await atStep(page, step);
  }
  for (const [name, step] of Object.entries({
    Forward: 1,
    "Last step": last,
    Back: last - 1,
    "First step": 0,
  })) {
    await page.getByRole("button", { name, exact: true }).click();
    await atStep(page, step);
  }
  // Space plays, though a button has just been clicked.
  await page.keyboard.press("Space");
  await atStep(page, 1);
  await page.keyboard.press("Space");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();

  await seek(page, last - 4);
  await page.getByLabel("Speed").selectOption("16");
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await atStep(page, last);
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

test("keys that come faster than the frames all count, and the address follows", async ({ page }) => {
  await openRun(page, "covers");
  await page.evaluate(() => {
    for (const key of [...Array(12).fill("ArrowRight"), "ArrowLeft"])
      dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await atStep(page, 11);
  await expect(page.getByRole("slider", { name: "Step" })).toHaveValue("11");
  await expect(page).toHaveURL(/step=11$/);
  // Leaving at once still leaves the step in the history.
  await page.keyboard.press("ArrowRight");
  await atStep(page, 12);
  await page.getByRole("button", { name: "Answer", exact: true }).click();
  await page.goBack();
  await atStep(page, 12);
});

test("jumps and the coarser level land on the engine's events", async ({ page }) => {
  await openRun(page, "covers");
  const steps = await engineSteps(page);
  for (const [name, kind] of [
    ["discard", "covered"],
    ["multiplier", "multiplier_recorded"],
    ["scalar", "scalar_found"],
  ] as const) {
    await page.keyboard.press("Home");
    await page.getByRole("button", { name: `Next ${name}` }).click();
    await atStep(page, firstOf(steps, kind).step);
    for (const { step } of allOf(steps, kind).slice(1)) {
      await page.keyboard.press(name.charAt(0));
      await atStep(page, step);
    }
  }
  await page.keyboard.press("Home");
  await page.getByLabel("Move by").selectOption("pair");
  const ends = steps.filter(
    ({ event }) =>
      event.kind === "covered" ||
      event.kind === "reduced_to_zero" ||
      ("source" in event && event.source.kind === "pair"),
  );
  expect(ends.length).toBe(allOf(steps, "pair_selected").length);
  for (const { step } of ends) {
    await page.keyboard.press("PageDown");
    await atStep(page, step);
  }
});

test("key steps take Three surfaces to its end in 30 presses, and sum up what they pass", async ({
  page,
}) => {
  await openRun(page, "three-surfaces", "&level=key");
  await expect(page.getByLabel("Move by")).toHaveValue("key");
  const steps = await engineSteps(page);
  const [stage, visited] = [page.locator(".stage"), [0]];
  let coversTold = 0;
  while (visited.at(-1) !== steps.length - 1) {
    await page.keyboard.press("ArrowRight");
    await page.waitForSelector(`.stage:not([data-step="${visited.at(-1)}"])`);
    visited.push(Number(await stage.getAttribute("data-step")));
    const passed = (await page.locator(".passed").allTextContents()).join();
    coversTold += Number(/(\d+) pairs? w\w+ covered/.exec(passed)?.[1] ?? 0);
  }
  expect(visited.length - 1).toBeLessThanOrEqual(30);
  expect(visited).toEqual(expect.arrayContaining(allOf(steps, "verdict").map(({ step }) => step)));
  expect(coversTold).toBe(allOf(steps, "covered").filter(({ step }) => !visited.includes(step)).length);
  await page.getByLabel("Move by").selectOption("pair");
  await expect(page).toHaveURL(/level=pair/);
});

test("typing moves no step, and the old run is stale until the new one is ready", async ({ page }) => {
  await openRun(page, "spurious", "&step=5");
  const stage = page.locator(".stage");
  await page.getByRole("textbox", { name: "Polynomial system" }).click();
  for (const key of ["ArrowRight", "Home", "PageDown", "Control+End"]) await page.keyboard.press(key);
  await expect(stage).toHaveAttribute("data-step", "5");
  await page.keyboard.type(" +* ");
  await expect(stage).toHaveAttribute("data-stale", "true");
  await expect(stage).toContainText("This is the previous run.");
  await expect(stage).toHaveAttribute("data-step", "5");
  for (let count = 0; count < 4; count++) await page.keyboard.press("Backspace");
  await page.keyboard.type("7");
  await expect(stage).not.toHaveAttribute("data-stale");
  await expect(stage).toHaveAttribute("data-step", "0");
});

test("a step past the end shows the last, and says so", async ({ page }) => {
  await openRun(page, "scalar-input", "&step=999");
  await expect(page.locator(".stage")).toHaveAttribute("data-event", "finished");
  await expect(page.locator(".stage")).toContainText("This run has no step 999.");
});

test("a run that is too long to record says so, and one that is stopped can still be watched", async ({
  page,
}) => {
  const run = (text: string, extra: string) => page.goto(link(text, `&embed=1${extra}`));
  // Every two of these make a pair and a syzygy, which soon passes the cap on events.
  await run(Array.from({ length: 330 }, (_, index) => `y - ${index}*z`).join(","), "");
  await expect(page.locator("[data-too-long]")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await atStep(page, 1);

  await run(cyclic(7), "&order=lex");
  await expect(page.locator(".stage:not([data-stale])")).toHaveAttribute("data-recording", "unfinished");
  await page.locator(".stage").getByRole("button", { name: "Stop" }).click();
  await expect(page.locator(".stage [data-failure]")).toHaveAttribute("data-failure", "stopped");
  await page.keyboard.press("ArrowRight");
  await atStep(page, 1);
});
