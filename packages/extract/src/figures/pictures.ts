import { type Box, boxes, type PageContent, type Picture } from "@pdf/core";
import { splitWhere, sum } from "../collections/statistics.ts";
import { longSide, sameBox, shortSide } from "../graphics/geometry.ts";
import { type Block, type PictureBlock, plainText } from "../model/blocks.ts";
import { captionKind } from "../text/captions.ts";
import { altTextOf } from "./alt-text.ts";

/** Narrower than this share of the page's short side, a picture is a bullet, a rule or a glyph. */
const LEAST_SIDE = 0.035;
/** A picture that fills this much of the page is its background, or a scan. */
const PAGE_SHARE = 0.6;
/** A blurred shadow reaches no further beyond its shape than this share of the page's short side. */
const BLUR_REACH = 0.06;
/** Of the heights of a picture in a line and of that line, the smaller is at least this share of the larger. */
const INLINE_SHARE = 0.5;
const MOST_UNDER_TEXT = 0.3;

/** The pictures that a reader would call pictures: not bullets, shadows or the strips of a larger one. */
export function findPictures(page: PageContent, text: readonly Block[]): PictureBlock[] {
  if (page.pictures.length === 0) return [];
  const least = LEAST_SIDE * Math.min(page.width, page.height);
  const blur = BLUR_REACH * Math.min(page.width, page.height);
  const linesAt = boxes.index(text.flatMap((block) => block.lines));
  const fillsAt = boxes.index(page.shapes.filter((shape) => shape.fill?.opacity === 1));
  const isShadow = ({ box, order }: Picture): boolean => {
    if (boxes.area(box) > PAGE_SHARE * page.width * page.height) return false;
    // Office programs and browsers draw soft shadows as pictures, under the shape or the text that casts them.
    const covered = fillsAt(box).some(
      (shape) => shape.order > order && (boxes.shareInside(box, shape.box) > 0.6 || isRimOf(box, shape.box, blur)),
    );
    return covered || sum(linesAt(box), (line) => boxes.shareInside(box, line.box)) > MOST_UNDER_TEXT;
  };

  const runsAt = boxes.index(page.runs.filter((run) => run.text.trim()));
  // A symbol or a formula that is pasted into a gap of a sentence is a part of it, however small.
  const isInline = ({ box }: Picture): boolean =>
    linesAt(box).some(
      ({ box: line }) =>
        line.left < box.left &&
        line.right > box.right &&
        Math.min(boxes.height(box), boxes.height(line)) >
          INLINE_SHARE * Math.max(boxes.height(box), boxes.height(line)) &&
        boxes.overlapY(box, line) > INLINE_SHARE * boxes.height(line),
    ) && sum(runsAt(box), (run) => boxes.shareInside(box, run.box)) < MOST_UNDER_TEXT;
  const isLarge = ({ box }: Picture): boolean => shortSide(box) >= least || boxes.area(box) > 12 * least ** 2;

  return joinStrips(page.pictures)
    .filter((picture) => isInline(picture) || (isLarge(picture) && !isShadow(picture)))
    .map((picture) => {
      const { box, id, crop } = picture;
      const alt = altTextOf(picture, page);
      const caption = captionOf(box, text);
      return {
        kind: "picture",
        box,
        lines: [],
        id,
        ...(crop ? { crop } : {}),
        ...(alt ? { alt } : {}),
        ...(caption ? { caption } : {}),
      };
    });
}

/** Around a flat shape, such as one line of code, the rim is most of the shadow. A mark on an icon is far smaller. */
function isRimOf(picture: Box, shape: Box, blur: number): boolean {
  const reach = Math.min(blur, shortSide(shape));
  return boxes.shareInside(shape, picture) > 0.9 && sameBox(picture, shape, reach) && longSide(shape) > 2 * blur;
}

/** Printer drivers cut a picture into strips or tiles, and paint them one after the other. */
function joinStrips(pictures: readonly Picture[]): Picture[] {
  const near = (a: number, b: number): boolean => Math.abs(a - b) < 0.8;
  const join = (all: readonly Picture[], abut: (a: Box, b: Box) => boolean): Picture[] =>
    splitWhere(all, (picture, previous) => !abut(picture.box, previous.box)).map((strips) => ({
      ...(strips[0] as Picture),
      box: boxes.around(strips),
    }));
  const rows = join(
    pictures,
    (a, b) => near(a.top, b.top) && near(a.bottom, b.bottom) && near(boxes.overlapX(a, b), 0),
  );
  return join(rows, (a, b) => near(a.left, b.left) && near(a.right, b.right) && near(boxes.overlapY(a, b), 0));
}

function captionOf(picture: Box, text: readonly Block[]): string | undefined {
  const distance = ({ box }: Block): number => -boxes.overlapY(box, picture) * (box.top < picture.top ? 2 : 1);
  const [nearest] = text
    .filter((block) => block.kind === "paragraph")
    .filter((block) => boxes.overlapX(block.box, picture) > 0 && distance(block) < 4 * block.typography.size)
    .filter((block) => block.role === "Caption" || captionKind(block.lines[0]?.text ?? "") === "figure")
    .sort((a, b) => distance(a) - distance(b));
  return nearest && plainText(nearest.spans).replaceAll("\n", " ");
}
