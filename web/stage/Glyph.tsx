/** The player's icons, as strokes on a grid of 16 by 16. */
const PATHS = {
  first: "M3.5 3v10M12.5 3.5L6.5 8l6 4.5z",
  back: "M10.5 3L5 8l5.5 5",
  play: "M4.5 2.8L13 8l-8.5 5.2z",
  pause: "M5 3v10M11 3v10",
  forward: "M5.5 3L11 8l-5.5 5",
  last: "M12.5 3v10M3.5 3.5l6 4.5-6 4.5z",
  discard: "M4 4l8 8M12 4l-8 8",
  multiplier: "M8 2.5L13.5 8 8 13.5 2.5 8z",
  scalar: "M8 3.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9z",
} as const;

export type GlyphName = keyof typeof PATHS;

export function Glyph({ name }: { name: GlyphName }) {
  return (
    <svg class={`icon glyph-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
