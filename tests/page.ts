// The parts of the page that several tests reach for.

import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";

export const textbox = (page: Page) => page.getByRole("textbox", { name: "Polynomial system" });
/** Once it has replaced the plain field. */
export const editor = (page: Page) => textbox(page).and(page.locator(".cm-content"));
export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const answer = (page: Page) => page.getByRole("region", { name: "Answer", exact: true });

export const link = (text: string, rest = "") => `./#v=1&f=${encodeURIComponent(text)}${rest}`;

/** Left to itself, `expect.poll` soon waits a whole second between looks. */
export const eventually = <Value>(look: () => Promise<Value>) => expect.poll(look, { intervals: [50] });

/** The values of an attribute, in the elements that have it. */
export function attributes(within: Page | Locator, name: string, selector = `[${name}]`) {
  const read = (found: Element[], wanted: string) => found.map((element) => element.getAttribute(wanted));
  return eventually(() => within.locator(selector).evaluateAll(read, name));
}

export const clipboard = (page: Page) =>
  eventually(() => page.evaluate(() => navigator.clipboard.readText()));

/** Axe finds nothing serious. Its legacy mode needs no second tab, and differs only for frames from other origins. */
export async function expectAccessible(page: Page, part = "html"): Promise<void> {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  const { violations } = await axe.include(part).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => [id, nodes.map(({ target }) => target.join())])).toEqual([]);
}

export async function expectEliminant(page: Page, text: string): Promise<void> {
  await expect(page.locator("[data-eliminant]")).toHaveAttribute("data-eliminant", text);
}

export async function expectStep(page: Page, step: number): Promise<void> {
  await expect(page.locator(".stage:not([data-stale])")).toHaveAttribute("data-step", String(step));
}

/** `fill` selects in the DOM only, and the editor may put its own selection back before the text arrives. */
export async function replaceText(page: Page, text: string): Promise<void> {
  await textbox(page).focus();
  await editor(page).press("ControlOrMeta+a");
  await editor(page).fill(text);
}
