import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { EngineWorker } from "../engine/EngineWorker";
import { EngineError } from "../engine/failure";

/** The reader takes 1 MB of text, which is four times that in the widest encoding. */
const MOST_BYTES = 4 * 2 ** 20 + 4;

async function textOf(file: File): Promise<string> {
  if (file.size > MOST_BYTES) throw new EngineError("limit", "It is too large: the limit is 1 MB of text.");
  const bytes = await file.arrayBuffer().catch(() => {
    throw new EngineError("input", "The browser could not read it.");
  });
  const worker = new EngineWorker();
  const text = await worker.call("decode", new Uint8Array(bytes)).finally(() => worker.stop());
  if (text.includes("\0") || text.startsWith("%PDF-")) {
    throw new EngineError("input", "It is not a text file. Copy the system out of it, and paste that.");
  }
  return text.replace(/\r\n?/g, "\n");
}

interface Files {
  open: (file: File | undefined) => void;
  /** A file is being dragged over the page. */
  hovering: boolean;
  /** Why the last file was not opened. */
  refusal: string | undefined;
  dismiss: () => void;
}

/** Opens files that are chosen, or dropped anywhere on the page. */
export function useFiles(onText: (text: string) => void): Files {
  const [hovering, setHovering] = useState(false);
  const [refusal, setRefusal] = useState<string>();
  const latest = useRef({ onText, file: undefined as File | undefined });
  latest.current.onText = onText;

  const open = useCallback((file: File | undefined) => {
    if (file === undefined) return;
    latest.current.file = file;
    setRefusal(undefined);
    textOf(file).then(
      (text) => latest.current.file === file && latest.current.onText(text),
      (thrown: unknown) => setRefusal(`${file.name} was not opened. ${EngineError.from(thrown).message}`),
    );
  }, []);

  useEffect(() => {
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Otherwise the browser would leave the page to show the file.
      event.preventDefault();
      setHovering(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type === "drop") open(event.dataTransfer.files[0]);
    };
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      window.addEventListener(type, onDrag, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [open]);

  return { open, hovering, refusal, dismiss: () => setRefusal(undefined) };
}
