import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** A path lies outside the folders that may be touched. */
export class PathError extends Error {
  override readonly name = "PathError";
  readonly code = "path_not_allowed";
}

/** As many as Linux follows. */
const MOST_LINKS = 40;

/**
 * The real path of a file to read or write, if that lies in one of the roots. It need not exist yet. Use the result,
 * not the path that was given: it has no links left that could lead elsewhere.
 */
export async function resolveInRoots(path: string, roots: readonly string[]): Promise<string> {
  const [target, ...folders] = await Promise.all([path, ...roots].map((each) => follow(resolve(each), MOST_LINKS)));
  if (target && folders.some((folder) => folder && isInside(target, folder))) return target;
  // The message is the same whether or not the file exists, and does not say where a link leads.
  const wayOut = roots.length > 0 ? `use a path in ${roots.join(" or ")}` : "no folder is allowed";
  throw new PathError(`${path} is outside the allowed folders: ${wayOut}`);
}

/** Like `realpath`, but also for what is not there yet. Links that go round in a circle lead nowhere. */
async function follow(path: string, links: number): Promise<string | undefined> {
  const real = await realpath(path).catch(() => undefined);
  if (real !== undefined || dirname(path) === path) return real;
  const folder = await follow(dirname(path), links);
  if (folder === undefined) return undefined;
  const own = join(folder, basename(path));
  // Writing through a link to a missing file would create that file.
  const target = await readlink(own).catch(() => undefined);
  if (target === undefined) return own;
  return links > 0 ? follow(resolve(folder, target), links - 1) : undefined;
}

function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
