import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";

interface Props<Given> {
  load: () => Promise<FunctionComponent<Given>>;
  props: Given;
}

/** A part of the page whose code is fetched when it is first shown. */
export function OnDemand<Given extends object>({ load, props }: Props<Given>) {
  const [loaded, setLoaded] = useState<{ by: unknown; Part: FunctionComponent<Given> | null }>();
  useEffect(() => {
    let wanted = true;
    load()
      .catch(() => null)
      .then((Part) => wanted && setLoaded({ by: load, Part }));
    return () => {
      wanted = false;
    };
  }, [load]);
  if (loaded?.by !== load) return null;
  if (loaded.Part) return <loaded.Part {...props} />;
  // A browser remembers that an import failed, so only a reload tries it again.
  return (
    <div class="notice bad" role="alert">
      <p>This part of the page could not be loaded. Check the connection.</p>
      <button type="button" class="button" onClick={() => location.reload()}>
        Reload the page
      </button>
    </div>
  );
}
