import { useState } from "preact/hooks";
import { useCall } from "../engine/useCall";
import type { AnswerFormat } from "../generated/types";
import { Dialog } from "../ui/Dialog";
import type { Answering } from "./useAnswer";

export function ExportDialog({ answering, onClose }: { answering: Answering; onClose: () => void }) {
  const [format] = useState<AnswerFormat>("text");
  const call = useCall(answering.worker, "export_answer", [answering.problem, format], { followUp: true });
  return (
    <Dialog title="Export" onClose={onClose}>
      <pre>{call.reply}</pre>
    </Dialog>
  );
}
