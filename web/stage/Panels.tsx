import type { Fate } from "../generated/types";
import { Aside, type AsideProps } from "./Aside";
import { FactorBar } from "./FactorBar";
import { LISTS, Lists } from "./Lists";
import { Question, Verdict } from "./Predict";
import { Scene } from "./Scene";
import { memo } from "./stable";
import type { Guess } from "./usePlayer";

interface Props extends AsideProps {
  stale: boolean;
  asking: boolean;
  guess: Guess | undefined;
  onGuess: (fate: Fate) => void;
}

/** Drawn once for each frame, and not again when only the step that is asked for has changed. */
export const Panels = memo(({ stale, asking, guess, onGuess, ...aside }: Props) => {
  const { panels, frame, plot } = aside;
  const lists = LISTS.filter((name) => panels.includes(name) && frame[name] !== null);
  const hasPicture = panels.includes("picture") && Boolean(plot ?? frame.signatures ?? frame.leading_terms);
  const hasAside = panels.includes("code") || hasPicture;
  return (
    <div
      class={stale ? "stage-panels stale" : "stage-panels"}
      inert={stale}
      data-aside={hasAside}
      data-lists={lists.length > 0}
    >
      {frame.bar && panels.includes("bar") && <FactorBar bar={frame.bar} step={frame.step} />}
      <Scene frame={frame}>
        {asking && <Question onGuess={onGuess} />}
        {frame.step === 0 && panels.includes("player") && (
          <p class="first-hint muted">Press → to take a step, or Space to play.</p>
        )}
        {guess && <Verdict guess={guess} />}
      </Scene>
      {lists.length > 0 && <Lists frame={frame} names={lists} />}
      {hasAside && <Aside {...aside} />}
    </div>
  );
});
