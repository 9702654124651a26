import type { Standing } from "../generated/types";

export function standingInWords(standing: Standing): string {
  return standing === "open" ? "undecided" : standing;
}
