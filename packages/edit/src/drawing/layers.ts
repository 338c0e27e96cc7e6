import { PDFName, type PDFObject, type PDFRef } from "@cantoo/pdf-lib";
import type { Page } from "../file/page-tree.ts";
import { asDict, dictAt, ensureDictAt, nameAt, setAt, textAt } from "../objects/access.ts";
import { makeStream } from "../objects/streams.ts";
import { textString } from "../objects/strings.ts";
import { pause } from "../pause.ts";
import { balanceOf, contentsOf, operatorsOf } from "./content-scan.ts";
import { frameOf, operands } from "./frame.ts";

export interface LayerOptions {
  /** What the layer is, such as `PageNumber`. By this it can be found and removed later. */
  kind: string;
  /** Kept with the layer, for `layerNotes`. */
  note?: string;
  /** Beneath the page's own content. */
  under?: boolean;
}

/** The entry of a content stream's dictionary that marks it as a layer. Viewers ignore it. */
const MARKER = "PDFToolkit_Layer";

/**
 * Adds drawing operators to a page, in a stream of their own. They work in points on the page as it is displayed,
 * from its bottom left corner, whatever state the page's own content leaves behind.
 */
export async function addLayer(
  { dict }: Page,
  operators: string,
  { kind, note = "", under }: LayerOptions,
  signal: AbortSignal | undefined,
): Promise<void> {
  await pause(signal);
  const { context } = dict;
  const content = `\nq ${operands(...frameOf(dict).matrix)} cm\n${operators}\nQ\n`;
  const layer = context.register(makeStream(context, content, { [MARKER]: { Kind: kind, Note: textString(note) } }));
  setAt(
    dict,
    "Contents",
    context.obj(under ? [layer, ...contentsOf(dict)] : [...(await enclosed(dict, signal)), layer]),
  );
}

/** The notes of a page's layers of one kind: empty if it has none. */
export function layerNotes({ dict }: Page, kind: string): string[] {
  return contentsOf(dict).flatMap((item) => noteOf(dict.context.lookup(item), kind) ?? []);
}

export function removeLayers({ dict }: Page, kind: string): void {
  const others = contentsOf(dict).filter((item) => noteOf(dict.context.lookup(item), kind) === undefined);
  setAt(dict, "Contents", dict.context.obj(others));
}

/** Lists a font, picture or graphics state among the resources of a page or form, and gives its name, such as `/X1`. */
export function addResource(
  owner: Pick<Page, "dict">,
  category: "Font" | "XObject" | "ExtGState",
  ref: PDFRef,
): string {
  const listed = ensureDictAt(ensureDictAt(owner.dict, "Resources"), category);
  for (let suffix = ref.objectNumber; ; suffix++) {
    const name = PDFName.of(`Tk${suffix}`);
    if ((listed.get(name) ?? ref) !== ref) continue;
    listed.set(name, ref);
    return name.toString();
  }
}

function noteOf(stream: PDFObject | undefined, kind: string): string | undefined {
  const marker = dictAt(asDict(stream), MARKER);
  return nameAt(marker, "Kind") === kind ? (textAt(marker, "Note") ?? "") : undefined;
}

/** The page's content between a save and a restore of the graphics state, with all that it leaves open closed. */
async function enclosed(page: Page["dict"], signal: AbortSignal | undefined): Promise<PDFObject[]> {
  const add = (text: string): PDFRef => page.context.register(makeStream(page.context, text));
  if (contentsOf(page).length === 0) return [];
  const operators = operatorsOf(page) ?? "";
  const { closers, strays, brokenAt } = await balanceOf(operators, signal);
  const [opening, closing] = [add("q\n"), add(`\n${[...closers, "Q"].join(" ")}\n`)];
  if (strays.length === 0 && brokenAt === undefined) return [opening, ...contentsOf(page), closing];

  // Viewers ignore a restore that has no save. After ours it would have one, so it has to go.
  const mended = Buffer.from(operators.slice(0, brokenAt), "latin1");
  for (const position of strays) mended.write(" ", position);
  return [opening, add(mended.toString("latin1")), closing];
}
