import { resolve } from "node:path";
import { unescape as decodePath } from "node:querystring";
import { type Picture, readPicture } from "../drawing/picture.ts";
import { EditError } from "../errors.ts";
import { readSideFile } from "../side-file.ts";
import type { Block } from "./blocks.ts";

export interface PictureOptions {
  /** Where the paths of pictures start. By default the Markdown file's folder, or else the working folder. */
  folder?: string;
  /** Is given the path of each picture before it is read, and may throw to refuse it. */
  checkPath?(path: string): unknown;
}

/** The document's pictures, by their address in it. None is fetched from the web. */
export async function loadPictures(
  blocks: readonly Block[],
  name: string,
  { folder = ".", checkPath }: PictureOptions,
): Promise<Map<string, Picture>> {
  const pictures = new Map<string, Picture>();
  for (const source of new Set(blocks.flatMap((block) => (block.kind === "image" ? block.source : [])))) {
    const data = /^data:[^,]*;base64,(.*)/s.exec(source)?.[1];
    if (data !== undefined) {
      pictures.set(source, await readPicture(Buffer.from(data, "base64"), `a picture inside ${name}`));
      continue;
    }
    if (/^(?:[a-z][\w+.-]+:)?\/\//i.test(source))
      throw new EditError(
        "invalid_image",
        `${name} shows ${source}, which is not fetched: download it, and give its path`,
      );
    const path = resolve(folder, decodePath(source));
    await checkPath?.(path);
    pictures.set(source, await readPicture(await readSideFile(path), path));
  }
  return pictures;
}
