import { describeReading, type PageLayout, type PictureBlock } from "@pdf/extract";
import { describeColors } from "./picture-colors.ts";
import { describePlace, describeSize } from "./position.ts";
import { inQuotes } from "./wording.ts";

export function describePicture(picture: PictureBlock, page: PageLayout): string {
  const { box, alt, caption, colors } = picture;
  const text = picture.content ? picture.labels : picture.text;
  const facts = [
    alt && `the alt text ${inQuotes(alt)}`,
    caption && `the caption ${inQuotes(caption)}`,
    text && `the text ${text.map(inQuotes).join(" / ")}`,
  ].filter(Boolean);
  const parts = ["a picture", describeColors(colors), facts.length > 0 && `with ${facts.join(" and ")}`];
  const line = `[IMAGE] ${describePlace(box, page)}, ${describeSize(box, page)}: ${parts.filter(Boolean).join(", ")}.`;
  return `${line} ${describeReading(picture)}`.trimEnd();
}
