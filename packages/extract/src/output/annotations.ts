import { type AnnotationKind, type AnnotationReply, boxes } from "@pdf/core";
import { anchorFinder } from "../annotations/anchor.ts";
import { MARKS, type PageAnnotation } from "../model/annotations.ts";
import type { Block, PageLayout, Paragraph, Span } from "../model/blocks.ts";
import { spansIn } from "../model/formulas.ts";

/** What each kind is called, and the word that leads to the text that it marks. */
const WORDING: Record<AnnotationKind, [label: string, preposition: string]> = {
  note: ["Comment", "on"],
  "speaker-note": ["Speaker note", "on"],
  "free-text": ["Text box", "with"],
  highlight: ["Highlight", "on"],
  underline: ["Underline", "on"],
  squiggly: ["Squiggly underline", "on"],
  "strike-out": ["Strike-out", "through"],
  replacement: ["Replacement", "for"],
  insertion: ["Insertion", "after"],
  shape: ["Shape", "around"],
  ink: ["Freehand drawing", "on"],
  stamp: ["Stamp", "on"],
  attachment: ["Attachment", "on"],
  redaction: ["Redaction mark", "on"],
};
/** Of a passage that the text shows as marked, so many characters from each end tell which one is meant. */
const QUOTED_ENDS = 30;
const NO_TYPOGRAPHY = { size: 0, bold: false, italic: false, font: "", color: 0 };

/**
 * The blocks, with a paragraph after them for each comment and reply, and for each mark that their spans do not show.
 * Unless the page `showsAnnotations`, that leaves only the strike-outs in listings, formulas and figures.
 */
export function withComments(
  blocks: readonly Block[],
  { annotations, showsAnnotations = false }: Pick<PageLayout, "annotations" | "showsAnnotations">,
): readonly Block[] {
  if (!annotations) return blocks;
  const anchorOf = anchorFinder(blocks);
  /** By the index of the block that they follow, and by their wording, as handwriting is many drawings alike. */
  const comments = new Map<number, Map<string, Paragraph[]>>();
  for (const annotation of annotations) {
    const isShown = isShownIn(blocks, annotation);
    const texts = showsAnnotations ? wordThread(annotation, isShown) : wordStrikeOut(annotation, isShown);
    if (texts.length === 0) continue;
    const at = anchorOf(annotation) ?? blocks.length;
    const host = blocks[at];
    const underItem = host?.kind === "list-item" ? host.depth : host?.kind === "paragraph" ? host.underItem : undefined;
    const base = { kind: "paragraph", box: annotation.box, typography: NO_TYPOGRAPHY, comment: true } as const;
    const paragraphs = texts.map((spans): Paragraph => ({ ...base, lines: [], spans, underItem }));
    comments.set(at, (comments.get(at) ?? new Map()).set(JSON.stringify(texts), paragraphs));
  }
  const after = (at: number): Block[] => [...(comments.get(at)?.values() ?? [])].flat();
  return [...blocks.flatMap((block, i) => [block, ...after(i)]), ...after(blocks.length)];
}

/** Without what layout may spell differently: spaces, hyphens and the signs of scripts. */
function lettersOf(text: string): string {
  return text.normalize("NFKC").replace(/[\s\p{Pd}\u00ad^_()•]/gu, "");
}

/** Whether the blocks at its place show what it is about: the text that it marks as marked, or the text of a text box. */
function isShownIn(blocks: readonly Block[], { kind, areas, markedText }: PageAnnotation): boolean {
  if (kind === "free-text") return blocks.length > 0;
  const [mark, letters] = [MARKS[kind], lettersOf(markedText)];
  if (mark === undefined || letters === "") return false;
  const spans = blocks
    .filter(({ box, lines }) => [{ box }, ...lines].some((part) => areas.some((area) => boxes.touches(area, part.box))))
    .flatMap(spansIn)
    .filter((span) => span[mark] && !span.doubtful);
  return lettersOf(spans.map(({ text }) => text).join("")).includes(letters);
}

function wordStrikeOut(annotation: PageAnnotation, isShown: boolean): Span[][] {
  if (isShown || MARKS[annotation.kind] !== "struck") return [];
  return wordThread({ ...annotation, kind: "strike-out", author: undefined, comment: "", replies: [] }, false);
}

function wordThread(annotation: PageAnnotation, isShown: boolean): Span[][] {
  const { kind, author, replies } = annotation;
  const [marked, comment] =
    kind === "free-text" && isShown ? [annotation.comment, ""] : [annotation.markedText, annotation.comment];
  if (isShown && comment === "" && replies.length === 0) return [];
  const [label, preposition] = WORDING[kind];
  const quote = (isShown ? shortened(marked) : marked).replaceAll("\n", " ");
  const struck = MARKS[kind] === "struck";
  const about: Span[] = quote === "" ? [] : [{ text: ` ${preposition} "` }, { text: quote, struck }, { text: '"' }];
  return [[labelOf(label, author), ...about, ...saying(comment)], ...replies.map(wordReply)];
}

function wordReply({ author, comment, state }: AnnotationReply): Span[] {
  return [labelOf(state ? "Status" : "Reply", author), ...saying(state ?? comment)];
}

function labelOf(label: string, author: string | undefined): Span {
  return { text: author ? `${label} by ${author}` : label, bold: true };
}

function saying(comment: string): Span[] {
  return comment === "" ? [] : [{ text: `: ${comment}` }];
}

function shortened(text: string): string {
  const characters = [...text];
  if (characters.length <= 3 * QUOTED_ENDS) return text;
  const start = characters.slice(0, QUOTED_ENDS).join("").replace(/ \S*$/, "");
  return `${start} … ${characters.slice(-QUOTED_ENDS).join("").replace(/^\S* /, "")}`;
}
