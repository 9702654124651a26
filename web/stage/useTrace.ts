import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { useEngineWorker } from "../engine/useCall";
import type { Watched } from "../generated/types";
import { type Shown, TraceSession } from "./TraceSession";

/** Records a run in the background, and keeps the frame of `step` at hand. The last run stays until then. */
export function useTrace(watched: Watched, step: number) {
  const worker = useEngineWorker();
  const [attempt, setAttempt] = useState(0);
  const [shown, setShown] = useState<Shown>();
  const [, setChanges] = useState(0);
  const session = useMemo(
    () =>
      new TraceSession(worker, watched, (news) => {
        if (news) setShown(news);
        setChanges((count) => count + 1);
      }),
    [JSON.stringify([watched, attempt])],
  );
  useLayoutEffect(() => session.show(step), [session, step]);
  useEffect(() => {
    session.record();
    return () => session.close();
  }, [session]);

  const status = {
    running: session.isRecording,
    progress: undefined,
    error: session.error,
    stop: () => session.stop(),
    retry: () => setAttempt((count) => count + 1),
  };
  return { shown, stale: shown !== undefined && shown.session !== session, status };
}
