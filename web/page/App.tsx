import type { ComponentType } from "preact";
import { useState } from "preact/hooks";
import examples from "../../examples/examples.json";
import { useCall, useEngineWorker } from "../engine/useCall";
import type { SystemText } from "../generated/types";
import { CallStatus } from "../ui/CallStatus";
import { Tex } from "../ui/Tex";
import "./page.css";

type Part = ComponentType<Record<string, unknown>>;
const parts: { Input?: Part; Stage?: Part; USES?: { id: string; title: string; Panel: Part }[] } =
  Object.assign(
    {},
    ...Object.values(
      import.meta.glob(["../editor/Input.tsx", "../stage/Stage.tsx", "../uses/views.ts"], { eager: true }),
    ),
  );

export function App() {
  const link = new URLSearchParams(location.hash.slice(1));
  const [source, setSource] = useState<SystemText>({
    text: link.get("f") ?? examples[0]?.polynomials.join("\n") ?? "",
    options: {
      variables: link.get("vars")?.split(",") ?? null,
      characteristic: Number(link.get("char")) || null,
    },
  });
  const [step, setStep] = useState(Number(link.get("step")));
  const [algorithm, setAlgorithm] = useState(link.get("algorithm") ?? "proper-cover");
  const [secondPass, setSecondPass] = useState(link.get("pass") ?? "auto");
  const [view, setView] = useState(link.get("view") ?? "run");
  const problem = { source, engine: "auto", second_pass: "auto" } as const;
  const answer = useCall(useEngineWorker(), "answer", { problem, room: 80 });
  const { Input, Stage, USES = [] } = parts;
  const Panel = USES.find(({ id }) => id === view)?.Panel;
  return (
    <div class="page">
      <header class="row">
        {[{ id: "run", title: "Run" }, ...USES].map(({ id, title }) => (
          <button key={id} type="button" class="button" onClick={() => setView(id)}>
            {title}
          </button>
        ))}
      </header>
      <aside class="sidebar">
        {Input && <Input value={source} onChange={setSource} />}
        <CallStatus call={answer} doing="Solving" />
        {answer.reply && (
          <p data-eliminant={answer.reply.eliminant_text}>
            <Tex latex={answer.reply.eliminant.latex} />
          </p>
        )}
      </aside>
      <main class="view">
        {Panel ? (
          <Panel problem={problem} />
        ) : (
          Stage && (
            <Stage
              source={source}
              step={step}
              onStep={setStep}
              algorithm={algorithm}
              onAlgorithm={setAlgorithm}
              secondPass={secondPass}
              onSecondPass={setSecondPass}
            />
          )
        )}
      </main>
    </div>
  );
}
