// The entry that worker threads load to look at pictures.
import type { Box, PageAccess } from "@pdf/core";
import type { Language } from "@pdf/ocr";
import { mainColors } from "../figures/colors.ts";
import type { PictureBlock } from "../model/blocks.ts";

export interface PictureSettings {
  pictures: { box: Box; read: boolean }[];
  languages: Language[];
}

export interface PictureFacts extends Pick<PictureBlock, "colors" | "text"> {
  /** It has lines of text that OCR read badly or not at all. */
  unsure?: boolean;
}

/** Enough to tell the main colours. */
const THUMBNAIL = { dpi: 72, maxPixels: 600, withoutText: true, rough: true };

export default async function examine(
  access: PageAccess,
  { pictures, languages }: PictureSettings,
): Promise<PictureFacts[]> {
  const thumbnails = await access.draw(pictures.map(({ box }) => ({ box, ...THUMBNAIL })));
  const facts: PictureFacts[] = thumbnails.map((pixels) => ({ colors: mainColors(pixels) }));
  if (!pictures.some(({ read }) => read)) return facts;
  const [page, { readPicture }] = await Promise.all([access.read(), import("../ocr/read-picture.ts")]);
  for (const [i, { box, read }] of pictures.entries())
    if (read) facts[i] = { ...facts[i], ...(await readPicture(access, page, box, languages)) };
  return facts;
}
