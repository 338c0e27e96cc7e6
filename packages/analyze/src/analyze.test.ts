import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lines, makePdf, stream, text } from "../../../test/make-pdf.ts";
import { MOCK_MODELS, MOCK_USAGE, startMockModels } from "../../../test/mock-models/server.ts";
import { fixture, program, scratch } from "../../../test/support.ts";
import { analyzePdfs } from "./index.ts";

const { anthropic, google, openai, compatible } = MOCK_MODELS;
const PROSE = Array(5).fill("The survey team walked the valley and wrote down what it saw.");
const inMemory = (pages, settings, name = "notes.pdf") => ({ name, data: makePdf(pages, settings) });
const report = inMemory(
  Array.from({ length: 30 }, (_, i) =>
    lines([...PROSE, i === 26 ? "The heron nests in willows." : `Day ${i + 1}.`], 50, 500),
  ),
);
const sparse = text("Only a title", 50, 700);
/** A page that is one picture of black and white specks, with nothing to read in it. */
const specks = (count) => {
  const noise = createHash("shake256", { outputLength: 1500 * 2000 }).digest();
  const image = stream(
    noise.toString("latin1"),
    "/Subtype /Image /Width 1500 /Height 2000 /ColorSpace /DeviceGray /BitsPerComponent 8",
  );
  const page = { content: "600 0 0 800 0 0 cm /P Do", resources: "/XObject << /P 10 0 R >>" };
  return inMemory(Array(count).fill(page), { objects: [image] });
};
const markersIn = ({ text }) => [...text.matchAll(/<!-- page (\d+) -->/g)].map(([, page]) => Number(page));
const sizeOf = (png) => [png.readUInt32BE(16), png.readUInt32BE(20)];
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

async function ask(input, options = {}, replies = undefined) {
  const { env, requests } = await startMockModels(replies);
  const result = await analyzePdfs(input, { env, ...options });
  return { ...result, requests, request: requests.at(-1) };
}

describe("input", () => {
  test.for([{}, { pdf: " ", pdfs: [] }])("%j throws", async (input) => {
    await expect(ask(input)).rejects.toThrow(/^pdf required: provide a path or URL to a PDF document$/);
  });

  test("more than ten are refused, counted without repeats", async () => {
    const pdfs = Array.from({ length: 11 }, (_, i) => `${i}.pdf`);
    expect((await ask({ pdf: "0.pdf", pdfs })).details).toEqual({ error: "too_many_pdfs", count: 11, max: 10 });
    expect((await ask({ pdfs: Array(11).fill(fixture("form")) })).request.pdfs).toHaveLength(1);
  });
});

describe("native mode", () => {
  test.for([anthropic, google])("%s gets each PDF's bytes, then the prompt", async (model) => {
    const [a, b] = [fixture("form"), fixture("maths")];
    const { content, details, request } = await ask({ pdf: a, pdfs: [b, a], model });
    expect(request.parts.map(({ type }) => type)).toEqual(["pdf", "pdf", "text"]);
    expect([a, b].map((path, i) => request.pdfs[i].equals(readFileSync(path)))).toEqual([true, true]);
    expect(request.text).toBe("Analyze this PDF document.");
    expect(content).toEqual([{ type: "text", text: "An answer." }]);
    const pdfs = [{ pdf: a }, { pdf: b }];
    expect(details).toEqual({ model, native: true, attempts: [], pdfs, usage: MOCK_USAGE, warnings: [] });
  });

  test("takes no pages, unless told to extract", async () => {
    const input = { pdf: report, pages: "2", model: google };
    await expect(ask(input)).rejects.toThrow(/^pages is not supported with native PDF providers$/);
    const { details, request } = await ask({ ...input, mode: "extract" });
    expect([details.native, request.pdfs, markersIn(request)]).toEqual([false, [], [2]]);
  });

  test("an encrypted file is extracted, beside one that goes as it is", async (context) => {
    const locked = join(scratch(), "locked.pdf");
    program(context, "qpdf")("--encrypt", "open", "owner", "256", "--", fixture("paper"), locked);
    const input = { pdfs: [locked, fixture("form")], model: anthropic };
    await expect(ask(input)).rejects.toMatchObject({ code: "password_required" });
    const { details, request } = await ask({ ...input, password: "open" });
    expect(request.text).toContain("Efficient Buffers");
    expect(request.pdfs).toHaveLength(1);
    expect(details).toMatchObject({ native: false, pdfs: [{ pages: "1-4" }, { pdf: fixture("form") }] });
    expect(details.warnings[0].message).toBe(`${locked}: sent as extracted text, since it is encrypted`);
  });

  test.for([{ pdfPages: 29 }, { pdfBytes: 1000 }])("a file over %j is extracted", async (limits) => {
    const { details, requests } = await ask({ pdf: report }, { providers: { anthropic: { limits } } });
    expect(requests.map(({ pdfs }) => pdfs)).toEqual([[]]);
    expect(codesOf(details)).toEqual(["not_native", "pages_left_out"]);
  });

  test.for(["prompt is too long", "The PDF specified was not valid"])(
    "so is one of which it says: %s",
    async (message) => {
      const { details, requests } = await ask({ pdf: report }, {}, [{ status: 400, message }, "Now."]);
      expect(requests.map(({ pdfs }) => pdfs.length)).toEqual([1, 0]);
      expect(details).toMatchObject({ model: anthropic, native: false, attempts: [] });
    },
  );
});

