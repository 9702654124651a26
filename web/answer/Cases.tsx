import type { ComponentChildren } from "preact";
import type { CaseView, FamilyView, Letter, LocusView } from "../generated/types";
import { Tex } from "../ui/Tex";
import { latexOf } from "./asking";
import { Condition, Extent, Formula, Lines } from "./Equations";
import { FirstFew } from "./FirstFew";
import type { Width } from "./Part";
import { Equality } from "./Value";

const MOST_ROOTS = 4;

/** A family's answer: in general, and at each value where that fails. */
export function Cases({
  family,
  parameters,
  width,
}: {
  family: FamilyView;
  parameters: Letter[];
  width: Width;
}) {
  const { generic, condition, special } = family;
  const [wide, names] = [width === "wide", latexOf(parameters)];
  return (
    <>
      <div class="answer-cases">
        <Case name="generic" locus={generic} few={wide ? 6 : 3} copiable={wide}>
          {condition.length > 0 ? (
            "In general"
          ) : (
            <>
              Every <Tex latex={names} />
            </>
          )}
        </Case>
        {special === null && condition.length > 0 && (
          <div class="answer-case">
            <h3>Provided that</h3>
            <Condition factors={condition} />
          </div>
        )}
        <FirstFew items={special ?? []} few={wide ? 8 : 3} noun="cases">
          {(each, index) => (
            <Case key={index} name={each.equation.text} locus={each.locus} few={wide ? 6 : 0} copiable={wide}>
              <When special={each} parameter={names} withRoots={wide} />
            </Case>
          )}
        </FirstFew>
      </div>
      {wide && (
        <p class="muted answer-note">
          {special === null && condition.length > 0
            ? "Where a condition fails the answer may differ: put such values into the text to see how. "
            : special?.length
              ? "The general answer holds for every other value. "
              : "No value is special. "}
          Solutions are counted over {family.over_rationals ? "the complex numbers" : "the algebraic closure"}
          , with multiplicity. {family.provenance}
        </p>
      )}
    </>
  );
}

interface CaseProps {
  name: string;
  locus: LocusView;
  /** How many lines to begin with. With none, only the size is told. */
  few: number;
  copiable: boolean;
  children: ComponentChildren;
}

function Case({ name, locus, few, copiable, children }: CaseProps) {
  return (
    <div class="answer-case" data-case={name}>
      <h3>{children}</h3>
      <div>
        <Extent locus={few > 0 ? locus : { ...locus, free: [] }} />
        {few > 0 && <Lines lines={locus.lines} few={few} copiable={copiable} />}
      </div>
    </div>
  );
}

function When({
  special,
  parameter,
  withRoots,
}: {
  special: CaseView;
  parameter: string;
  withRoots: boolean;
}) {
  const { equation, linear, roots } = special;
  return (
    <>
      <span class="answer-formula">
        <Formula written={equation} name="the special values’ equation" />
      </span>
      {withRoots && !linear && (
        <span class="answer-roots muted">
          {roots.slice(0, MOST_ROOTS).map((root) => (
            <Equality key={root.text} name={parameter} value={root} />
          ))}
          {roots.length > MOST_ROOTS && <span>and {roots.length - MOST_ROOTS} more</span>}
        </span>
      )}
    </>
  );
}
