import { spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../setup.mjs";

/** By command line, the fields of what `--json` prints, such as `.files[].pageCount: number`. */
export type JsonFields = Record<string, string[]>;

const FIXTURES = ["letter", "lecture", "form"];
/** They run in this order, in one folder. */
const COMMAND_LINES = [
  "transcribe letter.pdf",
  "check letter.md",
  "review letter.pdf",
  "batch next form.pdf",
  "markdown letter.pdf",
  "text letter.pdf",
  "tables letter.pdf",
  "images lecture.pdf --pages 11",
  "render letter.pdf --output-dir pages",
  "ocr letter.pdf -o ocr.pdf",
  "stamp letter.pdf -o stamped.pdf",
  "watermark letter.pdf --text Draft -o marked.pdf",
  "merge letter.pdf form.pdf -o merged.pdf",
  "split merged.pdf",
  "rotate letter.pdf --by 90 -o turned.pdf",
  "meta form.pdf",
  "encrypt letter.pdf --user-password secret -o locked.pdf",
  "decrypt locked.pdf --password secret -o unlocked.pdf",
  "form form.pdf",
  "create letter.md -o created.pdf",
  "probe letter.pdf",
  "read letter.pdf",
  "chunk letter.pdf",
  "search letter.pdf the",
  "skills install --dir skills",
  "clean missing",
  "text missing.pdf",
  "text --no-such-flag",
];
/** Whether these lists have entries is up to the layout analysis. The recorded types cover their fields. */
const VARYING = /\.(warnings|findings)$/;

export function describeJson(checkout: string, commandLines = COMMAND_LINES): JsonFields {
  const cwd = mkdtempSync(join(tmpdir(), "pdf-json-"));
  try {
    for (const name of FIXTURES) copyFileSync(join(root, "fixtures", `${name}.pdf`), join(cwd, `${name}.pdf`));
    const described = commandLines.map((line) => {
      const args = [join(checkout, "apps/cli/dist/pdf.js"), ...line.split(" "), "--json"];
      const { stdout } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
      return [line, [...new Set(fieldsOf(JSON.parse(stdout || "null")))]];
    });
    return Object.fromEntries(described);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

export function fieldsOf(value: unknown, path = ""): string[] {
  if (Array.isArray(value))
    return [`${path}: array`, ...(VARYING.test(path) ? [] : value.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (value === null || typeof value !== "object") return [`${path}: ${value === null ? "null" : typeof value}`];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
}

export function compareJson(before: JsonFields, after: JsonFields): string[] {
  return Object.entries(before).flatMap(([line, fields]) =>
    fields.filter((field) => !after[line]?.includes(field)).map((field) => `pdf ${line} --json has lost ${field}`),
  );
}
