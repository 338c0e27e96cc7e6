import { escapeText } from "@pdf/transcribe-format";
import type { Diagram } from "../../model/blocks.ts";
import type { Chart } from "../../model/chart.ts";

/** Its last line is the `[DESCRIPTION]` or `[IMAGE]` line. `place` says where on the page the chart is. */
export function chartToMarkdown({ lines }: Diagram, { kind }: Chart, place?: string): string {
  const texts = lines.map(({ text }) => `"${escapeText(text, { lineStart: false })}"`);
  return `[IMAGE] ${place ? `${place}: a` : "A"} ${kind} chart, with the text ${texts.join(", ")}.`;
}
