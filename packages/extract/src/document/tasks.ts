import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { PageTask } from "@pdf/core";

const modules = new Map<string, URL>();

/** One of this package's worker entries. A bundle that carries the package maps the same names. */
export function taskOf<T>(entry: "#page-task" | "#arrangement-task" | "#ocr-task" | "#picture-task"): PageTask<T> {
  const module = modules.get(entry) ?? pathToFileURL(createRequire(import.meta.url).resolve(entry));
  modules.set(entry, module);
  return { module };
}
