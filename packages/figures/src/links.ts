// How figures are named and linked.
import { createHash } from "node:crypto";
import { dirname, join, parse } from "node:path";
import type { ImageLink } from "@pdf/extract";
import type { Encoded } from "./raster.ts";

/**
 * A file is named for its content. So no run ever replaces one, no text can show a picture that was made for another,
 * and a file that someone has changed is known by its name no longer fitting.
 */
const NAME = String.raw`page-\d+-[\da-f]{8}\.(?:png|jpg)`;
const DIGEST_LENGTH = 8;
const LINK = /^\s*!\[(?:Figure|Formula) on page \d+(?:: .*)?\]\((?=[^()\s]+\)\s*$)/;
const FILE_ADDRESS = new RegExp(String.raw`^(?:\./)?([^/]*\.assets)/(${NAME})$`);
const DATA_ADDRESS = /^data:image\/(?:png|jpeg);base64,/;

/** The folder of the figures of a Markdown file: `Lecture.assets` beside `Lecture.md`. */
export function assetsFolderOf(markdownPath: string): string {
  return join(dirname(markdownPath), `${parse(markdownPath).name}.assets`);
}

export function nameFor(page: number, { format, data }: Encoded): string {
  return `page-${page}-${digestOf(data)}.${format === "png" ? "png" : "jpg"}`;
}

/** Whether a file is as it was made. */
export function fitsName(name: string, data: Uint8Array): boolean {
  return new RegExp(`^${NAME}$`).test(name) && name.includes(`-${digestOf(data)}.`);
}

function digestOf(data: Uint8Array): string {
  return createHash("sha256").update(data).digest("hex").slice(0, DIGEST_LENGTH);
}

export function dataUriOf({ format, data }: Pick<Encoded, "format" | "data">): string {
  return `data:image/${format};base64,${Buffer.from(data).toString("base64")}`;
}

export function fileUrlOf(markdownPath: string, name: string): string {
  const folder = parse(assetsFolderOf(markdownPath)).base.replace(/[%#?]/g, encodeURIComponent);
  // Before a colon, the start of a name would be taken for a scheme.
  return `${folder.includes(":") ? "./" : ""}${folder}/${name}`;
}

export function linkTo(url: string, kind: "figure" | "formula", page: number, alt?: string): ImageLink {
  return { url, alt: `${kind === "figure" ? "Figure" : "Formula"} on page ${page}${alt ? `: ${alt}` : ""}` };
}

type Address = { dataUri: string } | { folder: string; name: string };

/** Where a line leads, if it is the link of a figure: never anywhere but into a folder of figures beside the text. */
export function addressIn(line: string): Address | undefined {
  const opening = line.trimStart().startsWith("![") ? LINK.exec(line)?.[0] : undefined;
  if (opening === undefined) return undefined;
  const url = line.slice(opening.length).trimEnd().slice(0, -1);
  if (DATA_ADDRESS.test(url)) return /[^\w+/=]/.test(url.replace(DATA_ADDRESS, "")) ? undefined : { dataUri: url };
  const [, encoded, name] = FILE_ADDRESS.exec(url) ?? [];
  const folder = encoded === undefined ? undefined : decoded(encoded);
  return folder && name && parse(folder).base === folder && !folder.includes("\0") ? { folder, name } : undefined;
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** Whether a line of Markdown is the image of a figure, as it is written for the pages of `drawFigures`. */
export function isFigureLink(line: string): boolean {
  return addressIn(line) !== undefined;
}

/** Those of the figures that a text links or embeds. */
export function figuresShownIn<T extends Encoded & { name: string }>(markdown: string, figures: readonly T[]): T[] {
  const addresses = markdown.split("\n").flatMap((line) => addressIn(line) ?? []);
  const shown = new Set(addresses.map((address) => ("name" in address ? address.name : address.dataUri)));
  const embeds = addresses.some((address) => "dataUri" in address);
  return figures.filter((figure) => shown.has(figure.name) || (embeds && shown.has(dataUriOf(figure))));
}

/** The names of figures' files that a text mentions in any way. */
export function namesIn(text: string | Uint8Array): Set<string> {
  // Without its zero bytes, UTF-16 spells a name as UTF-8 does.
  const plain = typeof text === "string" ? text : Buffer.from(text).toString("latin1").replaceAll("\0", "");
  return new Set(plain.match(new RegExp(NAME, "g")));
}
