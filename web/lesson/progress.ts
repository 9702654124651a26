// How far the reader has come in each lesson. Pages count from 1.

import { load, store } from "../state/storage";
import type { Tour } from "./tour";

export interface Progress {
  /** The page that was last open, or 0. */
  page: number;
  /** The pages whose task is solved. */
  solved: number[];
}

export const UNSTARTED: Progress = { page: 0, solved: [] };

export function loadProgress(lesson: number): Progress {
  const { page, solved } = load(`lesson.${lesson}`);
  if (typeof page !== "number" || !Array.isArray(solved)) return UNSTARTED;
  return { page, solved: solved.filter(Number.isInteger) };
}

export function saveProgress(lesson: number, progress: Progress): void {
  store(`lesson.${lesson}`, progress);
}

/** The pages whose task is still open. */
export function unsolved({ pages }: Tour, { solved }: Progress): number[] {
  return pages.flatMap(({ task }, index) => (task && !solved.includes(index + 1) ? [index + 1] : []));
}
