import { printTranscript } from "@pdf/transcribe-format";
import { describe, expect, test } from "vitest";
import { fixture } from "../../../../test/support.ts";
import { transcribe } from "../transcribe.ts";
import { checkTranscript } from "./check.ts";

test.for(["charts", "plots", "plots-r", "plots-gnuplot"])("the transcript of %s.pdf passes", async (name) => {
  expect((await transcribe(fixture(name), { ocr: "off" })).findings).toEqual([]);
});

test("a build that changes the values of a chart keeps both states", async () => {
  const transcript = printTranscript((await transcribe(fixture("charts"), { ocr: "off", pages: "6-7" })).blocks);
  expect(transcript).toContain("| Spring | 15 |");
  expect(transcript).toContain("| Spring | 75 |");
});

describe("a chart's table", () => {
  const DESCRIPTION = '[DESCRIPTION] A bar chart, "Rain by season", of "Rain (mm)".';
  const TABLE =
    "| Season | East | West |\n| --- | --- | --- |\n| Spring | 62 | 47 |\n| Summer | 35 | 21 |\n| Autumn | 88 | 73 |";

  async function faultsIn(content, page = 1, title = "Hatched groups") {
    const block = { firstPage: page, lastPage: page, title, content, note: "" };
    const options = { pdf: fixture("charts"), pages: String(page), ocr: "off" };
    const { findings } = await checkTranscript(printTranscript([block]), options);
    return findings.map(({ severity, rule, text }) => `${severity} ${rule} ${text}`);
  }
  const withTable = (table) => faultsIn(`The east is wetter.\n\n${table}\n\n${DESCRIPTION}`);

  test.for([
    ["as it was measured", TABLE],
    ["measured a little otherwise", TABLE.replace("62", "≈61.5")],
    [
      "turned round",
      "| | Spring | Summer | Autumn |\n| - | - | - | - |\n| East | 62 | 35 | 88 |\n| West | 47 | 21 | 73 |",
    ],
  ])("passes %s", async ([, table]) => {
    expect(await withTable(table)).toEqual([]);
  });

  test.for([
    ["a changed value", TABLE.replace("62", "66"), "error invented-text 66"],
    ["a value that is the number of a tick", TABLE.replace("35", "40"), "error invented-text 40"],
    ["a changed sign", TABLE.replace("35", "-35"), "error invented-text -35"],
    ["series that changed places", TABLE.replace("East | West", "West | East"), "error invented-text 62"],
    ["a lost row", TABLE.replace("| Summer | 35 | 21 |\n", ""), "error missing-text Summer"],
    ["an invented row", `${TABLE}\n| Winter | 51 | 33 |`, expect.stringMatching(/^error invented-text Winter/)],
  ])("fails with %s", async ([, table, fault]) => {
    expect(await withTable(table)).toContainEqual(fault);
  });

  test("a printed value must be exact", async () => {
    const table = "| Item | Share |\n| --- | --- |\n| Rent | 45.5% |\n| Food | 30% |\n| Travel | 25% |";
    expect(await faultsIn(table, 4, "A pie")).toContain("error invented-text 45.5%");
  });

  test("a transcript without one passes, with the ticks or without them", async () => {
    const names = '"Rain by season", "Rain (mm)", "East", "West", "Spring", "Summer", "Autumn"';
    for (const ticks of ["", "100 80 60 40 20 0\n\n"])
      expect(
        await faultsIn(`The east is wetter.\n\n${ticks}[IMAGE] Center: a drawing, with the text ${names}.`),
      ).toEqual([]);
  });
});
