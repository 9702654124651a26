// What the person came for, beyond the eliminant. It is worked out on a thread of its own, so the eliminant never
// waits for it. Each call is made only once the one before it has replied, so none stops another.

import type { CallName, Reply } from "../engine/instance";
import { type Call, useCall, useEngineWorker } from "../engine/useCall";
import type { AnswerView, QuestionView } from "../generated/types";
import { isBlank } from "../state/moment";
import type { Width } from "./Part";
import type { Answering } from "./useAnswer";

/** What an answer leads with. */
export type Lead = "points" | "set" | "family" | "elimination" | "nothing";

export interface Findings {
  digits: number;
  /** The latest, which like `lead` may be about an earlier text. */
  question: QuestionView | undefined;
  lead: Lead | undefined;
  /** Those two are about the text as it stands. */
  current: boolean;
  points: Call<"solutions">;
  set: Call<"solution_set">;
  isolated: Call<"isolated">;
  family: Call<"family">;
  basis: Call<"basis">;
}

const LEADS = { finite: "points", infinite: "set", inconsistent: "nothing" } as const;

function leadOf(question: QuestionView | undefined, answer: AnswerView | undefined): Lead | undefined {
  if (question?.eliminated.length) return "elimination";
  if (question?.parameters.length) return "family";
  return answer && LEADS[answer.status];
}

/** It does not follow from the eliminant, and need not wait for it. */
export function standsAlone(lead: Lead | undefined): boolean {
  return lead === "family" || lead === "elimination";
}

/** The reply to the request as it stands. */
export function fresh<Name extends CallName>(call: Call<Name>): Reply<Name> | undefined {
  return call.stale || call.error ? undefined : call.reply;
}

/** An earlier reply stays up, dimmed, unless the next is long in coming. */
export function lingering<Name extends CallName>(call: Call<Name>): Reply<Name> | undefined {
  return call.error || call.progress ? undefined : call.reply;
}

/** `width` is that at which the answer is on show. Without one, only the stage's plot wants anything. */
export function useFindings(answering: Answering, digits: number, width: Width | null): Findings {
  const { problem, call } = answering;
  const worker = useEngineWorker();
  const blank = isBlank(problem.source);
  const asking = useCall(worker, "question", blank ? null : problem.source);
  const question = blank || asking.error ? undefined : asking.reply;
  const lead = leadOf(question, blank || call.error ? undefined : call.reply);
  const current = !asking.running && (standsAlone(lead) || fresh(call) !== undefined);
  const wants = (kind: Lead) =>
    current && lead === kind && (width !== null || (kind === "points" && !!question?.axes));

  const points = useCall(
    worker,
    "solutions",
    wants("points") ? { problem, digits, unasked: width !== "wide" } : null,
  );
  const set = useCall(worker, "solution_set", wants("set") ? problem : null);
  const isolated = useCall(worker, "isolated", fresh(set) ? [problem, digits] : null);
  const family = useCall(worker, "family", wants("family") ? problem : null);
  const basis = useCall(worker, "basis", wants("elimination") ? problem : null);
  return { digits, question, lead, current, points, set, isolated, family, basis };
}
