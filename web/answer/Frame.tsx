// The first and the last lines of an answer, at either width.

import { useState } from "preact/hooks";
import { Doubts } from "../editor/Doubts";
import type { AnswerView, Certainty, Engine } from "../generated/types";
import { isBlank } from "../state/moment";
import { CallStatus } from "../ui/CallStatus";
import { Icon } from "../ui/Icon";
import { Tex } from "../ui/Tex";
import { type AnswerProps, capitalised, namesOf } from "./asking";
import { ExportDialog } from "./ExportDialog";
import type { Width } from "./Part";
import type { Answering } from "./useAnswer";
import { fresh, lingering, standsAlone } from "./useFindings";

const ENGINES: [Engine, string][] = [
  ["auto", "Automatic"],
  ["exact", "Exact (proved)"],
  ["fast", "Fast (modular)"],
];

/** The latest eliminant and proper basis, unless the text as it stands is known to have none. */
export function shownAnswer(answering: Answering): AnswerView | undefined {
  return isBlank(answering.problem.source) || answering.call.error ? undefined : answering.call.reply;
}

function headline({ answering, findings }: AnswerProps): string | undefined {
  const { lead, question } = findings;
  if (lead === "elimination") return `With ${namesOf(question?.eliminated ?? []).join(", ")} eliminated`;
  if (lead === "family") {
    const [family, names] = [lingering(findings.family), namesOf(question?.parameters ?? []).join(", ")];
    if (family === undefined) return `A family in ${names}`;
    const when = family.condition.length > 0 ? "in general" : `for every ${names}`;
    return `${capitalised(family.generic.summary)} ${when}`;
  }
  const answer = shownAnswer(answering);
  if (answer === undefined) return undefined;
  if (answer.status === "inconsistent") return "No solution";
  if (answer.status === "infinite") return "Infinitely many solutions";
  return answer.solution_count === "1" ? "1 solution" : `${answer.solution_count} solutions`;
}

/** That of the least sure among all that the answer leads with. */
function certainty({ answering, findings }: AnswerProps): Certainty | undefined {
  const { lead, family, basis, points, set, isolated } = findings;
  const first = standsAlone(lead) ? (fresh(family) ?? fresh(basis)) : fresh(answering.call);
  const all = [first, fresh(points), fresh(set), fresh(isolated)];
  return first && (all.some((part) => part?.certainty === "probable") ? "probable" : "proved");
}

export function isCurrent({ answering, findings }: AnswerProps): boolean {
  return standsAlone(findings.lead) ? findings.current && !answering.typing : answering.current;
}

export function Head(props: AnswerProps & { width: Width }) {
  const { answering, findings, asking, width } = props;
  const [exporting, setExporting] = useState(false);
  const [words, current, blank] = [headline(props), isCurrent(props), isBlank(answering.problem.source)];
  const sure = current ? certainty(props) : undefined;
  const plain = !standsAlone(findings.lead) && findings.question?.helpers.length === 0;
  const ring = width === "wide" && plain && shownAnswer(answering)?.ring;
  const { error } = answering.call;
  // Beside the editor, that says what is wrong with the text.
  const unreadable =
    width === "narrow" && !findings.question && (error?.kind === "input" || error?.kind === "limit");
  return (
    <>
      <div class="answer-head">
        <h2 class={words && !current ? "stale" : ""} aria-live="polite">
          {words ?? "Answer"}
        </h2>
        {sure && (
          <span
            class="answer-badge"
            data-sure={sure}
            title={
              sure === "proved"
                ? "Proved, for the system as it was read"
                : "Confirmed modulo random primes, but not proved"
            }
          >
            {sure === "proved" && <Icon name="check" />} {capitalised(sure)}
          </span>
        )}
        {sure === "probable" && width === "wide" && answering.problem.engine !== "exact" && (
          <button type="button" class="button quiet" onClick={() => asking.onEngine("exact")}>
            Prove it
          </button>
        )}
        {ring && <Tex latex={ring} class="muted answer-ring" />}
        <button
          type="button"
          class="button quiet push"
          aria-label="Export"
          title="Export"
          disabled={blank}
          onClick={() => setExporting(true)}
        >
          <Icon name="download" /> {width === "wide" && "Export"}
        </button>
      </div>
      {width === "wide" && <Doubts source={answering.problem.source} />}
      {blank && <p class="muted">Type a system, or choose an example.</p>}
      {unreadable && <p class="muted">There is none until the text can be read.</p>}
      {!unreadable && !standsAlone(findings.lead) && (
        <CallStatus call={answering.call} doing="Solving" stopsAll />
      )}
      {exporting && (
        <ExportDialog answering={answering} findings={findings} onClose={() => setExporting(false)} />
      )}
    </>
  );
}

export function Foot({ answering, asking }: AnswerProps) {
  const answer = answering.current ? shownAnswer(answering) : undefined;
  return (
    <div class="answer-foot">
      {answer && (
        <p data-certainty={answer.certainty}>
          {answer.provenance} It took {duration(answer.milliseconds)}.
        </p>
      )}
      <label class="row">
        Engine
        <select
          class="field"
          value={answering.problem.engine}
          onChange={(event) => asking.onEngine(event.currentTarget.value as Engine)}
        >
          {ENGINES.map(([engine, name]) => (
            <option key={engine} value={engine}>
              {name}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}

function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.max(1, Math.round(milliseconds))} ms`
    : `${(milliseconds / 1000).toFixed(1)} s`;
}
