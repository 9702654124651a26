import type { AnswerPart, AnswerView, Excerpts } from "../generated/types";
import { Shortened } from "../ui/Shortened";
import { Tex } from "../ui/Tex";
import type { Answering } from "./useAnswer";

export type Width = keyof Excerpts;

/** What each section of the answer is drawn from. */
export interface SectionProps {
  answering: Answering;
  answer: AnswerView;
  width: Width;
}

interface Props extends Omit<SectionProps, "answer"> {
  excerpts: Excerpts;
  part: AnswerPart;
  name: string;
  /** LaTeX on either side. */
  before?: string;
  after?: string;
}

/** One polynomial of the answer, which can be opened if it is shortened. */
export function Part({ answering, width, excerpts, part, name, before = "", after = "" }: Props) {
  const { latex, shortened } = excerpts[width];
  return (
    <Shortened name={name} shortened={shortened} whole={() => answering.whole(part)}>
      <Tex latex={before + latex + after} />
    </Shortened>
  );
}
