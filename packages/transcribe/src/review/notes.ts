// A block's Markdown as a reader sees it. Other HTML than its marks stays text, and no address is loaded.

import type { LocatedLine } from "@pdf/transcribe-format";
import MarkdownIt from "markdown-it";
import withMath from "markdown-it-math/no-default-renderer";
import { loadMathMlWriter } from "../check/latex/parse.ts";
import { tableOfGrid } from "./grid.ts";
import { type Html, html } from "./html.ts";
import { withUnicodeLetters } from "./math-letters.ts";

export interface NotesWriter {
  /** `figures` are data URIs, by the lines that link them. */
  content(lines: readonly LocatedLine[], figures: ReadonlyMap<number, string>): Html;
  inline(markdown: string): Html;
}

const SAFE_ADDRESS = /^(?:https?:|mailto:|ftp:|tel:|figure:)/i;
/** The only HTML that is shown as such: around what is struck out or highlighted. */
const MARK_TAG = /^<\/?(?:del|mark)>/;
const REMARK = /^\[(?:IMAGE|DESCRIPTION)\] ?/;

export async function loadNotesWriter(transcript: string): Promise<NotesWriter> {
  const toMathMl = await loadMathMlWriter([transcript]);
  const formula = (latex: string, isDisplayed: boolean): string => {
    const xml = toMathMl(latex, isDisplayed || latex.includes("\\tag"));
    return typeof xml === "string"
      ? withUnicodeLetters(xml)
      : html`<code class="unparsed" title="${xml.error}">${latex}</code>`.markup;
  };
  const markdown = new MarkdownIt({ breaks: true, linkify: false }).use(withMath, {
    inlineEnableCloseDelimiterEscapes: true,
    inlineRenderer: (latex: string) => formula(latex, false),
    blockRenderer: (latex: string) => `<div class="display">${formula(latex, true)}</div>`,
  });
  markdown.validateLink = (address) => SAFE_ADDRESS.test(address);
  markdown.inline.ruler.push("marks", (state, silent) => {
    const [tag] = MARK_TAG.exec(state.src.slice(state.pos, state.pos + "</mark>".length)) ?? [];
    // One that is never closed would mark the rest of the page.
    if (!tag || (!tag.startsWith("</") && !state.src.includes(tag.replace("<", "</"), state.pos))) return false;
    if (!silent) state.push("html_inline", "", 0).content = tag;
    state.pos += tag.length;
    return true;
  });
  let shown: ReadonlyMap<number, string> = new Map();
  const { rules } = markdown.renderer;
  rules.image = (tokens, i) => {
    const address = shown.get(Number(String(tokens[i]?.attrGet("src")).replace("figure:", "")));
    return (address ? html`<img alt="${tokens[i]?.content}" src="${address}">` : html`${tokens[i]?.content}`).markup;
  };
  rules.fence = (tokens, i) => {
    const { info = "", content = "" } = tokens[i] ?? {};
    if (info === "math") return `<div class="display">${formula(content, true)}</div>`;
    const isTable = info === "text" && /^\[DESCRIPTION\][^:]*: a table of/.test(tokens[i + 2]?.content ?? "");
    return ((isTable && tableOfGrid(content)) || html`<pre class="${info === "text" && "art"}">${content}</pre>`)
      .markup;
  };
  rules.paragraph_open = (tokens, i) => {
    const isRemark = REMARK.test(tokens[i + 1]?.content ?? "");
    const text = tokens[i + 1]?.children?.[0];
    if (isRemark && text) text.content = text.content.replace(REMARK, "");
    return tokens[i]?.hidden ? "" : isRemark ? '<p class="remark">' : "<p>";
  };

  return {
    content(lines, figures) {
      shown = figures;
      const source = lines.map(({ line, text }) =>
        figures.has(line) ? text.replace(/\]\(.*/, `](figure:${line})`) : text,
      );
      return { markup: markdown.render(source.join("\n")) };
    },
    inline: (text) => ({ markup: markdown.renderInline(text) }),
  };
}
