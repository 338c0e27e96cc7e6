import { type Attributes, element, hex, pt } from "../markup.ts";
import { BLACK } from "../model.ts";

/** The formatting of a style, by the sort of its properties: `text`, `paragraph`, `table-cell` and so on. */
export type Properties = Record<string, Attributes>;

/** The automatic styles of one document. Equal formatting shares a style. */
export class Styles {
  readonly #names = new Map<string, string>();
  readonly #written: string[] = [];

  /** The style's name. `children` is markup for the inside of the first set of properties. */
  name(family: string, properties: Properties, children = ""): string {
    const body = Object.entries(properties)
      .map(([sort, attributes], index) => element(`style:${sort}-properties`, attributes, index === 0 ? children : ""))
      .join("");
    const known = this.#names.get(family + body);
    if (known) return known;
    const name = `S${this.#names.size}`;
    this.#names.set(family + body, name);
    this.#written.push(element("style:style", { "style:name": name, "style:family": family }, body));
    return name;
  }

  toXml(): string {
    return this.#written.join("\n");
  }
}

export interface Lettering {
  size: number;
  bold?: boolean;
  italic?: boolean;
  colour?: string;
}

export const textProperties = ({ size, bold, italic, colour }: Lettering, family: string): Attributes => ({
  "fo:font-family": `'${family}'`,
  "style:font-family-asian": `'${family}'`,
  "fo:font-size": pt(size),
  "style:font-size-asian": pt(size),
  "fo:font-weight": bold && "bold",
  "style:font-weight-asian": bold && "bold",
  "fo:font-style": italic && "italic",
  "fo:color": hex(colour ?? BLACK),
});

/** What the parts of the writer share while they write one document. */
export interface Context {
  styles: Styles;
  family: string;
  leading: number;
  /** The width of the column that is being filled. */
  width: number;
  pictures: Buffer[];
}

/** A paragraph without text, which makes space, breaks a page or column, or anchors shapes. */
export function spacer({ styles }: Context, height: number, more: Attributes = {}, anchored = ""): string {
  const paragraph = { "fo:line-height": pt(1), "fo:margin-bottom": pt(Math.max(0, height - 1)), ...more };
  const style = styles.name("paragraph", { paragraph, text: { "fo:font-size": pt(2) } });
  return element("text:p", { "text:style-name": style }, anchored);
}
