// Systems that several tests use.

/** Its eliminant is z^5 - z^3. */
export const OPENING = "x*z - y, x*y - z, y^2 + z^2 - x - 1";

export function cyclic(n: number): string {
  const range = (length: number) => [...Array(length).keys()];
  const product = (start: number, length: number) =>
    range(length)
      .map((k) => `x${((start + k) % n) + 1}`)
      .join("*");
  const sums = range(n - 1).map((index) =>
    range(n)
      .map((start) => product(start, index + 1))
      .join(" + "),
  );
  return [...sums, `${product(0, n)} - 1`].join("\n");
}

/** Three dense polynomials in three variables. */
export function dense(degree: number): string {
  return [
    `(x + 2*y + 3*z + 1)^${degree} + (x - y + z - 2)^${degree} + x*y`,
    `(2*x - y + z + 3)^${degree} - (x + 3*y - 2*z + 1)^${degree} + y*z`,
    `(3*x + y - z - 1)^${degree} + (x - 2*y - 3*z + 2)^${degree} + z*x`,
  ].join("\n");
}
