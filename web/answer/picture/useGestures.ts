import type { TargetedKeyboardEvent, TargetedPointerEvent, TargetedWheelEvent } from "preact";
import { useRef } from "preact/hooks";
import { type Pair, panned, type Viewport, zoomed } from "./viewport";

export type Move = (change: (viewport: Viewport) => Viewport) => void;

export const ZOOM_STEP = 1.6;
const KEY_PIXELS = 48;
const PANS: Record<string, Pair> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

/** In pixels from the middle of the picture. */
function placeOf(event: MouseEvent & { currentTarget: Element }): Pair {
  const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
  return [event.clientX - left - width / 2, event.clientY - top - height / 2];
}

/** The middle of the first two fingers, and how far apart they are. */
function grip(fingers: Map<number, Pair>): { at: Pair; span: number } {
  const [a = [0, 0], b = a] = fingers.values();
  return { at: [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2], span: Math.hypot(a[0] - b[0], a[1] - b[1]) };
}

/** The handlers that pan and zoom by mouse, touch and keyboard. */
export function useGestures(move: Move, fit: () => void) {
  const fingers = useRef(new Map<number, Pair>()).current;
  const lift = (event: PointerEvent) => void fingers.delete(event.pointerId);
  return {
    onPointerDown(event: TargetedPointerEvent<HTMLElement>) {
      if (event.button !== 0) return;
      fingers.set(event.pointerId, placeOf(event));
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event: TargetedPointerEvent<HTMLElement>) {
      if (!fingers.has(event.pointerId)) return;
      const from = grip(fingers);
      const to = grip(fingers.set(event.pointerId, placeOf(event)));
      const factor = from.span > 0 && to.span > 0 ? to.span / from.span : 1;
      move((viewport) =>
        zoomed(panned(viewport, [to.at[0] - from.at[0], to.at[1] - from.at[1]]), factor, to.at),
      );
    },
    onPointerUp: lift,
    onPointerCancel: lift,
    onDblClick(event: MouseEvent & { currentTarget: Element }) {
      const place = placeOf(event);
      move((viewport) => zoomed(viewport, event.shiftKey ? 1 / 2 : 2, place));
    },
    // The wheel scrolls the page until the picture is clicked. A pinch on a touchpad comes as a wheel with Ctrl.
    onWheel(event: TargetedWheelEvent<HTMLElement>) {
      if (!event.ctrlKey && document.activeElement !== event.currentTarget) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === 0 ? 1 : 30) * (event.ctrlKey ? 4 : 1);
      const place = placeOf(event);
      move((viewport) => zoomed(viewport, 2 ** (-Math.max(-200, Math.min(200, pixels)) / 300), place));
    },
    onKeyDown(event: TargetedKeyboardEvent<HTMLElement>) {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      const [way, factor] = [PANS[event.key], ZOOMS[event.key]];
      if (way) move((viewport) => panned(viewport, [way[0] * KEY_PIXELS, way[1] * KEY_PIXELS]));
      else if (factor) move((viewport) => zoomed(viewport, factor));
      else if (event.key === "0" || event.key === "Home") fit();
      else return;
      event.preventDefault();
    },
  };
}
