import { appendFileSync, copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { makePdf, stream, text } from "../../../test/make-pdf.ts";
import { fixture, program, scratch } from "../../../test/support.ts";
import { createWorkerPool, openPdf } from "./index.ts";

async function open(source, options) {
  const document = await openPdf(source, options);
  onTestFinished(() => document.close());
  return document;
}

async function collect(pages) {
  const results = [];
  for await (const page of pages) results.push(page.ok ? page.value : page.error.code);
  return results;
}

const task = (body) => ({
  module: new URL(`data:text/javascript,export default (page) => { ${body}; return page.number }`),
});

test("opens a path, a path from the home folder, a file URL and bytes", async () => {
  const home = scratch();
  copyFileSync(fixture("lecture"), join(home, "讲义 1.pdf"));
  vi.stubEnv("HOME", home);
  onTestFinished(() => vi.unstubAllEnvs());
  const url = pathToFileURL(join(home, "讲义 1.pdf"));
  for (const source of [fixture("lecture"), "~/讲义 1.pdf", url, url.href, readFileSync(url)]) {
    expect((await open(source)).pageCount).toBe(14);
  }
  await expect(openPdf("https://example.org/a.pdf")).rejects.toMatchObject({ code: "unsupported_source" });
});

test("reads a file that is too large to hold in memory", async () => {
  const path = join(scratch(), "large.pdf");
  writeFileSync(path, makePdf([text("Found", 50, 700)], { objects: [stream("x".repeat(34 * 2 ** 20))] }));
  expect((await (await open(path)).readPage(1)).runs[0].text).toBe("Found");
});

describe.for(["pdfium", "pdfjs"])("with %s", (engine) => {
  test("gives metadata, the outline and page labels", async () => {
    const document = await open(fixture("paper"), { engine });
    expect(document.metadata).toMatchObject({
      title: "Efficient Buffers for Flowing Data",
      created: expect.stringMatching(/^\d{4}-\d\d-\d\dT/),
    });
    expect(document.pageLabels).toEqual(["i", "1", "2", "3"]);
    const growth = (await document.readOutline()).find((entry) => entry.title.endsWith("Growth policies"));
    expect(growth.page).toBe(2);
    expect(growth.children).toHaveLength(3);
  });

  test("asks for a password, and takes the user's or the owner's", async (context) => {
    const path = join(scratch(), "locked.pdf");
    program(context, "qpdf")("--encrypt", "pässe", "owner", "256", "--", fixture("form"), path);
    await expect(openPdf(path, { engine })).rejects.toMatchObject({ code: "password_required" });
    await expect(openPdf(path, { engine, password: "no" })).rejects.toMatchObject({ code: "wrong_password" });
    for (const password of ["pässe", "owner"]) expect((await open(path, { engine, password })).encrypted).toBe(true);
  });
});

test("a password that a file does not need does no harm", async (context) => {
  const path = join(scratch(), "open.pdf");
  program(context, "qpdf")("--encrypt", "", "owner", "256", "--", fixture("form"), path);
  expect((await open(path, { password: "for another file" })).pageCount).toBe(1);
});

test("refuses a file that is cut off anywhere, linearized or not", async (context) => {
  const linearized = join(scratch(), "web.pdf");
  program(context, "qpdf")("--linearize", fixture("impress"), linearized);
  for (const bytes of [fixture("impress"), fixture("lecture"), linearized].map((path) => readFileSync(path))) {
    for (const share of [0.01, 0.3, 0.7, 0.98]) {
      await expect(openPdf(bytes.subarray(0, share * bytes.length))).rejects.toMatchObject({ code: "truncated_pdf" });
    }
  }
});

test("reads a file with junk after its end, and warns of a rebuilt index", async () => {
  const path = join(scratch(), "junk.pdf");
  copyFileSync(fixture("impress"), path);
  appendFileSync(path, "<html>served by a proxy</html>".repeat(300));
  expect((await open(path)).pageCount).toBe(8);
  const broken = Buffer.from(makePdf([text("Here", 50, 700)]))
    .toString("latin1")
    .replace(/startxref\n\d+/, "startxref\n7");
  expect((await open(Buffer.from(broken, "latin1"))).warnings).toMatchObject([{ code: "repaired" }]);
});

test("pdf.js takes over a file that PDFium refuses", async () => {
  const whole = Buffer.from(makePdf([text("Rescued", 50, 700)])).toString("latin1");
  const bytes = Buffer.from(whole.replace("/Root 1 0 R", "/Root << /Pages 2 0 R >>"), "latin1");
  await expect(openPdf(bytes, { engine: "pdfium" })).rejects.toMatchObject({ code: "damaged_pdf" });
  const document = await open(bytes);
  expect(document.engine).toBe("pdfjs");
  expect((await document.readPage(1)).runs[0].text).toBe("Rescued");
});

describe("the pool", () => {
  test("keeps its thread after a short document, and starts a new one after a long one", async () => {
    const pool = createWorkerPool(1);
    onTestFinished(() => pool.close());
    const module = new URL('data:text/javascript,import{threadId}from"node:worker_threads";export default()=>threadId');
    const threads = [];
    for (const length of [3, 600, 3]) {
      const document = await openPdf(makePdf(new Array(length).fill("")), { pool });
      const results = await Array.fromAsync(document.readPages({ task: { module } }));
      threads.push(results.at(-1).value);
      await document.close();
    }
    expect([threads[1] === threads[0], threads[2] > threads[1]]).toEqual([true, true]);
  });

  test.for([
    ["never ends", "while (page.number === 2);", "timeout"],
    ["kills its thread", "if (page.number === 2) process.exit(3)", "damaged_page"],
    ["throws", "if (page.number === 2) throw new Error('no')", "damaged_page"],
  ])("a page that %s costs only that page", async ([, body, code]) => {
    const pool = createWorkerPool(1);
    onTestFinished(() => pool.close());
    const document = await open(fixture("lecture"), { pool, pageTimeoutMs: 4000 });
    expect(await collect(document.readPages({ pages: "1-4", task: task(body) }))).toEqual([1, code, 3, 4]);
  });

  test("aborting stops a stuck page, and leaves other documents alone", async () => {
    const pool = createWorkerPool(1);
    onTestFinished(() => pool.close());
    const controller = new AbortController();
    const stuck = await open(fixture("lecture"), { pool, signal: controller.signal });
    const other = await open(fixture("paper"), { pool });
    const reading = collect(stuck.readPages({ pages: "1", task: task("for (;;);") }));
    const waiting = collect(other.readPages({ task: task("") }));
    setTimeout(() => controller.abort(new Error("enough")), 100);
    await expect(reading).rejects.toThrow("enough");
    expect(await waiting).toEqual([1, 2, 3, 4]);
  });

  test("hands pages out in order, across threads and documents", async () => {
    const pool = createWorkerPool(3);
    onTestFinished(() => pool.close());
    const bytes = makePdf(new Array(150).fill(""));
    const all = await Promise.all(
      [0, 1, 2, 3].map(async () => collect((await open(bytes, { pool })).readPages({ task: task("") }))),
    );
    for (const numbers of all) expect(numbers).toEqual(Array.from({ length: 150 }, (_, i) => i + 1));
  });

  test("a closed document refuses to read", async () => {
    const document = await openPdf(fixture("form"));
    await document.close();
    await expect(document.readPage(1)).rejects.toMatchObject({ code: "document_closed" });
  });
});

test("broken cross-references are not taken for a wrong password", async (context) => {
  const path = join(scratch(), "locked.pdf");
  program(context, "qpdf")("--encrypt", "u", "o", "256", "--", "--object-streams=generate", fixture("paper"), path);
  const broken = Buffer.from(readFileSync(path, "latin1").replace(/startxref\n\d+/, "startxref\n17"), "latin1");
  const document = await openPdf(broken, { password: "u" });
  await document.close();
  expect([document.pageCount, document.warnings[0].code]).toEqual([4, "repaired"]);
  await expect(openPdf(broken, { password: "x" })).rejects.toMatchObject({ code: "wrong_password" });
});
