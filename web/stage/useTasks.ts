import { useEffect, useMemo, useState } from "preact/hooks";
import { EngineError } from "../engine/failure";
import type { Frame, Task, TaskKind } from "../generated/types";
import type { Shown } from "./TraceSession";

/** "loading" until the engine has said what the step asks. */
export type Tasks = Task[] | EngineError | "loading";

/** The step's task of one kind, or all that are worth posing. Nothing is asked of the engine unless some are wanted. */
export function useTasks({ session, frame }: Shown, wanted: TaskKind | "all" | undefined): Tasks | undefined {
  const [reply, setReply] = useState<{ frame: Frame; tasks: Task[] | EngineError }>();
  const isOn = wanted !== undefined;
  useEffect(() => {
    if (!isOn) return;
    let isCurrent = true;
    session
      .ask("trace_tasks", frame.step)
      .catch((thrown: unknown) => EngineError.from(thrown))
      .then((tasks) => isCurrent && setReply({ frame, tasks }));
    return () => {
      isCurrent = false;
    };
  }, [session, frame, isOn]);
  const tasks = reply?.frame === frame ? reply.tasks : "loading";
  return useMemo(() => {
    if (wanted === undefined) return undefined;
    if (!Array.isArray(tasks)) return tasks;
    return tasks.filter(({ kind, routine }) => (wanted === "all" ? !routine : kind === wanted));
  }, [tasks, wanted]);
}
