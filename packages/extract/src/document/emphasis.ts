import type { PageLayout, Typography } from "../model/blocks.ts";

/** Bold is emphasis only against text that is not: not where the body is bold, and not on a lone number. */
export function dropIdleEmphasis(pages: readonly PageLayout[], body: Typography): void {
  for (const block of pages.flatMap((page) => page.blocks)) {
    if (!("spans" in block) || !block.typography.bold) continue;
    if (body.bold || !block.lines.some(({ text }) => /\p{L}/u.test(text)))
      block.spans = block.spans.map(({ bold: _, ...span }) => span);
  }
}
