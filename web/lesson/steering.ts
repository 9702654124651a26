import type { Moment } from "../state/moment";

/** How a lesson moves the page: with a history entry, without one, or by a step of the run. */
export interface Steering {
  go(change: Partial<Moment>): void;
  adjust(change: Partial<Moment>): void;
  step(step: number): void;
}
