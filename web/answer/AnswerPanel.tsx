import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { AnswerView, Engine } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { Icon } from "../ui/Icon";
import { Tex } from "../ui/Tex";
import { Bases } from "./Bases";
import { Eliminant } from "./Eliminant";
import { ExportDialog } from "./ExportDialog";
import type { Width } from "./Part";
import type { Answering } from "./useAnswer";
import "./answer.css";

interface Props {
  answering: Answering;
  width: Width;
  onEngine: (engine: Engine) => void;
  /** More about a finite answer. */
  children?: ComponentChildren;
}

const ENGINES: [Engine, string][] = [
  ["auto", "Automatic"],
  ["exact", "Exact (proved)"],
  ["fast", "Fast (modular)"],
];

/** The answer: narrow under the editor, or wide as a view of its own. */
export function AnswerPanel({ answering, width, onEngine, children }: Props) {
  const { call, current, problem } = answering;
  const [exporting, setExporting] = useState(false);
  const blank = problem.source.text.trim() === "";
  // Beside the editor, that says what is wrong with the text.
  const unreadable = width === "narrow" && (call.error?.kind === "input" || call.error?.kind === "limit");
  const answer = blank || call.error ? undefined : call.reply;
  return (
    <section class={`answer answer-${width}`} aria-label="Answer">
      <div class="answer-head">
        <h2 class={answer && !current ? "stale" : ""} aria-live="polite">
          {answer ? headline(answer) : "Answer"}
        </h2>
        {answer && width === "wide" && <Tex latex={answer.ring} class="muted" />}
        <button type="button" class="button quiet push" disabled={blank} onClick={() => setExporting(true)}>
          <Icon name="download" /> Export
        </button>
      </div>
      {blank && <p class="muted">Type a system, or choose an example.</p>}
      {unreadable ? (
        <p class="muted">There is none until the text can be read.</p>
      ) : (
        <CallStatus call={call} doing="Solving" stopsAll />
      )}
      {answer && (
        <div class={current ? "answer-body" : "answer-body stale"} inert={!current}>
          <Eliminant answering={answering} answer={answer} width={width} />
          <p class="answer-explanation">{answer.explanation}</p>
          <Bases answering={answering} answer={answer} width={width} />
        </div>
      )}
      <div class="answer-foot">
        {answer && current && (
          <p data-certainty={answer.certainty}>
            {answer.provenance} It took {duration(answer.milliseconds)}.
          </p>
        )}
        <label class="row">
          Engine
          <select
            class="field"
            value={problem.engine}
            onChange={(event) => onEngine(event.currentTarget.value as Engine)}
          >
            {ENGINES.map(([engine, name]) => (
              <option key={engine} value={engine}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
      {current && answer?.status === "finite" && children}
      {exporting && <ExportDialog answering={answering} onClose={() => setExporting(false)} />}
    </section>
  );
}

function headline({ status, solution_count: count }: AnswerView): string {
  if (status === "inconsistent") return "No solution";
  if (status === "infinite") return "Infinitely many solutions";
  return count === "1" ? "1 solution" : `${count} solutions`;
}

function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.max(1, Math.round(milliseconds))} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}
