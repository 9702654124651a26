import { AnswerPanel } from "../answer/AnswerPanel";
import type { AnswerProps } from "../answer/asking";
import { Input } from "../editor/Input";
import type { SystemText } from "../generated/types";
import { Boundary } from "./Boundary";
import type { Navigation } from "./Navigation";

interface Props {
  navigation: Navigation;
  typed: SystemText;
  unsaved: boolean;
  /** Hidden, it keeps the editor's undo history. */
  shown: boolean;
  /** Null while the answer is shown elsewhere. */
  answer: AnswerProps | null;
}

export function Sidebar({ navigation, typed, unsaved, shown, answer }: Props) {
  return (
    <aside class="sidebar" aria-label="System and answer" hidden={!shown}>
      <Boundary resetOn={typed}>
        <Input value={typed} onChange={(edited) => navigation.edit(edited)} />
      </Boundary>
      {unsaved && (
        <p class="notice warn">
          This browser is not storing your draft. To keep it, copy the link under Share.
        </p>
      )}
      {shown && answer && (
        <Boundary resetOn={answer.answering.problem}>
          <AnswerPanel {...answer} />
        </Boundary>
      )}
    </aside>
  );
}