describe("extraction mode", () => {
  test.for([openai, compatible])("%s gets the first 20 pages, and is told of the rest", async (model) => {
    const { details, request } = await ask({ pdf: report, model, prompt: "Who walked?" });
    expect(markersIn(request)).toEqual(Array.from({ length: 20 }, (_, i) => i + 1));
    expect(request.text).toMatch(/Left out for length: pages 21-30.*The survey team.*Who walked\?$/s);
    expect(request.images).toEqual([]);
    expect(details).toMatchObject({ pdf: "notes.pdf", native: false, pages: "1-20", pagesLeftOut: "21-30" });
  });

  test("the cap is on the number of pages", async () => {
    const { details, request } = await ask({ pdf: report, model: openai, pages: "25,28-35" }, { pdfMaxPages: 3 });
    expect(markersIn(request)).toEqual([25, 28, 29]);
    expect(codesOf(details)).toEqual(["pages_missing", "pages_left_out"]);
    for (const pages of ["31-40", "40-2"])
      await expect(ask({ pdf: report, model: openai, pages })).rejects.toThrow("the document has 30 pages");
  });

  test("search chooses the relevant pages, or says that it could not", async () => {
    const input = { pdf: report, model: anthropic, select: "relevant" };
    const found = await ask({ ...input, prompt: 'Where does the "grey heron" nest?' });
    expect(found.details).toMatchObject({ pages: "27", pagesLeftOut: "1-26,28-30" });
    expect(found.request.text).toContain("willows");
    const { details } = await ask({ ...input, prompt: "Summarise." });
    expect([details.pages, codesOf(details)[0]]).toEqual(["1-20", "nothing_relevant"]);
  });

  test.for([
    [{}, 2048],
    [{ imageSide: 8000 }, 8000],
  ])("a page with little text goes as a PNG too, within the limits %j", async ([limits, side]) => {
    const pdf = inMemory([lines(PROSE, 50, 500), sparse], { size: [3000, 2000] });
    const { details, request } = await ask({ pdf, model: openai }, { providers: { openai: { limits } } });
    expect(request.parts.map(({ type }) => type)).toEqual(["text", "image", "text", "text"]);
    expect(request.parts[0].text).toMatch(/Only a title\s+Page 2 as an image:$/);
    const [width, height] = sizeOf(request.images[0]);
    expect(width).toBeLessThanOrEqual(side);
    expect(width * height).toBeLessThanOrEqual(4_000_000);
    expect(width * height).toBeGreaterThan(2_500_000);
    expect(details).toMatchObject({ imagePages: "2", warnings: [] });
  });

  test("images shrink to fit the request, and those over its count are named", async () => {
    const limits = { images: 2, requestBytes: 6_000_000 };
    const { details, request } = await ask(
      { pdf: specks(3), model: openai },
      { ocr: "off", providers: { openai: { limits } } },
    );
    expect(request.images.map((png) => sizeOf(png)[1] < 2000)).toEqual([true, true]);
    expect(details.warnings).toMatchObject([{ code: "images_left_out", pages: [3] }]);
  });

  const textOnly = { providers: { ollama: { models: [{ id: "plain", input: ["text"] }] } } };

  test("for a text-only model, OCR stands in for the image of a scan", async (context) => {
    const stem = join(scratch(), "page");
    program(context, "pdftoppm")(
      "-jpeg",
      "-gray",
      "-r",
      "200",
      "-f",
      "2",
      "-l",
      "2",
      "-singlefile",
      "-scale-to-x",
      "1200",
      "-scale-to-y",
      "900",
      fixture("impress"),
      stem,
    );
    const entries =
      "/Subtype /Image /Width 1200 /Height 900 /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode";
    const page = { content: "600 0 0 450 0 0 cm /P Do", resources: "/XObject << /P 10 0 R >>" };
    const pdf = inMemory([page], {
      size: [600, 450],
      objects: [stream(readFileSync(`${stem}.jpg`, "latin1"), entries)],
    });
    const { request } = await ask({ pdf, model: "ollama/plain" }, textOnly);
    expect(request.images).toEqual([]);
    const title = program(context, "pdftotext")("-f", "2", "-l", "2", fixture("impress"), "-").split("\n")[0];
    expect(request.text).toContain(title);
  });

  test("with no text even so, that is an error", async () => {
    await expect(ask({ pdf: inMemory([""]), model: "ollama/plain" }, textOnly)).rejects.toThrow("has no text");
  });

  test("a model that turns out to be text-only is asked again without images", async () => {
    const replies = [{ status: 400, message: "plain is not a multimodal model" }, "Fine."];
    const { details, requests } = await ask({ pdf: inMemory([sparse]), model: compatible }, {}, replies);
    expect(requests.map(({ images }) => images.length)).toEqual([1, 0]);
    expect(codesOf(details)).toEqual(["images_left_out"]);
  });
});

