// Has a built checkout store one file of each kind, as in fixtures/released. Usage: store-files.ts CHECKOUT FOLDER
import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, globSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { withRedis } from "../test/redis.ts";
import { root } from "./setup.mjs";

const NOTES = ["Ask about this.", "Zwei Zeilen, **fett** und 漢字:\n\n- $x^2$\n- `code`"];
const BATCHES = [
  "# PAGE_1:\n## Title\nBy eye\n## Content\nThe first batch.\n## Note\n\n---\n\n# PAGE_2-3:\n## Title\nA build\n## Content\n- Early step\n## Note\n\n---\n",
  "# PAGE_2-4:\n## Title\nA build\n## Content\n- Late step\n## Note\n\n---\n",
];

const [checkout, target] = process.argv.slice(2).map((path) => resolve(path));
if (!checkout || !target) throw new Error("name a built checkout, and the folder to fill");
const [cli, worker] = [join(checkout, "apps/cli/dist/pdf.js"), join(checkout, "apps/worker/dist/pdf-worker.js")];
// Some of the files hold their own path, which should say nothing about a machine.
const home = join(tmpdir(), "pdf-stored");

/** Makes a folder with copies of some fixtures, and gives a function that runs a program in it. */
function folderWith(name: string, ...fixtures: string[]): (program: string, line: string, input?: string) => void {
  const cwd = join(home, name);
  mkdirSync(cwd);
  for (const each of fixtures) copyFileSync(join(root, "fixtures", `${each}.pdf`), join(cwd, `${each}.pdf`));
  return (program, line, input) => execFileSync(process.execPath, [program, ...line.split(" ")], { cwd, input });
}

function storeTranscript(): void {
  const run = folderWith("transcript", "lecture");
  run(cli, "transcribe lecture.pdf --drop-furniture");
  const path = join(home, "transcript/lecture.md");
  const written = readFileSync(path, "utf8");
  const annotated = NOTES.reduce(
    (text, note) => text.replace("## Note\n\n---", () => `## Note\n${note}\n\n---`),
    written,
  );
  writeFileSync(path, annotated);
  // The program, and not this script, writes the file last.
  run(cli, "transcribe lecture.pdf --force");
}

function storeBatches(): void {
  const run = folderWith("batches", "lecture");
  run(cli, "batch next lecture.pdf --pages 1-6 --no-merge --ocr off");
  for (const blocks of BATCHES) run(cli, "batch add lecture.pdf --accept-faults", blocks);
  // The pictures are large, and those of the page that comes next stand for all.
  for (const file of globSync(join(home, "batches/*/?r/*.jpg"))) if (!file.endsWith("page-5.jpg")) rmSync(file);
}

/** A copy has another inode and other times, so those that the record was made of are kept beside it. */
function storeSkipRecord(): void {
  folderWith("skip", "form")(cli, "text form.pdf -o form.txt --skip-unchanged");
  const stats = ["form.pdf", "form.txt"].map((name) => {
    const { ino, size, mtimeNs, ctimeNs } = statSync(join(home, "skip", name), { bigint: true });
    return [name, { ino: `${ino}`, size: `${size}`, mtimeNs: `${mtimeNs}`, ctimeNs: `${ctimeNs}` }];
  });
  writeFileSync(join(home, "skip/stats.json"), `${JSON.stringify(Object.fromEntries(stats), null, 2)}\n`);
}

function storeJson(): void {
  const run = folderWith("json", "letter", "tables");
  run(cli, "markdown letter.pdf --json -o blocks.json");
  run(cli, "tables tables.pdf --pages 1 -o tables.json");
}

/** Every key of the queue, as the commands that would make it again. */
async function storeQueue(): Promise<void> {
  const run = folderWith("queue", "form");
  await withRedis(async (url) => {
    run(worker, `enqueue markdown . --output-dir out --page-markers --ocr off --redis ${url}`);
    const ask = <T>(...args: string[]): T =>
      JSON.parse(execFileSync("redis-cli", ["-u", url, "-2", "--json", ...args], { encoding: "utf8" }));
    const commandsFor = (key: string): string[][] => {
      const type = ask<string>("TYPE", key);
      if (type === "string") return [["SET", key, ask("GET", key)]];
      if (type === "hash") return [["HSET", key, ...ask<string[]>("HGETALL", key)]];
      if (type === "list") return [["RPUSH", key, ...ask<string[]>("LRANGE", key, "0", "-1")]];
      if (type === "zset") return [["ZADD", key, ...ask<string[]>("ZRANGE", key, "0", "-1", "WITHSCORES").reverse()]];
      if (type !== "stream") throw new Error(`${key} is a ${type}, which this script cannot store`);
      return ask<[string, string[]][]>("XRANGE", key, "-", "+").map(([id, fields]) => ["XADD", key, id, ...fields]);
    };
    const lines = ask<string[]>("KEYS", "*").sort().flatMap(commandsFor);
    writeFileSync(join(home, "queue/redis.json"), `[\n${lines.map((line) => JSON.stringify(line)).join(",\n")}\n]\n`);
  });
}

mkdirSync(home);
try {
  storeTranscript();
  storeBatches();
  storeSkipRecord();
  storeJson();
  folderWith("chunks", "paper")(cli, "chunk paper.pdf --chunk-size 2");
  folderWith("stamped", "web-slides")(cli, "stamp web-slides.pdf");
  folderWith("skills")(cli, "skills install --dir .");
  await storeQueue();
  cpSync(home, target, { recursive: true, force: false, errorOnExist: true });
} finally {
  rmSync(home, { recursive: true });
}
