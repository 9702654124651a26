import { useRef, useState } from "preact/hooks";
import { EngineError } from "../engine/failure";
import type { Frame, List, ListName, Row } from "../generated/types";
import { Dialog } from "../ui/Dialog";
import { useAsked, useStage } from "./context";
import { notation } from "./notation";
import { PAGE, Pager } from "./Pager";
import { inertProse, openable, prose } from "./prose";
import { useReveal } from "./useReveal";

const TITLES: Record<ListName, [symbol: string, words: string]> = {
  queue: ["SP", "queue"],
  basis: ["G", "basis"],
  syzygies: ["S", "syzygies"],
  multipliers: ["Λ", "multipliers"],
};

export const LISTS = Object.keys(TITLES) as ListName[];

export function Lists({ frame, names = LISTS }: { frame: Frame; names?: ListName[] }) {
  const [opened, setOpened] = useState<ListName>();
  return (
    <div class="lists" data-few={names.length <= 2}>
      {names.map((name) => {
        const list = frame[name];
        return list && <Panel key={name} name={name} list={list} onOpen={() => setOpened(name)} />;
      })}
      {opened && (
        <Dialog
          title={`${TITLES[opened].join(", the ")}, at step ${frame.step}`}
          onClose={() => setOpened(undefined)}
        >
          <WholeList name={opened} step={frame.step} onLeave={() => setOpened(undefined)} />
        </Dialog>
      )}
    </div>
  );
}

/** A key for each row. A row that stays keeps its own, and a new one reuses the markup of one that has gone. */
function useSlots(rows: Row[]): Map<number, number> {
  const slots = useRef(new Map<number, number>());
  const kept = new Map([...slots.current].filter(([id]) => rows.some((row) => row.id === id)));
  const free = rows.map((_, slot) => slot).filter((slot) => ![...kept.values()].includes(slot));
  slots.current = new Map(rows.map(({ id }) => [id, kept.get(id) ?? free.shift() ?? -1]));
  return slots.current;
}

function Panel({ name, list, onOpen }: { name: ListName; list: List; onOpen: () => void }) {
  const { goTo, open } = useStage();
  const [symbol, words] = TITLES[name];
  const rows = useReveal("[data-part]", name === "queue" ? "top" : "bottom", list);
  const slots = useSlots(list.rows);
  const more = list.hidden > 0 && (
    <li key="more">
      <button type="button" class="entry more" onClick={onOpen}>
        ⋯ {list.hidden} more
      </button>
    </li>
  );
  return (
    <section class="list card" data-list={name} data-size={list.size} aria-label={`${symbol}, the ${words}`}>
      <button type="button" class="list-head" title="Open the whole list" onClick={onOpen}>
        <b>{symbol}</b> <span>{words}</span> <span class="list-size">{list.size}</span>
      </button>
      <ol ref={rows}>
        {name !== "queue" && more}
        {list.rows.map((row) => (
          // A browser can keep the old style of a row that moves as its part changes, so that row is made anew.
          <li key={`${slots.get(row.id)} ${row.part}`} data-id={row.id} data-part={row.part ?? undefined}>
            <button
              type="button"
              class="entry"
              title={name === "multipliers" ? `Go to step ${row.step}, which needed it` : "Show its recipe"}
              onClick={
                name === "multipliers"
                  ? () => goTo(row.step)
                  : () => open({ kind: "recipe", of: row.name.text })
              }
            >
              <span class="entry-main">
                {notation(row.name, "entry-name")}
                {notation(row.value, "entry-value")}
              </span>
              {row.detail.length > 0 && <span class="entry-detail">{inertProse(row.detail)}</span>}
            </button>
          </li>
        ))}
        {name === "queue" && more}
      </ol>
    </section>
  );
}

/** Rows at length, each with a way to the step that it comes from. */
export function RowTable({ rows, detail, onLeave }: { rows: Row[]; detail: string; onLeave: () => void }) {
  const { goTo, open } = useStage();
  const openRecipe = (of: string) => {
    onLeave();
    open({ kind: "recipe", of });
  };
  const visit = (step: number) => {
    onLeave();
    goTo(step);
  };
  return (
    <table class="row-table">
      <thead>
        <tr>
          <th>Name</th>
          <th>Value</th>
          {detail && <th>{detail}</th>}
          <th>From</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id} data-id={row.id}>
            <td>{notation(row.name)}</td>
            <td>{openable(row.value)}</td>
            {detail && <td>{prose(row.detail)}</td>}
            <td>
              {/^[gPs]/.test(row.name.text) && (
                <button type="button" class="button" onClick={() => openRecipe(row.name.text)}>
                  recipe
                </button>
              )}{" "}
              <button type="button" class="button" onClick={() => visit(row.step)}>
                step {row.step}
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function WholeList({ name, step, onLeave }: { name: ListName; step: number; onLeave: () => void }) {
  const [from, setFrom] = useState(0);
  const list = useAsked("trace_rows", { step, list: name, from, count: PAGE });
  if (list === undefined) return null;
  if (list instanceof EngineError) return <p class="notice bad">{list.message}</p>;
  if (list.size === 0) return <p class="muted">It is empty at this step.</p>;
  const detail = { queue: "Signature", basis: "Signature", syzygies: "", multipliers: "Origin" }[name];
  return (
    <>
      <Pager from={from} size={list.size} onTurn={setFrom} />
      <RowTable rows={list.rows} detail={detail} onLeave={onLeave} />
    </>
  );
}
