import type { Block } from "../../model/blocks.ts";

const isBareNumber = (text: string): boolean => /\d/.test(text) && !/\p{L}{3}/u.test(text);

/** OCR misreads the small and crowded numbers of a chart, and only a scale could have told which. */
export function dropUnconfirmedNumbers(blocks: readonly Block[]): void {
  for (const block of blocks) {
    const chart = block.kind === "diagram" ? block.chart : undefined;
    if (!chart?.unread || !chart.notes.some(isBareNumber)) continue;
    chart.notes = chart.notes.filter((note) => !isBareNumber(note));
    chart.unread += ". The numbers that OCR saw in it are left out";
  }
}
