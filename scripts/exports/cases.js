// What try-exports.js exports.

/**
 * `flags` give the ring and the roles, and `ask` the rest of the question. The answer puts `points` into the system.
 * @typedef {{name: string, text: string, flags: string[], ask: string[], points: number, tolerance: number}} Case
 */

/** @param {string} name @param {string} text @returns {Case} */
function given(name, text, flags = "", ask = "", points = 0, tolerance = 1e-10) {
  const words = (/** @type {string} */ line) => line.split(" ").filter(Boolean);
  return { name, text, flags: words(flags), ask: words(ask), points, tolerance };
}

const SURFACES = "x*z - y, x*y - z, y^2 + z^2 - x - 1";
/** Its three orders give three bases. */
const UNEVEN = "a*c - b^2 + z/3, a^2 - b*z, c^2*b - a + 2, z^2 - z*c";
const RINGS = ["grevlex", "grlex", "lex"].flatMap((order) =>
  [0, 32003].map((p) => `--order ${order} --char ${p}`),
);

/** Each row has names that some system keeps for itself, or that a script uses. */
const NAMES = [
  "zeta chi left order step",
  "char short status ring ideal",
  "lambda class yield async print",
  "diff peek gens ii o1",
  "I E D N O",
  "R J F S f",
  "q1 q1b1 eliminant ours agree",
  "x_1 x k_on a1_2 e",
  "QQ GF Rational groebner each",
  "unit lex dp m floats",
];

/** @param {string} row */
function named(row) {
  const [a, b, c, d, e] = row.split(" ");
  const text = `1*${a}^2 - 2*${b}, 1*${b} - 1/2*${c}*${e}, 1*${c} - 3*${d}, 1*${d}*${e} - 1, 1*${e}^2 - 1*${e}*${b}`;
  return given(`names ${row}`, text, `--vars ${row.replaceAll(" ", ",")}`, "--solutions", 2);
}

export const CASES = [
  ...RINGS.flatMap((ring) => [
    given(`surfaces ${ring}`, SURFACES, ring),
    given(`uneven ${ring}`, UNEVEN, ring),
    given(`textbook ${ring}`, "a*c - b^2, a^2 - b*z + 1, c^2 - a", ring, "--textbook"),
    given(`elimination ${ring}`, "a - t^2, b - t^3, c - t^4 + t", `${ring} --vars t,a,b,c --eliminate t`),
    given(`family ${ring}`, "k*x + y - 1, x + k*y - 1, w^2 - k*x", `${ring} --parameters k`),
  ]),
  ...NAMES.map(named),
  given("characteristic 2", SURFACES, "--char 2"),
  given("points modulo 7", SURFACES, "--char 7", "--solutions", 3),
  given("a prime above 2^31", SURFACES, "--char 4294967291"),
  given("one variable", "z^3 - 2", "", "--solutions", 3),
  given("two variables", "x^2 + y^2 - 4, x*y - 1", "--order grlex", "--solutions --digits=40", 4, 1e-35),
  given("no solution", "x, x - 1, y"),
  given("a zero and a repeat", "x*y - 1, 0, x*y - 1, y^2 - 2", "--char 7", "--member=y^3-2*y"),
  given("the zero ideal", "0*x*y"),
  given("rational points", "4*x^2 - 1, y - x/3", "", "--solutions", 2),
  given("small and large points", "x^2 + 2/10^40, y - 10^30*x", "", "--solutions", 2, 1e-3),
  // Each stands alone and in lex, since SymPy takes minutes to reduce one otherwise.
  given("a sum of 4,060 terms", "(x + y + z + 1)^27", "--char 32003 --order lex", "--textbook"),
  given("a sum of 3,654 fractions", "(x + y + z/2 + 1)^26", "--order lex", "--textbook"),
  given("a line and a point", "a*b, a*(a - 1)", "", "--solutions", 1),
  given("a line with an eliminant", "y*z - y, z^2 - z", "", "--solutions", 1),
  given("denominators and roots", "1/x + y = sqrt(2), x*y = 3", "", "--solutions", 1),
  given("a curve with a pole", "y = (x^2 - 1)/(x - 1)", "", "--solutions"),
  given("eliminating from the middle", "a - t^2, z - t^3 + u, u^2 - t", "--eliminate t,u"),
  given("a rational circle", "x = (1 - t^2)/(1 + t^2), y = 2*t/(1 + t^2)", "--eliminate t"),
  given("nothing is left", "x - t", "--eliminate t"),
  given("two parameters", "alpha*x + y - 1, x + b*y - 1", "--parameters b,alpha"),
  given("irrational special values", "(k^2 - 2)*x - 1, y^2 - x", "--parameters k"),
  given("a family with a root and a pole", "(k - sqrt(2))*x = 1, y = k/x", "--parameters k"),
  given("an elimination with a parameter", "x - k*t^2, y - t^3", "--parameters k --eliminate t"),
  given("dependent roots", "x = sqrt(2)*sqrt(3) + sqrt(6), y^2 = x", "", "--textbook"),
  given("a member", SURFACES, "", "--member=z^5-z^3"),
  given("a member modulo 7", SURFACES, "--char 7", "--member=y-2*z^3+z"),
  given("no member", SURFACES, "", "--member=y-z^3/2"),
  given("no member of a curve", "x*y - 1", "", "--member=x^2*y"),
];
