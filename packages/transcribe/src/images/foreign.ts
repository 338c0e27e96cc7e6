import type { LocatedBlock } from "@pdf/transcribe-format";
import type { Finding } from "../check/finding.ts";

/** Code spans and escapes are matched only to be passed over. */
const IMAGE = new RegExp(
  [
    String.raw`(?<!\x60)(\x60+)(?!\x60).*?(?<!\x60)\1(?!\x60)|\\.`,
    // An image, whose alt text may run over lines; the address of one by reference; Obsidian's and HTML's ways.
    String.raw`(?<image>!\[(?:.|\n(?!\n)){0,1000}?(?<!\\)\]\(|^[ >]*\[[^\]^\n]*\]:\s*\S+(?: +["'(].*)?$|!\[\[|<img\b)`,
  ].join("|"),
  "gim",
);

/** An author may have been talked into linking a file by the very page, so such a link is pointed out. */
export function findForeignImages(blocks: readonly LocatedBlock[]): Finding[] {
  return blocks.flatMap(({ lines }) => {
    const text = lines
      .map(({ kind, text: own }) => (["code", "drawing", "fence", "title"].includes(kind) ? "" : own))
      .join("\n");
    return [...text.matchAll(IMAGE)]
      .filter(({ groups }) => groups?.image)
      .map(
        ({ index }): Finding => ({
          rule: "unescaped-structure",
          severity: "warning",
          line: lines[text.slice(0, index).split("\n").length - 1]?.line ?? 0,
          message: "this links a picture that was not cut from the page: for those, ask for figures when you finish",
        }),
      );
  });
}
