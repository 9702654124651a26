// A note's formula is parsed and then written anew, so that only the mathematics below reaches KaTeX or TeX.
// What is written is always balanced, has no doubled script, and needs nothing beyond amsmath and amssymb.

/** Why a formula is not typeset, as the end of a sentence that begins "This formula". */
export class FormulaFault extends Error {}

const MOST_LENGTH = 1000;
const MOST_DEPTH = 12;

/** Commands, each after the character that may be typed in its place. */
const SIGNS =
  `αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi
  ρrho σsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega
  ·cdot ×times ÷div ±pm ∓mp ∘circ ⊕oplus ⊗otimes ∩cap ∪cup ∖setminus ∧wedge ∨vee ¬neg ≠ne ≤le ≥ge ≺prec ≻succ ⪯preceq
  ⪰succeq ∼sim ≈approx ≡equiv ≅cong ∣mid ∤nmid ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ⊇supseteq →to ←gets ↦mapsto
  ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ∀forall ∃exists ∞infty ∅emptyset ∂partial ℓell ∑sum ∏prod ⟨langle ⟩rangle
  ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil …ldots ⋯cdots`.split(/\s+/);
export const COMMAND_OF = new Map(SIGNS.map((sign) => [sign.charAt(0), `\\${sign.slice(1)}`]));

const BARE =
  "neq leq geq rightarrow leftarrow iff implies dots gcd deg dim max min ker det bmod quad qquad , ; { }";
const UNARY = "sqrt mathbf mathrm mathbb mathcal mathfrak overline underline bar hat tilde pmod";
const ARITY = new Map([
  ...[...COMMAND_OF.values(), ...BARE.split(" ").map((name) => `\\${name}`)].map(
    (name) => [name, 0] as const,
  ),
  ...UNARY.split(" ").map((name) => [`\\${name}`, 1] as const),
  ["\\frac", 2],
  ["\\binom", 2],
]);

const TOKEN = /\\(?:text|operatorname)\s*\{[^{}]*\}|\\[a-zA-Z]+|\\.|\S/gsu;
const WORDS = /^\\(text|operatorname)\s*\{([^{}]*)\}$/;

/** Throws a {@link FormulaFault}. */
export function safeFormula(source: string): string {
  if (source.length > MOST_LENGTH) throw new FormulaFault(`is longer than ${MOST_LENGTH} characters.`);
  const tokens = (source.replaceAll("−", "-").match(TOKEN) ?? [])
    // Brackets keep their size, so that these two need not match.
    .filter((token) => token !== "\\left" && token !== "\\right")
    .reverse();
  const latex = row(tokens, 0);
  if (tokens.length > 0) throw new FormulaFault("has a } without its {.");
  if (latex === "") throw new FormulaFault("is empty.");
  return latex;
}

/** Takes tokens from the end of `tokens`, up to a closing brace. */
function row(tokens: string[], depth: number): string {
  const parts: string[] = [];
  let scripts = "";
  for (let next = tokens.at(-1); next !== undefined && next !== "}"; next = tokens.at(-1)) {
    if (next === "^" || next === "_") {
      if (scripts.includes(next)) throw new FormulaFault(`has ${next} twice on one symbol. Use braces.`);
      scripts += tokens.pop();
      parts.push(`${parts.pop() ?? "{}"}${next}${argument(tokens, depth, next)}`);
    } else {
      scripts = "";
      parts.push(atom(tokens, depth));
    }
  }
  return parts.join(" ");
}

function argument(tokens: string[], depth: number, of: string): string {
  const next = tokens.at(-1) ?? "}";
  if (["}", "^", "_"].includes(next)) throw new FormulaFault(`lacks something after ${of}.`);
  return next === "{" ? atom(tokens, depth) : `{${atom(tokens, depth + 1)}}`;
}

function atom(tokens: string[], depth: number): string {
  if (depth > MOST_DEPTH) throw new FormulaFault("is nested too deeply.");
  const typed = tokens.pop() ?? "";
  const token = COMMAND_OF.get(typed) ?? typed;
  if (/^[a-zA-Z\d+\-=<>()[\],.;:/|!?*]$/.test(token)) return token;
  if (token === "'") return "{{}^{\\prime}}";
  if (token === "{") {
    const inside = row(tokens, depth + 1);
    if (tokens.pop() !== "}") throw new FormulaFault("has a { without its }.");
    return `{${inside}}`;
  }
  const [, command, words] = WORDS.exec(token) ?? [];
  if (words !== undefined) {
    if (/^[a-zA-Z\d .,:-]*$/.test(words)) return `{\\${command}{${words}}}`;
    throw new FormulaFault(`has more than plain words in \\${command}.`);
  }
  const arity = ARITY.get(token);
  if (arity === undefined) throw new FormulaFault(`uses ${token}, which notes do not allow.`);
  if (arity === 0) return token;
  if (token === "\\sqrt" && tokens.at(-1) === "[")
    throw new FormulaFault("has a root's index. Write a power.");
  return `{${token}${Array.from({ length: arity }, () => argument(tokens, depth, token)).join("")}}`;
}
