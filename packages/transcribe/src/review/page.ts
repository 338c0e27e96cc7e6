import { describePages, type Warning } from "@pdf/core";
import type { PageLayout } from "@pdf/extract";
import { parseTranscript, TranscriptError } from "@pdf/transcribe-format";
import { type Finding, isFault, summarizeFindings } from "../check/finding.ts";
import { NO_TITLE } from "../handouts/sheet.ts";
import { type Html, html } from "./html.ts";
import { loadNotesWriter, type NotesWriter } from "./notes.ts";
import { type Row, rowsOf } from "./rows.ts";
import { itemOf, sourceOf } from "./source.ts";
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

/** How an `[IMAGE]` line says that its words are not all that the page shows. */
const ADMITS_DOUBT = /not traced|too dense to trace|not (?:be )?read|unsure|doubt|drawn into the text|OCR/;

function isDoubtful({ block, findings }: Row): boolean {
  const admits = block?.lines.some(
    ({ kind, text }) => kind === "image" && ADMITS_DOUBT.test(text.replace(/"[^"]*"/g, "")),
  );
  return findings.length > 0 || admits === true;
}

export async function writeReviewPage(material: Material): Promise<string> {
  const { title, transcript, pages, findings, warnings } = material;
  const rows = rowsOf(transcript, pages, findings);
  const writer = await loadNotesWriter(
    rows.flatMap(({ block }) => block?.lines.map(({ text }) => text) ?? []).join("\n"),
  );
  const ownNotes = readNotes(transcript);
  const placed = new Set(rows.flatMap((row) => row.findings));
  const loose = findings.filter((finding) => !placed.has(finding) && finding.rule !== "page-gap");
  const choice = (id: string, label: string, test: (row: Row) => boolean): Html =>
    html`<label><input type="radio" name="filter" id="${id}" ${id === "all" && "checked"}> ${label} (${rows.filter(test).length})</label>`;
  const remarks = [...loose.map(itemOf), ...warnings.map(({ message }) => html`<li>${message}</li>`)];
  const entryOf = (row: Row): Html =>
    html`<li class="${classesOf(row)}"><a href="#page-${row.firstPage}"><span>${row.firstPage}</span> ${titleOf(row, writer) ?? headingsOf(row, writer) ?? "No title"}</a></li>`;
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
${STYLE}
<body>
<header><h1>${title}</h1><p>${summarizeFindings(findings)}</p>
${choice("all", "All blocks", () => true)}
${choice("doubtful", "Doubtful or not traced", isDoubtful)}
${choice("findings", "With findings", (row) => row.findings.length > 0)}
${choice("faults", "With faults", (row) => row.findings.some(isFault))}
<label><input type="checkbox" id="sources"> Show every source</label>
</header>
<nav><label><input type="checkbox"> Contents</label><ol>${rows.map(entryOf)}</ol></nav>
<main>${remarks.length > 0 && html`<aside><ul class="findings">${remarks}</ul></aside>`}
${rows.map((row) => sectionOf(row, ownNotes.get(row.firstPage), material, writer))}</main>
</body>
</html>
`.markup;
}

/** The reader's own notes, by the first page of their block. A damaged transcript is shown without them. */
function readNotes(transcript: string | Uint8Array): Map<number, string> {
  try {
    return new Map(parseTranscript(transcript).map(({ firstPage, note }) => [firstPage, note]));
  } catch (error) {
    if (error instanceof TranscriptError) return new Map();
    throw error;
  }
}

function classesOf(row: Row): string {
  const classes = [
    isDoubtful(row) && "doubtful",
    row.findings.length > 0 && "found",
    row.findings.some(isFault) && "faulted",
  ];
  return ["row", ...classes.filter(Boolean)].join(" ");
}

function titleOf({ block }: Row, writer: NotesWriter): Html | undefined {
  const line = block?.lines.find(({ kind }) => kind === "title");
  return line && withoutLinks(line.text, writer);
}

/** A handout's sheet has no title, and goes by those of its slides. */
function headingsOf({ block }: Row, writer: NotesWriter): Html | undefined {
  const lines = block?.lines.filter(({ kind, text }) => kind === "markdown" && text.startsWith("### ")) ?? [];
  const titles = new Set(lines.map(({ text }) => text.slice("### ".length)).filter((text) => text !== NO_TITLE));
  return titles.size > 0 ? withoutLinks([...titles].join(" · "), writer) : undefined;
}

/** A link cannot stand in the link of the contents. */
function withoutLinks(text: string, writer: NotesWriter): Html {
  return writer.inline(text.replace(/(?<!\\)\[/g, "\\[").replace(/(?<!\\)<(?=\w+:)/g, "\\<"));
}

function sectionOf(row: Row, note: string | undefined, { pictures, figures }: Material, writer: NotesWriter): Html {
  const { firstPage, block, pages, findings } = row;
  const place = describePages(pages.length > 0 ? pages.map(({ number }) => number) : [firstPage]).replace("p", "P");
  const content = block?.lines.filter(({ kind }) => kind !== "title") ?? [];
  // Without a picture of its figure, the notes need the page.
  const lacksFigure = content.some(({ kind }) => kind === "image") && !content.some(({ line }) => figures.has(line));
  const noteLines = note?.split("\n").map((text) => ({ line: 0, text, kind: "markdown" as const }));
  return html`
<section id="page-${firstPage}" class="${classesOf(row)}${lacksFigure && " unpictured"}">
<div class="bar"><span class="place">${place}</span><label><input type="checkbox" class="opens" ${findings.some(isFault) && "checked"}> Source</label></div>
<div class="notes" dir="auto"><h2>${titleOf(row, writer)}</h2>
${findings.length > 0 && html`<ul class="findings">${findings.map(itemOf)}</ul>`}
${writer.content(content, figures)}
${note ? html`<blockquote class="own">${writer.content(noteLines ?? [], new Map())}</blockquote>` : undefined}</div>
${sourceOf(row, pictures)}
</section>`;
}
