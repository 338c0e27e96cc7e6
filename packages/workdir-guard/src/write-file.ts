import { type Litter, type Publish, stage, tidy, type WriteOptions, type WriteOutcome } from "./stage.ts";

/**
 * Writes a whole file or nothing, and makes its folder if need be. A file that already holds exactly this is left
 * alone. A replaced file keeps its permissions, and a link to it stays a link. `content` is not copied, so it must
 * not change meanwhile.
 */
export async function writeFileSafely(
  path: string,
  content: string | Uint8Array,
  options: WriteOptions = {},
): Promise<WriteOutcome> {
  return (await writeFilesTogether((write) => write(path, content), options)).outcome;
}

/**
 * Like `writeFileSafely`, for files that belong together. They get their names only when `make` has ended and all are
 * on the disk, in the order given, so a failure on the way leaves none of them. The outcome is the weightiest of theirs.
 */
export async function writeFilesTogether<T>(
  make: (write: (path: string, content: string | Uint8Array) => Promise<void>) => Promise<T>,
  options: WriteOptions = {},
): Promise<{ value: T; outcome: WriteOutcome }> {
  const files: Promise<Publish>[] = [];
  const litter: Litter = { files: [], folders: [] };
  let isOpen = true;
  try {
    const value = await make(async (path, content) => {
      if (!isOpen) throw new RangeError(`${path} comes too late to be written with the others`);
      files.push(stage(path, content, options, litter));
      await files.at(-1);
    }).finally(() => {
      isOpen = false;
    });
    const outcomes = new Set<WriteOutcome>();
    for (const publish of await Promise.all(files)) outcomes.add(await publish());
    return { value, outcome: (["replaced", "created"] as const).find((each) => outcomes.has(each)) ?? "unchanged" };
  } finally {
    await Promise.allSettled(files);
    await tidy(litter);
  }
}
