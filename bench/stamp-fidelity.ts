// Stamps every file of the corpus, and has qpdf and Poppler judge each page.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { judgeStamp } from "../test/judges.ts";

const FOLDERS = ["samples", "everyday", "slides/pdfs", "long"];
const CLI = join(import.meta.dirname, "../apps/cli/dist/pdf.js");
/** Of the one locked sample. A file that needs no password ignores it. */
const PASSWORD = "openpassword";

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  const output = mkdtempSync(join(tmpdir(), "pdf-bench-"));
  const inputs = FOLDERS.flatMap((folder) =>
    readdirSync(join(corpus, folder)).map((name) => join(corpus, folder, name)),
  );
  const args = [CLI, "stamp", ...inputs, "--output-dir", output, "--password", PASSWORD, "--json"];
  const tally = { sound: 0, pages: 0, faulty: 0, refused: 0 };
  for (const file of JSON.parse(spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28 }).stdout)
    .files) {
    const password = spawnSync("qpdf", ["--requires-password", file.input]).status === 0 ? PASSWORD : "";
    const faults = file.ok ? judgeStamp(file.input, file.output, password) : [file.error.code];
    if (faults.length > 0) console.log(`${file.input}: ${faults.join("; ")}`);
    tally[!file.ok ? "refused" : faults.length > 0 ? "faulty" : "sound"]++;
    tally.pages += file.pageCount ?? 0;
  }
  rmSync(output, { recursive: true });
  console.log(
    `${tally.sound} files sound, ${tally.faulty} faulty, ${tally.refused} refused; ${tally.pages} pages judged`,
  );
  if (tally.faulty > 0) process.exitCode = 1;
}
