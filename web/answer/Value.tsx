// One coordinate of a solution.

import type { ValueView } from "../generated/types";
import { Tex } from "../ui/Tex";

const LONGEST_UNBROKEN = 26;

/** A line may break between the real and the imaginary part, and inside one only if it has many digits. */
export function Digits({ text }: { text: string }) {
  const parts = text.replaceAll("-", "−").split(/ (?=[+−] )/);
  return (
    <span class="answer-digits">
      {parts.map((part) => (
        <span key={part} class={part.length > LONGEST_UNBROKEN ? "long" : ""}>
          {part}
        </span>
      ))}
    </span>
  );
}

/** The exact value, if there is one, and its digits. */
export function Value({ value: { exact, digits } }: { value: ValueView }) {
  if (exact === null) return <Digits text={digits} />;
  return (
    <>
      <Tex latex={exact[1]} class="answer-exact" /> <Digits text={digits} />
    </>
  );
}

/** To six digits. It keeps whatever a double cannot hold. */
export function rounded({ digits }: ValueView): string {
  return digits.replace(/\d+\.\d+/g, (number) => String(Number(Number(number).toPrecision(6))));
}

/** The characters of the longest exact value that stands in a line without its digits. */
const SHORT_EXACT = 36;

/** Such as x = 3 + √2 or x ≈ 1.25992. */
export function Equality({
  name,
  value,
  whole = false,
}: {
  name: string;
  value: ValueView;
  whole?: boolean;
}) {
  const { exact, digits } = value;
  if (exact && exact[0].length <= SHORT_EXACT) return <Tex latex={`${name} = ${exact[1]}`} />;
  if (/^-?\d{1,24}$/.test(digits)) return <Tex latex={`${name} = ${digits}`} />;
  return (
    <span>
      <Tex latex={`${name} ${digits.includes(".") ? "\\approx" : "="} {}`} />
      <Digits text={whole ? digits : rounded(value)} />
    </span>
  );
}
