import { useState } from "preact/hooks";
import { useCall, useEngineWorker } from "../../engine/useCall";
import type { AnswerTopic, Problem } from "../../generated/types";
import { CallStatus } from "../../ui/CallStatus";
import { Passages } from "./Passages";

/** On a thread of its own, since cofactors can take far longer than the answer. */
export function AnswerReason({ problem, topic }: { problem: Problem; topic: AnswerTopic }) {
  const [atLength, setAtLength] = useState(false);
  const call = useCall(useEngineWorker(), "explain_answer", { problem, topic, at_length: atLength });
  return (
    <>
      <CallStatus call={call} doing="Working it out" />
      {call.reply === null && !call.stale && (
        <p>It is not in the ideal, so no combination of the inputs gives it.</p>
      )}
      {call.reply && !call.error && (
        <div
          class={call.stale ? "reason-body stale" : "reason-body"}
          inert={call.stale}
          data-reason={topic.kind}
        >
          <Passages explanation={call.reply} onMore={atLength ? undefined : () => setAtLength(true)} />
        </div>
      )}
    </>
  );
}
