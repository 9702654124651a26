import { type RefObject, render } from "preact";
import { useEffect } from "preact/hooks";
import type { Frame, Outline } from "../generated/types";
import { StageContext } from "./context";
import { FactorBar } from "./FactorBar";
import { Lists } from "./Lists";
import { Pseudocode } from "./Pseudocode";
import { Scene } from "./Scene";
import type { Shown, TraceSession } from "./TraceSession";

/** Steps that between them use every panel. Each is dropped once it has been rehearsed. */
const toRehearse = new Set<(outline: Outline) => number | undefined>([
  ({ selections }) => selections.at(-1),
  ({ discards }) => discards.at(-1),
  ({ multipliers }) => multipliers.at(-1),
  ({ multipliers: [first] }) => first && first - 1,
  ({ chapters }) => chapters[1]?.start,
]);

/**
 * The first step of each kind takes about three times as long as later ones, while the browser compiles code and
 * prepares fonts. The page is idle while a long run is recorded, so it gets that done then, out of sight.
 */
export function useRehearsal(shown: Shown | undefined, box: RefObject<HTMLElement | null>): void {
  const [session, outline] = [shown?.session, shown?.outline];
  useEffect(() => {
    if (!session?.isRecording || !outline) return;
    for (const choose of toRehearse) {
      const step = choose(outline);
      if (step === undefined) continue;
      toRehearse.delete(choose);
      session.ask("trace_frame", step).then(
        (frame) => box.current && rehearse(frame, session, box.current),
        () => "the run reports its own failures",
      );
    }
  }, [session, outline, box]);
}

function rehearse(frame: Frame, session: TraceSession, box: HTMLElement) {
  const wings = box.appendChild(document.createElement("div"));
  wings.className = "stage-wings";
  render(
    <StageContext.Provider
      value={{ session, glossary: [], step: () => frame.step, goTo: () => {}, open: () => {} }}
    >
      <div class="stage-panels">
        {frame.bar && <FactorBar bar={frame.bar} step={frame.step} />}
        <Scene frame={frame} />
        <Lists frame={frame} />
        <Pseudocode code={frame.pseudocode} />
      </div>
    </StageContext.Provider>,
    wings,
  );
  render(null, wings);
  wings.remove();
}
