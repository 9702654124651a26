// Answers that are formulas: a set's equations, a condition, and a textbook basis.

import type { BasisView, LocusView, Written } from "../generated/types";
import { CopyButton } from "../ui/CopyButton";
import { Shortened } from "../ui/Shortened";
import { Tex } from "../ui/Tex";
import { capitalised, latexOf } from "./asking";
import { FirstFew } from "./FirstFew";
import "./lead.css";

export function Formula({ written, name, after = "" }: { written: Written; name: string; after?: string }) {
  const { latex, whole, text } = written;
  return (
    <Shortened name={name} shortened={whole !== null} whole={async () => ({ text, latex: whole ?? latex })}>
      <Tex latex={`\\displaystyle ${latex}${after}`} />
    </Shortened>
  );
}

interface LinesProps {
  lines: Written[];
  few: number;
  /** Follows each, in LaTeX and in text alike. */
  after?: string;
  copiable: boolean;
}

export function Lines({ lines, few, after = "", copiable }: LinesProps) {
  if (lines.length === 0) return null;
  return (
    <div class="answer-lines">
      <div>
        <FirstFew items={lines} few={few} noun="lines">
          {(line, index) => (
            <p key={index} class="answer-formula" data-line={line.text}>
              <Formula written={line} name={`line ${index + 1}`} after={after} />
            </p>
          )}
        </FirstFew>
      </div>
      {copiable && (
        <CopyButton
          class="quiet"
          label="Copy as text"
          text={() => lines.map(({ text }) => text + after).join("\n")}
        />
      )}
    </div>
  );
}

/** How large a solution set is, and what may be chosen freely on it. */
export function Extent({ locus, heading = false }: { locus: LocusView; heading?: boolean }) {
  const { summary, dimension, free } = locus;
  return (
    <p class={heading ? "answer-extent large" : "answer-extent"}>
      <strong>{capitalised(summary)}</strong>
      {free.length > 0 && (
        <span class="muted">
          {summary.includes("dimension") ? "" : `: dimension ${dimension}`}, with{" "}
          <Tex latex={latexOf(free)} /> free
        </span>
      )}
    </p>
  );
}

export function Condition({ factors }: { factors: Written[] }) {
  return (
    <div class="answer-condition">
      <FirstFew items={factors} few={6} noun="conditions">
        {(factor, index) => (
          <p key={index} class="answer-formula" data-condition={factor.text}>
            <Formula written={factor} name={`condition ${index + 1}`} after=" \ne 0" />
          </p>
        )}
      </FirstFew>
    </div>
  );
}

interface BasisProps {
  basis: BasisView;
  few: number;
  /** It is what an elimination leaves. */
  asEquations?: boolean;
  explained: boolean;
}

export function Basis({ basis, few, asEquations = false, explained }: BasisProps) {
  const { variables, order, elements, condition } = basis;
  const ranked = variables.map(({ latex }) => latex).join(" > ");
  return (
    <>
      <div class="answer-card" data-basis={elements.length}>
        {basis.inconsistent && (
          <p>
            <strong>No solution{condition.length > 0 && " in general"}:</strong> the equations contradict each
            other.
          </p>
        )}
        <Lines lines={elements} few={few} after={asEquations ? " = 0" : ""} copiable={explained} />
        {elements.length === 0 &&
          (asEquations ? (
            <p>
              No equation is left: nothing in <Tex latex={latexOf(variables)} /> alone follows from the
              system.
            </p>
          ) : (
            <p>The basis is empty: the ideal is 0.</p>
          ))}
        {condition.length > 0 && <h3 class="caption">Provided that</h3>}
        {condition.length > 0 && <Condition factors={condition} />}
      </div>
      {explained && (
        <p class="muted answer-note">
          This is the reduced Gröbner basis{asEquations && " of the elimination ideal"}, for {order} with{" "}
          <Tex latex={ranked} />.{" "}
          {asEquations &&
            elements.length > 0 &&
            !basis.inconsistent &&
            "Every solution satisfies it, but not every point that satisfies it need come from a solution. "}
          {basis.provenance}
        </p>
      )}
    </>
  );
}
