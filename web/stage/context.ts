import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { EngineError } from "../engine/failure";
import type { Outline } from "../generated/types";
import type { TraceSession } from "./TraceSession";

/** What any panel may need of the run on stage. */
export interface OnStage {
  session: TraceSession;
  glossary: Outline["glossary"];
  /** The step on show. */
  step: () => number;
  goTo: (step: number) => void;
}

export const StageContext = createContext<OnStage | null>(null);

export function useStage(): OnStage {
  const stage = useContext(StageContext);
  if (stage === null) throw new Error("A panel is outside the stage.");
  return stage;
}

/** The latest reply to a question that is asked again whenever `inputs` change. */
export function useAsked<T>(ask: (session: TraceSession) => Promise<T>, inputs: unknown[]) {
  const { session } = useStage();
  const [reply, setReply] = useState<T | EngineError>();
  useEffect(() => {
    let wanted = true;
    ask(session).then(
      (value) => wanted && setReply(value),
      (thrown: unknown) => wanted && setReply(EngineError.from(thrown)),
    );
    return () => {
      wanted = false;
    };
  }, [session, ...inputs]);
  return reply;
}
