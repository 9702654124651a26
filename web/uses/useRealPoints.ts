import { useCall, useEngineWorker } from "../engine/useCall";
import type { Problem, RealPoint } from "../generated/types";

const NONE: RealPoint[] = [];

/** The real solutions for the plot. There are none until they are known, and none for a system without a plot. */
export function useRealPoints(problem: Problem | null): RealPoint[] {
  const call = useCall(useEngineWorker(), "real_points", problem);
  return call.stale ? NONE : (call.reply ?? NONE);
}
