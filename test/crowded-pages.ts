// Pages with as many things of one kind as are asked for, to see how the work on a page grows.
import { makePdf, type PageSource, picture, text } from "./make-pdf.ts";

/** A word that no other number has. */
export const wordOf = (number: number): string =>
  `w${[...String(number)].map((digit) => "aeioubdgkm"[Number(digit)]).join("")}`;

const repeat = (count: number, make: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => make(i)).join("");

/** The same on every run, and spread evenly between 0 and 1. */
const scatter = (i: number, axis: 0 | 1): number => (i * (axis ? 0.5698402909980532 : 0.7548776662466927)) % 1;

const MARGIN = 40;
const CELL = { width: 90, height: 50 };
const PICTURE = { objects: [picture()], resources: "/XObject << /P 10 0 R >>" };

/** A page that is large enough for a square of `count` cells. */
function grid(count: number, cell: (x: number, y: number, i: number) => string, more: Partial<PageSource> = {}) {
  const side = Math.ceil(Math.sqrt(count));
  const at = (i: number): [number, number] => [
    MARGIN + CELL.width * (i % side),
    MARGIN + CELL.height * (side - 1 - Math.floor(i / side)),
  ];
  const size: [number, number] = [2 * MARGIN + CELL.width * side, 2 * MARGIN + CELL.height * side];
  const page = { content: repeat(count, (i) => cell(...at(i), i)), resources: PICTURE.resources, ...more };
  return { at, page, settings: { size, objects: PICTURE.objects } };
}

function inCells(count: number, cell: (x: number, y: number, i: number) => string): Uint8Array {
  const { page, settings } = grid(count, cell);
  return makePdf([page], settings);
}

function inRows(count: number, row: (y: number, i: number) => string, leading = 12): Uint8Array {
  const height = 2 * MARGIN + leading * count;
  return makePdf([repeat(count, (i) => row(height - MARGIN - leading * i, i))], { size: [600, height] });
}

function anywhere(count: number, thing: (x: number, y: number, i: number) => string): Uint8Array {
  const content = repeat(count, (i) => thing(20 + 520 * scatter(i, 0), 20 + 740 * scatter(i, 1), i));
  return makePdf([{ content, resources: PICTURE.resources }], { objects: PICTURE.objects });
}

const arrow = (x: number, y: number, length: number): string =>
  `${x} ${y} m ${x + length - 5} ${y} l S ${x + length} ${y} m ${x + length - 6} ${y + 3} l ${x + length - 6} ${y - 3} l f\n`;
const node = (x: number, y: number, i: number): string => `${x} ${y} 56 24 re S ${text(wordOf(i), x + 4, y + 8, 10)}`;
const sentence = (i: number): string => `the ${wordOf(i)} went on to the next of them and stayed`;

function slides(count: number, page: (i: number) => string): Uint8Array {
  const pages = Array.from({ length: count }, (_, i) => text("One title", 40, 500, 28, "B") + page(i));
  return makePdf(pages, { size: [960, 540] });
}

