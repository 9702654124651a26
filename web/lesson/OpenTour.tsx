import { useRef, useState } from "preact/hooks";
import { MOST_TEXT_BYTES } from "../link/text";
import { Icon } from "../ui/Icon";
import { parseTour, type Tour, TourFault } from "./tour";

/** A button that opens a tour's file, or says what is wrong with it. */
export function OpenTour({ onTour }: { onTour: (tour: Tour) => void }) {
  const input = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const open = async (file: File) => {
    setRefusal(undefined);
    try {
      if (file.size > MOST_TEXT_BYTES) throw new TourFault("It is larger than 1 MB, which is the limit.");
      onTour(parseTour(await file.text()));
    } catch (thrown) {
      const cause = thrown instanceof TourFault ? thrown.message : "The browser could not read it.";
      setRefusal(`${file.name} was not opened. ${cause}`);
    }
  };
  return (
    <>
      <button type="button" class="button" onClick={() => input.current?.click()}>
        <Icon name="folder" /> Open a tour
      </button>
      <input
        ref={input}
        type="file"
        accept=".json,application/json"
        hidden
        data-tour-file
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) open(file);
          // So that the same file can be chosen again once it is mended.
          currentTarget.value = "";
        }}
      />
      {refusal && (
        <p class="notice bad" role="alert">
          {refusal}
        </p>
      )}
    </>
  );
}
