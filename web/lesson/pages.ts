// Changes to a tour's list of pages.

import { type Page, sameRun } from "./tour";

/** Where a new page goes: in the order of the steps, among the pages of its run, or else last. */
export function placeFor(pages: Page[], { run, step }: Page): number {
  const earlier = pages.findLastIndex((page) => sameRun(page.run, run) && page.step <= step);
  if (earlier >= 0) return earlier + 1;
  const later = pages.findIndex((page) => sameRun(page.run, run));
  return later >= 0 ? later : pages.length;
}

export function swapped(pages: Page[], a: number, b: number): Page[] {
  const [first, second] = [pages[a], pages[b]];
  return first && second ? pages.with(a, second).with(b, first) : pages;
}
