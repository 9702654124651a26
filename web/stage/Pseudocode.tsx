import { useMemo } from "preact/hooks";
import type { Pseudocode as Listing } from "../generated/types";
import { prose } from "./prose";
import { useByValue } from "./stable";
import { useReveal } from "./useReveal";

export function Pseudocode({ code }: { code: Listing }) {
  const list = useReveal("[aria-current]", "top", `${code.title} ${code.current}`);
  const listing = useByValue(code.lines);
  const lines = useMemo(() => listing.map(({ words }) => prose(words)), [listing]);
  return (
    <ol ref={list} class="pseudocode" aria-label={code.title}>
      {code.lines.map((line, index) => (
        <li
          key={index}
          style={{ "--indent": line.indent }}
          aria-current={index === code.current ? "step" : undefined}
        >
          {lines[index]}
        </li>
      ))}
    </ol>
  );
}
