import { splitWhere } from "../../collections/statistics.ts";
import { haveSameMarks, isMarked } from "../../model/annotations.ts";
import type { Span } from "../../model/blocks.ts";

/** Noncharacters hold the places of the delimiters while the text around them is escaped. */
const STRUCK = { open: "\ufdd0", close: "\ufdd1" };
const HIGHLIGHTED = { open: "\ufdd2", close: "\ufdd3" };
export const DELIMITER = /[\ufdd0-\ufdd3]/;
const DELIMITERS = new RegExp(DELIMITER, "g");
const STRUCK_TEXT = /\ufdd0([^\ufdd1]*)\ufdd1/g;
/** Viewers differ on whether other symbols count as punctuation, so they count as whatever is worse. */
const SURELY_PUNCTUATION = /[\s\p{P}!-/:-@[-`{-}]/u;
const MAYBE_PUNCTUATION = /[\p{P}\p{S}\p{Cs}]/u;

/**
 * The Markdown of some spans, with `~~` around what is struck out and `<mark>` around what is highlighted. `write` does
 * all the rest. Emphasis may be dropped where Markdown cannot have it, but these never are.
 */
export function withMarks(
  spans: readonly Span[],
  write: (spans: readonly Span[]) => string,
  language: "markdown" | "html" = "markdown",
): string {
  if (!spans.some(isMarked)) return write(spans);
  return write(delimited(spans))
    .replaceAll(HIGHLIGHTED.open, "<mark>")
    .replaceAll(HIGHLIGHTED.close, "</mark>")
    .replace(STRUCK_TEXT, (whole, text: string, at: number, all: string) =>
      language === "markdown" &&
      canDelimit(all.charAt(at - 1), text.charAt(0)) &&
      canDelimit(all.charAt(at + whole.length), text.slice(-1))
        ? `~~${text}~~`
        : `<del>${text}</del>`,
    );
}

/** CommonMark's flanking rule: tildes between a letter outside and punctuation inside are only text. */
function canDelimit(outside: string, inside: string): boolean {
  if (outside === "~" || inside === "~") return false;
  return outside === "" || SURELY_PUNCTUATION.test(outside) || !MAYBE_PUNCTUATION.test(inside);
}

/** A mark goes on over a space, and neither starts nor ends with one. It never spans lines. */
function delimited(spans: readonly Span[]): Span[] {
  const pieces = spans.flatMap((span) =>
    span.text
      .replace(DELIMITERS, "\ufffd")
      .split(isMarked(span) ? /(\s+)/ : /(\n)/)
      .flatMap((text) => (text === "" ? [] : { ...span, text })),
  );
  const isSpace = (span: Span | undefined): boolean => span !== undefined && /^[^\S\n]+$/.test(span.text);
  const marked = pieces.map((piece, i) => {
    if (!isSpace(piece)) return { piece, marks: piece.text.includes("\n") ? {} : piece };
    let [before, after] = [i, i];
    while (isSpace(pieces[before])) before--;
    while (isSpace(pieces[after])) after++;
    const [left, right] = [pieces[before], pieces[after]];
    const isInside = left && right && haveSameMarks(left, right) && !(left.text + right.text).includes("\n");
    return { piece, marks: isInside ? left : {} };
  });
  return splitWhere(marked, (a, b) => !haveSameMarks(a.marks, b.marks)).flatMap((group) => {
    const { struck, highlighted }: Partial<Span> = group[0]?.marks ?? {};
    const around = [...(highlighted ? [HIGHLIGHTED] : []), ...(struck ? [STRUCK] : [])];
    return [
      ...around.map(({ open }) => ({ text: open })),
      ...group.map(({ piece }) => piece),
      ...around.toReversed().map(({ close }) => ({ text: close })),
    ];
  });
}
