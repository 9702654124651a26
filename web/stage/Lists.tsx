import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { EngineError } from "../engine/failure";
import type { Frame, List, ListName, Row } from "../generated/types";
import { Dialog } from "../ui/Dialog";
import { Tex } from "../ui/Tex";
import { useAsked, useStage } from "./context";
import { reveal } from "./motion";
import { Openable, Prose } from "./Prose";

const TITLES: Record<ListName, [symbol: string, words: string]> = {
  queue: ["SP", "queue"],
  basis: ["G", "basis"],
  syzygies: ["S", "syzygies"],
  multipliers: ["Λ", "multipliers"],
};
const PAGE = 25;

export function Lists({ frame }: { frame: Frame }) {
  const [opened, setOpened] = useState<ListName>();
  const names = (Object.keys(TITLES) as ListName[]).filter((name) => frame[name] !== null);
  return (
    <div class="lists" data-count={names.length}>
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

function Panel({ name, list, onOpen }: { name: ListName; list: List; onOpen: () => void }) {
  const { goTo } = useStage();
  const [symbol, words] = TITLES[name];
  const rows = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    rows.current?.scrollTo(0, name === "queue" ? 0 : rows.current.scrollHeight);
    reveal(rows.current, "[data-part]");
  }, [list]);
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
          <li key={row.id} data-id={row.id} data-part={row.part ?? undefined}>
            <button
              type="button"
              class="entry"
              title={
                name === "multipliers" ? `Go to step ${row.step}, which needed it` : "Open the whole list"
              }
              onClick={name === "multipliers" ? () => goTo(row.step) : onOpen}
            >
              <Entry row={row} />
            </button>
          </li>
        ))}
        {name === "queue" && more}
      </ol>
    </section>
  );
}

export function Entry({ row }: { row: Row }) {
  return (
    <>
      <Tex class="entry-name" latex={row.name.latex} />
      <span class="entry-value">
        <Tex latex={row.value.latex} />
      </span>
      <span class="entry-detail">
        <Prose prose={row.detail} inert />
      </span>
    </>
  );
}

/** Rows at length, each with a way to the step that it comes from. */
export function RowTable({ rows, detail, onLeave }: { rows: Row[]; detail: string; onLeave: () => void }) {
  const { goTo } = useStage();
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
            <td>
              <Tex latex={row.name.latex} />
            </td>
            <td>
              <Openable formula={row.value} />
            </td>
            {detail && (
              <td>
                <Prose prose={row.detail} />
              </td>
            )}
            <td>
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
  const list = useAsked(
    (session) => session.ask("trace_rows", { step, list: name, from, count: PAGE }),
    [step, from],
  );
  if (list === undefined) return null;
  if (list instanceof EngineError) return <p class="notice bad">{list.message}</p>;
  if (list.size === 0) return <p class="muted">It is empty at this step.</p>;
  const detail = { queue: "Signature", basis: "Signature", syzygies: "", multipliers: "Origin" }[name];
  const last = Math.floor((list.size - 1) / PAGE) * PAGE;
  const turn = (label: string, to: number) => (
    <button
      type="button"
      class="button"
      disabled={to === from || to < 0 || to > last}
      onClick={() => setFrom(to)}
    >
      {label}
    </button>
  );
  return (
    <>
      {last > 0 && (
        <div class="row">
          {turn("First", 0)}
          {turn("Previous", from - PAGE)}
          <span>
            {from + 1} to {Math.min(from + PAGE, list.size)} of {list.size}
          </span>
          {turn("Next", from + PAGE)}
          {turn("Last", last)}
        </div>
      )}
      <RowTable rows={list.rows} detail={detail} onLeave={onLeave} />
    </>
  );
}
