import { useEffect, useState } from "preact/hooks";
import { FirstFew } from "../answer/FirstFew";
import { useCall, useEngineWorker } from "../engine/useCall";
import type { MemberPart, MemberView, WholePart } from "../generated/types";
import { Cofactors } from "../stage/Disclosures";
import { isBlank } from "../state/moment";
import { CallStatus } from "../ui/CallStatus";
import { Excerpted } from "../ui/Shortened";
import { Tex } from "../ui/Tex";
import { type PanelProps, Sheet } from "./Sheet";

const PAUSE_MS = 200;

interface Props extends PanelProps {
  member: string;
  onMember: (member: string) => void;
}

export function MemberPanel({ problem, member: typed, onMember }: Props) {
  const [polynomial, setPolynomial] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setPolynomial(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const worker = useEngineWorker();
  const request = isBlank(problem.source) || polynomial.trim() === "" ? null : { problem, polynomial };
  const call = useCall(worker, "member", request);
  const stale = call.stale || typed !== polynomial;
  return (
    <Sheet title="Membership" blank={isBlank(problem.source)}>
      <p class="muted">
        A polynomial lies in the ideal exactly when each modular basis reduces it to 0, modulo its modulus.
      </p>
      <label class="uses-question">
        <span class="caption">Polynomial to test</span>
        <input
          class="field"
          value={typed}
          onInput={(event) => onMember(event.currentTarget.value)}
          placeholder="In the system’s variables"
          autocapitalize="off"
          autocomplete="off"
          spellcheck={false}
        />
      </label>
      <CallStatus call={call} doing="Reducing" />
      <div aria-live="polite">
        {request && call.reply && !call.error && (
          <div class={stale ? "uses-body stale" : "uses-body"} inert={stale}>
            <Verdict view={call.reply} whole={(part) => worker.call("member_part", [request, part])} />
            {call.reply.member && <Cofactors problem={problem} polynomial={polynomial} />}
          </div>
        )}
      </div>
    </Sheet>
  );
}

function Verdict({ view, whole }: { view: MemberView; whole: (part: MemberPart) => Promise<WholePart> }) {
  return (
    <>
      <div class="uses-verdict" data-member={view.member}>
        <p class="uses-formula">
          <Excerpted
            excerpt={view.polynomial}
            name="the polynomial"
            whole={() => whole({ kind: "polynomial" })}
          />{" "}
          <Tex latex={view.member ? "{}\\in I" : "{}\\notin I"} />
        </p>
        <p>{view.explanation}</p>
      </div>
      {view.notes.map((note) => (
        <p key={note} class="notice warn">
          {note}
        </p>
      ))}
      <FirstFew items={view.remainders} few={10} noun="remainders">
        {({ modulus, remainder, zero }, index) => (
          <div key={index} class="card uses-card" data-zero={zero}>
            <h3 class="uses-formula">
              <span class="muted">{modulus ? "Remainder modulo " : "Remainder"}</span>
              {modulus && (
                <Excerpted
                  excerpt={modulus}
                  name={`modulus ${index + 1}`}
                  whole={() => whole({ kind: "modulus", index })}
                />
              )}
            </h3>
            <p class="uses-formula uses-remainder">
              <Excerpted
                excerpt={remainder}
                name={`remainder ${index + 1}`}
                whole={() => whole({ kind: "remainder", index })}
              />
            </p>
          </div>
        )}
      </FirstFew>
    </>
  );
}
