import { useLayoutEffect, useRef } from "preact/hooks";
import type { Pseudocode as Listing } from "../generated/types";
import { reveal } from "./motion";
import { Prose } from "./Prose";

export function Pseudocode({ code }: { code: Listing }) {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => reveal(list.current, "[aria-current]"), [code]);
  return (
    <ol ref={list} class="pseudocode" aria-label={code.title}>
      {code.lines.map((line, index) => (
        <li
          key={`${code.title} ${index}`}
          style={{ "--indent": line.indent }}
          aria-current={index === code.current ? "step" : undefined}
        >
          <Prose prose={line.words} />
        </li>
      ))}
    </ol>
  );
}
