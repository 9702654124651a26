import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Outline } from "../generated/types";
import { plain } from "./prose";
import type { MarkName } from "./usePlayer";

/** The marks are drawn in units of which their strip is this many high. Those closer than `GRAIN` are one. */
const HEIGHT = 22;
const GRAIN = 4;
/** Each kind has its own row and shape, as on its button. */
const SHAPES: [MarkName, string][] = [
  ["discards", "m-2.2 1.8l4.4 4.4m0-4.4l-4.4 4.4"],
  ["multipliers", "m0 8l3 3-3 3-3-3z"],
  ["scalars", "m0 15.5a2.5 2.5 0 100 5 2.5 2.5 0 000-5"],
];

interface Props {
  outline: Outline;
  step: number;
  /** Marks to come would give the answer to a task away. */
  hideFuture: boolean;
  onSeek: (step: number) => void;
}

export function Timeline({ outline, step, hideFuture, onSeek }: Props) {
  const { length } = outline;
  const horizon = hideFuture ? step : length;
  const backdrop = useMemo(
    () => (
      <>
        <Chapters outline={outline} />
        <Marks outline={outline} horizon={horizon} />
      </>
    ),
    [outline, horizon],
  );
  return (
    <div class="timeline">
      {backdrop}
      <input
        class="scrubber"
        type="range"
        aria-label="Step"
        min={0}
        max={length - 1}
        value={step}
        onInput={(event) => onSeek(event.currentTarget.valueAsNumber)}
      />
      <span class="timeline-head" style={{ left: percent(step + 0.5, length) }} />
    </div>
  );
}

function percent(steps: number, length: number): string {
  return `${(100 * steps) / length}%`;
}

function Chapters({ outline: { chapters, length } }: { outline: Outline }) {
  return (
    <div class="timeline-chapters" aria-hidden="true">
      {chapters.map(({ kind, title, start }, index) => (
        <span
          key={start}
          data-kind={kind}
          style={{ width: percent((chapters[index + 1]?.start ?? length) - start, length) }}
        >
          <span>{plain(title)}</span>
        </span>
      ))}
    </div>
  );
}

/** One path for each kind, since hundreds of elements would slow every step's paint. */
function Marks({ outline, horizon }: { outline: Outline; horizon: number }) {
  const strip = useRef<SVGSVGElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry?.contentRect.height) setWidth((HEIGHT * entry.contentRect.width) / entry.contentRect.height);
    });
    if (strip.current) observer.observe(strip.current);
    return () => observer.disconnect();
  }, []);
  const place = (at: number) => GRAIN * Math.round((((at + 0.5) / outline.length) * width) / GRAIN);
  return (
    <svg ref={strip} class="timeline-marks" viewBox={`0 0 ${width} ${HEIGHT}`} aria-hidden="true">
      {SHAPES.map(([name, shape]) => {
        const places = new Set(outline[name].filter((at) => at <= horizon).map(place));
        const path = [...places].map((x) => `M${x} 0${shape}`).join("");
        return path && <path key={name} class={`timeline-${name}`} d={path} />;
      })}
    </svg>
  );
}
