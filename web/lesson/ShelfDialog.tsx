import { useState } from "preact/hooks";
import { Dialog } from "../ui/Dialog";
import { inline } from "./NoteView";
import { OpenTour } from "./OpenTour";
import { allTours, editable, forgetTour, type Shelved, shelved } from "./shelf";

interface Props {
  current: Shelved;
  onTake: (entry: Shelved) => void;
  onClose: () => void;
}

export function ShelfDialog({ current, onTake, onClose }: Props) {
  const [entries, setEntries] = useState(allTours);
  const [doomed, setDoomed] = useState<string>();
  const take = (entry: Shelved) => {
    onClose();
    onTake(entry);
  };
  const discard = (id: string) => {
    forgetTour(id);
    setEntries(allTours());
    if (id === current.id) onTake(shelved());
  };
  return (
    <Dialog title="Your tours" onClose={onClose}>
      <p class="muted">They are kept in this browser as you type.</p>
      <div>
        {entries.map((entry) => {
          const { id, tour } = entry;
          return (
            <div key={id} class="writer-shelved">
              <button
                type="button"
                class="button quiet"
                aria-current={id === current.id}
                onClick={() => take(entry)}
              >
                <span>{inline(tour.title || "Untitled")}</span>
                <span class="muted push">
                  {tour.pages.length === 1 ? "1 page" : `${tour.pages.length} pages`}
                </span>
              </button>
              <button
                type="button"
                class="button"
                onClick={() => (doomed === id ? discard(id) : setDoomed(id))}
              >
                {doomed === id ? "Delete for good" : "Delete"}
              </button>
            </div>
          );
        })}
      </div>
      <div class="row">
        <button type="button" class="button" onClick={() => take(shelved())}>
          New tour
        </button>
        <OpenTour onTour={(tour) => take(editable(tour))} />
      </div>
    </Dialog>
  );
}
