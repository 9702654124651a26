// What the user typed. Editing an example, a link or an older draft starts a new draft, so none is overwritten.

import type { ReadOptions } from "../generated/types";
import { BLANK, MOST_DIGITS, type Posed } from "./moment";
import { forget, load, store, storedNames } from "./storage";

const PREFIX = "draft.";
const MOST_DRAFTS = 20;

interface Draft {
  id: string;
  posed: Posed;
  /** Milliseconds since 1970. */
  saved: number;
}

export function loadDraft(id: string): Draft | undefined {
  const { text, options, digits, family, saved } = load(PREFIX + id);
  if (typeof text !== "string" || typeof saved !== "number" || !isOptions(options)) return undefined;
  const usable =
    typeof digits === "number" && Number.isInteger(digits) && digits >= BLANK.digits && digits <= MOST_DIGITS;
  const posed = {
    source: { text, options },
    digits: usable ? digits : BLANK.digits,
    family: family === true,
  };
  return { id, posed, saved };
}

function isOptions(value: unknown): value is ReadOptions {
  if (typeof value !== "object" || value === null) return false;
  const { variables, parameters, eliminate } = value as Record<string, unknown>;
  return [variables, parameters, eliminate].every((names) => Array.isArray(names ?? []));
}

/** The newest first. */
export function allDrafts(): Draft[] {
  const ids = storedNames().flatMap((name) => (name.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : []));
  return ids.flatMap((id) => loadDraft(id) ?? []).sort((a, b) => b.saved - a.saved);
}

/** The id of a new draft. The oldest make room for it. */
export function newDraft(): string {
  for (const { id } of allDrafts().slice(MOST_DRAFTS - 1)) forgetDraft(id);
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

/** Tells whether it was saved. */
export function saveDraft(id: string, { source, digits, family }: Posed): boolean {
  return store(PREFIX + id, { ...source, digits, family, saved: Date.now() });
}

export function forgetDraft(id: string): void {
  forget(PREFIX + id);
}
