// Markup annotations (ISO 32000-1, 12.5.6.2): those that a person adds to a page, with the threads that they start.
import { around, height } from "./box.ts";
import type { Annotation, AnnotationKind, AnnotationReply, Box, Color } from "./content.ts";

/** What an engine reports for one markup annotation. */
export interface Markup {
  /** Unique on its page. */
  id: number | string;
  subtype: MarkupSubtype;
  flags: number;
  box: Box;
  /** Around each quadrilateral of its `QuadPoints`. */
  quads: Box[];
  author: string;
  /** Its `Contents`, or else the text of its `RC`. */
  text: string;
  color: Color | undefined;
  /** The `id` of the annotation that its `IRT` names. */
  parent: number | string | undefined;
  /** It is no reply to its parent, but a part of it. */
  grouped: boolean;
  state: string;
  /** The `Name` of a stamp. */
  icon: string;
}

const KINDS = {
  Text: "note",
  FreeText: "free-text",
  Line: "shape",
  Square: "shape",
  Circle: "shape",
  Polygon: "shape",
  PolyLine: "shape",
  Highlight: "highlight",
  Underline: "underline",
  Squiggly: "squiggly",
  StrikeOut: "strike-out",
  Stamp: "stamp",
  Caret: "insertion",
  Ink: "ink",
  FileAttachment: "attachment",
  Sound: "attachment",
  Redact: "redaction",
} as const satisfies Record<string, AnnotationKind>;

export type MarkupSubtype = keyof typeof KINDS;

const FLAG = { hidden: 2, print: 4, noView: 32 };
/** The annotation flags Hidden and NoView. */
export const NOT_SHOWN = FLAG.hidden | FLAG.noView;
const MARKS_TEXT: readonly MarkupSubtype[] = ["Highlight", "Underline", "Squiggly", "StrikeOut", "Redact"];
const ENCLOSES_TEXT: readonly MarkupSubtype[] = ["Square", "Circle"];
/** The other state model is a tick that a reader sets for private use. */
const REVIEW_STATE = /^(?:Accepted|Rejected|Cancelled|Completed|None)$/;
/** Such as `NotApproved`, which Acrobat writes as `SBNotApproved`. The name of a custom stamp is a random key. */
const STAMP_NAME = /^(?:S[BH])?((?:[A-Z][a-z]+)+)$/;

export function isMarkupSubtype(subtype: string): subtype is MarkupSubtype {
  return Object.hasOwn(KINDS, subtype);
}

/** The annotations that a viewer shows, each with the parts that are grouped with it and the replies under it. */
export function gatherThreads(all: readonly Markup[]): { annotations?: Annotation[] } {
  const byId = new Map(all.map((markup) => [markup.id, markup]));
  const threads = new Map<Markup, Markup[]>();
  const roots = new Map<Markup, Markup>();
  for (const markup of all) {
    const root = rootOf(markup, byId, roots);
    const thread = threads.get(root) ?? [];
    threads.set(root, thread);
    if (root !== markup) thread.push(markup);
  }
  const annotations = withLinesJoined([...threads].flatMap(([root, thread]) => annotationsOf(root, thread)));
  return annotations.length > 0 ? { annotations } : {};
}

/** LaTeX's pdfcomment marks each line of a passage by itself, and repeats the comment for each. */
function withLinesJoined(annotations: readonly Annotation[]): Annotation[] {
  const joined: Annotation[] = [];
  for (const next of annotations) {
    const last = joined.at(-1);
    const [above, below] = [last?.areas.at(-1), next.areas[0]];
    const isAlike = last?.kind === next.kind && last.author === next.author && last.comment === next.comment;
    const goesOn = above && below && below.left < above.right && Math.abs(below.top - above.bottom) < height(above);
    if (last && isAlike && goesOn && next.comment !== "" && next.kind !== "shape") {
      last.areas.push(...next.areas);
      last.replies.push(...next.replies);
      last.box = around([last, next]);
    } else joined.push(next);
  }
  return joined;
}

