// Small helpers for writing HTML and XML.

export const escapeXml = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");

export type Attributes = Record<string, string | number | undefined | false>;

export const given = (attributes: Attributes): [string, string][] =>
  Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined || value === false ? [] : [[name, String(value)]],
  );

/** Leaves out attributes that are `undefined` or `false`. The children are markup already. */
export function element(name: string, attributes: Attributes = {}, ...children: string[]): string {
  const written = given(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  return `<${name}${written.join("")}>${children.join("")}</${name}>`;
}

export const rounded = (value: number): string => String(Math.round(value * 100) / 100);
export const pt = (value: number): string => `${rounded(value)}pt`;
export const hex = (colour: string | undefined): string | undefined => colour && `#${colour}`;
