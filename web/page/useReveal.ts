import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Navigation } from "./Navigation";

/**
 * On a phone the view lies below the editor, and this scrolls to it. Whoever opens a link to a step or a view came
 * for that. The editor and the answer grow above it as they load, so it is kept in view until the visitor does
 * something. An embed must not scroll the page around it, and so is not `wanted`.
 */
export function useReveal(view: RefObject<HTMLElement | null>, navigation: Navigation, wanted: boolean) {
  useLayoutEffect(() => {
    const { moment, frame } = navigation.place;
    const above = view.current?.previousElementSibling;
    if (!above || frame.embed || (moment.step === 0 && moment.view === "run")) return;
    const observer = new ResizeObserver(() => bringUp(view));
    observer.observe(above);
    for (const act of ["pointerdown", "keydown", "wheel", "input"]) {
      addEventListener(act, () => observer.disconnect(), { once: true, capture: true });
    }
    return () => observer.disconnect();
  }, [view, navigation]);
  return () => wanted && bringUp(view);
}

function bringUp(view: RefObject<HTMLElement | null>): void {
  requestAnimationFrame(() => view.current?.scrollIntoView());
}
