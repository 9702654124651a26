// What the plain editor and the rich one have in common.

import type { RefObject } from "preact";
import type { Mark } from "./marks";

export const LABEL = "Polynomial system";
export const PLACEHOLDER = "x^2 + y^2 = 4\nxy = 1";

export interface Span {
  from: number;
  to: number;
}

export interface EditorHandle {
  /** Undefined unless the editor has the focus. */
  selection: () => Span | undefined;
  /** Selects a stretch and brings it into view. */
  reveal: (span: Span) => void;
}

export interface EditorProps {
  text: string;
  /** Null leaves the underlines where they are, moving with the text. */
  marks: Mark[] | null;
  /** The id of the element that explains the underlines. */
  describedBy: string;
  handle: RefObject<EditorHandle | null>;
  /** `replaced` says that nothing of the old text is left. */
  onEdit: (text: string, replaced: boolean) => void;
}
