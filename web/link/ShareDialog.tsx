import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import { encode } from "uqr";
import type { Moment } from "../state/moment";
import { CopyButton } from "../ui/CopyButton";
import { Dialog } from "../ui/Dialog";
import { address, isLocal } from "./address";
import { readLink, writeLink } from "./link";
import "./share.css";

/** What the largest QR code holds. */
const MOST_QR_BYTES = 2953;

function snippet(moment: Moment): string {
  const source = address(moment, { embed: true, theme: null })
    .replaceAll("&", "&amp;")
    .replaceAll('"', "%22");
  return `<iframe src="${source}" title="Proper-Cover" width="1024" height="640" style="border:0;max-width:100%" allow="fullscreen; clipboard-write"></iframe>`;
}

interface Props {
  moment: Moment;
  onClose: () => void;
  /** Other ways to share it. */
  children?: ComponentChildren;
}

export function ShareDialog({ moment: current, onClose, children }: Props) {
  // The run may be playing behind the dialog.
  const [moment] = useState(current);
  const link = useMemo(() => address(moment), [moment]);
  const opened = useMemo(() => readLink(writeLink(moment)), [moment]);
  if (opened.kind === "refused") {
    return (
      <Dialog title="Share" onClose={onClose}>
        <p class="notice bad">{opened.message}</p>
        {children}
      </Dialog>
    );
  }
  return (
    <Dialog title="Share" onClose={onClose}>
      <div class="share">
        <div class="share-texts">
          <Copyable
            label={`Link to this ${moment.guide?.kind ?? (moment.view === "run" ? "step" : "view")}`}
            text={link}
            action="Copy link"
          />
          <Copyable label="Embed in slides or a course page" text={snippet(moment)} action="Copy snippet" />
        </div>
        {link.length <= MOST_QR_BYTES ? (
          <QrCode text={link} />
        ) : (
          <p class="notice">The link is too long for a QR code.</p>
        )}
      </div>
      {children}
      {isLocal() ? (
        <p class="notice warn">
          This copy of the page is on your own computer. For others to open the link, put the page on a web
          server, or have them paste the part from # after the address of their own copy.
        </p>
      ) : (
        <p class="muted">The link itself holds the system. Nothing is sent to a server.</p>
      )}
    </Dialog>
  );
}

function Copyable({ label, text, action }: { label: string; text: string; action: string }) {
  return (
    <div class="share-text">
      <label>
        <span class="caption">{label}</span>
        <textarea
          class="field"
          rows={3}
          readOnly
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
      </label>
      <CopyButton text={() => text}>{action}</CopyButton>
    </div>
  );
}

function QrCode({ text }: { text: string }) {
  const [large, setLarge] = useState(false);
  const { size, path } = useMemo(() => {
    const code = encode(text, { ecc: "L", border: 4 });
    const squares = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
    return { size: code.size, path: squares.join("") };
  }, [text]);
  return (
    <button type="button" class="share-code" aria-pressed={large} onClick={() => setLarge(!large)}>
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link">
        <path d={path} />
      </svg>
      {large ? "Click to go back" : "Click to show it to the room"}
    </button>
  );
}
