import type { LocatedBlock, LocatedLine } from "@pdf/transcribe-format";
import { type EvidenceLine, type PageEvidence, UNKNOWN_GLYPH, whyUnreadIn, whyUnsure } from "./evidence.ts";
import { type Finding, judged } from "./finding.ts";
import { matchSigns, signatureOf } from "./match-signs.ts";
import { passageOf, quoted, quotedTokens } from "./passages.ts";
import { addSigns, isArrow, mayBeBullet, type Sign } from "./signs.ts";
import { addTokens, grouped, type Token } from "./tokens.ts";
import type { Written } from "./written.ts";

/**
 * The signs that the block lacks of each of its pages, and those that it has more often than all of them together.
 * `unfounded` are the block's words that no page has.
 */
export function compareSigns(
  block: LocatedBlock,
  written: Written,
  pages: readonly PageEvidence[],
  unfounded: readonly Token[],
): Finding[] {
  // OCR knows few signs, and takes specks for some.
  if (pages.some(({ misread }) => misread)) return [];
  const hasFigure = block.lines.some(({ kind }) => kind === "drawing" || kind === "image");
  const shown = pages.map((page) => signsOf(page, hasFigure));
  const all = shown.flat();
  const elsewhere = new Set(pages.length > 1 ? all.map(signatureOf) : []);
  let extra: Sign[] = [];
  const findings = pages.flatMap((page, i) => {
    const [lost, left] = matchSigns(shown[i] ?? [], written.signs, elsewhere);
    extra = left;
    const unexcused = lost.filter((sign) => !isPictured(sign, page, written));
    return [...grouped(unexcused, ({ line }) => line)].map(([line, signs]) => missingFrom(page, line, signs, block));
  });
  if (pages.length > 1) extra = matchSigns(all, written.signs)[1];
  const strays = new Set(unfounded.map(({ key }) => key));
  const added = [...grouped(extra, ({ line }) => line)].flatMap(([line, signs]) => {
    const words = written.claimed.filter((token) => token.line === line);
    // OCR may have read a picture's words and not its signs.
    const isAmidText =
      words.length > 0 && !words.some(({ key }) => strays.has(key)) && !pages.some((page) => page.hasPictureText);
    return addedTo(block.lines[line] as LocatedLine, signs, all, pages, isAmidText) ?? [];
  });
  return [...findings, ...added];
}

function signsOf({ lines }: PageEvidence, hasFigure: boolean): Sign[] {
  const signs: Sign[] = [];
  for (const [line, { text, optional }] of lines.entries())
    addSigns(signs, text, { line, start: 0 }, optional ? "loose" : "firm");
  for (const sign of signs) {
    const { text, displayed } = lines[sign.line] as EvidenceLine;
    // An arrow that stands alone may be redrawn, or described.
    const isRedrawn = hasFigure && isArrow(sign) && !/[\p{L}\p{N}]/u.test(text);
    if (isRedrawn || (!displayed && mayBeBullet(sign, text)))
      for (const each of [sign, ...(sign.parts ?? [])]) each.weight = "loose";
  }
  return signs;
}

/** A figure's labels are quoted once, however often it has them. */
function isPictured({ key, line }: Sign, { lines }: PageEvidence, { pictured }: Written): boolean {
  return pictured.has(key) && addTokens([], lines[line]?.text ?? "", line).every((word) => pictured.has(word.key));
}

function missingFrom(page: PageEvidence, line: number, lost: readonly Sign[], block: LocatedBlock): Finding {
  const { text, box, doubt } = page.lines[line] as EvidenceLine;
  const passage = passageOf(text, lost);
  return {
    ...judged("missing-text", `missing: ${quoted(passage.text, text, passage.column)}`, doubt),
    line: block.line,
    pages: [page.number],
    text: passage.text,
    box,
  };
}

function addedTo(
  { text, line, kind }: LocatedLine,
  signs: readonly Sign[],
  shown: readonly Sign[],
  pages: readonly PageEvidence[],
  isAmidText: boolean,
): Finding | undefined {
  const known = new Set(shown.map(({ key }) => key));
  // The states of a drawing repeat its labels, and a table a cell that spans. A root's sign is often a path.
  const mayRepeat = kind === "drawing" || text.startsWith("|");
  const extra = signs.filter(({ key }) => key !== "√" && !(mayRepeat && known.has(key)));
  if (extra.length === 0) return undefined;
  // Amid the page's own words, a sign is neither from a picture nor drawn as a curve.
  const doubt = whyUnseen(extra, shown, pages) ?? (isAmidText ? whyUnsure(pages) : whyUnreadIn(pages, extra));
  const passage = quotedTokens(text, extra);
  const verdict = extra.some(({ key }) => !known.has(key))
    ? judged("invented-text", `not on the page: ${passage}`, doubt)
    : judged("repeated-text", `more often than on the page: ${passage}`, doubt);
  return { ...verdict, line, pages: pages.map(({ number }) => number), ...passageOf(text, extra) };
}

function whyUnseen(signs: readonly Sign[], shown: readonly Sign[], pages: readonly PageEvidence[]): string | undefined {
  const mayBeDrawn = (sign: Sign): boolean =>
    isArrow(sign) &&
    !shown.some(
      (other) =>
        !other.matched &&
        isArrow(other) &&
        other.before === sign.before &&
        other.after === sign.after &&
        sign.before + sign.after !== "",
    );
  if (signs.every(mayBeDrawn) && pages.some(({ hasShapes }) => hasShapes)) return "it may be drawn as a shape";
  // One that opens a line is a bullet.
  const hasUnknown = pages.some(({ lines }) => lines.some(({ text }) => UNKNOWN_GLYPH.test(text.slice(1))));
  return hasUnknown ? "some of the page's glyphs are unknown" : undefined;
}
