import type { Explanation, Scene } from "../../generated/types";
import { CopyButton } from "../../ui/CopyButton";
import { prose } from "../prose";
import { Checks, Lines } from "../Working";
import "./reasons.css";

interface Props {
  explanation: Explanation;
  /** Asks for longer formulas. Left out once they have been given. */
  onMore: (() => void) | undefined;
}

/** The body of a reason, for the stage and for the answer. */
export function Passages({ explanation: { passages, identity, abridged }, onMore }: Props) {
  return (
    <>
      {passages.map((passage, index) => (
        <Passage key={index} passage={passage} />
      ))}
      <div class="row">
        {identity !== null && <CopyButton text={() => identity}>Copy the identity</CopyButton>}
        {abridged && onMore && (
          <button type="button" class="button" onClick={onMore}>
            Show more of it
          </button>
        )}
        {abridged && identity !== null && <span class="muted">The copy leaves nothing out.</span>}
      </div>
    </>
  );
}

export function Passage({ passage: { title, sentence, lines, checks } }: { passage: Scene }) {
  return (
    <div class="passage">
      <p>
        <strong>{title}.</strong> {prose(sentence)}
      </p>
      {lines.length > 0 && <Lines lines={lines} />}
      {checks.length > 0 && <Checks checks={checks} />}
    </div>
  );
}
