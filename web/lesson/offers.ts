// The tasks and reasons that a step of a run allows, and what each is called.

import { useEffect, useMemo, useState } from "preact/hooks";
import type { Event, Frame } from "../generated/types";
import type { Reason, TaskKind } from "../stage/direction";
import { Frames } from "./Frames";
import type { Run } from "./tour";

/** Stepping faster than this asks for nothing. */
const PAUSE_MS = 150;

export const TASK_NAMES: Record<TaskKind, string> = {
  pair: "Pick the next pair",
  witness: "Pick a witness, or say that there is none",
  reducer: "Pick a reducer, or say that there is none",
  multiplier: "Give the multiplier",
  result: "Give the result of the reduction",
};

export function reasonName(reason: Reason): string {
  if (reason.kind === "recipe") return `The recipe of ${reason.of}`;
  if (reason.kind === "value") return `A root of ${reason.factor} put in`;
  return {
    cover: "Why the discard is safe",
    anyway: "The pair, reduced anyway",
    points: "From the answer to the points",
    eliminant: "The recipe of the eliminant",
  }[reason.kind];
}

export interface Offers {
  tasks: TaskKind[];
  reasons: Reason[];
}

const NONE: Offers = { tasks: [], reasons: [] };

export function useOffers(run: Run, step: number): Offers {
  const frames = useMemo(() => new Frames(), []);
  useEffect(() => () => frames.stop(), [frames]);
  const [found, setFound] = useState<{ run: Run; step: number; offers: Offers }>();
  useEffect(() => {
    const find = async () => {
      const frame = await frames.at(run, step);
      const next = await frames.at(run, step + 1).catch(() => undefined);
      setFound({ run, step, offers: { tasks: tasksAt(frame, next?.event), reasons: reasonsAt(frame) } });
    };
    const timer = setTimeout(() => find().catch(() => "the stage says what is wrong"), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [frames, run, step]);
  return found?.run === run && found.step === step ? found.offers : NONE;
}

function tasksAt({ event, bar }: Frame, next: Event | undefined): TaskKind[] {
  const reduces = next?.kind === "term_reduced";
  const filed =
    (next?.kind === "element_added" || next?.kind === "scalar_found") && next.source.kind === "pair";
  const fits: [TaskKind, boolean][] = [
    ["pair", next?.kind === "pair_selected"],
    ["witness", event.kind === "pair_selected"],
    ["reducer", reduces || filed || next?.kind === "reducer_refused"],
    ["multiplier", bar !== null && (reduces || next?.kind === "covered")],
    ["result", reduces],
  ];
  return fits.flatMap(([kind, holds]) => (holds ? [kind] : []));
}

function reasonsAt({ event, bar, basis, queue, syzygies }: Frame): Reason[] {
  const reasons: Reason[] = [];
  if (["covered", "cover_refused", "rewritten"].includes(event.kind)) {
    reasons.push({ kind: "cover" }, { kind: "anyway" });
  }
  if (event.kind === "finished") reasons.push({ kind: "points" }, { kind: "eliminant" });
  for (const { original, multiplicity } of bar?.factors ?? []) {
    const factor = multiplicity > 1 ? original.text.replace(/^\(?(.*?)\)?\^\d+$/, "$1") : original.text;
    reasons.push({ kind: "value", factor });
  }
  for (const { name } of [basis, queue, syzygies].flatMap(({ rows }) => rows)) {
    reasons.push({ kind: "recipe", of: name.text });
  }
  return reasons;
}
