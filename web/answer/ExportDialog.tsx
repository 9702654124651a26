import { useState } from "preact/hooks";
import { useCall, useEngineWorker } from "../engine/useCall";
import type { AnswerFormat, Target } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { CopyButton } from "../ui/CopyButton";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { download } from "../ui/save";
import type { Answering } from "./useAnswer";
import { type Findings, fresh } from "./useFindings";

type Format = AnswerFormat | Target;

/** Each with its name and its files' extension. */
const FORMATS: Record<Format, [string, string]> = {
  text: ["Text", "txt"],
  json: ["JSON", "json"],
  latex: ["LaTeX", "tex"],
  singular: ["Singular", "sing"],
  maple: ["Maple", "mpl"],
  mathematica: ["Mathematica", "wl"],
  macaulay2: ["Macaulay2", "m2"],
  sage: ["Sage", "sage"],
  msolve: ["msolve", "ms"],
};
const MOST_SHOWN = 20_000;

function isTarget(format: Format): format is Target {
  return !["text", "json", "latex"].includes(format);
}

interface Props {
  answering: Answering;
  findings: Findings;
  onClose: () => void;
}

export function ExportDialog({ answering, findings, onClose }: Props) {
  const { problem, worker, current } = answering;
  const [subject, setSubject] = useState<"answer" | "system">(current ? "answer" : "system");
  const [chosen, setChosen] = useState<Format>("text");
  const format = subject === "system" && !isTarget(chosen) ? "singular" : chosen;
  const target = isTarget(format) ? format : null;

  // The solutions go with it if the page has them, which shows that they come soon enough.
  const [digits] = useState(fresh(findings.points) || fresh(findings.isolated) ? findings.digits : null);
  const followUp = { followUp: true };
  const answerAs = useCall(
    worker,
    "export_answer",
    isTarget(format) ? null : [problem, format, digits],
    followUp,
  );
  const answerTo = useCall(
    worker,
    "export_answer_to",
    target && subject === "answer" ? [problem, target] : null,
    followUp,
  );
  // A system that is too hard here is just the one to take elsewhere, so this does not wait for the answer.
  const systemTo = useCall(
    useEngineWorker(),
    "export_system_to",
    target && subject === "system" ? [problem.source, target] : null,
  );
  const call = subject === "system" ? systemTo : target ? answerTo : answerAs;
  const text = call.stale ? undefined : call.reply;

  const offered = (Object.keys(FORMATS) as Format[]).filter((each) => subject === "answer" || isTarget(each));
  return (
    <Dialog title="Export" onClose={onClose}>
      <div class="row">
        <button
          type="button"
          class="button"
          aria-pressed={subject === "answer"}
          disabled={!current}
          onClick={() => setSubject("answer")}
        >
          The answer
        </button>
        <button
          type="button"
          class="button"
          aria-pressed={subject === "system"}
          onClick={() => setSubject("system")}
        >
          The system
        </button>
      </div>
      <div class="row answer-formats">
        {offered.map((each) => (
          <button
            key={each}
            type="button"
            class="button quiet"
            aria-pressed={each === format}
            onClick={() => setChosen(each)}
          >
            {FORMATS[each][0]}
          </button>
        ))}
      </div>
      <CallStatus call={call} doing="Writing" />
      <textarea
        class="field answer-export"
        aria-label="Preview"
        readOnly
        value={text?.slice(0, MOST_SHOWN) ?? ""}
      />
      <fieldset class="row answer-actions" disabled={text === undefined}>
        <CopyButton class="primary" text={() => text ?? ""}>
          Copy
        </CopyButton>
        <button
          type="button"
          class="button"
          onClick={() => download(`${subject}.${FORMATS[format][1]}`, text ?? "")}
        >
          <Icon name="download" /> Save
        </button>
        {text && text.length > MOST_SHOWN && (
          <span class="muted">This is the beginning. Copy and Save give all of it.</span>
        )}
      </fieldset>
    </Dialog>
  );
}