describe("failures", () => {
  test("each fallback gets the PDF in its own form, and all tokens are counted", async () => {
    const replies = [{ status: 401 }, { text: "Half", ending: "cut-off" }, "Whole."];
    const { content, details, requests } = await ask({ pdf: report }, {}, replies);
    expect(requests.map(({ pdfs }) => pdfs.length)).toEqual([1, 1, 0]);
    expect(content[0].text).toBe("Whole.");
    expect(details).toMatchObject({
      model: openai,
      attempts: [{ code: "auth_failed" }, { code: "reply_cut_off" }],
      usage: { inputTokens: 2 * MOCK_USAGE.inputTokens },
    });
  });

  test("a native fallback heeds the pages", async () => {
    const { request } = await ask({ pdf: report, pages: "3" }, { pdfModel: openai }, [{ status: 401 }, "Yes."]);
    expect([request.protocol, markersIn(request)]).toEqual(["anthropic", [3]]);
  });

  test.for([
    [2048, ["input_truncated"]],
    [9000, []],
  ])("a server that counts %i tokens of some 12,000 gets the warnings %j", async ([inputTokens, codes]) => {
    const pdf = inMemory(Array(12).fill(lines(Array(48).fill(PROSE[0]), 50, 700)));
    const complete = async () => ({ text: "Yes.", usage: { inputTokens, outputTokens: 1 } });
    const { details } = await ask({ pdf, model: "host/m" }, { providers: { host: { complete } } });
    expect(codesOf(details)).toEqual(codes);
  });

  test("an abort ends the chain", async () => {
    const controller = new AbortController();
    const pending = ask({ pdf: report }, { signal: controller.signal }, () => {
      controller.abort(new Error("enough"));
      return { fault: "silence" };
    });
    await expect(pending).rejects.toThrow(/^enough$/);
  });
});
