import type { Fate } from "../generated/types";
import { Icon } from "../ui/Icon";
import type { Guess } from "./usePlayer";

const WORDS = { discarded: "covered", reduced: "reduced" } as const;

export function Question({ onGuess }: { onGuess: (fate: Fate) => void }) {
  return (
    <fieldset class="predict" aria-label="Covered or reduced?">
      <strong>Covered or reduced?</strong>
      <button type="button" class="button primary" title="Key: C" onClick={() => onGuess("discarded")}>
        Covered
      </button>
      <button type="button" class="button primary" title="Key: R" onClick={() => onGuess("reduced")}>
        Reduced
      </button>
    </fieldset>
  );
}

export function verdict({ guessed, fate, right, total }: Guess): string {
  return `${guessed === fate ? "Right" : "No"}: it is ${WORDS[fate]}. ${right} of ${total} right so far.`;
}

export function Verdict({ guess }: { guess: Guess }) {
  const right = guess.guessed === guess.fate;
  return (
    <p class="predict" data-right={right}>
      <Icon name={right ? "check" : "close"} />
      {verdict(guess)}
    </p>
  );
}
