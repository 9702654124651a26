// Notes of every kind of character and command, well formed or not, for the page's formulas and the slides.

const WORDS = [
  ..."ab 1.,-!?`'\"#%&_^~{}[]<>|\\$*éñİßłąχ²−“—中🙂\t\n",
  "\n\n",
  "\n- ",
  "**",
  "\\end{frame}",
  "^^5c",
];
const MATHEMATICS =
  String.raw`x z 2 + - = < ( ) [ ] | ' ^ ^ _ _ { { } } χ ≺ … \cdot \frac \sqrt \mathbf \mathbb \mathcal
  \mathfrak \hat \bar \underline \pmod \bmod \binom \gcd \sum \iff \dots \, \{ \left \text{if} \operatorname{lt} \input
  % & # \\`.split(/\s+/);

/** The same each time. */
export function randomNotes(count: number): string[] {
  let state = 1;
  const below = (bound: number) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
  const some = (pieces: string[], between: string) =>
    Array.from({ length: 1 + below(6) }, () => pieces[below(pieces.length)]).join(between);
  const formula = (fence: string) => fence + some(MATHEMATICS, " ") + fence;
  return Array.from(
    { length: count },
    () => some(WORDS, "") + formula("$") + some(WORDS, "") + formula(below(4) === 0 ? "$$" : "$"),
  );
}
