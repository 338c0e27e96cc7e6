import type { PDFContext, PDFRef } from "@cantoo/pdf-lib";
import { PdfError } from "@pdf/core";
import type { Page } from "../file/page-tree.ts";
import { rawAt } from "../objects/access.ts";
import { Copier } from "../objects/copier.ts";
import { makeStream } from "../objects/streams.ts";
import { operatorsOf } from "./content-scan.ts";
import { frameOf, invert, transformRectangle } from "./frame.ts";
import { usedResources } from "./used-resources.ts";

/** Another document's page as a form, upright and with its corner at the origin. Its annotations are no part of it. */
export function embedPage(context: PDFContext, { dict, number }: Page, name: string): PDFRef {
  const operators = operatorsOf(dict);
  if (operators === undefined) throw new PdfError("damaged_page", `${name}: page ${number} cannot be read`);
  const { width, height, matrix } = frameOf(dict);
  const copier = new Copier(dict.context, context);
  const form = makeStream(context, operators, {
    Type: "XObject",
    Subtype: "Form",
    BBox: transformRectangle([0, 0, width, height], matrix),
    Matrix: invert(matrix).map((value) => Number(value.toFixed(6))),
    Resources: copier.copy(usedResources(dict)) ?? {},
    // As a group it takes an opacity as a whole, so that what it covers of itself does not shine through.
    Group: copier.copy(rawAt(dict, "Group")) ?? { S: "Transparency" },
  });
  return context.register(form);
}
