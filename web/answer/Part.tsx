import type { AnswerPart, AnswerView, Excerpts } from "../generated/types";
import { Excerpted } from "../ui/Shortened";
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

/** One polynomial of the answer. */
export function Part({ answering, width, excerpts, part, name, before = "", after = "" }: Props) {
  const whole = () => answering.whole(part);
  return <Excerpted excerpt={excerpts[width]} name={name} whole={whole} before={before} after={after} />;
}
