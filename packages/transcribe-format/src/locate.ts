import type { PageRange } from "./block.ts";
import { fenceAt } from "./markdown/fences.ts";
import { read } from "./reading/read.ts";
import type { Span } from "./reading/scan.ts";
import { NO_TITLE } from "./syntax.ts";

/** A line of a block's title or content, as the file has it. */
export interface LocatedLine {
  /** In the file, from 1. */
  line: number;
  text: string;
  /** `fence` opens or closes one, `drawing` lies in a `text` fence, and `code` in any other. */
  kind: "title" | "markdown" | "fence" | "code" | "drawing" | "image" | "description";
  /** Of the fence that it lies in. */
  language?: string;
}

export interface LocatedBlock extends PageRange {
  /** Of its header, from 1. */
  line: number;
  lastLine: number;
  lines: LocatedLine[];
}

/** What follows a listing to name its numbered and highlighted lines. */
const CODE_NOTE = /^[ \t]*\*(?:(?:Numbered|Highlighted): lines? [\d, -]+\. ?)+\*$/;
const REMARK = /^[ \t]*(?:[-+*][ \t]+)?\[(IMAGE|DESCRIPTION)\]/;

/** The blocks of a transcript, even a damaged one, with the place and the kind of each line. */
export function locateBlocks(input: string | Uint8Array): LocatedBlock[] {
  return read(input).scanned.flatMap(({ pages, start, end, sections: { Title, Content } }) => {
    if (!pages) return [];
    const lines = [...(Title ? titleLines(Title) : []), ...(Content ? contentLines(Content) : [])];
    return { ...pages, line: start + 1, lastLine: end + 1, lines };
  });
}

function titleLines({ start, lines }: Span): LocatedLine[] {
  return lines.flatMap((text, index) =>
    text.trim() === NO_TITLE || text.trim() === "" ? [] : { line: start + index + 1, text, kind: "title" },
  );
}

function contentLines({ start, lines }: Span): LocatedLine[] {
  let open: { close: number; language: string } | undefined;
  return lines.map((text, index): LocatedLine => {
    const line = start + index + 1;
    if (open && index < open.close)
      return { line, text, kind: open.language === "text" ? "drawing" : "code", language: open.language };
    const fence = open ? undefined : fenceAt(lines, index);
    if (open || fence) {
      open = fence?.close === undefined ? undefined : { close: fence.close, language: fence.language };
      return { line, text, kind: "fence" };
    }
    if (CODE_NOTE.test(text) && /^\s*```/.test(lines[index - 1] ?? "")) return { line, text, kind: "description" };
    const remark = REMARK.exec(text)?.[1];
    return { line, text, kind: remark === undefined ? "markdown" : remark === "IMAGE" ? "image" : "description" };
  });
}
