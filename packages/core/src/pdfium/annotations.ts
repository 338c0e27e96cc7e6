import type { Field, Link, PageContent } from "../page/content.ts";
import { gatherThreads, type Markup, NOT_SHOWN } from "../page/markup.ts";
import { type Matrix, transformBox } from "../page/matrix.ts";
import { MARKUP_SUBTYPES, readContents, readEntry, readMarkup } from "./markup.ts";
import type { PageHandles } from "./page.ts";
import type { Pdfium } from "./runtime.ts";

const SUBTYPE = { link: 2, freeText: 3, widget: 20 };
const PASSWORD_FIELD = 1 << 13;
/** By `FPDF_FORMFIELD_*` number. */
const FIELD_KINDS = [undefined, "button", "checkbox", "radio", "choice", "choice", "text", "signature"] as const;

export function readAnnotations(
  pdfium: Pdfium,
  handles: PageHandles,
  display: Matrix,
  internalLinks: boolean,
): Pick<PageContent, "links" | "fields" | "annotations"> {
  const { api, out } = pdfium;
  const { document, page, form } = handles;
  const links: Link[] = [];
  const fields: Field[] = [];
  const markups: Markup[] = [];
  for (let i = 0, count = api.FPDFPage_GetAnnotCount(page); i < count; i++) {
    const annotation = api.FPDFPage_GetAnnot(page, i);
    if (!annotation) continue;
    const subtype = api.FPDFAnnot_GetSubtype(annotation);
    const markup = MARKUP_SUBTYPES[subtype];
    if (markup) markups.push(readMarkup(pdfium, page, annotation, { id: i, subtype: markup }, display));
    let found: Omit<Link, "box"> | Omit<Field, "box"> | undefined;
    if (subtype === SUBTYPE.link) {
      const link = api.FPDFAnnot_GetLink(annotation);
      found = readTarget(
        pdfium,
        document,
        internalLinks ? api.FPDFLink_GetDest(document, link) : 0,
        api.FPDFLink_GetAction(link),
      );
    } else if (subtype === SUBTYPE.freeText)
      found = { kind: "free-text", name: "", value: readContents(pdfium, annotation) };
    else if (subtype === SUBTYPE.widget && form) found = readField(pdfium, form, annotation);
    if (found && !(api.FPDFAnnot_GetFlags(annotation) & NOT_SHOWN) && api.FPDFAnnot_GetRect(annotation, out)) {
      const box = transformBox(display, pdfium.rect());
      if ("kind" in found) fields.push({ ...found, box });
      else links.push({ ...found, box });
    }
    api.FPDFPage_CloseAnnot(annotation);
  }
  return { links, fields, ...gatherThreads(markups) };
}

/** Where a destination, or failing that an action, leads. */
export function readTarget(
  pdfium: Pdfium,
  document: number,
  destination: number,
  action: number,
): Omit<Link, "box"> | undefined {
  const { api } = pdfium;
  const index = destination ? api.FPDFDest_GetDestPageIndex(document, destination) : -1;
  if (index >= 0) return { page: index + 1 };
  const url =
    action && pdfium.string((buffer, size) => api.FPDFAction_GetURIPath(document, action, buffer, size), "utf8");
  return url ? { url } : undefined;
}

function readField(pdfium: Pdfium, form: number, widget: number): Omit<Field, "box"> | undefined {
  const { api } = pdfium;
  const kind = FIELD_KINDS[api.FPDFAnnot_GetFormFieldType(form, widget)];
  if (!kind) return undefined;
  const name = pdfium.string((buffer, size) => api.FPDFAnnot_GetFormFieldName(form, widget, buffer, size));
  const value = pdfium.string((buffer, size) => api.FPDFAnnot_GetFormFieldValue(form, widget, buffer, size));
  switch (kind) {
    case "checkbox":
    case "radio": {
      const state = readEntry(pdfium, widget, "AS");
      const ticked = state === "" ? api.FPDFAnnot_IsChecked(form, widget) : state !== "Off";
      return { kind, name, value: ticked ? state || value : "" };
    }
    case "choice":
      return { kind, name, value: chosenLabels(pdfium, form, widget).join(", ") || value };
    case "text":
      return { kind, name, value: api.FPDFAnnot_GetFormFieldFlags(form, widget) & PASSWORD_FIELD ? "" : value };
    default:
      return { kind, name, value: "" };
  }
}

function chosenLabels(pdfium: Pdfium, form: number, widget: number): string[] {
  const { api } = pdfium;
  return Array.from({ length: api.FPDFAnnot_GetOptionCount(form, widget) }, (_, i) => i)
    .filter((i) => api.FPDFAnnot_IsOptionSelected(form, widget, i))
    .map((i) => pdfium.string((buffer, size) => api.FPDFAnnot_GetOptionLabel(form, widget, i, buffer, size)));
}
