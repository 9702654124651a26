import { Basis } from "../answer/Equations";
import { FirstFew } from "../answer/FirstFew";
import { useCall, useEngineWorker } from "../engine/useCall";
import type { GroebnerView, Size } from "../generated/types";
import { isBlank, type View } from "../state/moment";
import { CallStatus } from "../ui/CallStatus";
import { Excerpted, Shortened } from "../ui/Shortened";
import { Tex } from "../ui/Tex";
import { Bars, count } from "./Bars";
import { type PanelProps, Sheet } from "./Sheet";

const MEASURES: [keyof Size, string][] = [
  ["polynomials", "Polynomials"],
  ["terms", "Terms"],
  ["largest_bits", "Largest coefficient (bits)"],
  ["bits", "All coefficients (bits)"],
];

interface Props extends PanelProps {
  onView: (view: View) => void;
}

const TITLE = "Reduced Gröbner basis";

function OrderChoice({ view, onView }: { view: View; onView: Props["onView"] }) {
  const choice = (id: View, name: string) => (
    <button type="button" class="button" aria-pressed={view === id} onClick={() => onView(id)}>
      {name}
    </button>
  );
  return (
    <>
      {choice("basis", "Textbook order")}
      {choice("groebner", "Block order")}
    </>
  );
}

/** The basis for one order on all the variables. */
export function BasisPanel({ problem, onView }: Props) {
  const call = useCall(useEngineWorker(), "basis", isBlank(problem.source) ? null : problem);
  const basis = call.error ? undefined : call.reply;
  return (
    <Sheet
      title={TITLE}
      blank={isBlank(problem.source)}
      controls={<OrderChoice view="basis" onView={onView} />}
    >
      <p class="muted">
        One order ranks all the variables alike, as in a textbook, in Singular, and in GVW and F5 under
        Compare. A proper basis gives the basis for a block order, which can have a different number of
        elements.
      </p>
      <CallStatus call={call} doing="Building the basis" />
      {basis && (
        <div class={call.stale ? "uses-body stale" : "uses-body"} inert={call.stale}>
          <h3 class="caption">
            {basis.elements.length} {basis.elements.length === 1 ? "element" : "elements"}, least leading term
            first
          </h3>
          <Basis basis={basis} few={12} explained />
        </div>
      )}
    </Sheet>
  );
}

/** The basis that the proper basis gives, beside its size. */
export function GroebnerPanel({ problem, onView }: Props) {
  const worker = useEngineWorker();
  const call = useCall(worker, "groebner", isBlank(problem.source) ? null : problem);
  const view = call.error ? undefined : call.reply;
  const whole = (index: number | null) => () => worker.call("groebner_element", [problem, index]);
  return (
    <Sheet
      title={TITLE}
      blank={isBlank(problem.source)}
      controls={<OrderChoice view="groebner" onView={onView} />}
    >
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
                  <Excerpted excerpt={element} name={`element ${index + 1}`} whole={whole(index)} />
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
  const other =
    order !== "lex" &&
    ` That is not ${order} on all the variables, which textbooks and Compare use, so their basis can have another number of elements.`;
  if (order === "lex" || variables.length === 2) {
    return (
      <>
        The order is lex with <Tex latex={variables.join(" > ")} />.{other}
      </>
    );
  }
  return (
    <>
      The order is a block order: {order} with <Tex latex={variables.slice(0, -1).join(" > ")} />, and the
      degree in <Tex latex={variables.at(-1) ?? ""} /> breaks ties.{other}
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
