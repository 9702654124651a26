import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { SystemText } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { Aside } from "./Aside";
import { Controls } from "./Controls";
import { type OnStage, StageContext } from "./context";
import { Export } from "./Export";
import { FactorBar } from "./FactorBar";
import { Lists } from "./Lists";
import { animate } from "./motion";
import { Phases } from "./Phases";
import type { Point } from "./Plot";
import { Question, Verdict, verdict } from "./Predict";
import { plain } from "./prose";
import { Scene } from "./Scene";
import { Settings, type SettingsProps } from "./Settings";
import type { Shown } from "./TraceSession";
import { useKeys } from "./useKeys";
import { type Layout, useLayout } from "./useLayout";
import { usePlayer } from "./usePlayer";
import { useRehearsal } from "./useRehearsal";
import { type Cursor, useTrace } from "./useTrace";
import "./stage.css";
import "./factors.css";
import "./scene.css";
import "./lists.css";
import "./player.css";

export interface StageProps extends SettingsProps {
  source: SystemText;
  step: number;
  onStep: (step: number) => void;
  /** The real solutions, for the plot. */
  points?: Point[] | undefined;
}

/** A run of the system, one step at a time. It fills its box, and is sized by the type that it inherits. */
export function Stage(props: StageProps) {
  const { source, algorithm, secondPass, step, onStep } = props;
  const watched = { source, algorithm, second_pass: secondPass };
  const { shown, stale, status, cursor } = useTrace(watched, step, onStep);
  const box = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLSpanElement>(null);
  const layout = useLayout(box, ruler);
  useRehearsal(shown, box);
  const unreadable = status.error?.kind === "input";
  const notices = (
    <div class="stage-notices">
      {!unreadable && <CallStatus call={status} doing="Recording the run" />}
      {stale && (
        <p class="notice stale-notice">
          This is the previous run.{unreadable && " The system as it stands cannot be read."}
        </p>
      )}
      {!shown && unreadable && <p class="notice">The run appears here once the system can be read.</p>}
      {shown && !stale && <Shortfall shown={shown} step={step} />}
    </div>
  );
  return (
    <div ref={box} class="stage-box">
      <span ref={ruler} class="stage-ruler" />
      {shown ? (
        <Performance {...props} shown={shown} stale={stale} cursor={cursor} layout={layout}>
          {notices}
        </Performance>
      ) : (
        notices
      )}
    </div>
  );
}

/** Says so when the run, or the step that was asked for, is not all there. */
function Shortfall({ shown: { outline, frame }, step }: { shown: Shown; step: number }) {
  const last = outline.length - 1;
  if (outline.recording === "too_long" && (frame.step === 0 || frame.step === last)) {
    return (
      <p class="notice warn" role="status" data-too-long>
        This run is too long to record. You can watch it up to step {last}; the answer does not depend on it.
      </p>
    );
  }
  if (outline.recording !== "complete" || step <= last) return null;
  return (
    <p class="notice warn" role="status">
      This run has no step {step}. It ends here, at step {last}.
    </p>
  );
}

interface PerformanceProps extends StageProps {
  shown: Shown;
  stale: boolean;
  cursor: Cursor;
  layout: Layout;
  children: ComponentChildren;
}

function Performance({
  shown,
  stale,
  cursor,
  layout,
  step,
  points = [],
  children,
  ...settings
}: PerformanceProps) {
  const { frame, outline, session } = shown;
  const player = usePlayer(shown, cursor, stale);
  useKeys(player);
  const stage = useRef<HTMLElement>(null);
  useLayoutEffect(() => (stage.current ? animate(stage.current, frame, player.pace) : undefined), [frame]);
  const latest = useRef({ player, frame });
  latest.current = { player, frame };
  const context = useMemo<OnStage>(
    () => ({
      session,
      glossary: outline.glossary,
      step: () => latest.current.frame.step,
      goTo: (to) => latest.current.player.goTo(to),
    }),
    [session],
  );
  const { asking, guess } = player;
  const [wantsLarge, setEnlarged] = useState(false);
  const enlarged = wantsLarge && layout !== "narrow" && frame.signatures !== null;

  // These are drawn once for each frame, and not again when only the step that is asked for has changed.
  const panels = useMemo(
    () => (
      <>
        {frame.bar && <FactorBar bar={frame.bar} step={frame.step} />}
        <Scene frame={frame}>
          {asking && <Question onGuess={player.answer} />}
          {frame.step === 0 && <p class="first-hint muted">Press → to take a step, or Space to play.</p>}
          {guess && <Verdict guess={guess} />}
        </Scene>
        <Lists frame={frame} />
        <Aside
          shown={shown}
          points={points}
          short={layout === "short"}
          enlarged={enlarged}
          onEnlarge={setEnlarged}
        />
      </>
    ),
    [frame, shown.plot, asking, guess, layout, enlarged, player.level, JSON.stringify(points)],
  );
  const chapter = outline.chapters.findLastIndex(({ start }) => start <= frame.step);
  const head = useMemo(
    () => (
      <div class="stage-head">
        <Phases outline={outline} chapter={chapter} />
        <div class="stage-settings">
          <Settings {...settings} />
          {!stale && <Export complete={outline.recording === "complete"} />}
        </div>
      </div>
    ),
    [outline, chapter, stale, settings.algorithm, settings.secondPass],
  );
  const hurried = player.playing && player.speed > 2;
  const announcement = `Step ${frame.step}. ${plain(frame.scene.sentence)}${asking ? " Covered or reduced?" : ""}`;
  return (
    <StageContext.Provider value={context}>
      <section
        ref={stage}
        class="stage"
        aria-label="The run"
        data-step={frame.step}
        data-event={frame.event.kind}
        data-recording={outline.recording}
        data-stale={stale ? "true" : undefined}
        data-layout={layout}
        data-enlarged={enlarged}
        style={{ "--pace": player.pace }}
      >
        {head}
        <div class={stale ? "stage-panels stale" : "stage-panels"} inert={stale}>
          {panels}
        </div>
        <Controls
          player={player}
          outline={outline}
          step={stale ? frame.step : Math.min(step, outline.length - 1)}
        />
        <p class="visually-hidden" aria-live="polite" aria-atomic="true" data-announcement>
          {hurried ? "" : `${guess ? `${verdict(guess)} ` : ""}${announcement}`}
        </p>
        <div class="flights" />
        {children}
      </section>
    </StageContext.Provider>
  );
}
