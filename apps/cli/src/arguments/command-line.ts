import type { FileTask } from "../running/run-files.ts";
import type { ReadFlags } from "./options.ts";

/** A command on the task's file, to paste into a shell. It repeats the flags that decide the text, but no password. */
export function commandLine(
  name: string,
  { source }: FileTask,
  { engine, ocr, lang, langData, annotations }: ReadFlags,
  options: Record<string, string | number | undefined>,
): string {
  const file = typeof source === "string" ? source.replace(/^-/, "./-") : "-";
  const all = { ...options, engine, ocr: ocr === "auto" ? undefined : ocr, lang, langData };
  const flags = Object.entries(all).flatMap(([key, value]) =>
    value === undefined ? [] : [`--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`, quoted(String(value))],
  );
  return ["pdf", name, quoted(file), ...(annotations ? ["--annotations"] : []), ...flags].join(" ");
}

/** The command may stand in an HTML comment, which `-->` would end. */
function quoted(word: string): string {
  if (/^[\p{L}\p{N}_./:,+@%-]+$/u.test(word)) return word;
  return `'${word.replaceAll("'", "'\\''").replaceAll("-->", "--''>")}'`;
}
