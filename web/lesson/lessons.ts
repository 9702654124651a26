import { readTour, type Tour } from "./tour";

const files = import.meta.glob<unknown>("./lessons/*.json", { eager: true, import: "default" });

/** In the order of their files' names. Links name them by number, so a new one goes last. */
export const LESSONS: Tour[] = Object.keys(files)
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .map((name) => readTour(files[name]));
