import { OPENING } from "../state/examples";
import { BLANK, type Moment } from "../state/moment";
import type { Place } from "./Navigation";

interface Props {
  refusal: NonNullable<Place["refusal"]>;
  onOpen: (moment: Moment) => void;
}

/** Stands where the link's run would have been, so that nothing else is taken for it. */
export function Refusal({ refusal: { message, salvage }, onOpen }: Props) {
  return (
    <div class="page-message card" role="alert">
      <h2>This link cannot be opened</h2>
      <p>{message}</p>
      <p class="muted">Ask its sender for the whole link. Your own drafts are still under Examples.</p>
      <div class="row">
        {salvage && (
          <button type="button" class="button" onClick={() => onOpen(salvage)}>
            Open it as it stands
          </button>
        )}
        <button type="button" class="button" onClick={() => onOpen({ ...BLANK, source: OPENING })}>
          Go to the first example
        </button>
      </div>
    </div>
  );
}
