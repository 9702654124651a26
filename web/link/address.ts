import type { Moment } from "../state/moment";
import { type Frame, PLAIN, writeLink } from "./link";

const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]", "0.0.0.0", "[::]", ""];

/** Where others can open this page. Our own server says so when it serves the room. */
function home(): URL {
  const outside = document.querySelector<HTMLMetaElement>('meta[name="outside-address"]')?.content;
  return new URL(outside && LOCAL_HOSTS.includes(location.hostname) ? outside : location.href);
}

/** A link from here opens on this machine alone. */
export function isLocal(): boolean {
  return LOCAL_HOSTS.includes(home().hostname);
}

export function address(moment: Moment, frame: Frame = PLAIN): string {
  return home().href.replace(/#.*/s, "") + writeLink(moment, frame);
}
