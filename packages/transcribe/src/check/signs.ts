import { NEGATION, plainSymbols } from "./symbols.ts";
import type { Token } from "./tokens.ts";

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

const SINGLE = String.raw`[-+<=>~'±×÷¬‐-—’′-‴‹›⁺⁻⁼₊₋₌←-⋿〈〉➔➝➞✕⟀-⟿⤀-⫿〈〉＋－＜＝＞￢˜\u0338\u20d7]|!(?==)|/(?= ?[=∈])|(?<=[=∈] ?)/(?![*/])`;
/** As people type them, and as TeX builds long arrows. */
const COMPOUNDS = Object.entries({
  "⇔": "<=+>|⇐ ?⇒",
  "↔": "<-+>|←[− ]*→",
  "⇒": "=+>|= ?⇒",
  "⇐": "⇐ ?=",
  "→": "-{1,9}>|↦? ?(?:− ?){1,40}→|↦ ?→",
  "←": "<-{1,9}|←(?: ?−){1,40}",
  "≤": "<=",
  "≥": ">=",
  "±": String.raw`\+/?[-−]`,
});
const SIGN = new RegExp([...COMPOUNDS.map(([, pattern]) => `(${pattern})`), SINGLE].join("|"), "g");
const PART = new RegExp(SINGLE, "g");

/** These double as punctuation or are drawn as paths, so only a formula's structure tells whether they are right. */
const NOT_COMPARED = /[|·∘*/\\:.…⋮⋰⋱\p{L}[\]]/u;
/** TeX paints these from pieces, of which only the ones here are sure to be known. */
const PAINTED_AS: Record<string, string> = {
  ...{ "↦": "→", "↪": "→", "↩": "←", "⇌": "⇀↽", "⇋": "↼⇁", "≅": "∼=", "⊨": "=", "⋈": "⊳⊲" },
  ...{ "≜": "=", "≝": "=", "≐": "=", "≟": "=", "\u20d7": "→", "!": NEGATION, "/": NEGATION },
};
const DASH = /[-‐-—－]/;
const NEVER_FIRM = /[~'’″‴‹›⟨⟩〈〉〈〉˜/]|\u20d7/;
const BULLET = /[-+>−←-⇿⊲⊳⋄➔➝➞⟵-⟿⤀-⥿]/;
const CONTEXT = { letters: 3, reach: 16 };

type Place = Pick<Token, "line" | "start"> & Partial<Pick<Token, "end">>;

/** Adds the signs of a text that starts at `place`. If that has an end, they all lie there. None outweighs `most`. */
export function addSigns(signs: Sign[], text: string, place: Place, most: Sign["weight"] = "firm"): void {
  const signsAt = (character: string, index: number, length = 1): Sign[] => {
    const [left, right] = [text.slice(Math.max(0, index - CONTEXT.reach), index), text.slice(index + length)];
    const weight = weightOf(character, left, right.slice(0, CONTEXT.reach));
    const start = place.end === undefined ? place.start + index : place.start;
    return plainSymbols(character)
      .flatMap((symbol) => [...(PAINTED_AS[character] ?? PAINTED_AS[symbol] ?? symbol)])
      .filter((key) => !NOT_COMPARED.test(key))
      .map((key) => ({
        key,
        line: place.line,
        start,
        end: place.end ?? start + length,
        matched: false,
        weight: most === "firm" || weight === "local" ? weight : most,
        before: lettersOf(left).slice(-CONTEXT.letters),
        after: lettersOf(right.slice(0, CONTEXT.reach)).slice(0, CONTEXT.letters),
      }));
  };
  for (const match of text.matchAll(SIGN)) {
    const { 0: source, index } = match;
    const compound = COMPOUNDS.find((_, i) => match[i + 1] !== undefined)?.[0];
    if (compound === undefined) signs.push(...signsAt(source, index));
    else {
      const parts = [...source.matchAll(PART)].flatMap((part) => signsAt(part[0], index + part.index));
      signs.push(...signsAt(compound, index, source.length).map((sign) => ({ ...sign, parts })));
    }
  }
}

function lettersOf(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function weightOf(character: string, left: string, right: string): Sign["weight"] {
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
