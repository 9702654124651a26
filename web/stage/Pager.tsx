/** How many rows of a long list are shown at a time. */
export const PAGE = 25;

/** Turns the pages of a list, if it has several. `from` is the first row on show. */
export function Pager({
  from,
  size,
  onTurn,
}: {
  from: number;
  size: number;
  onTurn: (from: number) => void;
}) {
  const last = Math.floor((size - 1) / PAGE) * PAGE;
  if (last <= 0) return null;
  const turn = (label: string, to: number) => (
    <button
      type="button"
      class="button"
      disabled={to === from || to < 0 || to > last}
      onClick={() => onTurn(to)}
    >
      {label}
    </button>
  );
  return (
    <div class="row">
      {turn("First", 0)}
      {turn("Previous", from - PAGE)}
      <span>
        {from + 1} to {Math.min(from + PAGE, size)} of {size}
      </span>
      {turn("Next", from + PAGE)}
      {turn("Last", last)}
    </div>
  );
}
