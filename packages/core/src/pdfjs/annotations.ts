import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist";
import type { Field, Link, PageContent } from "../page/content.ts";
import { gatherThreads, isMarkupSubtype, type Markup, NOT_SHOWN } from "../page/markup.ts";
import { type Matrix, transformBox } from "../page/matrix.ts";
import { type MarkupData, readContents, readMarkup } from "./markup.ts";

/** The parts of pdf.js's untyped annotation data that are read here. */
interface Annotation extends MarkupData {
  subtype: string;
  /** Null for a popup without a size, as LibreOffice writes them. */
  rect: [number, number, number, number] | null;
  hidden?: boolean;
  unsafeUrl?: string;
  dest?: string | unknown[];
  fieldType?: string;
  fieldName?: string;
  fieldValue?: string | string[] | null;
  password?: boolean;
  checkBox?: boolean;
  radioButton?: boolean;
  exportValue?: string;
  buttonValue?: string;
  options?: { exportValue: string; displayValue: string }[];
}

export async function readAnnotations(
  document: PDFDocumentProxy,
  page: PDFPageProxy,
  display: Matrix,
): Promise<Pick<PageContent, "links" | "fields" | "annotations">> {
  const links: Link[] = [];
  const fields: Field[] = [];
  const markups: Markup[] = [];
  // Review states are not for display.
  for (const annotation of (await page.getAnnotations({ intent: "any" })) as Annotation[]) {
    if (!annotation.rect) continue;
    const [left, top, right, bottom] = annotation.rect;
    const box = transformBox(display, { left, top, right, bottom });
    if (isMarkupSubtype(annotation.subtype)) markups.push(readMarkup(annotation, annotation.subtype, box, display));
    if (annotation.hidden || annotation.annotationFlags & NOT_SHOWN) continue;
    if (annotation.subtype === "Link") {
      const target = await findPage(document, annotation.dest);
      if (target) links.push({ box, page: target });
      else if (annotation.unsafeUrl) links.push({ box, url: annotation.unsafeUrl });
    } else if (annotation.subtype === "FreeText") {
      fields.push({ kind: "free-text", name: "", value: readContents(annotation), box });
    } else if (annotation.subtype === "Widget" && annotation.fieldType) {
      fields.push({ ...readField(annotation), name: annotation.fieldName ?? "", box });
    }
  }
  return { links, fields, ...gatherThreads(markups) };
}

function readField(widget: Annotation): Pick<Field, "kind" | "value"> {
  const values = [widget.fieldValue ?? []].flat();
  const ticked = (own: string | undefined): string => (own && own !== "Off" && values.includes(own) ? own : "");
  const labelOf = (value: string): string =>
    widget.options?.find((option) => option.exportValue === value)?.displayValue ?? value;
  if (widget.checkBox) return { kind: "checkbox", value: ticked(widget.exportValue) };
  if (widget.radioButton) return { kind: "radio", value: ticked(widget.buttonValue) };
  if (widget.fieldType === "Tx") return { kind: "text", value: widget.password ? "" : values.join("") };
  if (widget.fieldType === "Ch") return { kind: "choice", value: values.map(labelOf).join(", ") };
  return { kind: widget.fieldType === "Sig" ? "signature" : "button", value: "" };
}

/** The page that a named or explicit destination leads to, if it leads to one. */
export async function findPage(
  document: PDFDocumentProxy,
  destination: string | unknown[] | null | undefined,
): Promise<number | undefined> {
  const [target] = (typeof destination === "string" ? await document.getDestination(destination) : destination) ?? [];
  if (typeof target === "number") return target + 1;
  if (!target) return undefined;
  return document.getPageIndex(target as { num: number; gen: number }).then(
    (index) => index + 1,
    () => undefined,
  );
}
