import { boxes, describePages, type Warning } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import { type LocatedBlock, type LocatedLine, locateBlocks } from "@pdf/transcribe-format";
import { type Finding, isFault, summarizeFindings } from "../check/finding.ts";
import { type Html, html } from "./html.ts";
import { STYLE } from "./style.ts";

interface Material {
  title: string;
  transcript: string | Uint8Array;
  pages: readonly PageLayout[];
  /** WebP files, by page number. */
  pictures: ReadonlyMap<number, Uint8Array>;
  /** The data URIs of the transcript's figures, by the lines that link them. */
  figures: ReadonlyMap<number, string>;
  findings: readonly Finding[];
  warnings: readonly Warning[];
}

/** A block with its pages. Either may lack the other. */
interface Row {
  firstPage: number;
  block: LocatedBlock | undefined;
  pages: PageLayout[];
  findings: Finding[];
}

export function writeReviewPage(material: Material): string {
  const { title, findings, warnings } = material;
  const rows = rowsOf(material);
  const placed = new Set(rows.flatMap((row) => row.findings));
  const loose = findings.filter((finding) => !placed.has(finding) && finding.rule !== "page-gap");
  const choice = (id: string, label: string, shown: readonly Row[]): Html =>
    html`<label><input type="radio" name="filter" id="${id}" ${id === "all" && "checked"}> ${label} (${shown.length})</label>`;
  const withFindings = rows.filter((row) => row.findings.length > 0);
  const withFaults = rows.filter((row) => row.findings.some(isFault));
  const notes = [...loose.map(itemOf), ...warnings.map(({ message }) => html`<li>${message}</li>`)];
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${STYLE}
<body>
<header><h1>${title}</h1><p>${summarizeFindings(findings)}</p>
${choice("all", "All blocks", rows)}
${choice("findings", "With findings", withFindings)}
${choice("faults", "With faults", withFaults)}
</header>
${notes.length > 0 && html`<aside><ul>${notes}</ul></aside>`}
<main>${rows.map((row) => sectionOf(row, material))}</main>
</body>
</html>
`.markup;
}

function rowsOf({ transcript, pages, findings }: Material): Row[] {
  const rows = locateBlocks(transcript).map(
    (block): Row => ({
      firstPage: block.firstPage,
      block,
      pages: pages.filter(({ number }) => number >= block.firstPage && number <= block.lastPage),
      // A gap is reported on the line of the block after it, but gets a row of its own here.
      findings: findings.filter(
        ({ line, rule }) => line >= block.line && line <= block.lastLine && rule !== "page-gap",
      ),
    }),
  );
  const held = new Set(rows.flatMap((row) => row.pages));
  const gap: Finding = { rule: "page-gap", severity: "error", line: 0, message: "no block holds this page" };
  const gaps = pages
    .filter((page) => !held.has(page))
    .map((page): Row => ({ firstPage: page.number, block: undefined, pages: [page], findings: [gap] }));
  return [...rows, ...gaps].sort((a, b) => a.firstPage - b.firstPage);
}

function sectionOf({ firstPage, block, pages, findings }: Row, { pictures, figures }: Material): Html {
  const numbers = pages.length > 0 ? pages.map(({ number }) => number) : [firstPage];
  return html`
<section id="page-${firstPage}"><h2>${describePages(numbers).replace("p", "P")}</h2>
<div>${pages.map((page) => figureOf(page, pictures.get(page.number), findings, pages.length > 1))}</div>
<div>${findings.length > 0 && html`<ul>${findings.map(itemOf)}</ul>`}
<div class="lines">${block?.lines.map((line) => imageOf(line, figures.get(line.line)) ?? lineOf(line, findings))}</div></div>
</section>`;
}

function itemOf({ severity, line, message }: Finding): Html {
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

function imageOf({ line }: LocatedLine, address: string | undefined): Html | undefined {
  return address === undefined ? undefined : html`<div data-line="${line}"><img alt="A figure" src="${address}"></div>`;
}

function lineOf({ line, text, kind }: LocatedLine, findings: readonly Finding[]): Html {
  const own = findings.filter((finding) => finding.line === line);
  const passage = own.find(({ column }) => column !== undefined);
  if (passage?.column === undefined || passage.text === undefined)
    return html`<div class="${kind}${own[0] && ` faulty ${own[0].severity}`}" data-line="${line}">${text}</div>`;
  const [before, after] = [text.slice(0, passage.column - 1), text.slice(passage.column - 1 + passage.text.length)];
  return html`<div class="${kind}" data-line="${line}">${before}<mark class="${passage.severity}">${passage.text}</mark>${after}</div>`;
}
