import { textWidth } from "@pdf/extract";

/** Where a line may break: at spaces, and between the characters of scripts that have none. */
const PIECE = /\s*(?:[\u2e80-\u9fff\uff00-\uffef]|[^\s\u2e80-\u9fff\uff00-\uffef]+)/gu;

/** The width of the widest piece of a text that cannot be broken. */
export function leastWidth(text: string): number {
  return Math.max(0, ...(text.match(PIECE) ?? []).map((piece) => textWidth(piece.trim())));
}

export function wrap(text: string, width: number): string[] {
  if (textWidth(text) <= width) return [text];
  const lines: string[] = [];
  let used = Infinity;
  for (const piece of text.match(PIECE) ?? []) {
    used += textWidth(piece);
    if (used <= width) lines[lines.length - 1] += piece;
    else {
      lines.push(piece.trimStart());
      used = textWidth(piece.trimStart());
    }
  }
  return lines;
}
