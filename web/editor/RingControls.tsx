import { useLayoutEffect, useState } from "preact/hooks";
import type { Order } from "../generated/types";
import { ORDERS } from "../state/moment";

interface Props<Value> {
  /** The user's choice, which wins over the text. */
  chosen: Value | null;
  stated: Value | null;
  onChoose: (value: Value | null) => void;
}

const USUAL_PRIME = 32003;

export function fieldName(characteristic: number): string {
  return characteristic === 0 ? "Q" : `GF(${characteristic})`;
}

function unset(name: string, stated: boolean): string {
  return `${name} (${stated ? "in text" : "default"})`;
}

export function FieldControl({ chosen, stated, onChoose }: Props<number>) {
  const choices: Record<string, number | null> = { text: null, rationals: 0, prime: stated || USUAL_PRIME };
  return (
    <>
      <label class="input-control">
        <span class="visually-hidden">Field</span>
        <select
          class="field"
          title="Field"
          data-chosen={chosen !== null}
          value={chosen === null ? "text" : chosen === 0 ? "rationals" : "prime"}
          onChange={({ currentTarget }) => onChoose(choices[currentTarget.value] ?? null)}
        >
          <option value="text">{unset(`over ${fieldName(stated ?? 0)}`, stated !== null)}</option>
          <option value="rationals">over Q</option>
          <option value="prime">GF(p)</option>
        </select>
      </label>
      {chosen !== null && chosen !== 0 && <Prime prime={chosen} onChoose={onChoose} />}
    </>
  );
}

function parsed(typed: string): number | null {
  const number = Number(typed);
  return /^\s*\d+\s*$/.test(typed) && number > 0 && number < 2 ** 32 ? number : null;
}

/** Whether the number is prime is for the reader to say. What is no number at all is not passed on. */
function Prime({ prime, onChoose }: { prime: number; onChoose: (prime: number) => void }) {
  const [typed, setTyped] = useState(String(prime));
  useLayoutEffect(
    () => setTyped((current) => (parsed(current) === prime ? current : String(prime))),
    [prime],
  );
  const unusable = parsed(typed) === null;
  return (
    <>
      <input
        class="field input-prime"
        aria-label="The prime p"
        aria-invalid={unusable}
        inputMode="numeric"
        value={typed}
        onInput={({ currentTarget: { value } }) => {
          setTyped(value);
          const number = parsed(value);
          if (number !== null) onChoose(number);
        }}
        onBlur={() => typed.trim() === "" && setTyped(String(prime))}
      />
      {unusable && typed.trim() !== "" && (
        <p class="notice bad" role="alert">
          Give a prime below 2³², in digits. Until then p is {prime}.
        </p>
      )}
    </>
  );
}

export function OrderControl({ chosen, stated, onChoose }: Props<Order>) {
  return (
    <label class="input-control">
      <span class="visually-hidden">Monomial order</span>
      <select
        class="field"
        title="Monomial order on the main variables"
        data-chosen={chosen !== null}
        value={chosen ?? "text"}
        onChange={({ currentTarget }) =>
          onChoose(ORDERS.find((order) => order === currentTarget.value) ?? null)
        }
      >
        <option value="text">{unset(stated ?? "grevlex", stated !== null)}</option>
        {ORDERS.map((order) => (
          <option key={order}>{order}</option>
        ))}
      </select>
    </label>
  );
}
