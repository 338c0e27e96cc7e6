// An annotation's `RC` is XHTML. Only its text and its line breaks are read.

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " };
const LAST_CODE_POINT = 0x10ffff;

export function breaksLine(element: string): boolean {
  return /^(?:p|br|div|li)$/i.test(element);
}

export function textOfRichText(xhtml: string): string {
  return xhtml
    .replace(/\s+/g, " ")
    .replace(/<\/?(\w*)[^<>]*>/g, (_, element: string) => (breaksLine(element) ? "\n" : ""))
    .replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (whole, digits?: string, name?: string) => {
      if (digits === undefined) return Object.hasOwn(ENTITIES, name ?? "") ? (ENTITIES[name ?? ""] ?? "") : whole;
      const codePoint = Number(`0${digits}`);
      return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : whole;
    })
    .trim();
}
