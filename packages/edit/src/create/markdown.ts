import MarkdownIt from "markdown-it";
import type { Block, Cell, Span } from "./blocks.ts";

export interface ParsedMarkdown {
  blocks: Block[];
  /** From front matter. */
  facts: { title?: string; author?: string };
  /** What could not be set as it was meant. */
  notes: Set<string>;
}

type Token = ReturnType<InstanceType<typeof MarkdownIt>["parse"]>[number];
type Image = Extract<Block, { kind: "image" }>;

const PAGE_BREAK =
  /^(?:\\newpage|\\pagebreak|<!--\s*(?:page-?break|newpage)\s*-->|<div[^>]*(?:page-)?break-(?:before|after)[^>]*>\s*(?:<\/div>)?)$/i;
const FRONT_MATTER = /^---\n((?:[\w-]+:.*\n(?:[ -] .*\n)*)+)(?:---|\.\.\.)\n/;
const STYLES: Record<string, keyof Span> = { strong: "bold", em: "italic", s: "struck" };
const TAB_WIDTH = 4;

export function parseMarkdown(markdown: string): ParsedMarkdown {
  const text = `${markdown.normalize("NFC").replace(/\r\n?/g, "\n")}\n`;
  const [header = "", entries = ""] = FRONT_MATTER.exec(text) ?? [];
  const fact = (key: string): string | undefined => new RegExp(`^${key}: *(["']?)(.+?)\\1 *$`, "m").exec(entries)?.[2];
  const parser = new MarkdownIt({ html: true, linkify: true, maxNesting: 1000 });
  // As a rule of the parser, a page break needs no blank lines around it, and is none inside code.
  parser.block.ruler.before(
    "html_block",
    "page_break",
    (state, line, _end, silent) => {
      if (!PAGE_BREAK.test(state.src.slice(state.bMarks[line], state.eMarks[line]).trim())) return false;
      if (!silent) {
        state.push("page_break", "", 0);
        state.line = line + 1;
      }
      return true;
    },
    { alt: ["paragraph", "blockquote"] },
  );
  const notes = new Set<string>();
  const body = text.slice(header.length);
  // Footnotes are shown as they were typed. One of a single word would be taken for a link's address, so it goes
  // straight to the last rule, which reads paragraphs.
  parser.block.ruler.before("reference", "footnote", (state, line, end, silent) => {
    if (!state.src.startsWith("[^", (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0))) return false;
    if (/^\s*\[\^[^\]]+\]:/.test(state.getLines(line, line + 1, 0, false)))
      notes.add("footnotes are shown as they were typed");
    return parser.block.ruler.getRules("").at(-1)?.(state, line, end, silent) ?? false;
  });
  const tokens = parser.parse(body, {});
  noteSurplusCells(tokens, body.split("\n"), notes);
  return { blocks: readBlocks(tokens.values(), notes), facts: { title: fact("title"), author: fact("author") }, notes };
}

/** Markdown drops the cells of a row that has more than the header, as a bare pipe in a cell makes it have. */
function noteSurplusCells(tokens: readonly Token[], lines: readonly string[], notes: Set<string>): void {
  let columns = 0;
  for (const { type, map } of tokens) {
    if (type === "table_open") columns = 0;
    else if (type === "th_open") columns++;
    if (type !== "tr_open" || columns === 0) continue;
    const line = lines[map?.[0] ?? -1] ?? "";
    const surplus = line
      .replace(/^[\s>]*\|/, "")
      .split(/(?<!\\)\|/)
      .slice(columns)
      .join("|")
      .replace(/[\s|]+$/, "")
      .trim();
    if (surplus)
      notes.add(
        `a table's row has more cells than its header, so "${surplus}" is left out: write a pipe in a cell as \\|`,
      );
  }
}

