import type { ComponentView } from "../generated/types";
import { LeadingTerms } from "../stage/Aside";
import { Tex } from "../ui/Tex";
import { FirstFew } from "./FirstFew";
import { Part, type SectionProps } from "./Part";

export function Bases(props: SectionProps) {
  const { components } = props.answer;
  if (components.length === 0) return null;
  return (
    <div>
      <h3 class="caption">Proper basis</h3>
      <div class="answer-bases">
        <FirstFew items={components} few={6} noun="moduli">
          {(view, component) => <Basis key={component} {...props} view={view} component={component} />}
        </FirstFew>
      </div>
    </div>
  );
}

function Basis({ view, component, ...section }: SectionProps & { view: ComponentView; component: number }) {
  return (
    <div class="answer-basis">
      <h4>
        <span class="muted">modulo </span>
        {section.answer.components.length === 1 && view.modulus.narrow.shortened ? (
          <Tex latex="\chi" />
        ) : (
          <Part
            {...section}
            excerpts={view.modulus}
            part={{ kind: "modulus", component }}
            name={`modulus ${component + 1}`}
          />
        )}
      </h4>
      <div class="answer-elements">
        <FirstFew items={view.basis} few={8} noun="elements">
          {(element, index) => (
            <p key={index} class="answer-formula">
              <Part
                {...section}
                excerpts={element}
                part={{ kind: "element", component, index }}
                name={`element ${index + 1}`}
              />
            </p>
          )}
        </FirstFew>
        {view.basis.length === 0 && <p class="muted">Empty: the modulus is the only condition.</p>}
      </div>
      {section.width === "wide" && view.staircase && (
        <div class="picture">
          <LeadingTerms staircase={view.staircase} />
        </div>
      )}
    </div>
  );
}
