import type { Handout } from "./handout.ts";
import { truthOf } from "./truth.ts";

/** What LibreOffice draws in place of a part of a formula that it cannot read. */
const ERROR_MARK = /[¿❓]/u;

/** The first way in which a PDF's text, with a form feed after each page, is not what its handout says. */
export function faultOf(handout: Handout, text: string): string | undefined {
  const pages = text.split("\f").length - 1;
  if (pages !== handout.pages.length) return `it has ${pages} pages, not ${handout.pages.length}`;
  if (ERROR_MARK.test(text)) return "a formula is marked as an error";
  const found = text.normalize("NFKC").replace(/\s/g, "");
  const missing = truthOf(handout)
    .prose.match(/[A-Za-z]+/g)
    ?.find((word) => !found.includes(word));
  return missing && `"${missing}" is missing`;
}
