import { boxes } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import type { EvidenceLine } from "./evidence.ts";

/** Parts the line numbers of listings from their lines. An author may leave them out. */
export function withGuttersApart(lines: readonly EvidenceLine[], { blocks }: PageLayout): EvidenceLine[] {
  const gutters = blocks.flatMap((block) => (block.kind === "code" && block.gutter ? block.gutter.box : []));
  return lines.flatMap((line) => {
    const start = { x: line.box.left + 1, y: boxes.center(line.box).y };
    const [, number, rest] = gutters.some((box) => boxes.contains(box, start))
      ? (/^(\d+) ?(.*)/.exec(line.text) ?? [])
      : [];
    if (number === undefined) return line;
    return [{ ...line, text: number, optional: true }, ...(rest ? [{ ...line, text: rest }] : [])];
  });
}
