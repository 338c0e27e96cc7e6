import { couldBe, includesLanguage } from "../code/language.ts";
import { share } from "../collections/statistics.ts";
import { type Code, type PageLayout, withPictureContent } from "../model/blocks.ts";

/** A document is in one language if this many of its recognised listings are. */
const MAIN_SHARE = 0.8;
const LEAST_LISTINGS = 3;

/** Most listings are too short to tell their language, but a course keeps to one. */
export function spreadMainLanguage(pages: readonly PageLayout[]): void {
  const listings = pages.flatMap((page) => withPictureContent(page.blocks).filter((block) => block.kind === "code"));
  const textOf = ({ lines }: Code): string => lines.map((line) => line.text).join("\n");
  const known = [...new Map(listings.map((code) => [textOf(code), code.language])).values()].filter(
    (name) => name !== undefined,
  );
  const main = [...new Set(known)]
    .filter((name) => share(known, (other) => other === name) >= 0.3)
    .find((name) => share(known, (other) => includesLanguage(name, other)) >= MAIN_SHARE);
  if (!main || known.length < LEAST_LISTINGS) return;
  for (const code of listings) {
    if (code.language ? includesLanguage(main, code.language) : couldBe(main, textOf(code))) code.language = main;
  }
}
