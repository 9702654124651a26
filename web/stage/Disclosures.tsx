// The reasons behind an answer, for the views outside the stage. Each costs nothing until it is opened.

import { useState } from "preact/hooks";
import type { AnswerTopic, Problem } from "../generated/types";
import { OnDemand } from "../ui/OnDemand";
import "./disclosures.css";

const load = () => import("./reasons/AnswerReason").then(({ AnswerReason }) => AnswerReason);

export function BackSubstitution({ problem }: { problem: Problem }) {
  return (
    <Disclosure problem={problem} topic={{ kind: "points" }} summary="How the points follow from the basis" />
  );
}

/** The combination of the inputs that gives a polynomial, or else the eliminant. */
export function Cofactors({ problem, polynomial }: { problem: Problem; polynomial?: string }) {
  const topic: AnswerTopic =
    polynomial === undefined ? { kind: "eliminant" } : { kind: "member", polynomial };
  const summary = `Proof: ${polynomial === undefined ? "the eliminant" : "this"} as a combination of the inputs`;
  return <Disclosure problem={problem} topic={topic} summary={summary} />;
}

function Disclosure({ summary, ...props }: { problem: Problem; topic: AnswerTopic; summary: string }) {
  const [open, setOpen] = useState(false);
  return (
    <details class="disclosure" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {open && <OnDemand load={load} props={props} />}
    </details>
  );
}
