import { CommandError } from "../reporting/failure.ts";
import type { FileTask } from "./run-files.ts";

/** The path of a PDF that is to get a working folder. */
export function pathOf({ source }: FileTask): string | URL {
  if (!(source instanceof Uint8Array)) return source;
  throw new CommandError("unsupported_source", "standard input has no folder to work in: save the PDF as a file");
}
