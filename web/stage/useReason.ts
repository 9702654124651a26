import { useState } from "preact/hooks";
import type { Frame, Reason } from "../generated/types";
import { useByValue, useStable } from "./stable";

/** The reason on show: the one that is `given`, until the reader opens another or closes it. A new step starts afresh. */
export function useReason(frame: Frame, given: Reason | undefined) {
  const wanted = useByValue(given);
  const [chosen, setChosen] = useState<{
    frame: Frame;
    wanted: Reason | undefined;
    reason: Reason | undefined;
  }>();
  const open = useStable((reason: Reason | undefined) => setChosen({ frame, wanted, reason }));
  const byReader = chosen?.frame === frame && chosen.wanted === wanted;
  return { reason: byReader ? chosen.reason : wanted, byReader, setReason: open };
}
