import { describePages, formatPageRange } from "@pdf/core";
import type { PageFile } from "@pdf/render";
import { z } from "zod";
import { defineTool } from "../define.ts";
import { withDocument } from "../files.ts";
import { PAGES, PDF } from "../parameters.ts";
import { callOf, wordCall } from "../results/wording.ts";
import type { Content, Tool } from "../types.ts";

const MOST_PAGES = 10;
/** The longer side, in pixels: a letter page at 72 DPI, and the most that models take without scaling it down. */
const SIDES = { low: 792, high: 1568 };
/** Hosts scale pictures down, so small print needs a part of the page. Parts overlap, so that no line is cut in both. */
const REGION_SHARE = 0.55;
const REGIONS = [
  "page",
  "top",
  "bottom",
  "left",
  "right",
  "top-left",
  "top-right",
  "bottom-left",
  "bottom-right",
] as const;
/** More than any page needs, so that the pixel budget alone sets the size: a slide may be five inches wide, or fifty. */
const AMPLE_DPI = 1200;
const POINTS_PER_INCH = 72;
const JPEG_QUALITY = 85;

type Region = (typeof REGIONS)[number];

export const viewTool: Tool = defineTool({
  name: "pdf_view",
  title: "Look at a PDF's pages",
  description: `See up to ${MOST_PAGES} pages of a PDF as images: for figures, layout, handwriting, or to check a PDF that you wrote. Images cost far more than text, so never go through a long PDF this way: use pdf_read.`,
  readOnly: true,
  returnsImages: true,
  parameters: {
    ...PDF,
    ...PAGES,
    resolution: z.enum(["low", "high"]).optional().describe("Default: low. Use high where you are unsure."),
    region: z.enum(REGIONS).optional().describe("Enlarge this part of each page, for small print. Default: page."),
  },
  handle: (input, context) =>
    withDocument(input, context, async (document, { onProgress }) => {
      const { renderPages } = await import("@pdf/render");
      const { resolution = "low", region = "page" } = input;
      const all = document.selectPages(input.pages);
      const [pages, rest] = [all.slice(0, MOST_PAGES), all.slice(MOST_PAGES)];
      const side = SIDES[resolution];
      const maxPixels = (side / (region === "page" ? 1 : REGION_SHARE)) ** 2;
      const drawn = new Map<number, Content[]>();
      const { warnings } = await renderPages(
        document,
        async (file) => drawn.set(file.page, await show(file, side, region)),
        { pages, dpi: AMPLE_DPI, maxPixels, onProgress },
      );
      const shown = pages.filter((page) => drawn.has(page));
      const next = rest.length > 0 ? callOf("pdf_view", { ...input, pages: formatPageRange(rest) }) : undefined;
      const wayOn = next ? ` Left out: ${describePages(rest)}. If you need to see those too: ${wordCall(next)}` : "";
      return {
        text: `Here: ${describePages(shown)} of ${document.pageCount}.${wayOn}`,
        pictures: shown.flatMap((page) => drawn.get(page) ?? []),
        details: { pageCount: document.pageCount, pages: shown, next },
        warnings: warnings.filter(({ code }) => code !== "page_scaled"),
      };
    }),
});

/** The caption gives the scale, from which places for `pdf_form` can be worked out. */
async function show({ page, data, dpi, ...size }: PageFile, side: number, region: Region): Promise<Content[]> {
  const { default: sharp } = await import("sharp");
  const span = (length: number, near: string, far: string): [number, number] => {
    const part = region.includes(near) || region.includes(far) ? Math.ceil(length * REGION_SHARE) : length;
    return [region.includes(far) ? length - part : 0, part];
  };
  const [[left, width], [top, height]] = [span(size.width, "left", "right"), span(size.height, "top", "bottom")];
  const jpeg = await sharp(data)
    .extract({ left, top, width, height })
    .resize(side, side, { fit: "inside", withoutEnlargement: true })
    .jpeg({ quality: JPEG_QUALITY, chromaSubsampling: "4:4:4" })
    .toBuffer();
  const points = (pixels: number): number => Math.round((pixels * POINTS_PER_INCH) / dpi);
  const extent = `x ${points(left)} to ${points(left + width)}, y ${points(top)} to ${points(top + height)}`;
  return [
    { type: "text", text: `Page ${page}${region === "page" ? "" : `, ${region}`} (in points: ${extent})` },
    { type: "image", data: jpeg.toString("base64"), mimeType: "image/jpeg" },
  ];
}
