import type { DocumentDefinition } from "pdfmake";
import pdfmake from "pdfmake";
import type { Picture } from "../drawing/picture.ts";
import { UniqueNames } from "../objects/unique-names.ts";
import { allBlocks, spansOf } from "./blocks.ts";
import { BODY_SIZE, setBlocks } from "./content.ts";
import type { CreateOptions, PaperSize } from "./create.ts";
import { FontSet } from "./font-set.ts";
import { anchorOf } from "./inlines.ts";
import type { ParsedMarkdown } from "./markdown.ts";

const PAPERS: Record<PaperSize, { width: number; height: number }> = {
  letter: { width: 612, height: 792 },
  a4: { width: 595.28, height: 841.89 },
};
const MARGIN = 72;

/** Plain data, so that it can go to another thread. */
export interface Manuscript extends Pick<ParsedMarkdown, "blocks" | "facts">, Pick<CreateOptions, "font" | "paper"> {
  name: string;
  pictures: Map<string, Picture>;
}

export async function layOut({
  blocks,
  facts,
  name,
  pictures: loaded,
  font,
  paper = "letter",
}: Manuscript): Promise<Uint8Array> {
  const all = allBlocks(blocks);
  const fonts = await FontSet.choose(all.flatMap(spansOf), name, { font });
  const pictures = new Map([...loaded].map(([source, picture], i) => [source, { ...picture, key: `picture${i}` }]));
  const titles = all.flatMap((block) => (block.kind === "heading" ? block.spans.map(({ text }) => text).join("") : []));
  const pageSize = PAPERS[paper];
  const setting = {
    fonts,
    pictures,
    anchors: new Map(titles.map((title) => encodeURI(anchorOf(title))).map((anchor) => [anchor.toLowerCase(), anchor])),
    height: pageSize.height - 2 * MARGIN,
    headings: [],
    ids: new UniqueNames(),
    depth: 0,
  };
  const images = [...pictures.values()].map(({ format, bytes, key }) => [
    key,
    `data:image/${format};base64,${Buffer.from(bytes).toString("base64")}`,
  ]);
  const definition: DocumentDefinition = {
    version: "1.7",
    pageSize,
    pageMargins: MARGIN,
    info: { title: facts.title ?? titles[0], author: facts.author },
    defaultStyle: { font: fonts.facesOf({ text: "" })[0]?.name, fontSize: BODY_SIZE, lineHeight: 1.2 },
    images: Object.fromEntries(images),
    content: setBlocks(blocks, pageSize.width - 2 * MARGIN, setting),
  };
  // These settings are global, but are read before `createPdf` returns. It is handed all that it needs.
  const dictionary = fonts.dictionary();
  pdfmake.setFonts(dictionary);
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path in dictionary);
  return pdfmake.createPdf(definition).getBuffer();
}
