// The tours that were written in this browser. Opening or copying one adds another, so none is overwritten.

import { forget, load, store, storedNames } from "../state/storage";
import { readTour, type Tour, writeTour } from "./tour";

const PREFIX = "tour.";

export interface Shelved {
  id: string;
  tour: Tour;
}

/** The last that was saved, for a browser that stores nothing. */
let unsaved: Shelved | undefined;

export function shelved(tour: Tour = { title: "", summary: "", pages: [] }): Shelved {
  return { id: Date.now().toString(36) + Math.random().toString(36).slice(2, 6), tour };
}

/** The tour as one to edit: its own entry if it has one, and otherwise a copy. */
export function editable(tour: Tour): Shelved {
  const text = writeTour(tour);
  return allTours().find((entry) => writeTour(entry.tour) === text) ?? shelved(tour);
}

/** The newest first. */
export function allTours(): Shelved[] {
  const records = storedNames().flatMap((name) => {
    const { tour, saved } = name.startsWith(PREFIX) ? load(name) : {};
    if (typeof tour !== "string" || typeof saved !== "number") return [];
    try {
      return [{ id: name.slice(PREFIX.length), tour: readTour(JSON.parse(tour)), saved }];
    } catch {
      // It is from a newer version, which can still open it.
      return [];
    }
  });
  const stored = records.sort((a, b) => b.saved - a.saved).filter(({ id }) => id !== unsaved?.id);
  return unsaved ? [unsaved, ...stored] : stored;
}

/** Tells whether it was stored. */
export function saveTour(entry: Shelved): boolean {
  const stored = store(PREFIX + entry.id, { tour: writeTour(entry.tour), saved: Date.now() });
  unsaved = stored ? undefined : entry;
  return stored;
}

export function forgetTour(id: string): void {
  if (unsaved?.id === id) unsaved = undefined;
  if (storedNames().includes(PREFIX + id)) forget(PREFIX + id);
}
