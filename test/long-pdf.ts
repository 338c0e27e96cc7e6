import { lines, makePdf, text } from "./make-pdf.ts";

export interface Bookmark {
  title: string;
  page: number;
}

/** Lines of prose that no other page has, so that none of them passes for a header. */
export function prose(page: number, count: number, y = 600): string {
  const place = [...String(page)].map((digit) => "abcdefghij"[Number(digit)]).join("");
  const line = (i: number): string =>
    `The walkers of camp ${place} noted the weather on day ${i + 1} and then went on.`;
  return lines(
    Array.from({ length: count }, (_, i) => line(i)),
    50,
    y,
  );
}

export const heading = (title: string, y: number, size = 18): string => text(title, 50, y, size, "B");

export function withOutline(pages: string[], bookmarks: readonly Bookmark[]): Uint8Array {
  const firstPage = 11 + bookmarks.length;
  const entries = bookmarks.map(({ title, page }, i) => {
    const next = i + 1 < bookmarks.length ? `/Next ${12 + i} 0 R` : "";
    return `<< /Title (${title}) /Parent 10 0 R ${next} /Dest [${firstPage + 2 * (page - 1)} 0 R /Fit] >>`;
  });
  const root = `<< /First 11 0 R /Last ${10 + bookmarks.length} 0 R >>`;
  return makePdf(pages, { objects: [root, ...entries], catalog: "/Outlines 10 0 R" });
}
