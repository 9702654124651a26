import { useMemo, useState } from "preact/hooks";
import type { Direction, Solved } from "./direction";
import type { TurnProps } from "./reasons/Turn";
import { useStable } from "./stable";
import type { Shown } from "./TraceSession";
import { useTasks } from "./useTasks";

interface Place {
  /** The step on show is the one that was asked for. */
  arrived: boolean;
  stale: boolean;
  /** Goes to the step that shows the run's own answer. */
  onward: () => void;
}

export type Turn = ReturnType<typeof useTurn>;

/** "Your turn": the task that a lesson poses, or else every task while the student has it switched on. */
export function useTurn(
  shown: Shown,
  { arrived, stale, onward }: Place,
  { task, onSolved: tell }: Direction,
) {
  const { session, frame } = shown;
  const [isOn, setOn] = useState(false);
  const [tally, setTally] = useState({ session, right: 0, total: 0 });
  const { right, total } = tally.session === session ? tally : { right: 0, total: 0 };
  const isDirected = task !== undefined;
  const wanted = isDirected ? (arrived ? task : undefined) : isOn && !stale ? "all" : undefined;
  const tasks = useTasks(shown, wanted);
  const onSolved = useStable((solved: Solved, atOnce: boolean) => {
    setTally({ session, right: right + Number(atOnce), total: total + 1 });
    tell?.(solved);
  });
  const score = isDirected || total === 0 ? "" : `${right} of ${total} right at the first try`;
  const posed = useMemo<TurnProps | undefined>(() => {
    if (tasks === undefined || (!isDirected && Array.isArray(tasks) && tasks.length === 0)) return undefined;
    return { step: frame.step, tasks, score, onSolved, onContinue: isDirected ? undefined : onward };
  }, [tasks, isDirected, frame.step, score, onSolved, onward]);
  return { isOn, setOn, posed };
}
