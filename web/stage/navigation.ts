// Which step a move leads to.

import type { Outline } from "../generated/types";
import type { Level } from "../state/level";

export type Way = 1 | -1;

/** The nearest of some ascending steps that lies beyond `step` in a direction. */
export function beyond(steps: number[], step: number, way: Way): number | undefined {
  return way === 1 ? steps.find((other) => other > step) : steps.findLast((other) => other < step);
}

/** One move on. When it is the student's turn, the coarser levels also stop where a pair is selected, to ask. */
export function move(outline: Outline, step: number, way: Way, level: Level, yourTurn: boolean): number {
  const end = way === 1 ? outline.length - 1 : 0;
  const stops =
    level === "event"
      ? [step + way]
      : listsOf(outline, level, yourTurn).map((list) => beyond(list, step, way) ?? end);
  return way === 1 ? Math.min(...stops, end) : Math.max(...stops, end);
}

function listsOf({ stops, selections, keys }: Outline, level: Level, yourTurn: boolean): number[][] {
  if (level === "pair") return yourTurn ? [stops, selections] : [stops];
  const steps = keys.map(({ step }) => step);
  if (!yourTurn) return [steps];
  // Only the pairs that lead to a key step.
  const leadsToKey = (selection: number) =>
    (beyond(steps, selection, 1) ?? Infinity) <= (beyond(stops, selection, 1) ?? 0);
  return [steps, selections.filter(leadsToKey)];
}
