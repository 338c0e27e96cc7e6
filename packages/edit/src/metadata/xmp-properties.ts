import { type Document, type Element, XMLSerializer } from "@xmldom/xmldom";
import { parseXml } from "../objects/xml.ts";
import type { MetadataKey } from "./metadata.ts";

interface Property {
  prefix: keyof typeof NAMESPACES;
  name: string;
  /** The kind of list that holds its value. */
  list?: "Alt" | "Seq" | "Bag";
}

const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
const NAMESPACES = {
  dc: "http://purl.org/dc/elements/1.1/",
  pdf: "http://ns.adobe.com/pdf/1.3/",
  xmp: "http://ns.adobe.com/xap/1.0/",
};
const PROPERTIES: Record<MetadataKey, Property[]> = {
  title: [{ prefix: "dc", name: "title", list: "Alt" }],
  author: [{ prefix: "dc", name: "creator", list: "Seq" }],
  subject: [{ prefix: "dc", name: "description", list: "Alt" }],
  // Acrobat shows both, so a stale list would bring old keywords back.
  keywords: [
    { prefix: "pdf", name: "Keywords" },
    { prefix: "dc", name: "subject", list: "Bag" },
  ],
  creator: [{ prefix: "xmp", name: "CreatorTool" }],
};
const EMPTY = `<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="${RDF}"/></x:xmpmeta>
<?xpacket end="w"?>`;

/** The properties of an XMP packet that mirror a document's information. All others are left as they are. */
export class Xmp {
  private readonly document: Document;
  private readonly root: Element;

  private constructor(document: Document, root: Element) {
    this.document = document;
    this.root = root;
  }

  static parse(bytes: Uint8Array | undefined): Xmp | undefined {
    const document = parseXml(bytes);
    const root = document?.getElementsByTagNameNS(RDF, "RDF")[0];
    return document && root && new Xmp(document, root);
  }

  static empty(): Xmp {
    return Xmp.parse(Buffer.from(EMPTY)) as Xmp;
  }

  get(key: MetadataKey): string | undefined {
    return PROPERTIES[key].map((property) => this.read(property)).find(Boolean);
  }

  /** Empty text removes it. */
  set(key: MetadataKey, value: string): void {
    for (const property of PROPERTIES[key]) {
      for (const element of this.elementsOf(property)) element.parentNode?.removeChild(element);
      for (const each of this.descriptions()) each.removeAttributeNS(NAMESPACES[property.prefix], property.name);
      if (value !== "") this.add(property, value);
    }
  }

  toBytes(): Uint8Array {
    return Buffer.from(new XMLSerializer().serializeToString(this.document));
  }

  private read(property: Property): string | undefined {
    const [element] = this.elementsOf(property);
    const attributes = this.descriptions().map((each) =>
      each.getAttributeNS(NAMESPACES[property.prefix], property.name),
    );
    if (!element) return attributes.find(Boolean) ?? undefined;
    const items = [...element.getElementsByTagNameNS(RDF, "li")];
    const shown = items.length === 0 ? [element] : property.list === "Alt" ? items.slice(0, 1) : items;
    return shown.map((item) => item.textContent?.trim()).join(", ");
  }

  private add({ prefix, name, list }: Property, value: string): void {
    const append = (parent: Element, namespace: string, tag: string): Element =>
      parent.appendChild(this.document.createElementNS(namespace, tag)) as Element;
    const description = this.descriptions()[0] ?? append(this.root, RDF, "rdf:Description");
    if (!description.hasAttributeNS(RDF, "about")) description.setAttributeNS(RDF, "rdf:about", "");
    const element = append(description, NAMESPACES[prefix], `${prefix}:${name}`);
    const container = list && append(element, RDF, `rdf:${list}`);
    for (const text of list === "Bag" ? value.split(/\s*[,;]\s*/).filter(Boolean) : [value]) {
      const item = container ? append(container, RDF, "rdf:li") : element;
      if (list === "Alt") item.setAttribute("xml:lang", "x-default");
      // XML cannot hold control characters.
      item.appendChild(this.document.createTextNode(text.replace(/[^\P{Cc}\t\n]/gu, " ")));
    }
  }

  /** Only the outermost: those inside describe the document's pictures and history. */
  private descriptions(): Element[] {
    return [...this.root.getElementsByTagNameNS(RDF, "Description")].filter((each) => each.parentNode === this.root);
  }

  private elementsOf({ prefix, name }: Property): Element[] {
    return this.descriptions().flatMap((description) =>
      [...description.getElementsByTagNameNS(NAMESPACES[prefix], name)].filter(
        (each) => each.parentNode === description,
      ),
    );
  }
}
