import { BackSubstitution, Cofactors } from "../stage/Disclosures";
import { CallStatus } from "../ui/CallStatus";
import { OnDemand } from "../ui/OnDemand";
import { Tex } from "../ui/Tex";
import { type AnswerProps, latexOf } from "./asking";
import { Bases } from "./Bases";
import { Eliminant } from "./Eliminant";
import { Foot, Head, shownAnswer } from "./Frame";
import { Lead } from "./Lead";
import type { Width } from "./Part";
import { Helpers, RoleChoices } from "./Roles";
import { useScene } from "./scene";
import { standsAlone } from "./useFindings";
import "./answer.css";
import "./lead.css";

const picture = () => import("./picture/Picture").then((module) => module.Picture);

/** The short answer, under the editor. */
export function AnswerPanel(props: AnswerProps) {
  return (
    <section class="answer answer-narrow" aria-label="Answer">
      <Head {...props} width="narrow" />
      <Lead {...props} width="narrow" />
      <Algebra {...props} width="narrow" />
      <Foot {...props} />
    </section>
  );
}

/** The whole answer: what was asked for, beside its picture, and then the eliminant and the proper basis. */
export function AnswerPage({ byModulus, ...props }: AnswerProps & { byModulus: boolean }) {
  const { scene, stale } = useScene(props);
  const { lead, points } = props.findings;
  const values = (lead === "points" && points.reply?.rows.at(-1)?.values) || [];
  // Long rows of digits need the whole width, and then the picture stands beside the eliminant.
  const broad = values.length > (values.some(({ digits }) => digits.length > 12) ? 2 : 6);
  return (
    <section class="answer answer-wide" aria-label="Answer">
      <Head {...props} width="wide" />
      <div class="answer-columns" data-layout={scene === null ? "single" : broad ? "broad" : "beside"}>
        <div class="answer-first">
          <Lead {...props} width="wide" byModulus={byModulus} />
        </div>
        {scene && (
          <div class={stale ? "answer-picture stale" : "answer-picture"} inert={stale}>
            <OnDemand load={picture} props={{ scene }} />
          </div>
        )}
        <div class="answer-then">
          <Algebra {...props} width="wide" />
          <RoleChoices {...props} />
        </div>
      </div>
      <Foot {...props} />
    </section>
  );
}

/** The eliminant and the proper basis. */
function Algebra({ answering, findings, width }: AnswerProps & { width: Width }) {
  const answer = shownAnswer(answering);
  const { question, lead } = findings;
  const aside = standsAlone(lead) ? question : undefined;
  const reasoned = width === "wide" && answer?.eliminant_text !== "0";
  return (
    <>
      {aside && <CallStatus call={answering.call} doing="Finding the eliminant" />}
      {answer && (
        <div class={answering.current ? "answer-body" : "answer-body stale"} inert={!answering.current}>
          {aside && (
            <p class="answer-aside muted">
              Taken as one system in <Tex latex={latexOf([...aside.unknowns, ...aside.parameters])} />:
            </p>
          )}
          <Eliminant answering={answering} answer={answer} width={width} />
          <p class="answer-explanation">{answer.explanation}</p>
          {question && <Helpers question={question} />}
          {reasoned && <Cofactors problem={answering.problem} />}
          <Bases answering={answering} answer={answer} width={width} />
          {reasoned && lead === "points" && <BackSubstitution problem={answering.problem} />}
        </div>
      )}
    </>
  );
}
