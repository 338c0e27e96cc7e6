import type { PictureBlock } from "../../model/blocks.ts";

/** The line that stands before a picture's `content`. Empty for a picture that has none. */
export function announceContent({ content }: PictureBlock): string {
  return content ? "[IMAGE] A picture, whose text follows as OCR read it." : "";
}
