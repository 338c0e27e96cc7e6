import { escapeText, locateBlocks, printTranscript, type TranscriptBlock } from "@pdf/transcribe-format";
import { diffArrays } from "diff";
import { goesOnFrom } from "../builds/formulas.ts";

/** A line, a displayed formula, or a whole fence with its description. */
interface Piece {
  lines: string[];
  afterBlank: boolean;
}

/** A new line may start with so short an old one by chance, unless its block repeats the rest too. */
const CHANCE_CHARACTERS = 12;
const DISPLAY_EDGE = /^\s*\$\$\s*$/;
const LIST_ITEM = /^\s*(?:[-+*]|\d+[.)])\s/;

/**
 * A block, widened over the one that continues it. That may repeat what the first has or bring only what is new: either
 * way everything stands once, in order.
 */
export function extendBlock(earlier: TranscriptBlock, later: TranscriptBlock): TranscriptBlock {
  const { title, titleMarkdown } = earlier.title === null ? later : earlier;
  const heading =
    later.title === null || later.title === title
      ? ""
      : `### ${later.titleMarkdown ?? escapeText(later.title, { lineStart: false })}\n\n`;
  const pieces = mergePieces(piecesOf(earlier.content), piecesOf(heading + later.content));
  const content = contentOf(pieces);
  const note = [earlier.note, later.note].filter((each, i) => each !== "" && (i === 0 || each !== earlier.note));
  return {
    firstPage: earlier.firstPage,
    lastPage: later.lastPage,
    title,
    ...(titleMarkdown && { titleMarkdown }),
    content,
    note: note.join("\n\n"),
  };
}

/** A draft without what the page before showed too and the author has put otherwise, which would then stand twice. */
export function withoutRewritten(draft: string, draftBefore: string, written: string): string {
  const [shown, kept] = [draftBefore, written].map((content) => piecesOf(content).map(textOf)) as [string[], string[]];
  const isRewritten = (text: string): boolean =>
    !kept.includes(text) && shown.includes(text) && shown.splice(shown.indexOf(text), 1).length > 0;
  return contentOf(piecesOf(draft).filter((piece) => !isRewritten(textOf(piece))));
}

function textOf({ lines }: Piece): string {
  return lines.join("\n");
}

function contentOf(pieces: readonly Piece[]): string {
  return pieces.map((piece, i) => separatorOf(pieces[i - 1], piece) + textOf(piece)).join("");
}

function piecesOf(content: string): Piece[] {
  const [located] = locateBlocks(printTranscript([{ firstPage: 1, lastPage: 1, title: null, content, note: "" }]));
  // Printing may escape a line, and marks blank ones at the edges, which parsed content has only by intent.
  const lines = content.split("\n");
  const kinds = (located?.lines ?? []).slice(lines[0]?.trim() === "" ? 1 : 0).map(({ kind }) => kind);
  const pieces: Piece[] = [];
  let [inFence, inDisplay] = [false, false];
  for (const [i, line] of lines.entries()) {
    const last = pieces.at(-1);
    // Dollar signs that are never closed hold no more than their paragraph.
    if (line.trim() === "") inDisplay = false;
    if (last && (inFence || inDisplay || kinds[i] === "description")) last.lines.push(line);
    else if (line.trim() !== "") pieces.push({ lines: [line], afterBlank: !lines[i - 1]?.trim() });
    if (kinds[i] === "fence") inFence = !inFence;
    else if (!inFence && DISPLAY_EDGE.test(line)) inDisplay = !inDisplay;
  }
  return pieces;
}

function mergePieces(earlier: Piece[], later: Piece[]): Piece[] {
  const changes = diffArrays(earlier, later, {
    comparator: (a, b) => textOf(a) === textOf(b) || grewInto(a, b, false),
  });
  const repeats = changes.some(({ added, removed }) => !added && !removed);
  return changes.flatMap(({ value, removed }, i) => {
    const successors = removed && changes[i + 1]?.added ? (changes[i + 1]?.value ?? []) : [];
    return value.filter((piece) => !successors.some((other) => grewInto(piece, other, repeats)));
  });
}

/** A listing that gained lines, a line that gained words, or a formula that gained terms. */
function grewInto({ lines }: Piece, later: Piece, repeats: boolean): boolean {
  const [first = ""] = lines;
  const [laterFirst = ""] = later.lines;
  if (DISPLAY_EDGE.test(first))
    return DISPLAY_EDGE.test(laterFirst) && goesOnFrom(later.lines.join(" "), lines.join(" "));
  // A formula at the end of a line grows inside its dollar signs.
  const starts = [first, first.replace(/(?<!\\)\$[.,]?$/, "")];
  if (lines.length === 1)
    return (repeats || first.length > CHANCE_CHARACTERS) && starts.some((start) => laterFirst.startsWith(`${start} `));
  let next = 0;
  return lines.every((line) => {
    next = later.lines.indexOf(line, next) + 1;
    return next > 0;
  });
}

function separatorOf(before: Piece | undefined, piece: Piece): string {
  if (!before) return "";
  const inList = [before, piece].map(({ lines }) => LIST_ITEM.test(lines[0] ?? ""));
  return inList.every(Boolean) || (!piece.afterBlank && before.lines.length === 1) ? "\n" : "\n\n";
}
