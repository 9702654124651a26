import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { EngineError } from "../../engine/failure";
import type { Reason } from "../../generated/types";
import { Icon } from "../../ui/Icon";
import { useAsked, useStage } from "../context";
import { inertProse } from "../prose";
import { Passages } from "./Passages";

interface Props {
  reason: Reason;
  step: number;
  /** The reader opened it, and not a lesson. */
  byReader: boolean;
}

const ABSENT: Record<Reason["kind"], string> = {
  recipe: "The run has nothing of that name at this step.",
  value: "That factor is not on the bar at this step.",
  cover: "This step is not a cover, so there is none to explain.",
  anyway: "This step discards no pair, so there is none to reduce.",
  points: "The points are read off at the last step of Proper-Cover.",
  eliminant: "The eliminant is known at the last step of Proper-Cover.",
};

/** A reason in the centre of the stage. */
export function StepReason(props: Props) {
  // A new key, so that one reason's reply is never shown for another.
  return <Opened key={JSON.stringify(props)} {...props} />;
}

function Opened({ reason, step, byReader }: Props) {
  const { open } = useStage();
  const [atLength, setAtLength] = useState(false);
  const reply = useAsked("trace_reason", { step, reason, at_length: atLength });
  const explanation = reply instanceof EngineError ? undefined : reply;
  const body = useRef<HTMLDivElement>(null);
  // The button that opened it has gone, and would take the focus with it. On a phone it may have been far below.
  useLayoutEffect(() => {
    if (!byReader) return;
    body.current?.previousElementSibling?.scrollIntoView({ block: "nearest" });
    if (document.activeElement === document.body) body.current?.focus({ preventScroll: true });
  }, [byReader]);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape does what its button does
    <div
      class="reason"
      data-reason={reason.kind}
      onKeyDown={({ key }) => key === "Escape" && open(undefined)}
    >
      <div class="reason-head">
        <h2>{explanation && inertProse(explanation.title)}</h2>
        <button type="button" class="button" onClick={() => open(undefined)}>
          <Icon name="close" /> Back to the step
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div ref={body} class="reason-body" tabIndex={0}>
        {reply === undefined && <p class="muted stale-notice">Working it out…</p>}
        {reply === null && <p class="notice">{ABSENT[reason.kind]}</p>}
        {reply instanceof EngineError && <p class="notice warn">{reply.message}</p>}
        {explanation && (
          <Passages explanation={explanation} onMore={atLength ? undefined : () => setAtLength(true)} />
        )}
      </div>
    </div>
  );
}
