// What the user typed. Editing an example, a link or an older draft starts a new draft, so none is overwritten.

import type { ReadOptions, SystemText } from "../generated/types";
import { forget, load, store, storedNames } from "./storage";

const PREFIX = "draft.";
const MOST_DRAFTS = 20;

export interface Draft {
  id: string;
  source: SystemText;
  /** Milliseconds since 1970. */
  saved: number;
}

export function loadDraft(id: string): Draft | undefined {
  const { text, options, saved } = load(PREFIX + id);
  if (typeof text !== "string" || typeof saved !== "number" || !isOptions(options)) return undefined;
  return { id, source: { text, options }, saved };
}

function isOptions(value: unknown): value is ReadOptions {
  if (typeof value !== "object" || value === null) return false;
  const { variables } = value as { variables?: unknown };
  return Array.isArray(variables ?? []);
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
export function saveDraft(id: string, source: SystemText): boolean {
  return store(PREFIX + id, { ...source, saved: Date.now() });
}

export function forgetDraft(id: string): void {
  forget(PREFIX + id);
}
