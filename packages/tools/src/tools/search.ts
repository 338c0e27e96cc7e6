import { z } from "zod";
import { defineTool } from "../define.ts";
import { withDocument } from "../files.ts";
import { OCR, PAGES, PDF } from "../parameters.ts";
import { callOf, counted, oneLine, wordCall } from "../results/wording.ts";
import type { Tool } from "../types.ts";

/** A hit has some 600 characters at most, so this many fit a result. */
const MOST_HITS = 18;

export const searchTool: Tool = defineTool({
  name: "pdf_search",
  title: "Search a PDF",
  description:
    "Find the passages of a PDF that best match some words, with their pages and sections. The cheapest way to one fact in a long PDF. Read around a hit with pdf_read.",
  readOnly: true,
  parameters: {
    ...PDF,
    query: z
      .string()
      .describe("Words that the passage is likely to use. Those in double quotes must occur as a phrase."),
    ...PAGES,
    limit: z.int().min(1).optional().describe(`How many passages, up to ${MOST_HITS}. Default: 10.`),
    offset: z.int().min(0).optional().describe("How many of the best to pass over."),
    ...OCR,
  },
  async handle(input, context) {
    const { searchPdf } = await import("@pdf/read");
    const { query, pages, offset = 0, ocr, lang } = input;
    const limit = input.limit && Math.min(input.limit, MOST_HITS);
    const { hits, total, warnings, ...found } = await withDocument(input, context, (document, options) =>
      searchPdf(document, query, { ...options, pages, limit, offset, ocr, lang }),
    );
    const next = found.next && callOf("pdf_search", { ...input, ...found.next });
    const shown = hits.length > 0 && hits.length < total ? `; these are ${offset + 1} to ${offset + hits.length}` : "";
    const paragraphs = [
      `${counted(total, "passage")} found${shown}${total === 0 ? ": try fewer or other words" : ""}.`,
      ...hits.map(
        ({ page, section, text }) => `page ${page}${section ? `, ${oneLine(section)}` : ""}\n  ${oneLine(text)}`,
      ),
      ...(next ? [`For more: ${wordCall(next)}`] : []),
    ];
    return { text: paragraphs.join("\n\n"), details: { total, pages: hits.map(({ page }) => page), next }, warnings };
  },
});
