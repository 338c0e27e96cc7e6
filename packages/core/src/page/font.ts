import type { TextStyle } from "./content.ts";

export type Typeface = Pick<TextStyle, "font" | "weight" | "italic" | "monospace">;

export interface FontFacts {
  name: string;
  /** What the font's descriptor claims, which counts only where the name is silent. */
  bold: boolean;
  italic: boolean;
  /** The width in ems of each ASCII character that the page shows in it. */
  widths: ReadonlyMap<string, number>;
}

// TeX's fonts spell their style in letters: CMBX10 is bold extended, SFTT1000 typewriter, CMTI10 text italic.
const WEIGHTS: [name: RegExp, weight: number][] = [
  [/black|heavy|(?:extra|ultra)-?bold/i, 900],
  [/(?:semi|demi)-?bold|demi(?!-?light)/i, 600],
  [/bold|[-,.]B(?:d|I)?(?:It|Cn)?$|-Medi(?:Ital)?$|^(?:cm|sf|ec|tc)(?:bx|b\d|ssbx|sx|so|mib|bsy|bi)|Lib\w+T[BZ]/i, 700],
  [/medium/i, 500],
  [/light|thin/i, 300],
  [/regular|roman|book|-regu/i, 400],
];
const ITALIC = /ital|oblique|slant|[-,.](?:Bd?|Bold)?It?$|^(?:cm|sf|ec|tc)(?:ti|sl|mi|ssi|si|itt|it|bxti|bi)/i;
const MONOSPACE =
  /mono(?!type)|courier|consol|menlo|monaco|typewriter|code(?:pro|-|$)|cascadia|NimbusMon|^(?:cm|sf|ec|tc|tx)(?:sl|i)?tt/i;

/** Half-width Latin letters in Chinese and Japanese text fonts are all one width, and are not code. */
const HALF_WIDTH_EMS = 0.51;

export function describeFont({ name, bold, italic, widths }: FontFacts): Typeface {
  const named = readName(name);
  return {
    font: named.font,
    weight: named.weight ?? (bold ? 700 : 400),
    italic: italic || named.italic,
    monospace: named.monospace || hasOneWidth(widths),
  };
}

type Named = Omit<Typeface, "weight"> & { weight: number | undefined };

const MOST_NAMES = 500;
/** Every page of a document asks about the same few fonts. */
const names = new Map<string, Named>();

function readName(name: string): Named {
  const known = names.get(name);
  if (known) return known;
  const font = name.replace(/^[A-Z]{6}\+/, "");
  const weight = WEIGHTS.find(([pattern]) => pattern.test(font))?.[1];
  const named = { font, weight, italic: ITALIC.test(font), monospace: MONOSPACE.test(font) };
  if (names.size >= MOST_NAMES) names.clear();
  names.set(name, named);
  return named;
}

/** Descriptors often have the fixed-pitch flag wrong; narrow and wide letters of one width cannot be. */
function hasOneWidth(widths: ReadonlyMap<string, number>): boolean {
  const all = [...widths.values()];
  const narrowest = Math.min(...all);
  if (all.length < 4 || narrowest <= HALF_WIDTH_EMS || narrowest > 0.8 || Math.max(...all) - narrowest > 0.005)
    return false;
  const characters = [...widths.keys()].join("");
  return /[ijlftrI.,:;()]/.test(characters) && /[abdeghmnopquwABCDEHMNORW]/.test(characters);
}
