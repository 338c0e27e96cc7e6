import type { ContentText } from "pdfmake";
import { directionRuns, hasRightToLeft, mirrored, startsRightToLeft } from "../fonts/direction.ts";
import { INVISIBLE, splitByFace } from "../fonts/face.ts";
import { breakLines, shapeLine } from "../fonts/lines.ts";
import type { Span } from "./blocks.ts";
import type { FontSet } from "./font-set.ts";

export interface TextContext {
  fonts: FontSet;
  /** The headings that a link can lead to, by their anchors in lower case. */
  anchors: ReadonlyMap<string, string>;
}

const LINK_COLOR = "#0b57d0";
/** Keeps the library from breaking once more a line that was measured to fit exactly. */
const SLACK = 1;

/** A paragraph for the layout library, in lines of at most `width`. */
export function setText(spans: readonly Span[], size: number, width: number, context: TextContext): ContentText {
  const whole = spans.map(({ text }) => text).join("");
  if (!hasRightToLeft(whole)) return { text: spans.flatMap((span) => piecesOf(span, context)), fontSize: size };

  // The library sets all words from left to right, so these lines are broken and ordered here.
  const rightToLeft = startsRightToLeft(whole);
  const lines: ContentText[][] = [];
  for (const { index, 0: paragraph } of whole.matchAll(/^.*$/gm)) {
    const measure = (start: number, end: number): number =>
      size * widthOf(slice(spans, index + start, index + end), context);
    for (const [start, end] of breakLines(paragraph, width - SLACK, measure))
      lines.push(inVisualOrder(slice(spans, index + start, index + end), rightToLeft, context));
  }
  const text = lines.flatMap((line, i) => (i > 0 ? [{ text: "\n" }, ...line] : line));
  return { text, fontSize: size, ...(rightToLeft && { alignment: "right" }) };
}

/** In ems. */
export function widthOf(spans: readonly Span[], { fonts }: TextContext): number {
  return spans.reduce((sum, span) => sum + shapeLine(span.text.replaceAll("\n", " "), fonts.facesOf(span)).width, 0);
}

/** As GitHub makes it from a heading. */
export function anchorOf(title: string): string {
  return title
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function slice(spans: readonly Span[], start: number, end: number): Span[] {
  let offset = 0;
  return spans.flatMap((span) => {
    const text = span.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += span.text.length;
    return text === "" ? [] : { ...span, text };
  });
}

/** The library turns round each piece that has a letter or digit of such a script: so only words stay in one piece. */
function inVisualOrder(line: Span[], rightToLeft: boolean, context: TextContext): ContentText[] {
  return directionRuns(line.map(({ text }) => text).join(""), rightToLeft).flatMap((run) => {
    const pieces = slice(line, run.start, run.end).flatMap((span) =>
      (span.text.match(/[\p{L}\p{M}\u200c\u200d]+|./gu) ?? []).flatMap((text) =>
        piecesOf({ ...span, text: run.rightToLeft ? mirrored(text) : text }, context),
      ),
    );
    return run.rightToLeft ? pieces.reverse() : pieces;
  });
}

function piecesOf(span: Span, { fonts, anchors }: TextContext): ContentText[] {
  const look = { ...linkOf(span.link, anchors), ...(span.struck && { decoration: "lineThrough" as const }) };
  const pieces: (ContentText & { text: string })[] = [];
  for (const [i, line] of span.text.split("\n").entries()) {
    if (i > 0) pieces.push({ ...look, text: "\n", font: fonts.facesOf(span)[0]?.name });
    for (const { text: part, face } of splitByFace(line, fonts.facesOf(span))) {
      const text = face.file ? part : part.replace(INVISIBLE, "");
      const last = pieces.at(-1);
      if (last?.font === face.name) last.text += text;
      else pieces.push({ ...look, text, font: face.name });
    }
  }
  return pieces;
}

function linkOf(link: string | undefined, anchors: TextContext["anchors"]): Partial<ContentText> {
  if (link === undefined) return {};
  if (!link.startsWith("#")) return { link, color: LINK_COLOR };
  const anchor = anchors.get(link.slice(1).toLowerCase());
  return anchor ? { linkToDestination: anchor, color: LINK_COLOR } : {};
}
