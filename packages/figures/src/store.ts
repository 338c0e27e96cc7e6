// Figures on the disk.
import { lstat, readdir, readFile, rmdir, stat, unlink } from "node:fs/promises";
import { dirname, join, parse } from "node:path";
import type { Warning } from "@pdf/core";
import { type WriteOptions, type WriteOutcome, writeFilesTogether } from "@pdf/workdir-guard";
import type { Figure } from "./draw.ts";
import { addressIn, assetsFolderOf, dataUriOf, fitsName, namesIn } from "./links.ts";

const SIGNATURES = { png: "89504e47", jpeg: "ffd8ff" };
/** Text that may link figures: Markdown, the JSON of blocks, and the copy that is kept of an old transcript. */
const LINKING_FILE = /\.(?:md|markdown|json|txt|bak)$/i;

/**
 * Writes a text and the figures that it links, all or none. Then it removes the figures that only the replaced text
 * linked. A file that someone else made or changed is never replaced or removed. `files` are those that the text needs.
 */
export async function writeWithFigures(
  path: string,
  text: string | Uint8Array,
  figures: readonly Figure[],
  options: WriteOptions = {},
): Promise<{ outcome: WriteOutcome; files: string[]; warnings: Warning[] }> {
  const folder = assetsFolderOf(path);
  const names = namesIn(text);
  const linked = figures.filter(({ name }) => names.has(name));
  const replaced = options.overwrite ? namesIn((await readIfFile(path, stat)) ?? "") : [];
  const warnings: Warning[] = [];
  const { outcome } = await writeFilesTogether(async (write) => {
    for (const { name, data } of linked) {
      const file = join(folder, name);
      const isTaken = await lstat(file).then(Boolean, () => false);
      if (!isTaken || (await isAsMade(folder, name))) await write(file, data);
      else
        warnings.push({
          code: "figure_changed",
          message: `${file} was changed by someone else, and stays as it is: delete it to get the page's figure again`,
        });
    }
    // The text gets its name last, so that it never links a file that is not there yet.
    await write(path, text);
  }, options);
  await removeUnused(
    path,
    [...replaced].filter((name) => !names.has(name)),
  );
  return { outcome, files: linked.map(({ name }) => join(folder, name)), warnings };
}

async function isAsMade(folder: string, name: string): Promise<boolean> {
  const data = await readIfFile(join(folder, name), lstat);
  return data !== undefined && fitsName(name, data);
}

/** A pipe would be waited for without end. With `lstat`, a symbolic link counts as no file either. */
async function readIfFile(path: string, look: typeof stat): Promise<Buffer | undefined> {
  const isFile = (await look(path).catch(() => undefined))?.isFile();
  return isFile ? readFile(path).catch(() => undefined) : undefined;
}

/** A file that stays behind does no harm, so failing to remove it does not undo the work. */
async function removeUnused(path: string, names: readonly string[]): Promise<void> {
  const folder = assetsFolderOf(path);
  // A symbolic link may lead to a folder that other texts use, or that the caller may not touch.
  if (names.length === 0 || !(await lstat(folder).catch(() => undefined))?.isDirectory()) return;
  const unused = new Set(names);
  // A copy such as `Lecture (old).md` links the same folder.
  for (const sibling of await readdir(dirname(path)).catch(() => []))
    if (sibling.startsWith(parse(path).name) && LINKING_FILE.test(sibling))
      for (const name of namesIn((await readIfFile(join(dirname(path), sibling), stat)) ?? "")) unused.delete(name);
  let removed = false;
  for (const name of unused)
    if (await isAsMade(folder, name))
      removed = await unlink(join(folder, name)).then(
        () => true,
        () => removed,
      );
  if (removed) await rmdir(folder).catch(() => {});
}

/**
 * The picture that a line of a Markdown file shows, as a data URI. Nothing if the line is no figure's link, or its file
 * is missing. Whatever the line says, this reads only PNG and JPEG files in a folder of figures beside the text.
 */
export async function readLinkedFigure(line: string, markdownPath?: string): Promise<string | undefined> {
  const address = addressIn(line);
  if (!address || "dataUri" in address) return address?.dataUri;
  if (markdownPath === undefined) return undefined;
  const data = await readIfFile(join(dirname(markdownPath), address.folder, address.name), lstat);
  const format = (["png", "jpeg"] as const).find((each) => data?.toString("hex", 0, 4).startsWith(SIGNATURES[each]));
  return data && format && dataUriOf({ format, data });
}
