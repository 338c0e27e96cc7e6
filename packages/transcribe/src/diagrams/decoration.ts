import type { Block } from "@pdf/extract";
import { type Slide, tally } from "../slide.ts";

/** A drawing that so many slides have in one place is the theme's. */
const LEAST_REPEATS = 3;

/** Leaves out the drawings without text that a theme repeats. */
export function withoutThemeDrawings(slides: readonly Slide[]): Slide[] {
  const keyOf = (block: Block): string | undefined =>
    block.kind === "diagram" && block.lines.length === 0 && !block.nodes.some(({ quoted }) => quoted)
      ? `${Math.round(block.box.left)} ${Math.round(block.box.top)} ${Math.round(block.box.right)} ${block.colors}`
      : undefined;
  const uses = tally(slides.flatMap(({ body }) => body.flatMap((block) => keyOf(block) ?? [])));
  return slides.map((slide) => ({
    ...slide,
    body: slide.body.filter((block) => (uses.get(keyOf(block) ?? "") ?? 0) < LEAST_REPEATS),
  }));
}
