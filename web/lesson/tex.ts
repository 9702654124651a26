// Any text as TeX that prints it. It compiles with pdflatex and TeX's first fonts, which every installation has.

import { COMMAND_OF } from "./formula";

const ACCENTS = new Map(
  Object.entries({
    768: "`",
    769: "'",
    770: "^",
    771: "~",
    772: "=",
    774: "u",
    775: ".",
    776: '"',
    778: "r",
    779: "H",
    780: "v",
    807: "c",
  }),
);

const SPELLINGS = new Map<string, string>([
  ...[...COMMAND_OF].map(([sign, command]): [string, string] => [sign, `$${command}$`]),
  ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"].map((sign, digit): [string, string] => [sign, `$^${digit}$`]),
  ...[..."₀₁₂₃₄₅₆₇₈₉"].map((sign, digit): [string, string] => [sign, `$_${digit}$`]),
  ...[..."#%&_"].map((sign): [string, string] => [sign, `\\${sign}`]),
  ...[..."<>|"].map((sign): [string, string] => [sign, `$${sign}$`]),
  // Bare, these could open a command's option or join the character before them.
  ...[..."[]`"].map((sign): [string, string] => [sign, `{${sign}}`]),
  ...Object.entries({
    $: "{\\char36}",
    "\\": "$\\backslash$",
    "{": "$\\{$",
    "}": "$\\}$",
    "^": "\\^{}",
    "~": "\\~{}",
    '"': "''",
    "“": "{``}",
    "”": "''",
    "‘": "{`}",
    "’": "'",
    "–": "--",
    "—": "---",
    "−": "$-$",
    "\u00a0": "~",
    ß: "{\\ss}",
    æ: "{\\ae}",
    Æ: "{\\AE}",
    œ: "{\\oe}",
    Œ: "{\\OE}",
    ø: "{\\o}",
    Ø: "{\\O}",
    ł: "{\\l}",
    Ł: "{\\L}",
    ı: "{\\i}",
    "¿": "{?`}",
    "¡": "{!`}",
    "«": "$\\ll$",
    "»": "$\\gg$",
    "„": ",,",
  }),
]);

/** TeX reads a line into a buffer of fixed size. */
const LINE = 100;

export function texText(text: string): string {
  let [tex, column] = ["", 0];
  for (const character of text.normalize().replace(/[\p{Cc} ]+/gu, " ")) {
    const spelt = spell(character);
    column += spelt.length;
    if (column > (character === " " ? LINE : 5 * LINE)) {
      tex += character === " " ? "\n" : `${spelt}%\n{}`;
      column = 0;
    } else {
      tex += spelt;
    }
  }
  return tex.trimEnd() + (/\s$/.test(tex) ? " " : "");
}

function spell(character: string): string {
  const known = SPELLINGS.get(character);
  if (known !== undefined) return known;
  if (/[ -~]/.test(character)) return character;
  const [letter = "", mark = "", ...more] = character.normalize("NFD");
  const accent = ACCENTS.get(String(mark.codePointAt(0)));
  if (accent && /[a-zA-Z]/.test(letter) && more.length === 0) {
    return `\\${accent}{${letter === "i" ? "\\i" : letter}}`;
  }
  return `\\unichar{${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}}`;
}

/** LuaTeX and XeTeX take such a character from the font. pdflatex prints its number. */
export const UNICHAR = String.raw`\ifdefined\Umathchar
  \DeclareRobustCommand{\unichar}[1]{\symbol{"#1}}
\else
  \DeclareRobustCommand{\unichar}[1]{{\tiny[U+#1]}\allowbreak}
\fi`;
