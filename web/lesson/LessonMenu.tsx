import type { Guide } from "../state/moment";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { LESSONS } from "./lessons";
import { OpenTour } from "./OpenTour";
import { loadProgress, unsolved } from "./progress";
import { writeTour } from "./tour";
import "./menu.css";

export function LessonMenu({ onOpen, onClose }: { onOpen: (guide: Guide) => void; onClose: () => void }) {
  const open = (guide: Guide) => {
    onClose();
    onOpen(guide);
  };
  return (
    <Dialog title="Lessons" onClose={onClose}>
      <p class="muted">
        A few minutes each, for someone who has seen Buchberger’s algorithm once. Your progress is kept in
        this browser.
      </p>
      <div class="lesson-menu">
        {LESSONS.map((lesson, index) => {
          const progress = loadProgress(index + 1);
          const left = unsolved(lesson, progress);
          const done = left.length === 0;
          // Whoever has read to the end goes back to the first task that they skipped.
          const skipped = !done && progress.page > lesson.pages.length;
          const begun = !done && progress.page > 1 && progress.page <= lesson.pages.length;
          return (
            <button
              key={lesson.title}
              type="button"
              data-done={done}
              onClick={() =>
                open({
                  kind: "lesson",
                  number: index + 1,
                  page: begun ? progress.page : skipped ? (left[0] ?? 1) : 1,
                })
              }
            >
              <span class="lesson-number">{done ? <Icon name="check" /> : index + 1}</span>
              <span>
                <strong>{lesson.title}</strong> <span class="muted">{lesson.summary}</span>
              </span>
              <span class="muted lesson-state">
                {done && "Done"}
                {skipped && (left.length === 1 ? "1 task left" : `${left.length} tasks left`)}
                {begun && `Page ${progress.page} of ${lesson.pages.length}`}
              </span>
            </button>
          );
        })}
      </div>
      <div class="row">
        <span class="muted">For lecturers:</span>
        <button type="button" class="button" onClick={() => open({ kind: "writing" })}>
          <Icon name="pencil" /> Write a tour
        </button>
        <OpenTour onTour={(tour) => open({ kind: "tour", text: writeTour(tour), page: 1 })} />
      </div>
    </Dialog>
  );
}
