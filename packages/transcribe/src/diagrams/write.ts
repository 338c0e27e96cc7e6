import { describePages } from "@pdf/core";
import { blocksToMarkdown, type Diagram, type PageLayout } from "@pdf/extract";
import { fenceCode } from "@pdf/transcribe-format";
import { nameColor } from "../figures/colors.ts";
import { describePlace, describeSize } from "../figures/position.ts";
import { listed } from "../figures/wording.ts";
import { drawArt } from "./art.ts";
import { describeLinks, describeShapes } from "./describe.ts";
import { labelOf, quoted } from "./names.ts";

/** Beyond this, a list of arrows tells a reader nothing. */
const MOST_LISTED_LINKS = 24;

/** A diagram as art with its description, or as an `[IMAGE]` line with its text. `pages` are the steps that show it. */
export function writeDiagram(diagram: Diagram, page: PageLayout, pages?: readonly number[]): string {
  const place = describePlace(diagram.box, page) + (pages ? `, on ${describePages(pages)}` : "");
  if (diagram.chart) return blocksToMarkdown([diagram], { place: () => place });
  const art = drawArt(diagram);
  if (art) {
    const shapes = describeShapes(diagram) || "text without boxes";
    return `${fenceCode(art.join("\n"), "text")}\n${[`[DESCRIPTION] ${place}: ${shapes}.`, ...describeLinks(diagram)].join(" ")}`;
  }
  const { nodes, links, colors, complete } = diagram;
  const joining = links.filter(
    ({ from, to, heads }) => heads > 0 && [from, to].every((end) => nodes[end ?? -1]?.lines.length),
  );
  const arrows = joining.length <= MOST_LISTED_LINKS ? describeLinks({ ...diagram, links: joining }) : [];
  const texts =
    diagram.lines.length === 0
      ? []
      : nodes
          .filter((node) => !node.quoted)
          // A tick's number does not belong with the title of the axis under it.
          .flatMap((node) =>
            !complete && node.form === "text" && /^[-−\d.,]+$/.test(node.lines[0] ?? "") ? node.lines : labelOf(node),
          )
          .filter(Boolean)
          .map(quoted);
  const names = [...new Set(colors.map(nameColor))];
  const what = [
    complete
      ? "a diagram too dense to trace"
      : nodes.length > 0 && nodes.every(({ quoted }) => quoted)
        ? "arrows drawn into the text"
        : "a drawing",
    names.length > 0 && `mostly ${listed(names)}`,
    texts.length > 0 && `with the text ${texts.join(", ")}`,
  ];
  return [`[IMAGE] ${place}, ${describeSize(diagram.box, page)}: ${what.filter(Boolean).join(", ")}.`, ...arrows].join(
    " ",
  );
}
