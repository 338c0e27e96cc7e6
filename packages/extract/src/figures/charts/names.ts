import { groupBy } from "../../collections/statistics.ts";
import { boxToPath, distanceToBox } from "../../graphics/geometry.ts";
import { hasLetters, intoParagraphs, type Label } from "./labels.ts";
import type { Entry, Legend } from "./legends.ts";
import { colorOfLook, isGrey, type Look, likeness, sameColor } from "./looks.ts";
import { SLACK } from "./marks.ts";
import { type Datum, type Trace, Unreadable } from "./traces.ts";

/** From the end of a line to its name, and from any of its points to a name in its colour. */
const MAX_DIRECT_GAP_EMS = { end: 2.5, level: 0.7, colored: 3 };
const MAX_NAME_LENGTH = 48;
const UNTOLD = "its legend does not tell its series apart";

/** The one entry that stands for a look. */
export function entryFor(look: Look, legends: readonly Legend[]): Entry | undefined {
  const scored = legends
    .flatMap((legend) => legend.entries.map((entry) => ({ entry, legend, score: likeness(entry.look, look) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const [best, next] = scored;
  if (best && next && best.score === next.score && best.legend === next.legend) throw new Unreadable(UNTOLD);
  return best?.entry ?? entryPaintedBefore(look, legends);
}

/** Cairo makes a new pattern for each shape that it hatches. But gnuplot paints each key just before its series. */
function entryPaintedBefore({ body }: Look, legends: readonly Legend[]): Entry | undefined {
  if (body?.fill?.pattern === undefined) return undefined;
  const orderOf = ({ look }: Entry): number => (look.body ?? look.line)?.order ?? Infinity;
  const before = legends[0]?.entries.filter((entry) => orderOf(entry) < body.order) ?? [];
  const last = before.sort((a, b) => orderOf(a) - orderOf(b)).at(-1);
  return last?.look.body?.fill?.pattern === undefined ? undefined : last;
}

/** Gives the traces their names from the legends, and joins those that share one. */
export function nameByLegend(traces: readonly Trace[], legends: readonly Legend[]): Trace[] {
  const entries = legends.flatMap((legend) => legend.entries);
  const byEntry = groupBy(traces, (trace) => entryFor(trace.look, legends));
  return [...byEntry].flatMap(([entry, own]) => {
    if (!entry) return own;
    const scoreOf = ({ look }: Trace): number => likeness(entry.look, look);
    // A trend line has the colour of its points, and a circle may have the colour of a square.
    const best = Math.max(...own.map(scoreOf));
    const named = own.filter((trace) => scoreOf(trace) === best);
    const trace = joinTraces(named);
    const overlaps = trace.data.some(({ x }, i) => x - (trace.data[i - 1]?.x ?? -Infinity) < SLACK);
    if (named.length > 1 && trace.kind !== "points" && overlaps) throw new Unreadable(UNTOLD);
    return [
      { ...trace, name: entry.label, rank: entries.indexOf(entry) },
      ...own.filter((each) => !named.includes(each)),
    ];
  });
}

export function joinTraces(traces: readonly Trace[]): Trace {
  return { ...(traces[0] as Trace), data: traces.flatMap(({ data }) => data).sort((a, b) => a.x - b.x) };
}

/** Names the lines that have a label at their end, or one in their colour nearby. */
export function nameDirectly(traces: readonly Trace[], labels: readonly Label[]): void {
  const lines = traces.filter(({ kind, name }) => kind === "line" && !name);
  const isName = (label: Label): boolean => hasLetters(label) && label.text.length <= MAX_NAME_LENGTH;
  const atEnd = ({ data }: Trace, label: Label): number => {
    const end = data.at(-1) as Datum;
    const shift = Math.abs(label.middle.y - end.y) / label.size;
    const isBeside =
      label.box.left > end.x - SLACK && distanceToBox(end, label.box) < MAX_DIRECT_GAP_EMS.end * label.size;
    return isBeside && shift < MAX_DIRECT_GAP_EMS.level ? shift : Infinity;
  };
  const inColor = ({ look, data }: Trace, label: Label): number => {
    const gap =
      isGrey(label.color) || !sameColor(label.color, colorOfLook(look)) ? Infinity : boxToPath(label.box, data);
    return gap < MAX_DIRECT_GAP_EMS.colored * label.size ? gap : Infinity;
  };
  const upright = labels.filter(({ angle }) => angle === 0);
  const taken = new Set<Label>();
  for (const missOf of lines.length > 1 ? [inColor, atEnd] : [atEnd]) {
    const free = upright.filter((label) => !taken.has(label));
    const claims = (label: Label): number => lines.filter((line) => missOf(line, label) < Infinity).length;
    // Names that stand close are no paragraph, if each has a line of its own.
    const names = intoParagraphs(free)
      .flatMap((label) =>
        new Set(label.parts.flatMap((part) => lines.filter((line) => missOf(line, part) < Infinity))).size > 1
          ? label.parts
          : label,
      )
      .filter(isName);
    for (const line of lines.filter(({ name }) => !name)) {
      const [name, other] = names.filter((label) => missOf(line, label) < Infinity);
      if (!name || other || claims(name) > 1) continue;
      line.name = name;
      for (const part of name.parts) taken.add(part);
    }
  }
}
