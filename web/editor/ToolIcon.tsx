/** Strokes on a grid of 16 by 16. */
const PATHS = {
  folder: "M2 12.5v-9h4l1.5 1.5H14v7.5z",
  pencil: "M3 13l.7-3L11 2.7 13.3 5 6 12.3zM9.7 4l2.3 2.3",
  undo: "M3 3.5v3.2h3.2M3.3 6.5a5 5 0 11.3 4",
} as const;

export function ToolIcon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
