// A block's pages beside its Markdown, with the findings of the check marked in both.

import { boxes } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import type { LocatedLine } from "@pdf/transcribe-format";
import type { Finding } from "../check/finding.ts";
import { type Html, html } from "./html.ts";
import type { Row } from "./rows.ts";

/** An embedded figure's line is too long to show. */
const DATA_URI = /\(data:[^)]*\)/;

export function sourceOf({ block, pages, findings }: Row, pictures: ReadonlyMap<number, Uint8Array>): Html {
  const lines = block?.lines.map((line) =>
    lineOf({ ...line, text: line.text.replace(DATA_URI, "(data:…)") }, findings),
  );
  return html`<div class="pages">${pages.map((page) => figureOf(page, pictures.get(page.number), findings, pages.length > 1))}</div>
<div class="lines">${lines}</div>`;
}

export function itemOf({ severity, line, message }: Finding): Html {
  const label = severity === "error" ? "Fault" : "Doubt";
  return html`<li class="${severity}"><b>${label}</b>${line > 0 && `, line ${line}`}: <bdi>${message}</bdi></li>`;
}

function figureOf(page: PageLayout, picture: Uint8Array | undefined, findings: Finding[], numbered: boolean): Html {
  const { number, width, height } = page;
  if (!picture) return html`<p>Page ${number} cannot be drawn.</p>`;
  const percent = (length: number, whole: number): string => `${((100 * length) / whole).toFixed(2)}%`;
  const frames = findings.map(({ box, pages, severity, message }) => {
    if (!box || pages?.[0] !== number) return undefined;
    const place = `left:${percent(box.left, width)};top:${percent(box.top, height)}`;
    const size = `width:${percent(boxes.width(box), width)};height:${percent(boxes.height(box), height)}`;
    return html`<span class="${severity}" title="${message}" style="${place};${size}"></span>`;
  });
  const address = `data:image/webp;base64,${Buffer.from(picture).toString("base64")}`;
  return html`<figure><div class="sheet"><img alt="Page ${number}" src="${address}">${frames}</div>${
    numbered && html`<figcaption>Page ${number}</figcaption>`
  }</figure>`;
}

function lineOf({ line, text, kind }: LocatedLine, findings: readonly Finding[]): Html {
  const own = findings.filter((finding) => finding.line === line);
  const passage = own.find(({ column }) => column !== undefined);
  if (passage?.column === undefined || passage.text === undefined)
    return html`<div class="${kind}${own[0] && ` faulty ${own[0].severity}`}" data-line="${line}">${text}</div>`;
  const [before, after] = [text.slice(0, passage.column - 1), text.slice(passage.column - 1 + passage.text.length)];
  return html`<div class="${kind}" data-line="${line}">${before}<mark class="${passage.severity}">${passage.text}</mark>${after}</div>`;
}
