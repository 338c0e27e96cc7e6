import { readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { formatPageRange, type PdfDocument, type Warning } from "@pdf/core";
import type { LayoutOptions, MathOptions } from "@pdf/extract";
import { type WriteOutcome, writeFilesTogether } from "@pdf/workdir-guard";
import { ReadError } from "../errors.ts";
import { PageReader } from "../text/page-reader.ts";
import { isMarker, joinPieces, type Piece, pagesOf, plainTextOf } from "../text/pieces.ts";
import { shorten } from "../text/shorten.ts";
import { checkBudget, estimateTokens } from "../tokens.ts";
import { cutByPages, cutBySections } from "./cut.ts";

export interface ChunkOptions extends LayoutOptions, MathOptions {
  /** Pages in each chunk. 15 by default. */
  chunkSize?: number;
  /** Cuts at the ends of sections instead, into chunks of at most so many tokens. */
  maxTokens?: number;
  /** Replace files that hold something else. */
  overwrite?: boolean;
}

export interface ChunkEntry {
  file: string;
  /** A range. Under `maxTokens`, two chunks may share a page. */
  pages: string;
  characters: number;
  estimatedTokens: number;
  firstLine: string;
  /** The weightiest, in their order. */
  headings: string[];
  /** How many further headings it has, if any. */
  moreHeadings?: number;
}

/** What `index.json` holds. */
export interface ChunkIndex {
  version: 1;
  source: string;
  pageCount: number;
  chunks: ChunkEntry[];
}

export interface Chunking {
  index: ChunkIndex;
  indexPath: string;
  /** The weightiest thing that happened to any of the files. */
  outcome: WriteOutcome;
  warnings: Warning[];
}

const DEFAULT_CHUNK_SIZE = 15;
const INDEX_FILE = "index.json";
const CHUNK_FILE = /^chunk_\d{3,}\.txt$/;
const LONGEST_LINE = 80;
/** The index is read whole, so all chunks share this many headings, though each may name a few. */
const INDEX_HEADINGS = 160;
const LEAST_HEADINGS = 3;

/** Writes the text as Markdown into `chunk_001.txt`, ... in a folder, and their `index.json`: all or none. */
export async function chunkPdf(document: PdfDocument, folder: string, options: ChunkOptions = {}): Promise<Chunking> {
  const { chunkSize = DEFAULT_CHUNK_SIZE, maxTokens, overwrite } = options;
  if (maxTokens !== undefined) checkBudget(maxTokens);
  if (!Number.isInteger(chunkSize) || chunkSize < 1)
    throw new ReadError("invalid_budget", `a chunk cannot have ${chunkSize} pages: give a whole number above 0`);
  const reader = new PageReader(document, options);
  const pieces = await reader.readAll();
  const groups = maxTokens === undefined ? cutByPages(pieces, chunkSize) : cutBySections(pieces, maxTokens);

  const chunks: ChunkEntry[] = [];
  const mostHeadings = Math.max(LEAST_HEADINGS, Math.floor(INDEX_HEADINGS / groups.length));
  const index: ChunkIndex = { version: 1, source: basename(document.name), pageCount: document.pageCount, chunks };
  const { outcome } = await writeFilesTogether(
    async (write) => {
      for (const group of groups) {
        const file = `chunk_${String(chunks.length + 1).padStart(3, "0")}.txt`;
        const text = joinPieces(group);
        await write(join(folder, file), text);
        const size = { characters: text.length, estimatedTokens: estimateTokens(text) };
        chunks.push({ file, pages: formatPageRange(pagesOf(group)), ...size, ...summarise(group, mostHeadings) });
      }
      await write(join(folder, INDEX_FILE), printIndex(index));
    },
    { overwrite },
  );

  return {
    index,
    indexPath: join(folder, INDEX_FILE),
    outcome,
    warnings: [...reader.warningsFor(reader.pages), ...(await warnOfStrays(folder, chunks))],
  };
}

function summarise(
  pieces: readonly Piece[],
  most: number,
): Pick<ChunkEntry, "firstLine" | "headings" | "moreHeadings"> {
  const first = pieces.find((piece) => !isMarker(piece));
  const firstLine = first ? (first.heading?.title ?? plainTextOf(first).split("\n")[0] ?? "") : "";
  const all = [...new Map(pieces.flatMap(({ heading }) => (heading ? [[heading.title, heading]] : []))).values()];
  const kept = new Set(all.toSorted((a, b) => a.level - b.level).slice(0, most));
  return {
    firstLine: shorten(firstLine, LONGEST_LINE),
    headings: all.filter((heading) => kept.has(heading)).map(({ title }) => shorten(title, LONGEST_LINE)),
    ...(all.length > most && { moreHeadings: all.length - most }),
  };
}

/** A line for each chunk, as indentation would cost a reader a third more tokens. */
function printIndex({ chunks, ...head }: ChunkIndex): string {
  const lines = chunks.map((chunk) => JSON.stringify(chunk)).join(",\n");
  return `${JSON.stringify(head).slice(0, -1)},"chunks":[\n${lines}\n]}\n`;
}

async function warnOfStrays(folder: string, chunks: readonly ChunkEntry[]): Promise<Warning[]> {
  const written = new Set(chunks.map(({ file }) => file));
  const strays = (await readdir(folder)).filter((file) => CHUNK_FILE.test(file) && !written.has(file)).sort();
  if (strays.length === 0) return [];
  const names = strays.length > 1 ? `${strays[0]} to ${strays.at(-1)}` : strays[0];
  return [{ code: "stale_chunks", message: `${folder} still holds ${names} from an earlier run: go by ${INDEX_FILE}` }];
}
