import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useEngineWorker } from "../../engine/useCall";
import { useLatest } from "../../engine/useLatest";
import type { CurvesView, PictureSubject } from "../../generated/types";
import { Icon } from "../../ui/Icon";
import { Tex } from "../../ui/Tex";
import { type Dot, Plane } from "./Plane";
import { type Move, useGestures, ZOOM_STEP } from "./useGestures";
import { fitted, type Pair, type Viewport, windowOf, zoomed } from "./viewport";

interface Props {
  /** Null for the complex plane, which has no curves. */
  subject: PictureSubject | null;
  /** What the legend calls a curve. */
  noun?: string | undefined;
  infinite: boolean;
  dots: Dot[];
  /** In LaTeX. */
  axes: [string, string];
  /** What it shows, for those who cannot see it. */
  description: string;
  /** For a picture that a slider moves: it is framed widely, and once that has begun is not framed anew. */
  sliding?: "not yet" | "begun";
  /** What the points are, for the legend. */
  children: ComponentChildren;
}

/** The curves are drawn this much wider than the picture, so that a short drag uncovers no gap. */
const OVERDRAW = 1.5;

/** A picture of the plane that can be panned and zoomed. */
export function Figure({
  subject,
  noun = "equation",
  infinite,
  dots,
  axes,
  description,
  sliding,
  children,
}: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [{ size, em }, setMeasures] = useState({ size: [0, 0] as Pair, em: 15 });
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const observer = new ResizeObserver(() =>
      setMeasures({
        size: [element.clientWidth, element.clientHeight],
        em: Number.parseFloat(getComputedStyle(element).fontSize),
      }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const worker = useEngineWorker();
  // A lone point that is about to move needs room on every side.
  const reaches = sliding && dots.length === 1 ? [-2.5, 2.5] : [1];
  const points = dots.flatMap(({ at: [x, y] }) => reaches.map((times): Pair => [times * x, times * y]));
  const live: [PictureSubject | null, Pair[]] = [subject, points];
  const framing = useRef(live);
  if (sliding !== "begun") framing.current = live;
  const frame = useLatest(worker, "picture_frame", framing.current);
  const [{ moved }, setMoved] = useState<{ moved?: Viewport }>({});
  const first =
    frame.reply && size[0] > 0
      ? zoomed(fitted(frame.reply, size, subject === null), sliding ? 0.75 : 1)
      : undefined;
  const viewport = moved ?? first;
  const wider = viewport && windowOf(viewport, [size[0] * OVERDRAW, size[1] * OVERDRAW]);
  const drawing = useLatest(worker, "picture_curves", subject && wider ? [subject, wider, infinite] : null);

  const move: Move = (change) => first && setMoved((now) => ({ moved: change(now.moved ?? first) }));
  const fit = () => {
    framing.current = live;
    setMoved({});
  };
  const gestures = useGestures(move, fit);
  const error = frame.error ?? drawing.error;
  return (
    <>
      <div class="figure-frame" data-drawn={viewport !== undefined && !frame.behind && !drawing.behind}>
        <div
          ref={box}
          class="figure-plane"
          role="application"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the keys pan and zoom it.
          tabIndex={0}
          aria-label={`${description} Arrow keys move the picture, + and − zoom, and 0 fits it.`}
          {...gestures}
        >
          {viewport && <Plane viewport={viewport} size={size} em={em} drawn={drawing.reply} dots={dots} />}
        </div>
        <Tex latex={axes[0]} class="figure-across" />
        <Tex latex={axes[1]} class="figure-up" />
        <div class="figure-tools">
          {tool("Zoom in", "+", () => move((now) => zoomed(now, ZOOM_STEP)))}
          {tool("Zoom out", "−", () => move((now) => zoomed(now, 1 / ZOOM_STEP)))}
          {tool("Fit the picture", <Icon name="expand" />, fit)}
        </div>
      </div>
      <figcaption class="figure-legend">
        {drawing.reply && <CurveKeys drawn={drawing.reply} noun={noun} />}
        {children}
        {drawing.reply === null && <span>The curves take too long to draw.</span>}
        {error && <span>The picture failed. {error.message}</span>}
      </figcaption>
    </>
  );
}

function tool(name: string, sign: ComponentChildren, onClick: () => void) {
  return (
    <button type="button" class="button" aria-label={name} title={name} onClick={onClick}>
      {sign}
    </button>
  );
}

function CurveKeys({ drawn: { curves, shared, omitted }, noun }: { drawn: CurvesView; noun: string }) {
  return (
    <>
      {curves.map(({ input, branches }, index) => (
        <span key={input}>
          <i class="figure-key" data-series={index} />
          {noun} {input + 1}
          {branches.length === 0 && " (not in sight)"}
        </span>
      ))}
      {omitted > 0 && <span>{omitted} not drawn</span>}
      {shared.length > 0 && (
        <span>
          <i class="figure-key shared" />
          curve of solutions
        </span>
      )}
    </>
  );
}
