/** Strokes on a grid of 16 by 16. */
const PATHS = {
  book: "M8 4.2C6.6 3.2 4.6 3 2 3v9.3c2.6 0 4.6.2 6 1.2 1.4-1 3.4-1.2 6-1.2V3c-2.6 0-4.6.2-6 1.2zM8 4.2v9.3",
  check: "M3 8.5l3.2 3.2L13 4.5",
  close: "M4 4l8 8M12 4l-8 8",
  contrast: "M8 2a6 6 0 100 12A6 6 0 008 2zM8 2v12M10 3v10M12 4.5v7",
  copy: "M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1",
  down: "M4 6.5l4 4 4-4",
  download: "M8 2.5v8M4.8 7.5L8 10.7l3.2-3.2M3 13.5h10",
  expand: "M9.5 2.5h4v4M6.5 13.5h-4v-4M13.5 2.5L9.5 6.5M2.5 13.5l4-4",
  folder: "M2 12.5v-9h4l1.5 1.5H14v7.5z",
  help: "M8 1.8a6.2 6.2 0 100 12.4A6.2 6.2 0 008 1.8zM6.3 6.4a1.7 1.7 0 112.5 1.5c-.5.3-.8.6-.8 1.2M8 11.2v.1",
  link: "M6.8 9.2a2.8 2.8 0 004 0l2-2a2.8 2.8 0 00-4-4l-.6.6M9.2 6.8a2.8 2.8 0 00-4 0l-2 2a2.8 2.8 0 004 4l.6-.6",
  pencil: "M3 13l.7-3L11 2.7 13.3 5 6 12.3zM9.7 4l2.3 2.3",
  present: "M2 2.5h12v8.5H2zM8 11v2.5M5.5 13.5h5",
  sidebar: "M2 3h12v10H2zM6 3v10",
  undo: "M3 3.5v3.2h3.2M3.3 6.5a5 5 0 11.3 4",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
