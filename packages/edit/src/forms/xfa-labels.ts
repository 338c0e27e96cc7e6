import type { PDFDict } from "@cantoo/pdf-lib";
import type { Element } from "@xmldom/xmldom";
import { dictAt, valueAt, valuesAt } from "../objects/access.ts";
import { decodeStream } from "../objects/streams.ts";
import { parseXml } from "../objects/xml.ts";

const CONTAINERS = new Set(["subform", "subformSet", "area", "exclGroup", "pageSet", "pageArea"]);
/** The fullest first: what a screen reader says, the tool tip, the printed caption. */
const LABEL_PATHS = [
  ["assist", "speak"],
  ["assist", "toolTip"],
  ["caption", "value"],
];

/** The labels in a hybrid form's XFA template, by the name of the ordinary field, such as `form[0].Page1[0].f1_04[0]`. */
export function readXfaLabels(catalog: PDFDict): Map<string, string> {
  const form = dictAt(catalog, "AcroForm");
  const packets = [valueAt(form, "XFA"), ...valuesAt(form, "XFA")].flatMap((packet) => decodeStream(packet) ?? []);
  const root = parseXml(Buffer.concat(packets))?.documentElement;
  const labels = new Map<string, string>();

  // Namesakes are numbered within the nearest container that has a name.
  const visit = (parent: Element, prefix: string, counts: Map<string, number>): void => {
    for (const element of childrenOf(parent)) {
      if (element.localName !== "field" && !CONTAINERS.has(element.localName ?? "")) continue;
      const name = element.getAttribute("name");
      if (!name) {
        visit(element, prefix, counts);
        continue;
      }
      const index = counts.get(name) ?? 0;
      counts.set(name, index + 1);
      const path = `${prefix}${name}[${index}]`;
      const label = LABEL_PATHS.map((steps) => descend(element, steps)?.textContent?.trim()).find(Boolean);
      if (label) labels.set(path, label);
      visit(element, `${path}.`, new Map());
    }
  };
  const template = root && descend(root, ["template"]);
  if (template) visit(template, "", new Map());
  return labels;
}

/** The ordinary fields name the containers that have no name, as `#subform[0]`. */
export function xfaNameOf(fieldName: string): string {
  return fieldName.replace(/#\w+\[\d+\]\./g, "");
}

function childrenOf(parent: Element): Element[] {
  return [...parent.childNodes].filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);
}

function descend(from: Element | undefined, steps: string[]): Element | undefined {
  return steps.reduce((at, step) => at && childrenOf(at).find(({ localName }) => localName === step), from);
}
