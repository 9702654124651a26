import type { Algorithm, SecondPass } from "../generated/types";

export interface SettingsProps {
  algorithm: Algorithm;
  secondPass: SecondPass;
  onAlgorithm: (algorithm: Algorithm) => void;
  onSecondPass: (secondPass: SecondPass) => void;
}

const ALGORITHMS: Record<Algorithm, string> = { "proper-cover": "Proper-Cover", gvw: "GVW", f5: "F5" };
const SECOND_PASSES: SecondPass[] = ["auto", "on", "off"];

export function Settings({ algorithm, secondPass, onAlgorithm, onSecondPass }: SettingsProps) {
  return (
    <>
      <select
        class="field"
        aria-label="Algorithm"
        value={algorithm}
        onChange={(event) => onAlgorithm(event.currentTarget.value as Algorithm)}
      >
        {Object.entries(ALGORITHMS).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
      {algorithm === "proper-cover" && (
        <select
          class="field"
          aria-label="Second pass"
          title="A second run in another order clears most spurious factors. On auto it is made when the suspects' degree is above 12."
          value={secondPass}
          onChange={(event) => onSecondPass(event.currentTarget.value as SecondPass)}
        >
          {SECOND_PASSES.map((value) => (
            <option key={value} value={value}>
              2nd pass: {value}
            </option>
          ))}
        </select>
      )}
    </>
  );
}
