import { EXAMPLES } from "../state/examples";
import { BLANK } from "../state/moment";
import { LESSONS } from "./lessons";
import type { Steering } from "./steering";

interface Props {
  lesson: number | undefined;
  /** The pages whose task is still open. */
  open: number[];
  onTurn: (page: number) => void;
  onLeave: () => void;
  steering: Steering;
}

/** What is left to do, and where to go on. */
export function Ending({ lesson, open, onTurn, onLeave, steering }: Props) {
  const next = lesson && LESSONS[lesson];
  const whole = EXAMPLES.find(({ id }) => id === "three-surfaces");
  const finished = lesson ? `Lesson ${lesson} is done` : "That is the end of the tour";
  return (
    <div class="tour-ending" data-complete={open.length === 0}>
      <h3>
        {open.length === 0 ? finished : `${open.length === 1 ? "A task is" : "Some tasks are"} still open`}
      </h3>
      {open.map((page) => (
        <button key={page} type="button" class="button" onClick={() => onTurn(page)}>
          Try the task on page {page}
        </button>
      ))}
      {next && (
        <>
          <p>
            Next is <strong>{next.title}</strong>. {next.summary}
          </p>
          <button
            type="button"
            class="button primary"
            onClick={() => steering.go({ ...BLANK, guide: { kind: "lesson", number: lesson + 1, page: 1 } })}
          >
            Start lesson {lesson + 1}
          </button>
        </>
      )}
      {lesson === LESSONS.length && whole && (
        <>
          <p>You have now seen the whole algorithm:</p>
          <ul>
            <li>A first run covers or reduces each pair, and writes down its multipliers.</li>
            <li>Factors of the pre-eliminant that divide no multiplier are right.</li>
            <li>A hungry run settles each of the others.</li>
            <li>The moduli and their bases give the points.</li>
          </ul>
          <p>
            Watch it all on the three surfaces, by key steps. <strong>Your turn</strong> lets you make the
            moves.
          </p>
          <p class="muted">
            There, “Refinement” means the hungry runs. The “2nd pass” is an extra first run that thins out
            many suspects.
          </p>
          <button
            type="button"
            class="button primary"
            onClick={() => steering.go({ ...BLANK, source: whole.source, level: "key" })}
          >
            Watch a whole run
          </button>
        </>
      )}
      <button type="button" class="button tour-leave" onClick={onLeave}>
        Explore this system yourself
      </button>
    </div>
  );
}
