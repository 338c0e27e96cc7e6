import type { TextRun } from "@pdf/core";

export const UNKNOWN = "\ufffd";

function table(from: string, to: string): Map<string, string> {
  const targets = [...to];
  return new Map([...from].map((character, i) => [character, targets[i] ?? UNKNOWN]));
}

/** By the Latin-1 character that has the same code. */
const SYMBOL = table(
  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ\"$'*-@\\^¢£¥§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼ÆÇÈÉÊËÌÍÎÏÐÑÕÖ×ØÙÚÛÜÝÞßàáåñò",
  "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ∀∃∋∗−≅∴⊥′≤∞♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…∅∩∪⊃⊇⊄⊂⊆∈∉∠∇∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨∑⟩∫",
);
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

/** Glyphs of TeX's symbol fonts whose names are in no standard list. */
const TEX_SYMBOLS = new Map([
  ["CMSY", new Map([...table("06hik\r", "′\u0338⟨⟩‖○"), ["7", ""]])],
  ["MSAM", table("\u0003\u0004X", "□■✓")],
  ["MSBM", table("()*?-@", "⊊⊋⊈∅∤∄")],
]);

const TEX_SYMBOL_FONT = /^(?:CMSY|LMMathSymbols)/;

export const PLAIN = /^[!-~]*$/;
export const DINGBAT_FONT = /wingdings|webdings/i;
/** Its glyphs are pictures, whose codes only happen to be those of letters. */
const ICON_FONT = /awesome|icons/i;
const SYMBOL_FONT = /^(?:Symbol(?:MT)?|StandardSym\w*)(?:$|[-,])/i;
/** Ligatures, Arabic letter shapes, and the radicals and vertical punctuation that CJK fonts alias to characters. */
const PRESENTATION_FORMS = /[\ufb00-\ufdf1\ufe70-\ufefc\u2f00-\u2fd5]/g;
const VERTICAL_FORMS = table(
  "︐︑︒︓︔︕︖︙︰︱︵︶︷︸︹︺︻︼︽︾︿﹀﹁﹂﹃﹄",
  "，、。：；！？…‥—（）｛｝〔〕【】《》〈〉「」『』",
);
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufffc]/g;

/** A run's text as a reader would type it, without control characters. Word maps each Cambria Math letter to two. */
export function cleanText({ text, unmapped, style: { font } }: TextRun): string {
  // TeX draws the bar of this arrow as a glyph of its own, at the code of a digit.
  if (TEX_SYMBOL_FONT.test(font) && text.includes("7→")) return text.replace("7→", "↦");
  const symbols = unmapped ? TEX_SYMBOLS.get(TEX_SYMBOL_FONT.test(font) ? "CMSY" : font.slice(0, 4)) : undefined;
  if (symbols) return [...text].map((code) => symbols.get(code) ?? code.replace(/\p{Cc}/u, UNKNOWN)).join("");
  if (DINGBAT_FONT.test(font)) return text.replace(/[!-\u00ff\uf020-\uf0ff]/g, (code) => fromDingbat(code, font));
  if (unmapped && ICON_FONT.test(font)) return "";
  if (PLAIN.test(text)) return text;
  return text
    .replace(/[\uf020-\uf0ff]/g, (code) => fromPrivateUse(code, font))
    .replace(PRESENTATION_FORMS, (form) => form.normalize("NFKC"))
    .replace(/[\ufe10-\ufe44]/g, (form) => VERTICAL_FORMS.get(form) ?? form)
    .replace(INVISIBLE, "")
    .replace(/([\u{1d400}-\u{1d7ff}])\1/gu, font.includes("Cambria") ? "$1" : "$&")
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
  if (SYMBOL_FONT.test(font)) return SYMBOL.get(byte) ?? (byte <= "~" ? byte : code);
  if (byte === "·") return "•";
  return ((/symbol/i.test(font) || "§Øü".includes(byte)) && WINGDINGS.get(byte)) || code;
}
