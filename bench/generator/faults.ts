// Holds a finished PDF against its model, by what Poppler reads from it.
import { type Document, type Table, tablesOf } from "./model.ts";

export interface Word {
  page: number;
  left: number;
  top: number;
  width: number;
  height: number;
  text: string;
}

export interface Reading {
  /** In the order in which it is drawn, with a form feed after each page. */
  text: string;
  words: Word[];
}

const WORD_LEVEL = "5";
/** Word boxes hold a font's whole ascent and descent, so those of neighbouring lines share this much of their height. */
const SHARED_HEIGHT = 0.6;
/** How far, in points, a word may reach into its neighbour or the margin. */
const SLACK = 2;

/** Reads the output of `pdftotext -tsv`. */
export function wordsOf(tsv: string): Word[] {
  const rows = tsv.split("\n").map((row) => row.split("\t"));
  return rows
    .filter(([level]) => level === WORD_LEVEL)
    .map((row) => {
      const [left = 0, top = 0, width = 0, height = 0] = row.slice(6, 10).map(Number);
      return { page: Number(row[1]), left, top, width, height, text: row[11] ?? "" };
    });
}

const squeezed = (text: string): string => text.normalize("NFKC").replace(/[\s\p{Dash_Punctuation}]/gu, "");
const occurrences = (text: string, part: string): number => text.split(part).length - 1;

function missingText(tables: Table[], text: string): string | undefined {
  // The page's end may cut a cell between any two of its words.
  const wanted = tables.flatMap(({ cells, runsOn }) =>
    cells.flatMap((cell) => (runsOn?.cutsRows ? cell.text.split(" ") : [cell.text])),
  );
  const [parts, found] = [wanted.map(squeezed), squeezed(text)];
  return wanted.find((part) => {
    const key = squeezed(part);
    return key && occurrences(found, key) < parts.filter((other) => other === key).length;
  });
}

function overlap(a: Word, b: Word): boolean {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return a.page === b.page && across > SLACK && down > SHARED_HEIGHT * Math.min(a.height, b.height);
}

/** The first way in which the PDF is not what its model says. */
export function faultOf(document: Document, { text, words }: Reading): string | undefined {
  const { page, sections } = document;
  const tables = tablesOf(document);
  const pages = occurrences(text, "\f");
  if (tables.some(({ runsOn }) => runsOn)) {
    if (pages < 2) return "its table does not run over pages";
  } else if (pages !== sections.length) return `it has ${pages} pages, not ${sections.length}`;

  const missing = missingText(tables, text);
  if (missing) return `"${missing}" is missing`;
  const margin = page.isSlide ? 0 : page.margin.x;
  const stray = words.find(({ left, width }) => left < margin - SLACK || left + width > page.width - margin + SLACK);
  if (stray) return `"${stray.text}" lies in the margin`;
  const covered = words.find((word, index) => words.some((other, at) => at > index && overlap(word, other)));
  return covered && `"${covered.text}" overlaps another word`;
}
