import type { Offer, Reason } from "../generated/types";
import { OnDemand } from "../ui/OnDemand";
import { Aside, type AsideProps } from "./Aside";
import { useStage } from "./context";
import { FactorBar } from "./FactorBar";
import { LISTS, Lists } from "./Lists";
import { inertProse } from "./prose";
import type { TurnProps } from "./reasons/Turn";
import { Scene } from "./Scene";
import { memo } from "./stable";

const loadReason = () => import("./reasons/StepReason").then(({ StepReason }) => StepReason);
const loadTurn = () => import("./reasons/Turn").then(({ Turn }) => Turn);

interface Props extends AsideProps {
  stale: boolean;
  /** What happened since the last key step. */
  passed: string | undefined;
  /** Takes the place of the centre, and of the lists if no task has that. */
  reason: Reason | undefined;
  byReader: boolean;
  /** Takes the place of the lists, whose order would give its answer away. */
  turn: TurnProps | undefined;
}

/** Drawn once for each frame, and not again when only the step that is asked for has changed. */
export const Panels = memo(({ stale, passed, reason, byReader, turn, ...aside }: Props) => {
  const { panels, frame, plot } = aside;
  const { event } = frame;
  // The result belongs to no one run, and so has no lists.
  const isResult = (event.kind === "family" ? event.step : event).kind === "finished";
  const hasLists = !isResult && !reason && !turn;
  const lists = LISTS.filter((name) => hasLists && panels.includes(name) && frame[name] !== null);
  const hasPicture = Boolean(
    (panels.includes("picture") && (plot ?? frame.leading_terms)) ||
      (panels.includes("signatures") && !frame.leading_terms && frame.signatures),
  );
  const hasAside = panels.includes("code") || hasPicture;
  const isFirst = frame.step === 0 && panels.includes("player");
  return (
    <div
      class={stale ? "stage-panels stale" : "stage-panels"}
      inert={stale}
      data-aside={hasAside && (panels.includes("code") ? "code" : "picture")}
      data-centre={reason ? "reason" : "step"}
      data-below={turn ? "task" : lists.length > 0 ? "lists" : "nothing"}
    >
      {frame.bar && panels.includes("bar") && <FactorBar bar={frame.bar} step={frame.step} />}
      {reason ? (
        <section class="scene card" aria-label="The reason">
          <OnDemand load={loadReason} props={{ reason, step: frame.step, byReader }} />
        </section>
      ) : (
        <Scene frame={frame}>
          {isFirst && <p class="first-hint muted">Press → to take a step, or Space to play.</p>}
          <Footer passed={passed} offers={turn ? [] : frame.offers} />
        </Scene>
      )}
      {lists.length > 0 && <Lists frame={frame} names={lists} />}
      {turn && (
        <section class="turn card" aria-label="The task">
          <OnDemand load={loadTurn} props={turn} />
        </section>
      )}
      {hasAside && <Aside {...aside} />}
    </div>
  );
});

function Footer({ passed, offers }: { passed: string | undefined; offers: Offer[] }) {
  const { open } = useStage();
  if (!passed && offers.length === 0) return null;
  return (
    <div class="scene-foot">
      {passed && <p class="passed muted">On the way, {passed}.</p>}
      {offers.map(({ reason, label }, index) => (
        <button key={index} type="button" class="button offer" onClick={() => open(reason)}>
          <span>{inertProse(label)}</span>
        </button>
      ))}
    </div>
  );
}
