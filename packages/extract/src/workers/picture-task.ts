// The entry that worker threads load to look at pictures.
import type { Box, PageAccess } from "@pdf/core";
import type { Language } from "@pdf/ocr";
import { mainColors } from "../figures/colors.ts";
import type { PictureBlock } from "../model/blocks.ts";
import { GLANCE, mayShowText } from "../ocr/glance.ts";
import type { PictureReading, PictureRequest } from "../ocr/read-picture.ts";

export interface PictureSettings {
  pictures: { box: Box; read: PictureRequest["read"] | undefined }[];
  colors: boolean;
  languages: Language[];
}

export type PictureFacts = Pick<PictureBlock, "colors"> & PictureReading;

/** Enough to tell the main colours. */
const THUMBNAIL = { dpi: 72, maxPixels: 600, withoutText: true, rough: true };

export default async function examine(
  access: PageAccess,
  { pictures, colors, languages }: PictureSettings,
): Promise<PictureFacts[]> {
  const thumbnails = colors ? await access.draw(pictures.map(({ box }) => ({ box, ...THUMBNAIL }))) : [];
  const facts: PictureFacts[] = thumbnails.map((pixels) => ({ colors: mainColors(pixels) }));
  const isWorthReading = async ({ box, read }: PictureSettings["pictures"][number]): Promise<boolean> =>
    read === "text" ? (await access.draw([{ box, ...GLANCE }])).some(mayShowText) : read !== undefined;
  const wanted: PictureSettings["pictures"] = [];
  for (const picture of pictures) if (await isWorthReading(picture)) wanted.push(picture);
  if (wanted.length === 0) return facts;
  const [page, { readPicture }, { layOutPage }] = await Promise.all([
    access.read(),
    import("../ocr/read-picture.ts"),
    import("../page/layout.ts"),
  ]);
  for (const [i, picture] of pictures.entries()) {
    const { box, read } = picture;
    if (!read || !wanted.includes(picture)) continue;
    const reading = await readPicture(access, page, { box, read }, languages, (own) => layOutPage(own).layout.blocks);
    facts[i] = { ...facts[i], ...reading };
  }
  return facts;
}
