// The parts of the page that several tests reach for.

import { expect, type Page } from "@playwright/test";

export const editor = (page: Page) => page.getByRole("textbox", { name: "Polynomial system" });
export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const answer = (page: Page) => page.getByRole("region", { name: "Answer", exact: true });

export const link = (text: string, rest = "") => `./#v=1&f=${encodeURIComponent(text)}${rest}`;

export async function expectEliminant(page: Page, text: string): Promise<void> {
  await expect(page.locator("[data-eliminant]")).toHaveAttribute("data-eliminant", text);
}

export async function expectStep(page: Page, step: number): Promise<void> {
  await expect(page.locator(".stage:not([data-stale])")).toHaveAttribute("data-step", String(step));
}

/** `fill` selects in the DOM only, and the editor may put its own selection back before the text arrives. */
export async function replaceText(page: Page, text: string): Promise<void> {
  await editor(page).press("ControlOrMeta+a");
  await editor(page).fill(text);
}
