import type { FactorsView } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { CopyButton } from "../ui/CopyButton";
import { Tex } from "../ui/Tex";
import { FirstFew } from "./FirstFew";
import { Part, type SectionProps } from "./Part";

export function Eliminant(props: SectionProps) {
  const { answering, answer } = props;
  return (
    <div class={answer.eliminant_text === "0" ? "answer-eliminant slight" : "answer-eliminant"}>
      <div class="answer-caption">
        <h3 class="caption">Eliminant</h3>
        <CopyButton class="quiet" label="Copy the eliminant" text={() => answer.eliminant_text} />
      </div>
      <p class="answer-formula" data-eliminant={answering.current ? answer.eliminant_text : undefined}>
        <Part
          {...props}
          excerpts={answer.eliminant}
          part={{ kind: "eliminant" }}
          name="the eliminant"
          before="\chi = "
        />
      </p>
      {answering.factors && <Factors {...props} {...answering.factors} />}
      <CallStatus call={answering.factoring} doing="Factoring" />
    </div>
  );
}

function Factors({ factors, complete, ...section }: SectionProps & FactorsView) {
  const [first] = factors;
  if (first === undefined) return null;
  const remark = complete ? null : <p class="muted">Too large to factor fully.</p>;
  if (factors.length === 1 && first.multiplicity === 1) return remark ?? <p class="muted">Irreducible.</p>;
  if (factors.length === 1 && first.bare) return null;
  return (
    <>
      <p class="answer-formula" data-factors={factors.length}>
        <Tex latex="\phantom{\chi} = {}" />
        <FirstFew items={factors} few={12} noun="factors">
          {({ factor, multiplicity, bare }, index) => (
            <Part
              key={index}
              {...section}
              excerpts={factor}
              part={{ kind: "factor", index }}
              name={`factor ${index + 1}`}
              before={bare ? "" : "("}
              after={`${bare ? "" : ")"}${multiplicity > 1 ? `^{${multiplicity}}` : ""}\\,`}
            />
          )}
        </FirstFew>
      </p>
      {remark}
    </>
  );
}
