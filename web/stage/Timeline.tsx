import { useMemo } from "preact/hooks";
import type { Outline } from "../generated/types";
import { plain } from "./Prose";
import type { MarkName } from "./usePlayer";

/** Marks closer than this part of the width are drawn as one. */
const RESOLUTION = 220;
/** Each kind has its own row and shape, as on its button. */
const SHAPES: [MarkName, string][] = [
  ["discards", "m-2.2 1.8l4.4 4.4m0-4.4l-4.4 4.4"],
  ["multipliers", "m0 8l3 3-3 3-3-3z"],
  ["scalars", "m0 15.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5"],
];

interface Props {
  outline: Outline;
  step: number;
  /** Marks to come would give a prediction away. */
  hideFuture: boolean;
  onSeek: (step: number) => void;
}

export function Timeline({ outline, step, hideFuture, onSeek }: Props) {
  const { length, chapters } = outline;
  const percent = (at: number) => `${(100 * at) / length}%`;
  const horizon = hideFuture ? step : length;
  const marks = useMemo(
    () =>
      SHAPES.map(([name, shape]) => {
        const places = outline[name]
          .filter((at) => at <= horizon)
          .map((at) => Math.round(((at + 0.5) / length) * RESOLUTION));
        return [...new Set(places)].map((place) => (
          <svg
            key={place}
            x={`${(100 * place) / RESOLUTION}%`}
            viewBox="0 0 1 22"
            preserveAspectRatio="xMinYMin"
            class={`timeline-${name}`}
            aria-hidden="true"
          >
            <path d={`M0 0${shape}`} />
          </svg>
        ));
      }),
    [outline, horizon],
  );
  return (
    <div class="timeline">
      <div class="timeline-chapters" aria-hidden="true">
        {chapters.map(({ kind, title, start }, index) => (
          <span
            key={start}
            data-kind={kind}
            style={{ width: percent((chapters[index + 1]?.start ?? length) - start) }}
          >
            <span>{plain(title)}</span>
          </span>
        ))}
      </div>
      <svg class="timeline-marks" aria-hidden="true">
        {marks}
      </svg>
      <input
        class="scrubber"
        type="range"
        aria-label="Step"
        min={0}
        max={length - 1}
        value={step}
        onInput={(event) => onSeek(event.currentTarget.valueAsNumber)}
      />
      <span class="timeline-head" style={{ left: percent(step + 0.5) }} />
    </div>
  );
}