/** Replies that lead in a circle start their thread where it closes. */
function rootOf(markup: Markup, byId: ReadonlyMap<Markup["id"], Markup>, roots: Map<Markup, Markup>): Markup {
  const path = new Set<Markup>();
  let top = markup;
  while (!path.has(top) && !roots.has(top)) {
    path.add(top);
    top = (top.parent === undefined ? undefined : byId.get(top.parent)) ?? top;
  }
  const root = roots.get(top) ?? top;
  for (const each of path) roots.set(each, root);
  return root;
}

const isShown = ({ flags }: Markup): boolean => (flags & NOT_SHOWN) === 0;

/** LaTeX's pdfpc package writes its notes so, for the presenter's screen only. */
function isSpeakerNote({ subtype, flags, author, state }: Markup): boolean {
  return subtype === "Text" && flags === (FLAG.hidden | FLAG.print) && author === "" && state === "";
}

function annotationsOf(root: Markup, thread: readonly Markup[]): Annotation[] {
  if (!isShown(root) && !isSpeakerNote(root)) return [];
  // What marks text goes on marking it, also if it answers another annotation.
  const isPart = ({ grouped, subtype }: Markup): boolean => grouped || MARKS_TEXT.includes(subtype);
  const parts = thread.filter((markup) => isPart(markup) && isShown(markup));
  const replies = thread.filter((markup) => !isPart(markup)).flatMap(replyOf);
  const group = [root, ...parts.filter(({ grouped }) => grouped)];
  const [struck, caret] = ["StrikeOut", "Caret"].map((name) => group.find(({ subtype }) => subtype === name));
  const isReplacement = struck && caret && (struck === root || caret === root);
  const first: Annotation = isReplacement
    ? { ...annotationOf(root), kind: "replacement", box: boxOf(struck), areas: areasOf(struck) }
    : annotationOf(root);
  // The author and the text of a group are those of its first annotation.
  const others = parts
    .filter((part) => !isReplacement || (part !== struck && part !== caret))
    .map((part) => annotationOf(part.grouped ? { ...part, author: root.author, color: root.color, text: "" } : part));
  const isEmpty = /^(?:Text|FreeText)$/.test(root.subtype) && first.comment === "" && replies.length === 0;
  return isEmpty ? others : [{ ...first, replies }, ...others];
}

function annotationOf(markup: Markup): Annotation {
  const { subtype, color, icon } = markup;
  const author = nameOf(markup);
  const stamp = subtype === "Stamp" ? STAMP_NAME.exec(icon)?.[1]?.replace(/\B[A-Z]/g, " $&") : undefined;
  return {
    kind: isSpeakerNote(markup) ? "speaker-note" : KINDS[subtype],
    box: boxOf(markup),
    areas: areasOf(markup),
    comment: cleaned(markup.text) || (stamp ?? ""),
    ...(author ? { author } : {}),
    ...(color === undefined ? {} : { color }),
    replies: [],
  };
}

/** The `Rect` of text markup may be empty. */
function boxOf(markup: Markup): Box {
  const areas = areasOf(markup);
  return areas.length > 0 ? around(areas.map((box) => ({ box }))) : markup.box;
}

function areasOf({ subtype, quads, box }: Markup): Box[] {
  if (MARKS_TEXT.includes(subtype)) return quads.length > 0 ? [...quads] : [box];
  return ENCLOSES_TEXT.includes(subtype) ? [box] : [];
}

/** Viewers hide the annotation that sets a review state, and show the state with its parent. */
function replyOf(markup: Markup): AnnotationReply[] {
  const author = nameOf(markup);
  const by = author ? { author } : {};
  if (markup.state !== "") return REVIEW_STATE.test(markup.state) ? [{ ...by, comment: "", state: markup.state }] : [];
  const comment = cleaned(markup.text);
  return isShown(markup) && comment !== "" ? [{ ...by, comment }] : [];
}

function nameOf({ author }: Markup): string {
  return cleaned(author).replace(/\s+/g, " ");
}

/** Lines without blank ones, and without what could steer a terminal or reorder the text around them. */
function cleaned(text: string): string {
  return text
    .split(/[\n\v\f\r\u0085\u2028\u2029]/)
    .map((line) => line.replace(/[\t\0]/g, " ").replace(/[\u202a-\u202e\u2066-\u2069\ufeff]/g, ""))
    .map((line) => line.replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, "\ufffd").trim())
    .filter((line) => line !== "")
    .join("\n");
}
