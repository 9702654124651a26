import { FirstFew } from "../answer/FirstFew";
import { useCall, useEngineWorker } from "../engine/useCall";
import type { GroebnerView, Size } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { Shortened } from "../ui/Shortened";
import { Tex } from "../ui/Tex";
import { Bars, count } from "./Bars";
import { Formula, isBlank, type PanelProps, Sheet } from "./Sheet";

const MEASURES: [keyof Size, string][] = [
  ["polynomials", "Polynomials"],
  ["terms", "Terms"],
  ["largest_bits", "Largest coefficient (bits)"],
  ["bits", "All coefficients (bits)"],
];

export function GroebnerPanel({ problem }: PanelProps) {
  const worker = useEngineWorker();
  const call = useCall(worker, "groebner", isBlank(problem) ? null : problem);
  const view = call.error ? undefined : call.reply;
  const whole = (index: number | null) => () => worker.call("groebner_element", [problem, index]);
  return (
    <Sheet title="Reduced Gröbner basis" blank={isBlank(problem)}>
      <CallStatus call={call} doing="Building the basis" />
      {view && (
        <div class={call.stale ? "uses-body stale" : "uses-body"} inert={call.stale}>
          <p class="muted">
            {view.provenance} <Ordering view={view} />
          </p>
          <Sizes view={view} />
          <div class="card uses-card" data-groebner={view.elements.length}>
            <h3 class="caption">
              <Shortened name="the basis" shortened={view.elements.length > 0} whole={whole(null)}>
                Elements, least leading term first
              </Shortened>
            </h3>
            <FirstFew items={view.elements} few={12} noun="elements">
              {(element, index) => (
                <p key={index} class="uses-formula">
                  <Formula excerpt={element} name={`element ${index + 1}`} whole={whole(index)} />
                </p>
              )}
            </FirstFew>
            {view.elements.length === 0 && <p class="muted">There are none: the ideal is 0.</p>}
          </div>
        </div>
      )}
    </Sheet>
  );
}

function Ordering({ view: { variables, order } }: { view: GroebnerView }) {
  if (variables.length === 1) return null;
  if (order === "lex" || variables.length === 2) {
    return (
      <>
        The order is lex with <Tex latex={variables.join(" > ")} />.
      </>
    );
  }
  return (
    <>
      The order is {order} with <Tex latex={variables.slice(0, -1).join(" > ")} />, and the degree in{" "}
      <Tex latex={variables.at(-1) ?? ""} /> breaks ties.
    </>
  );
}

function Sizes({ view }: { view: GroebnerView }) {
  const bar = (name: string, value: number | undefined) => ({
    name,
    value: value ?? null,
    text: value === undefined ? "none" : count(value),
  });
  return (
    <div class="card uses-card">
      <div class="uses-chart uses-chart-pairs">
        {MEASURES.map(([measure, title]) => (
          <Bars
            key={measure}
            title={title}
            bars={[
              bar("Proper basis", view.proper_size?.[measure]),
              bar("Gröbner basis", view.size[measure]),
            ]}
          />
        ))}
      </div>
      <p class="muted uses-note">
        Both are counted multiplied out, with denominators cleared. The proper basis includes its moduli.
      </p>
    </div>
  );
}