/** Up to the token that closes the container. */
function readBlocks(tokens: Iterator<Token>, notes: Set<string>): Block[] {
  const blocks: Block[] = [];
  for (const token of within(tokens)) {
    const inline = (): (Span | Image)[] => [...within(tokens)].flatMap((each) => readInline(each, notes));
    if (token.type === "paragraph_open") blocks.push(...aroundImages(inline()));
    else if (token.type === "heading_open") {
      const parts = inline();
      blocks.push(
        { kind: "heading", level: Number(token.tag[1]), spans: emphasized(parts.filter(isSpan)) },
        ...parts.filter(isImage),
      );
    } else if (token.type.endsWith("list_open")) {
      const items = Array.from(within(tokens), () => readBlocks(tokens, notes));
      blocks.push({ kind: "list", start: token.tag === "ol" ? Number(token.attrGet("start") ?? 1) : undefined, items });
    } else if (token.type === "blockquote_open") blocks.push({ kind: "quote", blocks: readBlocks(tokens, notes) });
    else if (token.type === "table_open") blocks.push(...readTable(tokens, notes));
    else if (token.type === "hr") blocks.push({ kind: "rule" });
    else if (token.type === "page_break") blocks.push({ kind: "break" });
    else if (token.type === "html_block") blocks.push(...aroundImages(readHtml(token.content.trim(), notes)));
    else blocks.push({ kind: "code", text: expandTabs(token.content.replace(/\n$/, "")) });
  }
  return blocks;
}

function* within(tokens: Iterator<Token>): Iterable<Token> {
  for (let next = tokens.next(); !next.done && next.value.nesting >= 0; next = tokens.next()) yield next.value;
}

function readTable(tokens: Iterator<Token>, notes: Set<string>): Block[] {
  const images: Image[] = [];
  const readCell = (cell: Token): Cell => {
    const parts = [...within(tokens)].flatMap((each) => readInline(each, notes));
    images.push(...parts.filter(isImage));
    const alignment = /left|center|right/.exec(String(cell.attrGet("style")))?.[0] as Cell["alignment"];
    const spans = parts.filter(isSpan);
    return { spans: cell.tag === "th" ? emphasized(spans) : spans, alignment };
  };
  const readRows = (): Cell[][] => Array.from(within(tokens), () => Array.from(within(tokens), readCell));
  const rows = Array.from(within(tokens), readRows).flat();
  if (images.length > 0) notes.add("a picture in a table is set beneath the table");
  return [{ kind: "table", rows }, ...images];
}

function readInline({ children }: Token, notes: Set<string>): (Span | Image)[] {
  const style: Omit<Span, "text"> = {};
  return (children ?? []).flatMap((token): (Span | Image)[] => {
    const key = STYLES[token.tag];
    if (key) Object.assign(style, { [key]: token.nesting > 0 });
    else if (token.tag === "a") style.link = token.nesting > 0 ? String(token.attrGet("href")) : undefined;
    else if (token.type === "image") return [{ kind: "image", source: String(token.attrGet("src")), link: style.link }];
    else if (token.type === "html_inline") return readHtml(token.content, notes);
    else if (token.type.endsWith("break")) return [{ text: token.type === "hardbreak" ? "\n" : " " }];
    else if (token.content)
      return [{ ...style, text: token.content.replaceAll("\t", " "), code: token.type === "code_inline" }];
    return [];
  });
}

/** Comments are left out and line breaks are followed. All else is shown as typed, so that nothing is lost. */
function readHtml(html: string, notes: Set<string>): Span[] {
  const text = html
    .replace(/<!--.*?-->/gs, "")
    .replace(/<br\s*\/?>/gi, "\n")
    .replaceAll("\t", " ");
  if (text.trim() !== "") notes.add("HTML is shown as it was typed");
  return text === "" ? [] : [{ text }];
}

/** A picture interrupts its paragraph. */
function aroundImages(parts: (Span | Image)[]): Block[] {
  const blocks: Block[] = [];
  for (const part of parts) {
    const last = blocks.at(-1);
    if (isImage(part)) blocks.push(part);
    else if (last?.kind === "paragraph") last.spans.push(part);
    else if (part.text.trim() !== "") blocks.push({ kind: "paragraph", spans: [part] });
  }
  return blocks;
}

function isImage(part: Span | Image): part is Image {
  return "kind" in part;
}

function isSpan(part: Span | Image): part is Span {
  return !isImage(part);
}

function expandTabs(code: string): string {
  return code.replace(
    /([^\t\n]*)\t/g,
    (_, before: string) => before + " ".repeat(TAB_WIDTH - (before.length % TAB_WIDTH)),
  );
}

function emphasized(spans: readonly Span[]): Span[] {
  return spans.map((span) => ({ ...span, bold: true }));
}
