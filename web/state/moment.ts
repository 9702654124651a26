import type { Algorithm, Engine, SecondPass, SystemText } from "../generated/types";

export const VIEWS = ["run", "answer", "groebner", "member", "solutions", "compare", "table"] as const;
export type View = (typeof VIEWS)[number];

/** All that decides what the page shows. A link holds one. */
export interface Moment {
  source: SystemText;
  algorithm: Algorithm;
  secondPass: SecondPass;
  engine: Engine;
  view: View;
  /** The polynomial that the Membership view tests. */
  member: string;
  /** The event's number, from 0. */
  step: number;
}

/** What a link means by each parameter that it leaves out. Links in the wild depend on these values. */
export const BLANK: Moment = {
  source: { text: "", options: { variables: null, characteristic: null, order: null } },
  algorithm: "proper-cover",
  secondPass: "auto",
  engine: "auto",
  view: "run",
  member: "",
  step: 0,
};

export function sameSource(a: SystemText, b: SystemText): boolean {
  const choices = ({ options }: SystemText) =>
    JSON.stringify([options.variables, options.characteristic, options.order]);
  return a.text === b.text && choices(a) === choices(b);
}
