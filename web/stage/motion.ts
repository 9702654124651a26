// What moves between panels. Ticking off conditions and striking out need only CSS.

import type { Frame } from "../generated/types";

const FLIGHT_MS = 750;

/** From where to where a name flies. */
const FLIGHTS: Partial<Record<Frame["event"]["kind"], [name: string, from: string, to: string]>> = {
  pair_selected: [
    "selection",
    '[data-list="queue"] [data-part="leaving"] .entry-name',
    ".half.kept .half-name .formula",
  ],
  multiplier_recorded: [
    "multiplier",
    '.working [data-role="multiplier"] .line-left .formula',
    '[data-list="multipliers"] [data-part="new"] .entry-name',
  ],
};

/**
 * Starts the flight that belongs to a frame, if it has one, and returns what ends it. Only a name travels, with
 * nothing behind it, so that it hides no formula on its way.
 */
export function animate(stage: HTMLElement, frame: Frame, pace: number): (() => void) | undefined {
  const flight = FLIGHTS[frame.event.kind];
  if (!flight || matchMedia("(prefers-reduced-motion: reduce)").matches) return undefined;
  const [from, to] = [stage.querySelector(flight[1]), stage.querySelector(flight[2])];
  // In one column the lists are out of sight.
  if (!from || !to || stage.dataset.layout === "narrow") return undefined;
  const flier = document.createElement("div");
  flier.className = "flier notation";
  flier.dataset.flight = flight[0];
  flier.ariaHidden = "true";
  flier.append(...[...from.childNodes].map((node) => node.cloneNode(true)));

  const origin = stage.getBoundingClientRect();
  const size = (element: Element) => Number.parseFloat(getComputedStyle(element).fontSize);
  const fullSize = Math.max(size(from), size(to));
  const stops = [from, to].map((end) => {
    const { left, top } = end.getBoundingClientRect();
    const [x, y] = [left - origin.left + stage.scrollLeft, top - origin.top + stage.scrollTop];
    return { transform: `translate(${x}px, ${y}px) scale(${size(end) / fullSize})` };
  });
  flier.style.fontSize = `${fullSize}px`;
  stage.querySelector(".flights")?.append(flier);
  flier.animate(stops, { duration: FLIGHT_MS * pace, easing: "ease-in-out" }).onfinish = () => flier.remove();
  return () => flier.remove();
}
