import { type PDFDict, type PDFObject, PDFRawStream } from "@cantoo/pdf-lib";
import { asDict, dictAt, nameAt, setAt } from "../objects/access.ts";
import { decodeStream } from "../objects/streams.ts";
import { nameFrom } from "../objects/strings.ts";
import { operatorsOf } from "./content-scan.ts";

const CATEGORIES = ["XObject", "Font", "Pattern", "Shading", "ExtGState", "Properties", "ColorSpace"];
/** These apply without being named. */
const DEFAULT_SPACES = ["DefaultGray", "DefaultRGB", "DefaultCMYK"];
const NAME = /\/([^\0\t\n\f\r ()<>[\]{}/%]*)/g;

/**
 * The resources of a page, form or Type 3 font, without those that it never names: many producers give all pages one
 * list. They are all kept if its operators cannot be read.
 */
export function usedResources(owner: PDFDict, stream?: PDFRawStream): PDFDict | undefined {
  const resources = dictAt(owner, "Resources");
  const pending = stream || nameAt(owner, "Type") !== "Page" ? drawingsOf(stream ?? owner) : [operatorsOf(owner)];
  if (!resources || pending.length === 0) return resources;
  const used = new Set(DEFAULT_SPACES.map(nameFrom));
  for (const operators of pending) {
    if (operators === undefined) return resources;
    for (const written of new Set(Array.from(operators.matchAll(NAME), (match) => match[1] as string))) {
      const name = nameFrom(written);
      if (used.has(name)) continue;
      used.add(name);
      // A form or Type 3 font without resources of its own draws with these.
      for (const named of CATEGORIES.map((category) => dictAt(resources, category)?.lookup(name)))
        if (named && !dictAt(asDict(named), "Resources")) pending.push(...drawingsOf(named));
    }
  }
  const pruned = resources.clone();
  for (const category of CATEGORIES) {
    const listed = dictAt(resources, category);
    const kept = resources.context.obj({});
    for (const name of used) {
      const resource = listed?.get(name);
      if (resource) kept.set(name, resource);
    }
    setAt(pruned, category, listed && kept);
  }
  return pruned;
}

function drawingsOf(object: PDFObject): (string | undefined)[] {
  const dict = asDict(object);
  const glyphs = dictAt(dict, "CharProcs")?.values() ?? [];
  const streams = object instanceof PDFRawStream && nameAt(dict, "Subtype") !== "Image" ? [object] : glyphs;
  return streams.map((each) => decodeStream(dict?.context.lookup(each))?.toString("latin1"));
}
