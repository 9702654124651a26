import type { Preview, Remark, Stretch } from "../generated/types";

export interface Mark {
  kind: "error" | "note" | "skipped";
  stretch: Stretch;
  message: string;
}

export function marksOf(preview: Preview): Mark[] {
  const mark = (kind: Mark["kind"], { stretch, message }: Remark) =>
    stretch ? [{ kind, stretch, message }] : [];
  if (preview.kind === "refused") return mark("error", preview.error);
  const message = "Skipped: the system does not depend on this.";
  const skipped = preview.skipped.map((stretch): Mark => ({ kind: "skipped", stretch, message }));
  return [...skipped, ...preview.notes.flatMap((note) => mark("note", note))];
}
