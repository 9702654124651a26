import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { AnswerPanel } from "../answer/AnswerPanel";
import { useAnswer } from "../answer/useAnswer";
import type { Engine, Problem } from "../generated/types";
import { exampleOf } from "../state/examples";
import type { Posed, View } from "../state/moment";
import { usePreferences } from "../state/preferences";
import { SolutionList } from "../uses/SolutionList";
import { useRealPoints } from "../uses/useRealPoints";
import { USES } from "../uses/views";
import { Boundary } from "./Boundary";
import { Guided } from "./Guided";
import { Header, type Mode } from "./Header";
import type { Navigation } from "./Navigation";
import { Refusal } from "./Refusal";
import { Run } from "./Run";
import { Sidebar } from "./Sidebar";
import { usePresenting } from "./usePresenting";
import { useReveal } from "./useReveal";
import { useTheme } from "./useTheme";
import "./page.css";

const TABS = [{ id: "run", title: "Run" } as const, { id: "answer", title: "Answer" } as const, ...USES];

export function App({ navigation }: { navigation: Navigation }) {
  const [place, setPlace] = useState(navigation.place);
  useLayoutEffect(() => {
    navigation.onChange = setPlace;
  }, [navigation]);
  const { moment, typed, frame, refusal } = place;
  const { source, engine, secondPass, view, guide } = moment;

  const [preferences, prefer] = usePreferences();
  const theme = useTheme(frame.theme, preferences.theme, (chosen) => prefer({ theme: chosen }));
  const [presenting, setPresenting] = usePresenting();
  const [sidebarWanted, setSidebarWanted] = useState(true);
  const mode: Mode = presenting ? "presenting" : frame.embed ? "embed" : "working";
  const sidebar = mode === "working" && sidebarWanted && !guide;

  const problem: Problem = useMemo(
    () => ({ source, engine, second_pass: secondPass }),
    [source, engine, secondPass],
  );
  const answering = useAnswer(problem, typed !== source);
  const onEngine = (chosen: Engine) => navigation.adjust({ engine: chosen });
  // Only once the answer has come, since this has no Stop of its own.
  const points = useRealPoints(answering.current && view === "run" ? problem : null);
  const example = exampleOf(typed);
  const Panel = USES.find(({ id }) => id === view)?.Panel;

  const main = useRef<HTMLElement>(null);
  const open = (chosen: Posed) => {
    navigation.go({ ...chosen, step: 0 });
    // So that Space plays the run, rather than pressing the button that opened it.
    main.current?.focus({ preventScroll: true });
  };
  const reveal = useReveal(main, navigation, mode === "working");
  const show = (chosen: View) => {
    if (chosen !== view) navigation.go({ view: chosen });
    reveal();
  };

  return (
    <div
      class="page"
      data-mode={mode}
      data-sidebar={sidebar}
      data-view={view}
      style={{ "--type-scale": preferences.typeScale }}
    >
      <Header
        mode={mode}
        navigation={navigation}
        view={view}
        example={example}
        tabs={TABS}
        theme={theme}
        sidebar={sidebar}
        typeScale={preferences.typeScale}
        onView={show}
        onOpen={open}
        onSidebar={setSidebarWanted}
        onPresenting={setPresenting}
        onTypeScale={(typeScale) => prefer({ typeScale })}
      />
      {!frame.embed && (
        <Sidebar
          navigation={navigation}
          typed={typed}
          unsaved={place.unsaved}
          shown={sidebar}
          answering={view === "answer" ? null : answering}
        />
      )}
      <main class="view" ref={main} tabIndex={view === "run" ? -1 : 0}>
        <Boundary resetOn={moment}>
          {refusal && <Refusal refusal={refusal} onOpen={(chosen) => navigation.go(chosen)} />}
          {guide && <Guided navigation={navigation} />}
          {!refusal && !guide && view === "run" && <Run navigation={navigation} points={points} />}
          {view === "answer" && (
            <AnswerPanel answering={answering} width="wide" onEngine={onEngine}>
              <h3 class="caption">Solutions</h3>
              <SolutionList problem={problem} />
            </AnswerPanel>
          )}
          {Panel && (
            <Panel
              problem={problem}
              member={moment.member}
              onMember={(member) => navigation.adjust({ member })}
            />
          )}
        </Boundary>
      </main>
    </div>
  );
}
