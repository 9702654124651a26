import { useState } from "preact/hooks";
import { useCall, useEngineWorker } from "../engine/useCall";
import type { AnswerFormat, Target, Topic } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { CopyButton } from "../ui/CopyButton";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { download } from "../ui/save";
import type { Answering } from "./useAnswer";
import { type Findings, fresh, standsAlone } from "./useFindings";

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
  sympy: ["SymPy", "py"],
  msolve: ["msolve", "ms"],
};
const TOPICS: Record<Topic["kind"], string> = {
  solutions: "What the Answer tab asks",
  textbook: "The textbook’s Gröbner basis",
  member: "Whether a polynomial is a member",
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
  // A family or an elimination does not wait for the eliminant.
  const hasAnswer = Boolean(current) || standsAlone(findings.lead);
  const [subject, setSubject] = useState<"answer" | "system">(hasAnswer ? "answer" : "system");
  const answered = subject === "answer";
  const [chosen, setChosen] = useState<Format>("text");
  const offered = (Object.keys(FORMATS) as Format[]).filter(
    (each) => (answered && current) || isTarget(each),
  );
  const format = offered.includes(chosen) ? chosen : "singular";
  const [kind, setKind] = useState<Topic["kind"]>("solutions");
  const [polynomial, setPolynomial] = useState("");

  // The solutions go with it if the page has them, which shows that they come soon enough.
  const [digits] = useState(fresh(findings.points) || fresh(findings.isolated) ? findings.digits : null);
  const topic: Topic =
    kind === "member" ? { kind, polynomial } : kind === "solutions" ? { kind, digits } : { kind };
  const isWaiting = isTarget(format) && kind === "member" && polynomial.trim() === "";
  const request = isTarget(format) && !isWaiting ? { problem, target: format, topic, answered } : null;
  // The answer's thread has the proper basis. A system that is too hard for it is just the one to take elsewhere.
  const usesAnswer = answered && kind === "solutions" && !standsAlone(findings.lead);
  const followUp = { followUp: true };
  const document = useCall(
    worker,
    "export_answer",
    isTarget(format) ? null : [problem, format, digits],
    followUp,
  );
  const fromAnswer = useCall(worker, "export_script", usesAnswer ? request : null, followUp);
  const apart = useCall(useEngineWorker(), "export_script", usesAnswer ? null : request);
  const call = !isTarget(format) ? document : usesAnswer ? fromAnswer : apart;
  const reply = call.stale || call.error || isWaiting ? undefined : call.reply;
  const { text, caveat } = typeof reply === "string" ? { text: reply, caveat: null } : (reply ?? {});

  return (
    <Dialog title="Export" onClose={onClose}>
      <div class="row">
        <button
          type="button"
          class="button"
          aria-pressed={answered}
          disabled={!hasAnswer}
          onClick={() => setSubject("answer")}
        >
          The answer
        </button>
        <button type="button" class="button" aria-pressed={!answered} onClick={() => setSubject("system")}>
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
      {isTarget(format) && (
        <div class="row answer-topic">
          <select
            class="field"
            aria-label="What the script asks"
            value={kind}
            onChange={({ currentTarget }) => setKind(currentTarget.value as Topic["kind"])}
          >
            {Object.entries(TOPICS).map(([each, title]) => (
              <option key={each} value={each}>
                {title}
              </option>
            ))}
          </select>
          {kind === "member" && (
            <input
              class="field"
              aria-label="The polynomial to test"
              placeholder="The polynomial to test"
              autocapitalize="off"
              spellcheck={false}
              value={polynomial}
              onInput={({ currentTarget }) => setPolynomial(currentTarget.value)}
            />
          )}
        </div>
      )}
      {!isWaiting && <CallStatus call={call} doing="Writing" />}
      {caveat && <p class="notice warn">{caveat}</p>}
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
