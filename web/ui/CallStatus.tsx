import { useEffect, useRef, useState } from "preact/hooks";
import { ADVICE } from "../engine/failure";
import type { CallName } from "../engine/instance";
import type { Call } from "../engine/useCall";

/** Most calls end sooner, and should not make the page flicker. */
const QUIET_MS = 250;
const ADVISE_AFTER_MS = 5000;

interface Props {
  call: Omit<Call<CallName>, "reply" | "asked" | "stale">;
  /** Such as "Solving". */
  doing: string;
  /** Whoever gives up on the answer wants the machine back, so that Stop also ends all other work in view. */
  stopsAll?: boolean;
}

const inView = new Set<{ current: () => void }>();

/** Progress with a Stop button while a call runs long, and its error with a way to try again. */
export function CallStatus(props: Props) {
  const { call } = props;
  if (call.running) return <Running {...props} />;
  if (call.error === undefined) return null;
  const { kind, message } = call.error;
  return (
    <div class={kind === "stopped" ? "notice" : "notice bad"} role="alert" data-failure={kind}>
      <p>{kind === "stopped" ? `Stopped. ${ADVICE}` : message}</p>
      {kind !== "input" && kind !== "limit" && (
        <button type="button" class="button" onClick={call.retry}>
          Try again
        </button>
      )}
    </div>
  );
}

function Running({ call, doing, stopsAll = false }: Props) {
  const own = useRef(call.stop);
  own.current = call.stop;
  const stop = () => {
    for (const each of stopsAll ? inView : [own]) each.current();
  };
  const [elapsed, setElapsed] = useState(0);
  useEffect(() => {
    const start = performance.now();
    const timer = setInterval(() => setElapsed(performance.now() - start), QUIET_MS);
    inView.add(own);
    return () => {
      clearInterval(timer);
      inView.delete(own);
    };
  }, []);
  if (elapsed === 0) return null;
  const { progress } = call;
  return (
    <div class="notice running">
      <div class="row">
        <span class="spinner" />
        <span role="status">{progress?.fetching ? "Fetching more of the engine" : doing}…</span>
        <button type="button" class="button push" onClick={stop}>
          Stop
        </button>
      </div>
      <p class="muted" data-spent={progress?.spent}>
        {(elapsed / 1000).toFixed(0)} s
        {progress && ` · ${compact(progress.spent)} operations · ${Math.round(progress.bytes / 1e6)} MB`}
      </p>
      {elapsed > ADVISE_AFTER_MS && !progress?.fetching && <p>This is a hard one. {ADVICE}</p>}
    </div>
  );
}

function compact(count: number): string {
  return count.toLocaleString("en", { notation: "compact", compactDisplay: "long" });
}
