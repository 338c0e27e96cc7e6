import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { z } from "zod";
import { outputOf } from "../programs.ts";
import { gradeDiagram } from "./truth.ts";

/** Grades what `pdf transcribe` writes for each diagram of a folder, and counts the grades in all and by kind. */
export async function reportDiagrams(cli: string, folder: string, worst: number): Promise<string[]> {
  const found = mkdtempSync(join(tmpdir(), "pdf-generator-"));
  try {
    await outputOf(process.execPath, [
      cli,
      "transcribe",
      join(folder, "pdfs"),
      "--output-dir",
      found,
      "--ocr",
      "off",
      "--quiet",
    ]);
    const graded = readdirSync(join(folder, "truth")).map((file) => {
      const name = basename(file, ".json");
      const truth = z.array(z.string()).parse(JSON.parse(readFileSync(join(folder, "truth", file), "utf8")));
      return {
        name,
        kind: name.split("-")[2] ?? "",
        ...gradeDiagram(readFileSync(join(found, `${name}.md`), "utf8"), truth),
      };
    });
    const count = (some: typeof graded): string =>
      ["right", "not traced", "wrong"]
        .map((word) => `${some.filter(({ grade }) => grade === word).length} ${word}`)
        .join(", ");
    return [
      `diagrams: ${count(graded)}`,
      ...[...new Set(graded.map(({ kind }) => kind))].map(
        (kind) => `  ${kind}: ${count(graded.filter((each) => each.kind === kind))}`,
      ),
      ...graded
        .filter(({ grade }) => grade === "wrong")
        .slice(0, worst)
        .map(({ name, missing, invented }) => `  ${name}: lacks ${missing.join("; ")}; invents ${invented.join("; ")}`),
    ];
  } finally {
    rmSync(found, { recursive: true, force: true });
  }
}
