import type { Guide } from "../state/moment";
import { Dialog } from "../ui/Dialog";

export function LessonMenu({ onClose }: { onOpen: (guide: Guide) => void; onClose: () => void }) {
  return (
    <Dialog title="Lessons" onClose={onClose}>
      <p>There are no lessons yet.</p>
    </Dialog>
  );
}
