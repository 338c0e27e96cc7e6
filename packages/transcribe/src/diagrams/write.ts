import { describePages } from "@pdf/core";
import { blocksToMarkdown, type Diagram, type DiagramNode, type PageLayout } from "@pdf/extract";
import { fenceCode } from "@pdf/transcribe-format";
import { nameColor } from "../figures/colors.ts";
import { describePlace, describeSize } from "../figures/position.ts";
import { listed } from "../figures/wording.ts";
import { drawArt } from "./art.ts";
import { describeAsides, describeLinks, describeShapes, describeSureParts } from "./describe.ts";
import { labelOf, quoted } from "./names.ts";

/** Beyond this, a list of arrows tells a reader nothing. */
const MOST_LISTED_LINKS = 40;

/** A diagram as art with its description, or as an `[IMAGE]` line with its text. `pages` are the steps that show it. */
export function writeDiagram(diagram: Diagram, page: PageLayout, pages?: readonly number[]): string {
  const place = describePlace(diagram.box, page) + (pages ? `, on ${describePages(pages)}` : "");
  if (diagram.chart) return blocksToMarkdown([diagram], { place: () => place });
  const art = drawArt(diagram);
  const doubt = diagram.nodes.some(({ doubtful }) => doubtful)
    ? " Formulas in it are not read for sure, and may be wrong."
    : "";
  if (!art) return `[IMAGE] ${place}, ${describeSize(diagram.box, page)}: ${describeUntraced(diagram)}${doubt}`;
  const shapes = describeShapes(diagram) || "text without boxes";
  const sentences = [`[DESCRIPTION] ${place}: ${shapes}.`, ...describeLinks(diagram), ...describeAsides(diagram)];
  return `${fenceCode(art.join("\n"), "text")}\n${sentences.join(" ")}${doubt}`;
}

/** All of its text, and only those of its links and cells that are certain. */
function describeUntraced(diagram: Diagram): string {
  const { nodes, links, asides = [], colors, complete } = diagram;
  const isInText =
    diagram.lines.length === 0 && links.length + asides.length > 0 && nodes.every(({ quoted }) => quoted);
  const isNamed = (end: number | undefined): boolean => !!nodes[end ?? -1]?.lines.length;
  const joining = links.filter(({ from, to, heads }) =>
    complete ? from !== undefined && to !== undefined : heads > 0 && isNamed(from) && isNamed(to),
  );
  const certain = joining.length <= MOST_LISTED_LINKS ? joining : [];
  const texts =
    diagram.lines.length === 0 ? [] : nodes.filter((node) => !node.quoted).flatMap((node) => textsOf(node, complete));
  const names = [...new Set(colors.map(nameColor))];
  const marks = [...(links.length > 0 ? ["arrows"] : []), ...new Set(asides.map(({ kind }) => `${kind}s`))];
  const what = [
    complete
      ? "a diagram too dense to trace"
      : isInText
        ? `${listed(marks)} drawn into the text`
        : "a drawing that is not traced",
    names.length > 0 && !isInText && `mostly ${listed(names)}`,
    texts.length > 0 && `with the text ${texts.map(quoted).join(", ")}`,
  ];
  const parts = describeSureParts(diagram);
  return [
    `${what.filter(Boolean).join(", ")}.`,
    ...(parts ? [`Among its parts: ${parts}.`] : []),
    ...describeLinks({ ...diagram, links: certain }),
    ...(complete || isInText ? describeAsides(diagram) : []),
    ...(isInText && links.length > 0 && certain.length === 0 ? ["Their ends are not traced."] : []),
    ...(certain.length > 0 && (certain.length < links.length || !(complete || isInText))
      ? ["Other lines are not listed."]
      : []),
  ].join(" ");
}

/** A tick's number does not belong with the title of the axis under it. */
function textsOf(node: DiagramNode, complete: boolean): string[] {
  const isTick = !complete && node.form === "text" && /^[-−\d.,]+$/.test(node.lines[0] ?? "");
  return (isTick ? node.lines : [labelOf(node)]).filter(Boolean);
}
