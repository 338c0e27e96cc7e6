import { type OpenOptions, openPdf, type PdfSource } from "@pdf/core";
import type { LayoutOptions } from "@pdf/extract";
import { printTranscript } from "@pdf/transcribe-format";
import { type Checked, checkAgainst } from "../check/check.ts";
import { readFigures } from "../images/read.ts";
import { illustrate, layOutForTranscript } from "../transcribe.ts";

export interface ReviewOptions extends OpenOptions, LayoutOptions {
  /** As text or bytes. By default the PDF is transcribed. */
  transcript?: string | Uint8Array;
  /** Of the transcript's file, beside which its figures lie. Without it, only embedded ones are shown. */
  transcriptPath?: string;
  /** The heading of the web page. */
  title?: string;
}

export interface Review extends Checked {
  /** A web page that needs no other file. */
  html: string;
}

/** Sharp in half of a wide window, whatever the size of the paper. */
const PICTURE_PIXELS = 1_000_000;
const HIGHEST_DPI = 300;

/** A page to study from: the notes rendered, and behind each block its pages and Markdown, with the check's findings. */
export async function reviewTranscript(source: PdfSource, options: ReviewOptions = {}): Promise<Review> {
  const [{ renderPages }, { writeReviewPage }] = await Promise.all([import("@pdf/render"), import("./page.ts")]);
  const document = await openPdf(source, options);
  try {
    // Whether a given transcript has the annotations is no loss of this reading.
    const annotations = options.annotations ?? options.transcript !== undefined;
    const layout = await layOutForTranscript(document, { ...options, annotations, onProgress: undefined });
    const made =
      options.transcript === undefined ? await illustrate(document, layout, { figures: "embed" }) : undefined;
    const transcript = options.transcript ?? printTranscript(made?.blocks ?? []);
    const findings = await checkAgainst(transcript, layout.pages, document.pageCount);
    const pictures = new Map<number, Uint8Array>();
    const drawn = await renderPages(document, ({ page, data }) => pictures.set(page, data), {
      pages: options.pages,
      onProgress: options.onProgress,
      format: "webp",
      dpi: HIGHEST_DPI,
      maxPixels: PICTURE_PIXELS,
    });
    const linked = await readFigures(transcript, options.transcriptPath);
    const all = [
      ...layout.warnings,
      ...(made?.warnings ?? []),
      ...linked.warnings,
      ...drawn.warnings.filter(({ code }) => code !== "page_scaled"),
    ];
    const warnings = [...new Map(all.map((warning) => [warning.message, warning])).values()];
    const title = options.title ?? document.name;
    return {
      html: await writeReviewPage({
        title,
        transcript,
        pages: layout.pages,
        pictures,
        figures: linked.figures,
        findings,
        warnings,
      }),
      findings,
      warnings,
    };
  } finally {
    await document.close();
  }
}
