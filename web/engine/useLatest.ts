import { useEffect, useRef, useState } from "preact/hooks";
import type { EngineWorker } from "./EngineWorker";
import type { CallName, Request } from "./instance";
import { type Call, same, useCall } from "./useCall";

/**
 * For a request that changes many times a second, as under a drag. The call in hand is left to finish, and then the
 * newest request is made, so replies keep coming. With `patience`, a call that takes more milliseconds than that is
 * stopped for a newer one, and the worker must have no other use. It is `behind` until the newest is answered.
 */
export function useLatest<Name extends CallName>(
  worker: EngineWorker,
  name: Name,
  request: Request<Name> | null,
  patience?: number,
): Call<Name> & { behind: boolean } {
  const [sent, setSent] = useState(request);
  const newest = useRef(request);
  newest.current = request;
  const call = useCall(worker, name, sent, { followUp: patience === undefined });
  const waiting = !same(sent, request);
  useEffect(() => {
    if (!waiting) return;
    const send = () => setSent(newest.current);
    if (!call.running) return send();
    if (patience === undefined) return;
    const timer = setTimeout(send, patience);
    return () => clearTimeout(timer);
  }, [waiting, call.running, patience, sent]);
  return { ...call, behind: waiting || call.running };
}
