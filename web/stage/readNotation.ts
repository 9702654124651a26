// Reads the small part of LaTeX in which a run is told: polynomials, names and relations.

export type Piece =
  | string
  | { style: "upright" | "bold" | "word" | "lead"; pieces: Piece[] }
  | { style: "scripts"; below: string; above: string };

const SYMBOLS: Record<string, string> = {
  "\\chi": "χ",
  "\\lambda": "λ",
  "\\Lambda": "Λ",
  "\\cdots": "⋯",
  "\\ldots": "…",
  "\\langle": "⟨",
  "\\rangle": "⟩",
  "\\,": "\u202f",
  ",": ",\u202f",
};
const OPERATORS: Record<string, string> = {
  "+": "+",
  "-": "−",
  "=": "=",
  ">": ">",
  "\\cdot": "⋅",
  "\\prec": "≺",
  "\\succ": "≻",
  "\\sim": "∼",
  "\\equiv": "≡",
  "\\gets": "←",
  "\\to": "→",
};
const FUNCTIONS: Record<string, string> = { "\\gcd": "gcd", "\\deg": "deg\u202f" };
const STYLES: Record<string, "upright" | "bold" | "word" | "lead"> = {
  "\\operatorname": "upright",
  "\\mathbf": "bold",
  "\\mathit": "word",
  "\\underline": "lead",
};
/** A script of plain characters, a command, or one character. */
const TOKEN = /[_^](?:\{\\text\{[^\\{}]*\}\}|\{\d+\}|[a-z\d])|\\[a-zA-Z]+|\\.|\S/g;

/** Undefined if the LaTeX holds anything else. A line may break after an operator, and nowhere else. */
export function readNotation(latex: string): Piece[] | undefined {
  const tokens = (latex.match(TOKEN) ?? []).reverse();
  const pieces = readGroup(tokens);
  return tokens.length === 0 ? pieces : undefined;
}

/** Takes tokens from the end of the list, up to a closing brace. */
function readGroup(tokens: string[]): Piece[] | undefined {
  const pieces: Piece[] = [];
  const add = (piece: Piece) => {
    const last = pieces.at(-1);
    if (typeof piece === "string" && typeof last === "string") pieces[pieces.length - 1] = last + piece;
    else pieces.push(piece);
  };
  let afterOperand = false;
  while (tokens.length > 0 && tokens.at(-1) !== "}") {
    const token = tokens.pop() ?? "";
    const [operator, style, name] = [OPERATORS[token], STYLES[token], FUNCTIONS[token]];
    if (operator) {
      const isSign: boolean = !afterOperand && token === "-";
      add(isSign ? operator : `${afterOperand ? "\u00a0" : ""}${operator} `);
    } else if (style || token === "{") {
      const inside = !style || tokens.pop() === "{" ? readGroup(tokens) : undefined;
      if (inside === undefined || tokens.pop() !== "}") return undefined;
      for (const piece of style ? [{ style, pieces: inside }] : inside) add(piece);
    } else if (/^[_^]./.test(token)) {
      addScript(pieces, token);
    } else if (name) {
      add({ style: "upright", pieces: [name] });
    } else if (SYMBOLS[token] || /^[a-zA-Z\d()[\]]$/.test(token)) {
      add(SYMBOLS[token] ?? token);
    } else {
      return undefined;
    }
    afterOperand = !operator && token !== "(" && token !== ",";
  }
  return pieces;
}

function addScript(pieces: Piece[], token: string) {
  const script = token.slice(1).replace(/\\text|[{}]/g, "");
  const last = pieces.at(-1);
  if (token.startsWith("_")) pieces.push({ style: "scripts", below: script, above: "" });
  else if (typeof last === "object" && last.style === "scripts") last.above = script;
  else pieces.push({ style: "scripts", below: "", above: script });
}
