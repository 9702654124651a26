import list from "../../crates/examples/data/examples.json";
import type { SystemText } from "../generated/types";
import { BLANK, type Posed } from "./moment";

export interface Example extends Posed {
  id: string;
  group: string;
  title: string;
  watch: string;
}

/** An example sets only the options that it needs, since they stay set when the user types over it. */
export const EXAMPLES: Example[] = list.map((entry) => {
  const { variables, characteristic, polynomials, parameters, eliminate, ...about } = entry;
  const natural = variables.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const options = {
    variables: natural.join() === variables.join() ? null : variables,
    characteristic: characteristic || null,
    order: null,
    ...(parameters && { parameters }),
    ...(eliminate && { eliminate }),
  };
  return {
    ...about,
    source: { text: polynomials.join("\n"), options },
    digits: BLANK.digits,
    family: parameters?.length === 1,
  };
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
