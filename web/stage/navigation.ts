// Which step a move leads to.

import type { Outline } from "../generated/types";
import type { Level } from "../state/level";

export type Way = 1 | -1;

/** The nearest of some ascending steps that lies beyond `step` in a direction. */
export function beyond(steps: number[], step: number, direction: Way): number | undefined {
  return direction === 1 ? steps.find((other) => other > step) : steps.findLast((other) => other < step);
}

/** One move on. While predicting, moving pair by pair also stops at each selection, to ask. */
export function move(
  outline: Outline,
  step: number,
  direction: Way,
  level: Level,
  predicting: boolean,
): number {
  const end = direction === 1 ? outline.length - 1 : 0;
  const lists = predicting ? [outline.stops, outline.selections] : [outline.stops];
  const stops =
    level === "event" ? [step + direction] : lists.map((list) => beyond(list, step, direction) ?? end);
  return direction === 1 ? Math.min(...stops, end) : Math.max(...stops, end);
}