export const CROWDED_PAGES: Record<string, (count: number) => Uint8Array> = {
  "piled words": (count) => makePdf([repeat(count, (i) => text(wordOf(i), 100, 400))]),
  "piled copies": (count) => makePdf([repeat(count, (i) => text("same", 100 + scatter(i, 0), 400 + scatter(i, 1)))]),
  "piled boxes": (count) => makePdf([repeat(count, (i) => `0.9 g 90 390 99 30 re B 0 g ${text(wordOf(i), 99, 400)}`)]),
  "scattered words": (count) => anywhere(count, (x, y, i) => text(wordOf(i), x, y, 4 + (i % 7))),
  "turned words": (count) =>
    inCells(count, (x, y, i) => {
      const [cos, sin] = [Math.cos(i).toFixed(4), Math.sin(i)];
      return `q ${cos} ${sin.toFixed(4)} ${(-sin).toFixed(4)} ${cos} ${x} ${y} cm ${text(wordOf(i), 0, 0, 5)}Q\n`;
    }),
  "one line": (count) =>
    makePdf([repeat(count, (i) => text(wordOf(i).padEnd(7, "x"), 20 + 48 * i, 400, 10, "M"))], {
      size: [40 + 48 * count, 800],
    }),
  "one paragraph": (count) => inRows(count, (y, i) => text(sentence(i), 50, y, 10)),
  paragraphs: (count) => inRows(count, (y, i) => text(sentence(i), 50, y, i % 2 ? 10 : 14, i % 2 ? "R" : "B"), 36),
  "list items": (count) => inRows(count, (y, i) => text(`\x95 ${sentence(i)}`, 50 + 20 * (i % 3), y, 10)),
  code: (count) => inRows(count, (y, i) => text(`${wordOf(i)} = call(${i});`, 50 + 24 * (i % 3), y, 10, "M")),
  formulas: (count) =>
    inCells(
      count,
      (x, y, i) => `${text(`x + ${i} = y`, x, y + 13, 9, "I")}${x} ${y + 10} 50 0.4 re f ${text("2", x + 20, y, 9)}`,
    ),
  "ruled table": (count) => inCells(count, (x, y, i) => `${x} ${y} 90 50 re S ${text(wordOf(i), x + 5, y + 20, 10)}`),
  "shaded table": (count) =>
    inCells(count, (x, y, i) => `0.${8 + (i % 2)} g ${x} ${y} 90 50 re f 0 g ${text(`${i}`, x + 5, y + 20, 10)}`),
  "long table": (count) => inRows(count / 4, (y, i) => repeat(4, (k) => text(`${4 * i + k}.5`, 50 + 120 * k, y, 10))),
  "lined table": (count) =>
    inRows(
      count / 4,
      (y, i) => `40 ${y - 4} 500 0.5 re f ${repeat(4, (k) => text(wordOf(4 * i + k), 50 + 120 * k, y, 10))}`,
      16,
    ),
  "equal cells": (count) =>
    inCells(count, (x, y, i) => text(scatter(i * i, 0) < 0.5 ? "0" : "1", x, y + 30 * scatter(i, 1), 10)),
  "small tables": (count) =>
    inCells(count / 4, (x, y, i) =>
      repeat(4, (k) => {
        const [left, bottom] = [x + 36 * (k % 2), y + 12 * (k >> 1)];
        return `${left} ${bottom} 36 12 re S ${text(wordOf(4 * i + k), left + 2, bottom + 3, 6)}`;
      }),
    ),
  columns: (count) =>
    makePdf([repeat(count, (i) => text(`the ${wordOf(i)} went on`, 20 + 150 * (i >> 3), 700 - 12 * (i % 8), 10))], {
      size: [40 + (150 * count) / 8, 800],
    }),
  staircase: (count) =>
    makePdf([repeat(count, (i) => text(wordOf(i), 20 + 50 * i, 20 + (40 + i / 100) * i, 10))], {
      size: [80 + 50 * count, 80 + (40 + count / 100) * count],
    }),
  "one diagram": (count) =>
    inCells(count, (x, y, i) =>
      i < 300 ? node(x, y, i) + arrow(x + 56, y + 12, 34) : text(wordOf(i), x + 30 * scatter(i, 0), y, 10),
    ),
  curves: (count) =>
    inCells(
      count,
      (x, y, i) =>
        `${x} ${y} m ${x + 9} ${y + 40} ${x + 40} ${y + 40} ${x + 50} ${y} c S ${text(wordOf(i), x + 9, y + 4, 8)}`,
    ),
  labels: (count) => inCells(count, (x, y, i) => text(wordOf(i), x + 30 * scatter(i, 0), y + 30 * scatter(i, 1), 10)),
  boxes: (count) => inCells(count, node),
  "boxes and arrows": (count) => inCells(count, (x, y, i) => node(x, y, i) + arrow(x + 56, y + 12, 34)),
  arrows: (count) => inCells(count, (x, y, i) => arrow(x, y, 60) + text(wordOf(i), x + 10, y + 4, 8)),
  "crossing rules": (count) =>
    anywhere(
      count,
      (x, y, i) =>
        (i % 2 ? `20 ${y} m 580 ${y} l S\n` : `${x} 20 m ${x} 780 l S\n`) + (i % 20 ? "" : text(wordOf(i), x, y, 5)),
    ),
  strokes: (count) =>
    anywhere(
      count,
      (x, y, i) => `${x} ${y} m ${x + (i % 17)} ${y + (i % 13)} l S ${i % 9 ? "" : text(wordOf(i), x, y, 5)}`,
    ),
  pictures: (count) =>
    inCells(count, (x, y, i) => `q 60 0 0 32 ${x} ${y + 12} cm /P Do Q ${text(`Figure ${i}`, x, y, 9)}`),
  "piled pictures": (count) => anywhere(count, (x, y) => `q 60 0 0 40 ${x} ${y} cm /P Do Q\n`),
  links(count) {
    const { at, page, settings } = grid(count, (x, y, i) => text(wordOf(i), x, y, 10));
    const links = repeat(count, (i) => {
      const [x, y] = at(i);
      return `<< /Subtype /Link /Rect [${x} ${y - 2} ${x + 50} ${y + 10}] /A << /S /URI /URI (https://example.org/${i}) >> >>`;
    });
    return makePdf([{ ...page, entries: `/Annots [${links}]` }], settings);
  },
  "crowded steps"(count) {
    const step = (share: number): ReturnType<typeof grid> =>
      grid(count / 2, (x, y, i) =>
        scatter(i, 1) < share ? text(wordOf(i), x + 30 * scatter(i, 0), y + 30 * scatter(i, 1), 8) : "",
      );
    const [width, height] = step(0).settings.size;
    const title = text("One title", 40, height + 20, height / 20, "B");
    // Enough sparse pages to make it a deck.
    const rest = ["a", "b", "c"].map((name) => text(name, 40, height + 20, height / 20, "B"));
    return makePdf([title + step(0.7).page.content, title + step(1).page.content, ...rest], {
      size: [width, 1.1 * height + 40],
    });
  },
  "many steps": (count) =>
    slides(count / 4, (step) => text("The same point", 60, 400, 20) + text(`is ${wordOf(step)}`, 60, 300, 20)),
};
