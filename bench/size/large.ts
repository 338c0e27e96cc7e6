// Long documents, large files, and many files.
import { randomBytes } from "node:crypto";
import { closeSync, mkdirSync, openSync, statSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { wordOf } from "../../test/crowded-pages.ts";
import { lines, makePdf, stream, text } from "../../test/make-pdf.ts";
import { describe, measure, report } from "./measure.ts";

/** At ten times the input, at most. */
const GROWTH = { time: 11, memory: 1.5 };
const OFFLINE = ["--ocr", "off"];

/** A full page of a manual: a header, a heading, paragraphs, a list, a table and a number. About 3,000 characters. */
function pageOf(number: number): string {
  const line = (i: number): string =>
    `the ${wordOf(number)} group noted that ${wordOf((number * 37 + i) % 5000)} went on for some days, and then on as before`;
  const paragraph = (k: number): string =>
    lines(
      [0, 1, 2, 3, 4, 5, 6, 7].map((i) => line(8 * k + i)),
      50,
      700 - 110 * k,
      10,
    );
  const rows = [0, 1, 2, 3].flatMap((row) =>
    [0, 1, 2].map((column) => {
      const [x, y] = [50 + 150 * column, 160 - 20 * row];
      return `${x} ${y} 150 20 re S ${text(wordOf(number + 7 * row + column), x + 4, y + 6, 10)}`;
    }),
  );
  return [
    text("A manual of some length", 50, 770, 8),
    text(`About ${wordOf(number)}`, 50, 725, 16, "B"),
    ...[0, 1, 2, 3].map(paragraph),
    lines(
      [40, 41, 42].map((i) => `\x95 ${line(i)}`),
      60,
      250,
      10,
    ),
    ...rows,
    text(String(number), 300, 30, 8),
  ].join("");
}

const manual = (count: number, first = 1): Uint8Array =>
  makePdf(Array.from({ length: count }, (_, i) => pageOf(first + i)));

function compare(label: string, folder: string, [command = "", ...flags]: string[], inputs: readonly string[]): void {
  const [small, large] = inputs.map((input, i) =>
    measure([command, input, ...flags, "--output-dir", join(folder, `${command}-${i}`)]),
  );
  if (small?.status !== 0 || large?.status !== 0)
    throw new Error(`${command} failed: ${small?.stderr}${large?.stderr}`);
  const [time, memory] = [large.cpu / small.cpu, large.megabytes / small.megabytes];
  report(
    `${command}, ${label}: ${describe(small)}, then ${describe(large)}: time x${time.toFixed(1)}, memory x${memory.toFixed(2)}`,
    time <= GROWTH.time && memory <= GROWTH.memory,
  );
}

export function measurePages(folder: string): void {
  const inputs = [200, 2000].map((count) => {
    writeFileSync(join(folder, `${count}.pdf`), manual(count));
    return join(folder, `${count}.pdf`);
  });
  for (const command of ["markdown", "text", "transcribe", "chunk"])
    compare("200 and 2,000 pages", folder, [command, ...OFFLINE], inputs);
  compare("200 and 2,000 pages", folder, ["render", "--dpi", "50"], inputs);
}

export function measureFiles(folder: string): void {
  const inputs = [100, 1000].map((count) => {
    const own = join(folder, String(count));
    mkdirSync(own);
    for (let i = 0; i < count; i++) writeFileSync(join(own, `${i}.pdf`), manual(3, 3 * i));
    return own;
  });
  for (const command of ["markdown", "transcribe"])
    compare("100 and 1,000 files", folder, [command, ...OFFLINE], inputs);
}

/** Written object by object, since no string holds 500 MB. */
function writeScan(path: string, pages: number): void {
  const [width, height] = [1240, 1613];
  const file = openSync(path, "w");
  const offsets: number[] = [];
  let size = writeSync(file, "%PDF-1.7\n");
  const add = (object: string): void => {
    size += writeSync(file, `${offsets.push(size)} 0 obj\n${object}\nendobj\n`, null, "latin1");
  };
  add("<< /Type /Catalog /Pages 2 0 R >>");
  add(
    `<< /Type /Pages /Count ${pages} /Kids [${Array.from({ length: pages }, (_, i) => `${4 + 2 * i} 0 R`).join(" ")}] >>`,
  );
  add(stream("600 0 0 800 0 0 cm /P Do"));
  for (let i = 0; i < pages; i++) {
    add(
      `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Contents 3 0 R /Resources << /XObject << /P ${5 + 2 * i} 0 R >> >> >>`,
    );
    const entries = `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceGray /BitsPerComponent 8`;
    add(stream(randomBytes(width * height).toString("latin1"), entries));
  }
  const table = offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`).join("");
  const trailer = `trailer\n<< /Size ${offsets.length + 1} /Root 1 0 R >>\nstartxref\n${size}\n%%EOF\n`;
  writeSync(file, `xref\n0 ${offsets.length + 1}\n0000000000 65535 f \n${table}${trailer}`);
  closeSync(file);
}

export function measureScan(folder: string): void {
  const input = join(folder, "scan.pdf");
  writeScan(input, 250);
  const megabytes = statSync(input).size / 1e6;
  const output = ["--output-dir", join(folder, "out"), "--force"];
  const readers = [
    ["probe"],
    ["markdown", ...OFFLINE],
    ["render", "--dpi", "30", ...output],
    ["render", "--pages", "250", ...output],
  ];
  for (const [command = "", ...flags] of readers) {
    const usage = measure([command, input, ...flags]);
    const label = [command, ...flags.slice(0, 2)].join(" ");
    report(
      `${label}, a scan of ${megabytes.toFixed(0)} MB: ${describe(usage)}`,
      usage.status === 0 && usage.megabytes < megabytes,
    );
  }
  const usage = measure(["stamp", input, ...output]);
  report(`stamp, the same, which holds it whole: ${describe(usage)}`, usage.status === 0);
}
