import type { Box } from "../page/content.ts";
import type { Markup, MarkupSubtype } from "../page/markup.ts";
import { type Matrix, transformBox } from "../page/matrix.ts";
import { breaksLine } from "../page/rich-text.ts";

interface RichTextNode {
  name?: string;
  value?: string;
  children?: RichTextNode[];
}

/** The parts of pdf.js's untyped data on a markup annotation that are read here. */
export interface MarkupData {
  id: string;
  annotationFlags: number;
  /** Eight numbers for each: its top left corner first, and its bottom right corner last. */
  quadPoints?: Float32Array | null;
  titleObj?: { str: string };
  contentsObj?: { str: string };
  richText?: { html?: RichTextNode } | null;
  color?: Uint8ClampedArray | null;
  inReplyTo?: string | null;
  replyType?: string;
  state?: string | { name: string } | null;
  name?: string;
}

const QUAD_NUMBERS = 8;

export function readMarkup(data: MarkupData, subtype: MarkupSubtype, box: Box, display: Matrix): Markup {
  const { quadPoints, color, state } = data;
  const quads = Array.from({ length: (quadPoints?.length ?? 0) / QUAD_NUMBERS }, (_, i) => {
    const [left = 0, top = 0, , , , , right = 0, bottom = 0] = quadPoints?.subarray(QUAD_NUMBERS * i) ?? [];
    return transformBox(display, { left, top, right, bottom });
  });
  return {
    id: data.id,
    subtype,
    flags: data.annotationFlags,
    box,
    quads,
    author: data.titleObj?.str ?? "",
    text: readContents(data),
    color: color?.reduce((rgb, channel) => (rgb << 8) | channel, 0),
    parent: data.inReplyTo ?? undefined,
    grouped: data.replyType === "Group",
    state: typeof state === "string" ? state : (state?.name ?? ""),
    icon: data.name ?? "",
  };
}

export function readContents({ contentsObj, richText }: MarkupData): string {
  return contentsObj?.str.trim() ? contentsObj.str : textOf(richText?.html ?? {}).trim();
}

function textOf({ name = "", value = "", children = [] }: RichTextNode): string {
  const text = value + children.map(textOf).join("");
  return breaksLine(name) ? `\n${text}\n` : text;
}
