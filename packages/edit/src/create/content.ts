import type { Content } from "pdfmake";
import type { Picture } from "../drawing/picture.ts";
import type { UniqueNames } from "../objects/unique-names.ts";
import { type Block, spansOf } from "./blocks.ts";
import { anchorOf, setText, type TextContext } from "./inlines.ts";
import { setTable } from "./table.ts";

export interface Setting extends TextContext {
  pictures: ReadonlyMap<string, Picture & { key: string }>;
  /** Of the space between the margins. */
  height: number;
  /** How many lists enclose the block. A quote is a table, and counts as two. */
  depth: number;
  /** The headings that the next one may lie beneath in the outline, outermost first. */
  headings: { id: string; level: number }[];
  ids: UniqueNames;
}

export const BODY_SIZE = 11;
const HEADING_SIZES = [22, 17, 14, 12, 11, 11];
/** A heading goes to the next page unless this much is left beneath it. */
const ROOM_BENEATH = 48;
const CODE_SIZE = 9;
const GAP = 8;
const LIST_GAP = 3;
const MARKER_WIDTH = 22;
const INSET = 8;
const QUOTE_BAR = 3;
/** Indents stop here: text must stay on the page, and past ten nested rows the library prints a warning. */
const DEEPEST = 7;
/** The library would cut off what cannot be parted and is taller than a page. */
const LONGEST_HEADING = 300;

export function setBlocks(blocks: readonly Block[], width: number, setting: Setting, gap = GAP): Content[] {
  const first = blocks.findIndex(({ kind }) => kind !== "break");
  return blocks.flatMap((block, i) => {
    if (block.kind === "break") return [];
    const startsPage = blocks[i - 1]?.kind === "break" && i > first;
    const marginTop = block.kind === "heading" && i > 0 && !startsPage ? GAP : 0;
    const margin: Content["margin"] = [0, marginTop, 0, i < blocks.length - 1 ? gap : 0];
    return { ...setBlock(block, width, setting), margin, ...(startsPage && { pageBreak: "before" as const }) };
  });
}

function setBlock(block: Exclude<Block, { kind: "break" }>, width: number, setting: Setting): Content {
  const none = (): number => 0;
  const inset = (): number => INSET;
  switch (block.kind) {
    case "paragraph":
      return setText(block.spans, BODY_SIZE, width, setting);
    case "heading":
      return setHeading(block, width, setting);
    case "table":
      return setTable(block.rows, width, setting);
    case "list":
      return setList(block, width, setting);
    case "code": {
      const text = { ...setText(spansOf(block), CODE_SIZE, width - 2 * INSET, setting), preserveLeadingSpaces: true };
      const padding = { paddingLeft: inset, paddingRight: inset, paddingTop: inset, paddingBottom: inset };
      const layout = { defaultBorder: false, fillColor: "#f3f4f6", hLineWidth: none, vLineWidth: none, ...padding };
      return { table: { widths: [width - 2 * INSET], body: [[{ ...text, lineHeight: 1.4 }]] }, layout };
    }
    case "quote": {
      const inner = width - INSET - QUOTE_BAR;
      if (setting.depth >= DEEPEST) return { stack: setBlocks(block.blocks, width, setting) };
      const bar = { vLineWidth: (i: number): number => (i === 0 ? QUOTE_BAR : 0), vLineColor: "#c9cdd3" };
      const body = [[{ stack: setBlocks(block.blocks, inner, deeper(deeper(setting))), color: "#4b5058" }]];
      return {
        table: { widths: [inner], body },
        layout: { ...bar, hLineWidth: none, paddingLeft: inset, paddingRight: none },
      };
    }
    case "image": {
      const picture = setting.pictures.get(block.source) as Picture & { key: string };
      const scale = Math.min(1, width / picture.width, (setting.height - 2 * GAP) / picture.height);
      const link = block.link?.startsWith("#") ? undefined : block.link;
      return {
        image: picture.key,
        width: picture.width * scale,
        link,
      };
    }
    case "rule":
      return {
        canvas: [{ type: "line", x1: 0, y1: GAP / 2, x2: width, y2: GAP / 2, lineWidth: 0.5, lineColor: "#b8bdc5" }],
      };
  }
}

function setHeading({ level, spans }: Extract<Block, { kind: "heading" }>, width: number, setting: Setting): Content {
  const title = spans.map(({ text }) => text).join("");
  const id = setting.ids.claim(encodeURI(anchorOf(title)) || "heading");
  while ((setting.headings.at(-1)?.level ?? 0) >= level) setting.headings.pop();
  const outlineParentId = setting.headings.at(-1)?.id;
  setting.headings.push({ id, level });
  const text = setText(spans, HEADING_SIZES[level - 1] ?? BODY_SIZE, width, setting);
  const heading = { ...text, id, outline: true, outlineText: title, outlineExpanded: true, outlineParentId };
  if (title.length > LONGEST_HEADING) return heading;
  // An unseen point that cannot be parted from the heading claims the room, and the margin hands it back.
  const blank = { canvas: [{ type: "line", x1: 0, y1: ROOM_BENEATH, x2: 0, y2: ROOM_BENEATH, strokeOpacity: 0 }] };
  return { stack: [{ stack: [heading, blank], unbreakable: true, marginBottom: -ROOM_BENEATH }] };
}

/** As columns: the library's own lists draw their bullets, which no reader of text would find. */
function setList({ start, items }: Extract<Block, { kind: "list" }>, width: number, setting: Setting): Content {
  const indent = Math.max(MARKER_WIDTH, (BODY_SIZE * `${(start ?? 0) + items.length}. `.length) / 2);
  const stack = items.map((item, i): Content => {
    const marker = setText([{ text: start === undefined ? "•" : `${start + i}.` }], BODY_SIZE, indent, setting);
    if (setting.depth >= DEEPEST) return { stack: [marker, ...setBlocks(item, width, setting, LIST_GAP)] };
    const body = { width: width - indent, stack: setBlocks(item, width - indent, deeper(setting), LIST_GAP) };
    return { columns: [{ ...marker, width: indent }, body], marginTop: i > 0 ? LIST_GAP : 0 };
  });
  return { stack };
}

function deeper(setting: Setting): Setting {
  return { ...setting, depth: setting.depth + 1 };
}
