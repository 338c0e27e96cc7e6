import { expect, test } from "vitest";
import { heading, prose } from "../../../../test/long-pdf.ts";
import { lines, makePdf } from "../../../../test/make-pdf.ts";
import { opened } from "../../../../test/opened.ts";
import { fixture } from "../../../../test/support.ts";
import { readPdf, searchPdf } from "../index.ts";

const PDF = makePdf([
  lines([`Grey herons ${". ".repeat(30)}3`], 50, 700) + prose(1, 4),
  heading("Habitat", 740) +
    lines(["On a grey morning one heron stood by the caf\xe9, and we wrote C++ and $? there."], 50, 700) +
    prose(2, 4),
  lines(
    [
      "The grey heron waits in the reeds, where we saw a king-",
      "fisher and watched its mate keep a sharp and long look-",
      "out over the water of the lake.",
    ],
    50,
    700,
  ) + prose(3, 4),
  prose(4, 4) +
    lines(
      [
        "At the end of the season the whole of the team gathers",
        "on the northern shore in order to count every last cormo-",
      ],
      50,
      90,
    ),
  lines(["rant that has stayed, which takes three days in C or more."], 50, 700) + prose(5, 4),
]);

test.for([
  ["grey heron", [3, 2, 1]],
  ['"grey heron"', [3, 1]],
  ['"grey her"', []],
  ['"grey heron" "in the reeds"', [3]],
  ["Where do the herons wait?", [3, 2, 1]],
  ["kingfisher", [3]],
  ['"look-out over"', [3]],
  ["lookout", [3]],
  ["cormorant", [4]],
  ['"last cormorant that has"', [4]],
  ["CAFE", [2]],
  ['"C++"', [2]],
  ["$?", [2]],
  ["kingfishr", [3]],
  ["zebra", []],
])("%s is found on the pages %j", async ([query, pages]) => {
  expect((await searchPdf(await opened(PDF), query)).hits.map(({ page }) => page)).toEqual(pages);
});

test("a hit has its section, and shows the match in a long passage", async () => {
  const row = (i) =>
    `the walkers of the camp saw a ${i === 15 ? "bittern" : "buzzard"} in the reeds and then went on, and`;
  const page =
    heading("Birds", 740) +
    lines(
      Array.from({ length: 30 }, (_, i) => row(i)),
      50,
      700,
    );
  const [hit] = (await searchPdf(await opened(makePdf([page])), "bittern")).hits;
  expect(hit).toEqual({ page: 1, section: "Birds", text: expect.stringMatching(/^….{50,}bittern.{50,}…$/) });
  expect(hit.text.length).toBeLessThan(420);
});

test("Chinese, Japanese and Korean are found, across the ends of lines too", async () => {
  const document = await opened(fixture("scripts"));
  const { text } = await readPdf(document, { pages: "1" });
  for (const script of [/\p{sc=Han}{8}/u, /\p{sc=Hiragana}{3}/u, /\p{sc=Hangul}{3}/u]) {
    const paragraph = text.split("\n").find((line) => script.test(line));
    for (const query of [script.exec(paragraph)[0].slice(1), script.exec(paragraph)[0][1], `"${paragraph}"`]) {
      const { hits } = await searchPdf(document, query, { pages: "1" });
      expect(hits.map((hit) => hit.text).join(), query).toContain(script.exec(paragraph)[0]);
    }
  }
});

test("the steps of a slide give one hit", async () => {
  const document = await opened(fixture("lecture"));
  const bullet = /^- (.*)/m.exec((await readPdf(document, { pages: "2" })).text)[1].replaceAll("*", "");
  expect((await searchPdf(document, `"${bullet}"`)).hits.map(({ page }) => page)).toEqual([4]);
});

test("`next` leads through all hits once", async () => {
  const document = await opened(PDF);
  const all = await searchPdf(document, "walkers");
  const first = await searchPdf(document, "walkers", { limit: 3 });
  const second = await searchPdf(document, "walkers", { limit: 3, ...first.next });
  expect([first.total, first.hits.length, second.next]).toEqual([5, 3, undefined]);
  expect([...first.hits, ...second.hits]).toEqual(all.hits);
  await expect(searchPdf(document, " ")).rejects.toMatchObject({ code: "empty_query" });
});
