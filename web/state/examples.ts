import list from "../../crates/examples/data/examples.json";
import type { SystemText } from "../generated/types";
import { BLANK } from "./moment";

export interface Example {
  id: string;
  group: string;
  title: string;
  watch: string;
  source: SystemText;
}

/** An example sets only the options that it needs, since they stay set when the user types over it. */
export const EXAMPLES: Example[] = list.map(({ variables, characteristic, polynomials, ...about }) => {
  const natural = variables.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const options = {
    variables: natural.join() === variables.join() ? null : variables,
    characteristic: characteristic || null,
    order: null,
  };
  return { ...about, source: { text: polynomials.join("\n"), options } };
});

/** A first visit opens on a run that is short enough to watch whole. */
export const OPENING: SystemText = EXAMPLES.find(({ id }) => id === "compatible")?.source ?? BLANK.source;

/** The example that this is, in whatever monomial order. */
export function exampleOf({ text, options }: SystemText): Example | undefined {
  return EXAMPLES.find(
    ({ source }) =>
      source.text === text &&
      (source.options.characteristic ?? 0) === (options.characteristic ?? 0) &&
      source.options.variables?.join() === options.variables?.join(),
  );
}
