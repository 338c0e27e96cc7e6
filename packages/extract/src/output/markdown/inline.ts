import { escapeText } from "@pdf/transcribe-format";
import { splitWhere } from "../../collections/statistics.ts";
import { plainText, type Span } from "../../model/blocks.ts";
import { scripted, withWholeScripts } from "../../text/typed.ts";
import { withFormulas } from "./dollars.ts";
import { DELIMITER } from "./marks.ts";

/** Spans as lines of Markdown. Whatever the text holds stays text. */
export function spansToMarkdown(spans: readonly Span[], links = false): string[] {
  const markdown = withFormulas(spans, (text) => linesOf(text, links).join("\n"));
  return markdown === "" ? [] : markdown.split("\n");
}

function linesOf(spans: readonly Span[], links: boolean): string[] {
  const only = spans.length === 1 ? spans[0] : undefined;
  // Most paragraphs and cells are one plain line.
  if (only && Object.keys(only).length === 1 && !only.text.includes("\n"))
    return [escapeText(only.text).trim()].filter((line) => line !== "");
  const lines: Span[][] = [[]];
  for (const span of withWholeScripts(spans)) {
    const whole = scripted(span);
    if (whole === span.text && whole !== "" && !whole.includes("\n")) {
      lines.at(-1)?.push(span);
      continue;
    }
    for (const [i, text] of whole.split("\n").entries()) {
      if (i > 0) lines.push([]);
      if (text !== "") lines.at(-1)?.push({ ...span, text });
    }
  }
  return lines
    .map((line) => (links && line.some((span) => span.url) ? lineWithLinks(line) : lineToMarkdown(line, true)))
    .filter((line) => line !== "");
}

const emphasisOf = ({ bold, italic, code }: Span): string => (code ? "" : (bold ? "**" : "") + (italic ? "*" : ""));
const isBoundary = (character: string | undefined): boolean =>
  character === undefined || /[\s\p{P}\p{S}]/u.test(character) || DELIMITER.test(character);

/** Other schemes can run code in a viewer. */
const SAFE_URL = /^(?:https?:|mailto:|ftp:|tel:)/i;

function lineWithLinks(spans: readonly Span[]): string {
  const groups = splitWhere(spans, (a, b) => a.url !== b.url).map((group) => {
    const url = group[0]?.url ?? "";
    // A viewer links an address that is written out by itself.
    const bare = (address: string): string => address.replace(/^\w+:(?:\/\/)?|[\s.,;/)]+$|^[\s(]+/g, "");
    const shown = plainText(group).replaceAll(" ", "");
    return {
      group,
      url: SAFE_URL.test(url) && !shown.includes(bare(url)) && !bare(url).startsWith(bare(shown)) ? url : "",
    };
  });
  return splitWhere(groups, (a, b) => a.url !== "" || b.url !== "")
    .map((run, i, all) => {
      const text = lineToMarkdown(
        run.flatMap(({ group }) => group),
        i === 0 && !run[0]?.url,
        false,
      );
      // An exclamation mark or a backslash before a link would change what it is.
      if (!run[0]?.url) return i < all.length - 1 ? text.replace(/!$/, "\\!") : text;
      const label = text.replace(/`[^`]*`|\\.|[[\]]/g, (piece) => (piece.length === 1 ? `\\${piece}` : piece));
      return `[${label}](${run[0].url.replace(/[\s()<>\\"`\p{Cc}]/gu, percentEncoded)})`;
    })
    .join("")
    .trim();
}

function percentEncoded(character: string): string {
  return [...new TextEncoder().encode(character)]
    .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`)
    .join("");
}

/** A comma or a space between two words of one emphasis takes it too: that looks the same, and reads better raw. */
function bridged(span: Span, i: number, spans: readonly Span[]): Span {
  const [before, after] = [spans[i - 1], spans[i + 1]];
  const between =
    before && after && !span.code && emphasisOf(before) !== "" && emphasisOf(before) === emphasisOf(after);
  return between && /^[,;]? ?$/.test(span.text) ? { ...before, text: span.text } : span;
}

function lineToMarkdown(spans: readonly Span[], lineStart: boolean, trim = true): string {
  const pieces = splitWhere(
    spans.map(bridged),
    (a, b) => Boolean(a.code) !== Boolean(b.code) || emphasisOf(a) !== emphasisOf(b),
  ).map((group) => ({
    text: plainText(group),
    mark: group[0]?.code ? "`" : emphasisOf(group[0] as Span),
  }));
  // Markdown cannot start or end emphasis everywhere, and on a lone letter or sign it is only noise.
  for (const [i, piece] of pieces.entries()) {
    if (piece.mark === "" || piece.mark === "`") continue;
    const [before, after] = [pieces[i - 1], pieces[i + 1]];
    const touchesMark = before?.mark.startsWith("*");
    const fits =
      isBoundary(before?.text.at(-1)) && isBoundary(after?.text[0]) && !touchesMark && piece.text === piece.text.trim();
    if (!(fits && /[\p{L}\p{N}].*[\p{L}\p{N}]/u.test(piece.text))) piece.mark = "";
  }
  const markdown = splitWhere(pieces, (a, b) => a.mark !== "" || b.mark !== "")
    .map((group, i) => {
      const text = group.map((piece) => piece.text).join("");
      const mark = group[0]?.mark ?? "";
      if (mark === "`") return codeSpan(text);
      return mark + escapeText(text, { lineStart: lineStart && i === 0 && mark === "" }) + mark;
    })
    .join("");
  return trim ? markdown.trim() : markdown;
}

function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  // At the start of a line, three backticks would look like a fence to a simple reader.
  if (longest > 1) return escapeText(text);
  return longest === 0 ? `\`${text}\`` : `\`\` ${text} \`\``;
}
