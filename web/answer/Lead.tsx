import type { ComponentChildren } from "preact";
import type { CallName, Reply } from "../engine/instance";
import { type Call, same } from "../engine/useCall";
import type { PointsView, SetView } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { Tex } from "../ui/Tex";
import type { AnswerProps } from "./asking";
import { Cases } from "./Cases";
import { Basis, Extent, Lines } from "./Equations";
import { isCurrent } from "./Frame";
import type { Width } from "./Part";
import { FewPoints, PointTable } from "./Points";
import { Suggestion } from "./Roles";
import { lingering } from "./useFindings";

type Props = AnswerProps & { width: Width; byModulus?: boolean };

/** What the person came for: the solutions, a family's cases, or equations. */
export function Lead(props: Props) {
  const { findings, asking, width } = props;
  const { lead, question } = findings;
  if (lead === undefined || lead === "nothing") return null;
  const current = isCurrent(props);
  return (
    <div class={current ? "answer-lead" : "answer-lead stale"} inert={!current} data-lead={lead}>
      {lead === "points" && (
        <Found call={findings.points} doing="Finding the solutions">
          {(points) => points && <Points {...props} points={points} />}
        </Found>
      )}
      {lead === "set" && <Suggestion {...props} />}
      {lead === "set" && (
        <Found call={findings.set} doing="Finding the equations">
          {(set) => <InfiniteSet {...props} set={set} />}
        </Found>
      )}
      {lead === "family" && question && (
        <Found call={findings.family} doing="Finding the cases">
          {(family) => <Cases family={family} parameters={question.parameters} width={width} />}
        </Found>
      )}
      {lead === "family" && width === "wide" && question?.parameters.length === 1 && (
        <button type="button" class="button answer-action" onClick={asking.onWatch}>
          Watch the run that finds the cases
        </button>
      )}
      {lead === "elimination" && (
        <Found call={findings.basis} doing="Eliminating">
          {(basis) => (
            <Basis basis={basis} few={width === "wide" ? 8 : 3} asEquations explained={width === "wide"} />
          )}
        </Found>
      )}
      {width === "narrow" && (
        <button type="button" class="answer-onward" onClick={() => asking.onView("answer")}>
          {onward(props)} →
        </button>
      )}
    </div>
  );
}

function onward({ findings: { lead, points, question } }: Props): string {
  const count = points.reply?.rows.length ?? 0;
  if (lead === "points" && !points.reply) return "List the solutions";
  if (lead === "points" && count > 1) return `All ${count} points, with their digits`;
  if (lead === "family" && question?.parameters.length === 1 && question.over_rationals) {
    return "Every case, with a slider";
  }
  return "The whole answer";
}

interface FoundProps<Name extends CallName> {
  call: Call<Name>;
  doing: string;
  children: (reply: Reply<Name>) => ComponentChildren;
}

function Found<Name extends CallName>({ call, doing, children }: FoundProps<Name>) {
  const reply = lingering(call);
  return (
    <>
      <CallStatus call={call} doing={doing} stopsAll />
      {reply !== undefined && (
        <div class={call.stale ? "answer-found stale" : "answer-found"} aria-busy={call.stale}>
          {children(reply)}
        </div>
      )}
    </>
  );
}

function Points({ points, ...props }: Props & { points: PointsView }) {
  const { answering, findings, asking, width, byModulus = false } = props;
  if (width === "narrow") return <FewPoints points={points} most={9} />;
  return (
    <PointTable
      points={points}
      digits={findings.digits}
      onDigits={asking.onDigits}
      byModulus={byModulus && points.moduli.length > 0}
      onByModulus={(wanted) => asking.onView(wanted ? "solutions" : "answer")}
      modulus={(component) => answering.whole({ kind: "modulus", component })}
    />
  );
}

function InfiniteSet({ set, ...props }: Props & { set: SetView }) {
  const { findings, width } = props;
  // A new set may come before its points, and must not be shown with the old ones.
  const found = same(findings.isolated.asked?.[0], findings.set.asked)
    ? lingering(findings.isolated)
    : undefined;
  const locus = found?.rest ?? set.locus;
  const some = found !== undefined && found.points.rows.length + found.points.without_digits > 0;
  return (
    <>
      <div class="answer-card" data-dimension={locus.dimension}>
        <Extent locus={locus} heading />
        <Lines lines={locus.lines} few={width === "wide" ? 8 : 3} copiable={width === "wide"} />
        {locus.lines.length === 0 && (
          <p class="muted">
            Every point solves it, since the equations say only <Tex latex="0 = 0" />.
          </p>
        )}
      </div>
      <CallStatus call={findings.isolated} doing="Looking for isolated solutions" stopsAll />
      {found &&
        (some ? (
          <div class="answer-found" data-isolated={found.points.rows.length}>
            <h3 class="caption">Isolated solutions</h3>
            <Points {...props} points={found.points} />
          </div>
        ) : (
          <p class="muted answer-note" data-isolated={0}>
            {found.points.summary}
          </p>
        ))}
    </>
  );
}
