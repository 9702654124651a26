// Joins screenshots into an animated PNG. Each frame holds only the pixels that changed, over transparency.

import { crc32, deflateSync } from "node:zlib";

/** @typedef {{ pixels: Uint32Array, milliseconds: number }} Frame Its pixels are RGBA, row by row. */

/** @param {number[]} numbers */
function words(...numbers) {
  const bytes = Buffer.alloc(4 * numbers.length);
  for (const [index, number] of numbers.entries()) bytes.writeUInt32BE(number, 4 * index);
  return bytes;
}

/**
 * @param {string} type
 * @param {Buffer[]} parts
 */
function chunk(type, ...parts) {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
}

/**
 * @param {Frame[]} frames
 * @param {{ width: number, height: number }} size
 */
export function animatedPng(frames, { width, height }) {
  const [EIGHT_BIT_RGBA, FOR_EVER, KEEP_AND_DRAW_OVER] = [Buffer.of(8, 6, 0, 0, 0), 0, Buffer.of(0, 1)];
  const chunks = [
    chunk("IHDR", words(width, height), EIGHT_BIT_RGBA),
    chunk("acTL", words(frames.length, FOR_EVER)),
  ];
  let sequence = 0;
  for (const [index, { pixels, milliseconds }] of frames.entries()) {
    const before = frames[index - 1]?.pixels;
    const changed = pixels.map((pixel, at) => (pixel === before?.[at] ? 0 : pixel));
    const top = Math.floor(Math.max(0, changed.findIndex(Boolean)) / width);
    const count = Math.floor(Math.max(0, changed.findLastIndex(Boolean)) / width) - top + 1;
    // Each row starts with the number of its filter, and 0 is none.
    const rows = Array.from({ length: count }, (_, row) => [
      Buffer.of(0),
      Buffer.from(changed.buffer, 4 * width * (top + row), 4 * width),
    ]);
    const data = deflateSync(Buffer.concat(rows.flat()), { level: 9 });
    // The delay is a fraction of two 16-bit numbers.
    const delay = milliseconds * 2 ** 16 + 1000;
    chunks.push(chunk("fcTL", words(sequence++, width, count, 0, top, delay), KEEP_AND_DRAW_OVER));
    chunks.push(before ? chunk("fdAT", words(sequence++), data) : chunk("IDAT", data));
  }
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks, chunk("IEND")]);
}
