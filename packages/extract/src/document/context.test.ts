import { expect, test } from "vitest";
import { layOut } from "../../../../test/layout.ts";
import { lines, makePdf, text } from "../../../../test/make-pdf.ts";

const letters = (number) => [number % 26, Math.floor(number / 26)].map((i) => String.fromCharCode(97 + i)).join("");
/** Sections of five pages, each named in the head of its pages. */
const BOOK = makePdf(
  Array.from({ length: 150 }, (_, i) => {
    const body = Array.from(
      { length: 8 },
      (_, line) => `The ${letters(i)} passage goes on with its ${letters(line)} part`,
    );
    return text(`On the matter of ${letters(Math.floor(i / 5))}`, 60, 760, 10) + lines(body, 60, 700);
  }),
);

test.each(["3", "71-72", "10,95,148", "41-70"])("pages %s lose the head that names their section", async (pages) => {
  const layout = await layOut(BOOK, pages);
  const heads = layout.pages.map(({ blocks }) =>
    blocks.filter(({ furniture }) => furniture).map(({ lines }) => lines[0].text),
  );
  expect(heads).toEqual(layout.pages.map(() => [expect.stringMatching(/^On the matter of/)]));
});
