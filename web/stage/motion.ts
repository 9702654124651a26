// What moves between panels. Ticking off conditions and striking out need only CSS.

import type { Frame } from "../generated/types";

const FLIGHT_MS = 750;
/** Time to see a multiplier where it arose, before it leaves. */
const PAUSE_MS = 350;

/** Starts the flight that belongs to a frame, if it has one, and returns what ends it. */
export function animate(stage: HTMLElement, frame: Frame, pace: number): (() => void) | undefined {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return undefined;
  const find = (selector: string) => stage.querySelector<HTMLElement>(selector);
  const duration = FLIGHT_MS * pace;
  switch (frame.event.kind) {
    case "pair_selected": {
      const from = find('[data-list="queue"] [data-part="leaving"]');
      return fly(stage, "selection", [from, find(".half.kept .half-name")], { duration });
    }
    case "multiplier_recorded": {
      const to = find('[data-list="multipliers"] [data-part="new"] .entry-value');
      const from = find('.working [data-role="multiplier"] .line-right');
      return fly(stage, "multiplier", [from, to], { duration, delay: PAUSE_MS * pace });
    }
    default:
      return undefined;
  }
}

/** A copy of the formula in the centre travels between two places, and the second waits for it. */
function fly(
  stage: HTMLElement,
  name: "selection" | "multiplier",
  [from, to]: [HTMLElement | null, HTMLElement | null],
  timing: { duration: number; delay?: number },
) {
  const formula = (name === "selection" ? to : from)?.querySelector(".formula");
  if (!from || !to || !formula) return undefined;
  const flier = document.createElement("div");
  flier.className = "flier";
  flier.dataset.flight = name;
  flier.ariaHidden = "true";
  flier.append(formula.cloneNode(true));

  const origin = stage.getBoundingClientRect();
  const size = (element: Element) => Number.parseFloat(getComputedStyle(element).fontSize);
  const fullSize = size(name === "selection" ? to : from);
  const stops = [from, to].map((end) => {
    const { left, top } = (end.querySelector(".formula") ?? end).getBoundingClientRect();
    const [x, y] = [left - origin.left + stage.scrollLeft, top - origin.top + stage.scrollTop];
    return { transform: `translate(${x}px, ${y}px) scale(${size(end) / fullSize})` };
  });
  flier.style.fontSize = `${fullSize}px`;
  stage.querySelector(".flights")?.append(flier);
  const flight = flier.animate(stops, { ...timing, easing: "ease-in-out", fill: "backwards" });
  const wait = to.animate({ opacity: [0, 0] }, timing.duration + (timing.delay ?? 0));
  flight.onfinish = () => flier.remove();
  return () => {
    flier.remove();
    wait.cancel();
  };
}
