import { useEffect, useMemo, useState } from "preact/hooks";
import { EngineWorker } from "./EngineWorker";
import { EngineError } from "./failure";
import type { CallName, Reply, Request } from "./instance";
import type { Progress } from "./messages";
import { whenLoaded } from "./module";

/** A call that is no longer wanted gets this long to finish, since a new thread costs about as much. */
const GRACE_MS = 30;
/** A thread that holds more is replaced before the next request, which gives its memory back. */
const KEEP_BYTES = 128e6;

export interface Call<Name extends CallName> {
  /** The latest reply. While `stale` it answers an earlier request. */
  reply: Reply<Name> | undefined;
  /** The request that `reply` answers. */
  asked: Request<Name> | undefined;
  stale: boolean;
  running: boolean;
  progress: Progress | undefined;
  /** Why the current request has no reply. After `stop` its kind is "stopped". */
  error: EngineError | undefined;
  stop: () => void;
  retry: () => void;
}

/** Whether two requests, or parts of them, are alike. */
export function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A thread that lives as long as the component. */
export function useEngineWorker(): EngineWorker {
  const worker = useMemo(() => new EngineWorker(), []);
  useEffect(() => () => worker.stop(), [worker]);
  return worker;
}

/**
 * Keeps the reply to a request up to date. Requests are compared by value, and null asks for nothing.
 * A new request stops whatever the worker is doing, so an old reply never replaces a newer one.
 * A `followUp` builds on what the worker has just done, so it waits its turn and stops nothing.
 */
export function useCall<Name extends CallName>(
  worker: EngineWorker,
  name: Name,
  request: Request<Name> | null,
  { followUp = false } = {},
): Call<Name> {
  const [attempt, setAttempt] = useState(0);
  const key = request === null ? null : JSON.stringify([name, request, attempt]);
  // A new object for each request, so that coming back to an earlier one does not bring back its failure.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key is the name and the request, by value.
  const turn = useMemo(() => (request === null ? null : { name, request }), [key]);
  const [answered, setAnswered] = useState<{ turn: { request: Request<Name> }; reply: Reply<Name> }>();
  const [news, setNews] = useState<{ turn: object; progress?: Progress; error?: EngineError }>();

  useEffect(() => {
    if (turn === null) return;
    const { name, request } = turn;
    let wanted = true;
    let settled = false;
    const ask = async () => {
      if (!followUp) {
        if (worker.busy) await new Promise((resolve) => setTimeout(resolve, GRACE_MS));
        if (!wanted) return;
        if (worker.busy || worker.bytes > KEEP_BYTES) worker.stop();
      }
      const reply = await worker.call(name, request, (progress) => wanted && setNews({ turn, progress }));
      if (wanted) setAnswered({ turn, reply });
    };
    ask()
      .catch((thrown: unknown) => wanted && setNews({ turn, error: EngineError.from(thrown) }))
      .finally(() => {
        settled = true;
      });
    return () => {
      wanted = false;
      // Whoever asks next has stopped it by then, and `settled` protects their call.
      if (!followUp) setTimeout(() => settled || worker.stop(), 4 * GRACE_MS);
    };
  }, [worker, turn, followUp]);

  // When another panel gets the engine to load after all, this one need not be asked to try again.
  const unloaded = news?.turn === turn && news?.error?.kind === "load";
  useEffect(() => (unloaded ? whenLoaded(() => setAttempt((count) => count + 1)) : undefined), [unloaded]);

  return useMemo(() => {
    const current = news?.turn === turn ? news : undefined;
    const done = answered?.turn === turn;
    return {
      reply: answered?.reply,
      asked: answered?.turn.request,
      stale: answered !== undefined && !done,
      running: turn !== null && !done && current?.error === undefined,
      progress: done ? undefined : current?.progress,
      error: current?.error,
      stop: () => worker.stop(),
      retry: () => setAttempt((count) => count + 1),
    };
  }, [worker, turn, answered, news]);
}
