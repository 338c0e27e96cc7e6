// OCR of scans made from the corpus: wall time against native Tesseract on one thread, and agreement between scans.
// Needs Poppler and `tesseract`. With a folder as its argument, it leaves the scans there, to be scored.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { basename, join } from "node:path";
import { makePdf, stream } from "../test/make-pdf.ts";

const CLI = join(import.meta.dirname, "../apps/cli/dist/pdf.js");
const DPI = 200;
/** Every fifth page of the set is scanned, and every second of those is timed. */
const STRIDE = 5;
const ROUNDS = 3;
/** Our wall time over the peer's, at most. */
const TARGET = 1.1;
const SAME_PAGE = ["ccitt", "jbig2", "skew", "rotated-skew", "cardinal"];
const LEAST_AGREEMENT = 0.97;

const run = (program: string, ...args: string[]): string =>
  execFileSync(program, args, { encoding: "utf8", stdio: "pipe", env: { ...process.env, OMP_THREAD_LIMIT: "1" } });

/** Writes the first page as a JPEG, and a PDF of only that. */
function scan(pdf: string, folder: string): { image: string; pdf: string } {
  const name = join(folder, basename(pdf, ".pdf"));
  run("pdftoppm", "-r", `${DPI}`, "-jpeg", "-singlefile", pdf, name);
  const jpeg = readFileSync(`${name}.jpg`);
  const frame = jpeg.indexOf(Buffer.from([0xff, 0xc0, 0x00, 0x11]));
  const [width, height] = [jpeg.readUInt16BE(frame + 7), jpeg.readUInt16BE(frame + 5)];
  const size: [number, number] = [(72 * width) / DPI, (72 * height) / DPI];
  const entries = `/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceRGB /BitsPerComponent 8`;
  const page = { content: `${size[0]} 0 0 ${size[1]} 0 0 cm /Scan Do`, resources: "/XObject << /Scan 10 0 R >>" };
  writeFileSync(
    `${name}.pdf`,
    makePdf([page], { size, objects: [stream(jpeg.toString("latin1"), `${entries} /Filter /DCTDecode`)] }),
  );
  return { image: `${name}.jpg`, pdf: `${name}.pdf` };
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** The words that two texts share, in any order, over those of the longer. */
function agreement(a: readonly string[], b: readonly string[]): number {
  const left = [...b];
  const shared = a.filter((word) => left.includes(word) && left.splice(left.indexOf(word), 1));
  return shared.length / Math.max(a.length, b.length, 1);
}

function timed(program: string, ...args: string[]): { seconds: number; words: string[] } {
  const start = performance.now();
  const words = wordsOf(run(program, ...args));
  return { seconds: (performance.now() - start) / 1000, words };
}

function race(scans: readonly { image: string; pdf: string }[], folder: string): boolean {
  const list = join(folder, "images.txt");
  writeFileSync(list, scans.map(({ image }) => `${image}\n`).join(""));
  const rounds = Array.from({ length: ROUNDS }, () => {
    const ours = timed(process.execPath, CLI, "text", ...scans.map(({ pdf }) => pdf));
    const peer = timed("tesseract", list, "-", "--dpi", `${DPI}`);
    if (agreement(ours.words, peer.words) < 0.8) throw new Error("the two did not read the same text");
    return { ours: ours.seconds, peer: peer.seconds, ratio: ours.seconds / peer.seconds };
  });
  const { ours, peer, ratio } = rounds.sort((a, b) => a.ratio - b.ratio)[ROUNDS >> 1] as (typeof rounds)[number];
  const times = `${ours.toFixed(1)} s, Tesseract ${peer.toFixed(1)} s, ratio ${ratio.toFixed(2)}`;
  console.log(`OCR, ${scans.length} pages: ${times} (${ratio <= TARGET ? "within" : "OVER"} ${TARGET})`);
  return ratio <= TARGET;
}

function agree(corpus: string): boolean {
  const files = SAME_PAGE.map((name) => join(corpus, `everyday/scan-${name}.pdf`));
  const pages = run(process.execPath, CLI, "text", ...files)
    .split("\f")
    .map(wordsOf);
  const least = Math.min(...pages.flatMap((a, i) => pages.slice(i + 1).map((b) => agreement(a, b))));
  console.log(
    `${pages.length} scans of one page: any two agree on at least ${(100 * least).toFixed(1)}% of their words`,
  );
  return least >= LEAST_AGREEMENT;
}

const corpus = process.env.PDF_CORPUS;
if (!corpus) console.log("skipped: set PDF_CORPUS to the corpus folder");
else {
  const [kept] = process.argv.slice(2);
  const folder = kept ?? mkdtempSync(join(tmpdir(), "pdf-bench-"));
  mkdirSync(folder, { recursive: true });
  try {
    console.log(`Node ${process.version}, ${availableParallelism()} cores, median of ${ROUNDS} rounds`);
    const pages = join(corpus, "pages/pdfs");
    const chosen = readdirSync(pages)
      .sort()
      .filter((_, i) => i % STRIDE === STRIDE - 1);
    const scans = chosen.map((file) => scan(join(pages, file), folder));
    const passed = [
      agree(corpus),
      race(
        scans.filter((_, i) => i % 2 === 0),
        folder,
      ),
    ];
    if (passed.includes(false)) process.exitCode = 1;
  } finally {
    if (!kept) rmSync(folder, { recursive: true });
  }
}
