import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decodeText, parseTranscript, printTranscript, TranscriptError, validateTranscript } from "./index.ts";

const saving = fc.record({
  encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be"),
  mark: fc.constantFrom("", "\uFEFF"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
});

function save(text, { encoding, mark, lineEnd }) {
  const bytes = Buffer.from(mark + text.replaceAll("\n", lineEnd), encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

test("gives the same text however it was saved, in any script", () => {
  const lines = fc.array(fc.string({ unit: "grapheme" })).map((each) => `# ${each.join("\n")}`);
  fc.assert(
    fc.property(lines, saving, (text, way) => {
      expect(decodeText(save(text, way))).toEqual({ text, encoding: way.encoding, badLines: [] });
    }),
    { seed: 9, numRuns: 500 },
  );
});

test("names the lines that are in another encoding", () => {
  expect(decodeText(Buffer.from("plain\r\ncafé\r\nplain", "latin1")).badLines).toEqual([2]);
  expect(decodeText(new Uint8Array(Uint32Array.of(0xfeff, 35, 32).buffer)).badLines).toEqual([1]);
  expect(decodeText(Buffer.from("a real \uFFFD")).badLines).toEqual([]);
});

test("a transcript with lines moved, doubled or lost is read or refused, alike in every encoding", () => {
  const block = { title: "Größe 一", content: "- a\n\n```c\n# x\n```", note: "Mine" };
  const whole = printTranscript([1, 2].map((page) => ({ ...block, firstPage: page, lastPage: page }))).split("\n");
  const place = fc.nat(whole.length - 1);
  const edits = fc.array(fc.tuple(place, fc.nat(1), fc.array(place, { maxLength: 1 })), { maxLength: 3 });
  const seen = { read: 0, refused: 0 };
  fc.assert(
    fc.property(edits, saving, (changes, way) => {
      const lines = [...whole];
      for (const [at, lost, copied] of changes) lines.splice(at, lost, ...copied.map((from) => whole[from]));
      const text = lines.join("\n");
      const faults = validateTranscript(text);
      expect(validateTranscript(save(text, way))).toEqual(faults);
      let blocks: unknown;
      try {
        blocks = parseTranscript(save(text, way));
      } catch (error) {
        expect(error).toBeInstanceOf(TranscriptError);
        expect(faults.map(({ severity }) => severity)).toContain("error");
        seen.refused++;
        return;
      }
      expect(parseTranscript(printTranscript(blocks))).toEqual(blocks);
      seen.read++;
    }),
    { seed: 9, numRuns: 1000 },
  );
  expect(Math.min(seen.read, seen.refused)).toBeGreaterThan(100);
});
