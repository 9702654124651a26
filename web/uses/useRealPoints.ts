// The real solutions, for the plot that the stage has of a system in two variables.

import { useMemo } from "preact/hooks";
import { fresh } from "../answer/useFindings";
import { type Call, useCall, useEngineWorker } from "../engine/useCall";
import type { Problem } from "../generated/types";
import type { Point } from "../stage/Plot";
import { BLANK } from "../state/moment";

/** From solutions that the page has asked for anyway. There are none until they are known. */
export function usePlotted(solutions: Call<"solutions">): Point[] {
  const points = fresh(solutions);
  return useMemo(() => {
    if (points?.unknowns.length !== 2) return [];
    const real = points.rows.filter((row) => row.real).map(({ values }) => values.map(({ at }) => at[0]));
    const finite = real.filter((point) => point.every(Number.isFinite));
    return finite.map(([main = 0, parameter = 0]) => ({ main, parameter }));
  }, [points]);
}

/** Where no answer is on show. It solves only a system that has a plot. */
export function useRealPoints(problem: Problem | null): Point[] {
  const worker = useEngineWorker();
  const question = fresh(useCall(worker, "question", problem?.source ?? null));
  const plotted = problem && question?.axes && question.parameters.length === 0;
  return usePlotted(
    useCall(worker, "solutions", plotted ? { problem, digits: BLANK.digits, unasked: true } : null),
  );
}
