import type { PlacedGlyph, TextRun } from "@pdf/core";
import { SYMBOL } from "../symbols/encodings.ts";
import { identify, SYMBOL_FONT, UNKNOWN } from "../symbols/identify.ts";

function table(from: string, to: string): Map<string, string> {
  const targets = [...to];
  return new Map([...from].map((character, i) => [character, targets[i] ?? UNKNOWN]));
}

/** By the Latin-1 character that has the same code. */
const WINGDINGS = table(
  "lmnopqrstuvw§¨¡¢¤\u009f\u00a0ª«Ø×ÙÚßàáâçèéêïðñòóûüýþJKLF(*x",
  "●❍■□□❑❒◆◆◆❖◆▪◻○○◉•▪✦★➢◄▲▼←→↑↓←→↑↓⇦⇨⇧⇩⇔✗✓☒☑☺😐☹☞☎✉☒",
);
/** Where TeX's OT1 and T1 encodings keep ligatures, quotes and dashes. Bitmap fonts give only these codes. */
const TEX_CODES = new Map([
  ...["ff", "fi", "fl", "ffi", "ffl"].flatMap((text, i): [number, string][] => [
    [0x0b + i, text],
    [0x1b + i, text],
  ]),
  ...[..."“”"].map((text, i): [number, string] => [0x10 + i, text]),
  [0x15, "–"],
  [0x16, "—"],
  [0x88, "•"],
]);

export const PLAIN = /^[!-~]*$/;
/** Computer Modern and its descendants. */
export const TEX_FONT = /^(?:CM[A-Z]{1,4}\d|LM[A-Z]|(?:SF|EC)[A-Z]{2}\d)/;
/** XY-pic and LaTeX's picture environment set arrowheads and slanted lines as glyphs. */
export const LINE_FONT = /^(?:xy[a-z]+|linew?|lcirclew?)-?(?:\d|medium)/i;
export const DINGBAT_FONT = /wingdings|webdings/i;
/** Its glyphs are pictures, whose codes only happen to be those of letters. */
const ICON_FONT = /awesome|icons/i;
/** Ligatures, Arabic letter shapes, and the radicals and vertical punctuation that CJK fonts alias to characters. */
const PRESENTATION_FORMS = /[\ufb00-\ufdf1\ufe70-\ufefc\u2f00-\u2fd5]/g;
const VERTICAL_FORMS = table(
  "︐︑︒︓︔︕︖︙︰︱︵︶︷︸︹︺︻︼︽︾︿﹀﹁﹂﹃﹄",
  "，、。：；！？…‥—（）｛｝〔〕【】《》〈〉「」『』",
);
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufffc]/g;

/** The text of a run in a font for mathematics, whose map may be missing or wrong. */
export function textOfSymbols(glyphs: readonly PlacedGlyph[], font: string): string {
  return glyphs
    .map(({ character }) => {
      const text = identify(character, font);
      // A private character is most often a bullet.
      return text === UNKNOWN && /\p{Co}/u.test(character.text) ? cleanCharacters(character.text, font) : text;
    })
    .join("")
    .replace("꜔→", "↦")
    .replace(/[꜔╭╮╰╯─]/g, "")
    .replace(INVISIBLE, "")
    .trim();
}

/** A run's text as a reader would type it, without control characters. */
export function cleanText({ text, unmapped, style: { font } }: TextRun): string {
  return unmapped && ICON_FONT.test(font) ? "" : cleanCharacters(text, font);
}

export function cleanCharacters(text: string, font: string): string {
  if (LINE_FONT.test(font)) return UNKNOWN;
  if (DINGBAT_FONT.test(font)) return text.replace(/[!-\u00ff\uf020-\uf0ff]/g, (code) => fromDingbat(code, font));
  if (PLAIN.test(text)) return text;
  return text
    .replace(/[\uf020-\uf0ff]/g, (code) => fromPrivateUse(code, font))
    .replace(PRESENTATION_FORMS, (form) => form.normalize("NFKC"))
    .replace(/[\ufe10-\ufe44]/g, (form) => VERTICAL_FORMS.get(form) ?? form)
    .replace(INVISIBLE, "")
    .replace(/\u00ad/g, "-")
    .replace(/[\p{Cc}\ufffe\uffff]/gu, (code) => (font === "" && TEX_CODES.get(code.charCodeAt(0))) || UNKNOWN)
    .replace(/\s+/g, " ")
    .normalize("NFC")
    .trim();
}

function lowByte(code: string): string {
  return String.fromCharCode(code.charCodeAt(0) & 0xff);
}

function fromDingbat(code: string, font: string): string {
  const isFirstSet = /wingdings(?![ -]?[23])/i.test(font);
  return (isFirstSet && WINGDINGS.get(lowByte(code))) || "•";
}

/** Windows moves a symbol font's codes up by 0xF000. Under another name, only the common bullets can be told. */
function fromPrivateUse(code: string, font: string): string {
  const byte = lowByte(code);
  if (SYMBOL_FONT.test(font)) return SYMBOL.get(byte.charCodeAt(0)) ?? (byte <= "~" ? byte : code);
  if (byte === "·") return "•";
  return ((/symbol/i.test(font) || "§Øü".includes(byte)) && WINGDINGS.get(byte)) || code;
}
