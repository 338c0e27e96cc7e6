import { NEGATION, plainSymbols } from "./symbols.ts";
import { keyOf, type Token } from "./tokens.ts";

/** An operator, a relation, a quantifier or an arrow. */
export interface Sign extends Token {
  /**
   * - `firm`: the other side must have it.
   * - `loose`: it may stand for any sign of its kind, but may as well be a dash, a bullet or a part of a drawing.
   * - `local`: like a hyphen in a word, it stands only for a sign beside the same letters.
   * - `spare`: it is the author's own, or a part of an accent, and stands only for a sign that nothing else does.
   */
  weight: "firm" | "loose" | "local" | "spare";
  /** The nearest letters and digits. */
  before: string;
  after: string;
  /** For one that is made of several, as `->` is. They may as well be signs of their own. */
  parts?: Sign[];
}

/** `∇` and `∂` in the shapes of Unicode's mathematical alphabets. */
const SHAPED = [..."𝛁𝛻𝜵𝝯𝞩𝛛𝜕𝝏𝞉𝟃"].join("|");
const SINGLE = String.raw`${SHAPED}|[-+<=>~'±×÷¬‐-—’′-‴‹›⁺⁻⁼₊₋₌←-⋿〈〉▷◁➔➝➞✕⟀-⟿⤀-⫿〈〉＋－＜＝＞￢˜\u0338\u20d7]|!(?==)|/(?= ?[=∈])|(?<=[=∈] ?)/(?![*/])`;
/** As people type them, and as TeX builds long arrows. */
const COMPOUNDS = Object.entries({
  "⇔": "<={1,9}>|⇐ ?⇒",
  "↔": "<-{1,9}>|←[− ]{0,80}→",
  "⇒": "={1,9}>|= ?⇒",
  "⇐": "⇐ ?=",
  "→": "-{1,9}>|[-−] ?>|↦? ?(?:− ?){1,40}→|↦ ?→",
  "←": "<-{1,9}|←(?: ?−){1,40}",
  "≤": "<=",
  "≥": ">=",
  "±": String.raw`\+/?[-−]`,
});
const SIGN = new RegExp([...COMPOUNDS.map(([, pattern]) => `(${pattern})`), SINGLE].join("|"), "g");
const ANY_SIGN = new RegExp(SINGLE);
const PART = new RegExp(SINGLE, "g");

/** These double as punctuation or are drawn as paths, so only a formula's structure tells whether they are right. */
const NOT_COMPARED = /[|·∘*/\\:.…⋮⋰⋱\p{L}[\]]/u;
/** TeX paints these from pieces, of which only the ones here are sure to be known. */
const PAINTED_AS: Record<string, string> = {
  ...{ "↦": "→", "↪": "→", "↩": "←", "⇌": "⇀↽", "⇋": "↼⇁", "≅": "∼=", "⊨": "=", "⋈": "⊳⊲" },
  ...{ "≜": "=", "≝": "=", "≐": "=", "≟": "=", "\u20d7": "→", "!": NEGATION, "/": NEGATION },
};
const DASH = /[-‐-—－]/;
const NEVER_FIRM = /[~'’″‴‹›⟨⟩〈〉〈〉˜▷◁/]|\u20d7/;
const BULLET = /[-+>−←-⇿⊲⊳⋄➔➝➞⟵-⟿⤀-⥿]/;
const ASCII_LETTERS = Array.from({ length: 0x80 }, (_, code) =>
  String.fromCharCode(code)
    .toLowerCase()
    .replace(/[^a-z\d]/, ""),
);
const CONTEXT = { letters: 3, reach: 16 };

type Place = Pick<Token, "line" | "start"> & Partial<Pick<Token, "end">>;

/** Adds the signs of a text that starts at `place`. If that has an end, they all lie there. None outweighs `most`. */
export function addSigns(signs: Sign[], text: string, place: Place, most: Sign["weight"] = "firm"): void {
  if (!ANY_SIGN.test(text)) return;
  const add = (to: Sign[], character: string, index: number, length: number, parts?: Sign[]): void => {
    const keys = keysOf(character);
    if (keys.length === 0) return;
    const own = weightOf(character, text, index);
    const weight = most === "firm" || own === "local" ? own : most;
    const start = place.end === undefined ? place.start + index : place.start;
    const end = place.end ?? start + length;
    const [before, after] = [lettersFrom(text, index - 1, -1), lettersFrom(text, index + length, 1)];
    for (const key of keys)
      to.push({ key, line: place.line, start, end, matched: false, weight, before, after, parts });
  };
  SIGN.lastIndex = 0;
  for (let match = SIGN.exec(text); match; match = SIGN.exec(text)) {
    const { 0: source, index } = match;
    const compound = COMPOUNDS[match.indexOf(source, 1) - 1]?.[0];
    if (compound === undefined) add(signs, source, index, source.length);
    else {
      const parts: Sign[] = [];
      for (const part of source.matchAll(PART)) add(parts, part[0], index + part.index, 1);
      add(signs, compound, index, source.length, parts);
    }
  }
}

const KEYS = new Map<string, string[]>();

function keysOf(character: string): string[] {
  const keys =
    KEYS.get(character) ??
    plainSymbols(character)
      .flatMap((symbol) => [...(PAINTED_AS[character] ?? PAINTED_AS[symbol] ?? symbol)])
      .filter((key) => !NOT_COMPARED.test(key));
  KEYS.set(character, keys);
  return keys;
}

/** The nearest letters and digits in one direction. Most need none of Unicode's tables, which are slow. */
function lettersFrom(text: string, from: number, step: 1 | -1): string {
  let letters = "";
  const end = Math.min(text.length, Math.max(-1, from + step * CONTEXT.reach));
  for (let i = from; i !== end && letters.length < CONTEXT.letters; i += step) {
    const code = text.charCodeAt(i);
    const letter =
      code < 0x80 ? (ASCII_LETTERS[code] as string) : keyOf(String.fromCodePoint(text.codePointAt(i) ?? code));
    letters = step > 0 ? letters + letter : letter + letters;
  }
  return letters;
}

function weightOf(character: string, text: string, index: number): Sign["weight"] {
  const [left, right] = [text.slice(Math.max(0, index - 3), index), text.slice(index + 1, index + 4)];
  if (DASH.test(character)) {
    const negates = /(?:^|[\s([{=<>,^])$/.test(left) && /^\.?\d/.test(right) && !/\d $/.test(left);
    const subtracts = /(?:\b[a-z]|[\d)]) $/.test(left) && /^ (?:[a-z]\b|[\d(])/.test(right) && character === "-";
    if ((negates && character !== "—") || subtracts) return "firm";
    return /\p{L}{2}$/u.test(left) && /^(?:\p{L}{2}|$)/u.test(right) ? "local" : "loose";
  }
  if (character === "!") return "local";
  if (NEVER_FIRM.test(character)) return /\p{L}{2}$/u.test(left) && /^\p{L}/u.test(right) ? "local" : "loose";
  return "firm";
}

/** A sign that opens a line and stands apart may be a bullet, for which Markdown has its own. */
export function mayBeBullet(sign: Sign, line: string): boolean {
  const rest = line.slice(sign.end);
  const isApart = /^(?: |$)/.test(rest) || (isArrow(sign) && /^(?:\p{L}{2}|[\u2e80-\u9fff])/u.test(rest));
  return sign.start === 0 && BULLET.test(line.charAt(0)) && isApart;
}

export function isArrow({ key }: Token): boolean {
  return /[←-⇿⟰-⟿⤀-⥿]/.test(key);
}
