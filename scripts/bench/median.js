/** Of an even number of times, the greater of the middle two. @param {number[]} times */
export function median(times) {
  return times.toSorted((a, b) => a - b)[times.length >> 1] ?? Number.NaN;
}
