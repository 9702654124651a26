// A system's text inside a link: percent-encoded or compressed, and its checksum.

import { deflateSync, Inflate } from "fflate";

/** The reader's own limit. */
export const MOST_TEXT_BYTES = 1 << 20;

/** Why a link cannot be opened, as the end of a sentence that begins "This link". */
export class LinkFault extends Error {}

const tooLong = () => new LinkFault("holds more than 1 MB of text, which is past the limit.");

/** Leaves nothing that Markdown or a chat program would take for punctuation or emphasis. */
export function percentEncode(text: string): string {
  // Going through bytes mends lone surrogates, which encodeURIComponent refuses.
  const wellFormed = new TextDecoder("utf-8", { ignoreBOM: true }).decode(new TextEncoder().encode(text));
  return encodeURIComponent(wellFormed).replace(
    /[!'()*._~]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function percentDecode(value: string): string {
  // People write a plus as itself. A form encoder writes it as %2B, and then uses + for a space.
  const spaced = /%2B/i.test(value) ? value.replaceAll("+", " ") : value;
  let text: string;
  try {
    text = decodeURIComponent(spaced);
  } catch {
    throw new LinkFault("is damaged: a % in it does not start a valid character code.");
  }
  if (new TextEncoder().encode(text).length > MOST_TEXT_BYTES) throw tooLong();
  return text;
}

/** Raw DEFLATE in base64url. */
export function compress(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** DEFLATE expands at most about a thousandfold, so no slice gives much more than the limit. */
const SLICE_BYTES = 1024;

export function decompress(value: string): string {
  if (value.length > 2 * MOST_TEXT_BYTES) throw tooLong();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let [text, size] = ["", 0];
  const inflate = new Inflate((bytes, last) => {
    size += bytes.length;
    if (size > MOST_TEXT_BYTES) throw tooLong();
    text += decoder.decode(bytes, { stream: !last });
  });
  try {
    const binary = atob(value.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      inflate.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
    }
  } catch (thrown) {
    throw thrown instanceof LinkFault
      ? thrown
      : new LinkFault("is damaged or cut short: it does not unpack.");
  }
  return text;
}

/** 32-bit FNV-1a of the text's UTF-8, in base 36. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}
