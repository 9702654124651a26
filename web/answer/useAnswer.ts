import { useMemo } from "preact/hooks";
import type { EngineWorker } from "../engine/EngineWorker";
import { type Call, useCall, useEngineWorker } from "../engine/useCall";
import type { AnswerPart, FactorsView, Problem, WholePart } from "../generated/types";
import { isBlank } from "../state/moment";

export interface Answering {
  problem: Problem;
  call: Call<"answer">;
  /** The reply in `call` answers the text as it stands. */
  current: boolean;
  /** The text has changed since `problem` was made of it. */
  typing: boolean;
  factoring: Call<"answer_factors">;
  /** Those of the reply in `call`, once they are known. */
  factors: FactorsView | undefined;
  whole: (part: AnswerPart) => Promise<WholePart>;
  /** It holds the answer, so that calls about it need not solve again. */
  worker: EngineWorker;
}

/** Solves on a thread of its own, which neither the editor nor the stage can hold up. */
export function useAnswer(problem: Problem, typing: boolean): Answering {
  const worker = useEngineWorker();
  const call = useCall(worker, "answer", isBlank(problem.source) ? null : problem);
  const answered = call.reply !== undefined && !call.stale;
  const factoring = useCall(worker, "answer_factors", answered ? problem : null, { followUp: true });
  return useMemo(
    () => ({
      problem,
      call,
      current: answered && !typing,
      typing,
      factoring,
      factors: factoring.stale ? undefined : factoring.reply,
      whole: (part) => worker.call("answer_part", [problem, part]),
      worker,
    }),
    [problem, typing, call, answered, factoring, worker],
  );
}
