import { useState } from "preact/hooks";
import { useCall, useEngineWorker } from "../engine/useCall";
import type { GroupView, SolutionsView, WholePart } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { CopyButton } from "../ui/CopyButton";
import { Tex } from "../ui/Tex";
import { Formula, type PanelProps, Scroller } from "./Sheet";

const FEW_ROWS = 16;
const MORE_ROWS = 200;

/** Every solution, by modulus. */
export function SolutionList({ problem }: PanelProps) {
  const worker = useEngineWorker();
  const call = useCall(worker, "solutions", problem);
  const view = call.error ? undefined : call.reply;
  return (
    <>
      <CallStatus call={call} doing="Finding the solutions" />
      {view && (
        <div class={call.stale ? "uses-body stale" : "uses-body"} inert={call.stale}>
          <div class="row">
            <p class="uses-summary">{view.summary}</p>
            {view.groups.some(({ rows }) => rows.length > 0) && (
              <CopyButton text={() => asText(view)}>Copy all</CopyButton>
            )}
          </div>
          {view.groups.map((group, component) => (
            <Group
              key={`${component} ${group.modulus.latex}`}
              view={view}
              group={group}
              number={component + 1}
              modulus={() => worker.call("answer_part", [problem, { kind: "modulus", component }])}
            />
          ))}
        </div>
      )}
    </>
  );
}

/** With tabs between the columns, for a spreadsheet. */
function asText({ names, groups }: SolutionsView): string {
  const rows = groups.flatMap((group) =>
    group.rows.map(({ values, multiplicity }) => [...values, multiplicity]),
  );
  return [[...names, "multiplicity"], ...rows].map((row) => `${row.join("\t")}\n`).join("");
}

interface GroupProps {
  view: SolutionsView;
  group: GroupView;
  number: number;
  modulus: () => Promise<WholePart>;
}

function Group({ view, group, number, modulus }: GroupProps) {
  const [shown, setShown] = useState(FEW_ROWS);
  const hidden = group.rows.length - shown;
  return (
    <Scroller name={`Solutions for modulus ${number}`}>
      <h3 class="uses-formula uses-group">
        <span class="muted">modulo </span>
        <Formula excerpt={group.modulus} name={`modulus ${number}`} whole={modulus} />
      </h3>
      {group.rows.length > 0 && <Rows view={view} rows={group.rows.slice(0, shown)} />}
      {hidden > 0 && (
        <p class="uses-group">
          <button type="button" class="button" onClick={() => setShown(shown + MORE_ROWS)}>
            {hidden} more
          </button>
        </p>
      )}
      {group.without_digits > 0 && (
        <p class="notice warn">
          No digits are shown for {group.without_digits} solutions, since 15 correct ones could not be proved.
        </p>
      )}
      {group.rows.length + group.without_digits === 0 && (
        <p class="muted uses-group">None lies in the field.</p>
      )}
    </Scroller>
  );
}

function Rows({ view, rows }: { view: SolutionsView; rows: GroupView["rows"] }) {
  const multiple = view.groups.some((group) => group.rows.some(({ multiplicity }) => multiplicity > 1));
  return (
    <table class="uses-table uses-solutions">
      <thead>
        <tr>
          {view.over_rationals && (
            <th scope="col" class="uses-kind">
              Kind
            </th>
          )}
          {multiple && (
            <th scope="col" class="uses-multiplicity">
              Multiplicity
            </th>
          )}
          {view.variables.map((latex, index) => (
            <th key={latex} scope="col" aria-label={view.names[index]}>
              <Tex latex={latex} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ real, values, multiplicity }, index) => (
          <tr key={index} data-real={real}>
            {view.over_rationals && <td class="uses-kind">{real ? "real" : "complex"}</td>}
            {multiple && <td class="uses-multiplicity">{multiplicity}</td>}
            {values.map((value, variable) => (
              <td key={variable} data-name={view.names[variable]} data-value={value}>
                <Value text={value} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A line may break between the real and the imaginary part, and nowhere else. */
function Value({ text }: { text: string }) {
  const parts = text.replaceAll("-", "−").split(/ (?=[+−] )/);
  return (
    <>
      {parts.map((part) => (
        <span key={part} class="uses-part">
          {part}
        </span>
      ))}
    </>
  );
}
