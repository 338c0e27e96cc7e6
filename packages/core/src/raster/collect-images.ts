import { createHash } from "node:crypto";
import type { Warning } from "../errors.ts";
import type { EmbeddedImage, PageImages } from "../pixels.ts";

/** What an engine made of one picture: the picture, a warning, or both. */
export interface FoundImage {
  image?: Omit<EmbeddedImage, "id">;
  warning?: Warning;
}

export const DAMAGED_IMAGE: Warning = { code: "damaged_image", message: "left out a picture that cannot be decoded" };

/** Names each picture by all that it shows, since two may share their colours and differ only in their masks. */
export function collectImages(found: Iterable<FoundImage>): PageImages {
  const images = new Map<string, EmbeddedImage>();
  const warnings = new Map<string, Warning>();
  for (const { image, warning } of found) {
    if (warning) warnings.set(warning.message, warning);
    if (!image) continue;
    const hash = createHash("sha256").update(`${image.width}x${image.height}`);
    for (const data of [image.jpeg, image.pixels?.data]) if (data) hash.update(data);
    const id = hash.digest("base64url");
    if (!images.has(id)) images.set(id, { id, ...image });
  }
  return { images: [...images.values()], warnings: [...warnings.values()] };
}
